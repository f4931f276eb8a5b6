// Knots are the joints at which fitted curves end. Some are fixed beforehand, and the search chooses the others.

import { Cursor } from '../../curve/cursor.js';
import { distance, norm, RADIANS } from '../../curve/point.js';
import { isLine, type Point } from '../../curve/types.js';
import { cross } from '../../curve/vector.js';
import { samplesFor } from '../fit-cubic.js';
import { armOf, cornersOf } from './corners.js';
import { arrivingAt, joinsLines, leavingAt, lengthAfter, turnAt } from './joints.js';
import type { Track } from './track.js';
import { trendOf } from './trend.js';

/** It has directions where the result is to be smooth. */
export interface Knot {
  readonly joint: number;
  readonly point: Point;
  readonly arriving?: Point;
  readonly leaving?: Point;
}

const cursor = /* @__PURE__ */ new Cursor();
const samples = /* @__PURE__ */ samplesFor(20);

/** In degrees. A joint that turns less was made smooth, and its direction is meant. */
const SMOOTH = 1e-4;

/** In tolerances. A chord of a curve that can be fitted is left by under half of this, half its own length further on. */
const VEERING = 8;

/** A line among the chords of a flattened curve is less than this many times as long as the next. */
const UNEVEN = 3;

/** A trend is used if its bias is within this share of the tolerance, which leaves most of that for the fit. */
const BIAS = 1 / 6;

/** With fewer points than this around a joint, a closer look sees only the joint. */
const FEWEST_POINTS = 6;

/** The ends, the corners, the ends of lines that are meant to be straight, and the ends of rows of coarse segments. */
export function fixedKnots(track: Track): Knot[] {
  const corners = new Set(cornersOf(track));
  const knots: Knot[] = [];
  const end = track.first + track.segments.length;
  for (let joint = track.first; joint < end; joint++) {
    const knot = joint === 0 || corners.has(joint) ? cornerAt(track, joint) : tangentKnotAt(track, joint);
    if (knot) knots.push(knot);
  }
  if (!track.closed) knots.push(cornerAt(track, end));
  return knots;
}

export function cornerAt(track: Track, joint: number): Knot {
  return { joint, point: track.pointAt(joint), arriving: undefined, leaving: undefined };
}

/** With the directions of the segments themselves. */
export function ownKnotAt(track: Track, joint: number): Knot {
  return { joint, point: track.pointAt(joint), arriving: arrivingAt(track, joint), leaving: leavingAt(track, joint) };
}

export function isSmoothAt(track: Track, joint: number): boolean {
  return !joinsLines(track, joint) && turnAt(track, joint) < SMOOTH;
}

function tangentKnotAt(track: Track, joint: number): Knot | undefined {
  if (track.isCoarse(joint - 1) !== track.isCoarse(joint)) return ownKnotAt(track, joint);
  const side = endsStraight(track, joint, 1) ? 1 : endsStraight(track, joint, -1) ? -1 : 0;
  if (side === 0) return undefined;
  if (joinsLines(track, joint)) {
    // The first chord of a curve turns from its tangent by half as much as the second turns from the first.
    const noise = 1 / RADIANS / lengthAfter(track, side > 0 ? joint : joint - 1);
    const next = joint + side;
    const bend = next > 0 && next < track.joints.length - 1 ? turnAt(track, next) : 0;
    if (turnAt(track, joint) > bend + noise) return cornerAt(track, joint);
  }
  const heading = side > 0 ? arrivingAt(track, joint) : leavingAt(track, joint);
  return { joint, point: track.pointAt(joint), arriving: heading, leaving: heading };
}

/** Whether a line ends here, forwards (`side` 1) or backwards (-1), that is no chord of the curve beyond it. */
function endsStraight(track: Track, joint: number, side: number): boolean {
  const [own, next] = side > 0 ? [joint - 1, joint] : [joint, joint - 1];
  const length = lengthAfter(track, own);
  if (length < 2 * VEERING || !isLine(track.segmentAt(own))) return false;
  if (isLine(track.segmentAt(next)) && length < UNEVEN * lengthAfter(track, next)) return false;
  const veering = cross(leavingAt(track, own), armOf(track, joint, (side * length) / 2));
  return Math.abs(veering) > VEERING * track.tolerance;
}

/**
 * The knot that the track's trend gives, within `width` of a joint and between two stations, or less far if it bends
 * too much. Between lines, it is moved out of the noise and onto the trend.
 */
export function trendKnotAt(track: Track, joint: number, width: number, min: number, max: number): Knot | undefined {
  const { reach } = track;
  const station = track.stationAt(joint);
  for (let half = width; half > reach; half /= 2) {
    const from = Math.max(station - half, min);
    const to = Math.min(station + half, max);
    track.sample(samples, from, to);
    const trend = trendOf(samples, (BIAS * reach) / 4);
    const isLast = track.moveTo(to) - track.moveTo(from) < 2 * FEWEST_POINTS;
    if (trend && (isLast ? trend.error <= reach : trend.bias <= BIAS * reach)) {
      const { count, xs, ys, ts } = samples;
      const own = track.pointAt(joint);
      cursor.load(trend.cubic, own[0] - xs[0], own[1] - ys[0]);
      return footKnot(track, joint, ts[Math.round(((station - from) / (to - from)) * (count - 1))]);
    }
    if (isLast) break;
  }
  return undefined;
}

/** The knot at the joint's foot, near `guess`, on the curve in the cursor, which has the joint as its origin. */
function footKnot(track: Track, joint: number, guess: number): Knot | undefined {
  cursor.moveTo(guess);
  for (let step = 0, t = guess; step < 2; step++) {
    t -= (cursor.x * cursor.dx + cursor.y * cursor.dy) / (cursor.dx ** 2 + cursor.dy ** 2);
    cursor.moveTo(t);
  }
  const speed = norm(cursor.dx, cursor.dy);
  if (!(speed > 0)) return undefined;
  const heading: Point = [cursor.dx / speed, cursor.dy / speed];
  const own = track.pointAt(joint);
  const foot: Point = [own[0] + cursor.x, own[1] + cursor.y];
  const point = joinsLines(track, joint) && distance(foot, own) <= track.reach ? foot : own;
  return { joint, point, arriving: heading, leaving: heading };
}
