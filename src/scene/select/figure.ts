import { endOf, startOf } from '../../curve/operations.js';
import type { Point } from '../../curve/types.js';
import { PointIndex } from '../../hit/point-index.js';
import type { Path } from '../../path/types.js';

/** A set of points: a path as it is drawn, and with `filled`, for which it must be closed, its fill as well. */
export class Figure extends PointIndex {
  constructor(
    path: Path,
    readonly filled: boolean,
  ) {
    super(path);
  }
}

/** About this many nodes of a contour cost as much to try as a search for its contacts does. */
const NODES = 8;

/** Tries the start of every contour, and a few more nodes along each. */
export function someNode({ contours }: Path, test: (node: Point) => boolean): boolean {
  for (const { segments, closed } of contours) {
    const step = Math.ceil(segments.length / NODES);
    for (let i = 0; i < segments.length; i += step) if (test(startOf(segments[i]))) return true;
    if (!closed && segments.length > 0 && test(endOf(segments[segments.length - 1]))) return true;
  }
  return false;
}
