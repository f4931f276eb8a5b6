import type { Loose } from '../curve/loose.js';
import { reversedChain } from '../curve/operations.js';
import { drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';

/** The path run from its end to its start. A closed contour keeps its start, and the fill stays as it is. */
export function reversePath(path: Loose<PathInput>): Path {
  return reversedPath(toPath(path, 'path'));
}

export function reversedPath({ contours, fillRule }: Path): Path {
  const turned = contours.map((contour) => ({
    segments: reversedChain(drawnSegments(contour)),
    closed: contour.closed,
  }));
  return { contours: turned.reverse(), fillRule };
}
