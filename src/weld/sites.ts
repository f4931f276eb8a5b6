import { norm } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import type { Drawing, Walk } from './drawing.js';
import { GRAIN, MAX_PULL } from './limits.js';

/**
 * A site is a place on the input that has been given to a representative: a site that stays, and is its own.
 * Representatives are more than a tolerance apart. Sites are numbered as they come, and ties go to the earliest.
 */
export interface Sites {
  readonly tolerance: number;
  /** Bins to a unit of length. */
  readonly scale: number;
  count: number;
  x: Float64Array;
  y: Float64Array;
  representative: Int32Array;
  /** The distance to the furthest node that the site stands for; at most a grain. */
  spread: Float64Array;
  /** How far along its contour the site is. */
  along: Float64Array;
  /** The length of the contour that is being placed if it is closed, and else Infinity. */
  lap: number;
  /** A hash grid as chains. Both hold a site's number plus one, so that 0 ends a chain. */
  readonly heads: Int32Array;
  next: Int32Array;
}

/**
 * The side of a bin, in tolerances; it affects speed alone. A search looks at one or two large bins, which is best
 * while they are nearly empty, and at up to four small ones.
 */
const LARGE_BIN = 8;
const SMALL_BIN = 2.25;

/** Nodes within this many tolerances along a contour are neighbours, with no gap between them even round a corner. */
const NEIGHBOURHOOD = 2;

export function emptySites({ x, y }: Drawing, tolerance: number): Sites {
  const capacity = x.length;
  let short = 0;
  for (let node = 1; node < capacity; node++) {
    short += +(Math.abs(x[node] - x[node - 1]) + Math.abs(y[node] - y[node - 1]) < (LARGE_BIN * tolerance) / 4);
  }
  return {
    tolerance,
    scale: 1 / ((short > capacity / 4 ? SMALL_BIN : LARGE_BIN) * tolerance),
    count: 0,
    x: new Float64Array(capacity),
    y: new Float64Array(capacity),
    representative: new Int32Array(capacity),
    spread: new Float64Array(capacity),
    along: new Float64Array(capacity),
    lap: Infinity,
    heads: new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 2))),
    next: new Int32Array(capacity),
  };
}

/** The representative of each node. */
export function placeNodes(sites: Sites, { x, y, walks }: Drawing): Int32Array {
  const targets = new Int32Array(x.length);
  for (const operand of walks)
    for (const walk of operand) if (walk.segments.length > 0) placeWalk(sites, x, y, walk, targets);
  return targets;
}

function placeWalk(
  sites: Sites,
  x: Float64Array,
  y: Float64Array,
  { first, segments }: Walk,
  targets: Int32Array,
): void {
  const firstOwn = sites.count;
  const last = first + segments.length;
  let along = 0;
  if (x[first] === x[last] && y[first] === y[last])
    for (let node = first; node < last; node++) along += norm(x[node + 1] - x[node], y[node + 1] - y[node]);
  sites.lap = along > 0 ? along : Infinity;
  along = 0;
  for (let node = first; node <= last; node++) {
    if (node > first) along += norm(x[node] - x[node - 1], y[node] - y[node - 1]);
    sites.x[sites.count] = x[node];
    sites.y[sites.count] = y[node];
    sites.along[sites.count] = along;
    targets[node] = placeNext(sites, firstOwn);
  }
}

/** Gives a point that is no node to a representative. */
export function placePoint(sites: Sites, [x, y]: Point): void {
  makeRoom(sites);
  sites.x[sites.count] = x;
  sites.y[sites.count] = y;
  placeNext(sites, sites.count);
}

/**
 * Gives a point to a representative, and returns that. The point is written where the next site would be, as fractions
 * passed in a call are allocated. Sites from `firstOwn` on are of its own contour.
 * 1. Within a grain of a site it goes where the earliest such site went, so equal points never part.
 * 2. Facing a site across a gap it goes where that went, if that is not too far. Going to the nearest representative
 *    instead could take the two sides of the gap to different ones, and leave it open.
 * 3. Else it goes to the nearest representative within the tolerance, or becomes one.
 */
function placeNext(sites: Sites, firstOwn: number): number {
  const { tolerance, scale, count, x, y, representative, spread, along, heads, next } = sites;
  const px = x[count];
  const py = y[count];
  const grain = GRAIN * tolerance;
  const reach = tolerance + grain;
  const left = Math.floor((px - reach) * scale);
  const top = Math.floor((py - reach) * scale);
  const wide = Math.floor((px + reach) * scale) - left;
  const high = Math.floor((py + reach) * scale) - top;
  let same = -1;
  let facing = -1;
  let nearest = -1;
  let toFacing = Infinity;
  let toNearest = Infinity;
  for (let binX = 0; binX <= wide; binX++) {
    for (let binY = 0; binY <= high; binY++) {
      for (let site = heads[bucketOf(heads, left + binX, top + binY)] - 1; site >= 0; site = next[site] - 1) {
        const squared = (x[site] - px) ** 2 + (y[site] - py) ** 2;
        if (squared > reach * reach) continue;
        const gap = Math.sqrt(squared);
        if (gap <= grain && (same < 0 || site < same)) same = site;
        if (representative[site] === site && gap <= tolerance && precedes(gap, site, toNearest, nearest)) {
          nearest = site;
          toNearest = gap;
        }
        const behind = along[count] - along[site];
        const isNeighbour = site >= firstOwn && Math.min(behind, sites.lap - behind) <= NEIGHBOURHOOD * tolerance;
        if (!isNeighbour && gap <= tolerance + spread[site] && precedes(gap, site, toFacing, facing)) {
          facing = site;
          toFacing = gap;
        }
      }
    }
  }
  if (same >= 0) {
    spread[same] = Math.max(spread[same], norm(x[same] - px, y[same] - py));
    return representative[same];
  }
  let target = nearest < 0 ? count : nearest;
  if (facing >= 0) {
    const across = representative[facing];
    if (norm(x[across] - px, y[across] - py) <= MAX_PULL * tolerance - grain) target = across;
  }
  const bucket = bucketOf(heads, Math.floor(px * scale), Math.floor(py * scale));
  representative[count] = target;
  next[count] = heads[bucket];
  heads[bucket] = ++sites.count;
  return target;
}

/** Adds a site that is not in the grid, so that no point is given to its representative because of it. */
export function addSite(sites: Sites, x: number, y: number, representative: number): void {
  makeRoom(sites);
  sites.x[sites.count] = x;
  sites.y[sites.count] = y;
  sites.representative[sites.count++] = representative;
}

export function pointOf({ x, y }: Sites, site: number): Point {
  return [x[site], y[site]];
}

function precedes(gap: number, site: number, bestGap: number, best: number): boolean {
  return gap < bestGap || (gap === bestGap && site < best);
}

/** A tile of four bins by four lies in one line of the processor's cache, since nodes in a row are close. */
function bucketOf(heads: Int32Array, binX: number, binY: number): number {
  const tile = Math.imul(Math.imul(binX >> 2, 0x9e3779b1) ^ (binY >> 2), 0x85ebca6b);
  return ((tile >>> (Math.clz32(heads.length) + 1)) ^ (((binX & 3) << 2) | (binY & 3))) & (heads.length - 1);
}

function makeRoom(sites: Sites): void {
  if (sites.count < sites.x.length) return;
  const capacity = 2 * sites.count + 1;
  for (const key of ['x', 'y', 'spread', 'along'] as const) {
    const larger = new Float64Array(capacity);
    larger.set(sites[key]);
    sites[key] = larger;
  }
  for (const key of ['representative', 'next'] as const) {
    const larger = new Int32Array(capacity);
    larger.set(sites[key]);
    sites[key] = larger;
  }
}
