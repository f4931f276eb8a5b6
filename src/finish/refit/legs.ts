// A leg is one line, arc or cubic in place of the segments between two knots.
import { endHeading } from '../../curve/heading.js';
import { distance, RADIANS, samePoint } from '../../curve/point.js';
import { type Arc, type Curve, isLine, type Point } from '../../curve/types.js';
import { isValidCurve } from '../../curve/validate.js';
import { dot, opposite } from '../../curve/vector.js';
import { fitCubic, samplesFor } from '../fit-cubic.js';
import { arcLeaving, arcThrough } from './circles.js';
import { follows } from './follows.js';
import { angleBetween, joinsLines } from './joints.js';
import { cornerAt, type Knot } from './knots.js';
import type { Track } from './track.js';
import { trendOf } from './trend.js';

const samples = /* @__PURE__ */ samplesFor(32);

/** In degrees. Lines and arcs cannot take any direction, and count as smooth within this of a knot's. */
const UNSEEN_TURN = 0.5;

/** In degrees: the most that a fillet may turn from its lines. */
const FILLET_TURN = 5;

/** A stretch is flat if its chord is this share of its length, as that of a quarter circle is. */
const FLAT = 0.9;

/** Fits go on until their samples are within this share of the reach, as the points between those may be further off. */
const GOAL = 1 / 4;

/** The segment after a knot, as a leg of its own. Only the ends of lines are ever moved. */
export function ownLeg(track: Track, from: Knot, to: Knot): Curve {
  const segment = track.segmentAt(from.joint);
  return isLine(segment) ? [from.point, to.point] : segment;
}

/** It may turn at its knots. */
export function lineLeg(track: Track, from: Knot, to: Knot): Curve | undefined {
  const line = [from.point, to.point];
  return !samePoint(from.point, to.point) && follows(line, track, from.joint, to.joint) ? line : undefined;
}

export function arcLeg(track: Track, from: Knot, to: Knot): Arc | undefined {
  const passed = (arc: Arc | undefined) =>
    arc && isSmoothLeg(arc, from, to) && follows(arc, track, from.joint, to.joint) ? arc : undefined;
  // The points of a flattened arc lie on it, and its edges inside it. Either may give the better fit.
  const through = (load: typeof loadPoints) => {
    load(track, from, to);
    return passed(arcThrough(from.point, to.point, samples));
  };
  const tangent = from.leaving && passed(arcLeaving(from.point, to.point, from.leaving));
  return tangent ?? through(loadPoints) ?? through(loadSamples);
}

export function cubicLeg(track: Track, from: Knot, to: Knot): Curve | undefined {
  const { reach } = track;
  loadSamples(track, from, to);
  let { leaving } = from;
  let { arriving } = to;
  if (!leaving || !arriving) {
    const trend = trendOf(samples, (GOAL * reach) / 2);
    if (!trend || trend.error > 2 * reach) return undefined;
    leaving ??= handleDirection(trend.cubic, 0);
    arriving ??= handleDirection(trend.cubic, 1);
  }
  const fit = leaving && arriving && fitCubic(samples, leaving, arriving, GOAL * reach, onwardsOf(track, from, to));
  if (!fit || fit.error > reach || !isValidCurve(fit.cubic)) return undefined;
  return follows(fit.cubic, track, from.joint, to.joint) ? fit.cubic : undefined;
}

/** On a flat stretch, a cubic could hide a cusp within the tolerance. Elsewhere it may wind as the track does. */
function onwardsOf(track: Track, from: Knot, to: Knot): Point {
  const isFlat = distance(from.point, to.point) > FLAT * (track.stationAt(to.joint) - track.stationAt(from.joint));
  return isFlat ? [to.point[0] - from.point[0], to.point[1] - from.point[1]] : [0, 0];
}

/**
 * An arc between straight lines. Rounding lets a line run on into its fillet for as long as the two are within reach,
 * and by then the fillet has turned a little.
 */
export function filletLeg(track: Track, from: Knot, to: Knot): Curve | undefined {
  const isLoose = (knot: Knot) => knot.leaving !== undefined && joinsLines(track, knot.joint);
  if (!isLoose(from) && !isLoose(to)) return undefined;
  const arc = arcLeg(
    track,
    isLoose(from) ? cornerAt(track, from.joint) : from,
    isLoose(to) ? cornerAt(track, to.joint) : to,
  );
  if (!arc || !samePoint(arc.from, from.point)) return undefined;
  return isSmoothLeg(arc, from, to, Math.min(Math.sqrt((2 * track.reach) / arc.rx) / RADIANS, FILLET_TURN))
    ? arc
    : undefined;
}

export function isSmoothLeg(leg: Curve, from: Knot, to: Knot, turn = UNSEEN_TURN): boolean {
  const agrees = (wanted: Point | undefined, end: 0 | 1) =>
    !wanted || angleBetween(wanted, endHeading(leg, end, 0) ?? wanted) <= turn;
  return agrees(from.leaving, 0) && agrees(to.arriving, 1);
}

/** The direction at an end of the samples' trend, unless that is a hook against the way that they go. */
function handleDirection(cubic: Curve, end: 0 | 1): Point | undefined {
  const { count, xs, ys } = samples;
  const [outer, inner] = end === 0 ? [0, 1] : [count - 1, count - 2];
  const step: Point = [xs[inner] - xs[outer], ys[inner] - ys[outer]];
  const length = distance(step, [0, 0]);
  if (length === 0) return undefined;
  const inwards: Point = [step[0] / length, step[1] / length];
  const plain = end === 0 ? inwards : opposite(inwards);
  const heading = endHeading(cubic, end, 0);
  return heading && dot(heading, plain) > Math.SQRT1_2 ? heading : plain;
}

function loadSamples(track: Track, from: Knot, to: Knot): void {
  track.sample(samples, track.stationAt(from.joint), track.stationAt(to.joint));
  const { count, xs, ys } = samples;
  xs[0] = from.point[0];
  ys[0] = from.point[1];
  xs[count - 1] = to.point[0];
  ys[count - 1] = to.point[1];
}

function loadPoints(track: Track, from: Knot, to: Knot): void {
  const first = track.joints[from.joint];
  const steps = track.joints[to.joint] - first;
  samples.count = Math.min(steps + 1, samples.xs.length);
  for (let i = 0; i < samples.count; i++) {
    const index = first + Math.round((i * steps) / (samples.count - 1));
    samples.xs[i] = track.xs[index];
    samples.ys[i] = track.ys[index];
  }
}
