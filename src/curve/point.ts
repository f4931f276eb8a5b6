import type { Matrix, Point } from './types.js';

/** Coordinates are limited, so squares cannot overflow, and this is several times as fast as `Math.hypot`. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distance(p: Point, q: Point): number {
  return norm(p[0] - q[0], p[1] - q[1]);
}

export function samePoint(p: Point, q: Point): boolean {
  return p[0] === q[0] && p[1] === q[1];
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function mapPoint(p: Point, m: Matrix): Point {
  return [m[0] * p[0] + m[2] * p[1] + m[4], m[1] * p[0] + m[3] * p[1] + m[5]];
}

export const RADIANS = Math.PI / 180;

/** The cosine and sine of an angle in degrees, exact at quarter turns. */
export function direction(degrees: number): Point {
  const quarters = Math.round(degrees / 90);
  const rest = (degrees - 90 * quarters) * RADIANS;
  const cos = rest === 0 ? 1 : Math.cos(rest);
  const sin = rest === 0 ? 0 : Math.sin(rest);
  const x = quarters & 1 ? 0 - sin : cos;
  const y = quarters & 1 ? cos : sin;
  // One array, which the engine can then do without.
  return [quarters & 2 ? 0 - x : x, quarters & 2 ? 0 - y : y];
}
