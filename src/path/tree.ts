import RBush from 'rbush';
import { boxesMeet } from '../curve/box.js';
import type { Box } from '../curve/types.js';

/** A node as rbush's `toJSON` gives it, without copying. Walking nodes allows joins and best-first searches. */
export type TreeNode<T> = Box & ({ leaf: true; children: T[] } | { leaf: false; children: TreeNode<T>[] });

export function rootOf<T extends Box>(tree: { toJSON(): TreeNode<T> }): TreeNode<T> {
  return tree.toJSON();
}

/** Up to this many items make one leaf: comparing them directly is quicker than sorting them into a tree. */
const ONE_LEAF = 16;

/** A static R-tree over `items`, which `bounds` encloses. */
export function treeOf<T extends Box>(items: T[], bounds: Box): TreeNode<T> {
  if (items.length > ONE_LEAF) return rootOf<T>(new RBush<T>().load(items));
  return { minX: bounds.minX, minY: bounds.minY, maxX: bounds.maxX, maxY: bounds.maxY, leaf: true, children: items };
}

/** Visits each item of `a` with each item of `b` whose box comes within `margin` of its own. */
export function join<A extends Box, B extends Box>(
  a: TreeNode<A>,
  b: TreeNode<B>,
  margin: number,
  visit: (first: A, second: B) => void,
): void {
  if (!boxesMeet(a, b, margin)) return;
  if (!a.leaf && (b.leaf || a.maxX - a.minX + a.maxY - a.minY > b.maxX - b.minX + b.maxY - b.minY)) {
    for (const child of a.children) join(child, b, margin, visit);
  } else if (!b.leaf) {
    for (const child of b.children) join(a, child, margin, visit);
  } else if (a.leaf) {
    for (const first of a.children) {
      if (!boxesMeet(first, b, margin)) continue;
      for (const second of b.children) if (boxesMeet(first, second, margin)) visit(first, second);
    }
  }
}

/** Visits, once, each pair of items whose boxes come within `margin` of each other. */
export function selfJoin<T extends Box>(node: TreeNode<T>, margin: number, visit: (first: T, second: T) => void): void {
  if (node.leaf) {
    const items = node.children;
    for (let i = 0; i < items.length; i++) {
      for (let j = i + 1; j < items.length; j++) if (boxesMeet(items[i], items[j], margin)) visit(items[i], items[j]);
    }
    return;
  }
  const { children } = node;
  for (let i = 0; i < children.length; i++) {
    selfJoin(children[i], margin, visit);
    for (let j = i + 1; j < children.length; j++) join(children[i], children[j], margin, visit);
  }
}

/** Visits each item whose box comes within `margin` of `box`. */
export function visitNear<T extends Box>(node: TreeNode<T>, box: Box, margin: number, visit: (item: T) => void): void {
  if (node.leaf) {
    for (const item of node.children) if (boxesMeet(item, box, margin)) visit(item);
  } else {
    for (const child of node.children) if (boxesMeet(child, box, margin)) visitNear(child, box, margin, visit);
  }
}
