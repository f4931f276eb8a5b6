import type { Loose } from '../curve/loose.js';
import { positionAt } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { checkCurve } from '../curve/validate.js';
import { contactsOf } from './contacts.js';
import { cleanCrossings } from './cubics.js';
import { hitsOf } from './hits.js';
import type { Meeting } from './meetings.js';
import { curveOverlaps } from './overlaps.js';
import { addSpans, atCusps, type Span } from './spans.js';
import type { Hit, Place } from './types.js';

/** Every contact between two curves, once, in order of t1. */
export function intersectCurves(a: Loose<Curve>, b: Loose<Curve>, options?: Options): Hit[] {
  checkCurve(a, 'a');
  checkCurve(b, 'b');
  const given = givenTolerance(options);
  const crossings = cleanCrossings(a, b, given);
  if (!crossings) return anyHits(a, b, given);
  return crossings.map(({ t1, t2 }) => ({ kind: 'cross', point: positionAt(a, t1), t1, t2 }));
}

function anyHits(first: Curve, second: Curve, given: number | undefined): Hit[] {
  const spansA = spansOf(first);
  const spansB = spansOf(second);
  const tolerance = toleranceFor(given, spansA[0], spansB[0]);
  const meetings: Meeting[] = [];
  for (const a of spansA) {
    for (const b of spansB) for (const contact of contactsOf(a, b, tolerance)) meetings.push({ a, b, contact });
  }
  return hitsOf(meetings, tolerance, curveOverlaps).map((hit) =>
    hit.kind === 'overlap'
      ? { kind: hit.kind, ...placeOf(hit), end: placeOf(hit.end) }
      : { kind: hit.kind, ...placeOf(hit) },
  );
}

/** A curve is an open contour of one segment. */
export function spansOf(curve: Curve): Span[] {
  const spans: Span[] = [];
  addSpans(spans, [curve], false, 0, atCusps);
  return spans;
}

function placeOf({ point, t1, t2 }: Place): Place {
  return { point, t1, t2 };
}
