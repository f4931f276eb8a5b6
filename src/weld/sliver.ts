import { reversed } from '../curve/operations.js';
import { norm, RADIANS } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { fillCovers } from '../hit/fill.js';
import { nearestWithin } from '../hit/nearest.js';
import { pointIndexOf } from '../hit/point-index.js';
import { enclosedArea } from '../path/area.js';
import { chainPath } from '../path/contour.js';
import { someCentre } from './disc.js';
import { GRAIN } from './limits.js';
import { polylinesOf } from './polylines.js';
import { runTogether } from './together.js';

/**
 * The radius of the disc to try, in tolerances: over a half by the grain of the polylines and the slack of
 * `someCentre`.
 */
const RADIUS = 0.625;

/**
 * Whether a closed simple loop is thinner than the tolerance all along. It is true if no point inside is further than
 * half a tolerance from the loop, and false if one is further than 0.7.
 */
export function isSliver(segments: readonly Curve[], tolerance: number): boolean {
  let perimeter = 0;
  for (const segment of segments) perimeter += lengthBound(segment);
  const area = enclosedArea(segments);
  const rounding = 4 * Number.EPSILON * perimeter * perimeter;
  // The points within r of a loop cover at most r times its length on the inside.
  if (Math.abs(area) - rounding > (perimeter * tolerance) / 2) return false;
  if (Math.abs(area) + rounding <= Math.PI * (RADIUS * tolerance) ** 2) return true;
  if (segments.length === 2 && runTogether(segments[0], reversed(segments[1]), tolerance)) return true;
  const index = pointIndexOf(chainPath(segments, true));
  const isDeep = (point: Point) => fillCovers(index, point, 0) && !nearestWithin(index, point, tolerance / 2);
  const polylines = polylinesOf(segments, GRAIN * tolerance, 2 * tolerance);
  const sides = Math.abs(area) > rounding ? [Math.sign(area)] : [1, -1];
  return !sides.some((side) => someCentre(polylines, side, RADIUS * tolerance, isDeep));
}

function lengthBound(curve: Curve): number {
  if (isArc(curve)) return Math.max(curve.rx, curve.ry) * Math.abs(curve.sweep) * RADIANS;
  let length = 0;
  for (let i = 1; i < curve.length; i++) length += norm(curve[i][0] - curve[i - 1][0], curve[i][1] - curve[i - 1][1]);
  return length;
}
