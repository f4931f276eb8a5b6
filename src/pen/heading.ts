import { headingAlong } from '../curve/heading.js';
import { mapPoint, norm } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import type { Pen } from './pen.js';

/** The unit direction of travel in pen space, just before (`side` -1) or after (+1) `t`. They differ at a cusp. */
export function headingAt(curve: Curve, t: number, side: number, pen: Pen, slack: number): Point {
  const [x, y] = mapPoint(headingAlong(curve, t, side, slack), pen.fromPath);
  return [x / norm(x, y), y / norm(x, y)];
}
