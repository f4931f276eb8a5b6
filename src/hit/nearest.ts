import { boxDistance } from '../curve/box.js';
import type { Loose } from '../curve/loose.js';
import { positionAt } from '../curve/operations.js';
import { givenTolerance, type Options } from '../curve/tolerance.js';
import type { Box, Point } from '../curve/types.js';
import { checkPoint } from '../curve/validate.js';
import { checkNumber } from '../errors.js';
import type { TreeNode } from '../path/tree.js';
import type { PathInput } from '../path/types.js';
import { closestOn } from './feet.js';
import { type PointIndex, toPointIndex } from './point-index.js';
import type { Run } from './run.js';

/** A place on a path, and its distance from the point that was asked about. */
export interface Nearest {
  readonly point: Point;
  readonly distance: number;
  readonly contour: number;
  /** The line that a closed contour implies back to its start comes after its last segment. */
  readonly segment: number;
  readonly t: number;
}

export interface NearestOptions extends Options {
  /** Places farther away than this are not found. By default there is no limit. */
  readonly maxDistance?: number;
}

/** The nearest place on the path as a pen draws it, or undefined if it has no segments. Ties go to the earliest. */
export function nearestPoint(
  path: Loose<PathInput>,
  point: Loose<Point>,
  options?: NearestOptions,
): Nearest | undefined {
  const index = toPointIndex(path, 'path');
  checkPoint(point, 'point');
  return nearestWithin(index, point, givenMaxDistance(options));
}

export function givenMaxDistance(options: NearestOptions | undefined): number {
  givenTolerance(options);
  const { maxDistance = Infinity } = options ?? {};
  if (maxDistance !== Infinity) checkNumber(maxDistance, 'options.maxDistance', 0);
  return maxDistance;
}

/** The nearest place, if it is no farther than `limit`. */
export function nearestWithin(index: PointIndex, point: Point, limit: number): Nearest | undefined {
  let best: Nearest | undefined;
  const bound = () => best?.distance ?? limit;
  const visit = (run: Run): void => {
    if (!run.isDrawnIn(index.path)) return;
    if (!run.isSingle) {
      visitInTurn(run.parts, point, bound, visit);
      return;
    }
    const { contour, from: segment } = run;
    const curve = run.segments[segment];
    // Piece by piece, since a root next to a cusp is well conditioned only when the cusp is an end.
    for (const piece of run.pieces) {
      const { t, distance } = closestOn(curve, point, piece.t0, piece.t1);
      const order = best ? distance - best.distance || contour - best.contour || segment - best.segment : -1;
      if (order < 0 && distance <= limit) best = { point: positionAt(curve, t), distance, contour, segment, t };
    }
  };
  visitNearest(index.root(), point, bound, visit);
  return best;
}

/** Visits the items whose boxes are within `bound` of the point, near branches first, so that the bound falls early. */
export function visitNearest<T extends Box>(
  node: TreeNode<T>,
  point: Point,
  bound: () => number,
  visit: (item: T) => void,
): void {
  if (node.leaf) visitInTurn(node.children, point, bound, visit);
  else visitInTurn(node.children, point, bound, (child) => visitNearest(child, point, bound, visit));
}

function visitInTurn<T extends Box>(items: T[], [x, y]: Point, bound: () => number, visit: (item: T) => void): void {
  const ranked = items.map((item) => ({ item, distance: boxDistance(item, x, y) }));
  for (const { item, distance } of ranked.sort((a, b) => a.distance - b.distance)) {
    if (distance > bound()) return;
    visit(item);
  }
}
