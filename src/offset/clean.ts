// From a raw outline to a clean fill with no specks, hairlines or needless nodes.
import { contoursOf } from '../boolean/combine.js';
import { type Curve, isArc } from '../curve/types.js';
import { mergedSegments } from '../finish/merge.js';
import { settingsFor } from '../graph/build.js';
import type { CrossingOptions } from '../intersect/limit.js';
import { enclosedArea } from '../path/area.js';
import type { Contour, Path } from '../path/types.js';
import { isSliver } from '../weld/sliver.js';
import { type Limits, NARROW, WELDED } from './limits.js';
import { narrowsOf } from './narrows.js';
import { Places } from './places.js';

export interface Job {
  readonly limits: Limits;
  /** Draws the raw outline, more finely at the narrow places. */
  readonly draft: (narrows: Places) => Curve[][];
  /** 1 if the result is what the outline winds round positively. -1 if the pen takes away, and it is the negative part. */
  readonly sign: 1 | -1;
  /** What the pen leaves uncovered goes if it is thinner than this. At most the tolerance. */
  readonly thinnest: number;
  readonly maxCrossings: CrossingOptions['maxCrossings'];
}

const NOWHERE = /* @__PURE__ */ new Places([]);

export function cleaned({ limits, draft, sign, thinnest, maxCrossings }: Job): Contour[] {
  const resolve = (contours: readonly Contour[], wanted: number, tolerance?: number) => {
    const paths: Path[] = [{ contours, fillRule: 'nonzero' }];
    const settings = settingsFor(paths, { tolerance, maxCrossings });
    return contoursOf(paths, ({ windings }) => Number(wanted * windings[0] > 0), settings);
  };
  const filled = (chains: Curve[][]) =>
    resolve(
      chains.map((segments) => ({ segments, closed: true })),
      sign,
    );

  const raw = draft(NOWHERE);
  const isFitted = raw.some((chain) => chain.some((curve) => !isArc(curve) && curve.length > 2));
  let contours: Contour[] = filled(raw);
  const narrows = narrowsOf(contours, isFitted ? NARROW * limits.tolerance : thinnest);
  if (narrows.length > 0) {
    if (isFitted) contours = filled(draft(new Places(narrows)));
    contours = resolve(contours, 1, WELDED * thinnest).filter(
      ({ segments }) => sign * enclosedArea(segments) > 0 || !isSliver(segments, thinnest),
    );
  }
  return contours.map(({ segments }) => ({ segments: mergedSegments(segments, true, limits.slack), closed: true }));
}
