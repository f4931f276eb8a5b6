import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import { toPath } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { Contour, Path, PathInput } from '../path/types.js';
import { mergedSegments } from './merge.js';

/**
 * The path without segments of no length, and with lines on one line, arcs of one ellipse and parts of one Bézier
 * merged. With a `tolerance`, fewer lines, arcs and cubics are fitted within that distance, keeping corners and ends.
 */
export function simplifyPath(path: PathInput, options?: Options): Path {
  const input = toPath(path, 'path');
  const given = givenTolerance(options);
  const slack = toleranceFor(undefined, boundsOf(input.contours));
  const contours: Contour[] = [];
  for (const { segments, closed } of input.contours) {
    const merged = mergedSegments(segments, closed, Math.max(given ?? 0, slack));
    if (merged.length > 0) contours.push({ segments: merged, closed });
  }
  return { contours, fillRule: input.fillRule };
}
