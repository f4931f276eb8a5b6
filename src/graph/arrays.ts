// The little that the graph does with flat arrays.

type Flat = Uint8Array | Int32Array | Float64Array;

/** A longer copy. */
export function enlarged<T extends Flat>(items: T, length: number): T {
  const larger = new (items.constructor as new (length: number) => T)(length);
  larger.set(items);
  return larger;
}

/** Room for `count` items and a few more. Large arrays get little to spare, as the engine collects garbage by their size. */
export function roomFor(count: number): number {
  return count + Math.min(count, 1024 + (count >> 3));
}

/** The root of `item` in a union-find forest, where a root is its own parent. */
export function rootIn(parents: Int32Array, item: number): number {
  let root = item;
  while (parents[root] !== root) {
    parents[root] = parents[parents[root]];
    root = parents[root];
  }
  return root;
}

/** Up to this many items, insertion is the quickest sort. */
export const FEW = 16;

/** Sorts the first `count` items of a reused list. */
export function sortFirst<T>(items: T[], count: number, compare: (a: T, b: T) => number): void {
  let inOrder = 1;
  while (inOrder < count && compare(items[inOrder - 1], items[inOrder]) <= 0) inOrder++;
  if (inOrder >= count) return;
  const sorted = items.slice(0, count).sort(compare);
  for (let i = 0; i < count; i++) items[i] = sorted[i];
}

/** Sorts the first `count` items of a reused list by their height, keeping the order of equal ones. */
export function sortByY(items: { readonly y: number }[], count: number): void {
  if (count > FEW) {
    sortFirst(items, count, byY);
    return;
  }
  for (let i = 1; i < count; i++) {
    const item = items[i];
    let j = i;
    for (; j > 0 && items[j - 1].y > item.y; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}

function byY(a: { readonly y: number }, b: { readonly y: number }): number {
  return a.y - b.y;
}

/** An array of integers that is handed out again and again, since making a typed array costs more than a small graph's use of it. */
export class Reused {
  private items = new Int32Array(0);

  /** The first `count` items are 0; there may be more. */
  zeroed(count: number): Int32Array {
    if (count > this.items.length) this.items = new Int32Array(roomFor(count));
    else for (let i = 0; i < count; i++) this.items[i] = 0;
    return this.items;
  }
}
