import type { Sites } from './sites.js';

/**
 * A k-d tree over a range of sites, in flat arrays and depth-first order. Unlike a grid, it finds what is near an edge
 * at a cost that does not grow with the edge's length over the tolerance.
 */
export interface SiteTree {
  /** The sites in the order of the leaves, and their coordinates. */
  readonly order: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each branch: its box as four numbers, the first branch that is not under it, and its first place in `order`. */
  readonly boxes: number[];
  readonly skips: number[];
  readonly starts: number[];
  /** What the last search found. */
  readonly found: Int32Array;
}

const LEAF_SIZE = 12;

/** The tree of the sites from `first` on. */
export function siteTree(sites: Sites, first: number): SiteTree {
  const count = sites.count - first;
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = first + i;
  const x = sites.x.slice(first, sites.count);
  const y = sites.y.slice(first, sites.count);
  const tree: SiteTree = { order, x, y, boxes: [], skips: [], starts: [], found: new Int32Array(count) };
  if (count > 0) addBranch(tree, 0, count);
  tree.starts.push(count);
  return tree;
}

/** Puts the sites within `radius` of a line segment in `found`, and counts them. It may stop once it has over `enough`. */
export function findNear(
  { order, x, y, boxes, skips, starts, found }: SiteTree,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  radius: number,
  enough: number,
): number {
  const minX = Math.min(x0, x1) - radius;
  const minY = Math.min(y0, y1) - radius;
  const maxX = Math.max(x0, x1) + radius;
  const maxY = Math.max(y0, y1) + radius;
  const dx = x1 - x0;
  const dy = y1 - y0;
  let count = 0;
  for (let branch = 0; branch < skips.length && count <= enough; ) {
    const left = boxes[4 * branch];
    const top = boxes[4 * branch + 1];
    const right = boxes[4 * branch + 2];
    const bottom = boxes[4 * branch + 3];
    let misses = left > maxX || right < minX || top > maxY || bottom < minY;
    // A box that is small beside a slanting segment can be in the segment's box and far from its line.
    if (!misses && right - left < maxX - minX) {
      const offset = (left - x0 + (right - x0)) * dy - (top - y0 + (bottom - y0)) * dx;
      const width = (right - left + 2 * radius) * Math.abs(dy) + (bottom - top + 2 * radius) * Math.abs(dx);
      misses = Math.abs(offset) > width;
    }
    if (misses) {
      branch = skips[branch];
      continue;
    }
    // Only a leaf starts before the branch that follows it.
    for (let i = starts[branch], end = starts[++branch]; i < end; i++) {
      if (x[i] < minX || x[i] > maxX || y[i] < minY || y[i] > maxY) continue;
      if (squaredGap(x[i] - x0, y[i] - y0, dx, dy) <= radius * radius) found[count++] = order[i];
    }
  }
  return count;
}

/** The parameter of the point nearest to (x, y) on the segment from the origin to (dx, dy). */
export function nearestAlong(x: number, y: number, dx: number, dy: number): number {
  const dot = x * dx + y * dy;
  const squared = dx * dx + dy * dy;
  return dot <= 0 ? 0 : dot >= squared ? 1 : dot / squared;
}

/** The squared distance from (x, y) to the segment from the origin to (dx, dy). */
export function squaredGap(x: number, y: number, dx: number, dy: number): number {
  const t = nearestAlong(x, y, dx, dy);
  return (x - t * dx) ** 2 + (y - t * dy) ** 2;
}

/** Halves the longer side of the box. Sites are a grain apart, so the depth is bounded by the bits of a coordinate. */
function addBranch(tree: SiteTree, from: number, to: number): void {
  const { x, y, boxes, skips, starts } = tree;
  let minX = x[from];
  let minY = y[from];
  let maxX = minX;
  let maxY = minY;
  for (let i = from + 1; i < to; i++) {
    if (x[i] < minX) minX = x[i];
    if (x[i] > maxX) maxX = x[i];
    if (y[i] < minY) minY = y[i];
    if (y[i] > maxY) maxY = y[i];
  }
  const branch = skips.length;
  boxes.push(minX, minY, maxX, maxY);
  starts.push(from);
  skips.push(0);
  if (to - from > LEAF_SIZE) {
    const isWide = maxX - minX > maxY - minY;
    const middle = partition(tree, isWide ? x : y, from, to, (isWide ? minX + maxX : minY + maxY) / 2);
    if (middle > from && middle < to) {
      addBranch(tree, from, middle);
      addBranch(tree, middle, to);
    }
  }
  skips[branch] = skips.length;
}

/** Moves the sites whose key is below the pivot to the front, and returns where the rest start. */
function partition({ order, x, y }: SiteTree, keys: Float64Array, from: number, to: number, pivot: number): number {
  for (let low = from, high = to - 1; ; low++, high--) {
    while (low <= high && keys[low] < pivot) low++;
    while (low <= high && keys[high] >= pivot) high--;
    if (low > high) return low;
    const site = order[low];
    const siteX = x[low];
    const siteY = y[low];
    order[low] = order[high];
    x[low] = x[high];
    y[low] = y[high];
    order[high] = site;
    x[high] = siteX;
    y[high] = siteY;
  }
}
