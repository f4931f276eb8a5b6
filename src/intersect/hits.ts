// From the contacts of span pairs to hits: one for each contact of the contours, however many joints it covers.
import { positionAt } from '../curve/operations.js';
import { crosses } from './branch.js';
import { anchorsOf, connected, listIn, type Match, type Meeting, matchesAdjoin, matchOf } from './meetings.js';
import type { Stretch } from './overlaps.js';
import { canonical, comparePositions, isLast } from './position.js';
import type { Position, Span } from './spans.js';
import { SAME_PLACE } from './thresholds.js';
import type { PathHit, PathPlace } from './types.js';

/** For each of the two paths, the ranges of its spans that overlaps cover. */
type Shared = readonly Map<Span, { overlap: Stretch; from: number; to: number }[]>[];

/**
 * The overlaps to report for one contact of the contours, or undefined if it is a point contact. Passed in, so that a
 * program that only intersects curves does not ship what paths need.
 */
type OverlapFinder = (group: readonly Meeting[], tolerance: number) => Stretch[] | undefined;

/**
 * The hits, in order along the first path. With `self`, both sides are one path, and every contact but the clean ones
 * must be given both ways round, since a contact on a closed contour's start is first on one side and last on the other.
 * Uses up `meetings`, so that they and the hits need not fit in memory together.
 */
export function hitsOf(meetings: Meeting[], tolerance: number, overlapsIn: OverlapFinder, self?: boolean): PathHit[] {
  const hits: PathHit[] = [];
  const unclear = meetings.filter(({ contact }) => !contact.clean);
  const shared: Shared = unclear.length > 0 ? [new Map(), new Map()] : [];
  const points: Meeting[][] = [];
  for (const group of connected(unclear, (p, q) => matchesAdjoin(p, q, SAME_PLACE * tolerance))) {
    const overlaps = overlapsIn(group, tolerance);
    if (!overlaps) points.push(group);
    for (const overlap of overlaps ?? []) {
      hits.push({ kind: 'overlap', ...placeOf(overlap.from), end: placeOf(overlap.to) });
      for (const { a, b, contact } of overlap.meetings) {
        for (const end of contact.end ? [contact.end] : contact.anchors) {
          listIn(shared[0], a).push({ overlap, from: contact.t1, to: end.t1 });
          listIn(shared[1], b).push({ overlap, from: contact.t2, to: end.t2 });
        }
      }
    }
  }
  while (meetings.length > 0) {
    const meeting = meetings.pop() as Meeting;
    const { a, b, contact } = meeting;
    if (contact.clean && !isInside(shared, meeting)) hits.push(pointHit('cross', a, contact.t1, b, contact.t2));
  }
  for (const group of points) {
    const closest = group.reduce((best, other) => (other.contact.gap < best.contact.gap ? other : best));
    const [first, second] = positionsOf(closest).map(canonical);
    if ((self && comparePositions(first, second) > 0) || isInside(shared, closest)) continue;
    const ends = group
      .flatMap(anchorsOf)
      .some(([p, q]) => [false, true].some((way) => isLast(p, way) || isLast(q, way)));
    const kind = !ends && crosses(first, second, tolerance) ? 'cross' : 'touch';
    hits.push(pointHit(kind, first.span, first.t, second.span, second.t));
  }
  return hits.length > 1 ? hits.sort(inPathOrder) : hits;
}

/** Whether a contact is only a shared stretch meeting itself: whether one overlap holds its places on both contours. */
function isInside(shared: Shared, meeting: Meeting): boolean {
  if (!shared[0]?.has(meeting.a)) return false;
  const [first, second] = positionsOf(meeting).map(({ span, t }, side) =>
    (shared[side].get(span) ?? []).filter(({ from, to }) => (t - from) * (t - to) <= 0),
  );
  return first.some((range) => second.some(({ overlap }) => overlap === range.overlap));
}

function positionsOf(meeting: Meeting): Position[] {
  return matchOf(meeting, meeting.contact).slice(0, 2) as Position[];
}

function placeOf([first, second]: Match): PathPlace {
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
