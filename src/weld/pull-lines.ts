// Lines come by the hundred thousand and few have anything near, so a batch of lines in a row shares one search. The
// batch's box is cut into slabs in x and in y, each with a bit for every line that reaches it, and a site is tested
// only against the lines of both its slabs.

import { nearestAlong, squaredGap } from '../curve/chord.js';
import { LINE } from './drawing.js';
import { GRAIN, MAX_PULL } from './limits.js';
import { facesEnd, type Pull, type Routing } from './routing.js';
import { findInBox, findNear, type SiteTree } from './site-tree.js';

interface Search {
  readonly routing: Routing;
  readonly tree: SiteTree;
  readonly pull: Pull;
  /** The bits of each slab in x, then of each in y. */
  readonly masks: Int32Array;
  /** For each representative, the last batch that met it and the lines of that which need not meet it again. */
  readonly batches: Int32Array;
  readonly settled: Int32Array;
}

/** As many lines as a small integer has bits, and about as many slabs each way. */
const BATCH = 30;
const SLABS = 32;

/** A box with more sites than this is halved: its lines are long, and pass few of them. */
const CROWD = 256;

/** How far from a line a site can be, in tolerances, and be within one of the line once that has moved. */
const REACH = 1 + GRAIN + MAX_PULL;

/** Reports each waypoint that a site in the tree gives a line, and marks the lines that are crowded. */
export function pullLines(routing: Routing, tree: SiteTree, pull: Pull): void {
  const { kinds } = routing.drawing;
  const { count } = routing.sites;
  const masks = new Int32Array(2 * SLABS);
  const search = { routing, tree, pull, masks, batches: new Int32Array(count), settled: new Int32Array(count) };
  for (let first = 0; first < kinds.length; first++) {
    if (kinds[first] !== LINE) continue;
    let end = first + 1;
    while (end < first + BATCH && kinds[end] === LINE) end++;
    pullBatch(search, first, end);
    first = end - 1;
  }
}

function pullBatch(search: Search, start: number, end: number): void {
  const { routing, tree, masks } = search;
  const { targets, sites } = routing;
  // Lines that collapse take no waypoints, and under a coarse tolerance that is nearly all of them.
  let first = start;
  while (first < end && targets[first] === targets[first + 1]) first++;
  if (first === end) return;
  const { x, y } = routing.drawing;
  const reach = REACH * sites.tolerance;
  if (end - first === 1) {
    const count = findNear(tree, x[first], y[first], x[end], y[end], reach, Infinity);
    for (let i = 0; i < count; i++) meet(search, first, first, tree.found[i]);
    return;
  }
  let minX = x[first];
  let minY = y[first];
  let maxX = minX;
  let maxY = minY;
  for (let node = first + 1; node <= end; node++) {
    if (x[node] < minX) minX = x[node];
    if (x[node] > maxX) maxX = x[node];
    if (y[node] < minY) minY = y[node];
    if (y[node] > maxY) maxY = y[node];
  }
  const box = { minX: minX - reach, minY: minY - reach, maxX: maxX + reach, maxY: maxY + reach };
  const count = findInBox(tree, box, CROWD);
  if (count > CROWD) {
    pullBatch(search, first, (first + end) >> 1);
    pullBatch(search, (first + end) >> 1, end);
  } else if (count > 0) {
    const scaleX = (SLABS - 1) / Math.max(box.maxX - box.minX, reach);
    const scaleY = (SLABS - 1) / Math.max(box.maxY - box.minY, reach);
    masks.fill(0);
    markSlabs(masks, 0, x, first, end, box.minX, scaleX, reach);
    markSlabs(masks, SLABS, y, first, end, box.minY, scaleY, reach);
    for (let i = 0; i < count; i++) {
      const site = tree.found[i];
      const representative = sites.representative[site];
      const slabX = ((sites.x[site] - box.minX) * scaleX) | 0;
      const slabY = ((sites.y[site] - box.minY) * scaleY) | 0;
      for (let bits = masks[slabX] & masks[SLABS + slabY]; bits !== 0; bits &= bits - 1) {
        const segment = first + 31 - Math.clz32(bits & -bits);
        if (representative !== targets[segment] && representative !== targets[segment + 1])
          meet(search, first, segment, site);
      }
    }
  }
}

/** Each line's bit is flipped where its range starts and after it ends, and a running sum fills the range. */
function markSlabs(
  masks: Int32Array,
  at: number,
  values: Float64Array,
  first: number,
  end: number,
  origin: number,
  scale: number,
  reach: number,
): void {
  for (let segment = first; segment < end; segment++) {
    const a = ((values[segment] - reach - origin) * scale) | 0;
    const b = ((values[segment + 1] - reach - origin) * scale) | 0;
    const c = ((values[segment] + reach - origin) * scale) | 0;
    const d = ((values[segment + 1] + reach - origin) * scale) | 0;
    const after = Math.max(c, d) + 1;
    masks[at + Math.min(a, b)] ^= 1 << (segment - first);
    if (after < SLABS) masks[at + after] ^= 1 << (segment - first);
  }
  for (let slab = at + 1; slab < at + SLABS; slab++) masks[slab] ^= masks[slab - 1];
}

/** Tests one site against one line of the batch that starts at `first`. */
function meet({ routing, pull, batches, settled }: Search, first: number, segment: number, site: number): void {
  const { drawing, sites, targets } = routing;
  const { x, y, tolerance } = sites;
  const x0 = drawing.x[segment];
  const y0 = drawing.y[segment];
  const dx = drawing.x[segment + 1] - x0;
  const dy = drawing.y[segment + 1] - y0;
  const squared = squaredGap(x[site] - x0, y[site] - y0, dx, dy);
  if (squared > (REACH * tolerance) ** 2) return;
  const representative = sites.representative[site];
  const from = targets[segment];
  const to = targets[segment + 1];
  if (from === to || representative === from || representative === to) return;
  const movedX = x[to] - x[from];
  const movedY = y[to] - y[from];
  if (squaredGap(x[site] - x[from], y[site] - y[from], movedX, movedY) <= tolerance * tolerance)
    routing.crowded[segment] = 1;
  if (squared > (tolerance + sites.spread[site]) ** 2) return;
  const goalX = x[representative] - x[from];
  const goalY = y[representative] - y[from];
  if (squaredGap(goalX, goalY, movedX, movedY) > tolerance * tolerance && facesEnd(routing, segment, site)) return;
  if (batches[representative] !== first + 1) settled[representative] = 0;
  batches[representative] = first + 1;
  if (settled[representative] & (1 << (segment - first))) return;
  settled[representative] |= 1 << (segment - first);
  // A waypoint behind either end would make the line double back.
  const along = nearestAlong(goalX, goalY, movedX, movedY);
  if (along === 0 || along === 1) return;
  const t = nearestAlong(x[representative] - x0, y[representative] - y0, dx, dy);
  const gap = Math.sqrt(squaredGap(x[representative] - x0, y[representative] - y0, dx, dy));
  if (gap > MAX_PULL * tolerance) return;
  routing.crowded[segment] = 1;
  pull(segment, { representative, t, gap }, x0 + t * dx, y0 + t * dy);
}
