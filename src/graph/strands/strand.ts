// One strand, loaded from the table and turned to run from left to right, with a parameter u from 0 to 1.
import { lerp } from '../../bernstein/casteljau.js';
import { bracketedRoot } from '../../bernstein/sign-changes.js';
import { Cursor } from '../../curve/cursor.js';
import { copyOf } from '../../curve/operations.js';
import { bulgeShare, positivePart } from './bulge.js';
import { cubicRoot } from './cubic-root.js';
import { Kind, type StrandTable } from './table.js';

const { line: LINE, conic: CONIC, cubic: CUBIC } = Kind;

/** This far from an end the derivative has a direction even if a handle lies there, and the tangent misses it by rounding alone. */
const INSIDE = 2 ** -24;

// Strands are reused, so the sweep allocates nothing. Fields start as NaN, which makes the engine store them as doubles.
export class Strand {
  index = -1;
  kind: number = LINE;
  /** Whether the contour too runs from left to right, or upwards if it is vertical. */
  forward = true;
  /** The left end and the right one. */
  x0 = Number.NaN;
  y0 = Number.NaN;
  x1 = Number.NaN;
  y1 = Number.NaN;
  /** The lower and the higher of the two heights. */
  bottom = Number.NaN;
  top = Number.NaN;
  /** The chord's slope, and how far the strand can lie below and above the chord. */
  slope = Number.NaN;
  below = Number.NaN;
  above = Number.NaN;
  /** The inner control points, measured from the left end. For a conic they are one, with a weight. */
  px = Number.NaN;
  py = Number.NaN;
  qx = Number.NaN;
  qy = Number.NaN;
  weight = Number.NaN;
  /** The position, measured from the left end, and the derivative at the last `moveTo`. */
  x = Number.NaN;
  y = Number.NaN;
  dx = Number.NaN;
  dy = Number.NaN;
  /** The segment's parameters at the two ends. */
  t0 = Number.NaN;
  t1 = Number.NaN;
  private quarter = Number.NaN;
  private cursor: Cursor | undefined = undefined;

  load(table: StrandTable, index: number): this {
    const { nodes } = table;
    const next = table.next[index];
    const startX = nodes[2 * index];
    const startY = nodes[2 * index + 1];
    const endX = nodes[2 * next];
    const endY = nodes[2 * next + 1];
    const forward = startX < endX || (startX === endX && startY <= endY);
    this.index = index;
    this.kind = table.kind[index];
    this.forward = forward;
    this.x0 = forward ? startX : endX;
    this.y0 = forward ? startY : endY;
    this.x1 = forward ? endX : startX;
    this.y1 = forward ? endY : startY;
    this.bottom = Math.min(startY, endY);
    this.top = Math.max(startY, endY);
    this.slope = (endY - startY) / (endX - startX);
    if (this.kind === LINE) {
      this.below = 0;
      this.above = 0;
    } else this.loadShape(table);
    return this;
  }

  moveTo(u: number): void {
    const width = this.x1 - this.x0;
    const height = this.y1 - this.y0;
    const s = 1 - u;
    if (this.kind === CUBIC) {
      const ax = u * (2 * s * this.px + u * this.qx);
      const ay = u * (2 * s * this.py + u * this.qy);
      const bx = s * s * this.px + u * (2 * s * this.qx + u * width);
      const by = s * s * this.py + u * (2 * s * this.qy + u * height);
      this.x = s * ax + u * bx;
      this.y = s * ay + u * by;
      this.dx = 3 * (bx - ax);
      this.dy = 3 * (by - ay);
    } else if (this.kind === CONIC) {
      const { weight } = this;
      const inverse = 1 / (1 - 2 * s * u * (1 - weight));
      this.x = u * (2 * s * weight * this.px + u * width) * inverse;
      this.y = u * (2 * s * weight * this.py + u * height) * inverse;
      this.dx = 2 * inverse * ((s - u) * (weight * this.px + (1 - weight) * this.x) + u * width);
      this.dy = 2 * inverse * ((s - u) * (weight * this.py + (1 - weight) * this.y) + u * height);
    } else if (this.kind === LINE) {
      this.x = u * width;
      this.y = u * height;
      this.dx = width;
      this.dy = height;
    } else this.moveCursorTo(u);
  }

  /** The height at `x`, or that of the nearer end. It is the exact height at a place within rounding error of `x`. */
  heightAt(x: number): number {
    if (x >= this.x1) return this.y1;
    if (x <= this.x0) return this.y0;
    // The product comes first, so that whole numbers give whole numbers where they can.
    if (this.kind === LINE) return this.y0 + ((this.y1 - this.y0) * (x - this.x0)) / (this.x1 - this.x0);
    const u = this.solve(0, x - this.x0);
    if (this.kind === CONIC) {
      const inner = 2 * u * (1 - u);
      return this.y0 + (inner * this.weight * this.py + u * u * (this.y1 - this.y0)) / (1 - inner * (1 - this.weight));
    }
    this.moveTo(u);
    return this.y0 + this.y;
  }

  /**
   * Where the strand meets the diagonal through a point that runs against it. Being monotone, it meets that at a good angle
   * whatever its own slope, and stays out of the square around the point that has a corner there.
   */
  parameterAt(x: number, y: number): number {
    const sign = this.y1 < this.y0 ? -1 : 1;
    return this.solve(sign, x - this.x0 + sign * (y - this.y0));
  }

  /** How far the point is above the strand: half the side of that square. */
  clearance(x: number, y: number): number {
    const height = this.y1 - this.y0;
    if (this.kind === LINE) {
      const width = this.x1 - this.x0;
      return (width * (y - this.y0) - height * (x - this.x0)) / (width + Math.abs(height));
    }
    this.moveTo(this.parameterAt(x, y));
    return (y - this.y0 - this.y - (height < 0 ? -1 : 1) * (x - this.x0 - this.x)) / 2;
  }

  /** The same for a point close to the strand, which may lie just past an end: there the strand goes on along its tangent. */
  offset(x: number, y: number): number {
    if (this.kind === LINE) return this.clearance(x, y);
    this.moveTo(Math.max(INSIDE, Math.min(this.parameterAt(x, y), 1 - INSIDE)));
    const speed = Math.abs(this.dx) + Math.abs(this.dy);
    return speed > 0
      ? (this.dx * (y - this.y0 - this.y) - this.dy * (x - this.x0 - this.x)) / speed
      : this.clearance(x, y);
  }

  /** The segment's parameter at `u`. That of an arc is linear in its angle. */
  segmentParameter(u: number): number {
    if (this.kind === LINE) return this.forward ? u : 1 - u;
    const isArc = this.kind === CONIC && this.quarter !== 0 && u > 0 && u < 1;
    const share = isArc ? (1 + Math.atan((2 * u - 1) * this.quarter) / Math.atan(this.quarter)) / 2 : u;
    return lerp(this.t0, this.t1, share);
  }

  /** Whether the other strand is this one with no control point moved by more than `margin` along an axis. */
  isCopyOf(other: Strand, margin: number): boolean {
    const x = this.x0 - other.x0;
    const y = this.y0 - other.y0;
    if (Math.abs(x) > margin || Math.abs(this.x1 - other.x1) > margin) return false;
    if (Math.abs(y) > margin || Math.abs(this.y1 - other.y1) > margin) return false;
    if (this.kind !== other.kind || this.kind === Kind.other) return false;
    if (this.kind === LINE) return true;
    const alongX = Math.max(Math.abs(x + (this.px - other.px)), Math.abs(x + (this.qx - other.qx)));
    const alongY = Math.max(Math.abs(y + (this.py - other.py)), Math.abs(y + (this.qy - other.qy)));
    const size = this.x1 - this.x0 + this.top - this.bottom;
    return Math.max(alongX, alongY) + Math.abs(this.weight - other.weight) * size <= margin;
  }

  /** The parameter at which x + `sign` y, measured from the left end, reaches `target`; or the nearer end. */
  solve(sign: number, target: number): number {
    const whole = this.x1 - this.x0 + sign * (this.y1 - this.y0);
    if (target <= 0) return 0;
    if (target >= whole) return 1;
    if (this.kind === LINE) return target / whole;
    const p = this.px + sign * this.py;
    if (this.kind === CUBIC) return cubicRoot(p, this.qx + sign * this.qy, whole, target);
    if (this.kind !== CONIC) return this.solveByCursor(sign, target, whole);
    // A quadratic in u / (1 - u), in the form that does not cancel.
    const half = this.weight * (p - target);
    const root = Math.sqrt(half * half + target * (whole - target));
    return half > 0 ? target / (target + half + root) : (root - half) / (root - half + whole - target);
  }

  private loadShape(table: StrandTable): void {
    const { shapes } = table;
    const { forward, slope } = this;
    const at = table.shape[this.index];
    const width = this.x1 - this.x0;
    const height = this.y1 - this.y0;
    this.t0 = shapes[forward ? at : at + 1];
    this.t1 = shapes[forward ? at + 1 : at];
    if (this.kind === Kind.other) {
      this.below = this.above = Math.abs(height);
      this.cursor ??= new Cursor();
      this.cursor.load(copyOf(table.curveOf(this.index)), this.x0, this.y0);
      return;
    }
    const last = this.kind === CUBIC ? at + 4 : at + 2;
    this.px = forward ? shapes[at + 2] : shapes[last] + width;
    this.py = forward ? shapes[at + 3] : shapes[last + 1] + height;
    this.qx = forward ? shapes[last] : shapes[at + 2] + width;
    this.qy = forward ? shapes[last + 1] : shapes[at + 3] + height;
    this.weight = this.kind === CUBIC ? 0 : shapes[at + 4];
    this.quarter = shapes[at + 5];
    const first = this.py - slope * this.px;
    const second = this.qy - slope * this.qx;
    const share = bulgeShare(this.weight);
    this.below = share * positivePart(-first, -second);
    this.above = share * positivePart(first, second);
  }

  private moveCursorTo(u: number): void {
    const cursor = this.cursor as Cursor;
    cursor.moveTo(lerp(this.t0, this.t1, u));
    this.x = cursor.x;
    this.y = cursor.y;
    this.dx = cursor.dx * (this.t1 - this.t0);
    this.dy = cursor.dy * (this.t1 - this.t0);
  }

  private solveByCursor(sign: number, target: number, whole: number): number {
    const excess = (u: number) => {
      this.moveCursorTo(u);
      return this.x + sign * this.y - target;
    };
    return bracketedRoot(excess, 0, 1, -target, whole - target);
  }
}
