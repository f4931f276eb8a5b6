// Flat arrays, and the little that the graph does with them. The steps keep theirs in plain objects, not classes: V8
// forgets the layout of a class that has no instance at a full collection, and all code compiled for it.

const CHUNK = 2 ** 16;
let chunk: ArrayBuffer | undefined;
let used = 0;

export function integers(count: number): Int32Array {
  const offset = reserve(4 * count);
  return offset < 0 ? new Int32Array(count) : new Int32Array(chunk as ArrayBuffer, offset, count);
}

export function doubles(count: number): Float64Array {
  const offset = reserve(8 * count);
  return offset < 0 ? new Float64Array(count) : new Float64Array(chunk as ArrayBuffer, offset, count);
}

/** A copy with room for as many again. */
export function enlarged<T extends Int32Array | Float64Array>(items: T, make: (count: number) => T): T {
  const larger = make(2 * items.length);
  larger.set(items);
  return larger;
}

/**
 * Room in a shared buffer for a small array, whose own buffer would cost more than filling it; -1 for a large one.
 * No byte is handed out twice, so every array starts as zeros.
 */
function reserve(bytes: number): number {
  if (bytes > CHUNK / 4) return -1;
  if (!chunk || used + bytes > CHUNK) {
    chunk = new ArrayBuffer(CHUNK);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** The root of `item` in a union-find forest, where a root is its own parent. */
export function rootIn(parents: Int32Array | number[], item: number): number {
  let root = item;
  while (parents[root] !== root) {
    parents[root] = parents[parents[root]];
    root = parents[root];
  }
  return root;
}

export function singletons(count: number): Int32Array {
  const parents = integers(count);
  for (let i = 0; i < count; i++) parents[i] = i;
  return parents;
}

/** Turns counts into the offsets at which each bucket ends. Filling a bucket from its end then leaves its start. */
export function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

/** Sorts a part of an array. Most parts have a few items, which insertion sorts without allocating. */
export function sortRange(
  items: Int32Array,
  from: number,
  to: number,
  compare: (a: number, b: number) => number,
): void {
  if (to - from > 16) {
    items.subarray(from, to).sort(compare);
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const item = items[i];
    let j = i;
    for (; j > from && compare(items[j - 1], item) > 0; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}
