// Where a point lies on a curve of the loaded pair. `hit/feet.ts` solves for every foot at any distance; this descends
// the hulls to those in reach alone, which on icons is 1.5 to 1.8 times as fast even if the hulls must first be loaded.
import { ARC, type Cursor } from '../curve/cursor.js';
import { norm } from '../curve/point.js';
import type { Hull } from './hull.js';
import { isFlat, isSpeck, pair } from './pair.js';

/** The foot of a point on a curve that passes close to it, and the distance between the two. */
interface Foot {
  readonly t: number;
  readonly gap: number;
}

const NO_FEET: readonly Foot[] = [];

/** Whether the piece's box or strip proves a point further than `reach` from it. If not, the piece is measured. */
export function isAway(hull: Hull, x: number, y: number, reach: number): boolean {
  const margin = reach + pair.noise;
  if (Math.abs(x - hull.centreX) > hull.halfX + margin || Math.abs(y - hull.centreY) > hull.halfY + margin) return true;
  if (!hull.measured) hull.measure(pair);
  return Math.abs(hull.ux * y - hull.uy * x - hull.strip) > hull.halfStrip + margin;
}

/** Each pass of the piece within `reach` of the point, in order. A pass that includes an end is reported at that end. */
export function feetNear(cursor: Cursor, hull: Hull, x: number, y: number, reach: number, top: Hull): readonly Foot[] {
  if (isAway(hull, x, y, reach)) return NO_FEET;
  const feet: Foot[] = [];
  descend(cursor, hull, hull, x, y, reach, top, feet);
  return feet;
}

/** A parameter from `from` to `to` at which the curve is within `reach` of the point, or -1. */
export function footBetween(
  cursor: Cursor,
  from: number,
  to: number,
  guess: number,
  x: number,
  y: number,
  reach: number,
): number {
  const low = Math.min(from, to);
  const high = Math.max(from, to);
  // A few Gauss–Newton steps from the guess usually succeed. Only the search below may answer no.
  for (let step = 0, t = guess; step < 4 && t >= low && t <= high; step++) {
    cursor.moveTo(t);
    if (norm(cursor.x - x, cursor.y - y) <= reach) return t;
    t += ((x - cursor.x) * cursor.dx + (y - cursor.y) * cursor.dy) / (cursor.dx * cursor.dx + cursor.dy * cursor.dy);
  }
  pair.top.cover(cursor, low, high);
  const feet = feetNear(cursor, pair.top, x, y, reach, pair.top.above());
  return feet.length === 0 ? -1 : feet[from <= to ? 0 : feet.length - 1].t;
}

/**
 * The parameter in [low, high] at which the coordinate along (ux, uy), which must rise there, reaches `target`; the
 * nearer bound if it never does. Leaves the cursor on the answer.
 */
export function solveAlong(
  cursor: Cursor,
  ux: number,
  uy: number,
  target: number,
  low: number,
  high: number,
  guess: number,
): number {
  let below = -1;
  let above = 2;
  let t = guess > low ? Math.min(guess, high) : low;
  for (let previous = Infinity; ; ) {
    cursor.moveTo(t);
    const excess = ux * cursor.x + uy * cursor.y - target;
    if (Math.abs(excess) <= pair.noise / 4 || t === (excess > 0 ? low : high)) return t;
    if (excess > 0) above = t;
    else below = t;
    let next = Math.max(low, Math.min(high, t - excess / (ux * cursor.dx + uy * cursor.dy)));
    // Newton's step is taken only while it stays in the bracket and halves the excess, so the loop always ends.
    if (!(next > below && next < above) || Math.abs(excess) > previous / 2) {
      next = (Math.max(below, low) + Math.min(above, high)) / 2;
      if (Math.abs(next - t) <= Number.EPSILON / 2) return t;
    }
    previous = Math.abs(excess);
    t = next;
  }
}

function descend(
  cursor: Cursor,
  root: Hull,
  hull: Hull,
  x: number,
  y: number,
  reach: number,
  top: Hull,
  feet: Foot[],
): void {
  const t0 = hull.t0;
  const t1 = hull.t1;
  // The piece before this one ends in reach too, so the two are one pass.
  const continues = feet.length > 0 && norm(hull.x0 - x, hull.y0 - y) <= reach + pair.noise;
  const settled = isFlat(hull) || isSpeck(hull);
  if (settled || hull.steepness < Infinity) {
    const toStart = t0 === root.t0 ? norm(hull.x0 - x, hull.y0 - y) : Infinity;
    const toEnd = t1 === root.t1 ? norm(hull.x3 - x, hull.y3 - y) : Infinity;
    if (Math.min(toStart, toEnd) <= reach) {
      addFoot(feet, toStart <= toEnd ? { t: t0, gap: toStart } : { t: t1, gap: toEnd }, root, continues);
      return;
    }
  }
  if (settled) {
    const t = project(cursor, hull, x, y);
    const gap = norm(cursor.x - x, cursor.y - y);
    if (gap <= reach) addFoot(feet, { t, gap }, root, continues);
    return;
  }
  const right = top.above();
  hull.split(cursor, top, right);
  if (!isAway(top, x, y, reach)) descend(cursor, root, top, x, y, reach, right.above(), feet);
  if (!isAway(right, x, y, reach)) descend(cursor, root, right, x, y, reach, right.above(), feet);
}

/** Of two feet in one pass, an end is kept before any other, and then the closer. */
function addFoot(feet: Foot[], foot: Foot, root: Hull, continues: boolean): void {
  const last = feet.length - 1;
  if (!continues) feet.push(foot);
  else if ((Number(feet[last].t === root.t0) - Number(foot.t === root.t1) || foot.gap - feet[last].gap) < 0)
    feet[last] = foot;
}

/** Drops the point on a flat piece, square to the chord and then square to the tangent found there. */
function project(cursor: Cursor, hull: Hull, x: number, y: number): number {
  const t0 = hull.t0;
  const t1 = hull.t1;
  const ux = hull.ux;
  const uy = hull.uy;
  const t = solveAlong(cursor, ux, uy, ux * x + uy * y, t0, t1, guessAlong(hull, ux, uy, ux * x + uy * y));
  if (cursor.degree !== ARC && cursor.degree < 2) return t;
  const speed = norm(cursor.dx, cursor.dy);
  if (speed <= pair.noise * 64) return t;
  const tx = cursor.dx / speed;
  const ty = cursor.dy / speed;
  return solveAlong(cursor, tx, ty, tx * x + ty * y, t0, t1, t);
}

/** Where a piece of even speed would reach `target` along (ux, uy). */
export function guessAlong(hull: Hull, ux: number, uy: number, target: number): number {
  const start = ux * hull.x0 + uy * hull.y0;
  const end = ux * hull.x3 + uy * hull.y3;
  return hull.t0 + ((hull.t1 - hull.t0) * (target - start)) / (end - start);
}
