import { addPoint, emptyBox } from '../curve/box.js';
import { squaredGap } from '../curve/chord.js';
import type { Box } from '../curve/types.js';
import { type FatArc, isPointClearOf } from './fat-arc.js';
import type { Sites } from './sites.js';

/**
 * A k-d tree over a range of sites, in flat arrays and depth-first order. Unlike a grid, it finds what is near a
 * segment at a cost that does not grow with the segment's length over the tolerance. On a map of 95,000 lines, loading
 * rbush and searching it once for each line took three times as long as the whole weld does with this.
 */
export interface SiteTree {
  /** The sites in the order of the leaves, and their coordinates. */
  readonly order: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /**
   * For each branch: its box as four numbers, the first branch that is not under it, and its first place in `order`.
   */
  readonly boxes: number[];
  readonly skips: number[];
  readonly starts: number[];
  /** What the last search found. */
  readonly found: Int32Array;
}

const LEAF_SIZE = 32;

/** The tree of the sites from `first` on. */
export function siteTree(sites: Pick<Sites, 'x' | 'y' | 'count'>, first: number): SiteTree {
  const count = sites.count - first;
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = first + i;
  const x = sites.x.slice(first, sites.count);
  const y = sites.y.slice(first, sites.count);
  const tree: SiteTree = { order, x, y, boxes: [], skips: [], starts: [], found: new Int32Array(count) };
  if (count > 0) addBranch(tree, 0, count, boxOfSites(tree, 0, count));
  tree.starts.push(count);
  return tree;
}

/**
 * Puts the sites within `radius` of a line segment in `found`, and counts them. It may give up once it has over
 * `enough`.
 */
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

/** The same for the sites in a box. */
export function findInBox({ order, x, y, boxes, skips, starts, found }: SiteTree, box: Box, enough: number): number {
  const { minX, minY, maxX, maxY } = box;
  let count = 0;
  for (let branch = 0; branch < skips.length && count <= enough; ) {
    const at = 4 * branch;
    if (boxes[at] > maxX || boxes[at + 1] > maxY || boxes[at + 2] < minX || boxes[at + 3] < minY) {
      branch = skips[branch];
      continue;
    }
    for (let i = starts[branch], end = starts[++branch]; i < end; i++) {
      // No branch for the four tests, as each is hard to predict.
      found[count] = order[i];
      count += +(x[i] >= minX) & +(x[i] <= maxX) & +(y[i] >= minY) & +(y[i] <= maxY);
    }
  }
  return count;
}

/** The same for the sites in a box that may be within `radius` of a fat arc. */
export function findNearFatArc(tree: SiteTree, box: Box, fat: FatArc, radius: number, enough: number): number {
  const { order, x, y, boxes, skips, starts, found } = tree;
  const { minX, minY, maxX, maxY } = box;
  let count = 0;
  for (let branch = 0; branch < skips.length && count <= enough; ) {
    const left = Math.max(boxes[4 * branch], minX);
    const top = Math.max(boxes[4 * branch + 1], minY);
    const width = Math.min(boxes[4 * branch + 2], maxX) - left;
    const height = Math.min(boxes[4 * branch + 3], maxY) - top;
    const reach = radius + Math.sqrt(width * width + height * height) / 2;
    if (width < 0 || height < 0 || isPointClearOf(fat, left + width / 2, top + height / 2, reach)) {
      branch = skips[branch];
      continue;
    }
    for (let i = starts[branch], end = starts[++branch]; i < end && count <= enough; i++) {
      if (x[i] < minX || x[i] > maxX || y[i] < minY || y[i] > maxY) continue;
      if (!isPointClearOf(fat, x[i], y[i], radius)) found[count++] = order[i];
    }
  }
  return count;
}

/**
 * Halves the longer side of a box that holds the sites. Sites are a grain apart, so the
 * depth is bounded by the bits of a coordinate.
 */
function addBranch(tree: SiteTree, from: number, to: number, loose: Box): void {
  const { boxes, skips, starts } = tree;
  const branch = skips.length;
  let box = loose;
  let middle = to - from > LEAF_SIZE ? halve(tree, from, to, box) : from;
  if (middle === from || middle === to) {
    box = boxOfSites(tree, from, to);
    if (to - from > LEAF_SIZE) middle = halve(tree, from, to, box);
  }
  const { minX, minY, maxX, maxY } = box;
  boxes.push(minX, minY, maxX, maxY);
  starts.push(from);
  skips.push(0);
  if (middle > from && middle < to) {
    const wide = isWide(box);
    const centreX = (minX + maxX) / 2;
    const centreY = (minY + maxY) / 2;
    addBranch(tree, from, middle, { minX, minY, maxX: wide ? centreX : maxX, maxY: wide ? maxY : centreY });
    addBranch(tree, middle, to, { minX: wide ? centreX : minX, minY: wide ? minY : centreY, maxX, maxY });
  }
  skips[branch] = skips.length;
}

function boxOfSites({ x, y }: SiteTree, from: number, to: number): Box {
  const box = emptyBox();
  for (let i = from; i < to; i++) addPoint(box, x[i], y[i]);
  return box;
}

function isWide(box: Box): boolean {
  return box.maxX - box.minX > box.maxY - box.minY;
}

/** Moves the sites in the lower half of the box to the front, and returns where the rest start. */
function halve({ order, x, y }: SiteTree, from: number, to: number, box: Box): number {
  const keys = isWide(box) ? x : y;
  const pivot = (isWide(box) ? box.minX + box.maxX : box.minY + box.maxY) / 2;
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
