import { positionAt } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { checkCurve } from '../curve/validate.js';
import { contactsOf } from './contacts.js';
import { hitsOf, type Meeting } from './hits.js';
import { addSpans, atCusps, type Span } from './spans.js';
import type { Hit, Place } from './types.js';

/** Every contact between two curves, once, in order of t1. */
export function intersectCurves(a: Curve, b: Curve, options?: Options): Hit[] {
  checkCurve(a, 'a');
  checkCurve(b, 'b');
  const spansA = spansOf(a);
  const spansB = spansOf(b);
  const tolerance = toleranceFor(givenTolerance(options), spansA[0], spansB[0]);
  const meetings: Meeting[] = [];
  let clean = spansA.length === 1 && spansB.length === 1;
  for (const first of spansA) {
    for (const second of spansB) {
      for (const contact of contactsOf(first, second, tolerance)) {
        meetings.push({ a: first, b: second, contact });
        clean &&= contact.clean;
      }
    }
  }
  if (clean) return meetings.map(({ contact: { t1, t2 } }) => ({ kind: 'cross', point: positionAt(a, t1), t1, t2 }));
  return hitsOf(meetings, tolerance, false).map((hit) =>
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
