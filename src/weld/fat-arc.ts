// A fat arc is the space between two concentric circles, or two parallel lines, that holds a curve. It narrows with the
// cube of the curve's length, so it tells nested curves apart after a few halvings, where boxes never do.
import { arcFrame } from '../curve/arc.js';
import { bulgeOf } from '../curve/chord.js';
import { endOf, positionAt, startOf } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';

/** Signed distances from a circle. */
export interface Interval {
  low: number;
  high: number;
}

export interface FatArc extends Interval {
  /**
   * The circle through the curve's ends and middle: that middle, the unit normal there, and the curvature towards it.
   */
  readonly x: number;
  readonly y: number;
  readonly nx: number;
  readonly ny: number;
  readonly curvature: number;
  /** The control points of a cubic that is within `slack` of the curve. */
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
  readonly x3: number;
  readonly y3: number;
  readonly slack: number;
}

/** What `boundDistance` may lose to rounding, over the size of its terms. */
const ROUNDING = 16 * Number.EPSILON;

export function fatArcOf(curve: Curve): FatArc {
  const [x, y] = positionAt(curve, 0.5);
  const ax = startOf(curve)[0] - x;
  const ay = startOf(curve)[1] - y;
  const bx = endOf(curve)[0] - x;
  const by = endOf(curve)[1] - y;
  const ratio = norm(ax, ay) / norm(bx, by);
  const tx = bx * ratio - ax / ratio;
  const ty = by * ratio - ay / ratio;
  const length = norm(tx, ty);
  const bending = (2 * (tx * ay - ty * ax)) / length / (ax * ax + ay * ay);
  // Any circle is valid, so where the three points fix none, a line will do.
  const isFixed = Number.isFinite(bending);
  const nx = isFixed ? -ty / length : 1;
  const ny = isFixed ? tx / length : 0;
  const [[p0, p1, p2, p3], slack] = cubicNear(curve);
  const fat = {
    x,
    y,
    nx,
    ny,
    curvature: isFixed ? bending : 0,
    x0: p0[0],
    y0: p0[1],
    x1: p1[0],
    y1: p1[1],
    x2: p2[0],
    y2: p2[1],
    x3: p3[0],
    y3: p3[1],
    slack,
    low: 0.5,
    high: 0.5,
  };
  boundDistance(fat, fat, fat);
  return fat;
}

const scratch: Interval = { low: 0.5, high: 0.5 };

/** Whether the curve of `other` is shown to be more than `margin` outside the fat arc. */
export function isClearOf(fat: FatArc, other: FatArc, margin: number): boolean {
  boundDistance(scratch, fat, other);
  return scratch.low > fat.high + margin || scratch.high < fat.low - margin;
}

/** The same for a point. */
export function isPointClearOf(fat: FatArc, pointX: number, pointY: number, margin: number): boolean {
  const x = pointX - fat.x;
  const y = pointY - fat.y;
  const squared = x * x + y * y;
  const level = fat.nx * x + fat.ny * y - (fat.curvature / 2) * squared;
  const error = ROUNDING * (Math.sqrt(squared) + Math.abs(fat.curvature) * squared);
  return (
    distanceAt(level - error, fat.curvature) > fat.high + margin ||
    distanceAt(level + error, fat.curvature) < fat.low - margin
  );
}

/**
 * Bounds the signed distance of the curve of `other` from a circle. That rises with n·p − curvature × p·p / 2, which on
 * a cubic is a polynomial of degree 6, and lies between its Bernstein coefficients.
 */
export function boundDistance(result: Interval, { x, y, nx, ny, curvature }: FatArc, other: FatArc): void {
  const x0 = other.x0 - x;
  const y0 = other.y0 - y;
  const x1 = other.x1 - x;
  const y1 = other.y1 - y;
  const x2 = other.x2 - x;
  const y2 = other.y2 - y;
  const x3 = other.x3 - x;
  const y3 = other.y3 - y;
  const h0 = nx * x0 + ny * y0;
  const h1 = nx * x1 + ny * y1;
  const h2 = nx * x2 + ny * y2;
  const h3 = nx * x3 + ny * y3;
  const k = curvature / 2;
  const c0 = h0 - k * (x0 * x0 + y0 * y0);
  const c1 = (h0 + h1) / 2 - k * (x0 * x1 + y0 * y1);
  const c2 = 0.2 * (h0 + h2) + 0.6 * h1 - k * (0.4 * (x0 * x2 + y0 * y2) + 0.6 * (x1 * x1 + y1 * y1));
  const c3 = 0.05 * (h0 + h3) + 0.45 * (h1 + h2) - k * (0.1 * (x0 * x3 + y0 * y3) + 0.9 * (x1 * x2 + y1 * y2));
  const c4 = 0.2 * (h1 + h3) + 0.6 * h2 - k * (0.4 * (x1 * x3 + y1 * y3) + 0.6 * (x2 * x2 + y2 * y2));
  const c5 = (h2 + h3) / 2 - k * (x2 * x3 + y2 * y3);
  const c6 = h3 - k * (x3 * x3 + y3 * y3);
  const squared = x0 * x0 + y0 * y0 + x1 * x1 + y1 * y1 + x2 * x2 + y2 * y2 + x3 * x3 + y3 * y3;
  const error = ROUNDING * (Math.sqrt(squared) + Math.abs(k) * squared);
  result.low = distanceAt(Math.min(c0, c1, c2, c3, c4, c5, c6) - error, curvature) - other.slack;
  result.high = distanceAt(Math.max(c0, c1, c2, c3, c4, c5, c6) + error, curvature) + other.slack;
}

/** Solves level = d − curvature × d² / 2. A level that no point has gives a distance beyond the centre. */
function distanceAt(level: number, curvature: number): number {
  return (2 * level) / (1 + Math.sqrt(Math.max(1 - 2 * curvature * level, 0)));
}

/** A cubic with the same ends, and a bound on how far the curve is from it. */
function cubicNear(curve: Curve): [cubic: readonly Point[], slack: number] {
  const from = startOf(curve);
  const to = endOf(curve);
  if (!isArc(curve) && curve.length === 4) return [curve, 0];
  if (!isArc(curve) && curve.length === 3) {
    const handle = ([x, y]: Point): Point => [x + ((curve[1][0] - x) * 2) / 3, y + ((curve[1][1] - y) * 2) / 3];
    return [[from, handle(from), handle(to), to], 0];
  }
  if (!isArc(curve) || Math.abs(curve.sweep) > 180) return [[from, from, to, to], bulgeOf(curve)];
  // The usual cubic for an arc of a circle, squeezed with it. Its radial error is known in closed form.
  const { ux, uy, vx, vy, angle, driftX, driftY } = arcFrame(curve);
  const tan = Math.tan(angle / 4);
  const reach = (4 / 3) * tan;
  const cos = reach * Math.cos(angle);
  const sin = reach * Math.sin(angle);
  const first: Point = [from[0] + reach * vx, from[1] + reach * vy];
  const second: Point = [to[0] + sin * ux - cos * vx, to[1] + sin * uy - cos * vy];
  const error = ((2 / 27) * (tan * tan * tan) ** 2) / (1 + tan * tan) ** 2;
  return [[from, first, second, to], error * Math.max(curve.rx, curve.ry) + norm(driftX, driftY)];
}
