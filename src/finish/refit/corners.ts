// A corner is a turn that is too sharp for a flattened curve, and too large for noise. Lengths here are in tolerances.
import { norm, RADIANS } from '../../curve/point.js';
import { lastAtOrBelow } from '../../curve/ruler.js';
import type { Point } from '../../curve/types.js';
import { dot, moved } from '../../curve/vector.js';
import { angleBetween, joinsLines, lengthAfter, turnAt } from './joints.js';
import type { Track } from './track.js';

/** Sharper than a circle that is flattened to ten lines, and blunter than an octagon. In degrees. */
const SHARP = 40;

/** The first chord of a flattened fillet turns from its line by less than this. */
const MARKED = 30;

/** Among short segments, noise on a bend can pass for any corner that is blunter than this. */
const BLUNT = 12;

/** Over arms this long, noise that a fit could ignore turns by less than `SHARP`. */
const ARM = 4;

/** Blunter corners show over longer arms. */
const ARMS = [ARM, 4 * ARM, 16 * ARM];

/** Chords of length l that turn by θ are l θ / 8 from their curve. So past this product they are not a flattened one. */
const KINK = 8 / RADIANS;

/** Over other arms, a corner's turn differs by no more than this share. */
const STEADY = 1 / 3;

/** Noise can leave one or two joints in a row nearly straight, and seldom this many. */
const CALM_JOINTS = 3;

/** A step up to this high lies within the tolerance of a line through its middle. */
const STEP = 2;

/** A kink is measured at this many even steps along its arms. The variances are those of the steps, and of their squares. */
const KINK_SAMPLES = 16;
const SPREAD = (1 - 1 / KINK_SAMPLES ** 2) / 12;
const SPREAD_OF_SQUARES = (SPREAD * (1 - 4 / KINK_SAMPLES ** 2)) / 15;

/** The joints of one lap that are corners, in order. */
export function cornersOf(track: Track): number[] {
  let corners: number[] = [];
  const doubtful: number[] = [];
  const turns: number[] = [];
  const end = track.first + track.segments.length;
  for (let joint = Math.max(track.first, 1); joint < end; joint++) {
    const turn = turnAt(track, joint);
    if (isPlainCorner(track, joint, turn)) corners.push(joint);
    // Arms are for rows of short segments, and never make a corner of a joint that is smooth.
    else if (turn > (joinsLines(track, joint) ? 0 : SHARP / 4)) {
      doubtful.push(joint);
      turns.push(turnOver(track, joint, ARM));
    }
  }
  for (const arm of ARMS) {
    const isFree = clearOf(track, corners, arm);
    const found = doubtful.filter((joint, i) => isCornerOver(track, joint, arm, turns[i]) && isFree(joint));
    corners = corners.concat(sharpest(track, found, arm)).sort((a, b) => a - b);
  }
  return corners;
}

/** Whether the segments at the joint show it. */
function isPlainCorner(track: Track, joint: number, turn: number): boolean {
  const before = lengthAfter(track, joint - 1);
  const after = lengthAfter(track, joint);
  const shorter = Math.min(before, after);
  if (turn >= SHARP && shorter > STEP && before * after >= ARM * ARM) return true;
  if (turn * Math.max(before, after) > KINK && turn >= MARKED && shorter > ARM) return true;
  if (turn >= MARKED && standsAlone(track, joint, turn)) return true;
  // A fit may pass inside the vertices of a polygon and outside its edges, which doubles what it can follow.
  return turn * shorter > (joinsLines(track, joint) ? 2 * KINK : KINK);
}

/** A vertex of a flattened curve, or of noise, has others like it beside it. Next to a long segment, only one side counts. */
function standsAlone(track: Track, joint: number, turn: number): boolean {
  const isCalm = (side: number) => {
    for (let next = joint + side; next > 0 && next < track.joints.length - 1; next += side) {
      if (turnAt(track, next) > STEADY * turn) return false;
      const isPastArm = Math.abs(track.stationAt(next) - track.stationAt(joint)) > ARM * track.tolerance;
      if (isPastArm && Math.abs(next - joint) >= CALM_JOINTS) return true;
    }
    return false;
  };
  if (isCalm(1)) return lengthAfter(track, joint - 1) > 2 * ARM || isCalm(-1);
  return lengthAfter(track, joint) > 2 * ARM && isCalm(-1);
}

/** A corner turns as much over any arms. Over arms twice as long, a bend turns twice as much and noise half as much. */
function isCornerOver(track: Track, joint: number, arm: number, nearTurn: number): boolean {
  const least = Math.min(Math.max(KINK / arm, BLUNT), SHARP);
  if (nearTurn < (1 - STEADY) * least) return false;
  const turn = arm === ARM ? nearTurn : turnOver(track, joint, arm);
  if (turn < least) return false;
  for (let other = 2 * arm; other >= ARM; other /= 2) {
    if (other !== arm && Math.abs(turnOver(track, joint, other) - turn) > STEADY * turn) return false;
  }
  // Noise on the peak of a bend can still look like that, and is averaged out here.
  for (let other = arm; other >= Math.max(arm / 2, 4 * ARM); other /= 2) {
    if (kinkOver(track, joint, other) < (1 - STEADY) * Math.min(turn, nearTurn)) return false;
  }
  return true;
}

/**
 * The part of the turn that is at the joint itself. The middle between two places that are `s` to either side of it moves
 * inwards by a + b s + c s². Least squares part that into the joint's own noise a, its kink b and the bend c.
 */
function kinkOver(track: Track, joint: number, arm: number): number {
  const middleAt = (s: number) => moved(armOf(track, joint, -s), armOf(track, joint, s), 1);
  const inwards = middleAt(arm);
  let slope = 0;
  for (let i = 0; i < KINK_SAMPLES; i++) {
    const s = (i + 0.5) / KINK_SAMPLES;
    const u = s - 0.5;
    // By polynomials of degree 1 and 2 that are orthogonal over the samples. At the joint their slopes are 1 and -1.
    const weight = u / SPREAD - (u * u - SPREAD) / SPREAD_OF_SQUARES;
    slope += (weight * dot(middleAt(s * arm), inwards)) / KINK_SAMPLES;
  }
  const sine = slope / (2 * norm(...inwards) * arm * track.tolerance);
  return (2 * Math.asin(Math.min(sine, 1))) / RADIANS;
}

function turnOver(track: Track, joint: number, arm: number): number {
  return 180 - angleBetween(armOf(track, joint, -arm), armOf(track, joint, arm));
}

/** The vector from a joint to the place so far along the track. */
export function armOf(track: Track, joint: number, arm: number): Point {
  const index = track.joints[joint];
  const length = arm * track.tolerance;
  const station = track.stations[index] + length;
  track.moveTo(station);
  // Dense noise still adds to the stations, and what that has cost the arm is made up.
  const short = Math.abs(length) - norm(track.x - track.xs[index], track.y - track.ys[index]);
  if (short > track.tolerance) track.moveTo(station + Math.sign(arm) * short);
  return [track.x - track.xs[index], track.y - track.ys[index]];
}

/** A test that a joint is more than an arm from these corners, and from the ends. */
function clearOf(track: Track, corners: readonly number[], arm: number): (joint: number) => boolean {
  const { closed, length, tolerance } = track;
  const own = corners.map((joint) => track.stationAt(joint));
  const before = closed ? (own.at(-1) ?? -Infinity) - length : 0;
  const stations = [before].concat(own, closed ? (own.at(0) ?? Infinity) + length : length);
  return (joint) => {
    const station = track.stationAt(joint);
    const index = lastAtOrBelow(stations, station);
    return Math.min(station - stations[index], stations[index + 1] - station) > arm * tolerance;
  };
}

/** Of joints within an arm of each other, the one that stands out furthest. */
function sharpest(track: Track, joints: readonly number[], arm: number): number[] {
  const within = arm * track.tolerance;
  const isSharper = (joint: number, rival: number) => {
    const [back, on] = [armOf(track, rival, -arm), armOf(track, rival, arm)];
    const [backLength, onLength] = [norm(...back), norm(...on)];
    const [from, to] = [track.pointAt(rival), track.pointAt(joint)];
    const inwards = (axis: 0 | 1) => (to[axis] - from[axis]) * (back[axis] * onLength + on[axis] * backLength);
    return inwards(0) + inwards(1) < 0;
  };
  const kept: number[] = [];
  for (const joint of joints) {
    const rival = kept.at(-1);
    if (rival === undefined || track.stationAt(joint) - track.stationAt(rival) > within) kept.push(joint);
    else if (isSharper(joint, rival)) kept[kept.length - 1] = joint;
  }
  const [first, last] = [kept[0], kept[kept.length - 1]];
  if (track.closed && kept.length > 1 && track.stationAt(first) + track.length - track.stationAt(last) <= within) {
    kept.splice(isSharper(last, first) ? 0 : -1, 1);
  }
  return kept;
}
