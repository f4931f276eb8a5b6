// The recursion: compare the hulls of two pieces, and halve the larger until the pair is apart or simple.
import type { Cursor } from '../curve/cursor.js';
import {
  boxesApart,
  conesDisjoint,
  extent,
  FLAT,
  lastPoint,
  measure,
  outsideStrip,
  POINTS,
  recordSize,
  STEEPNESS,
  splitHull,
  stack,
  T0,
  T1,
} from './hull.js';
import { isSpeck, type Mark, mark, orderOf, pair } from './pair.js';
import { studyParallel } from './parallel.js';
import { feetOn } from './project.js';

/** Called with each pair of hulls that survives the rejection tests. Returning false prunes it. */
export type Observer = (a: number, b: number, depth: number, settled: boolean) => boolean;

/** Whether boxes or strips prove two pieces more than `margin` apart. If not, both are measured. */
export function apart(a: number, b: number, margin: number): boolean {
  if (boxesApart(a, b, margin)) return true;
  measure(a, pair.noise);
  if (outsideStrip(a, b, margin)) return true;
  measure(b, pair.noise);
  return outsideStrip(b, a, margin);
}

/** Marks the ends of each loaded piece that lie on the other. */
export function markEnds(): void {
  markPoint('end', pair.a, stack[T0], POINTS, pair.hullB, pair.top);
  markPoint('end', pair.a, stack[T1], lastPoint(0), pair.hullB, pair.top);
  markPoint('end', pair.b, stack[pair.hullB + T0], pair.hullB + POINTS, 0, pair.top);
  markPoint('end', pair.b, stack[pair.hullB + T1], lastPoint(pair.hullB), 0, pair.top);
}

/** Marks every other contact of the loaded pieces, which must not be `apart`. */
export function markInterior(observer?: Observer): void {
  subdivide(0, pair.hullB, pair.top, false, 0, observer);
}

/** `transversal` says that an ancestor's cones were disjoint: only a true crossing counts, and no near miss. */
function subdivide(a: number, b: number, top: number, transversal: boolean, depth: number, observer?: Observer): void {
  const steep = transversal || conesDisjoint(a, b);
  const settled = (steep && markCrossing(a, b)) || markIfSimple(a, b, top, steep);
  if ((observer && !observer(a, b, depth, settled)) || settled) return;

  const margin = steep ? pair.noise : pair.tolerance + pair.noise;
  const splitA = pair.a.degree !== 1 && (pair.b.degree === 1 || extent(a) >= extent(b));
  const cursor = splitA ? pair.a : pair.b;
  const size = recordSize(cursor);
  splitHull(splitA ? a : b, cursor, top, top + size);
  for (let half = top; half <= top + size; half += size) {
    const nextA = splitA ? half : a;
    const nextB = splitA ? b : half;
    if (!apart(nextA, nextB, margin)) subdivide(nextA, nextB, top + 2 * size, steep, depth + 1, observer);
  }
}

/** Settles a pair in which one piece is a speck, or both are flat and run side by side. */
function markIfSimple(a: number, b: number, top: number, steep: boolean): boolean {
  if (isSpeck(a)) markPoint('sample', pair.a, stack[a + T0], a + POINTS, b, top);
  else if (isSpeck(b)) markPoint('sample', pair.b, stack[b + T0], b + POINTS, a, top);
  else return !steep && stack[a + STEEPNESS] <= FLAT && stack[b + STEEPNESS] <= FLAT && studyParallel(a, b, top);
  return true;
}

/** Marks where the point stored at `point`, which is `cursor` at `t`, lies on the other curve's piece. */
function markPoint(kind: Mark['kind'], cursor: Cursor, t: number, point: number, hull: number, top: number): void {
  const other = cursor === pair.a ? pair.b : pair.a;
  const feet = feetOn(other, hull, stack[point], stack[point + 1], pair.tolerance, top);
  for (let i = 0; i < feet.length; i++) mark(kind, cursor, t, feet[i].t, feet[i].gap);
}

/** Looks for the one crossing of pieces with disjoint cones by Newton's method. False leaves it to subdivision. */
function markCrossing(a: number, b: number): boolean {
  const a0 = stack[a + T0];
  const a1 = stack[a + T1];
  const b0 = stack[b + T0];
  const b1 = stack[b + T1];
  const { marks, a: first, b: second } = pair;
  for (let i = 0; i < marks.length && marks[i].kind === 'end'; i++) {
    const { t1, t2 } = marks[i];
    if (t1 >= a0 && t1 <= a1 && t2 >= b0 && t2 <= b1) return true;
  }

  // Start where the chords cross.
  const ax = stack[lastPoint(a)] - stack[a + POINTS];
  const ay = stack[lastPoint(a) + 1] - stack[a + POINTS + 1];
  const bx = stack[lastPoint(b)] - stack[b + POINTS];
  const by = stack[lastPoint(b) + 1] - stack[b + POINTS + 1];
  let ex = stack[b + POINTS] - stack[a + POINTS];
  let ey = stack[b + POINTS + 1] - stack[a + POINTS + 1];
  let cross = ax * by - ay * bx;
  let t1 = a0 + (a1 - a0) * Math.max(0, Math.min(1, (ex * by - ey * bx) / cross));
  let t2 = b0 + (b1 - b0) * Math.max(0, Math.min(1, (ex * ay - ey * ax) / cross));
  const lines = first.degree === 1 && second.degree === 1;

  for (let previous = Infinity; ; ) {
    first.moveTo(t1);
    second.moveTo(t2);
    ex = second.x - first.x;
    ey = second.y - first.y;
    const residual = Math.abs(ex) + Math.abs(ey);
    // Near a simple root each step squares the error. Anything slower is better served by a smaller piece.
    if (!(residual <= previous / 2)) return lines;
    previous = residual;
    cross = first.dx * second.dy - first.dy * second.dx;
    t1 += (ex * second.dy - ey * second.dx) / cross;
    t2 += (ex * first.dy - ey * first.dx) / cross;
    const outside = Math.max(
      (a0 - t1) / (a1 - a0),
      (t1 - a1) / (a1 - a0),
      (b0 - t2) / (b1 - b0),
      (t2 - b1) / (b1 - b0),
    );
    // A root on a cut may be computed just outside both neighbours, by far less than this; each then takes it.
    if (residual <= pair.noise ? !(outside <= 2 ** -24) : !(outside < 0.25)) return lines;
    if (residual <= pair.noise) break;
  }

  const { hullB } = pair;
  // A root beyond an end of the whole piece is that end's contact, if it is one.
  if (t1 >= stack[T0] && t1 <= stack[T1] && t2 >= stack[hullB + T0] && t2 <= stack[hullB + T1]) {
    marks.push({ kind: isClean(first, second, cross) ? 'clean' : 'feature', t1, t2, gap: 0 });
  }
  return true;
}

/**
 * Whether the curves, which cross at their cursors, part by well over the tolerance before either can bend back.
 * At speed v, acceleration α and angle θ that distance is (v sin θ)² / 2α, and α is at most 4n² times the size.
 */
function isClean(first: Cursor, second: Cursor, cross: number): boolean {
  const fastest = Math.max(first.dx ** 2 + first.dy ** 2, second.dx ** 2 + second.dy ** 2);
  const order = Math.max(orderOf(first), orderOf(second));
  return cross * cross > 64 * pair.tolerance * order * order * pair.size * fastest;
}
