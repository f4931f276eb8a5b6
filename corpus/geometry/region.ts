// Winding numbers, nearness and areas for outlines of lines, quadratics, cubics and arcs.
import { type Curve, isBezier, type Point } from '../tools/format.js';
import { crossingOf, passesNear, passesRightOf, type Slope, slopesOf } from './slopes.js';
import { DEGREE, traceOf } from './trace.js';

/** Curves, prepared for many questions. */
export class Figure {
  readonly slopes: readonly Slope[];
  /** The corners of their box. */
  readonly low = [Infinity, Infinity];
  readonly high = [-Infinity, -Infinity];
  /** The slopes that reach into each of some level strips of equal height. */
  private readonly strips: Slope[][] = [];

  constructor(readonly curves: readonly Curve[]) {
    this.slopes = slopesOf(curves);
    for (const { start, end } of this.slopes) {
      for (let axis = 0; axis < 2; axis++) {
        this.low[axis] = Math.min(this.low[axis], start[axis], end[axis]);
        this.high[axis] = Math.max(this.high[axis], start[axis], end[axis]);
      }
    }
    while (this.strips.length <= this.slopes.length >> 2) this.strips.push([]);
    for (const slope of this.slopes) {
      const last = this.stripAt(Math.max(slope.start[1], slope.end[1]));
      for (let i = this.stripAt(Math.min(slope.start[1], slope.end[1])); i <= last; i++) this.strips[i].push(slope);
    }
  }

  /** About a point that is clear of the curves, which must be closed: by the crossings of a ray towards +x. */
  winding(point: Point): number {
    const x = point[0];
    const y = point[1];
    if (x < this.low[0] || x > this.high[0] || y < this.low[1] || y > this.high[1]) return 0;
    let winding = 0;
    for (const slope of this.strips[this.stripAt(y)]) {
      const rises = slope.start[1] <= y;
      if (rises !== slope.end[1] <= y && passesRightOf(slope, x, y)) winding += rises ? 1 : -1;
    }
    return winding;
  }

  /** Whether a curve comes within `reach` of the point. It never misses, and may overstep by 1/64 of `reach`. */
  isNear([x, y]: Point, reach: number): boolean {
    const last = this.stripAt(y + reach);
    for (let i = this.stripAt(y - reach); i <= last; i++) {
      for (const slope of this.strips[i]) if (passesNear(slope, x, y, reach)) return true;
    }
    return false;
  }

  /** Where the curves cross the line on which the coordinate `axis` is `level`, in rising order. */
  crossings(axis: number, level: number): number[] {
    const found: number[] = [];
    if (level < this.low[axis] || level > this.high[axis]) return found;
    for (const slope of axis === 1 ? this.strips[this.stripAt(level)] : this.slopes) {
      if (slope.start[axis] <= level !== slope.end[axis] <= level) found.push(crossingOf(slope, axis, level));
    }
    return found.sort((a, b) => a - b);
  }

  private stripAt(y: number): number {
    const share = (y - this.low[1]) / (this.high[1] - this.low[1]);
    return share > 0 ? Math.min(Math.floor(share * this.strips.length), this.strips.length - 1) : 0;
  }
}

/** Three-point Gauss–Legendre, which is exact for the integrand of a cubic's area. */
const NODES = [-1, 0, 1].map((side) => ({ at: (1 + side * Math.sqrt(0.6)) / 2, weight: (side === 0 ? 8 : 5) / 18 }));

/** The signed area, as the integral of x dy. */
export function areaOf(outline: readonly Curve[]): number {
  const left = outline.length > 0 ? traceOf(outline[0]).at(0)[0] : 0;
  const under = (p: Point, q: Point) => ((p[0] - left + (q[0] - left)) * (q[1] - p[1])) / 2;
  let sum = 0;
  for (const curve of outline) {
    if (!isBezier(curve))
      sum += under(curve.from, curve.to) + (curve.rx * curve.ry * lessSine(curve.sweep * DEGREE)) / 2;
    else if (curve.length === 2) sum += under(curve[0], curve[1]);
    else {
      const trace = traceOf(curve);
      for (const { at, weight } of NODES) sum += weight * (trace.at(at)[0] - left) * trace.velocity(at)[1];
    }
  }
  return sum;
}

/** An angle less its sine, by the series where the two would cancel. */
function lessSine(angle: number): number {
  const square = angle * angle;
  return square > 1e-3 ? angle - Math.sin(angle) : ((angle * square) / 6) * (1 - (square / 20) * (1 - square / 42));
}
