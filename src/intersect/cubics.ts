// The recursion unrolled for Béziers up to degree 3 in general position, which most pairs are. It is a filter: it
// answers only when every pair of pieces ends up further apart than the tolerance or with one clean crossing well inside
// both, and leaves all else to `subdivide.ts`.
//
// Extremes are taken without branches, as a + b ± |a - b| is twice the larger or smaller of two numbers: on unrelated
// curves every comparison is a coin toss, and a wrong guess costs the processor more than the arithmetic.
import { toleranceAt } from '../curve/tolerance.js';
import { type Bezier, type Curve, isArc } from '../curve/types.js';
import { isCleanAt, type Mark, markOf, sortByT1 } from './marks.js';

/** A piece on the stack is four points as x, y pairs, then its first parameter and the width of its range. */
const PIECE = 10;

/** Unrelated cubics settle a few halvings deep. A pair that goes this deep is close to a tangency or an end. */
const DEPTH = 14;

/** For `isCleanAt`: the degree squared, and twice the side, as the general method adds the sizes of both curves. */
const BENDING = 18;

const stack = /* @__PURE__ */ new Float64Array(2 * PIECE * (DEPTH + 1));
const abs = Math.abs;
const NONE: Mark[] = [];

/** `margin` is the tolerance with room for rounding. */
const state = { size: 0.5, tolerance: 0.5, margin: 0.5, marks: NONE };

/** The crossings in order of t1, or undefined if the pair is not one for this filter. */
export function cleanCrossings(a: Curve, b: Curve, given: number | undefined): readonly Mark[] | undefined {
  if (isArc(a) || isArc(b) || a.length > 4 || b.length > 4 || a.length < 2 || b.length < 2) return undefined;
  load(a, 0, a);
  load(b, PIECE, a);
  return loadedCrossings(given, a[0][0], a[0][1]);
}

/** The same to the bit, for two cubics that each lie in `points` as four x, y pairs from an offset. */
export function cleanCrossingsIn(
  points: Float64Array,
  a: number,
  b: number,
  given: number | undefined,
): readonly Mark[] | undefined {
  const x = points[a];
  const y = points[a + 1];
  for (let i = 0; i < 8; i += 2) {
    stack[i] = points[a + i] - x;
    stack[i + 1] = points[a + i + 1] - y;
    stack[PIECE + i] = points[b + i] - x;
    stack[PIECE + i + 1] = points[b + i + 1] - y;
  }
  stack[8] = stack[PIECE + 8] = 0;
  stack[9] = stack[PIECE + 9] = 1;
  return loadedCrossings(given, x, y);
}

function loadedCrossings(given: number | undefined, x: number, y: number): readonly Mark[] | undefined {
  state.size = Math.max(sideOfBoth(0), sideOfBoth(1));
  state.tolerance = toleranceAt(given, state.size, Math.max(abs(x), abs(y)));
  state.margin = state.tolerance + 32 * Number.EPSILON * state.size;
  state.marks = NONE;
  return search(0, PIECE, 2 * PIECE) ? sortByT1(state.marks) : undefined;
}

/** Writes a curve as a cubic, with the start of `first` for its origin. */
function load(curve: Bezier, at: number, first: Bezier): void {
  const degree = curve.length - 1;
  for (let axis = 0; axis < 2; axis++) {
    const origin = first[0][axis];
    const start = curve[0][axis] - origin;
    const second = curve[1][axis] - origin;
    const third = curve[degree - 1][axis] - origin;
    const end = curve[degree][axis] - origin;
    stack[at + axis] = start;
    stack[at + axis + 2] = degree === 3 ? second : start + ((second - start) * degree) / 3;
    stack[at + axis + 4] = degree === 3 ? third : end + ((third - end) * degree) / 3;
    stack[at + axis + 6] = end;
  }
  stack[at + 8] = 0;
  stack[at + 9] = 1;
}

/** The side of the box around both loaded curves. */
function sideOfBoth(axis: number): number {
  let low = 0;
  let high = 0;
  for (let i = axis; i < 8; i += 2) {
    const sum = stack[i] + stack[i + PIECE];
    const spread = abs(stack[i] - stack[i + PIECE]);
    low = (low + sum - spread - abs(low - sum + spread)) / 2;
    high = (high + sum + spread + abs(high - sum - spread)) / 2;
  }
  return (high - low) / 2;
}

/** False to hand the pair on. */
function search(a: number, b: number, top: number): boolean {
  if (outsideStrip(a, b) || outsideStrip(b, a)) return true;
  if (conesDisjoint(a, b) && markCrossing(a, b)) return true;
  // The strips leave the boxes little but pieces that lie one behind the other, and those are few until they are flat.
  if (top > 8 * PIECE && (boxesApart(a, b) || boxesApart(a + 1, b + 1))) return true;
  if (top > 2 * PIECE * DEPTH) return false;
  const free = top + 2 * PIECE;
  if (bendsMore(a, b)) {
    halve(a, top);
    return search(top, b, free) && search(top + PIECE, b, free);
  }
  halve(b, top);
  return search(a, top, free) && search(a, top + PIECE, free);
}

/** Along the one axis that the offsets select. */
function boxesApart(a: number, b: number): boolean {
  const sumA = stack[a] + stack[a + 2];
  const sumB = stack[a + 4] + stack[a + 6];
  const sumC = stack[b] + stack[b + 2];
  const sumD = stack[b + 4] + stack[b + 6];
  const spreadA = abs(stack[a] - stack[a + 2]);
  const spreadB = abs(stack[a + 4] - stack[a + 6]);
  const spreadC = abs(stack[b] - stack[b + 2]);
  const spreadD = abs(stack[b + 4] - stack[b + 6]);
  // Four times how far each box ends before the other starts.
  const centres = sumC + sumD - sumA - sumB;
  const spreads = spreadA + spreadB + spreadC + spreadD;
  const after = centres - spreads - abs(sumA - sumB + spreadA - spreadB) - abs(sumC - sumD - spreadC + spreadD);
  const before = -centres - spreads - abs(sumA - sumB - spreadA + spreadB) - abs(sumC - sumD + spreadC - spreadD);
  return after + before + abs(after - before) > 8 * state.margin;
}

/** Whether `b` lies to one side of the strip along the chord of `a`. */
function outsideStrip(a: number, b: number): boolean {
  const x = stack[a];
  const y = stack[a + 1];
  const dx = stack[a + 6] - x;
  const dy = stack[a + 7] - y;
  const a1 = dx * (stack[a + 3] - y) - dy * (stack[a + 2] - x);
  const a2 = dx * (stack[a + 5] - y) - dy * (stack[a + 4] - x);
  const b0 = dx * (stack[b + 1] - y) - dy * (stack[b] - x);
  const b1 = dx * (stack[b + 3] - y) - dy * (stack[b + 2] - x);
  const b2 = dx * (stack[b + 5] - y) - dy * (stack[b + 4] - x);
  const b3 = dx * (stack[b + 7] - y) - dy * (stack[b + 6] - x);
  // The inner points have a weight of 3/4 at most, so the curve keeps that much closer to its chord.
  const highA = 0.75 * (a1 + a2 + abs(a1 - a2));
  const lowA = 0.75 * (a1 + a2 - abs(a1 - a2));
  const first = abs(b0 - b1);
  const second = abs(b2 - b3);
  const lean = b0 + b1 - b2 - b3;
  const sum = b0 + b1 + b2 + b3;
  const above = sum - first - second - abs(lean - first + second) - highA - abs(highA);
  const below = lowA - abs(lowA) - sum - first - second - abs(lean + first - second);
  return above + below + abs(above - below) > 8 * state.margin * (abs(dx) + abs(dy));
}

/** Whether every leg of one hull turns the same way to every leg of the other. Then the pieces only part from a crossing. */
function conesDisjoint(a: number, b: number): boolean {
  const x0 = stack[b + 2] - stack[b];
  const y0 = stack[b + 3] - stack[b + 1];
  const x1 = stack[b + 4] - stack[b + 2];
  const y1 = stack[b + 5] - stack[b + 3];
  const x2 = stack[b + 6] - stack[b + 4];
  const y2 = stack[b + 7] - stack[b + 5];
  let sum = 0;
  let total = 0;
  for (let i = a; i < a + 6; i += 2) {
    const x = stack[i + 2] - stack[i];
    const y = stack[i + 3] - stack[i + 1];
    const c0 = x * y0 - y * x0;
    const c1 = x * y1 - y * x1;
    const c2 = x * y2 - y * x2;
    sum += c0 + c1 + c2;
    total += abs(c0) + abs(c1) + abs(c2);
  }
  return abs(sum) === total;
}

/** By second differences, which a line has none of. */
function bendsMore(a: number, b: number): boolean {
  let excess = 0;
  for (let i = 0; i < 4; i++) {
    excess += abs(stack[a + i] - 2 * stack[a + i + 2] + stack[a + i + 4]);
    excess -= abs(stack[b + i] - 2 * stack[b + i + 2] + stack[b + i + 4]);
  }
  return excess > 0;
}

/** De Casteljau at 0.5, into the two pieces from `left` on. */
function halve(from: number, left: number): void {
  const right = left + PIECE;
  for (let axis = 0; axis < 2; axis++) {
    const p0 = stack[from + axis];
    const p1 = stack[from + axis + 2];
    const p2 = stack[from + axis + 4];
    const p3 = stack[from + axis + 6];
    const first = (p0 + p1) / 2;
    const inner = (p1 + p2) / 2;
    const last = (p2 + p3) / 2;
    const before = (first + inner) / 2;
    const after = (inner + last) / 2;
    stack[left + axis] = p0;
    stack[left + axis + 2] = first;
    stack[left + axis + 4] = before;
    stack[left + axis + 6] = stack[right + axis] = (before + after) / 2;
    stack[right + axis + 2] = after;
    stack[right + axis + 4] = last;
    stack[right + axis + 6] = p3;
  }
  const width = stack[from + 9] / 2;
  stack[left + 8] = stack[from + 8];
  stack[right + 8] = stack[from + 8] + width;
  stack[left + 9] = stack[right + 9] = width;
}

/** Newton's method on the two pieces in the power basis, from where their chords cross. */
function markCrossing(a: number, b: number): boolean {
  const ax1 = 3 * (stack[a + 2] - stack[a]);
  const ay1 = 3 * (stack[a + 3] - stack[a + 1]);
  const ax2 = 3 * (stack[a + 4] - stack[a + 2]) - ax1;
  const ay2 = 3 * (stack[a + 5] - stack[a + 3]) - ay1;
  const bx1 = 3 * (stack[b + 2] - stack[b]);
  const by1 = 3 * (stack[b + 3] - stack[b + 1]);
  const bx2 = 3 * (stack[b + 4] - stack[b + 2]) - bx1;
  const by2 = 3 * (stack[b + 5] - stack[b + 3]) - by1;
  let ax = stack[a + 6] - stack[a];
  let ay = stack[a + 7] - stack[a + 1];
  let bx = stack[b + 6] - stack[b];
  let by = stack[b + 7] - stack[b + 1];
  const ax3 = ax - ax1 - ax2;
  const ay3 = ay - ay1 - ay2;
  const bx3 = bx - bx1 - bx2;
  const by3 = by - by1 - by2;
  const x = stack[b] - stack[a];
  const y = stack[b + 1] - stack[a + 1];
  let ex = x;
  let ey = y;
  let u = 0;
  let v = 0;
  for (let previous = Infinity; ; ) {
    const inverse = 1 / (ax * by - ay * bx);
    const du = (ex * by - ey * bx) * inverse;
    const dv = (ex * ay - ey * ax) * inverse;
    u += du;
    v += dv;
    // A step leaves an error of about its square, so one this short is the last. One that does not shrink is astray.
    const step = abs(du) + abs(dv);
    if (step < 2 ** -28 && previous < Infinity) break;
    if (!(step < previous && abs(u - 0.5) < 0.75 && abs(v - 0.5) < 0.75)) return false;
    previous = previous === Infinity ? 1 : step / 2;
    ex = x + v * (bx1 + v * (bx2 + v * bx3)) - u * (ax1 + u * (ax2 + u * ax3));
    ey = y + v * (by1 + v * (by2 + v * by3)) - u * (ay1 + u * (ay2 + u * ay3));
    ax = ax1 + u * (2 * ax2 + 3 * u * ax3);
    ay = ay1 + u * (2 * ay2 + 3 * u * ay3);
    bx = bx1 + v * (2 * bx2 + 3 * v * bx3);
    by = by1 + v * (2 * by2 + 3 * v * by3);
  }
  const widthA = stack[a + 9];
  const widthB = stack[b + 9];
  // Clean crossings part by the tolerance within a range of √(tolerance / size), so ends and cuts beyond that are clear.
  const clearA = (0.5 - abs(u - 0.5)) * widthA;
  const clearB = (0.5 - abs(v - 0.5)) * widthB;
  const { tolerance, size } = state;
  if (clearA * abs(clearA) * size <= tolerance || clearB * abs(clearB) * size <= tolerance) return false;
  if (!isCleanAt(ax / widthA, ay / widthA, bx / widthB, by / widthB, BENDING * tolerance * size)) return false;
  const found = markOf('clean', stack[a + 8] + u * widthA, stack[b + 8] + v * widthB, 0);
  if (state.marks === NONE) state.marks = [found];
  else state.marks.push(found);
  return true;
}
