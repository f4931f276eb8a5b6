// The shapes at a corner and at an end. A heading is a unit direction of travel, and its right is along (y, -x).
import { norm, RADIANS } from '../curve/point.js';
import type { Arc, Point } from '../curve/types.js';
import { cross, dot, turnAngle } from '../curve/vector.js';
import type { Pen } from './pen.js';

/** The point at a distance to the right of a heading. */
export function beside(point: Point, heading: Point, distance: number): Point {
  return [point[0] + distance * heading[1], point[1] - distance * heading[0]];
}

/** +1 for a turn from +x towards +y, whose outer side is the right, and otherwise -1. */
export function turnSign(incoming: Point, outgoing: Point): number {
  return incoming[0] * outgoing[1] < incoming[1] * outgoing[0] ? -1 : 1;
}

/** Whether the right side needs a join. In a turn back both do, as headings are known only to about the root of rounding. */
export function isOuter(incoming: Point, outgoing: Point): boolean {
  return cross(incoming, outgoing) > (dot(incoming, outgoing) < 0 ? -(2 ** -22) : 0);
}

/** From a corner to the point of its miter, if the pen draws one. */
export function miterOf(pen: Pen, incoming: Point, outgoing: Point): Point | undefined {
  const x = incoming[0] + outgoing[0];
  const y = incoming[1] + outgoing[1];
  if (pen.join !== 'miter' || norm(x, y) * pen.miterLimit < 2) return undefined;
  const scale = (2 * turnSign(incoming, outgoing) * pen.radius) / (x * x + y * y);
  return [y * scale, -x * scale];
}

/** The rim of a round join on the right of a corner, or on its left if `side` is -1. A cap is the join of a turn back. */
export function roundRim(corner: Point, incoming: Point, outgoing: Point, radius: number, side: number): Arc {
  const angle = turnAngle(incoming, outgoing) / RADIANS;
  const isLongWay = angle > 90 && side * cross(incoming, outgoing) < 0;
  return {
    from: beside(corner, incoming, side * radius),
    to: beside(corner, outgoing, side * radius),
    rx: radius,
    ry: radius,
    rotation: 0,
    start: Math.atan2(-side * incoming[0], side * incoming[1]) / RADIANS,
    sweep: side * (isLongWay ? 360 - angle : angle),
  };
}

/** The corners of a square cap that faces along `outward`, from the right of the bar round to its left. */
export function squareRim(centre: Point, outward: Point, radius: number): [Point, Point, Point, Point] {
  const far: Point = [centre[0] + radius * outward[0], centre[1] + radius * outward[1]];
  return [
    beside(centre, outward, radius),
    beside(far, outward, radius),
    beside(far, outward, -radius),
    beside(centre, outward, -radius),
  ];
}
