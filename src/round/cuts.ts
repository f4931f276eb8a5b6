// The ways to refine one fragment. Each gives it `parts`, and each can happen only finitely often: a line's parts are
// shorter lines between points of a grid, and a curve loses a quarter of its range every few cuts until it is flat.

import { bulgeOf } from '../curve/chord.js';
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import { type Nearest, nearestPoint } from '../hit/index.js';
import { chainPath } from '../path/contour.js';
import { FLAT, type Fragment, fragmentsFor, isStraight, linesFor } from './fragment.js';
import { type Grid, intoPixel, pixelCentre } from './grid.js';

/**
 * In pixels: how far from a curve a node may be that it is led through. Two curves further apart round without meeting.
 */
export const REACH = 1.5;

/** A cut that leaves a part more than this share of the range is a trim. After `MAX_TRIMS` in a row, it is halved. */
const MOST = 0.75;
const MAX_TRIMS = 4;

/** In pixels: a flat curve with a chord this short has no shape that the grid could keep. */
const SHORT = 3;

/** Leads the fragment through a node, if its source passes close enough. Tells whether it did. */
export function route(fragment: Fragment, node: Point, grid: Grid): boolean {
  const t = passage(fragment, node, grid);
  if (t !== undefined) cut(fragment, t, node, grid);
  return t !== undefined;
}

/** Where the source passes a node that the fragment may be led through. A line has to enter the node's pixel. */
export function passage(fragment: Fragment, node: Point, grid: Grid): number | undefined {
  if (samePoint(node, fragment.from) || samePoint(node, fragment.to)) return undefined;
  if (isStraight(fragment)) return shortens(fragment, node) ? passageOfLine(fragment.source, node, grid) : undefined;
  if (fragment.trims >= MAX_TRIMS) return undefined;
  const { t, distance } = nearestOn(fragment.source, node);
  return distance <= REACH * grid.pixel && t > 0 && t < 1 ? t : undefined;
}

/** Whether both parts of a line would be shorter than it. */
export function shortens({ from, to }: Fragment, node: Point): boolean {
  const [x, y] = node;
  return (
    (x - from[0]) * (to[0] - x) + (y - from[1]) * (to[1] - y) >= 0 && !samePoint(node, from) && !samePoint(node, to)
  );
}

export function cut(fragment: Fragment, t: number, node: Point, grid: Grid): void {
  const { source, from, to, counts } = fragment;
  const heritage = (share: number) => ({ counts, trims: share > MOST ? fragment.trims + 1 : 0 });
  if (isStraight(fragment)) {
    const bend = intoPixel(positionAt(source, t), node, grid);
    fragment.parts = [
      ...linesFor([startOf(source), bend], from, node, fragment, grid),
      ...linesFor([bend, endOf(source)], node, to, fragment, grid),
    ];
  } else {
    fragment.parts = [
      ...fragmentsFor(partOf(source, 0, t), from, node, heritage(t), grid),
      ...fragmentsFor(partOf(source, t, 1), node, to, heritage(1 - t), grid),
    ];
  }
}

/** The step that every curve allows: to a line if it is flat, and otherwise to its halves. */
export function flattenOrHalve(fragment: Fragment, grid: Grid): void {
  if (isFlat(fragment, grid)) fragment.parts = linesFor(fragment.source, fragment.from, fragment.to, fragment, grid);
  else cut(fragment, 0.5, pixelCentre(positionAt(fragment.source, 0.5), grid), grid);
}

/** Whether the fragment is a curve that is too small to look like one. */
export function isSpeck(fragment: Fragment, grid: Grid): boolean {
  return !isStraight(fragment) && distance(fragment.from, fragment.to) <= SHORT * grid.pixel && isFlat(fragment, grid);
}

export function nearestOn(curve: Curve, point: Point): Nearest {
  return nearestPoint(chainPath([curve], false), point) as Nearest;
}

function isFlat({ source }: Fragment, { pixel }: Grid): boolean {
  return bulgeOf(source) <= FLAT * pixel;
}

/** The middle of the line's way through the pixel, which is grown by the tolerance, as contacts are. */
function passageOfLine(line: Curve, centre: Point, { pixel, tolerance }: Grid): number | undefined {
  const half = pixel / 2 + tolerance;
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const offset = centre[axis] - startOf(line)[axis];
    const step = endOf(line)[axis] - startOf(line)[axis];
    if (step === 0) {
      if (Math.abs(offset) > half) return undefined;
      continue;
    }
    enter = Math.max(enter, offset / step - half / Math.abs(step));
    leave = Math.min(leave, offset / step + half / Math.abs(step));
  }
  return enter <= leave ? (enter + leave) / 2 : undefined;
}
