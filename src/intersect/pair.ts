// The two pieces under study. One instance serves every call: `loadPair` resets all of it, and no user code runs meanwhile.
import { ARC, Cursor } from '../curve/cursor.js';
import { startOf } from '../curve/operations.js';
import type { Curve } from '../curve/types.js';
import { extent, MAX_X, MAX_Y, MIN_X, MIN_Y, recordSize, stack, T0, T1, writeHull } from './hull.js';

/** A range of a curve with no cusp inside it. On an arc it covers at most a third of a turn. */
export interface Piece {
  readonly curve: Curve;
  readonly t0: number;
  readonly t1: number;
}

/**
 * A place where the pieces are within the tolerance. Several marks may belong to one contact.
 * - `clean`: a crossing so steep that it is a contact of its own, unless a piece ends there
 * - `end`: an end of one piece, on the other
 * - `feature`: any other crossing, or an extreme of the distance
 * - `sample`: some point of a stretch that is within the tolerance
 */
export interface Mark {
  readonly kind: 'clean' | 'end' | 'feature' | 'sample';
  readonly t1: number;
  readonly t2: number;
  readonly gap: number;
}

class Pair {
  readonly a = new Cursor();
  readonly b = new Cursor();
  /** The offset of the second piece's hull; the first is at 0. */
  hullB = 0;
  /** The first free offset above both. */
  top = 0;
  tolerance = Number.NaN;
  /** A bound on the rounding error of a distance between the curves. */
  noise = Number.NaN;
  /** The largest local coordinate. */
  size = Number.NaN;
  marks: Mark[] = [];
}

export const pair = /* @__PURE__ */ new Pair();

export function loadPair(a: Piece, b: Piece, tolerance: number): void {
  const origin = startOf(a.curve);
  pair.a.load(a.curve, origin[0], origin[1]);
  pair.b.load(b.curve, origin[0], origin[1]);
  pair.hullB = recordSize(pair.a);
  pair.top = pair.hullB + recordSize(pair.b);
  writeHull(0, pair.a, a.t0, a.t1);
  writeHull(pair.hullB, pair.b, b.t0, b.t1);
  pair.tolerance = tolerance;
  pair.size = Math.max(reachOf(pair.a, 0), reachOf(pair.b, pair.hullB));
  // Each level of de Casteljau's triangle rounds once; the rest is the move to the origin and the difference.
  pair.noise = (4 + orderOf(pair.a) + orderOf(pair.b)) * Number.EPSILON * pair.size;
  if (pair.marks.length > 0) pair.marks = [];
}

/** Records a mark found from the side of `cursor`, which is at `t` while the other curve is at `other`. */
export function mark(kind: Mark['kind'], cursor: Cursor, t: number, other: number, gap: number): void {
  pair.marks.push(cursor === pair.a ? { kind, t1: t, t2: other, gap } : { kind, t1: other, t2: t, gap });
}

/** Whether the piece is as good as a point: far below the tolerance, or with no parameter left to halve. */
export function isSpeck(hull: number): boolean {
  const size = extent(hull);
  return size <= pair.tolerance / 64 || size <= pair.noise || stack[hull + T1] - stack[hull + T0] <= Number.EPSILON;
}

/** The degree, with an arc counted as the cubic that it resembles in rounding and in freedom. */
export function orderOf(cursor: Cursor): number {
  return cursor.degree === ARC ? 3 : cursor.degree;
}

/** The largest local coordinate that goes into evaluating the piece. */
function reachOf(cursor: Cursor, hull: number): number {
  let reach = Math.max(-stack[hull + MIN_X], -stack[hull + MIN_Y], stack[hull + MAX_X], stack[hull + MAX_Y]);
  if (stack[hull + T0] === 0 && stack[hull + T1] === 1) return reach;
  const v = cursor.values;
  const count = cursor.degree === ARC ? 4 : 2 * cursor.degree + 2;
  for (let i = 0; i < count; i++) reach = Math.max(reach, Math.abs(v[i]));
  if (cursor.degree !== ARC) return reach;
  const radius = Math.max(Math.abs(v[4]), Math.abs(v[5]), Math.abs(v[6]), Math.abs(v[7]));
  return Math.max(reach, radius * Math.min(2, Math.abs(v[10])));
}
