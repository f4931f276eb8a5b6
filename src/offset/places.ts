import { boxesMeet, pointBox } from '../curve/box.js';
import type { Box, Point } from '../curve/types.js';
import { type TreeNode, treeOf } from '../path/tree.js';

/** Points that can be asked for by place. They are indexed when first asked for, which most never are. */
export class Places {
  private tree: TreeNode<Box> | undefined;

  constructor(private readonly points: readonly Point[]) {}

  get isEmpty(): boolean {
    return this.points.length === 0;
  }

  /** Whether one is within `margin` of the box, on both axes. */
  someNear(box: Box, margin: number): boolean {
    if (this.isEmpty) return false;
    this.tree ??= treeOf(this.points.map(pointBox));
    return someNear(this.tree, box, margin);
  }
}

export const NOWHERE = /* @__PURE__ */ new Places([]);

function someNear(node: TreeNode<Box>, box: Box, margin: number): boolean {
  if (!boxesMeet(node, box, margin)) return false;
  if (node.leaf) return node.children.some((child) => boxesMeet(child, box, margin));
  return node.children.some((child) => someNear(child, box, margin));
}
