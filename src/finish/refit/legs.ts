// A leg is one line, arc or cubic in place of the segments between two knots.
import { endHeading } from '../../curve/heading.js';
import { distance, samePoint } from '../../curve/point.js';
import { type Curve, isLine, type Point } from '../../curve/types.js';
import { isValidCurve } from '../../curve/validate.js';
import { dot, opposite } from '../../curve/vector.js';
import { fitCubic } from '../fit-cubic.js';
import { arcLeaving, arcThrough } from './circles.js';
import { follows } from './follows.js';
import { angleBetween } from './joints.js';
import type { Knot } from './knots.js';
import { samplesFor, type Track } from './track.js';
import { trendOf } from './trend.js';

const samples = /* @__PURE__ */ samplesFor(32);

/** In degrees. Lines and arcs cannot take any direction, and count as smooth within this of a knot's. */
const UNSEEN_TURN = 0.5;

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

export function arcLeg(track: Track, from: Knot, to: Knot): Curve | undefined {
  const passed = (arc: Curve | undefined) =>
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
  const fit = leaving && arriving && fitCubic(samples, leaving, arriving, GOAL * reach);
  if (!fit || fit.error > reach || !isValidCurve(fit.cubic)) return undefined;
  return follows(fit.cubic, track, from.joint, to.joint) ? fit.cubic : undefined;
}

export function isSmoothLeg(leg: Curve, from: Knot, to: Knot): boolean {
  return agree(from.leaving, endHeading(leg, 0, 0)) && agree(to.arriving, endHeading(leg, 1, 0));
}

function agree(wanted: Point | undefined, heading: Point | undefined): boolean {
  return !wanted || (heading !== undefined && angleBetween(wanted, heading) <= UNSEEN_TURN);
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
