// Winding numbers by a ray towards +x. A vertex at the ray's height counts as below it, so a ray through a vertex,
// along an edge or tangent to a curve needs no case of its own.

import { bracketedRoot } from '../bernstein/sign-changes.js';
import { Cursor } from '../curve/cursor.js';
import type { Loose } from '../curve/loose.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import { isLine, type Point } from '../curve/types.js';
import { checkPoint } from '../curve/validate.js';
import { isFilled } from '../path/contour.js';
import { givenFillRule } from '../path/input.js';
import type { TreeNode } from '../path/tree.js';
import type { FillOptions, PathInput } from '../path/types.js';
import { closestOn } from './feet.js';
import { type PointIndex, toPointIndex } from './point-index.js';
import type { MonotonePiece, Run } from './run.js';

/** Stands for a count when the point is within the margin of the outline. */
const ON_OUTLINE = Infinity;

const cursor = /* @__PURE__ */ new Cursor();

/** Whether the point is in the path's fill or within the tolerance of its outline. Open contours are closed by a line. */
export function contains<Word extends string>(
  path: Loose<PathInput>,
  point: Loose<Point>,
  options?: Loose<Options & FillOptions, Word>,
): boolean {
  const index = toPointIndex(path, 'path', givenFillRule(options));
  checkPoint(point, 'point');
  return fillCovers(index, point, givenTolerance(options));
}

/**
 * How often the path winds around the point: +1 for each turn from +x towards +y.
 * On the outline, it is the number of one of the regions that meet there.
 */
export function windingNumber<Word extends string>(
  path: Loose<PathInput>,
  point: Loose<Point>,
  options?: Loose<Options & FillOptions, Word>,
): number {
  const index = toPointIndex(path, 'path');
  checkPoint(point, 'point');
  givenTolerance(options);
  givenFillRule(options);
  return treeCrossings(index.root(), point[0], point[1], 0);
}

/** `contains`, for arguments that are known to be valid. */
export function fillCovers(index: PointIndex, point: Point, tolerance: number | undefined): boolean {
  const winding = treeCrossings(index.root(), point[0], point[1], toleranceFor(tolerance, index));
  return winding === ON_OUTLINE || isFilled(winding, index.path.fillRule);
}

/** Whether the point is in the fill, or undefined if it is within `margin` of an outline. */
export function sideOf(index: PointIndex, point: Point, margin: number): boolean | undefined {
  const winding = treeCrossings(index.root(), point[0], point[1], margin);
  return winding === ON_OUTLINE ? undefined : isFilled(winding, index.path.fillRule);
}

/** A closed contour does not wind around a point outside its box. A margin of 0 never gives `ON_OUTLINE`. */
function treeCrossings(node: TreeNode<Run>, x: number, y: number, margin: number): number {
  if (x < node.minX - margin || x > node.maxX + margin || y < node.minY - margin || y > node.maxY + margin) return 0;
  if (node.leaf) return runCrossings(node.children, x, y, margin);
  let sum = 0;
  for (const child of node.children) sum += treeCrossings(child, x, y, margin);
  return sum;
}

/** The crossings of a run that lies wholly ahead of the point sum to what its two ends tell. */
function runCrossings(runs: readonly Run[], x: number, y: number, margin: number): number {
  let sum = 0;
  for (let i = 0; i < runs.length && sum !== ON_OUTLINE; i++) {
    const run = runs[i];
    if (y < run.minY - margin || y > run.maxY + margin || x > run.maxX + margin) continue;
    if (x < run.minX - margin) sum += passage(run.startY, run.endY, y);
    else if (!run.isSingle) sum += runCrossings(run.parts, x, y, margin);
    else for (const piece of run.pieces) sum += pieceCrossing(piece, x, y, margin);
  }
  return sum;
}

function pieceCrossing(piece: MonotonePiece, x: number, y: number, margin: number): number {
  const x0 = piece.start[0] - x;
  const y0 = piece.start[1] - y;
  const x1 = piece.end[0] - x;
  const y1 = piece.end[1] - y;
  if ((y0 > margin && y1 > margin) || (y0 < -margin && y1 < -margin) || (x0 < -margin && x1 < -margin)) return 0;
  if (x0 > margin && x1 > margin) return passage(y0, y1, 0);

  const { curve } = piece;
  // The piece meets the diagonal through the point that runs against it at a good angle, whatever its own slope.
  // Being monotone, it stays out of the square around the point that has a corner there.
  const slope = x1 > x0 === y1 > y0 ? 1 : -1;
  const before = x0 + slope * y0;
  const after = x1 + slope * y1;
  let ahead: number;
  if (before * after >= 0) ahead = Math.abs(before) < Math.abs(after) ? x0 : x1;
  else if (isLine(curve)) ahead = (slope * (x0 * y1 - x1 * y0)) / (after - before);
  else ahead = diagonalCrossing(piece, x, y, slope, before, after);

  const isClose = margin > 0 && Math.abs(ahead) <= margin;
  if (isClose && closestOn(curve, [x, y], piece.t0, piece.t1).distance <= margin) return ON_OUTLINE;
  return ahead > 0 ? passage(y0, y1, 0) : 0;
}

/** How far ahead of the point, in x, the piece meets the diagonal. */
function diagonalCrossing(
  piece: MonotonePiece,
  x: number,
  y: number,
  slope: number,
  before: number,
  after: number,
): number {
  cursor.load(piece.curve, x, y);
  const side = (t: number) => {
    cursor.moveTo(t);
    return cursor.x + slope * cursor.y;
  };
  cursor.moveTo(bracketedRoot(side, piece.t0, piece.t1, before, after));
  return cursor.x;
}

/** +1 or -1 if a curve between two heights passes `y`, by its direction. */
function passage(from: number, to: number, y: number): number {
  return (to > y ? 1 : 0) - (from > y ? 1 : 0);
}
