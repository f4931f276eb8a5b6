import type { Loose } from '../curve/loose.js';
import { endOf, reversedChain, startOf } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { givenFillRule, toPath } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { Contour, FillOptions, Path, PathInput } from '../path/types.js';
import { withEnds } from './ends.js';
import { linkEqualEnds } from './equal-ends.js';
import { FREE, Links } from './links.js';
import { linkNearEnds } from './near-ends.js';

/**
 * Chains open contours whose ends meet within the tolerance, reversing them where needed, and closes those that come
 * round. Each chain has the place and the direction of its earliest contour.
 */
export function joinContours<Word extends string>(
  path: Loose<PathInput>,
  options?: Loose<Options & FillOptions, Word>,
): Path {
  const input = toPath(path, 'path', givenFillRule(options));
  const tolerance = toleranceFor(givenTolerance(options), boundsOf(input.contours));
  const drawn = input.contours.filter(({ segments }) => segments.length > 0);
  const links = new Links(drawn.filter(({ closed }) => !closed));
  linkEqualEnds(links);
  linkNearEnds(links, tolerance);

  const contours: Contour[] = [];
  const isDone = new Uint8Array(links.contours.length);
  let open = 0;
  for (const contour of drawn) {
    if (contour.closed) contours.push(contour);
    else if (!isDone[open++]) {
      const chain = links.chainThrough(open - 1);
      for (const entry of chain) isDone[entry >> 1] = 1;
      contours.push(contourAlong(chain, links));
    }
  }
  return { contours, fillRule: input.fillRule };
}

/** Each contour's start moves to the end before it, and the last end of a chain that comes round moves to its start. */
function contourAlong(chain: readonly number[], { contours, partners }: Links): Contour {
  const segments: Curve[] = [];
  for (const entry of chain) {
    const own = contours[entry >> 1].segments;
    const joint = segments.length > 0 ? endOf(segments[segments.length - 1]) : undefined;
    for (const [i, segment] of (entry & 1 ? reversedChain(own) : own).entries()) {
      if (i === 0 && joint) segments.push(...withEnds(segment, joint, endOf(segment)));
      else segments.push(segment);
    }
  }
  const closed = partners[chain[0]] !== FREE;
  if (closed) {
    const last = segments[segments.length - 1];
    segments.splice(-1, 1, ...withEnds(last, startOf(last), startOf(segments[0])));
  }
  return { segments, closed };
}
