// The index behind every point query: a path's contours, each as a run that is split only where queries go.
// So the index grows with use, and one query builds only what it walks through.

import { addBox } from '../curve/box.js';
import type { Loose } from '../curve/loose.js';
import type { Box } from '../curve/types.js';
import { filledSegments } from '../path/contour.js';
import { Kept } from '../path/kept.js';
import { type TreeNode, treeOf } from '../path/tree.js';
import type { Contour, FillRule, Path, PathInput } from '../path/types.js';
import { Run } from './run.js';

// Indexes and runs are classes, and their arrays are not literals. Once what a literal makes has lived long, V8 puts all
// that it makes in the old generation, where a scene's passing indexes would double the time of a query.
export class PointIndex implements Box {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;
  /** One run for each contour that has segments. */
  readonly rings: Run[];
  #tree: TreeNode<Run> | undefined;
  #queried = false;

  constructor(readonly path: Path) {
    this.rings = path.contours.map(ringOf).filter((ring) => ring !== undefined);
    for (const ring of this.rings) addBox(this, ring);
  }

  /** The rings, for one query. The first query gets them as a plain list, and the second sorts them into a tree. */
  root(): TreeNode<Run> {
    if (this.#queried) {
      this.#tree ??= treeOf(this.rings);
      return this.#tree;
    }
    this.#queried = true;
    return { minX: this.minX, minY: this.minY, maxX: this.maxX, maxY: this.maxY, leaf: true, children: this.rings };
  }
}

/** Up to this many segments are quicker to index again than to keep. */
const SHORT = 64;

const kept = /* @__PURE__ */ new Kept((path) => new PointIndex(path));
const keptEvenOdd = /* @__PURE__ */ new Kept(({ contours }) => new PointIndex({ contours, fillRule: 'evenodd' }));

/** The index of a caller's argument, which is parsed or checked only when first seen. `fillRule` is for path data. */
export function toPointIndex(input: Loose<PathInput>, name: string, fillRule?: FillRule): PointIndex {
  return (fillRule === 'evenodd' && typeof input === 'string' ? keptEvenOdd : kept).of(input, name);
}

/** The index of a valid path. That of a short one is not kept, so a scene of them does not grow as it is queried. */
export function pointIndexOf(path: Path): PointIndex {
  const { contours } = path;
  const isShort = contours.length <= SHORT && contours.reduce((sum, { segments }) => sum + segments.length, 0) <= SHORT;
  return isShort ? new PointIndex(path) : kept.of(path, 'path');
}

function ringOf(contour: Contour, index: number): Run | undefined {
  const segments = filledSegments(contour);
  return segments.length > 0 ? new Run(index, segments, 0, segments.length) : undefined;
}
