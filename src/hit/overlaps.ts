import { boxesMeet } from '../curve/box.js';
import type { Loose } from '../curve/loose.js';
import { startOf } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import { pathsMeet } from '../intersect/paths.js';
import { allClosed } from '../path/contour.js';
import { givenFillRule } from '../path/input.js';
import type { FillOptions, PathInput } from '../path/types.js';
import { fillCovers } from './fill.js';
import { type PointIndex, toPointIndex } from './point-index.js';

/** Whether the two fills share a point. Outlines count, so shapes that only touch overlap. */
export function overlaps<Word extends string>(
  a: Loose<PathInput>,
  b: Loose<PathInput>,
  options?: Loose<Options & FillOptions, Word>,
): boolean {
  const fillRule = givenFillRule(options);
  const first = toPointIndex(a, 'a', fillRule);
  const second = toPointIndex(b, 'b', fillRule);
  const tolerance = toleranceFor(givenTolerance(options), first, second);
  if (!boxesMeet(first, second, tolerance)) return false;
  // If the outlines do not meet, each contour is wholly in or out of the other fill, and one point of it tells which.
  return (
    coversAContour(first, second, tolerance) ||
    coversAContour(second, first, tolerance) ||
    pathsMeet(allClosed(first.path), allClosed(second.path), tolerance)
  );
}

function coversAContour(index: PointIndex, other: PointIndex, tolerance: number): boolean {
  return other.rings.some((ring) => fillCovers(index, startOf(ring.segments[0]), tolerance));
}
