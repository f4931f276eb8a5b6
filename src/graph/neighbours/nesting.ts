// Contour lines and offsets run side by side. Halving until their strips part takes ever longer as they come closer. But
// if each point of one is a point of the other moved well to the left of its tangents, they are apart however small the move.
import type { Strand } from '../strands/strand.js';
import { Polygon } from './polygon.js';

/** The test needs parts that turn by well under a right angle, and that are run through at much the same pace. */
const DEPTH = 3;

export class Nesting {
  private readonly a = new Polygon();
  private readonly b = new Polygon();
  private lower!: Strand;
  private upper!: Strand;
  /** Both are graphs over x + `sign` y. `shift` is how far along that the upper starts after the lower. */
  private sign = 1;
  private shift = Number.NaN;
  private margin = Number.NaN;

  /** Whether this proves two curved strands more than `margin` apart, with `upper` above. */
  holds(lower: Strand, upper: Strand, margin: number): boolean {
    if (lower.kind !== upper.kind || lower.y1 < lower.y0 !== upper.y1 < upper.y0) return false;
    const sign = lower.y1 < lower.y0 ? -1 : 1;
    const from = Math.max(0, upper.x0 - lower.x0 + sign * (upper.y0 - lower.y0));
    const to = Math.min(
      lower.x1 - lower.x0 + sign * (lower.y1 - lower.y0),
      upper.x1 - lower.x0 + sign * (upper.y1 - lower.y0),
    );
    this.lower = lower;
    this.upper = upper;
    this.sign = sign;
    this.shift = upper.x0 - lower.x0 + sign * (upper.y0 - lower.y0);
    this.margin = margin;
    return from < to && this.holdsBetween(from, to, DEPTH);
  }

  private holdsBetween(from: number, to: number, depth: number): boolean {
    const { a, b, lower, upper, sign, shift } = this;
    a.coverRange(lower, lower, lower.solve(sign, from), lower.solve(sign, to));
    b.coverRange(upper, lower, upper.solve(sign, from - shift), upper.solve(sign, to - shift));
    if (a.liesUnder(b, this.margin)) return true;
    if (depth === 0 || b.y0 - a.y0 <= this.margin || b.y3 - a.y3 <= this.margin) return false;
    return this.holdsBetween(from, (from + to) / 2, depth - 1) && this.holdsBetween((from + to) / 2, to, depth - 1);
  }
}
