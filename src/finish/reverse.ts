import type { Loose } from '../curve/loose.js';
import { reversed } from '../curve/operations.js';
import type { Curve } from '../curve/types.js';
import { drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';

/** The path run from its end to its start. A closed contour keeps its start, and the fill stays as it is. */
export function reversePath(path: Loose<PathInput>): Path {
  return reversedPath(toPath(path, 'path'));
}

export function reversedPath({ contours, fillRule }: Path): Path {
  const turned = contours.map((contour) => ({ segments: backwards(drawnSegments(contour)), closed: contour.closed }));
  return { contours: turned.reverse(), fillRule };
}

export function backwards(segments: readonly Curve[]): Curve[] {
  return segments.map(reversed).reverse();
}
