// A copy of the R-tree's boxes in one array, for joining the tree with itself. Whether two boxes meet is a coin toss,
// so each test moves the end of a list by 0 or 1 instead of branching.
import type { Box } from '../curve/types.js';
import type { TreeNode } from '../path/tree.js';

/** A slot numbers a node or an item. They go level by level, so children are consecutive and the items come last. */
export class FlatTree<T extends Box> {
  /** In the tree's order. */
  readonly items: T[] = [];
  /** Four numbers a slot, grown by half the margin. */
  private readonly boxes: Float64Array;
  /** For each node, the slot of its first child; then the end of the last. */
  private readonly firsts: number[] = [];
  private readonly nodeCount: number;
  /** The lists of each call in progress. */
  private readonly stack: Int32Array;

  constructor(root: TreeNode<T>, margin: number) {
    const { items, firsts } = this;
    const nodes = [root];
    let slots = 1;
    let widest = 0;
    for (const node of nodes) {
      firsts.push(slots);
      slots += node.children.length;
      widest = Math.max(widest, node.children.length);
      if (node.leaf) for (const item of node.children) items.push(item);
      else for (const child of node.children) nodes.push(child);
    }
    firsts.push(slots);
    this.nodeCount = nodes.length;
    this.boxes = new Float64Array(4 * slots);
    copyBoxes(nodes, this.boxes, 0, margin / 2);
    copyBoxes(items, this.boxes, 4 * nodes.length, margin / 2);
    let height = 1;
    for (let node = root; !node.leaf; node = node.children[0]) height++;
    this.stack = new Int32Array(2 * height * widest * (widest + 1));
  }

  /** Visits, once, each pair of items whose boxes come within the margin, by their places in `items`. */
  selfJoin(visit: (first: number, second: number) => void): void {
    const { firsts, stack } = this;
    for (let node = 0; node < this.nodeCount; node++) {
      const count = firsts[node + 1] - firsts[node];
      for (let i = 0; i < count; i++) stack[i] = firsts[node] + i;
      let end = count;
      for (let i = 1; i < count; i++) end = this.addPairs(stack[i], 0, i, end);
      this.descend(count, end, visit);
    }
  }

  /** Follows each pair of slots in a range of the stack down to its items. */
  private descend(from: number, to: number, visit: (first: number, second: number) => void): void {
    const { stack, nodeCount } = this;
    for (let pair = from; pair < to; pair += 2) {
      const a = stack[pair];
      const b = stack[pair + 1];
      if (a >= nodeCount) {
        visit(a - nodeCount, b - nodeCount);
        continue;
      }
      const middle = this.addChildren(a, b, to);
      if (middle === to) continue;
      const last = this.addChildren(b, a, middle);
      let end = last;
      for (let i = to; i < middle; i++) end = this.addPairs(stack[i], middle, last, end);
      this.descend(last, end, visit);
    }
  }

  /** Lists from `end` on the children of a node that meet another, and returns the new end. */
  private addChildren(node: number, other: number, end: number): number {
    const { boxes, firsts, stack } = this;
    let at = end;
    for (let child = firsts[node], last = firsts[node + 1]; child < last; child++) {
      stack[at] = child;
      at += meet(boxes, 4 * child, 4 * other);
    }
    return at;
  }

  /** The same for the pairs of a slot with those in a range of the stack. */
  private addPairs(slot: number, from: number, to: number, end: number): number {
    const { boxes, stack } = this;
    let at = end;
    for (let i = from; i < to; i++) {
      const other = stack[i];
      stack[at] = slot;
      stack[at + 1] = other;
      at += 2 * meet(boxes, 4 * slot, 4 * other);
    }
    return at;
  }
}

function meet(boxes: Float64Array, a: number, b: number): number {
  const alongX = +(boxes[a] <= boxes[b + 2]) & +(boxes[b] <= boxes[a + 2]);
  return alongX & +(boxes[a + 1] <= boxes[b + 3]) & +(boxes[b + 1] <= boxes[a + 3]);
}

function copyBoxes(list: readonly Box[], boxes: Float64Array, from: number, growth: number): void {
  for (let i = 0, at = from; i < list.length; i++, at += 4) {
    const box = list[i];
    boxes[at] = box.minX - growth;
    boxes[at + 1] = box.minY - growth;
    boxes[at + 2] = box.maxX + growth;
    boxes[at + 3] = box.maxY + growth;
  }
}
