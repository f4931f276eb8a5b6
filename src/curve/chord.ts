// Distances from straight segments.
import { endOf, positionAt, startOf } from './operations.js';
import { direction, distance, norm, RADIANS } from './point.js';
import { type Arc, type Curve, isArc } from './types.js';

/** A bound on the distance from the curve to its chord. */
export function bulgeOf(curve: Curve): number {
  const start = startOf(curve);
  const dx = endOf(curve)[0] - start[0];
  const dy = endOf(curve)[1] - start[1];
  if (isArc(curve)) {
    const radius = Math.max(curve.rx, curve.ry);
    // An ellipse is a squeezed circle, whose arc is furthest from its chord at the middle.
    if (curve.rx === curve.ry || Math.abs(curve.sweep) > 180)
      return 2 * radius * Math.sin((curve.sweep * RADIANS) / 4) ** 2;
    return distance(positionAt(curve, 0.5), [start[0] + dx / 2, start[1] + dy / 2]);
  }
  let squared = 0;
  for (let i = 1; i < curve.length - 1; i++) {
    squared = Math.max(squared, squaredGap(curve[i][0] - start[0], curve[i][1] - start[1], dx, dy));
  }
  return Math.sqrt(squared);
}

/** The parameter of the point nearest to (x, y) on the segment from the origin to (dx, dy). */
export function nearestAlong(x: number, y: number, dx: number, dy: number): number {
  const dot = x * dx + y * dy;
  const squared = dx * dx + dy * dy;
  return dot <= 0 ? 0 : dot >= squared ? 1 : dot / squared;
}

/** The squared distance from (x, y) to the segment from the origin to (dx, dy). */
export function squaredGap(x: number, y: number, dx: number, dy: number): number {
  const t = nearestAlong(x, y, dx, dy);
  return (x - t * dx) ** 2 + (y - t * dy) ** 2;
}

/** The part over a range of width h is within h² times this of its chord: an eighth of the largest second derivative. */
export function bulgeBound(curve: Curve): number {
  if (isArc(curve)) return (Math.max(curve.rx, curve.ry) * (curve.sweep * RADIANS) ** 2) / 8;
  let largest = 0;
  for (let i = 2; i < curve.length; i++) {
    const x = curve[i][0] - curve[i - 1][0] - (curve[i - 1][0] - curve[i - 2][0]);
    const y = curve[i][1] - curve[i - 1][1] - (curve[i - 1][1] - curve[i - 2][1]);
    largest = Math.max(largest, norm(x, y));
  }
  return ((curve.length - 1) * (curve.length - 2) * largest) / 8;
}

/** How far a point, measured from the start of an arc of a circle, is from that circle. */
export function gapFromCircle({ rx, rotation, start }: Arc, x: number, y: number): number {
  const radial = direction(rotation + start);
  return Math.abs(norm(x + rx * radial[0], y + rx * radial[1]) - rx);
}
