// From a raw outline to a clean fill with no specks, hairlines or needless nodes.
import { mergedSegments } from '../finish/merge.js';
import { enclosedArea } from '../path/area.js';
import { asPath } from '../path/contour.js';
import type { Contour } from '../path/types.js';
import { isSliver } from '../weld/sliver.js';
import { weld } from '../weld/weld.js';
import { isCubic } from './chain.js';
import { type Limits, NARROW, WELDED } from './limits.js';
import { narrowsOf } from './narrows.js';
import { NOWHERE, Places } from './places.js';
import { resolved, resolvedParts } from './resolve.js';
import { specksOf, withoutSpecks } from './specks.js';

interface Job {
  readonly limits: Limits;
  /** Draws the raw outline, more finely at the narrow places. It comes in parts that each stand alone. */
  readonly draft: (narrows: Places) => Contour[][];
  /** 1 if the result is what the outline winds round positively. -1 if the pen takes away, and it is the negative part. */
  readonly sign: 1 | -1;
  /** What the pen leaves uncovered goes if it is thinner than this. At most the tolerance. */
  readonly thinnest: number;
  readonly maxCrossings: number;
}

export function cleaned({ limits, draft, sign, thinnest, maxCrossings }: Job): Contour[] {
  const filled = (parts: Contour[][]) =>
    sign > 0 ? resolvedParts(parts, maxCrossings) : resolved(parts.flat(), sign, maxCrossings);
  const raw = draft(NOWHERE);
  const isFitted = raw.some((part) => part.some(({ segments }) => segments.some(isCubic)));
  let contours = filled(raw);
  const narrows = narrowsOf(contours, isFitted ? NARROW * limits.tolerance : thinnest);
  const specks = specksOf(contours, WELDED * thinnest);
  const flaws = narrows.concat(specks);
  // Closing a gap or taking in a speck moves a side, and a fit must leave room for that.
  if (isFitted && flaws.length > 0) contours = filled(draft(new Places(flaws)));
  if (narrows.length > 0) {
    const [welded] = weld([asPath(contours)], 1, WELDED * thinnest, false).paths;
    contours = resolved(welded.contours, 1, maxCrossings);
  } else if (specks.length > 0) {
    const tidied = contours.map((contour) => withoutSpecks(contour, WELDED * thinnest));
    contours = resolved(tidied, 1, maxCrossings);
  }
  if (flaws.length > 0)
    contours = contours.filter(({ segments }) => sign * enclosedArea(segments) > 0 || !isSliver(segments, thinnest));
  return contours.map(({ segments }) => ({ segments: mergedSegments(segments, true, limits.slack), closed: true }));
}
