// What to do about two fragments that meet where they should not, the gentlest step first.
import { positionAt } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { intersectCurves } from '../intersect/index.js';
import { cut, flattenOrHalve, isSpeck, nearestOn, passage, REACH, route, shortens } from './cuts.js';
import { type Fragment, isStraight } from './fragment.js';
import { type Grid, pixelCentre } from './grid.js';

/** Two cubics can meet nine times, so fewer samples could all fall on meetings. */
const SAMPLES = 10;

/** Gives `parts` to one of two fragments that meet at `contact`, or to both. */
export function mend(a: Fragment, b: Fragment, contact: Point, grid: Grid): void {
  if (route(a, b.from, grid) || route(a, b.to, grid) || route(b, a.from, grid) || route(b, a.to, grid)) return;
  if (isStraight(a) && isStraight(b)) {
    mendLines(a, b, contact, grid);
    return;
  }
  const specks = [a, b].filter((fragment) => isSpeck(fragment, grid));
  if (specks.length === 0 && cutTogether(a, b, contact, grid)) return;
  for (const fragment of specks.length > 0 ? specks : [a, b]) if (!isStraight(fragment)) flattenOrHalve(fragment, grid);
}

/** If the fragments join the same nodes and their sources run together, `kept` takes over the other's counts. */
export function fuse(kept: Fragment, other: Fragment, grid: Grid): boolean {
  const sign = alignment(kept, other);
  if (sign === 0) return false;
  const areLines = isStraight(kept) && isStraight(other);
  if (!areLines && !(follows(kept, other, grid) && follows(other, kept, grid))) return false;
  const counts = new Map(kept.counts);
  for (const [fill, count] of other.counts) {
    const sum = (counts.get(fill) ?? 0) + sign * count;
    if (sum === 0) counts.delete(fill);
    else counts.set(fill, sum);
  }
  kept.counts = counts;
  other.parts = [];
  if (counts.size === 0) kept.parts = [];
  return true;
}

/** 1 if the fragments join the same two nodes in the same direction, -1 if in opposite ones, and otherwise 0. */
export function alignment(a: Fragment, b: Fragment): number {
  const along = samePoint(a.from, b.from) && samePoint(a.to, b.to);
  const against = samePoint(a.from, b.to) && samePoint(a.to, b.from);
  return Number(along) - Number(against);
}

/** Sources up to twice `REACH` apart can be led through the same nodes, which may bring what is written together. */
function follows(fragment: Fragment, other: Fragment, { pixel }: Grid): boolean {
  for (let i = 0; i < SAMPLES; i++) {
    const gap = (of: 'source' | 'curve') =>
      nearestOn(other[of], positionAt(fragment[of], (i + 0.5) / SAMPLES)).distance;
    const apart = gap('source') / pixel;
    if (apart > 2 * REACH || (apart > REACH && gap('curve') > pixel)) return false;
  }
  return true;
}

/**
 * Snap rounding, one pair at a time. While two lines slide from their sources to their nodes, they can only come to
 * meet if an end of one passes over the other, whose source then enters that end's pixel. Neither does, so the sources
 * cross, and both are led through the pixel of that crossing.
 */
function mendLines(a: Fragment, b: Fragment, contact: Point, grid: Grid): void {
  for (const { point } of intersectCurves(a.source, b.source)) {
    const node = pixelCentre(point, grid);
    if ([a, b].filter((line) => route(line, node, grid)).length > 0) return;
  }
  // Rounding error can hide that crossing. The pixel of the contact is in the box of both lines, and ends at most one.
  const node = pixelCentre(contact, grid);
  for (const line of [a, b]) if (shortens(line, node)) cut(line, nearestOn(line.source, node).t, node, grid);
}

/** Leads both through one node near the contact: on the source of a line, or else midway between the sources. */
function cutTogether(a: Fragment, b: Fragment, contact: Point, grid: Grid): boolean {
  const [p, q] = [a, b].map(({ source }) => nearestOn(source, contact).point);
  if (distance(p, q) > REACH * grid.pixel) return false;
  const node = pixelCentre(isStraight(a) ? p : isStraight(b) ? q : [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2], grid);
  const [s, t] = [a, b].map((fragment) => passage(fragment, node, grid));
  if (s === undefined || t === undefined) return false;
  cut(a, s, node, grid);
  cut(b, t, node, grid);
  return true;
}
