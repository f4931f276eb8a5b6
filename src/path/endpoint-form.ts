// SVG writes an arc by its ends, and the reader works out the centre. Near a half turn that moves with the square root
// of any error in the numbers, and near a whole turn with their error over the chord. So each arc is read back here.
import { arcExtremes, arcFrame, arcFromEndpoints } from '../curve/arc.js';
import { tightBox } from '../curve/bounds.js';
import { mapCurve, partBetween, positionAt, velocityAt } from '../curve/operations.js';
import { direction, distance, norm, RADIANS, samePoint } from '../curve/point.js';
import { type Arc, type Curve, isArc, type Point } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';
import { checkNumber, invalid } from '../errors.js';

/** How numbers are written. `unit` is the value of their last digit, or 0 if they are written in full. */
export interface Rounding {
  readonly unit: number;
  readonly round: (value: number) => number;
}

/** Rounding to `precision` decimals, which errors call `name`. */
export function roundingTo(precision: number, name: string): Rounding {
  checkNumber(precision, name, 0, 100);
  if (!Number.isInteger(precision)) throw invalid(name, 'a whole number', precision);
  // Adding 0 turns -0 into 0, as writing it does.
  return { unit: 10 ** -precision, round: (value) => Number(value.toFixed(precision)) + 0 };
}

/** The share of its size by which an arc that is written in full may come back changed. */
const FIDELITY = 1e-12;

/**
 * The arcs to write for an arc, so that a reader gets it back to within the rounding: itself, unless it must be split.
 * Only an ellipse too thin for the numbers to tell from a line gives lines.
 */
export function writableArcs(arc: Arc, rounding: Rounding): Curve[] {
  const exact = exactForm(arc, rounding);
  if (exact) return [exact];
  const { driftX, driftY } = arcFrame(arc);
  const size = Math.max(distance(arc.from, arc.to), distance(arc.from, positionAt(arc, 0.5)));
  // No way of writing it does better than the error that is already in its ends.
  const inEnds = 4 * Number.EPSILON * norm(arc.from[0], arc.from[1]) + 2 * norm(driftX, driftY);
  return pieces(arc, rounding, rounding.unit + FIDELITY * size + inEnds);
}

/** The arc with the radii to write, if there are rounded numbers from which a reader gets it back to the bit. */
export function exactForm(arc: Arc, { unit, round }: Rounding): Arc | undefined {
  const { from, to, rotation, start, sweep } = arc;
  if (![...from, ...to, rotation].every((value) => round(value) === value)) return undefined;
  // Radii that are not round can only be those of a half turn, which the reader has enlarged.
  for (const less of [0, unit / 2]) {
    const [rx, ry] = [round(arc.rx - less), round(arc.ry - less)];
    const read = readArc(from, to, rx, ry, rotation, Math.abs(sweep) > 180, sweep > 0);
    if (isArc(read) && read.rx === arc.rx && read.ry === arc.ry && read.start === start && read.sweep === sweep) {
      return { ...arc, rx, ry };
    }
  }
  return undefined;
}

/** The segment that `parsePath` makes of an arc command. */
export const readArc: typeof arcFromEndpoints = (from, to, rx, ry, rotation, large, positive) => {
  const curve = arcFromEndpoints(from, to, rx, ry, rotation, large, positive);
  if (!isArc(curve) || curve.rx === Math.abs(rx)) return curve;
  // Reading enlarged radii once more gives, to the bit, the arc that reading our own output will.
  return arcFromEndpoints(from, to, curve.rx, curve.ry, rotation, large, positive);
};

function pieces(arc: Arc, { unit, round }: Rounding, allowed: number): Curve[] {
  const from: Point = [round(arc.from[0]), round(arc.from[1])];
  const to: Point = [round(arc.to[0]), round(arc.to[1])];
  const rotation = round(arc.rotation);
  const read = (rx: number, ry: number) =>
    arcFromEndpoints(from, to, rx, ry, rotation, Math.abs(arc.sweep) > 180, arc.sweep > 0);
  const written = (rx: number, ry: number): Curve | undefined => {
    const result = read(rx, ry);
    if (!isValidCurve(result) || !isWithin(arc, result, allowed)) return undefined;
    return isArc(result) ? { ...arc, rx, ry } : result;
  };

  const plain = written(round(arc.rx), round(arc.ry));
  if (plain) return [plain];
  // A reader enlarges radii that are too small until the arc is a half turn, which is the stable way to write one.
  const half = read(arc.rx / 2, arc.ry / 2);
  const halfTurn = isArc(half) && written(round(half.rx - unit / 2), round(half.ry - unit / 2));
  if (halfTurn) return [halfTurn];
  if (Math.min(arc.rx, arc.ry) <= allowed / 8) return throughTips(arc);
  if (isWithin(arc, [from, to], allowed)) return [[from, to]];
  return halvesOf(arc).flatMap((part) => pieces(part as Arc, { unit, round }, allowed));
}

/** The middle of a whole turn is across the centre, which gives round numbers where a sine would not. */
function halvesOf(arc: Arc): Curve[] {
  const { ux, uy } = arcFrame(arc);
  const across: Point = [arc.from[0] - 2 * ux, arc.from[1] - 2 * uy];
  const middle = Math.abs(arc.sweep) === 360 && samePoint(arc.from, arc.to) ? across : positionAt(arc, 0.5);
  return [partBetween(arc, 0, 0.5, arc.from, middle), partBetween(arc, 0.5, 1, middle, arc.to)];
}

/** The lines that a flat ellipse draws: it turns back at the ends of its long axis. */
function throughTips(arc: Arc): Curve[] {
  const { ux, uy, vx, vy, angle } = arcFrame(arc);
  const [x, y] = direction(arc.rx >= arc.ry ? arc.rotation : arc.rotation + 90);
  const stops = [0, ...arcExtremes(x * ux + y * uy, x * vx + y * vy, angle), 1];
  const lines = stops.slice(1).map((t, i) => [positionAt(arc, stops[i]), positionAt(arc, t)]);
  return lines.filter(([from, to]) => !samePoint(from, to));
}

/** Whether what a reader gets lies within `allowed` of the arc. */
export function isWithin(arc: Arc, result: Curve, allowed: number): boolean {
  if (isArc(result) && pointwiseBound(arc, result) <= allowed) return true;
  // Both are convex, so their distance is the largest difference in their reach in any direction. Sixteen are tried
  // all round, and then the arc's own normals, which on a flat arc all fall between two of those.
  const [first, second] = [arc, result].map((curve) => mapCurve(curve, [1, 0, 0, 1, -arc.from[0], -arc.from[1]]));
  const chord = Math.atan2(arc.to[1] - arc.from[1], arc.to[0] - arc.from[0]) / RADIANS;
  const tangents = [1, 2, 3, 5, 6, 7].map((eighths) => velocityAt(arc, eighths / 8));
  const turns = [
    ...[0, 22.5, 45, 67.5].map((turn) => chord + turn),
    ...tangents.map(([x, y]) => Math.atan2(y, x) / RADIANS),
  ];
  return turns.every((turn) => {
    const [cos, sin] = direction(turn);
    const [a, b] = [first, second].map((curve) => tightBox(mapCurve(curve, [cos, -sin, sin, cos, 0, 0])));
    return [a.minX - b.minX, a.minY - b.minY, a.maxX - b.maxX, a.maxY - b.maxY].every(
      (gap) => Math.abs(gap) <= allowed,
    );
  });
}

/** A quick bound on the distance between the arcs' points of equal t. It is 0 for an arc that came from path data. */
export function pointwiseBound(first: Arc, second: Arc): number {
  const a = arcFrame(first);
  const b = arcFrame(second);
  const radii = norm(a.ux - b.ux, a.uy - b.uy) + norm(a.vx - b.vx, a.vy - b.vy);
  const ends = distance(first.from, second.from) + norm(a.driftX - b.driftX, a.driftY - b.driftY);
  return ends + radii * Math.min(Math.abs(a.angle), 2) + Math.abs(a.angle - b.angle) * Math.max(second.rx, second.ry);
}
