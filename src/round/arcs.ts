import { arcFrame, onUnitCircle } from '../curve/arc.js';
import { positionAt } from '../curve/operations.js';
import { distance, norm, samePoint } from '../curve/point.js';
import { type Arc, isArc, type Point } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';
import { exactForm, isWithin, readArc } from '../path/endpoint-form.js';
import type { Grid } from './grid.js';

/** In units: how far an arc may stray beyond the shift of its ends. Rounding both radii can move it about this far. */
const STRAY = 1;

/** The numbers of an arc command that decide its shape. */
type Form = readonly [rx: number, ry: number, rotation: number, large: boolean];

/**
 * An arc from `from` to `to` that follows `source`, and that is written and read back to the bit. There may be none:
 * near a half or a whole turn, one unit in a radius or an end moves the middle by many.
 */
export function writtenArc(source: Arc, from: Point, to: Point, grid: Grid): Arc | undefined {
  if (samePoint(from, to)) return undefined;
  const shift = Math.max(distance(from, source.from), distance(to, source.to));
  const allowed = shift + STRAY * grid.unit + noiseOf(source, grid);
  for (const form of formsFor(source, from, to, grid)) {
    const arc = readArc(from, to, ...form, source.sweep > 0);
    if (isArc(arc) && isValidCurve(arc) && isWithin(source, arc, allowed) && exactForm(arc, grid)) return arc;
  }
  return undefined;
}

/** The error that is in the arc already, or that measuring it adds. */
export function noiseOf(arc: Arc, grid: Grid): number {
  const { driftX, driftY } = arcFrame(arc);
  return grid.noise + 2 * norm(driftX, driftY);
}

/** The forms to try, first those with the arc's own numbers. */
function* formsFor(source: Arc, from: Point, to: Point, grid: Grid): Generator<Form> {
  const { round, unit } = grid;
  const { rx, ry } = source;
  const radius = (value: number) => Math.max(round(value), round(unit));
  const rotation = round(source.rotation);
  const large = Math.abs(source.sweep) > 180;
  const exact = samePoint(from, source.from) && samePoint(to, source.to) && exactForm(source, grid);
  if (exact) yield [exact.rx, exact.ry, rotation, large];
  yield [radius(rx), radius(ry), rotation, large];

  // Where the ellipse is the unit circle: half of the new chord, and the height of the arc's middle over it.
  const [x, y] = positionAt(source, 0.5);
  const [u, v] = onUnitCircle((to[0] - from[0]) / 2, (to[1] - from[1]) / 2, rx, ry, rotation);
  const [p, q] = onUnitCircle(x - from[0], y - from[1], rx, ry, rotation);
  const half = norm(u, v);
  const height = Math.abs(u * q - v * p) / half;
  // A reader enlarges radii that are too small until the arc is a half turn, which is the stable way to write one.
  yield [radius(half * rx - unit / 2), radius(half * ry - unit / 2), rotation, false];
  const scale = (half * half + height * height) / (2 * height);
  yield [radius(scale * rx), radius(scale * ry), rotation, height > half];
}
