import { lerp } from '../bernstein/casteljau.js';
import { arcWithEnds } from '../curve/arc.js';
import { bulgeOf } from '../curve/chord.js';
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import { type Arc, type Bezier, type Curve, isArc, type Point } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';
import { ARC_SWING } from './limits.js';

/** A refitted arc moves by one period of a sine at most, whose peak this many samples miss by under a hundredth. */
const ARC_SAMPLES = 32;

/**
 * The curve with its ends at `from` and `to`. No point of it moves further than they do, or on an arc `ARC_SWING`
 * further. Only an arc can come back in parts.
 */
export function bend(curve: Curve, from: Point, to: Point, tolerance: number): Curve[] {
  if (samePoint(from, startOf(curve)) && samePoint(to, endOf(curve))) return [curve];
  if (!isArc(curve)) return [bentBezier(curve, from, to)];
  const curves: Curve[] = [];
  const limit = Math.max(distance(from, curve.from), distance(to, curve.to)) + ARC_SWING * tolerance;
  bendArc(curves, curve, 0, 1, from, to, limit, ARC_SWING * tolerance);
  return curves;
}

/**
 * Each handle moves with its anchor, so tangents stay as they were and no hook forms. A quadratic's has two anchors.
 */
function bentBezier(curve: Bezier, from: Point, to: Point): Bezier {
  const degree = curve.length - 1;
  const start = curve[0];
  const end = curve[degree];
  return curve.map((point, i) => {
    if (i === 0 || (i === 1 && samePoint(point, start))) return from;
    if (i === degree || (i === degree - 1 && samePoint(point, end))) return to;
    return carried(point, start, end, from, to, degree === 2 ? 0.5 : (i - 1) / (degree - 2));
  });
}

/** Scaling and turning an arc to fit swings its middle far if its chord is short, and then it is halved instead. */
function bendArc(
  curves: Curve[],
  arc: Arc,
  t0: number,
  t1: number,
  from: Point,
  to: Point,
  limit: number,
  flat: number,
): void {
  const part = partOf(arc, t0, t1) as Arc;
  const fitted = arcWithEnds(part, from, to);
  const middle = (t0 + t1) / 2;
  if (isValidCurve(fitted) && staysWithin(part, fitted, limit)) curves.push(fitted);
  else if (bulgeOf(part) <= flat || middle === t0 || middle === t1) curves.push([from, to]);
  else {
    const joint = carried(positionAt(arc, middle), part.from, part.to, from, to, 0.5);
    bendArc(curves, arc, t0, middle, from, joint, limit, flat);
    bendArc(curves, arc, middle, t1, joint, to, limit, flat);
  }
}

function staysWithin(arc: Arc, fitted: Arc, limit: number): boolean {
  const samples = 2 + Math.ceil((ARC_SAMPLES * Math.abs(arc.sweep)) / 360);
  for (let i = 1; i < samples; i++) {
    if (!(distance(positionAt(arc, i / samples), positionAt(fitted, i / samples)) <= limit)) return false;
  }
  return true;
}

/** The point, moved by a blend of the moves from `start` to `from` and from `end` to `to`. */
export function carried(point: Point, start: Point, end: Point, from: Point, to: Point, weight: number): Point {
  return [
    point[0] + lerp(from[0] - start[0], to[0] - end[0], weight),
    point[1] + lerp(from[1] - start[1], to[1] - end[1], weight),
  ];
}
