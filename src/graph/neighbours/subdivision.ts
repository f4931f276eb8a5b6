// The intersector's recursion, cut down to what the sweep needs: the first crossing of two monotone strands whose order is
// known. It is a filter, and leaves tangencies and shared stretches to the intersector itself.
import { SHALLOW } from '../../intersect/marks.js';
import type { Strand } from '../strands/strand.js';
import { Kind } from '../strands/table.js';
import type { Column } from '../sweep/column.js';
import type { Thresholds } from '../thresholds.js';
import { Nesting } from './nesting.js';
import { Polygon } from './polygon.js';

/** `apart` is said of two parts, and `nested` of the whole strands. */
type Verdict = 'apart' | 'nested' | 'cross' | 'unsure';

/** Each halving quarters a bulge. Strands that are still too close after this many run side by side. */
const DEPTH = 14;

/** This many halvings in all cost about as much as the intersector, whose work does not grow as strands come closer. */
const HALVINGS = 64;

/** Strands that three halvings have not parted may be nested, which is quicker to test than to halve on. */
const NESTED_FROM = 8;

const { line: LINE } = Kind;

export class Subdivision {
  private readonly stack = Array.from({ length: 2 * DEPTH + 2 }, () => new Polygon());
  private lower!: Strand;
  private upper!: Strand;
  /** The column's right side, in the polygons' coordinates. */
  private from = Number.NaN;
  private halvingsLeft = 0;
  private mayBeNested = false;
  private readonly nesting = new Nesting();

  constructor(
    private readonly thresholds: Thresholds,
    private readonly column: Column,
    private readonly contact: { x: number; y: number },
  ) {}

  /** Follows the strands from the column on. A crossing is put in `contact`. */
  search(lower: Strand, upper: Strand): Verdict {
    this.load(lower, upper);
    this.halvingsLeft = HALVINGS;
    this.mayBeNested = true;
    return this.decide(this.stack[0], this.stack[1], 2);
  }

  /** 1 if `b` climbs faster than `a` wherever they are, -1 if `a` does, and 0 if that depends on the place or neither does. */
  steeper(a: Strand, b: Strand): number {
    this.load(a, b);
    const turn = this.stack[0].turnOf(this.stack[1], this.thresholds.tie);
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
    const turn = a.turnOf(b, this.thresholds.tie);
    if (turn === 'parting' || turn === 'parallel') return 'apart';
    if (turn === 'closing') {
      if (this.endsInOrder(a, b)) return 'apart';
      if (this.findCrossing(a, b)) return 'cross';
    }
    if (top === NESTED_FROM && this.areNested()) return 'nested';
    if (top === this.stack.length || --this.halvingsLeft < 0) return 'unsure';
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

  private areNested(): boolean {
    if (!this.mayBeNested) return false;
    this.mayBeNested = false;
    return this.nesting.holds(this.lower, this.upper, this.thresholds.tolerance);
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
