import { positionAt, velocityAt } from '../curve/operations.js';
import { RADIANS } from '../curve/point.js';
import { type Arc, type Bezier, type Curve, isArc } from '../curve/types.js';
import { boundedSteps, evenSteps } from './steps.js';

/** Cubics that stay within `tolerance` of an arc or of a Bézier of degree above 3, and share its ends and tangents. */
export function cubicsAlong(curve: Curve, tolerance: number): Bezier[] {
  // A cubic that matches positions and derivatives at both ends of a step h is off by at most h⁴ |f⁗| / 384.
  const stops = isArc(curve) ? arcSteps(curve, tolerance) : boundedSteps(curve, 4, 384 * tolerance);
  const quarter = isArc(curve) ? (curve.sweep * RADIANS) / (4 * stops.length) : 0;
  // On an arc, handles this much longer also put the cubic's middle on the ellipse.
  const stretch = quarter === 0 ? 1 : Math.tan(quarter) / quarter;
  return stops.map((t1, i) => {
    const t0 = i === 0 ? 0 : stops[i - 1];
    const reach = (stretch * (t1 - t0)) / 3;
    const [from, leaving] = [positionAt(curve, t0), velocityAt(curve, t0)];
    const [to, arriving] = [positionAt(curve, t1), velocityAt(curve, t1)];
    return [
      from,
      [from[0] + reach * leaving[0], from[1] + reach * leaving[1]],
      [to[0] - reach * arriving[0], to[1] - reach * arriving[1]],
      to,
    ];
  });
}

/** Up to θ = 91°, which takes in a quarter turn that was rounded up, the cubic is off by less than r (θ / 4)⁶ / 13. */
function arcSteps({ rx, ry, sweep }: Arc, tolerance: number): number[] {
  const widest = (4 * ((13 * tolerance) / Math.max(rx, ry)) ** (1 / 6)) / RADIANS;
  return evenSteps(Math.abs(sweep) / Math.min(widest, 91));
}
