// The paths that go into the graph. A clip goes in once, however many coats share it or have a copy of it.
import type { Path } from '../path/types.js';
import type { Coat } from './types.js';

export interface Operands {
  readonly coats: readonly Coat[];
  /** The first `filled` are fills and clips, and the rest lines. */
  readonly paths: readonly Path[];
  readonly filled: number;
  /** For each coat, the operand that is its fill and the one that is its outline, or -1. */
  readonly fillOf: readonly number[];
  readonly outlineOf: readonly number[];
  /** The operands of each distinct entry of the clips. */
  readonly entries: readonly (readonly number[])[];
  /** For each coat, its entries. */
  readonly entriesOf: readonly (readonly number[])[];
}

export function operandsOf(coats: readonly Coat[]): Operands {
  const paths: Path[] = [];
  const add = (path: Path | undefined) => (path ? paths.push(path) - 1 : -1);
  const fillOf = coats.map(({ fill }) => add(fill));

  const entries: number[][] = [];
  const clipNumber = numbering<Path>(JSON.stringify, add);
  const entryNumber = numbering<readonly Path[]>(
    (entry) => entry.map(clipNumber).join(),
    (entry) => entries.push(entry.map(clipNumber)) - 1,
  );
  const entriesOf = coats.map(({ clips = [] }) => [...new Set(clips.map(entryNumber))]);

  const filled = paths.length;
  const outlineOf = coats.map(({ fill, outline }, i) => (outline === fill ? fillOf[i] : add(outline)));
  return { coats, paths, filled, fillOf, outlineOf, entries, entriesOf };
}

/** Gives items with the same key the number that `add` gave the first of them. An object's key is made only once. */
function numbering<T>(keyOf: (item: T) => string, add: (item: T) => number): (item: T) => number {
  const known = new Map<T | string, number>();
  return (item) => {
    if (!known.has(item)) {
      const key = keyOf(item);
      if (!known.has(key)) known.set(key, add(item));
      known.set(item, known.get(key) as number);
    }
    return known.get(item) as number;
  };
}
