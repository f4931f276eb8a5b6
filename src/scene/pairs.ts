// Intersections among the shapes of a scene. Each pair has the tolerance that `intersectPaths` would give it.

import { positionAt } from '../curve/operations.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Point } from '../curve/types.js';
import { cleanCrossings } from '../intersect/cubics.js';
import { type Outline, outlineHits, outlineOf } from '../intersect/paths.js';
import { gathered, type Tally } from '../intersect/tally.js';
import type { PathHit } from '../intersect/types.js';
import { selfJoin, type TreeNode, visitNear } from '../path/tree.js';
import { CubicTable } from './cubic-table.js';
import type { Placed } from './entry.js';
import { Screen } from './screen.js';

/** A contact between two shapes of a scene, with `id1` < `id2`. */
export type SceneHit = PathHit & { id1: number; id2: number };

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
  return byIds(gathered(limit, (hits, tally) => addPairs(root, shapes, given, hits, tally)));
}

function addPairs(
  root: TreeNode<Placed>,
  shapes: readonly (Placed | undefined)[],
  given: number | undefined,
  hits: SceneHit[],
  tally: Tally,
): void {
  const margin = HULL_OVER_BOX * toleranceFor(undefined, root) + (given ?? 0);
  // Twice the margin, as the intersector measures some gaps at a slant.
  const screen = new Screen(root, 2 * margin);
  const cubics = new CubicTable(shapes);
  const addAny = (first: Placed, second: Placed) => {
    const crossings = first.curve && second.curve && cleanCrossings(first.curve, second.curve, given);
    if (crossings) {
      if (!tally.keeps(crossings.length)) return;
      for (const { t1, t2 } of crossings) hits.push(crossing(positionAt(first.curve, t1), t1, t2, first.id, second.id));
    } else if (!screen.provesApart(first, second)) {
      const found = outlineHits(outlineOf(first.path), outlineOf(second.path), given, tally.limit);
      screen.record(first, found.length > 0);
      screen.record(second, found.length > 0);
      if (tally.keepsHits(found))
        for (const hit of found) hits.push(Object.assign(hit, { id1: first.id, id2: second.id }));
    }
  };
  selfJoin(root, margin, (p, q) => {
    // The smaller and the larger without a branch, which would be a coin toss.
    const id1 = q.id + ((p.id - q.id) & ((p.id - q.id) >> 31));
    const id2 = p.id + q.id - id1;
    const crossings = cubics.crossings(id1, id2, given);
    if (!crossings) {
      addAny(p.id < q.id ? p : q, p.id < q.id ? q : p);
      return;
    }
    if (!tally.keeps(crossings.length)) return;
    for (let i = 0; i < crossings.length; i++) {
      const { t1, t2 } = crossings[i];
      hits.push(crossing(cubics.pointAt(id1, t1), t1, t2, id1, id2));
    }
  });
}

function crossing(point: Point, t1: number, t2: number, id1: number, id2: number): SceneHit {
  return { kind: 'cross', point, t1, t2, contour1: 0, segment1: 0, contour2: 0, segment2: 0, id1, id2 };
}

/** Keeps the order within each pair. By counting, first on `id2`: on a large scene `sort` takes nearly twice as long. */
function byIds(hits: SceneHit[]): SceneHit[] {
  const firsts = new Uint32Array(hits.length);
  const seconds = new Uint32Array(hits.length);
  let order = new Uint32Array(hits.length);
  let ids = 0;
  for (let i = 0; i < hits.length; i++) {
    firsts[i] = hits[i].id1;
    seconds[i] = hits[i].id2;
    order[i] = i;
    ids = Math.max(ids, seconds[i] + 1);
  }
  for (const keys of [seconds, firsts]) {
    const starts = new Uint32Array(ids + 1);
    for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
    for (let id = 1; id < ids; id++) starts[id] += starts[id - 1];
    const sorted = new Uint32Array(keys.length);
    for (let i = 0; i < keys.length; i++) sorted[starts[keys[order[i]]]++] = order[i];
    order = sorted;
  }
  return hits.map((_, i) => hits[order[i]]);
}

export function probeHits(
  root: TreeNode<Placed>,
  probe: Outline,
  given: number | undefined,
  limit: number,
): ProbeHit[] {
  const margin = HULL_OVER_BOX * toleranceFor(undefined, root, probe) + (given ?? 0);
  return gathered<ProbeHit>(limit, (hits, tally) =>
    visitNear(root, probe, margin, ({ id, path }) => {
      const found = outlineHits(probe, outlineOf(path), given, limit);
      if (tally.keepsHits(found)) for (const hit of found) hits.push(Object.assign(hit, { id }));
    }),
  ).sort((p, q) => p.id - q.id);
}
