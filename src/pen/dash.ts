import type { Loose } from '../curve/loose.js';
import { endOf, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { Contour, Path, PathInput } from '../path/types.js';
import { checkDashes, patternOf } from './dashes.js';
import { trailsOf } from './trails.js';

/** Each dash as an open contour, laid as `strokeContains` lays it. A dash of no length is a line of no length. */
export function dash(path: Loose<PathInput>, dashes: readonly number[], dashOffset = 0): Path {
  const input = toPath(path, 'path');
  checkDashes(dashes, dashOffset, '');
  const pattern = patternOf(dashes, dashOffset, true);
  if (!pattern) return input;
  const drawn = input.contours.map((contour) => ({ segments: drawnSegments(contour), closed: contour.closed }));
  const trails = trailsOf(drawn, pattern, toleranceFor(undefined, boundsOf(drawn)), 'dashes');
  const contours = trails.map((trail): Contour => {
    if ('at' in trail) return { segments: [[trail.at, trail.at]], closed: false };
    return { segments: bridged(trail.segments), closed: trail.closed };
  });
  return { contours, fillRule: input.fillRule };
}

/** A trail leaves out segments too short to have a direction, and a path must have no gaps. */
function bridged(segments: readonly Curve[]): Curve[] {
  return segments.flatMap((segment, i) => {
    const end = i === 0 ? startOf(segment) : endOf(segments[i - 1]);
    return samePoint(end, startOf(segment)) ? [segment] : [[end, startOf(segment)], segment];
  });
}
