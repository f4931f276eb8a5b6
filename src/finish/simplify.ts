import type { Loose } from '../curve/loose.js';
import { givenTolerance, magnitudeOf, type Options, toleranceFor } from '../curve/tolerance.js';
import { givenFillRule, toPath } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { Contour, FillOptions, Path, PathInput } from '../path/types.js';
import { mergedSegments } from './merge.js';
import { refitted } from './refit/refit.js';

/** Far from the origin, each cut has rounded its parts, and the bound on a merge adds all of those up. */
const CUT_ROUNDING = 16 * Number.EPSILON;

/** Of a tolerance, one slack goes to merging and one to rounding. A fit needs as much again. */
const FINEST_FIT = 4;

/**
 * The path without segments of no length, and with lines on one line, arcs of one ellipse and parts of one Bézier
 * merged. With a `tolerance`, fewer lines, arcs and cubics are fitted within that distance, keeping corners and ends.
 */
export function simplifyPath<Word extends string>(
  path: Loose<PathInput>,
  options?: Loose<Options & FillOptions, Word>,
): Path {
  const input = toPath(path, 'path', givenFillRule(options));
  const box = boundsOf(input.contours);
  const given = givenTolerance(options);
  const slack = Math.max(toleranceFor(undefined, box), CUT_ROUNDING * magnitudeOf(box));
  const tolerance = given === undefined ? slack : toleranceFor(given, box);
  const fits = tolerance > FINEST_FIT * slack;
  const contours: Contour[] = [];
  for (const { segments, closed } of input.contours) {
    const once = mergedSegments(segments, closed, fits ? slack : tolerance);
    // Rounding that the first pass has added up may have kept it from a joint.
    const isRepeated = given === undefined && once !== segments && once.length > 1;
    const merged = { segments: isRepeated ? mergedSegments(once, closed, slack) : once, closed };
    if (merged.segments.length === 0) continue;
    contours.push(fits ? { segments: refitted(merged, tolerance - 2 * slack), closed } : merged);
  }
  return { contours, fillRule: input.fillRule };
}
