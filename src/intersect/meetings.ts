// Contacts of span pairs, and which of them are one contact of the contours.
import type { Contact } from './contacts.js';
import { adjoin } from './position.js';
import type { Position, Span } from './spans.js';

/** A contact, with the spans that it is between. */
export interface Meeting {
  readonly a: Span;
  readonly b: Span;
  readonly contact: Contact;
}

/** What a contact and a mark have in common. */
export type Pairing = Pick<Contact, 't1' | 't2' | 'gap'>;

/** A position on each contour, and the distance between the two. */
export type Match = readonly [first: Position, second: Position, gap: number];

/** Groups the meetings of neighbouring spans that have an anchor in common, as `isShared` judges. */
export function connected(meetings: readonly Meeting[], isShared: (p: Match, q: Match) => boolean): Meeting[][] {
  if (meetings.length <= 1) return meetings.map((meeting) => [meeting]);
  const key = (a: Span, b: Span) => `${a.index} ${b.index}`;
  const bySpans = new Map<string, Meeting[]>();
  for (const meeting of meetings) listIn(bySpans, key(meeting.a, meeting.b)).push(meeting);
  const seen = new Set<Meeting>();
  const groups: Meeting[][] = [];
  for (const seed of meetings) {
    if (seen.has(seed)) continue;
    const group = [seed];
    seen.add(seed);
    for (const meeting of group) {
      const { a, b } = meeting;
      const anchors = anchorsOf(meeting);
      if (anchors.length === 0) continue;
      for (const nearA of [a.previous, a, a.next]) {
        for (const nearB of [b.previous, b, b.next]) {
          for (const other of (nearA && nearB && bySpans.get(key(nearA, nearB))) ?? []) {
            if (seen.has(other) || !anchorsOf(other).some((p) => anchors.some((q) => isShared(p, q)))) continue;
            seen.add(other);
            group.push(other);
          }
        }
      }
    }
    groups.push(group);
  }
  return groups;
}

/** Whether two matches are within `reach` of each other along both contours. */
export function matchesAdjoin(p: Match, q: Match, reach: number): boolean {
  return adjoin(p[0], q[0], reach) && adjoin(p[1], q[1], reach);
}

export function anchorsOf(meeting: Meeting): Match[] {
  return meeting.contact.anchors.map((anchor) => matchOf(meeting, anchor));
}

export function matchOf({ a, b }: Meeting, { t1, t2, gap }: Pairing): Match {
  return [{ span: a, t: t1 }, { span: b, t: t2 }, gap];
}

export function listIn<K, V>(lists: Map<K, V[]>, key: K): V[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}
