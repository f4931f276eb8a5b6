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
  return isBezier(curve) ? new BezierTrace(curve) : new ArcTrace(curve);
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
  const points: Point[] = [];
  for (let i = 0; i <= steps; i++) points.push(trace.at(i / steps));
  return points;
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
  if (curves.length === 0) return { corner: [0, 0], size: 0, rounding: 0 };
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const curve of curves) {
    for (const point of isBezier(curve) ? curve : samples(traceOf(curve), 16)) {
      minX = Math.min(minX, point[0]);
      minY = Math.min(minY, point[1]);
      maxX = Math.max(maxX, point[0]);
      maxY = Math.max(maxY, point[1]);
    }
  }
  const size = Math.max(maxX - minX, maxY - minY);
  return { corner: [minX, minY], size, rounding: 16 * Number.EPSILON * (Math.hypot(minX, minY) + size) };
}

class BezierTrace implements Trace {
  private first?: Bezier;

  constructor(private readonly points: Bezier) {}

  at(t: number): Point {
    return blend(this.points, t);
  }

  velocity(t: number): Point {
    this.first ??= differences(this.points);
    return this.first.length === 0 ? [0, 0] : blend(this.first, t);
  }

  get bend(): number {
    this.first ??= differences(this.points);
    return Math.max(0, ...differences(this.first).map((vector) => Math.hypot(...vector)));
  }
}

function differences(points: Bezier): Bezier {
  const degree = points.length - 1;
  const result: Point[] = [];
  for (let i = 0; i < degree; i++) {
    result.push([degree * (points[i + 1][0] - points[i][0]), degree * (points[i + 1][1] - points[i][1])]);
  }
  return result;
}

/** The sum of the points, taken from the first, each by its Bernstein weight. */
function blend(points: Bezier, t: number): Point {
  const degree = points.length - 1;
  if (t === 1) return points[degree];
  const x0 = points[0][0];
  const y0 = points[0][1];
  let x = 0;
  let y = 0;
  for (let i = 1, weight = 1; i <= degree; i++) {
    weight *= (t * (degree - i + 1)) / i;
    x = x * (1 - t) + weight * (points[i][0] - x0);
    y = y * (1 - t) + weight * (points[i][1] - y0);
  }
  return [x0 + x, y0 + y];
}

class ArcTrace implements Trace {
  readonly bend: number;
  private readonly cos: number;
  private readonly sin: number;

  constructor(private readonly arc: Arc) {
    this.bend = Math.max(arc.rx, arc.ry) * (arc.sweep * DEGREE) ** 2;
    this.cos = Math.cos(arc.rotation * DEGREE);
    this.sin = Math.sin(arc.rotation * DEGREE);
  }

  /** A chord is parallel to the tangent halfway along it. Unlike a radius, it stays precise on a huge ellipse. */
  at(t: number): Point {
    const { from, to, sweep } = this.arc;
    return t === 1 ? to : this.along(from[0], from[1], t / 2, 2 * Math.sin((t * sweep * DEGREE) / 2));
  }

  velocity(t: number): Point {
    return this.along(0, 0, t, this.arc.sweep * DEGREE);
  }

  /** From (x0, y0) along the tangent at t, by a length that is measured on the unit circle. */
  private along(x0: number, y0: number, t: number, length: number): Point {
    const { rx, ry, start, sweep } = this.arc;
    const angle = (start + t * sweep) * DEGREE;
    const x = -length * rx * Math.sin(angle);
    const y = length * ry * Math.cos(angle);
    return [x0 + (this.cos * x - this.sin * y), y0 + (this.sin * x + this.cos * y)];
  }
}
