import { endOf, positionAt, startOf } from '../../curve/operations.js';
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
export const NODES = 8;

/** This many points of a contour cost a small share of a boolean. */
const INNER_POINTS = 32;

/** Tries the start of every contour, and a few more nodes along each. */
export function someNode({ contours }: Path, test: (node: Point) => boolean): boolean {
  for (const { segments, closed } of contours) {
    const step = Math.ceil(segments.length / NODES);
    for (let i = 0; i < segments.length; i += step) if (test(startOf(segments[i]))) return true;
    if (!closed && segments.length > 0 && test(endOf(segments[segments.length - 1]))) return true;
  }
  return false;
}

/** Tries points between the nodes, for when those have told nothing and the next step is a boolean. */
export function someInnerPoint({ contours }: Path, test: (point: Point) => boolean): boolean {
  for (const { segments } of contours) {
    const step = Math.ceil(segments.length / INNER_POINTS);
    const each = Math.ceil(INNER_POINTS / segments.length);
    for (let i = step >> 1; i < segments.length; i += step) {
      for (let k = 0; k < each; k++) if (test(positionAt(segments[i], (k + 0.5) / each))) return true;
    }
  }
  return false;
}
