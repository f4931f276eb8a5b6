// The topmost coat that paints a place, kept up to date as the place moves over outlines. Scanning the coats there would be
// quadratic in a deep stack, and so would visiting all that share a clip whenever its outline is crossed.
import type { Operands } from './operands.js';

/**
 * A segment tree with a leaf for each coat. A coat's own fill bars its leaf while the place is outside it, and an entry of
 * the clips bars the ranges of those that have it. Coats are sorted by their entries, so those ranges are few.
 */
export class Stack {
  private readonly size: number;
  /** For each node: how many things bar all of its range, and one more than the topmost coat in it that is not barred. */
  private readonly bars: Int32Array;
  private readonly tops: Int32Array;
  private readonly coatAt: readonly number[];
  /** For each operand, its leaf if it is a fill, and otherwise the entries that it is in. */
  private readonly leafOf: Int32Array;
  private readonly entriesWith = new Map<number, number[]>();
  /** For each entry: how many of its paths cover the place, and its ranges of leaves as from, to pairs. */
  private readonly covering: Int32Array;
  private readonly ranges: number[][];

  /** It starts outside everything. */
  constructor(private readonly operands: Operands) {
    const { fillOf, filled, entries, entriesOf } = operands;
    this.coatAt = sortedByClips(operands).filter((coat) => fillOf[coat] >= 0);
    this.size = 2 ** Math.ceil(Math.log2(this.coatAt.length || 1));
    this.bars = new Int32Array(2 * this.size).fill(1, this.size);
    this.tops = new Int32Array(2 * this.size);
    this.leafOf = new Int32Array(filled).fill(-1);
    this.covering = new Int32Array(entries.length);
    this.ranges = entries.map(() => []);
    for (const [leaf, coat] of this.coatAt.entries()) {
      this.leafOf[fillOf[coat]] = leaf;
      for (const entry of entriesOf[coat]) {
        const ranges = this.ranges[entry];
        if (ranges.at(-1) === leaf) ranges[ranges.length - 1]++;
        else ranges.push(leaf, leaf + 1);
      }
    }
    for (const [entry, paths] of entries.entries()) {
      this.barEntry(entry, 1);
      for (const operand of paths) {
        const known = this.entriesWith.get(operand);
        if (known) known.push(entry);
        else this.entriesWith.set(operand, [entry]);
      }
    }
  }

  /** One more than the topmost coat that paints the place, or 0 if none does. */
  get top(): number {
    return this.tops[1];
  }

  /** Whether a coat's clips let the place through. */
  lets(coat: number): boolean {
    return this.operands.entriesOf[coat].every((entry) => this.covering[entry] > 0);
  }

  /** The place has entered or left an operand. */
  change(operand: number, covered: boolean): void {
    const step = covered ? 1 : -1;
    const leaf = this.leafOf[operand];
    if (leaf >= 0) {
      this.bars[this.size + leaf] -= step;
      for (let node = this.size + leaf; node > 0; node >>= 1) this.refresh(node);
      return;
    }
    for (const entry of this.entriesWith.get(operand) ?? []) {
      this.covering[entry] += step;
      if (this.covering[entry] === Number(covered)) this.barEntry(entry, -step);
    }
  }

  private barEntry(entry: number, step: number): void {
    const ranges = this.ranges[entry];
    for (let i = 0; i < ranges.length; i += 2) this.bar(1, 0, this.size, ranges[i], ranges[i + 1], step);
  }

  /** Adds to the bars of the leaves `from` up to `to`, below a node that spans `low` up to `high`. */
  private bar(node: number, low: number, high: number, from: number, to: number, step: number): void {
    if (from <= low && high <= to) this.bars[node] += step;
    else {
      const middle = (low + high) >> 1;
      if (from < middle) this.bar(2 * node, low, middle, from, to, step);
      if (to > middle) this.bar(2 * node + 1, middle, high, from, to, step);
    }
    this.refresh(node);
  }

  private refresh(node: number): void {
    const { tops, size } = this;
    if (this.bars[node] > 0) tops[node] = 0;
    else tops[node] = node < size ? Math.max(tops[2 * node], tops[2 * node + 1]) : this.coatAt[node - size] + 1;
  }
}

/** The coats, in dictionary order of their entries, with the most widely shared entry of each first. */
function sortedByClips({ entries, entriesOf }: Operands): number[] {
  const order = entriesOf.map((_, coat) => coat);
  if (entries.length === 0) return order;
  const users = new Int32Array(entries.length);
  for (const own of entriesOf) for (const entry of own) users[entry]++;
  const words = entriesOf.map((own) => own.toSorted((p, q) => users[q] - users[p] || p - q).join(' '));
  return order.sort((p, q) => Number(words[p] > words[q]) - Number(words[p] < words[q]));
}
