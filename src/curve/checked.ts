// The public curve functions: each checks its arguments, then calls the unchecked form.

import { checkNumber } from '../errors.js';
import { hullBox, tightBox } from './bounds.js';
import { lengthOf } from './length.js';
import type { Loose } from './loose.js';
import { endOf, mapCurve, partOf, positionAt, reversed, startOf, velocityAt } from './operations.js';
import { distance, mapPoint } from './point.js';
import type { Arc, Bezier, Box, Curve, Matrix, Point } from './types.js';
import { checkCurve, checkMatrix } from './validate.js';

/** The point at `t`, from 0 to 1. */
export function pointAt(curve: Loose<Curve>, t: number): Point {
  checkCurve(curve, 'curve');
  checkNumber(t, 't', 0, 1);
  return positionAt(curve, t);
}

/** The derivative with respect to `t`. It is zero at a cusp, and at an end whose handle lies on it. */
export function derivativeAt(curve: Loose<Curve>, t: number): Point {
  checkCurve(curve, 'curve');
  checkNumber(t, 't', 0, 1);
  return velocityAt(curve, t);
}

/** The parts before and after `t`, of the same kind and degree. They share their joint exactly. */
export function splitCurve<C extends Loose<Curve>>(curve: C, t: number): [Like<C>, Like<C>];
export function splitCurve(curve: Loose<Curve>, t: number): [Curve, Curve] {
  checkCurve(curve, 'curve');
  checkNumber(t, 't', 0, 1);
  return [partOf(curve, 0, t), partOf(curve, t, 1)];
}

/** The part from parameter `from` to `to`; it runs backwards if `from` is the larger. */
export function subcurve<C extends Loose<Curve>>(curve: C, from: number, to: number): Like<C>;
export function subcurve(curve: Loose<Curve>, from: number, to: number): Curve {
  checkCurve(curve, 'curve');
  checkNumber(from, 'from', 0, 1);
  checkNumber(to, 'to', 0, 1);
  return partOf(curve, from, to);
}

/** The same curve, run from its end to its start. */
export function reverseCurve<C extends Loose<Curve>>(curve: C): Like<C>;
export function reverseCurve(curve: Loose<Curve>): Curve {
  checkCurve(curve, 'curve');
  return reversed(curve);
}

/** The image under an affine map. Arcs stay arcs, and every t keeps its point. */
export function transformCurve<C extends Loose<Curve>>(curve: C, matrix: Loose<Matrix>): Like<C>;
export function transformCurve(curve: Loose<Curve>, matrix: Loose<Matrix>): Curve {
  checkCurve(curve, 'curve');
  checkMatrix(matrix, 'matrix');
  const image = mapCurve(curve, matrix);
  checkCurve(image, 'the transformed curve');
  return image;
}

/** The length along the curve. */
export function curveLength(curve: Loose<Curve>): number {
  checkCurve(curve, 'curve');
  return lengthOf(curve);
}

/** The smallest axis-aligned box around the curve. */
export function curveBounds(curve: Loose<Curve>): Box {
  checkCurve(curve, 'curve');
  return tightBox(curve);
}

/** The box of the control points: quicker than `curveBounds`, and never smaller. For an arc the two are the same. */
export function hullBounds(curve: Loose<Curve>): Box {
  checkCurve(curve, 'curve');
  return hullBox(curve);
}

/** The corners of the smallest rectangle around the curve with a side along its chord, or along x if its ends meet. */
export function chordBounds(curve: Loose<Curve>): [Point, Point, Point, Point] {
  checkCurve(curve, 'curve');
  const start = startOf(curve);
  const end = endOf(curve);
  const chord = distance(start, end);
  const cos = chord > 0 ? (end[0] - start[0]) / chord : 1;
  const sin = chord > 0 ? (end[1] - start[1]) / chord : 0;
  const atOrigin = mapCurve(curve, [1, 0, 0, 1, -start[0], -start[1]]);
  const { minX, minY, maxX, maxY } = tightBox(mapCurve(atOrigin, [cos, -sin, sin, cos, 0, 0]));
  const back = (x: number, y: number) => mapPoint([x, y], [cos, sin, -sin, cos, start[0], start[1]]);
  return [back(minX, minY), back(maxX, minY), back(maxX, maxY), back(minX, maxY)];
}

/** `Bezier` for a Bézier and `Arc` for an arc. */
type Like<C extends Loose<Curve>> = C extends Loose<Bezier> ? Bezier : Arc;
