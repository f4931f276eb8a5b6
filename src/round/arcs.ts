import { arcFrame, arcWithEnds } from '../curve/arc.js';
import { positionAt } from '../curve/operations.js';
import { distance, norm, samePoint } from '../curve/point.js';
import { toleranceAt } from '../curve/tolerance.js';
import { type Arc, isArc, type Point } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';
import { exactForm, isWithin, readArc } from '../path/endpoint-form.js';
import type { Grid } from './grid.js';

/** In units: how far an arc may stray beyond the shift of its ends. Rounding both radii can move it about this far. */
const STRAY = 1;

/**
 * An arc from `from` to `to` that follows `source`, and that is written and read back to the bit. There may be none:
 * near a half or a whole turn, one unit in a radius or an end moves the middle by many.
 */
export function writtenArc(source: Arc, from: Point, to: Point, grid: Grid): Arc | undefined {
  if (samePoint(from, to)) return undefined;
  const shift = Math.max(distance(from, source.from), distance(to, source.to));
  const allowed = shift + STRAY * grid.unit + noiseOf(source);
  for (const [rx, ry, rotation] of ellipsesFor(source, from, to, grid)) {
    const arc = readArc(from, to, rx, ry, rotation, Math.abs(source.sweep) > 180, source.sweep > 0);
    if (isArc(arc) && isValidCurve(arc) && isWithin(source, arc, allowed) && exactForm(arc, grid)) return arc;
  }
  return undefined;
}

/** Radii and rotations to try, the most faithful numbers first. */
function* ellipsesFor(source: Arc, from: Point, to: Point, grid: Grid): Generator<[number, number, number]> {
  const { round, unit } = grid;
  const radius = (value: number) => Math.max(round(value), round(unit));
  const rotation = round(source.rotation);
  const exact = samePoint(from, source.from) && samePoint(to, source.to) && exactForm(source, grid);
  if (exact) yield [exact.rx, exact.ry, rotation];
  yield [radius(source.rx), radius(source.ry), rotation];
  // A reader enlarges radii that are too small until the arc is a half turn, which is the stable way to write one.
  const half = readArc(from, to, source.rx / 2, source.ry / 2, rotation, false, true);
  if (isArc(half)) yield [radius(half.rx - unit / 2), radius(half.ry - unit / 2), rotation];
  const fitted = arcWithEnds(source, from, to);
  yield [radius(fitted.rx), radius(fitted.ry), round(fitted.rotation)];
}

/** The error that is in the arc already, or that measuring it adds. */
export function noiseOf(arc: Arc): number {
  const { driftX, driftY } = arcFrame(arc);
  const size = Math.max(distance(arc.from, arc.to), distance(arc.from, positionAt(arc, 0.5)));
  return toleranceAt(0, size, 0) + 4 * Number.EPSILON * norm(...arc.from) + 2 * norm(driftX, driftY);
}
