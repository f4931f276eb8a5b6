import { bulgeShare, positivePart } from '../strands/bulge.js';
import type { Strand } from '../strands/strand.js';
import { Kind } from '../strands/table.js';

const { line: LINE } = Kind;

/** The control polygon of a part of a strand. A conic's two inner points are one; a line's lie on its ends. */
export class Polygon {
  x0 = Number.NaN;
  y0 = Number.NaN;
  x1 = Number.NaN;
  y1 = Number.NaN;
  x2 = Number.NaN;
  y2 = Number.NaN;
  x3 = Number.NaN;
  y3 = Number.NaN;
  weight = Number.NaN;
  /** About its range on the strand: a conic is halved by its angle. */
  u0 = Number.NaN;
  u1 = Number.NaN;
  /** As on a strand. */
  slope = Number.NaN;
  below = Number.NaN;
  above = Number.NaN;

  /** Becomes that of the whole strand, measured from the left end of `origin`. */
  cover(strand: Strand, origin: Strand): void {
    const isLine = strand.kind === LINE;
    this.x0 = strand.x0 - origin.x0;
    this.y0 = strand.y0 - origin.y0;
    this.x3 = strand.x1 - origin.x0;
    this.y3 = strand.y1 - origin.y0;
    this.x1 = isLine ? this.x0 : this.x0 + strand.px;
    this.y1 = isLine ? this.y0 : this.y0 + strand.py;
    this.x2 = isLine ? this.x3 : this.x0 + strand.qx;
    this.y2 = isLine ? this.y3 : this.y0 + strand.qy;
    this.weight = strand.weight;
    this.u0 = 0;
    this.u1 = 1;
    this.slope = strand.slope;
    this.below = strand.below;
    this.above = strand.above;
  }

  /** The same for a range of a conic or a cubic, but for the points and the weight alone. */
  coverRange(strand: Strand, origin: Strand, u0: number, u1: number): void {
    const x = strand.x0 - origin.x0;
    const y = strand.y0 - origin.y0;
    // A conic's denominator at the ends, and its blossom between them. For a cubic all three are 1.
    const sag = strand.weight === 0 ? 0 : 1 - strand.weight;
    const first = 1 - 2 * u0 * (1 - u0) * sag;
    const last = 1 - 2 * u1 * (1 - u1) * sag;
    const between = 1 - (u0 + u1 - 2 * u0 * u1) * sag;
    const reach = strand.weight === 0 ? (u1 - u0) / 3 : ((u1 - u0) * first) / (2 * between);
    strand.moveTo(u0);
    this.x0 = x + strand.x;
    this.y0 = y + strand.y;
    this.x1 = this.x0 + reach * strand.dx;
    this.y1 = this.y0 + reach * strand.dy;
    strand.moveTo(u1);
    this.x3 = x + strand.x;
    this.y3 = y + strand.y;
    this.x2 = strand.weight === 0 ? this.x3 - reach * strand.dx : this.x1;
    this.y2 = strand.weight === 0 ? this.y3 - reach * strand.dy : this.y1;
    this.weight = strand.weight === 0 ? 0 : between / Math.sqrt(first * last);
  }

  /** De Casteljau at 0.5. */
  split(left: Polygon, right: Polygon): void {
    const { x0, y0, x1, y1, x2, y2, x3, y3, weight } = this;
    const share = weight === 0 ? 0.5 : weight / (1 + weight);
    left.x1 = x0 + share * (x1 - x0);
    left.y1 = y0 + share * (y1 - y0);
    right.x2 = x3 + share * (x2 - x3);
    right.y2 = y3 + share * (y2 - y3);
    const inner = weight === 0 ? 0.5 : 0;
    left.x2 = left.x1 + inner * ((x1 + x2) / 2 - left.x1);
    left.y2 = left.y1 + inner * ((y1 + y2) / 2 - left.y1);
    right.x1 = right.x2 + inner * ((x1 + x2) / 2 - right.x2);
    right.y1 = right.y2 + inner * ((y1 + y2) / 2 - right.y2);
    left.x0 = x0;
    left.y0 = y0;
    left.x3 = right.x0 = (left.x2 + right.x1) / 2;
    left.y3 = right.y0 = (left.y2 + right.y1) / 2;
    right.x3 = x3;
    right.y3 = y3;
    left.weight = right.weight = weight === 0 ? 0 : Math.sqrt((1 + weight) / 2);
    left.u0 = this.u0;
    left.u1 = right.u0 = (this.u0 + this.u1) / 2;
    right.u1 = this.u1;
    left.measure();
    right.measure();
  }

  /** How every leg of `other` turns from every leg of this, leaving out turns too slight to move either by more than `tie`. */
  turnOf(other: Polygon, tie: number): 'parting' | 'closing' | 'parallel' | 'mixed' {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    const total = other.spread(x1 - x0, y1 - y0) + other.spread(x2 - x1, y2 - y1) + other.spread(x3 - x2, y3 - y2);
    const sum = (x3 - x0) * (other.y3 - other.y0) - (y3 - y0) * (other.x3 - other.x0);
    const slight = 2 * tie * (x3 - x0 + Math.abs(y3 - y0) + other.x3 - other.x0 + Math.abs(other.y3 - other.y0));
    if (total - Math.abs(sum) > slight) return 'mixed';
    return total <= 2 * slight ? 'parallel' : sum > 0 ? 'parting' : 'closing';
  }

  /**
   * Whether the curve of `other`, of the same kind, is this one with each point moved over `margin` to the left of every
   * tangent. Then no move equals a chord, so the two do not meet.
   */
  liesUnder(other: Polygon, margin: number): boolean {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    // A change of weight moves a conic's points towards its apex, by less than that share of its size.
    const allowance = margin + Math.abs(this.weight - other.weight) * (x3 - x0 + Math.abs(y3 - y0));
    return (
      this.isLeftOfLegs(other.x0 - x0, other.y0 - y0, allowance) &&
      this.isLeftOfLegs(other.x3 - x3, other.y3 - y3, allowance) &&
      this.isLeftOfLegs(other.x1 - x1, other.y1 - y1, allowance) &&
      this.isLeftOfLegs(other.x2 - x2, other.y2 - y2, allowance)
    );
  }

  private isLeftOfLegs(x: number, y: number, margin: number): boolean {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    return (
      isLeft(x1 - x0, y1 - y0, x, y, margin) &&
      isLeft(x2 - x1, y2 - y1, x, y, margin) &&
      isLeft(x3 - x2, y3 - y2, x, y, margin)
    );
  }

  /** The sizes of the cross products of a vector with the three legs, added up. */
  private spread(x: number, y: number): number {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    const first = Math.abs(x * (y1 - y0) - y * (x1 - x0));
    return first + Math.abs(x * (y2 - y1) - y * (x2 - x1)) + Math.abs(x * (y3 - y2) - y * (x3 - x2));
  }

  private measure(): void {
    const slope = (this.y3 - this.y0) / (this.x3 - this.x0);
    const first = this.y1 - this.y0 - slope * (this.x1 - this.x0);
    const second = this.y2 - this.y0 - slope * (this.x2 - this.x0);
    const share = bulgeShare(this.weight);
    this.slope = slope;
    this.below = share * positivePart(-first, -second);
    this.above = share * positivePart(first, second);
  }
}

/** A leg of no length objects to nothing. */
function isLeft(legX: number, legY: number, x: number, y: number, margin: number): boolean {
  return legX * y - legY * x >= margin * (Math.abs(legX) + Math.abs(legY));
}
