// The index behind every point query: a path's contours, each as a run that is split only where queries go.
// So the index grows with use, and one query builds only what it walks through.
import { addBox, emptyBox } from '../curve/box.js';
import type { Box } from '../curve/types.js';
import { filledSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { type TreeNode, treeOf } from '../path/tree.js';
import type { Path, PathInput } from '../path/types.js';
import { Run } from './run.js';

export interface PointIndex extends Box {
  readonly path: Path;
  /** One run for each contour that has segments. */
  readonly rings: Run[];
  tree: TreeNode<Run> | undefined;
  queried: boolean;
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
    index = newIndex(toPath(input, name));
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
  return isShort ? newIndex(path) : (byPath.get(path) ?? remember(path, path));
}

/** The contours, for one query. The first query gets them as a plain list, and the second sorts them into a tree. */
export function ringsOf(index: PointIndex): TreeNode<Run> {
  if (index.tree) return index.tree;
  const { minX, minY, maxX, maxY, rings } = index;
  if (index.queried) {
    index.tree = treeOf(rings, index);
    return index.tree;
  }
  index.queried = true;
  return { minX, minY, maxX, maxY, leaf: true, children: rings };
}

function remember(input: Path, valid: Path): PointIndex {
  const index = newIndex(valid);
  byPath.set(input, index);
  return index;
}

function newIndex(path: Path): PointIndex {
  const box = emptyBox();
  const rings: Run[] = [];
  path.contours.forEach((contour, i) => {
    const segments = filledSegments(contour);
    if (segments.length === 0) return;
    const ring = new Run(i, segments, 0, segments.length);
    addBox(box, ring);
    rings.push(ring);
  });
  const { minX, minY, maxX, maxY } = box;
  return { minX, minY, maxX, maxY, path, rings, tree: undefined, queried: false };
}
