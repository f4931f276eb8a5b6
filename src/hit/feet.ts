// A foot of a point on a curve is a place whose normal passes through the point: an extreme of the distance.
// These are all of them, at any distance. `intersect/project.ts` finds only those within a reach, and faster.
import { keepRange, lerp } from '../bernstein/casteljau.js';
import { signChanges } from '../bernstein/sign-changes.js';
import { arcFrame } from '../curve/arc.js';
import { positionAt } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import { type Arc, type Bezier, type Curve, isArc, type Point } from '../curve/types.js';

/** The feet between `t0` and `t1`, in no order. A cusp is a foot of every point. */
export function feetOf(curve: Curve, point: Point, t0: number, t1: number): number[] {
  if (isArc(curve)) return feetOnArc(curve, point, t0, t1);
  return curve.length === 2 ? feetOnLine(curve, point, t0, t1) : feetOnBezier(curve, point, t0, t1);
}

/** The parameter from `t0` to `t1` that is nearest to the point, with its distance. */
export function closestOn(curve: Curve, point: Point, t0: number, t1: number): { t: number; distance: number } {
  const best = { t: t0, distance: Infinity };
  for (const t of [t0, ...feetOf(curve, point, t0, t1), t1]) {
    const gap = distance(positionAt(curve, t), point);
    if (gap < best.distance) {
      best.t = t;
      best.distance = gap;
    }
  }
  return best;
}

function feetOnLine([from, to]: Bezier, point: Point, t0: number, t1: number): number[] {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const t = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy);
  return t > t0 && t < t1 ? [t] : [];
}

function feetOnBezier(curve: Bezier, point: Point, t0: number, t1: number): number[] {
  const count = curve.length;
  if (count < 2) return [];
  const offsets: number[] = [];
  const steps: number[] = [];
  for (let i = 0; i < count; i++) {
    offsets.push(curve[i][0] - point[0], curve[i][1] - point[1]);
    if (i > 0) steps.push(curve[i][0] - curve[i - 1][0], curve[i][1] - curve[i - 1][1]);
  }
  for (let axis = 0; axis < 2; axis++) {
    keepRange(offsets, axis, count, 2, t0, t1);
    keepRange(steps, axis, count - 1, 2, t0, t1);
  }
  return signChanges(dotProduct(offsets, steps)).map((t) => lerp(t0, t1, t));
}

/** With w the tangent of half the angle from the middle, the offset and the direction are quadratics over 1 + w². */
function feetOnArc(arc: Arc, point: Point, t0: number, t1: number): number[] {
  const { ux, uy, vx, vy, angle } = arcFrame(arc);
  const span = (t1 - t0) * angle;
  if (span === 0) return [];
  if (Math.abs(span) > Math.PI) {
    // w has a pole at half a turn. The two parts overlap, so that no foot is lost on the cut.
    return [...feetOnArc(arc, point, t0, lerp(t0, t1, 0.6)), ...feetOnArc(arc, point, lerp(t0, t1, 0.4), t1)];
  }
  const middle = (t0 + t1) / 2;
  const [x, y] = positionAt(arc, middle);
  const cos = Math.cos(middle * angle);
  const sin = Math.sin(middle * angle);
  const radial = [ux * cos + vx * sin, uy * cos + vy * sin];
  const tangent = [vx * cos - ux * sin, vy * cos - uy * sin];
  const offset = [x - point[0], y - point[1]];
  const limit = Math.tan(span / 4);
  const offsets: number[] = [];
  const directions: number[] = [];
  // The Bernstein coefficients on [-limit, limit] are the blossom's values at its ends.
  for (const [sum, product] of [
    [-2 * limit, limit * limit],
    [0, -limit * limit],
    [2 * limit, limit * limit],
  ]) {
    for (let axis = 0; axis < 2; axis++) {
      offsets.push(offset[axis] + tangent[axis] * sum + (offset[axis] - 2 * radial[axis]) * product);
      directions.push(tangent[axis] * (1 - product) - radial[axis] * sum);
    }
  }
  const roots = signChanges(dotProduct(offsets, directions));
  return roots.map((root) => lerp(t0, t1, 0.5 + (2 * Math.atan(lerp(-limit, limit, root))) / span));
}

/** The dot product of two plane Bernstein polynomials, each given as x, y pairs. */
function dotProduct(a: readonly number[], b: readonly number[]): number[] {
  const ofA = binomials(a.length / 2 - 1);
  const ofB = binomials(b.length / 2 - 1);
  return binomials(ofA.length + ofB.length - 2).map((divisor, k) => {
    let sum = 0;
    for (let i = Math.max(0, k - ofB.length + 1); i <= k && i < ofA.length; i++) {
      const j = k - i;
      sum += ofA[i] * ofB[j] * (a[2 * i] * b[2 * j] + a[2 * i + 1] * b[2 * j + 1]);
    }
    return sum / divisor;
  });
}

function binomials(n: number): number[] {
  const row = [1];
  for (let i = 0; i < n; i++) row.push((row[i] * (n - i)) / (i + 1));
  return row;
}
