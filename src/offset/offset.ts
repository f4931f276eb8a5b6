import { union } from '../boolean/combine.js';
import { withoutHooks } from '../curve/heading.js';
import type { Loose } from '../curve/loose.js';
import { givenTolerance, MAX_COORDINATE } from '../curve/tolerance.js';
import type { Point } from '../curve/types.js';
import { checkNumber } from '../errors.js';
import { type CrossingOptions, crossingLimit } from '../intersect/limit.js';
import { enclosedArea } from '../path/area.js';
import { asPath } from '../path/contour.js';
import { givenFillRule, toPath } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { FillOptions, Path, PathInput } from '../path/types.js';
import { roundPen } from '../pen/pen.js';
import type { Stroke } from '../pen/types.js';
import { cleaned } from './clean.js';
import { contoursIn, draftingWith } from './drafting.js';
import { limitsFor } from './limits.js';
import { Places } from './places.js';
import { addBarePlaces, addDot, backwards, courseOf, fitsInPen, rightSideOf } from './raw.js';

export interface OffsetOptions extends CrossingOptions, FillOptions {
  /** Default `round`. */
  readonly join?: Stroke['join'];
  /** The longest miter, in distances from its corner; a longer one is bevelled. At least 1, and by default 4. */
  readonly miterLimit?: number;
}

/**
 * The fill grown by a positive distance or shrunk by a negative one, as a clean fill. `tolerance` is how far it may
 * stray, by default a thousandth of the distance.
 */
export function offset<Word extends string>(
  path: Loose<PathInput>,
  distance: number,
  options?: Loose<OffsetOptions, Word>,
): Path {
  const given = givenTolerance(options);
  const input = toPath(path, 'path', givenFillRule(options));
  checkNumber(distance, 'distance', -MAX_COORDINATE, MAX_COORDINATE);
  const radius = Math.abs(distance);
  const pen = roundPen(radius, options?.join ?? 'round', options?.miterLimit ?? 4, 'options');
  const maxCrossings = crossingLimit(options);
  const fill = union([input], { maxCrossings });
  if (distance === 0 || fill.contours.length === 0) return fill;

  const limits = limitsFor(given, radius, radius, boundsOf(fill.contours));
  const { slack } = limits;
  // The fill is on the left of its boundary, so the pen works on the right: of the reversed boundary, to shrink it.
  const courses = fill.contours
    .map(({ segments }) => courseOf({ segments: segments.map((s) => withoutHooks(s, slack)), closed: true }, slack))
    .filter(({ segments }) => segments.length > 0)
    .map((course) => (distance > 0 ? course : backwards(course)));
  const places: Point[] = [];
  for (const course of courses) addBarePlaces(places, course, pen, slack, false);

  const draftWith = (bare: Places, narrows: Places) => {
    const drafting = draftingWith(pen, limits, bare, narrows);
    for (const course of courses) {
      // A contour with the pen inside it, and small enough to lie in its disc, is painted over.
      const vanishes =
        fitsInPen(course, drafting) && enclosedArea(course.segments) < 0 && !bare.someNear(boundsOf([course]), 0);
      if (!vanishes) drafting.raw.push(rightSideOf(course, drafting));
    }
    return drafting;
  };
  // One side of a curl winds backwards round the pen's whole disc. A round pen makes up for that with a disc, and any other
  // traces what the bar really sweeps there.
  const draft = (narrows: Places) => {
    const drafting = draftWith(new Places(places), narrows);
    if (drafting.curls.length > 0 && pen.join !== 'round')
      return [contoursIn(draftWith(new Places(places.concat(drafting.curls)), narrows))];
    for (const curl of drafting.curls) addDot(curl, [1, 0], 'round', drafting);
    return [contoursIn(drafting)];
  };
  const sign = distance > 0 ? 1 : -1;
  return asPath(cleaned({ limits, draft, sign, thinnest: limits.tolerance, maxCrossings }));
}
