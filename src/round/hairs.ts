// Two curves that are nearly the same can leave a contact so slowly that they lie on each other for a visible length.
// To the intersector that is one point, as neither ends there. In a fill it is a hair: a tip with no width.

import { squaredGap } from '../curve/chord.js';
import { positionAt } from '../curve/operations.js';
import { distance, norm } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { nearestOn } from './cuts.js';
import { type Fragment, isStraight } from './fragment.js';
import type { Hair } from './grid.js';

/** A bound on a fragment's speed, in diagonals of its box. */
const MAX_SPEED = 8;

/** How far from an end, in the parameter, its direction is taken. The derivative there may be zero. */
const NEAR_END = 2 ** -10;

/** An end this many widths from a contact is another place: four default tolerances. */
const CLEAR_OF_CONTACT = 512;

/** If the fragments make a hair at their contact, a point far along it at which they are still within `reach`. */
export function hairAt(a: Fragment, s: number, b: Fragment, t: number, hair: Hair, reach: number): Point | undefined {
  if (leaveApart(a, s, b, t)) return undefined;
  const contact = positionAt(a.curve, s);
  // Two lines part at a steady rate, so no cut would leave a blunter tip. They count only if they never part.
  if (isStraight(a) && isStraight(b)) return endOn(a, b, contact, hair) ?? endOn(b, a, contact, hair);
  const first = hair.length / (MAX_SPEED * norm(a.maxX - a.minX, a.maxY - a.minY));
  for (const sign of [1, -1]) {
    let last: Point | undefined;
    for (let step = sign * first; s + step > 0 && s + step < 1; step *= 2) {
      const point = positionAt(a.curve, s + step);
      if (!last && distance(point, contact) < hair.length) continue;
      if (nearestOn(b.curve, point).distance > (last ? reach : hair.width)) break;
      last = point;
    }
    if (last) return last;
  }
  return undefined;
}

/** An end of one line, away from the contact, that lies on the other. */
function endOn(line: Fragment, { from, to }: Fragment, contact: Point, { width }: Hair): Point | undefined {
  const isOn = ([x, y]: Point) =>
    squaredGap(x - from[0], y - from[1], to[0] - from[0], to[1] - from[1]) <= width * width;
  return [line.from, line.to].find((end) => distance(end, contact) > CLEAR_OF_CONTACT * width && isOn(end));
}

/** Whether the contact is a node that the fragments leave at more than a right angle, as at most joints. */
function leaveApart(a: Fragment, s: number, b: Fragment, t: number): boolean {
  if (!Number.isInteger(s) || !Number.isInteger(t)) return false;
  const [x, y] = s === 0 ? a.from : a.to;
  const p = positionAt(a.curve, Math.abs(s - NEAR_END));
  const q = positionAt(b.curve, Math.abs(t - NEAR_END));
  return (p[0] - x) * (q[0] - x) + (p[1] - y) * (q[1] - y) < 0;
}
