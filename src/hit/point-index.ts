// The index behind every point query: a path's contours, each as a run that is split only where queries go.
// So the index grows with use, and one query builds only what it walks through.
import { addBox } from '../curve/box.js';
import type { Box } from '../curve/types.js';
import { filledSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { type TreeNode, treeOf } from '../path/tree.js';
import type { Contour, Path, PathInput } from '../path/types.js';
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

/** Strings cannot be weak keys, so the latest are held: this many characters, or one string of any length. */
const HELD_CHARACTERS = 2 ** 18;

const byPath = /* @__PURE__ */ new WeakMap<Path, PointIndex>();
const byData = /* @__PURE__ */ new Map<string, PointIndex>();
let heldCharacters = 0;

/** The index of a caller's argument, which is parsed or checked only when first seen. */
export function toPointIndex(input: PathInput, name: string): PointIndex {
  if (typeof input !== 'string') return byPath.get(input) ?? remember(input, toPath(input, name));
  let index = byData.get(input);
  if (!index) {
    index = new PointIndex(toPath(input, name));
    heldCharacters += input.length;
    if (heldCharacters > HELD_CHARACTERS) {
      byData.clear();
      heldCharacters = input.length;
    }
    byData.set(input, index);
  }
  return index;
}

/** The index of a valid path. That of a short one is not kept, so a scene of them does not grow as it is queried. */
export function pointIndexOf(path: Path): PointIndex {
  const { contours } = path;
  const isShort = contours.length <= SHORT && contours.reduce((sum, { segments }) => sum + segments.length, 0) <= SHORT;
  return isShort ? new PointIndex(path) : (byPath.get(path) ?? remember(path, path));
}

function remember(input: Path, valid: Path): PointIndex {
  const index = new PointIndex(valid);
  byPath.set(input, index);
  return index;
}

function ringOf(contour: Contour, index: number): Run | undefined {
  const segments = filledSegments(contour);
  return segments.length > 0 ? new Run(index, segments, 0, segments.length) : undefined;
}
