// Intersections among the shapes of a scene. Each pair has the tolerance that `intersectPaths` would give it.

import { positionAt } from '../curve/operations.js';
import { toleranceFor } from '../curve/tolerance.js';
import { cleanCrossings } from '../intersect/cubics.js';
import { type SpanTree, spanTreeOf, treeHits } from '../intersect/paths.js';
import { gathered, type Tally } from '../intersect/tally.js';
import type { PathHit } from '../intersect/types.js';
import { type TreeNode, visitNear } from '../path/tree.js';
import { CubicTable } from './cubic-table.js';
import type { Placed } from './entry.js';
import { FlatTree } from './flat-tree.js';
import { HitList, type SceneHit } from './hit-list.js';
import { Screen } from './screen.js';

/** A contact between a probe, which is the first path, and the shape `id`. */
export type ProbeHit = PathHit & { id: number };

/** The control hull of a curve of everyday degree is within this many times its tight box. */
const HULL_OVER_BOX = 64;

/** `shapes` are the tree's items by id. */
export function allPairs(
  root: TreeNode<Placed>,
  shapes: readonly (Placed | undefined)[],
  given: number | undefined,
  limit: number,
): SceneHit[] {
  return gathered(limit, (hits, tally) => {
    const list = searchPairs(root, shapes, given, tally);
    if (tally.keeps(0)) list.appendTo(hits, shapes.length);
  });
}

function searchPairs(
  root: TreeNode<Placed>,
  shapes: readonly (Placed | undefined)[],
  given: number | undefined,
  tally: Tally,
): HitList {
  const margin = HULL_OVER_BOX * toleranceFor(undefined, root) + (given ?? 0);
  const tree = new FlatTree(root, margin);
  // Twice the margin, as the intersector measures some gaps at a slant.
  const screen = new Screen(root, 2 * margin);
  const cubics = new CubicTable(tree.items, shapes);
  const list = new HitList();
  const addAny = (first: Placed, second: Placed) => {
    const crossings = first.curve && second.curve && cleanCrossings(first.curve, second.curve, given);
    if (crossings) {
      if (!tally.keeps(crossings.length)) return;
      for (const { t1, t2 } of crossings) list.addCrossing(first.id, second.id, t1, t2, ...positionAt(first.curve, t1));
    } else if (!screen.provesApart(first, second)) {
      const found = treeHits(spanTreeOf(first.path), spanTreeOf(second.path), given, tally.limit);
      screen.record(first, found.length > 0);
      screen.record(second, found.length > 0);
      if (tally.keepsHits(found)) for (const hit of found) list.add(first.id, second.id, hit);
    }
  };
  const { ids } = cubics;
  tree.selfJoin((p, q) => {
    // In order of id without a branch, which would be a coin toss.
    const a = q + ((p - q) & ((ids[p] - ids[q]) >> 31));
    const b = p + q - a;
    const crossings = cubics.crossings(a, b, given);
    if (!crossings) addAny(tree.items[a], tree.items[b]);
    else if (crossings.length > 0 && tally.keeps(crossings.length)) {
      for (let i = 0; i < crossings.length; i++) {
        const { t1, t2 } = crossings[i];
        list.addCrossing(ids[a], ids[b], t1, t2, cubics.coordinateAt(a, 0, t1), cubics.coordinateAt(a, 1, t1));
      }
    }
  });
  return list;
}

export function probeHits(
  root: TreeNode<Placed>,
  probe: SpanTree,
  excluded: ReadonlySet<number>,
  given: number | undefined,
  limit: number,
): ProbeHit[] {
  const margin = HULL_OVER_BOX * toleranceFor(undefined, root, probe) + (given ?? 0);
  return gathered<ProbeHit>(limit, (hits, tally) =>
    visitNear(root, probe, margin, ({ id, path }) => {
      if (excluded.has(id)) return;
      const found = treeHits(probe, spanTreeOf(path), given, limit);
      if (tally.keepsHits(found)) for (const hit of found) hits.push(Object.assign(hit, { id }));
    }),
  ).sort((p, q) => p.id - q.id);
}
