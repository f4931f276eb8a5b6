// The way a curve faces. Lengths up to `slack` are rounding error, and must not turn it.
import { endOf, partOf, positionAt, startOf, velocityAt } from './operations.js';
import { direction, distance, norm, RADIANS } from './point.js';
import { type Curve, isArc, type Point } from './types.js';
import { opposite } from './vector.js';

/** Whether the segment is long enough to have a direction. */
export function hasLength(curve: Curve, slack: number): boolean {
  return distance(startOf(curve), endOf(curve)) > slack || departure(curve, slack) !== undefined;
}

/** The nearest segment with a length before (`step` -1) or after (+1) the one at `index`, or -1. */
export function neighbourOf(segments: readonly Curve[], index: number, step: number, slack: number): number {
  for (let i = index + step; i >= 0 && i < segments.length; i += step) if (hasLength(segments[i], slack)) return i;
  return -1;
}

/** The unit direction of travel just before (`side` -1) or after (+1) `t`. They differ at a cusp. */
export function headingAlong(curve: Curve, t: number, side: number, slack: number): Point {
  const towards = (sign: number) =>
    sign < 0 ? endHeading(partOf(curve, 0, t), 1, slack) : endHeading(partOf(curve, t, 1), 0, slack);
  return towards(side) ?? towards(-side) ?? endHeading(curve, 0, slack) ?? [1, 0];
}

/** The unit direction of travel at the start (`end` 0) or the end (1) of a segment, if it has a length. */
export function endHeading(curve: Curve, end: 0 | 1, slack: number): Point | undefined {
  if (isArc(curve) && curve.rx === curve.ry && curve.rx * Math.abs(curve.sweep) * RADIANS > slack) {
    return direction(curve.rotation + curve.start + end * curve.sweep + 90 * Math.sign(curve.sweep));
  }
  const step = departure(curve, slack, end);
  if (!step) return undefined;
  const length = (end === 0 ? 1 : -1) * norm(step[0], step[1]);
  return [step[0] / length + 0, step[1] / length + 0];
}

/** The segment with each handle that is within `slack` of its anchor put on it, so that no tiny hook swings the pen round. */
export function withoutHooks(curve: Curve, slack: number): Curve {
  if (isArc(curve) || curve.length < 3) return curve;
  const points = [...curve];
  const last = points.length - 1;
  for (let i = 1; i < last && distance(points[i], points[0]) <= slack; i++) points[i] = points[0];
  for (let i = last - 1; i > 0 && distance(points[i], points[last]) <= slack; i--) points[i] = endOf(curve);
  return points;
}

/** A vector along which the curve leaves its start, or its end if it is run backwards. */
function departure(curve: Curve, slack: number, end: 0 | 1 = 0): Point | undefined {
  const from = end === 0 ? startOf(curve) : endOf(curve);
  if (isArc(curve)) {
    const velocity = velocityAt(curve, end);
    if (norm(velocity[0], velocity[1]) > slack) return end === 0 ? velocity : opposite(velocity);
  }
  // An arc starts at rest only from the tip of a flat ellipse, and then runs straight.
  const points = isArc(curve) ? [from, positionAt(curve, 0.5), from] : curve;
  for (let i = 1; i < points.length; i++) {
    const next = points[end === 0 ? i : points.length - 1 - i];
    if (distance(next, from) > slack) return [next[0] - from[0], next[1] - from[1]];
  }
  return undefined;
}
