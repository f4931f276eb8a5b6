// From closed chains that may cross to the boundary of what they wind round.
import { contoursOf } from '../boolean/combine.js';
import { CurveClipError } from '../errors.js';
import { type Settings, settingsFor } from '../graph/build.js';
import { asPath, segmentCount } from '../path/contour.js';
import type { Contour, Path } from '../path/types.js';

/** With more crossings than this for each segment, most are likely to be deep inside the result. */
const CROWDED = 32;
/** How many parts are then resolved at a time. */
const GROUP = 4;

/** What the contours wind round positively, or negatively if `sign` is -1, as a clean fill. */
export function resolved(contours: readonly Contour[], sign: 1 | -1, maxCrossings: number): Contour[] {
  return resolvedBy(settingsFor([], { maxCrossings }), contours, sign);
}

/**
 * The same for parts that nowhere wind negatively, such as dashes. Where very many lie on each other, their crossings grow
 * with the square of their number. Neighbours are then resolved first, which drops what they hide of each other.
 */
export function resolvedParts(parts: readonly (readonly Contour[])[], maxCrossings: number): Contour[] {
  const all: Contour[] = [];
  for (const part of parts) for (const contour of part) all.push(contour);
  const allowance = parts.length > CROWDED ? CROWDED * segmentCount([asPath(all)]) : Infinity;
  try {
    return resolved(all, 1, Math.min(allowance, maxCrossings));
  } catch (error) {
    if (allowance >= maxCrossings || !(error instanceof CurveClipError && error.code === 'limit-exceeded')) throw error;
  }
  const settings = settingsFor([], { maxCrossings });
  let level = parts;
  while (level.length > 1) {
    const below = level;
    level = Array.from({ length: Math.ceil(below.length / GROUP) }, (_, i) =>
      resolvedBy(settings, below.slice(i * GROUP, (i + 1) * GROUP).flat(), 1),
    );
  }
  return level[0].slice();
}

function resolvedBy(settings: Settings, contours: readonly Contour[], sign: 1 | -1): Contour[] {
  const paths: Path[] = [asPath(contours)];
  settings.resultBytes = 0;
  return contoursOf(paths, ({ windings }) => Number(sign * windings[0] > 0), settings);
}
