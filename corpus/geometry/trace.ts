// The scorer's own floating-point view of a curve. It shares nothing with the library that it judges.
import { type Arc, type Bezier, type Curve, isBezier, type Point } from '../tools/format.js';

export interface Trace {
  at(t: number): Point;
  velocity(t: number): Point;
  /** No second derivative along the curve is longer than this. */
  readonly bend: number;
}

export const DEGREE = Math.PI / 180;

export function traceOf(curve: Curve): Trace {
  return isBezier(curve) ? bezierTrace(curve) : arcTrace(curve);
}

export function gap(p: Point, q: Point): number {
  return Math.hypot(p[0] - q[0], p[1] - q[1]);
}

/** Whether the curve, between two parameters, comes within `reach` of the point. It may miss by an eighth of `reach`. */
export function comesNear(trace: Trace, point: Point, reach: number, from = 0, to = 1): boolean {
  const middle = (from + to) / 2;
  const away = gap(trace.at(middle), point);
  if (away <= reach) return true;
  const half = Math.abs(to - from) / 2;
  // By Taylor's theorem the whole range lies within this of its middle.
  const spread = Math.hypot(...trace.velocity(middle)) * half + (trace.bend * half * half) / 2;
  if (!(away - spread <= reach && spread > reach / 8) || middle === from || middle === to) return false;
  return comesNear(trace, point, reach, from, middle) || comesNear(trace, point, reach, middle, to);
}

/** Points at even steps of t, ends included. */
export function samples(trace: Trace, steps: number): Point[] {
  return Array.from({ length: steps + 1 }, (_, i) => trace.at(i / steps));
}

/** A square around some curves. */
export interface Frame {
  readonly corner: Point;
  readonly size: number;
  /** The error of a few roundings of coordinates that large. */
  readonly rounding: number;
}

/** The frame of the control points, and of points along the arcs. */
export function frameOf(curves: readonly Curve[]): Frame {
  const points = curves.flatMap((curve) => (isBezier(curve) ? curve : samples(traceOf(curve), 16)));
  if (points.length === 0) return { corner: [0, 0], size: 0, rounding: 0 };
  const [minX, minY] = [0, 1].map((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity));
  const size = points.reduce((most, [x, y]) => Math.max(most, x - minX, y - minY), 0);
  return { corner: [minX, minY], size, rounding: 16 * Number.EPSILON * (Math.hypot(minX, minY) + size) };
}

function bezierTrace(points: Bezier): Trace {
  const first = differences(points);
  return {
    at: (t) => blend(points, t),
    velocity: (t) => (first.length === 0 ? [0, 0] : blend(first, t)),
    bend: Math.max(0, ...differences(first).map((vector) => Math.hypot(...vector))),
  };
}

function differences(points: Bezier): Bezier {
  const degree = points.length - 1;
  return points.slice(1).map(([x, y], i) => [degree * (x - points[i][0]), degree * (y - points[i][1])]);
}

/** The sum of the points, taken from the first, each by its Bernstein weight. */
function blend(points: Bezier, t: number): Point {
  const degree = points.length - 1;
  if (t === 1) return points[degree];
  const [x0, y0] = points[0];
  let [x, y] = [0, 0];
  for (let i = 1, binomial = 1; i <= degree; i++) {
    binomial = (binomial * (degree - i + 1)) / i;
    const weight = binomial * t ** i * (1 - t) ** (degree - i);
    x += weight * (points[i][0] - x0);
    y += weight * (points[i][1] - y0);
  }
  return [x0 + x, y0 + y];
}

function arcTrace({ from, to, rx, ry, rotation, start, sweep }: Arc): Trace {
  const [cos, sin] = [Math.cos(rotation * DEGREE), Math.sin(rotation * DEGREE)];
  const tangent = (t: number, length: number): Point => {
    const angle = (start + t * sweep) * DEGREE;
    const [x, y] = [-length * rx * Math.sin(angle), length * ry * Math.cos(angle)];
    return [cos * x - sin * y, sin * x + cos * y];
  };
  return {
    // A chord is parallel to the tangent halfway along it. Unlike a radius, it stays precise on a huge ellipse.
    at: (t) => {
      const [x, y] = tangent(t / 2, 2 * Math.sin((t * sweep * DEGREE) / 2));
      return t === 1 ? to : [from[0] + x, from[1] + y];
    },
    velocity: (t) => tangent(t, sweep * DEGREE),
    bend: Math.max(rx, ry) * (sweep * DEGREE) ** 2,
  };
}
