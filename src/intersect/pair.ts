// The two pieces under study. One instance serves every call: `loadPair` resets all of it, and no user code runs meanwhile.
import { ARC, Cursor } from '../curve/cursor.js';
import { startOf } from '../curve/operations.js';
import type { Curve } from '../curve/types.js';
import { Hull } from './hull.js';
import { isCleanAt, type Mark, markOf } from './marks.js';

/** A range of a curve with no cusp inside it. On an arc it covers at most a third of a turn. */
export interface Piece {
  readonly curve: Curve;
  readonly t0: number;
  readonly t1: number;
}

/** Keeps the noise of two equal points above zero, and is far below any tolerance. */
const TINY = 1e-100;

/** A piece this many tolerances from its middle changes no gap by what `PARTED` leaves room for. */
const SPECK = 1 / 128;

const NO_MARKS: Mark[] = [];

class Pair {
  readonly a = new Cursor();
  readonly b = new Cursor();
  readonly hullA = new Hull(0);
  readonly hullB = this.hullA.above();
  /** The first free hull above both. */
  readonly top = this.hullB.above();
  tolerance = Number.NaN;
  /** A bound on the rounding error of a distance between the curves. */
  noise = Number.NaN;
  /** How far apart two hulls must be to be dropped. */
  margin = Number.NaN;
  /** Half the size of a piece that is far below the tolerance, or all rounding error. */
  speck = Number.NaN;
  /** A bound on the local coordinates, added for the two curves. */
  size = Number.NaN;
  marks = NO_MARKS;
}

export const pair = /* @__PURE__ */ new Pair();

export function loadPair(a: Piece, b: Piece, tolerance: number): void {
  const origin = startOf(a.curve);
  pair.hullA.cover(pair.a.load(a.curve, origin[0], origin[1]), a.t0, a.t1);
  pair.hullB.cover(pair.b.load(b.curve, origin[0], origin[1]), b.t0, b.t1);
  pair.size = reachOf(pair.a, pair.hullA) + reachOf(pair.b, pair.hullB);
  // Each level of de Casteljau's triangle rounds once; the rest is the move to the origin and the difference.
  pair.noise = ((4 + effectiveDegree(pair.a) + effectiveDegree(pair.b)) / 2) * Number.EPSILON * pair.size + TINY;
  pair.tolerance = tolerance;
  pair.margin = tolerance + pair.noise;
  pair.speck = Math.max(SPECK * tolerance, 2 * pair.noise);
  pair.marks = NO_MARKS;
}

/** Records a mark found from the side of `cursor`, which is at `t` while the other curve is at `other`. */
export function mark(kind: Mark['kind'], cursor: Cursor, t: number, other: number, gap: number): void {
  const found = cursor === pair.a ? markOf(kind, t, other, gap) : markOf(kind, other, t, gap);
  // Most pairs have one mark, and a first `push` would make room for seventeen.
  if (pair.marks.length === 0) pair.marks = [found];
  else pair.marks.push(found);
}

/** Whether the piece's tangents are within 14° of its chord. Two such with a direction in common are graphs over either. */
export function isFlat(hull: Hull): boolean {
  return hull.steepness <= 0.25;
}

/** Whether the piece is as good as a point. Every piece is, before its parameter runs out of bits to halve. */
export function isSpeck(hull: Hull): boolean {
  return hull.halfX + hull.halfY <= pair.speck;
}

/** Whether the curves cross cleanly at their cursors. */
export function isClean(): boolean {
  const { a, b } = pair;
  const degree = Math.max(effectiveDegree(a), effectiveDegree(b));
  return isCleanAt(a.dx, a.dy, b.dx, b.dy, pair.tolerance * degree * degree * pair.size);
}

/** The degree, with an arc counted as the cubic that it resembles in rounding and in freedom. */
export function effectiveDegree(cursor: Cursor): number {
  return cursor.degree === ARC ? 3 : cursor.degree;
}

/** A bound on the local coordinates that go into evaluating the piece. */
function reachOf(cursor: Cursor, hull: Hull): number {
  const reach = Math.abs(hull.centreX) + hull.halfX + Math.abs(hull.centreY) + hull.halfY;
  if (hull.t0 === 0 && hull.t1 === 1) return reach;
  const v = cursor.values;
  let whole = 0;
  const count = cursor.degree === ARC ? 8 : 2 * cursor.degree + 2;
  for (let i = 0; i < count; i += 2) {
    // An arc's two radii follow its ends, and count by the angle that they turn through.
    const weight = cursor.degree === ARC && i >= 4 ? Math.min(2, Math.abs(v[10])) : 1;
    whole = Math.max(whole, weight * (Math.abs(v[i]) + Math.abs(v[i + 1])));
  }
  return Math.max(reach, whole);
}
