// Stretches that are shared over segments too short to have an overlap of their own. Each pair of those has a point
// contact, and where they are far shorter than the tolerance, each meets many. So the meetings form a band along the
// stretch, and its two ends are picked among their anchors.
import { positionAt, velocityAt } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { anchorsOf, connected, listIn, type Meeting, type Site } from './meetings.js';
import { BEYOND, gapBeyond, overlapsOf, type Stretch, stretchOf } from './overlaps.js';
import { adjoin, comparePositions, isLast, leadsTo, lengthBetween, lengthOn } from './position.js';
import type { Position, Span } from './spans.js';
import { SAME_PLACE } from './thresholds.js';

/** A gap of this many tolerances moves the end of a stretch by a third of one at most. */
const NEGLIGIBLE = 1 / 16;

/** The overlaps in one contact of two paths. `isJoint` is as for `overlapsOf`. */
export function pathOverlaps(
  group: readonly Meeting[],
  tolerance: number,
  isJoint?: (site: Site) => boolean,
): Stretch[] {
  const long = group.flatMap((meeting) => stretchOf(meeting, meeting.contact, meeting.contact.end));
  const short = shortStretches(group, tolerance, isJoint);
  const overlaps = overlapsOf([...short, ...long], tolerance, isJoint);
  return short.length > 0 ? overlaps.filter((overlap) => !partsGently(overlap, tolerance)) : overlaps;
}

/**
 * Short segments have joints right up to where the gap of a tangency outgrows the tolerance, which leaves the usual
 * test for one no room. But then the gap is seen to rise, and an eighth of the length further on, a parabola has not
 * added twice as much again.
 */
function partsGently(overlap: Stretch, tolerance: number): boolean {
  const { from, to, meetings } = overlap;
  const gap = Math.max(from[2], to[2]);
  const rise = gap - meetings.reduce((least, { contact }) => Math.min(least, contact.gap), gap);
  return (
    gap + 2 * rise > tolerance &&
    gapBeyond(overlap, 1 / 8) > tolerance &&
    BEYOND.every((share) => gapBeyond(overlap, share / 8) <= gap + 2 * rise)
  );
}

/** The stretches that the point contacts of a group add up to, of any length. */
function shortStretches(group: readonly Meeting[], tolerance: number, isJoint?: (site: Site) => boolean): Stretch[] {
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
  // A band is cut at the start of a closed first contour, so that its sites have an order.
  const reach = SAME_PLACE * tolerance;
  const isShared = (p: Site, q: Site) =>
    (comparePositions(p[0], q[0]) < 0 ? leadsTo(p[0], q[0], reach) : leadsTo(q[0], p[0], reach)) &&
    adjoin(p[1], q[1], reach);
  return [...kinds].flatMap(([kind, meetings]) =>
    connected(meetings, isShared).flatMap((band) => stretchAlong(band, kind > 0, tolerance) ?? []),
  );
}

/**
 * A band reaches on round the corner at which the contours part. So its end is the site that is furthest out once a
 * tolerance of gap is charged as a place of length: the corner, if they part by more than 14°. Each contour that ends
 * there earns a tolerance back.
 */
function stretchAlong(meetings: Meeting[], aligned: boolean, tolerance: number): Stretch | undefined {
  const sites = meetings
    .flatMap(anchorsOf)
    .flatMap((site) => withFeet(site, tolerance))
    .sort((p, q) => comparePositions(p[0], q[0]));
  let along = 0;
  const stations = sites.map((site, i) => (along += i && lengthBetween(sites[i - 1][0], site[0])));
  const [first, last] = [false, true].map((forward) => {
    const scores = sites.map(([p, q, gap], i) => {
      const ends = Number(isLast(p, forward) || isSeam(p, forward)) + Number(isLast(q, forward === aligned));
      return (forward ? stations[i] : -stations[i]) + SAME_PLACE * (ends * tolerance - gap);
    });
    return scores.reduce((best, score, i) => (score > scores[best] ? i : best), 0);
  });
  const length = stations[last] - stations[first];
  return length > 0 ? { from: sites[first], to: sites[last], aligned, length, meetings } : undefined;
}

/** Whether a closed contour goes over its start here. */
function isSeam({ span, t }: Position, forward: boolean): boolean {
  const [before, after] = forward ? [span, span.next] : [span.previous, span];
  return t === (forward ? span.t1 : span.t0) && !!before && !!after && before.index >= after.index;
}

/** An anchor is moved to an end that is in reach, which overstates its gap. So each side is also dropped on the other. */
function withFeet(site: Site, tolerance: number): Site[] {
  const [p, q, gap] = site;
  if (gap < NEGLIGIBLE * tolerance) return [site];
  const [onFirst, toFirst] = dropped(q, p);
  const [onSecond, toSecond] = dropped(p, q);
  return [site, [onFirst, q, toFirst], [p, onSecond, toSecond]];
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
