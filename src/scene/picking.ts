// Point queries on the shapes of a scene.
import { toleranceFor } from '../curve/tolerance.js';
import type { Point } from '../curve/types.js';
import { fillCovers } from '../hit/fill.js';
import { type Nearest, nearestWithin, visitNearest } from '../hit/nearest.js';
import { pointIndexOf } from '../hit/point-index.js';
import { strokeCovers } from '../hit/stroke.js';
import { type TreeNode, visitNear } from '../path/tree.js';
import type { Entry } from './entry.js';

/** The nearest place in a scene, on the shape `id`. */
export type SceneNearest = Nearest & { readonly id: number };

export function shapesAt(root: TreeNode<Entry>, point: Point, given: number | undefined): number[] {
  const [x, y] = point;
  const ids: number[] = [];
  visitNear(root, { minX: x, minY: y, maxX: x, maxY: y }, toleranceFor(given, root), (entry) => {
    if (isHit(entry, point, given)) ids.push(entry.id);
  });
  return ids.sort((a, b) => b - a);
}

export function nearestShape(root: TreeNode<Entry>, point: Point, limit: number): SceneNearest | undefined {
  let best: SceneNearest | undefined;
  const bound = () => best?.distance ?? limit;
  visitNearest(root, point, bound, ({ id, path }) => {
    const found = nearestWithin(pointIndexOf(path), point, bound());
    if (found && (!best || found.distance < best.distance || id > best.id)) best = { id, ...found };
  });
  return best;
}

function isHit({ path, paint: { fill, pen, clips } }: Entry, point: Point, given: number | undefined): boolean {
  const index = pointIndexOf(path);
  const isPainted =
    (fill && fillCovers(index, point, given)) || (pen !== undefined && strokeCovers(index, point, pen, given));
  return isPainted && clips.every((paths) => paths.some((clip) => fillCovers(clip, point, given)));
}
