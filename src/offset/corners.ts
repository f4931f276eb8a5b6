// Links the right sides of two segments where they meet.
import { keepLeft } from '../bernstein/casteljau.js';
import { arcBetween } from '../curve/arc.js';
import { endOf, positionAt, reversed, startOf, velocityAt } from '../curve/operations.js';
import { distance, norm } from '../curve/point.js';
import { type Curve, isArc, isLine, type Point } from '../curve/types.js';
import { cross, dot, moved } from '../curve/vector.js';
import { beside, isOuter, miterOf, roundRim } from '../pen/joins.js';
import { append, chordOf, isCubic, lineTo, withEnd } from './chain.js';
import type { Drafting } from './drafting.js';
import { UNRESOLVED, UNSEEN } from './limits.js';
import { isExposed } from './sides.js';

interface Corner {
  /** The segments that meet, and their headings there. */
  readonly before: Curve;
  readonly after: Curve;
  readonly incoming: Point;
  readonly outgoing: Point;
  /** Whether both sides are at the end of the bar there, and run along with their segments. */
  readonly isPlain: boolean;
  /** Sides are cut back only within this of the corner, or else all the corners of a small contour could cut away one point. */
  readonly room: number;
}

/** An exact side stays exact unless its join would be shorter than this many tolerances: a speck of rounded input. */
const SPECK = 4;
/** A curve is lengthened or shortened by at most this share, over which it stays as smooth as it is. */
const SLIDE = 1 / 4;

/** Extends `chain` to the start of `next`. Either's nearest curve may be replaced, and they may be the same list. */
export function addCorner(chain: Curve[], next: Curve[], corner: Corner, drafting: Drafting): void {
  const { pen, slack } = drafting;
  const { incoming, outgoing } = corner;
  const centre = startOf(corner.after);
  const sine = cross(incoming, outgoing);
  const cosine = dot(incoming, outgoing);
  if (cosine > 0 && pen.radius * Math.abs(sine) <= slack) {
    addSmoothJoint(chain, next, slack);
    return;
  }
  if (sine < 0 && mayCurl(corner, cosine < 0 ? sine * sine : 1, slack)) drafting.curls.push(centre);
  if (corner.isPlain && meetAtMiter(chain, next, corner, drafting)) return;

  if (isOuter(incoming, outgoing)) {
    lineTo(chain, beside(centre, incoming, pen.radius));
    const miter = miterOf(pen, incoming, outgoing);
    if (pen.join === 'round') append(chain, roundRim(centre, incoming, outgoing, pen.radius, 1));
    else if (miter && sine > 0) lineTo(chain, moved(centre, miter, 1));
    lineTo(chain, beside(centre, outgoing, pen.radius));
  } else if (isExposed([centre], drafting)) lineTo(chain, centre);
  else {
    lineTo(chain, beside(centre, incoming, pen.radius));
    lineTo(chain, beside(centre, outgoing, pen.radius));
  }
  lineTo(chain, startOf(next[0]));
}

/** Two curves that leave a corner at a small angle can meet again having parted by only its square, `opening`. */
function mayCurl({ before, after }: Corner, opening: number, slack: number): boolean {
  return opening * Math.min(chordOf(before), chordOf(after)) <= 8 * UNRESOLVED * slack;
}

/** Ends that differ by rounding become one. A line keeps its own, which are exact along an axis. */
export function addSmoothJoint(chain: Curve[], next: Curve[], slack: number): void {
  const last = chain.length - 1;
  const end = endOf(chain[last]);
  const start = startOf(next[0]);
  if (distance(end, start) > 2 * slack) lineTo(chain, start);
  else if (isLine(next[0]) && !isLine(chain[last])) chain[last] = withEnd(chain[last], 1, start);
  else next[0] = withEnd(next[0], 0, end);
}

/** Lengthens or shortens both sides to the point of the miter, which saves a join or a crossing. False if they may not be. */
function meetAtMiter(chain: Curve[], next: Curve[], corner: Corner, drafting: Drafting): boolean {
  const { before, after, incoming, outgoing } = corner;
  const { pen, strict } = drafting;
  const last = chain.length - 1;
  const sine = cross(incoming, outgoing);
  const cosine = dot(incoming, outgoing);
  const shift = (pen.radius * sine) / (1 + cosine);
  const reach = norm(pen.radius, shift);
  const areLines = isLine(chain[last]) && isLine(next[0]) && isLine(before) && isLine(after);
  const isFitted = isCubic(chain[last]) || isCubic(next[0]);
  // A bevel lies as far inside a round join as the miter lies outside it.
  const isSlight =
    cosine > 0 && (isFitted ? 4 * (reach - pen.radius) <= strict : 2 * Math.abs(shift) <= SPECK * strict);
  if (isOuter(incoming, outgoing)) {
    if (!isSlight && !(areLines && sine > 0 && miterOf(pen, incoming, outgoing))) return false;
  } else {
    // What is cut away must be covered by both segments.
    const needed = Math.max(-shift, -sine * pen.radius);
    if (!(areLines || isSlight) || !(reach < corner.room) || needed > Math.min(chordOf(before), chordOf(after)))
      return false;
  }

  const ahead = moved(endOf(chain[last]), incoming, shift);
  const behind = moved(startOf(next[0]), outgoing, -shift);
  // Each coordinate is taken from the side that changes it less, so that one along an axis stays on it.
  const pick = (axis: 0 | 1) => (Math.abs(incoming[axis]) <= Math.abs(outgoing[axis]) ? ahead : behind)[axis];
  const tip: Point = [pick(0), pick(1)];
  const first = slid(chain[last], tip, UNSEEN * strict);
  const second = first && slid(reversed(chain === next && last === 0 ? first : next[0]), tip, UNSEEN * strict);
  if (!second) return false;
  chain[last] = first;
  next[0] = reversed(second);
  return true;
}

/** The curve continued or cut to end at a point near its end, if it passes within `limit` of that. */
function slid(curve: Curve, end: Point, limit: number): Curve | undefined {
  if (isLine(curve)) return [curve[0], end];
  let t = 1;
  for (let step = 0; step < 2; step++) {
    const velocity = velocityAt(curve, t);
    t += dot(moved(end, positionAt(curve, t), -1), velocity) / dot(velocity, velocity);
  }
  const reached = positionAt(curve, t);
  if (!(Math.abs(t - 1) <= SLIDE && distance(reached, end) <= limit)) return undefined;
  if (isArc(curve))
    return Math.abs(t * curve.sweep) < 360 ? withEnd(arcBetween(curve, 0, t, curve.from, reached), 1, end) : undefined;
  const values = curve.flat();
  keepLeft(values, 0, 4, 2, t);
  keepLeft(values, 1, 4, 2, t);
  return withEnd([curve[0], [values[2], values[3]], [values[4], values[5]], reached], 1, end);
}
