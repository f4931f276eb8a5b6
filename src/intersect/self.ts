import type { Loose } from '../curve/loose.js';
import { positionAt, velocityAt } from '../curve/operations.js';
import { givenTolerance, toleranceFor } from '../curve/tolerance.js';
import { toPath } from '../path/input.js';
import { selfJoin, treeOf } from '../path/tree.js';
import type { PathInput } from '../path/types.js';
import { type Contact, contactsOf } from './contacts.js';
import { hitsOf } from './hits.js';
import { type CrossingOptions, crossingLimit, MAX_PATH_CROSSINGS } from './limit.js';
import { type Mark, markOf } from './marks.js';
import type { Meeting } from './meetings.js';
import { selfOverlaps } from './path-overlaps.js';
import { spansOfPath } from './paths.js';
import { leadsTo } from './position.js';
import { atTurns, type Span } from './spans.js';
import { gathered, withinLimit } from './tally.js';
import { SAME_PLACE } from './thresholds.js';
import type { PathHit } from './types.js';

/** A span of this many tolerances keeps what happens at one of its ends apart from the other, with room to spare. */
const LONG = 4 * SAME_PLACE;

/** The heading of any other span. */
const SHORT = 0;

const NONE: readonly Contact[] = [];

/** Every contact of a path with itself, once, with the earlier place first. Joints are not contacts. */
export function selfIntersections(path: Loose<PathInput>, options?: CrossingOptions): PathHit[] {
  const spans = spansOfPath(toPath(path, 'path'), atTurns);
  const outline = treeOf(spans);
  const tolerance = toleranceFor(givenTolerance(options), outline);
  const limit = crossingLimit(options, MAX_PATH_CROSSINGS);
  const headings = spans.map((span) => headingOf(span, tolerance));
  const meetings = gathered<Meeting>(limit, (found, tally) =>
    selfJoin(outline, tolerance, (p, q) => {
      const a = p.index < q.index ? p : q;
      const b = p.index < q.index ? q : p;
      for (const contact of contactsWithin(a, b, headings, tolerance)) {
        if (tally.keepsContact(contact)) found.push({ a, b, contact });
        if (!contact.clean && tally.keepsContact(contact)) found.push({ a: b, b: a, contact: mirrored(contact) });
      }
    }),
  );
  return withinLimit(hitsOf(meetings, tolerance, selfOverlaps, true), limit);
}

/** The contacts of two spans of one path, less those that can be no part of a hit. */
function contactsWithin(a: Span, b: Span, headings: readonly number[], tolerance: number): readonly Contact[] {
  const first = headings[a.index];
  const second = headings[b.index];
  if (first === SHORT && second === SHORT) {
    // Spans within one place on their contour have nothing but that place in common. If the contour turns back there,
    // though, an overlap may end on them.
    if ((isOnePlace(a, b, tolerance) || isOnePlace(b, a, tolerance)) && !areOpposed(a, b)) return NONE;
  }
  if (first === SHORT || second === SHORT || (a.next !== b && b.next !== a)) return contactsOf(a, b, tolerance);
  // Monotone neighbours that head into one quadrant only get further from each other.
  if (first & second) return NONE;
  const contacts = contactsOf(a, b, tolerance);
  return contacts.length === 1 && isJoint(a, b, contacts[0]) ? NONE : contacts;
}

/** One bit for each quadrant that a long span heads into; along an axis there are two. */
function headingOf({ curve, t0, t1 }: Span, tolerance: number): number {
  const from = positionAt(curve, t0);
  const to = positionAt(curve, t1);
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  if (Math.max(Math.abs(x), Math.abs(y)) <= LONG * tolerance) return SHORT;
  return (x > 0 ? 0b0011 : x < 0 ? 0b1100 : 0b1111) & (y > 0 ? 0b0101 : y < 0 ? 0b1010 : 0b1111);
}

/** Whether a contact of neighbours is the point where they join and nothing more. */
function isJoint(a: Span, b: Span, { end, anchors }: Contact): boolean {
  if (end || anchors.length !== 1) return false;
  const { t1, t2 } = anchors[0];
  return (a.next === b && t1 === a.t1 && t2 === b.t0) || (b.next === a && t1 === a.t0 && t2 === b.t1);
}

function isOnePlace(first: Span, last: Span, tolerance: number): boolean {
  return leadsTo({ span: first, t: first.t0 }, { span: last, t: last.t1 }, SAME_PLACE * tolerance);
}

function areOpposed(a: Span, b: Span): boolean {
  const p = velocityAt(a.curve, (a.t0 + a.t1) / 2);
  const q = velocityAt(b.curve, (b.t0 + b.t1) / 2);
  return p[0] * q[0] + p[1] * q[1] < 0;
}

function mirrored(contact: Contact): Contact {
  const flip = (mark: Mark) => markOf(mark.kind, mark.t2, mark.t1, mark.gap);
  const anchors = contact.anchors.map(flip);
  const { t1, t2, end } = contact;
  if (!end || end.t2 > t2) return { ...contact, t1: t2, t2: t1, end: end && flip(end), anchors };
  return { ...contact, t1: end.t2, t2: end.t1, end: markOf('end', t2, t1, contact.gap), anchors };
}
