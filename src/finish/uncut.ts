// De Casteljau's algorithm backwards: the Bézier that two of one degree were cut from.
import { Cursor, MAX_DEGREE } from '../curve/cursor.js';
import { distance, norm, samePoint } from '../curve/point.js';
import type { Bezier, Point } from '../curve/types.js';

const whole = /* @__PURE__ */ new Cursor();
const part = /* @__PURE__ */ new Cursor();

/** The control points' differences at the joint, of each order: x and y before it, then x and y after it. */
const differences = /* @__PURE__ */ new Float64Array(4 * (MAX_DEGREE + 1));

/** The orders that are compared before any fit is tried. They decide for a cubic, and higher ones drown in rounding. */
const COMPARED_ORDERS = 3;

/** A difference of order k has 2^k errors of a control point in it, from each side, and as much again from the ratio. */
const ERRORS_PER_TERM = 4;

/** At a high degree, rounding hides some changes of the control points. This weight keeps those small. */
const DAMPING = 2 ** -42;

/**
 * The parameter at which one curve would have been cut to give `a` and `b`, or 0 if their derivatives at the joint
 * show that no curve is within `tolerance` of both. Those of order k are in the ratio of the parts' ranges to the power k.
 */
export function cutParameter(a: Bezier, b: Bezier, tolerance: number): number {
  const degree = a.length - 1;
  const d = differences;
  for (let i = 0; i <= degree; i++) {
    d[4 * i] = a[degree - i][0];
    d[4 * i + 1] = a[degree - i][1];
    d[4 * i + 2] = b[i][0];
    d[4 * i + 3] = b[i][1];
  }
  // The first order vanishes at a cusp, so the ratio is read from whichever stands out most from its rounding error.
  let clearest = 0;
  let ratio = 0;
  for (let order = 1, terms = 2; order <= degree; order++, terms *= 2) {
    for (let i = 4 * degree; i >= 4 * order; i -= 4) {
      d[i] = d[i - 4] - d[i];
      d[i + 1] = d[i - 3] - d[i + 1];
      d[i + 2] -= d[i - 2];
      d[i + 3] -= d[i - 1];
    }
    const before = norm(d[4 * order], d[4 * order + 1]);
    const after = norm(d[4 * order + 2], d[4 * order + 3]);
    const clarity = (order * Math.min(before, after)) / terms;
    if (clarity <= clearest) continue;
    clearest = clarity;
    ratio = order === 1 ? after / before : (after / before) ** (1 / order);
  }
  if (clearest === 0) return 0;
  for (let order = 1, power = ratio; order <= Math.min(degree, COMPARED_ORDERS); order++, power *= ratio) {
    const at = 4 * order;
    const apart = norm(d[at] * power - d[at + 2], d[at + 1] * power - d[at + 3]) / Math.max(power, 1);
    if (apart > ERRORS_PER_TERM * (1 << order) * tolerance) return 0;
  }
  return 1 / (1 + ratio);
}

/**
 * The curve between the outer ends whose parts before and after about `cut` are nearest to `a` and `b`, and a bound on
 * how far they are off. Least squares is stable where drawing one part on over the other is not.
 */
export function uncut(a: Bezier, b: Bezier, cut: number): { curve: Bezier; error: number } {
  const degree = a.length - 1;
  const [from, to] = [a[0], b[degree]];
  // The outer handles only grow, so a cubic with round numbers that was halved comes back to the bit.
  const curve = a.map((_, i) => (2 * i <= degree ? from : to));
  curve[1] = scaledAbout(from, a[1], 1 / cut);
  curve[degree - 1] = scaledAbout(to, b[degree - 1], 1 / (1 - cut));
  // A handle on its anchor stays there, or it would leave a hook that turns the tangent.
  let [firstFree, lastFree] = [1, degree - 1];
  while (firstFree <= lastFree && samePoint(a[firstFree], from)) curve[firstFree++] = from;
  while (lastFree >= firstFree && samePoint(b[lastFree], to)) curve[lastFree--] = to;
  let t = cut;
  if (!(t > 0 && t < 1)) return { curve, error: Infinity };

  const rounding = 4 * Number.EPSILON * Math.max(...curve.map((point) => distance(point, b[0])));
  let rows = equations(curve, a, b, t, firstFree, lastFree);
  for (const movesCut of [false, true]) {
    if (missOf(rows) <= rounding) break;
    const { steps, shift } = leastSquares(rows, lastFree - firstFree + 1);
    // The cut's share of a step means something only once the curve is about right.
    const dt = movesCut && t + shift > 0 && t + shift < 1 ? shift : 0;
    t += dt;
    for (const [i, [x, y, slopeX, slopeY]] of steps.entries()) {
      const handle = curve[firstFree + i];
      curve[firstFree + i] = [handle[0] + (x - dt * slopeX), handle[1] + (y - dt * slopeY)];
    }
    rows = equations(curve, a, b, t, firstFree, lastFree);
  }
  // Lebesgue's constant: no polynomial is larger than this many times its largest value at Chebyshev's points.
  return { curve, error: (1 + (2 / Math.PI) * Math.log(degree)) * missOf(rows) };
}

function missOf(rows: readonly number[][]): number {
  return Math.max(...rows.map((row) => norm(row[row.length - 4], row[row.length - 3])));
}

function scaledAbout(centre: Point, point: Point, factor: number): Point {
  return [centre[0] + (point[0] - centre[0]) * factor, centre[1] + (point[1] - centre[1]) * factor];
}

/**
 * A row for each of Chebyshev's points on the parts: the weights of the curve's free control points in it, what it is
 * missed by in x and y, and how fast it moves in x and y with `t`.
 */
function equations(curve: Bezier, a: Bezier, b: Bezier, t: number, firstFree: number, lastFree: number): number[][] {
  const degree = curve.length - 1;
  const [x, y] = b[0];
  const rows: number[][] = [];
  whole.load(curve, x, y);
  for (const isBefore of [true, false]) {
    part.load(isBefore ? a : b, x, y);
    for (let i = 1; i < (isBefore ? degree + 1 : degree); i++) {
      const u = (1 - Math.cos((Math.PI * i) / degree)) / 2;
      const at = isBefore ? u * t : t + u * (1 - t);
      const pace = isBefore ? u : 1 - u;
      part.moveTo(u);
      whole.moveTo(at);
      const row: number[] = [];
      for (let k = 1, binomial = degree; k <= lastFree; binomial *= (degree - k) / ++k) {
        if (k >= firstFree) row.push(binomial * at ** k * (1 - at) ** (degree - k));
      }
      row.push(part.x - whole.x, part.y - whole.y, pace * whole.dx, pace * whole.dy);
      rows.push(row);
    }
  }
  return rows;
}

/**
 * Solves for `count` unknowns and each of the four other columns, by Givens rotations, which use the rows up. The `shift`
 * of the cut is the multiple of what is then left of the last two columns that best cancels what is left of the misses.
 */
function leastSquares(rows: number[][], count: number): { steps: number[][]; shift: number } {
  const triangle = rows.slice(0, count).map((row, i) => row.map((_, j) => (i === j ? DAMPING : 0)));
  let along = 0;
  let squared = 0;
  for (const row of rows) {
    for (let i = 0; i < count; i++) {
      const pivot = triangle[i];
      const length = norm(pivot[i], row[i]);
      const cos = pivot[i] / length;
      const sin = row[i] / length;
      for (let j = i; j < row.length; j++) {
        const above = pivot[j];
        pivot[j] = cos * above + sin * row[j];
        row[j] = cos * row[j] - sin * above;
      }
    }
    along += row[count] * row[count + 2] + row[count + 1] * row[count + 3];
    squared += row[count + 2] ** 2 + row[count + 3] ** 2;
  }
  const steps = triangle.map((row) => row.slice(count));
  for (let i = count - 1; i >= 0; i--) {
    for (let side = 0; side < 4; side++) {
      for (let j = i + 1; j < count; j++) steps[i][side] -= triangle[i][j] * steps[j][side];
      steps[i][side] /= triangle[i][i];
    }
  }
  return { steps, shift: along / squared };
}
