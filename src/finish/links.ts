import { endOf, startOf } from '../curve/operations.js';
import type { Point } from '../curve/types.js';
import type { Contour } from '../path/types.js';

export const FREE = -1;

/** Which ends of some open contours are joined. End 2i is the start of contour i and 2i + 1 its end, so `^ 1` crosses it. */
export class Links {
  /** For each end, the one that it is joined to, or `FREE`. */
  readonly partners: Int32Array;

  constructor(readonly contours: readonly Contour[]) {
    this.partners = new Int32Array(2 * contours.length).fill(FREE);
  }

  pointOf(end: number): Point {
    const { segments } = this.contours[end >> 1];
    return end & 1 ? endOf(segments[segments.length - 1]) : startOf(segments[0]);
  }

  link(a: number, b: number): void {
    this.partners[a] = b;
    if (b !== FREE) this.partners[b] = a;
  }

  /** The ends by which a chain enters its contours, in the direction of this one. If it comes round, it starts there. */
  chainThrough(contour: number): number[] {
    const { partners } = this;
    let first = 2 * contour;
    while (partners[first] !== FREE) {
      first = partners[first] ^ 1;
      if (first === 2 * contour) break;
    }
    const chain = [first];
    for (let next = partners[first ^ 1]; next !== FREE && next !== first; next = partners[next ^ 1]) chain.push(next);
    return chain;
  }
}
