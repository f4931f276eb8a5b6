import { FEW, roomFor } from '../arrays.js';
import type { StrandTable } from '../strands/table.js';

/** The nodes from left to right. They are dealt into as many buckets as there are nodes, which is about linear. */
export class NodeOrder {
  nodes = new Int32Array(0);
  /** Their x, and then Infinity. */
  xs = new Float64Array(1);
  private spare: Int32Array = new Int32Array(0);
  private ends: Int32Array = new Int32Array(0);
  private points: Float64Array = this.xs;

  /** `spare` and `ends` are working space, as long as the table. */
  sort({ count, nodes }: StrandTable, spare: Int32Array, ends: Int32Array): void {
    if (count > this.nodes.length) {
      this.nodes = new Int32Array(roomFor(count));
      this.xs = new Float64Array(roomFor(count) + 1);
    }
    this.points = nodes;
    this.spare = spare;
    this.ends = ends;
    for (let node = 0; node < count; node++) {
      this.nodes[node] = node;
      this.xs[node] = nodes[2 * node];
    }
    this.xs[count] = Infinity;
    if (count > FEW) this.deal(0, count);
    this.finish(count);
  }

  /** Sorts a range, but for the order within buckets of a few. */
  private deal(from: number, to: number): void {
    const { nodes, xs, spare, ends, points } = this;
    let low = Infinity;
    let high = -Infinity;
    for (let i = from; i < to; i++) {
      if (xs[i] < low) low = xs[i];
      if (xs[i] > high) high = xs[i];
      spare[i] = nodes[i];
      ends[i] = 0;
    }
    const scale = (to - from - 1) / (high - low);
    if (scale === Infinity) return;
    for (let i = from; i < to; i++) ends[from + (((xs[i] - low) * scale) | 0)]++;
    let fullest = 0;
    for (let i = from, start = from; i < to; i++) {
      const size = ends[i];
      fullest = Math.max(fullest, size);
      ends[i] = start;
      start += size;
    }
    for (let i = from; i < to; i++) {
      const x = points[2 * spare[i]];
      const place = ends[from + (((x - low) * scale) | 0)]++;
      nodes[place] = spare[i];
      xs[place] = x;
    }
    if (fullest <= FEW) return;
    // Dealing a bucket overwrites `ends`, so the buckets are told apart by their x again.
    for (let end = to, start = to - 1; start >= from; start--) {
      if (start > from && (((xs[start - 1] - low) * scale) | 0) === (((xs[start] - low) * scale) | 0)) continue;
      if (end - start > FEW) this.deal(start, end);
      end = start;
    }
  }

  private finish(count: number): void {
    const { nodes, xs } = this;
    for (let i = 1; i < count; i++) {
      const x = xs[i];
      const node = nodes[i];
      let j = i;
      for (; j > 0 && xs[j - 1] > x; j--) {
        xs[j] = xs[j - 1];
        nodes[j] = nodes[j - 1];
      }
      xs[j] = x;
      nodes[j] = node;
    }
  }
}
