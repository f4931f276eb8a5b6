import type { Loose } from './loose.js';
export type Point = readonly [x: number, y: number];

/** Control points. The degree, 0 to 64, is the length less one. */
export type Bezier = readonly Point[];

/**
 * An exact elliptical arc, with t linear in its angle. Angles are in degrees and turn from +x towards +y.
 * The centre is implied: the arc is measured from `from`, so that a huge radius costs no precision.
 */
export interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly rx: number;
  readonly ry: number;
  /** The angle of the `rx` axis. */
  readonly rotation: number;
  /** The parametric angle of `from` on the ellipse, before the rotation. */
  readonly start: number;
  /** The signed angle covered, at most a whole turn. */
  readonly sweep: number;
}

export type Curve = Bezier | Arc;

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** An affine map, as in SVG's `matrix()`: (x, y) goes to (a x + c y + e, b x + d y + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Tells the two kinds of curve apart. */
export function isArc(curve: Loose<Curve>): curve is Arc {
  return !Array.isArray(curve);
}

export function isLine(curve: Curve): curve is readonly [Point, Point] {
  return Array.isArray(curve) && curve.length === 2;
}
