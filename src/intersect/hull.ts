// The control hulls of the pieces under study. They are reused, so the recursion allocates nothing.
//
// Up to degree 3, and for arcs, a hull is four points in plain fields, and its tests are unrolled and free of branches:
// on unrelated curves every comparison is a coin toss, and a wrong guess costs the processor more than the arithmetic.
import { halve, keepRange } from '../bernstein/casteljau.js';
import { ARC, type Cursor, MAX_DEGREE } from '../curve/cursor.js';

const abs = Math.abs;

const SLOT = 2 * (MAX_DEGREE + 1);

/**
 * Control points of higher degrees, a slot for each hull. A parameter can be halved 53 times; both curves are halved,
 * then one again to find a point, and each halving takes two hulls.
 */
const stack = /* @__PURE__ */ new Float64Array(3 * 54 * 2 * SLOT);

/** Passed as an object, since a number handed to a function that is not inlined is first copied to the heap. */
interface Margins {
  /** A bound on rounding error. */
  readonly noise: number;
  /** How far apart two hulls must be to be dropped. */
  readonly margin: number;
}

// Fields start as NaN, which makes the engine store them as doubles.
export class Hull {
  /** The piece's range on its curve. */
  t0 = Number.NaN;
  t1 = Number.NaN;
  /** The four points. Above degree 3 only the ends, 0 and 3, are here. */
  x0 = Number.NaN;
  y0 = Number.NaN;
  x1 = Number.NaN;
  y1 = Number.NaN;
  x2 = Number.NaN;
  y2 = Number.NaN;
  x3 = Number.NaN;
  y3 = Number.NaN;
  /** The box, by its centre and half its sides. */
  centreX = Number.NaN;
  centreY = Number.NaN;
  halfX = Number.NaN;
  halfY = Number.NaN;
  /** How many control points are on the stack; 0 for a hull of four. */
  count = 0;

  /** The fields below are filled in by `measure`, as many pieces die on their box alone. */
  measured = false;
  /** The unit chord. */
  ux = Number.NaN;
  uy = Number.NaN;
  /** The strip along the chord that holds the hull: its offset along the chord's normal, and half its width. */
  strip = Number.NaN;
  halfStrip = Number.NaN;
  /** The cone of tangents, as slopes against the chord. */
  slopeLow = Number.NaN;
  slopeHigh = Number.NaN;
  /** The larger of those slopes, or Infinity if the piece is no graph over its chord. */
  steepness = Number.NaN;
  /** The slowest advance along the chord over the mean: 1 for even speed, 0 with a handle on its anchor. */
  evenness = Number.NaN;

  readonly #slot: number;
  #following: Hull | undefined = undefined;

  constructor(slot: number) {
    this.#slot = slot;
  }

  /** The next hull on the stack. */
  above(): Hull {
    this.#following ??= new Hull(this.#slot + SLOT);
    return this.#following;
  }

  /** Becomes the hull of the cursor's curve on [t0, t1]. */
  cover(cursor: Cursor, t0: number, t1: number): void {
    this.t0 = t0;
    this.t1 = t1;
    this.count = cursor.degree > 3 ? cursor.degree + 1 : 0;
    const v = cursor.values;
    if (this.count > 0) {
      for (let i = 0; i < 2 * this.count; i++) stack[this.#slot + i] = v[i];
      keepRange(stack, this.#slot, this.count, 2, t0, t1);
      keepRange(stack, this.#slot + 1, this.count, 2, t0, t1);
      this.#boxMany();
      return;
    }
    if (cursor.degree === 3 && t0 === 0 && t1 === 1) {
      this.x0 = v[0];
      this.y0 = v[1];
      this.x1 = v[2];
      this.y1 = v[3];
      this.x2 = v[4];
      this.y2 = v[5];
      this.x3 = v[6];
      this.y3 = v[7];
      this.#boxFour();
      return;
    }
    // The inner points lie on the end tangents: a third of the way for a cubic, which a line or quadratic also is,
    // and for an arc where the tangent at its middle meets them.
    const angle = cursor.degree === ARC ? v[10] : 0;
    const reach = angle === 0 ? (t1 - t0) / 3 : Math.tan(((t1 - t0) * angle) / 4) / angle;
    cursor.moveTo(t0);
    this.x0 = cursor.x;
    this.y0 = cursor.y;
    this.x1 = cursor.x + reach * cursor.dx;
    this.y1 = cursor.y + reach * cursor.dy;
    cursor.moveTo(t1);
    this.x2 = cursor.x - reach * cursor.dx;
    this.y2 = cursor.y - reach * cursor.dy;
    this.x3 = cursor.x;
    this.y3 = cursor.y;
    this.#boxFour();
  }

  /** De Casteljau at 0.5. An arc is halved by its angle. */
  split(cursor: Cursor, left: Hull, right: Hull): void {
    const middle = (this.t0 + this.t1) / 2;
    if (cursor.degree === ARC) {
      left.cover(cursor, this.t0, middle);
      right.cover(cursor, middle, this.t1);
      return;
    }
    left.t0 = this.t0;
    left.t1 = right.t0 = middle;
    right.t1 = this.t1;
    left.count = right.count = this.count;
    if (this.count > 0) {
      halve(stack, this.#slot, this.count, 2, left.#slot, right.#slot);
      halve(stack, this.#slot + 1, this.count, 2, left.#slot + 1, right.#slot + 1);
      left.#boxMany();
      right.#boxMany();
      return;
    }
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = this;
    const leftX = (x0 + x1) / 2;
    const leftY = (y0 + y1) / 2;
    const innerX = (x1 + x2) / 2;
    const innerY = (y1 + y2) / 2;
    const rightX = (x2 + x3) / 2;
    const rightY = (y2 + y3) / 2;
    left.x0 = x0;
    left.y0 = y0;
    left.x1 = leftX;
    left.y1 = leftY;
    left.x2 = (leftX + innerX) / 2;
    left.y2 = (leftY + innerY) / 2;
    right.x1 = (innerX + rightX) / 2;
    right.y1 = (innerY + rightY) / 2;
    right.x2 = rightX;
    right.y2 = rightY;
    right.x3 = x3;
    right.y3 = y3;
    left.x3 = right.x0 = (left.x2 + right.x1) / 2;
    left.y3 = right.y0 = (left.y2 + right.y1) / 2;
    left.#boxFour();
    right.#boxFour();
  }

  /** Fills in the chord, strip and cone. As much of a leg as `noise` can account for gives it no direction. */
  measure({ noise }: Margins): void {
    const dx = this.x3 - this.x0;
    const dy = this.y3 - this.y0;
    const chord = Math.sqrt(dx * dx + dy * dy);
    const inverse = 1 / chord;
    const ux = chord > 0 ? dx * inverse : 1;
    const uy = chord > 0 ? dy * inverse : 0;
    this.ux = ux;
    this.uy = uy;
    this.measured = true;
    if (this.count > 0) {
      this.#measureMany(chord, noise);
      return;
    }
    const along1 = ux * (this.x1 - this.x0) + uy * (this.y1 - this.y0);
    const along3 = ux * (this.x3 - this.x2) + uy * (this.y3 - this.y2);
    const along2 = chord - along1 - along3;
    const across1 = ux * (this.y1 - this.y0) - uy * (this.x1 - this.x0);
    const across2 = ux * (this.y2 - this.y0) - uy * (this.x2 - this.x0);
    // Both ends are on the chord, so the strip reaches from 0 to the inner points.
    const high = twiceMax(twiceMax(across1, across2), 0);
    const low = twiceMin(twiceMin(across1, across2), 0);
    this.strip = ux * this.y0 - uy * this.x0 + (high + low) / 8;
    this.halfStrip = (high - low) / 8;
    const slowest = twiceMin(twiceMin(along1, along2), 2 * along3) / 4;
    if (slowest < -noise) {
      this.steepness = Infinity;
      return;
    }
    const slope1 = slopeOf(across1, along1, noise);
    const slope2 = slopeOf(across2 - across1, along2, noise);
    const slope3 = slopeOf(-across2, along3, noise);
    this.slopeLow = twiceMin(twiceMin(slope1, slope2), 2 * slope3) / 4;
    this.slopeHigh = twiceMax(twiceMax(slope1, slope2), 2 * slope3) / 4;
    this.steepness = twiceMax(this.slopeHigh, -this.slopeLow) / 2;
    this.evenness = 3 * slowest * inverse;
  }

  /** Whether the hull `other` lies wholly to one side of this one's strip, by more than the margin. */
  excludes(other: Hull, { margin }: Margins): boolean {
    const { ux, uy } = this;
    if (other.count > 0) return this.#clearanceOfMany(other) > margin;
    const p0 = ux * other.y0 - uy * other.x0;
    const p1 = ux * other.y1 - uy * other.x1;
    const p2 = ux * other.y2 - uy * other.x2;
    const p3 = ux * other.y3 - uy * other.x3;
    const high = twiceMax(twiceMax(p0, p1), twiceMax(p2, p3));
    const low = twiceMin(twiceMin(p0, p1), twiceMin(p2, p3));
    return abs(high + low - 8 * this.strip) - (high - low) > 8 * (this.halfStrip + margin);
  }

  #boxFour(): void {
    const minX = twiceMin(twiceMin(this.x0, this.x1), twiceMin(this.x2, this.x3));
    const maxX = twiceMax(twiceMax(this.x0, this.x1), twiceMax(this.x2, this.x3));
    const minY = twiceMin(twiceMin(this.y0, this.y1), twiceMin(this.y2, this.y3));
    const maxY = twiceMax(twiceMax(this.y0, this.y1), twiceMax(this.y2, this.y3));
    this.centreX = (minX + maxX) / 8;
    this.centreY = (minY + maxY) / 8;
    this.halfX = (maxX - minX) / 8;
    this.halfY = (maxY - minY) / 8;
    this.measured = false;
  }

  #boxMany(): void {
    const first = this.#slot;
    const last = first + 2 * this.count - 2;
    // The inner points stand in for all the others by holding the corners of their box.
    this.x0 = this.x1 = this.x2 = stack[first];
    this.y0 = this.y1 = this.y2 = stack[first + 1];
    this.x3 = stack[last];
    this.y3 = stack[last + 1];
    for (let i = first + 2; i < last; i += 2) {
      this.x1 = Math.min(this.x1, stack[i]);
      this.y1 = Math.min(this.y1, stack[i + 1]);
      this.x2 = Math.max(this.x2, stack[i]);
      this.y2 = Math.max(this.y2, stack[i + 1]);
    }
    this.#boxFour();
  }

  #measureMany(chord: number, noise: number): void {
    const { ux, uy } = this;
    let slowest = chord;
    this.slopeLow = this.slopeHigh = 0;
    for (let i = this.#slot + 2; i < this.#slot + 2 * this.count; i += 2) {
      const legX = stack[i] - stack[i - 2];
      const legY = stack[i + 1] - stack[i - 1];
      const slope = slopeOf(ux * legY - uy * legX, ux * legX + uy * legY, noise);
      slowest = Math.min(slowest, ux * legX + uy * legY);
      this.slopeLow = Math.min(this.slopeLow, slope);
      this.slopeHigh = Math.max(this.slopeHigh, slope);
    }
    const high = this.#furthest(-uy, ux);
    const low = -this.#furthest(uy, -ux);
    this.strip = (high + low) / 2;
    this.halfStrip = (high - low) / 2;
    this.steepness = slowest < -noise ? Infinity : Math.max(this.slopeHigh, -this.slopeLow);
    this.evenness = ((this.count - 1) * slowest) / chord;
  }

  #clearanceOfMany(other: Hull): number {
    const { ux, uy, strip } = this;
    return Math.max(strip - other.#furthest(-uy, ux), -other.#furthest(uy, -ux) - strip) - this.halfStrip;
  }

  /** How far the control points on the stack reach in a direction. */
  #furthest(x: number, y: number): number {
    let reach = -Infinity;
    for (let i = this.#slot; i < this.#slot + 2 * this.count; i += 2)
      reach = Math.max(reach, x * stack[i] + y * stack[i + 1]);
    return reach;
  }
}

/** Whether all tangents of one measured piece are `sine` or more from all of the other's. Then they cross once at most. */
export function conesDisjoint(a: Hull, b: Hull, sine: number): boolean {
  if (a.steepness + b.steepness === Infinity) return false;
  const sin = a.ux * b.uy - a.uy * b.ux;
  const cos = a.ux * b.ux + a.uy * b.uy;
  // The cross product of two tangents is bilinear in their slopes, so the cones' edges decide.
  const c0 = sin * (1 + a.slopeLow * b.slopeLow) + cos * (b.slopeLow - a.slopeLow);
  const c1 = sin * (1 + a.slopeLow * b.slopeHigh) + cos * (b.slopeHigh - a.slopeLow);
  const c2 = sin * (1 + a.slopeHigh * b.slopeLow) + cos * (b.slopeLow - a.slopeHigh);
  const c3 = sin * (1 + a.slopeHigh * b.slopeHigh) + cos * (b.slopeHigh - a.slopeHigh);
  const nearest =
    twiceMax(twiceMin(twiceMin(c0, c1), twiceMin(c2, c3)), -twiceMax(twiceMax(c0, c1), twiceMax(c2, c3))) / 8;
  return nearest > sine * (1 + a.steepness) * (1 + b.steepness);
}

/** The slope of a leg that goes no further back than `noise`, less what `noise` can account for. */
const slopeOf = (across: number, along: number, noise: number): number =>
  (across - (abs(across + noise) - abs(across - noise)) / 2) / (along + 2 * noise);

/**
 * Twice the smaller and twice the larger, without a branch and at the price of one rounding. Halving is left to the
 * callers, as without it these are short enough for V8 always to inline them.
 */
const twiceMin = (a: number, b: number): number => a + b - abs(a - b);
const twiceMax = (a: number, b: number): number => a + b + abs(a - b);
