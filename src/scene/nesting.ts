// Which shapes lie inside which. A closed contour that meets neither of two others, and has one of them on each side,
// keeps them apart. So in a nest only neighbours need be intersected.

import { surroundsBox } from '../curve/box.js';
import { startOf } from '../curve/operations.js';
import type { Box } from '../curve/types.js';
import { fillCovers } from '../hit/fill.js';
import { pointIndexOf } from '../hit/point-index.js';
import { pathsMeet } from '../intersect/paths.js';
import { type TreeNode, visitNear } from '../path/tree.js';
import type { Placed } from './entry.js';

/** A shape's place in the forest, which is kept as chains of single children, so that a deep nest is one step. */
export interface Nest {
  readonly depth: number;
  /** `parent` is what lies around the chain's outermost shape. */
  readonly chain: { readonly parent: Nest | undefined };
  hasChild: boolean;
}

export class Nesting {
  readonly #nests = new Map<Placed, Nest>();

  /** A shape is inside another only if their outlines are more than `margin` apart. */
  constructor(
    private readonly root: TreeNode<Placed>,
    private readonly margin: number,
  ) {}

  /** Finds the shapes around this one, outwards, until one is known. */
  nestOf(shape: Placed): Nest {
    const unknown: Placed[] = [];
    let outer: Placed | undefined = shape;
    for (; outer && !this.#nests.has(outer); outer = this.#around(outer)) unknown.push(outer);
    let parent = outer && this.#nests.get(outer);
    for (const inner of unknown.reverse()) {
      const chain = parent && !parent.hasChild ? parent.chain : { parent };
      if (parent) parent.hasChild = true;
      parent = { depth: (parent?.depth ?? 0) + 1, chain, hasChild: false };
      this.#nests.set(inner, parent);
    }
    return parent as Nest;
  }

  /** Only the likeliest shape is tried. Both must be one contour, which is all on one side of what it does not meet. */
  #around(inner: Placed): Placed | undefined {
    if (inner.path.contours.length > 1) return undefined;
    let outer: Placed | undefined;
    const { minX, minY } = inner;
    visitNear(this.root, { minX, minY, maxX: minX, maxY: minY }, 0, (other) => {
      if (!surroundsBox(other, inner) || (outer && girthOf(outer) <= girthOf(other))) return;
      if (other.path.contours.length === 1 && other.path.contours[0].closed) outer = other;
    });
    if (!outer || pathsMeet(outer.path, inner.path, this.margin)) return undefined;
    return fillCovers(pointIndexOf(outer.path), startOf(inner.path.contours[0].segments[0]), 0) ? outer : undefined;
  }
}

/** Whether one of two shapes lies inside the other, at any depth. */
export function areNested(p: Nest, q: Nest): boolean {
  const outer = p.depth < q.depth ? p : q;
  let inner: Nest | undefined = outer === p ? q : p;
  while (inner && inner.depth >= outer.depth) {
    if (inner.chain === outer.chain) return true;
    inner = inner.chain.parent;
  }
  return false;
}

function girthOf(box: Box): number {
  return box.maxX - box.minX + box.maxY - box.minY;
}
