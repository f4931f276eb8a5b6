// Intersections among the shapes of a scene. Each pair has the tolerance that `intersectPaths` would give it.

import { positionAt } from '../curve/operations.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box, Curve } from '../curve/types.js';
import { cleanCrossings } from '../intersect/cubics.js';
import { type Outline, outlineHits, outlineOf } from '../intersect/paths.js';
import type { PathHit } from '../intersect/types.js';
import { selfJoin, type TreeNode, visitNear } from '../path/tree.js';
import type { Path } from '../path/types.js';

/** A contact between two shapes of a scene, with `id1` < `id2`. */
export type SceneHit = PathHit & { id1: number; id2: number };

/** A contact between a probe, which is the first path, and the shape `id`. */
export type ProbeHit = PathHit & { id: number };

export interface Placed extends Box {
  readonly id: number;
  readonly path: Path;
  /** The path's only curve, if it is a lone open one. Large scenes are mostly those, and a pair of them needs no outlines. */
  readonly curve: Curve | undefined;
}

/** The control hull of a curve of everyday degree is within this many times its tight box. */
const HULL_OVER_BOX = 64;

export function allPairs(root: TreeNode<Placed>, given: number | undefined): SceneHit[] {
  const hits: SceneHit[] = [];
  selfJoin(root, HULL_OVER_BOX * toleranceFor(undefined, root) + (given ?? 0), (p, q) => {
    const first = p.id < q.id ? p : q;
    const second = p.id < q.id ? q : p;
    const id1 = first.id;
    const id2 = second.id;
    const crossings = first.curve && second.curve && cleanCrossings(first.curve, second.curve, given);
    if (!crossings) {
      for (const hit of outlineHits(outlineOf(first.path), outlineOf(second.path), given)) {
        hits.push(Object.assign(hit, { id1, id2 }));
      }
      return;
    }
    for (let i = 0; i < crossings.length; i++) {
      const { t1, t2 } = crossings[i];
      const point = positionAt(first.curve, t1);
      hits.push({ kind: 'cross', point, t1, t2, contour1: 0, segment1: 0, contour2: 0, segment2: 0, id1, id2 });
    }
  });
  return hits.sort((p, q) => p.id1 - q.id1 || p.id2 - q.id2);
}

export function probeHits(root: TreeNode<Placed>, probe: Outline, given: number | undefined): ProbeHit[] {
  const hits: ProbeHit[] = [];
  visitNear(root, probe, HULL_OVER_BOX * toleranceFor(undefined, root, probe) + (given ?? 0), ({ id, path }) => {
    for (const hit of outlineHits(probe, outlineOf(path), given)) hits.push(Object.assign(hit, { id }));
  });
  return hits.sort((p, q) => p.id - q.id);
}
