// Stretches that are shared over segments too short to have an overlap of their own. Each pair of those has a point
// contact, and where they are far shorter than the tolerance, each meets many. So the meetings form a band along the
// stretch, and its two ends are picked among their anchors.
import { positionAt, velocityAt } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { anchorsOf, connected, listIn, type Match, type Meeting } from './meetings.js';
import type { Stretch } from './overlaps.js';
import { adjoin, comparePositions, isLast, leadsTo, lengthBetween, lengthOn } from './position.js';
import type { Position, Span } from './spans.js';
import { SAME_PLACE } from './thresholds.js';

/** A gap of this many tolerances moves the end of a stretch by a third of one at most. */
const NEGLIGIBLE = 1 / 16;

/** The stretches that the point contacts of a group add up to, of any length. */
export function shortStretches(
  group: readonly Meeting[],
  tolerance: number,
  isJoint?: (match: Match) => boolean,
): Stretch[] {
  const points = group.filter(({ contact }) => !contact.end);
  if (!points.some(({ contact }) => contact.anchors.some(({ t1 }) => t1 !== contact.t1))) return [];
  // Bands that run different ways join where a contour turns back, so they are kept apart. Against itself, a path also
  // has each band's mirror image, and the band along which it is simply itself.
  const headingAt = headings(tolerance);
  const kinds = new Map<number, Meeting[]>();
  for (const meeting of points) {
    const { a, b, contact } = meeting;
    const p = headingAt(a, contact.t1);
    const q = headingAt(b, contact.t2);
    const way = p[0] * q[0] + p[1] * q[1] < 0 ? -1 : 1;
    if (isJoint && way > 0 && anchorsOf(meeting).some(isJoint)) continue;
    listIn(kinds, isJoint && a.index > b.index ? 2 * way : way).push(meeting);
  }
  // A band is cut at the start of a closed first contour, so that its matches have an order.
  const reach = SAME_PLACE * tolerance;
  const isShared = (p: Match, q: Match) =>
    (comparePositions(p[0], q[0]) < 0 ? leadsTo(p[0], q[0], reach) : leadsTo(q[0], p[0], reach)) &&
    adjoin(p[1], q[1], reach);
  return [...kinds].flatMap(([kind, meetings]) =>
    connected(meetings, isShared).flatMap((band) => stretchAlong(band, kind > 0, tolerance) ?? []),
  );
}

/**
 * A band reaches on round the corner at which the contours part. So its end is the match that is furthest out once a
 * tolerance of gap is charged as a place of length: the corner, if they part by more than 14°. Each contour that ends
 * there earns a tolerance back.
 */
function stretchAlong(meetings: Meeting[], aligned: boolean, tolerance: number): Stretch | undefined {
  const matches = meetings
    .flatMap(anchorsOf)
    .flatMap((match) => withFeet(match, tolerance))
    .sort((p, q) => comparePositions(p[0], q[0]));
  let along = 0;
  const stations = matches.map((match, i) => (along += i && lengthBetween(matches[i - 1][0], match[0])));
  const [first, last] = [false, true].map((forward) => {
    const scores = matches.map(([p, q, gap], i) => {
      const ends = Number(isLast(p, forward) || isSeam(p, forward)) + Number(isLast(q, forward === aligned));
      return (forward ? stations[i] : -stations[i]) + SAME_PLACE * (ends * tolerance - gap);
    });
    return scores.reduce((best, score, i) => (score > scores[best] ? i : best), 0);
  });
  const length = stations[last] - stations[first];
  return length > 0 ? { from: matches[first], to: matches[last], aligned, length, meetings } : undefined;
}

/** Whether a closed contour goes over its start here. */
function isSeam({ span, t }: Position, forward: boolean): boolean {
  const [before, after] = forward ? [span, span.next] : [span.previous, span];
  return t === (forward ? span.t1 : span.t0) && !!before && !!after && before.index >= after.index;
}

/** An anchor is moved to an end that is in reach, which overstates its gap. So each side is also dropped on the other. */
function withFeet(match: Match, tolerance: number): Match[] {
  const [p, q, gap] = match;
  if (gap < NEGLIGIBLE * tolerance) return [match];
  const [onFirst, toFirst] = dropped(q, p);
  const [onSecond, toSecond] = dropped(p, q);
  return [match, [onFirst, q, toFirst], [p, onSecond, toSecond]];
}

/** The foot of one position on the span of another that is close to it, by a step along the tangent, and its distance. */
function dropped(from: Position, { span, t }: Position): [Position, number] {
  const point = positionAt(from.span.curve, from.t);
  const [x, y] = positionAt(span.curve, t);
  const [dx, dy] = velocityAt(span.curve, t);
  const step = ((point[0] - x) * dx + (point[1] - y) * dy) / (dx * dx + dy * dy) || 0;
  const foot = Math.max(span.t0, Math.min(span.t1, t + step));
  return [{ span, t: foot }, distance(point, positionAt(span.curve, foot))];
}

/** The way that a contour runs, seen at the tolerance's scale, since rounding turns shorter segments any way. */
function headings(tolerance: number): (span: Span, t: number) => Point {
  const known = new Map<Span, Point>();
  const chord = (first: Span, from: number, last: Span, to: number): Point => {
    const p = positionAt(first.curve, Math.max(from, first.t0));
    const q = positionAt(last.curve, Math.min(to, last.t1));
    return [q[0] - p[0], q[1] - p[1]];
  };
  const furthest = (span: Span, way: 'previous' | 'next'): Span => {
    let last = span;
    for (let left = tolerance, next = span[way]; next && next !== span; last = next, next = next[way]) {
      left -= lengthOn(next);
      if (left < 0) break;
    }
    return last;
  };
  return (span, t) => {
    let heading = known.get(span);
    if (heading) return heading;
    // A short chord, as the derivative is zero where a handle lies on its anchor.
    if (lengthOn(span) > tolerance) return chord(span, t - 1 / 64, span, t + 1 / 64);
    heading = chord(furthest(span, 'previous'), 0, furthest(span, 'next'), 1);
    known.set(span, heading);
    return heading;
  };
}
