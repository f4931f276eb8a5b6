// Bounds on the shape of one curve.
import { endOf, positionAt, startOf, velocityAt } from '../curve/operations.js';
import { distance, RADIANS } from '../curve/point.js';
import { type Arc, type Curve, isArc, isLine, type Point } from '../curve/types.js';
import { feetOf } from '../hit/feet.js';

/** The directions in which a curve runs: those within `half` of `middle`, in radians. */
export interface Cone {
  readonly middle: number;
  readonly half: number;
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
  const dx = endOf(curve)[0] - startOf(curve)[0];
  const dy = endOf(curve)[1] - startOf(curve)[1];
  const chord = Math.atan2(dy, dx);
  if ((dx === 0 && dy === 0) || (isArc(curve) && Math.abs(curve.sweep) > 180)) return { middle: chord, half: Math.PI };
  if (isLine(curve)) return { middle: chord, half: 0 };
  if (isArc(curve) && curve.rx === curve.ry) return { middle: chord, half: (Math.abs(curve.sweep) * RADIANS) / 2 };
  // An arc's directions lie between those at its ends, which stand in for the legs of a control polygon.
  const corners = isArc(curve) ? legsOf(curve) : curve;
  let low = 0;
  let high = 0;
  for (let i = 1; i < corners.length; i++) {
    const legX = corners[i][0] - corners[i - 1][0];
    const legY = corners[i][1] - corners[i - 1][1];
    if (legX === 0 && legY === 0) continue;
    const angle = Math.atan2(dx * legY - dy * legX, dx * legX + dy * legY);
    low = Math.min(low, angle);
    high = Math.max(high, angle);
  }
  return { middle: chord + (low + high) / 2, half: high - low > Math.PI ? Math.PI : (high - low) / 2 };
}

function legsOf(arc: Arc): Point[] {
  const [x, y] = velocityAt(arc, 0);
  return [[-x, -y], [0, 0], velocityAt(arc, 1)];
}
