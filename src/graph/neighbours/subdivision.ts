// The intersector's recursion, cut down to what the sweep needs: the first crossing of two monotone strands whose order is
// known. It is a filter, and leaves tangencies and shared stretches to the intersector itself.
import { SHALLOW } from '../../intersect/marks.js';
import { bulgeShare, positivePart, type Strand } from '../strands/strand.js';
import { Kind } from '../strands/table.js';
import type { Column } from '../sweep/column.js';
import type { Thresholds } from '../thresholds.js';

type Verdict = 'apart' | 'cross' | 'unsure';

/** Each halving quarters a bulge. Strands that are still too close after this many run side by side. */
const DEPTH = 12;

const { line: LINE } = Kind;

/** The control polygon of a part of a strand. A conic's two inner points are one; a line's lie on its ends. */
class Polygon {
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

export class Subdivision {
  private readonly stack = Array.from({ length: 2 * DEPTH + 2 }, () => new Polygon());
  private lower!: Strand;
  private upper!: Strand;
  /** The column's right side, in the polygons' coordinates. */
  private from = Number.NaN;

  constructor(
    private readonly thresholds: Thresholds,
    private readonly column: Column,
    private readonly contact: { x: number; y: number },
  ) {}

  /** Follows the strands from the column on. A crossing is put in `contact`. */
  search(lower: Strand, upper: Strand): Verdict {
    this.load(lower, upper);
    return this.decide(this.stack[0], this.stack[1], 2);
  }

  /** 1 if `b` climbs faster than `a` wherever they are, -1 if `a` does, and 0 if that depends on the place or neither does. */
  steeper(a: Strand, b: Strand): number {
    this.load(a, b);
    const turn = this.turn(this.stack[0], this.stack[1]);
    return turn === 'parting' ? 1 : turn === 'closing' ? -1 : 0;
  }

  private load(lower: Strand, upper: Strand): void {
    this.lower = lower;
    this.upper = upper;
    this.from = this.column.right - lower.x0;
    this.stack[0].cover(lower, lower);
    this.stack[1].cover(upper, lower);
  }

  /** Left halves go first, so the order is known to be right where each pair of parts begins. */
  private visit(a: Polygon, b: Polygon, top: number): Verdict {
    const from = Math.max(this.from, a.x0, b.x0);
    const width = Math.min(a.x3, b.x3) - from;
    const { tolerance } = this.thresholds;
    if (width <= 0 || Math.max(a.y0, a.y3) + tolerance < Math.min(b.y0, b.y3)) return 'apart';
    const start = b.y0 + b.slope * (from - b.x0) - a.y0 - a.slope * (from - a.x0);
    const doubt = a.above + b.below + tolerance * (2 + Math.abs(a.slope) + Math.abs(b.slope));
    return start > doubt && start + (b.slope - a.slope) * width > doubt ? 'apart' : this.decide(a, b, top);
  }

  private decide(a: Polygon, b: Polygon, top: number): Verdict {
    const turn = this.turn(a, b);
    if (turn === 'parting' || turn === 'parallel') return 'apart';
    if (turn === 'closing') {
      if (this.endsInOrder(a, b)) return 'apart';
      if (this.findCrossing(a, b)) return 'cross';
    }
    if (top === this.stack.length) return 'unsure';
    const left = this.stack[top];
    const right = this.stack[top + 1];
    if (this.upper.kind === LINE || (this.lower.kind !== LINE && a.above + a.below > b.above + b.below)) {
      a.split(left, right);
      const verdict = this.visit(left, b, top + 2);
      return verdict === 'apart' ? this.visit(right, b, top + 2) : verdict;
    }
    b.split(left, right);
    const verdict = this.visit(a, left, top + 2);
    return verdict === 'apart' ? this.visit(a, right, top + 2) : verdict;
  }

  /** How every leg of `b` turns from every leg of `a`, leaving out turns too slight to move either by more than a tie. */
  private turn(a: Polygon, b: Polygon): 'parting' | 'closing' | 'parallel' | 'mixed' {
    const total =
      spread(a.x1 - a.x0, a.y1 - a.y0, b) + spread(a.x2 - a.x1, a.y2 - a.y1, b) + spread(a.x3 - a.x2, a.y3 - a.y2, b);
    const sum = (a.x3 - a.x0) * (b.y3 - b.y0) - (a.y3 - a.y0) * (b.x3 - b.x0);
    const size = a.x3 - a.x0 + Math.abs(a.y3 - a.y0) + b.x3 - b.x0 + Math.abs(b.y3 - b.y0);
    const slight = 2 * this.thresholds.tie * size;
    if (total - Math.abs(sum) > slight) return 'mixed';
    return total <= 2 * slight ? 'parallel' : sum > 0 ? 'parting' : 'closing';
  }

  /** For parts that are closing in. At the end of a strand they may touch, as its node will catch the other. */
  private endsInOrder(a: Polygon, b: Polygon): boolean {
    const { lower, upper, thresholds } = this;
    if (a.u1 === 1 && b.u1 === 1 && lower.x1 === upper.x1) return upper.y1 - lower.y1 >= -thresholds.slack;
    const first = a.x3 < b.x3 ? a : b;
    const x = lower.x0 + first.x3;
    const y = lower.y0 + first.y3;
    const gap = first === a ? -upper.clearance(x, y) : lower.clearance(x, y);
    return gap > (first.u1 === 1 ? -thresholds.slack : thresholds.tolerance);
  }

  /** Newton's method, from where the chords cross. False leaves it to smaller parts. */
  private findCrossing(a: Polygon, b: Polygon): boolean {
    const { lower, upper } = this;
    const chords = (a.x3 - a.x0) * (b.y3 - b.y0) - (a.y3 - a.y0) * (b.x3 - b.x0);
    const alongA = ((b.x0 - a.x0) * (b.y3 - b.y0) - (b.y0 - a.y0) * (b.x3 - b.x0)) / chords;
    const alongB = ((b.x0 - a.x0) * (a.y3 - a.y0) - (b.y0 - a.y0) * (a.x3 - a.x0)) / chords;
    let u = a.u0 + (a.u1 - a.u0) * Math.max(0, Math.min(1, alongA));
    let v = b.u0 + (b.u1 - b.u0) * Math.max(0, Math.min(1, alongB));
    for (let limit = 1; ; ) {
      lower.moveTo(u);
      upper.moveTo(v);
      const ex = upper.x0 - lower.x0 + upper.x - lower.x;
      const ey = upper.y0 - lower.y0 + upper.y - lower.y;
      const cross = lower.dx * upper.dy - lower.dy * upper.dx;
      const du = (ex * upper.dy - ey * upper.dx) / cross;
      const dv = (ex * lower.dy - ey * lower.dx) / cross;
      // A step leaves an error of about its square, so one this short is the last. One that does not shrink is astray.
      const step = Math.abs(du) + Math.abs(dv);
      if (!(step < limit)) return false;
      limit = step / 2;
      u += du;
      v += dv;
      if (step >= 2 ** -28) continue;
      const speeds = (lower.dx + Math.abs(lower.dy)) * (upper.dx + Math.abs(upper.dy));
      if (!(u > 0 && u < 1 && v > 0 && v < 1 && cross < -SHALLOW * speeds)) return false;
      return this.keepCrossing(a, b, du, dv);
    }
  }

  /** Takes the last step of Newton's method, if that ends within both parts. A line gives the point, as it keeps a level one exactly. */
  private keepCrossing(a: Polygon, b: Polygon, du: number, dv: number): boolean {
    const { lower, upper, contact } = this;
    const { tolerance } = this.thresholds;
    if (lower.x < Math.max(a.x0, b.x0) - tolerance - Math.abs(du * lower.dx)) return false;
    if (lower.x > Math.min(a.x3, b.x3) + tolerance + Math.abs(du * lower.dx)) return false;
    const strand = upper.kind === LINE ? upper : lower;
    const step = upper.kind === LINE ? dv : du;
    contact.x = strand.x0 + (strand.x + step * strand.dx);
    contact.y = strand.y0 + (strand.y + step * strand.dy);
    return true;
  }
}

/** The sizes of the cross products of a leg with the three legs of a polygon, added up. */
function spread(x: number, y: number, { x0, y0, x1, y1, x2, y2, x3, y3 }: Polygon): number {
  const first = Math.abs(x * (y1 - y0) - y * (x1 - x0));
  return first + Math.abs(x * (y2 - y1) - y * (x2 - x1)) + Math.abs(x * (y3 - y2) - y * (x3 - x2));
}
