// The control hulls of the pieces under study, as records on one stack. A record is addressed by its offset.
import { halve, keepRange } from '../bernstein/casteljau.js';
import { ARC, type Cursor, MAX_DEGREE } from '../curve/cursor.js';

/** The piece's range on its curve. */
export const T0 = 0;
export const T1 = 1;
export const MIN_X = 2;
export const MIN_Y = 3;
export const MAX_X = 4;
export const MAX_Y = 5;
/** The number of control points. */
const COUNT = 6;
/** The unit chord. This and the fields below are filled in by `measure`, as most pieces die on their box alone. */
export const UX = 7;
export const UY = 8;
/** The strip along the chord that holds the hull, as offsets along the chord's normal. */
const LOW = 9;
const HIGH = 10;
/** The cone of tangents, as slopes against the chord. */
const SLOPE_LOW = 11;
const SLOPE_HIGH = 12;
/** The larger of those slopes: Infinity if the piece is no graph over its chord, and -1 before `measure`. */
export const STEEPNESS = 13;
/** The slowest advance along the chord over the mean: 1 for even speed, 0 with a handle on its anchor. */
export const EVENNESS = 14;
export const POINTS = 15;

/** Tangents within 14° of the chord. Two such pieces with a direction in common are graphs over either chord. */
export const FLAT = 0.25;

/** Crossings at a smaller sine than this lose too many digits in Newton's method, and are studied as tangencies. */
const SHALLOW = 2 ** -10;

/** A parameter can be halved 53 times. Both curves are halved, then one again to find a point, two records a time. */
export const stack = /* @__PURE__ */ new Float64Array(3 * 54 * 2 * (POINTS + 2 * (MAX_DEGREE + 1)));

export function recordSize(cursor: Cursor): number {
  return POINTS + 2 * (cursor.degree === ARC ? 3 : cursor.degree + 1);
}

/** The offset of the piece's last point. */
export function lastPoint(hull: number): number {
  return hull + POINTS + 2 * (stack[hull + COUNT] | 0) - 2;
}

export function extent(hull: number): number {
  return Math.max(stack[hull + MAX_X] - stack[hull + MIN_X], stack[hull + MAX_Y] - stack[hull + MIN_Y]);
}

/** Writes the hull of the cursor's curve on [t0, t1]. */
export function writeHull(hull: number, cursor: Cursor, t0: number, t1: number): void {
  const at = hull + POINTS;
  if (cursor.degree === ARC) {
    cursor.moveTo(t0);
    stack[at] = cursor.x;
    stack[at + 1] = cursor.y;
    cursor.moveTo(t1);
    stack[at + 4] = cursor.x;
    stack[at + 5] = cursor.y;
    finishArc(hull, cursor, t0, t1);
    return;
  }
  const count = cursor.degree + 1;
  for (let i = 0; i < 2 * count; i++) stack[at + i] = cursor.values[i];
  if (t0 > 0 || t1 < 1) {
    keepRange(stack, at, count, 2, t0, t1);
    keepRange(stack, at + 1, count, 2, t0, t1);
  }
  finish(hull, count, t0, t1);
}

/** Writes the halves of a piece at `left` and `right`. */
export function splitHull(hull: number, cursor: Cursor, left: number, right: number): void {
  const t0 = stack[hull + T0];
  const t1 = stack[hull + T1];
  const middle = (t0 + t1) / 2;
  const from = hull + POINTS;
  if (cursor.degree === 3) {
    halveCubic(from, left, right, 0);
    halveCubic(from, left, right, 1);
    label(left, 4, t0, middle);
    label(right, 4, middle, t1);
  } else if (cursor.degree === ARC) {
    cursor.moveTo(middle);
    stack[left + POINTS] = stack[from];
    stack[left + POINTS + 1] = stack[from + 1];
    stack[left + POINTS + 4] = stack[right + POINTS] = cursor.x;
    stack[left + POINTS + 5] = stack[right + POINTS + 1] = cursor.y;
    stack[right + POINTS + 4] = stack[from + 4];
    stack[right + POINTS + 5] = stack[from + 5];
    finishArc(left, cursor, t0, middle);
    finishArc(right, cursor, middle, t1);
  } else {
    const count = cursor.degree + 1;
    halve(stack, from, count, 2, left + POINTS, right + POINTS);
    halve(stack, from + 1, count, 2, left + POINTS + 1, right + POINTS + 1);
    finish(left, count, t0, middle);
    finish(right, count, middle, t1);
  }
}

export function boxesApart(a: number, b: number, margin: number): boolean {
  return (
    stack[a + MIN_X] > stack[b + MAX_X] + margin ||
    stack[b + MIN_X] > stack[a + MAX_X] + margin ||
    stack[a + MIN_Y] > stack[b + MAX_Y] + margin ||
    stack[b + MIN_Y] > stack[a + MAX_Y] + margin
  );
}

/** Fills in the chord, strip and cone. A leg of the hull that is shorter than `noise` has no direction. */
export function measure(hull: number, noise: number): void {
  if (stack[hull + STEEPNESS] >= 0) return;
  const first = hull + POINTS;
  const last = lastPoint(hull);
  const dx = stack[last] - stack[first];
  const dy = stack[last + 1] - stack[first + 1];
  const chord = Math.sqrt(dx * dx + dy * dy);
  const ux = chord > 0 ? dx / chord : 1;
  const uy = chord > 0 ? dy / chord : 0;
  let low = ux * stack[first + 1] - uy * stack[first];
  let high = low;
  let slopeLow = 0;
  let slopeHigh = 0;
  let slowest = chord;
  for (let i = first + 2, offset = low; i <= last; i += 2) {
    const legX = stack[i] - stack[i - 2];
    const legY = stack[i + 1] - stack[i - 1];
    const along = ux * legX + uy * legY;
    const across = ux * legY - uy * legX;
    offset += across;
    if (offset < low) low = offset;
    if (offset > high) high = offset;
    if (along < slowest) slowest = along;
    if (Math.abs(along) + Math.abs(across) <= noise) continue;
    const slope = along > 0 ? across / along : Infinity;
    if (slope < slopeLow) slopeLow = slope;
    if (slope > slopeHigh) slopeHigh = slope;
  }
  stack[hull + UX] = ux;
  stack[hull + UY] = uy;
  stack[hull + LOW] = low;
  stack[hull + HIGH] = high;
  stack[hull + SLOPE_LOW] = slopeLow;
  stack[hull + SLOPE_HIGH] = slopeHigh;
  stack[hull + STEEPNESS] = Math.max(slopeHigh, -slopeLow);
  stack[hull + EVENNESS] = (slowest * (last - first)) / (2 * chord);
}

/** Whether the hull `other` lies wholly to one side of the strip around the measured `hull`. */
export function outsideStrip(hull: number, other: number, margin: number): boolean {
  const ux = stack[hull + UX];
  const uy = stack[hull + UY];
  const last = lastPoint(other);
  let i = other + POINTS;
  const high = stack[hull + HIGH] + margin;
  while (i <= last && ux * stack[i + 1] - uy * stack[i] > high) i += 2;
  if (i > other + POINTS) return i > last;
  const low = stack[hull + LOW] - margin;
  while (i <= last && ux * stack[i + 1] - uy * stack[i] < low) i += 2;
  return i > last;
}

/** Whether a point is further than `margin` from the piece, as far as its box and strip can tell. */
export function pointApart(hull: number, x: number, y: number, margin: number, noise: number): boolean {
  if (x < stack[hull + MIN_X] - margin || x > stack[hull + MAX_X] + margin) return true;
  if (y < stack[hull + MIN_Y] - margin || y > stack[hull + MAX_Y] + margin) return true;
  measure(hull, noise);
  const offset = stack[hull + UX] * y - stack[hull + UY] * x;
  return offset < stack[hull + LOW] - margin || offset > stack[hull + HIGH] + margin;
}

/** Whether no tangent of one piece is near any tangent of the other, so that they cross once at most. */
export function conesDisjoint(a: number, b: number): boolean {
  const margin = SHALLOW * (1 + stack[a + STEEPNESS] * stack[b + STEEPNESS]);
  if (!(margin < Infinity)) return false;
  const cross = stack[a + UX] * stack[b + UY] - stack[a + UY] * stack[b + UX];
  const dot = stack[a + UX] * stack[b + UX] + stack[a + UY] * stack[b + UY];
  const sin = Math.abs(cross);
  const cos = cross < 0 ? -dot : dot;
  const p0 = stack[a + SLOPE_LOW];
  const p1 = stack[a + SLOPE_HIGH];
  const q0 = stack[b + SLOPE_LOW];
  const q1 = stack[b + SLOPE_HIGH];
  // The cross product of two tangents is bilinear in their slopes, so the cones' edges decide.
  return (
    sin * (1 + p1 * q0) + cos * (q0 - p1) > margin &&
    sin * (1 + p0 * q1) + cos * (q1 - p0) > margin &&
    sin * (1 + p0 * q0) + cos * (q0 - p0) > margin &&
    sin * (1 + p1 * q1) + cos * (q1 - p1) > margin
  );
}

/** One axis of de Casteljau's halving, unrolled, with the halves' extents on that axis. */
function halveCubic(from: number, left: number, right: number, axis: number): void {
  const p0 = stack[from + axis];
  const p1 = stack[from + axis + 2];
  const p2 = stack[from + axis + 4];
  const p3 = stack[from + axis + 6];
  const l1 = (p0 + p1) / 2;
  const inner = (p1 + p2) / 2;
  const r2 = (p2 + p3) / 2;
  const l2 = (l1 + inner) / 2;
  const r1 = (inner + r2) / 2;
  const middle = (l2 + r1) / 2;
  writeCubic(left + axis, p0, l1, l2, middle);
  writeCubic(right + axis, middle, r1, r2, p3);
}

function writeCubic(at: number, p0: number, p1: number, p2: number, p3: number): void {
  stack[at + POINTS] = p0;
  stack[at + POINTS + 2] = p1;
  stack[at + POINTS + 4] = p2;
  stack[at + POINTS + 6] = p3;
  stack[at + MIN_X] = Math.min(p0, p1, p2, p3);
  stack[at + MAX_X] = Math.max(p0, p1, p2, p3);
}

/**
 * Adds the middle control point of the rational quadratic between the two ends that are in place: where their tangents
 * meet. The piece must turn by less than a half turn.
 */
function finishArc(hull: number, cursor: Cursor, t0: number, t1: number): void {
  const at = hull + POINTS;
  const angle = cursor.values[10];
  const reach = angle === 0 ? (t1 - t0) / 2 : Math.tan(((t1 - t0) * angle) / 2) / angle;
  cursor.moveTo(t0);
  stack[at + 2] = stack[at] + reach * cursor.dx;
  stack[at + 3] = stack[at + 1] + reach * cursor.dy;
  finish(hull, 3, t0, t1);
}

function finish(hull: number, count: number, t0: number, t1: number): void {
  const first = hull + POINTS;
  let minX = stack[first];
  let minY = stack[first + 1];
  let maxX = minX;
  let maxY = minY;
  for (let i = first + 2; i < first + 2 * count; i += 2) {
    const x = stack[i];
    const y = stack[i + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  stack[hull + MIN_X] = minX;
  stack[hull + MIN_Y] = minY;
  stack[hull + MAX_X] = maxX;
  stack[hull + MAX_Y] = maxY;
  label(hull, count, t0, t1);
}

function label(hull: number, count: number, t0: number, t1: number): void {
  stack[hull + T0] = t0;
  stack[hull + T1] = t1;
  stack[hull + COUNT] = count;
  stack[hull + STEEPNESS] = -1;
}
