import { endOf, startOf } from '../curve/operations.js';
import { RADIANS } from '../curve/point.js';
import { type Arc, type Bezier, type Curve, isArc } from '../curve/types.js';

/**
 * The signed area inside valid, joined segments and a line back to their start. It is positive where they turn from
 * +x towards +y. All is measured from that start, so distance from the origin costs no precision.
 */
export function enclosedArea(segments: readonly Curve[]): number {
  if (segments.length === 0) return 0;
  const [x, y] = startOf(segments[0]);
  let sum = 0;
  for (const segment of segments) {
    const from = startOf(segment);
    const to = endOf(segment);
    sum += ((from[0] - x) * (to[1] - from[1]) - (from[1] - y) * (to[0] - from[0])) / 2;
    if (isArc(segment)) sum += arcBulge(segment);
    else if (segment.length > 2) sum += bezierBulge(segment);
  }
  return sum;
}

/** The signed area between an arc and its chord: rx ry (θ - sin θ) / 2. */
function arcBulge({ rx, ry, sweep }: Arc): number {
  const angle = sweep * RADIANS;
  if (Math.abs(angle) > 1) return (rx * ry * (angle - Math.sin(angle))) / 2;
  // The difference cancels for a small angle; its series does not.
  let sum = 0;
  for (let term = angle ** 3 / 6, power = 3; sum + term !== sum; power += 2) {
    sum += term;
    term *= (-angle * angle) / ((power + 1) * (power + 2));
  }
  return (rx * ry * sum) / 2;
}

/**
 * The signed area between a Bézier and its chord: half the integral of position × derivative. The product of their
 * basis polynomials i and j integrates to C(n, i) C(n - 1, j) / (2n C(2n - 1, i + j)).
 */
function bezierBulge(points: Bezier): number {
  const n = points.length - 1;
  let sum = 0;
  for (let i = 1, firstWeight = 1; i <= n; i++) {
    const x = points[i][0] - points[0][0];
    const y = points[i][1] - points[0][1];
    firstWeight *= (n - i + 1) / (2 * n - i);
    for (let j = 0, weight = firstWeight; j < n; j++) {
      if (j > 0) weight *= ((n - j) * (i + j)) / (j * (2 * n - i - j));
      sum += weight * (x * (points[j + 1][1] - points[j][1]) - y * (points[j + 1][0] - points[j][0]));
    }
  }
  return sum / 4;
}
