import { arcWithEnds } from '../curve/arc.js';
import { endOf, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';

export function isCubic(curve: Curve): boolean {
  return !isArc(curve) && curve.length === 4;
}

export function chordOf(curve: Curve): number {
  return distance(startOf(curve), endOf(curve));
}

/** Appends a line from the end of the chain, unless it is there already. */
export function lineTo(chain: Curve[], point: Point): void {
  const end = endOf(chain[chain.length - 1]);
  if (!samePoint(end, point)) chain.push([end, point]);
}

/** Appends a curve, and a line to its start if there is a distance to cover. */
export function append(chain: Curve[], curve: Curve): void {
  if (chain.length > 0) lineTo(chain, startOf(curve));
  chain.push(curve);
}

/** The curve with its start (`end` 0) or end (1) moved a little. A handle goes along, and keeps its direction. */
export function withEnd(curve: Curve, end: 0 | 1, point: Point): Curve {
  const old = end === 0 ? startOf(curve) : endOf(curve);
  if (samePoint(old, point)) return curve;
  if (isArc(curve)) return end === 0 ? arcWithEnds(curve, point, curve.to) : arcWithEnds(curve, curve.from, point);
  const points = curve.slice();
  points[end * (points.length - 1)] = point;
  if (points.length === 4) {
    const handle = points[1 + end];
    points[1 + end] = [handle[0] + (point[0] - old[0]), handle[1] + (point[1] - old[1])];
  }
  return points;
}
