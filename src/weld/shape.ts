// Bounds on the shape of one curve.
import { endOf, positionAt, startOf, velocityAt } from '../curve/operations.js';
import { distance, RADIANS } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { feetOf } from '../hit/feet.js';
import { squaredGap } from './site-tree.js';

/** The directions in which a curve runs: those within `half` of `middle`, in radians. */
export interface Cone {
  readonly middle: number;
  readonly half: number;
}

/** A bound on the distance from the curve to its chord. */
export function bulgeOf(curve: Curve): number {
  const [x, y] = startOf(curve);
  const [endX, endY] = endOf(curve);
  if (isArc(curve)) {
    // An affine image of a circular arc is no further from its chord than its middle is from the chord's.
    const middle = positionAt(curve, 0.5);
    return distance(middle, [(x + endX) / 2, (y + endY) / 2]) + overhangOf(curve.sweep) * Math.max(curve.rx, curve.ry);
  }
  let squared = 0;
  for (const point of curve) squared = Math.max(squared, squaredGap(point[0] - x, point[1] - y, endX - x, endY - y));
  return Math.sqrt(squared);
}

/** The distance from a point to the furthest point of the curve between two parameters. */
export function furthestFrom(point: Point, curve: Curve, t0: number, t1: number): number {
  let furthest = 0;
  for (const t of [t0, t1, ...feetOf(curve, point, t0, t1)]) {
    furthest = Math.max(furthest, distance(positionAt(curve, t), point));
  }
  return furthest;
}

/** A cone of half a turn or more stands for every direction. */
export function coneOf(curve: Curve): Cone {
  const [x, y] = startOf(curve);
  const dx = endOf(curve)[0] - x;
  const dy = endOf(curve)[1] - y;
  let low = 0;
  let high = 0;
  for (const [legX, legY] of legsOf(curve)) {
    if (legX === 0 && legY === 0) continue;
    const angle = Math.atan2(dx * legY - dy * legX, dx * legX + dy * legY);
    low = Math.min(low, angle);
    high = Math.max(high, angle);
  }
  const turnsBack = (dx === 0 && dy === 0) || high - low > Math.PI || (isArc(curve) && Math.abs(curve.sweep) > 180);
  return { middle: Math.atan2(dy, dx) + (low + high) / 2, half: turnsBack ? Math.PI : (high - low) / 2 };
}

function legsOf(curve: Curve): Point[] {
  if (isArc(curve)) return [velocityAt(curve, 0), velocityAt(curve, 1)];
  return curve.slice(1).map((point, i) => [point[0] - curve[i][0], point[1] - curve[i][1]]);
}

/** How far an arc of the unit circle reaches past the ends of its chord. */
function overhangOf(sweep: number): number {
  return Math.abs(sweep) <= 180 ? 0 : 1 - Math.sin((Math.abs(sweep) * RADIANS) / 2);
}
