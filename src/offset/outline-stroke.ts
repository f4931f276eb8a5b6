import { withoutHooks } from '../curve/heading.js';
import { lengthOf } from '../curve/length.js';
import type { Loose } from '../curve/loose.js';
import { mapCurve, reversedChain } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { givenTolerance, magnitudeOf } from '../curve/tolerance.js';
import type { Point } from '../curve/types.js';
import { checkNames } from '../errors.js';
import { PointIndex } from '../hit/point-index.js';
import { type CrossingOptions, crossingLimit } from '../intersect/limit.js';
import { asPath, drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { Contour, Path, PathInput } from '../path/types.js';
import { STROKE_NAMES } from '../pen/names.js';
import { type Pen, toPen } from '../pen/pen.js';
import { type Dot, trailsOf } from '../pen/trails.js';
import type { Stroke } from '../pen/types.js';
import { cleaned } from './clean.js';
import { contoursIn, draftingWith } from './drafting.js';
import { hiddenCaps } from './hidden-caps.js';
import { limitsFor, WELDED } from './limits.js';
import { NOWHERE, Places } from './places.js';
import { addBarePlaces, addDot, addStroke, type Course, courseOf } from './raw.js';

/** What the stroke paints, as a clean fill. `tolerance` is how far it may stray, by default a thousandth of the width. */
export function outlineStroke<Word extends string>(
  path: Loose<PathInput>,
  stroke: Loose<Stroke, Word>,
  options?: CrossingOptions,
): Path {
  const { contours } = toPath(path, 'path');
  const pen = toPen(stroke, 'stroke');
  checkNames(stroke, 'stroke', STROKE_NAMES);
  const given = givenTolerance(options);
  const maxCrossings = crossingLimit(options);
  return asPath(pen ? penOutline(contours, pen, given, maxCrossings) : []);
}

/** `outlineStroke` for arguments that are known to be valid. */
export function penOutline(
  input: readonly Contour[],
  pen: Pen,
  given: number | undefined,
  maxCrossings: number,
): Contour[] {
  const { radius, toPath: map } = pen;
  // A pen that is only turned or mirrored is round in the path's space too, where lines along an axis stay exactly so.
  const isEven = pen.stretch <= 1 + 4 * Number.EPSILON;
  // The box that `strokeContains` takes, so that both agree on what is too short to have a direction.
  const box = new PointIndex(asPath(input));
  const inPath = limitsFor(given, 2 * radius, radius, box);
  const contours = input.map((contour) => {
    const segments = drawnSegments(contour).map((segment) => withoutHooks(segment, inPath.slack));
    return { segments: isEven ? segments : segments.map((s) => mapCurve(s, pen.fromPath)), closed: contour.closed };
  });
  const inPen = isEven ? inPath : limitsFor(given, 2 * radius, radius, boundsOf(contours));
  const slack = Math.max(inPen.slack, inPath.slack);
  const limits = { tolerance: inPen.tolerance, strict: inPen.strict, slack };
  const trails = trailsOf(contours, pen.pattern, slack, 'stroke.dashes', pen.cap === 'butt');
  // Cutting and mapping shorten handles, which keep their direction down to rounding.
  const least = Math.max(slack / 256, 4 * Number.EPSILON * magnitudeOf(box) * pen.stretch);
  const courses = trails
    .map((trail) => ('at' in trail ? trail : courseOf(trail, Math.min(least, slack))))
    .filter((course) => 'at' in course || course.segments.length > 0);
  const upright: Point = isEven ? [map[0] / norm(map[0], map[1]), map[1] / norm(map[0], map[1])] : [1, 0];
  const isRound = pen.cap === 'round' && pen.join === 'round';
  const hidden = isRound ? hiddenCaps(courses, radius, WELDED * limits.strict) : [];
  const capAt = (end: number) => (hidden[end] ? 'butt' : pen.cap);

  const draft = (narrows: Places) =>
    courses.map((course, i) => {
      const bare: Point[] = [];
      if ('segments' in course) addBarePlaces(bare, course, pen, slack, true);
      const drafting = draftingWith(pen, limits, bare.length === 0 ? NOWHERE : new Places(bare), narrows);
      if ('at' in course) addDot(course.at, course.heading ?? upright, pen.cap, drafting);
      else addStroke(course, drafting, capAt(2 * i), capAt(2 * i + 1));
      return contoursIn(drafting);
    });
  const thinnest = pen.cap === 'butt' ? thinnestFor(courses, limits.tolerance) : limits.tolerance;
  const result = cleaned({ limits, draft, sign: 1, thinnest, maxCrossings });
  if (isEven) return result;
  const mirrors = map[0] * map[3] < map[1] * map[2];
  return result.map((contour) => {
    const segments = contour.segments.map((segment) => mapCurve(segment, map));
    return { segments: mirrors ? reversedChain(segments) : segments, closed: true };
  });
}

/** A short dash with butt caps is a thin bar that was asked for, and must not be taken for a hairline. */
function thinnestFor(courses: readonly (Course | Dot)[], tolerance: number): number {
  let thinnest = tolerance;
  for (const course of courses) {
    if ('at' in course) continue;
    const { segments } = course;
    let length = 0;
    for (let i = 0; i < segments.length && length < 4 * thinnest; i++) length += lengthOf(segments[i]);
    thinnest = Math.min(thinnest, length / 4);
  }
  return thinnest;
}
