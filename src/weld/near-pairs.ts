// Finds the pairs of curves that may come close, without trying every pair whose boxes meet. A list is divided across
// x, y or the circle of one of its curves, whichever parts it best. Where none does, its curves are halved first.
import { boxAround, boxesMeet } from '../curve/box.js';
import type { Box } from '../curve/types.js';
import { join, selfJoin, treeOf } from '../path/tree.js';
import { boundDistance, type Interval, isClearOf } from './fat-arc.js';
import { fatArcAround, halvesOf, MAX_DEPTH, type Subcurve } from './subcurves.js';

type List = readonly Subcurve[];

export interface Search {
  readonly margin: number;
  /** By rank: curves with the same number here are not paired. Those with none are paired with all. */
  readonly groups: readonly (number | undefined)[];
  readonly visit: (first: number, second: number) => void;
}

/** A way to divide a list: by each member's key. `merit` is the spread of the keys over the members' mean extent. */
interface Division {
  readonly keys: number[];
  readonly middle: number;
  readonly merit: number;
}

/**
 * For this many curves boxes are enough, and this many pairs are simply tried. These and the merits affect speed alone.
 */
export const FEW_CURVES = 128;
const FEW_PAIRS = 32;

/** Below the first merit a division parts too few pairs. Above the second, no better one is looked for. */
const LEAST_MERIT = 2;
const AMPLE_MERIT = 6;

/**
 * Visits the ranks of every two curves, and of every curve and line, that come within `margin` of each other, and of
 * some that do not. A pair may come more than once.
 */
export function visitNearPairs(curves: Subcurve[], lines: Subcurve[], search: Search): void {
  const { margin, groups, visit } = search;
  if (curves.length <= FEW_CURVES && groups.length === 0) {
    const tree = treeOf(curves);
    const visitRanks = (a: Subcurve, b: Subcurve) => visit(a.rank, b.rank);
    selfJoin(tree, margin, visitRanks);
    join(tree, treeOf(lines), margin, visitRanks);
  } else {
    searchWithin(search, curves);
    searchBetween(search, curves, lines);
  }
}

function searchWithin(search: Search, list: List): void {
  if (list.length === 0 || isOneGroup(search, list, list[0])) return;
  const parts = list.length * (list.length - 1) > 2 * FEW_PAIRS ? divide(list, search.margin) : undefined;
  if (parts) {
    for (const part of parts) searchWithin(search, part);
    if (parts.length === 2) searchBetween(search, parts[0], parts[1]);
  } else for (let i = 1; i < list.length; i++) for (let j = 0; j < i; j++) tryPair(search, list[i], list[j]);
}

function searchBetween(search: Search, first: List, second: List): void {
  const { margin } = search;
  let a = nearBox(first, boxAround(second), margin);
  let b = nearBox(second, boxAround(a), margin);
  if (b.length === 0 || (isOneGroup(search, a, b[0]) && isOneGroup(search, b, b[0]))) return;
  if (a.length * b.length > FEW_PAIRS) [a, b] = nearAcross(a, b, margin);
  if (a.length * b.length > FEW_PAIRS) {
    if (a.length < b.length) [a, b] = [b, a];
    let parts = divide(a, margin);
    if (!parts) {
      [a, b] = [b, a];
      parts = divide(a, margin);
    }
    if (parts) {
      for (const part of parts) searchBetween(search, part, b);
      return;
    }
  }
  for (const p of a) for (const q of b) tryPair(search, p, q);
}

function isOneGroup({ groups }: Search, list: List, { rank }: Subcurve): boolean {
  return groups[rank] !== undefined && list.every((member) => groups[member.rank] === groups[rank]);
}

function tryPair({ margin, groups, visit }: Search, a: Subcurve, b: Subcurve): void {
  if (a.rank === b.rank || !boxesMeet(a, b, margin)) return;
  if (groups[a.rank] !== undefined && groups[a.rank] === groups[b.rank]) return;
  const p = fatArcAround(a);
  const q = fatArcAround(b);
  if (!isClearOf(p, q, margin) && !isClearOf(q, p, margin)) visit(a.rank, b.rank);
}

/**
 * Two shorter lists, or one of thinner members, or nothing if the members are as thin as need be and still lie
 * together.
 */
function divide(list: List, margin: number): List[] | undefined {
  const inX = divisionBy(
    list,
    margin,
    ({ minX }) => minX,
    ({ maxX }) => maxX,
  );
  const inY = divisionBy(
    list,
    margin,
    ({ minY }) => minY,
    ({ maxY }) => maxY,
  );
  let best = inX.merit > inY.merit ? inX : inY;
  if (best.merit < AMPLE_MERIT) {
    const across = divisionBy(
      intervalsOf(list, list[list.length >> 1]),
      margin,
      ({ low }) => low,
      ({ high }) => high,
    );
    if (across.merit > best.merit) best = across;
  }
  if (best.merit >= LEAST_MERIT) {
    const parts: Subcurve[][] = [[], []];
    for (let i = 0; i < list.length; i++) parts[+(best.keys[i] > best.middle)].push(list[i]);
    if (parts[0].length > 0 && parts[1].length > 0) return parts;
  }
  const thinner: Subcurve[] = [];
  for (const member of list) {
    const { low, high } = fatArcAround(member);
    if (high - low > margin && member.depth < MAX_DEPTH) thinner.push(...halvesOf(member));
    else thinner.push(member);
  }
  return thinner.length > list.length ? [thinner] : undefined;
}

function divisionBy<T>(
  items: readonly T[],
  margin: number,
  low: (item: T) => number,
  high: (item: T) => number,
): Division {
  let least = Infinity;
  let most = -Infinity;
  let extent = 0;
  const keys = items.map((item) => {
    const key = (low(item) + high(item)) / 2;
    least = Math.min(least, key);
    most = Math.max(most, key);
    extent += high(item) - low(item);
    return key;
  });
  return { keys, middle: (least + most) / 2, merit: (most - least) / (extent / items.length + margin) };
}

/** The members of each list whose distance from one circle is in the range of the other list's. */
function nearAcross(a: List, b: List, margin: number): [List, List] {
  const p = a[a.length >> 1];
  const q = b[b.length >> 1];
  const pivot = p.length > q.length ? p : q;
  const ofA = intervalsOf(a, pivot);
  const ofB = intervalsOf(b, pivot);
  const near = (list: List, own: Interval[], others: Interval[]) => {
    let low = Infinity;
    let high = -Infinity;
    for (const other of others) {
      low = Math.min(low, other.low - margin);
      high = Math.max(high, other.high + margin);
    }
    return list.filter((_, i) => !(own[i].low > high || own[i].high < low));
  };
  return [near(a, ofA, ofB), near(b, ofB, ofA)];
}

function intervalsOf(list: List, pivot: Subcurve): Interval[] {
  const circle = fatArcAround(pivot);
  return list.map((member) => {
    const interval = { low: 0.5, high: 0.5 };
    boundDistance(interval, circle, fatArcAround(member));
    return interval;
  });
}

function nearBox(list: List, box: Box, margin: number): List {
  return list.filter((member) => boxesMeet(member, box, margin));
}
