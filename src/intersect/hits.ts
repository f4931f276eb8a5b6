// From the contacts of span pairs to hits: one for each contact of the contours, however many joints it covers.
import { positionAt } from '../curve/operations.js';
import { crosses, gapAfter } from './branch.js';
import { type Contact, contactsOf, SAME_PLACE } from './contacts.js';
import { adjoin, canonical, comparePositions, lengthOn } from './position.js';
import type { Position, Span } from './spans.js';
import type { PathHit, PathPlace } from './types.js';

/** A contact, with the spans that it is between. */
export interface Meeting {
  readonly a: Span;
  readonly b: Span;
  readonly contact: Contact;
}

/** A position on each contour. */
type Site = readonly [first: Position, second: Position];

interface Overlap {
  readonly from: Site;
  to: Site;
  /** Whether the second contour runs the same way as the first. */
  readonly aligned: boolean;
  length: number;
  readonly parts: Meeting[];
}

/** For each of the two paths, the ranges of its spans that overlaps cover. */
type Shared = readonly Map<Span, { overlap: Overlap; from: number; to: number }[]>[];

export function addMeetings(meetings: Meeting[], a: Span, b: Span, tolerance: number): void {
  for (const contact of contactsOf(a, b, tolerance)) meetings.push({ a, b, contact });
}

/**
 * The hits, in order along the first path. With `self`, both sides are one path, and every contact but the clean ones
 * must be given both ways round, since a contact on a closed contour's start is first on one side and last on the other.
 */
export function hitsOf(meetings: readonly Meeting[], tolerance: number, self: boolean): PathHit[] {
  const hits: PathHit[] = [];
  const unclear = meetings.filter(({ contact }) => !contact.clean);
  // Where a contour meets itself only because it is the same place on it.
  const isJoint = ([first, second]: Site) => self && adjoin(first, second, SAME_PLACE * tolerance);
  // A contour that only runs out and back never parts from itself, and is no tangency for that.
  const isReal = (overlap: Overlap) =>
    (isJoint(overlap.from) && isJoint(overlap.to)) || !isTangency(overlap, tolerance);
  const shared: Shared = unclear.length > 0 ? [new Map(), new Map()] : [];
  const points: Meeting[][] = [];
  for (const group of connected(unclear, tolerance)) {
    const overlaps = chained(group, tolerance, isJoint).filter(isReal);
    if (overlaps.length === 0 && !group.flatMap(anchorsOf).some(isJoint)) points.push(group);
    for (const overlap of overlaps) {
      const { from, to, aligned } = overlap;
      if (self && comparePositions(from[0], aligned ? from[1] : to[1]) > 0) continue;
      hits.push({ kind: 'overlap', ...placeOf(from), end: placeOf(to) });
      for (const { a, b, contact } of overlap.parts) {
        const end = contact.end ?? contact;
        listIn(shared[0], a).push({ overlap, from: contact.t1, to: end.t1 });
        listIn(shared[1], b).push({ overlap, from: contact.t2, to: end.t2 });
      }
    }
  }
  for (const meeting of meetings) {
    const { a, b, contact } = meeting;
    if (contact.clean && !isInside(shared, meeting)) hits.push(pointHit('cross', a, contact.t1, b, contact.t2));
  }
  for (const group of points) {
    const closest = group.reduce((best, other) => (other.contact.gap < best.contact.gap ? other : best));
    const [first, second] = siteOf(closest, closest.contact).map(canonical);
    if ((self && comparePositions(first, second) > 0) || isInside(shared, closest)) continue;
    const ends = group.flatMap(anchorsOf).some((site) => site.some(isFreeEnd));
    const kind = !ends && crosses(first, second, tolerance) ? 'cross' : 'touch';
    hits.push(pointHit(kind, first.span, first.t, second.span, second.t));
  }
  return hits.length > 1 ? hits.sort(inPathOrder) : hits;
}

/** Whether a contact is only a shared stretch meeting itself: whether one overlap holds its places on both contours. */
function isInside(shared: Shared, meeting: Meeting): boolean {
  if (!shared[0]?.has(meeting.a)) return false;
  const [first, second] = siteOf(meeting, meeting.contact).map(({ span, t }, side) =>
    (shared[side].get(span) ?? []).filter(({ from, to }) => (t - from) * (t - to) <= 0),
  );
  return first.some((range) => second.some(({ overlap }) => overlap === range.overlap));
}

function listIn<K, V>(lists: Map<K, V[]>, key: K): V[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

/** Groups the contacts that share a joint. */
function connected(meetings: readonly Meeting[], tolerance: number): Meeting[][] {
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
            if (seen.has(other) || !anchorsOf(other).some((p) => anchors.some((q) => isSame(p, q, tolerance))))
              continue;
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

/** Joins the shared stretches of a group that go on from one another. */
function chained(group: readonly Meeting[], tolerance: number, isJoint: (site: Site) => boolean): Overlap[] {
  const parts: Overlap[] = [];
  for (const meeting of group) {
    const { contact } = meeting;
    if (!contact.end) continue;
    const length = lengthOn(meeting.a, contact.t1, contact.end.t1);
    const aligned = contact.end.t2 > contact.t2;
    parts.push({ from: siteOf(meeting, contact), to: siteOf(meeting, contact.end), aligned, length, parts: [meeting] });
  }
  parts.sort((p, q) => comparePositions(p.from[0], q.from[0]));
  // Stretches shorter than one place are not overlaps, so a chain may have to step over one.
  const continues = (p: Overlap, q: Overlap) =>
    p !== q && p.aligned === q.aligned && isSame(p.to, q.from, 2 * tolerance) && !isJoint(p.to);
  const extend = (chain: Overlap, part: Overlap) => {
    chain.to = part.to;
    chain.length += part.length;
    for (const meeting of part.parts) chain.parts.push(meeting);
  };
  const chains: Overlap[] = [];
  for (const part of parts) {
    const chain = chains.findLast((other) => continues(other, part));
    if (chain) extend(chain, part);
    else chains.push(part);
  }
  // Over the start of a closed contour, the last chain goes on into the first.
  for (const chain of [...chains]) {
    const before = chains.find((other) => continues(other, chain));
    if (!before) continue;
    extend(before, chain);
    chains.splice(chains.indexOf(chain), 1);
  }
  return chains;
}

/**
 * Whether a stretch only lies between two joints inside a tangency, with neither contour leaving at either end.
 * A tangency's gap grows with the square of the distance, so one length further on it is within nine tolerances. Places on
 * the way are tried too, as contours that have parted may well meet again at that very distance.
 */
function isTangency({ from, to, aligned, length }: Overlap, tolerance: number): boolean {
  return [0.0613, 0.371, 1].every(
    (share) =>
      gapAfter(from[0], false, from[1], !aligned, share * length) <= 9 * tolerance &&
      gapAfter(to[0], true, to[1], aligned, share * length) <= 9 * tolerance,
  );
}

function isFreeEnd({ span, t }: Position): boolean {
  return (t === span.t0 && !span.previous) || (t === span.t1 && !span.next);
}

function isSame(p: Site, q: Site, tolerance: number): boolean {
  return adjoin(p[0], q[0], SAME_PLACE * tolerance) && adjoin(p[1], q[1], SAME_PLACE * tolerance);
}

function anchorsOf(meeting: Meeting): Site[] {
  return meeting.contact.anchors.map((anchor) => siteOf(meeting, anchor));
}

function siteOf({ a, b }: Meeting, { t1, t2 }: { t1: number; t2: number }): Site {
  return [
    { span: a, t: t1 },
    { span: b, t: t2 },
  ];
}

function placeOf([first, second]: Site): PathPlace {
  const { kind: _, ...place } = pointHit('touch', first.span, first.t, second.span, second.t);
  return place;
}

export function pointHit(kind: 'cross' | 'touch', a: Span, t1: number, b: Span, t2: number): PathHit {
  const point = positionAt(a.curve, t1);
  return { kind, point, t1, t2, contour1: a.contour, segment1: a.segment, contour2: b.contour, segment2: b.segment };
}

function inPathOrder(p: PathHit, q: PathHit): number {
  const along = p.contour1 - q.contour1 || p.segment1 - q.segment1 || p.t1 - q.t1;
  return along || p.contour2 - q.contour2 || p.segment2 - q.segment2 || p.t2 - q.t2;
}
