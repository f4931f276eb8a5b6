import RBush from 'rbush';
import { addBox, boxesMeet } from '../curve/box.js';
import type { Box } from '../curve/types.js';

/** A node as rbush's `toJSON` gives it, without copying. Walking nodes allows joins and best-first searches. */
export type TreeNode<T> = Box & ({ leaf: true; children: T[] } | { leaf: false; children: TreeNode<T>[] });

export function rootOf<T extends Box>(tree: { toJSON(): TreeNode<T> }): TreeNode<T> {
  return tree.toJSON();
}

/** Up to this many items, comparing a few more boxes is quicker than sorting them into a tree. */
const UNSORTED = 160;
const LEAF_SIZE = 8;

/** A static R-tree over `items`. A short list is grouped in its own order, as neighbours in a path are close. */
export function treeOf<T extends Box>(items: T[]): TreeNode<T> {
  if (items.length > UNSORTED) return rootOf<T>(new RBush<T>().load(items));
  if (items.length <= LEAF_SIZE) return nodeOf(items, 1) as TreeNode<T>;
  const leaves: Box[] = [];
  for (let i = 0; i < items.length; i += LEAF_SIZE) leaves.push(nodeOf(items.slice(i, i + LEAF_SIZE), 1));
  return nodeOf(leaves, 2) as TreeNode<T>;
}

/** With the fields of rbush's nodes in their order, so that the walks below see one kind of object. */
export function nodeOf(children: Box[], height: number): Box {
  const node = {
    children,
    height,
    leaf: height === 1,
    minX: Infinity,
    minY: Infinity,
    maxX: -Infinity,
    maxY: -Infinity,
  };
  for (const child of children) addBox(node, child);
  return node;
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
      meetAll(first, b.children, 0, margin, visit);
    }
  }
}

/** Visits, once, each pair of items whose boxes come within `margin` of each other. */
export function selfJoin<T extends Box>(node: TreeNode<T>, margin: number, visit: (first: T, second: T) => void): void {
  if (node.leaf) {
    for (let i = 0; i < node.children.length; i++) meetAll(node.children[i], node.children, i + 1, margin, visit);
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

/** The inner loop of both joins. One branch for four comparisons, as each alone is hard to predict. */
function meetAll<A extends Box, B extends Box>(
  first: A,
  others: B[],
  from: number,
  margin: number,
  visit: (first: A, second: B) => void,
): void {
  const minX = first.minX - margin;
  const minY = first.minY - margin;
  const maxX = first.maxX + margin;
  const maxY = first.maxY + margin;
  for (let i = from; i < others.length; i++) {
    const other = others[i];
    if (+(other.minX <= maxX) & +(other.maxX >= minX) & +(other.minY <= maxY) & +(other.maxY >= minY))
      visit(first, other);
  }
}
