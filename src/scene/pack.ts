// Bulk loading for rbush. Its own compares boxes through a callback and took a seventh of the time for all hits among
// 20,000 cubics; medians of flat arrays take half of that.
import type { Box } from '../curve/types.js';
import { nodeOf, type TreeNode } from '../path/tree.js';

/** One less than rbush allows, so that a first insertion splits nothing. */
const FAN_OUT = 8;

/** An R-tree for rbush's `fromJSON`, split as a k-d tree is: at medians, along the side on which the boxes spread most. */
export function packed<T extends Box>(items: readonly T[]): TreeNode<T> {
  // Twice each centre, and the item's index.
  const records = new Float64Array(3 * items.length);
  for (let i = 0; i < items.length; i++) {
    records[3 * i] = items[i].minX + items[i].maxX;
    records[3 * i + 1] = items[i].minY + items[i].maxY;
    records[3 * i + 2] = i;
  }
  const build = (from: number, to: number, height: number): Box => {
    const children: Box[] = [];
    if (height === 1) for (let i = from; i < to; i++) children.push(items[records[3 * i + 2]]);
    else share(from, to, Math.ceil((to - from) / FAN_OUT ** (height - 1)), height - 1, children);
    return nodeOf(children, height);
  };
  const share = (from: number, to: number, count: number, height: number, nodes: Box[]): void => {
    if (count === 1) {
      nodes.push(build(from, to, height));
      return;
    }
    const half = count >> 1;
    const middle = from + Math.floor(((to - from) * half) / count);
    select(records, from, to - 1, middle, widerAxis(records, from, to));
    share(from, middle, half, height, nodes);
    share(middle, to, count - half, height, nodes);
  };
  let height = 1;
  while (FAN_OUT ** height < items.length) height++;
  return build(0, items.length, height) as TreeNode<T>;
}

/** The axis along which a sample of the records spreads most. */
function widerAxis(records: Float64Array, from: number, to: number): number {
  const step = 3 * Math.ceil((to - from) / 32);
  // The extremes are taken without branches, from the first record.
  let [minX, minY, maxX, maxY] = [0, 0, 0, 0];
  for (let i = 3 * from + step; i < 3 * to; i += step) {
    const x = records[i] - records[3 * from];
    const y = records[i + 1] - records[3 * from + 1];
    minX = (minX + x - Math.abs(minX - x)) / 2;
    maxX = (maxX + x + Math.abs(maxX - x)) / 2;
    minY = (minY + y - Math.abs(minY - y)) / 2;
    maxY = (maxY + y + Math.abs(maxY - y)) / 2;
  }
  return maxX - minX < maxY - minY ? 1 : 0;
}

/** Hoare's selection: leaves no larger record before `rank`, and no smaller one after it. Both bounds are included. */
function select(records: Float64Array, first: number, last: number, rank: number, axis: number): void {
  for (let low = first, high = last, round = 1; low < high; round++) {
    // Multiples of the golden section, since a pivot at a simple fraction is the worst one in regular drawings.
    const inner = records[3 * (low + Math.floor(((round * 0.618034) % 1) * (high - low))) + axis];
    const pivot = medianOf(records[3 * low + axis], inner, records[3 * high + axis]);
    let i = low;
    let j = high;
    while (i <= j) {
      while (records[3 * i + axis] < pivot) i++;
      while (records[3 * j + axis] > pivot) j--;
      if (i <= j) swap(records, 3 * i++, 3 * j--);
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
}

function medianOf(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

function swap(records: Float64Array, i: number, j: number): void {
  for (let k = 0; k < 3; k++) {
    const value = records[i + k];
    records[i + k] = records[j + k];
    records[j + k] = value;
  }
}
