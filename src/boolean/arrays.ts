// Flat arrays, and the little that the graph does with them. The steps keep theirs in plain objects, not classes: V8
// forgets the layout of a class that has no instance at a full collection, and all code compiled for it.

const SCRATCH_BYTES = 2 ** 18;

/** Small arrays are cut from one buffer, which stays in the processor's cache; their own would cost more than their use. */
const scratch = /* @__PURE__ */ new ArrayBuffer(SCRATCH_BYTES);
let used = 0;

/** Takes back every array made so far. No graph outlives the call that built it, and no user code runs meanwhile. */
export function releaseArrays(): void {
  new Uint8Array(scratch, 0, used).fill(0);
  used = 0;
}

export function integers(count: number): Int32Array {
  const offset = reserve(4 * count);
  return offset < 0 ? new Int32Array(count) : new Int32Array(scratch, offset, count);
}

export function doubles(count: number): Float64Array {
  const offset = reserve(8 * count);
  return offset < 0 ? new Float64Array(count) : new Float64Array(scratch, offset, count);
}

/** A copy with room for as many again. */
export function enlarged<T extends Int32Array | Float64Array>(items: T, make: (count: number) => T): T {
  const larger = make(2 * items.length);
  larger.set(items);
  return larger;
}

/** An offset in the scratch buffer, or -1 if there is no room. */
function reserve(bytes: number): number {
  if (used + bytes > SCRATCH_BYTES) return -1;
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
