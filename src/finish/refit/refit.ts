// The inexact half of simplifying: fewer lines, arcs and cubics within a tolerance.

import { endOf, startOf } from '../../curve/operations.js';
import { norm, samePoint } from '../../curve/point.js';
import { toleranceFor } from '../../curve/tolerance.js';
import type { Curve } from '../../curve/types.js';
import { enclosedArea } from '../../path/area.js';
import { drawnSegments } from '../../path/contour.js';
import { boundsOf } from '../../path/measure.js';
import type { Contour } from '../../path/types.js';
import { samplesFor } from '../fit-cubic.js';
import { mergedSegments } from '../merge.js';
import { circleThrough } from './circles.js';
import { follows } from './follows.js';
import { cornerAt, fixedKnots, isSmoothAt, type Knot, ownKnotAt, trendKnotAt } from './knots.js';
import { Search } from './search.js';
import { Track } from './track.js';

/** A closed contour is fitted to within this share of its size, however large the tolerance, so a hexagon keeps its corners. */
const SHAPE = 1 / 12;

/** The share of a smooth loop, to either side of its start, over which the trend there is taken. */
const SEAM = 1 / 16;

const samples = /* @__PURE__ */ samplesFor(256);

/** Fewer segments within `tolerance` of a contour's, which all have a length, or else the same array. */
export function refitted(contour: Contour, tolerance: number): readonly Curve[] {
  const segments = drawnSegments(contour);
  if (segments.length < 2) return contour.segments;
  const isLoop = samePoint(startOf(segments[0]), endOf(segments[segments.length - 1]));
  const legs = isLoop
    ? aroundLoop(segments, contour.closed, tolerance)
    : legsAlong(new Track(segments, contour.closed, tolerance));
  return legs.length < segments.length ? legs : contour.segments;
}

/** An open contour that ends at its start is a shape too, but keeps that node. */
function aroundLoop(segments: readonly Curve[], closed: boolean, tolerance: number): readonly Curve[] {
  const box = boundsOf([{ segments, closed: true }]);
  const size = norm(box.maxX - box.minX, box.maxY - box.minY);
  const legs = legsAlong(new Track(segments, closed, Math.min(tolerance, SHAPE * size)));
  if (legs.length > 2) return legs;
  // A thin shape may have become a stroke there and back. Then its width takes the place of its size.
  const area = enclosedArea(segments);
  const finer = (SHAPE * Math.abs(area)) / size;
  const hasCollapsed = enclosedArea(legs) / area < 1 / 2 && finer > toleranceFor(undefined, box);
  return hasCollapsed && finer < tolerance ? legsAlong(new Track(segments, closed, finer)) : legs;
}

function legsAlong(track: Track): readonly Curve[] {
  const { segments, closed, tolerance } = track;
  const knots = fixedKnots(track);
  if (knots.length === 0) {
    if (track.isCoarse(0)) return mergedSegments(segments, true, tolerance);
    const circle = circleAround(track);
    if (circle) return [circle];
    knots.push(seamOf(track));
  }
  if (closed) knots.push({ ...knots[0], joint: knots[0].joint + segments.length });
  const legs: Curve[] = [];
  for (let i = 1; i < knots.length; i++) {
    const [from, to] = [knots[i - 1], knots[i]];
    if (!track.isCoarse(from.joint)) new Search(track, from, to).addLegs(legs);
    else {
      const row = Array.from({ length: to.joint - from.joint }, (_, k) => track.segmentAt(from.joint + k));
      for (const segment of mergedSegments(row, false, tolerance)) legs.push(segment);
    }
  }
  return legs;
}

function circleAround(track: Track): Curve | undefined {
  const { first, length } = track;
  track.sample(samples, length, 2 * length);
  const circle = circleThrough(samples, length);
  return circle && follows(circle, track, first, 2 * first) ? circle : undefined;
}

function seamOf(track: Track): Knot {
  const { first, length } = track;
  if (isSmoothAt(track, first)) return ownKnotAt(track, first);
  return trendKnotAt(track, first, SEAM * length, 0, 3 * length) ?? cornerAt(track, first);
}
