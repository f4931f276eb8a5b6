// Operations on curves that are known to be valid. `checked.ts` has their public forms.
import { keepRange, lerp } from '../bernstein/casteljau.js';
import { arcBetween, arcWithEnds, mapArc } from './arc.js';
import { Cursor } from './cursor.js';
import { mapPoint, samePoint } from './point.js';
import { type Curve, isArc, isLine, type Matrix, type Point } from './types.js';

const cursor = /* @__PURE__ */ new Cursor();

export function startOf(curve: Curve): Point {
  return isArc(curve) ? curve.from : curve[0];
}

export function endOf(curve: Curve): Point {
  return isArc(curve) ? curve.to : curve[curve.length - 1];
}

/** Whether the curve never leaves its start. */
export function isPoint(curve: Curve): boolean {
  if (!samePoint(startOf(curve), endOf(curve))) return false;
  if (isArc(curve)) return curve.sweep === 0 || (curve.rx === 0 && curve.ry === 0);
  return curve.every((point) => samePoint(point, curve[0]));
}

/** Measured from the start, so a coordinate that all control points share comes back exactly. */
export function positionAt(curve: Curve, t: number): Point {
  if (t === 0) return startOf(curve);
  if (t === 1) return endOf(curve);
  if (isLine(curve)) return [lerp(curve[0][0], curve[1][0], t), lerp(curve[0][1], curve[1][1], t)];
  const start = startOf(curve);
  cursor.load(curve, start[0], start[1]).moveTo(t);
  return [start[0] + cursor.x, start[1] + cursor.y];
}

export function velocityAt(curve: Curve, t: number): Point {
  const start = startOf(curve);
  cursor.load(curve, start[0], start[1]).moveTo(t);
  return [cursor.dx, cursor.dy];
}

/** The part from `t0` to `t1`; backwards if `t0` is the larger. Parts that meet share their end exactly. */
export function partOf(curve: Curve, t0: number, t1: number): Curve {
  if (t0 === 0 && t1 === 1) return curve;
  return partBetween(curve, t0, t1, positionAt(curve, t0), positionAt(curve, t1));
}

/** The part from `t0` to `t1` with its ends put at `from` and `to`, which must be close to where they belong. */
export function partBetween(curve: Curve, t0: number, t1: number, from: Point, to: Point): Curve {
  if (isArc(curve)) return arcWithEnds(arcBetween(curve, t0, t1, from, to), from, to);
  const degree = curve.length - 1;
  if (degree < 2) return degree === 0 ? [from] : [from, to];
  const { values } = cursor.load(curve, 0, 0);
  keepRange(values, 0, degree + 1, 2, Math.min(t0, t1), Math.max(t0, t1));
  keepRange(values, 1, degree + 1, 2, Math.min(t0, t1), Math.max(t0, t1));
  const first = t0 <= t1 ? 0 : 2 * degree;
  const last = 2 * degree - first;
  const isAt = (at: number, end: number) => values[at] === values[end] && values[at + 1] === values[end + 1];
  const points = [from];
  for (let i = 1; i < degree; i++) {
    const at = 2 * (t0 <= t1 ? i : degree - i);
    // A handle on its anchor moves with it, or it would leave a hook that turns the tangent there.
    points.push(isAt(at, first) ? from : isAt(at, last) ? to : [values[at], values[at + 1]]);
  }
  points.push(to);
  return points;
}

export function reversed(curve: Curve): Curve {
  if (isArc(curve)) return arcBetween(curve, 1, 0, curve.to, curve.from);
  // The common degrees are written out, which is several times as fast.
  if (curve.length === 2) return [curve[1], curve[0]];
  if (curve.length === 3) return [curve[2], curve[1], curve[0]];
  return curve.length === 4 ? [curve[3], curve[2], curve[1], curve[0]] : curve.toReversed();
}

/** Joined segments, from the end of the last to the start of the first. */
export function reversedChain(segments: readonly Curve[]): Curve[] {
  return segments.map(reversed).reverse();
}

export function mapCurve(curve: Curve, matrix: Matrix): Curve {
  return isArc(curve) ? mapArc(curve, matrix) : curve.map((point) => mapPoint(point, matrix));
}

/** The curve in plain data of our own. Reading the caller's may run their code, which must not happen while a cursor is in use. */
export function copyOf(curve: Curve): Curve {
  if (!isArc(curve)) return curve.map((point) => [point[0], point[1]]);
  const { from, to, rx, ry, rotation, start, sweep } = curve;
  return { from: [from[0], from[1]], to: [to[0], to[1]], rx, ry, rotation, start, sweep };
}
