import { velocityAt } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import { drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { join, selfJoin, type TreeNode, treeOf } from '../path/tree.js';
import type { Path, PathInput } from '../path/types.js';
import { type Contact, contactsOf } from './contacts.js';
import { cleanCrossings } from './cubics.js';
import { addMeetings, hitsOf, pointHit } from './hits.js';
import { type Mark, markOf } from './marks.js';
import type { Meeting } from './meetings.js';
import { curveOverlaps } from './overlaps.js';
import { pathOverlaps, selfOverlaps } from './path-overlaps.js';
import { leadsTo } from './position.js';
import { addSpans, atCusps, atTurns, type Cutter, type Span } from './spans.js';
import { SAME_PLACE } from './thresholds.js';
import type { PathHit } from './types.js';

/** A path's spans in an R-tree. */
export type Outline = TreeNode<Span>;

const outlines = /* @__PURE__ */ new WeakMap<Path, Outline>();

/** Every contact between the outlines of two paths, once, in order along `a`. */
export function intersectPaths(a: PathInput, b: PathInput, options?: Options): PathHit[] {
  return outlineHits(checkedOutline(a, 'a'), checkedOutline(b, 'b'), givenTolerance(options));
}

/** Every contact of a path with itself, once, with the earlier place first. Joints are not contacts. */
export function selfIntersections(path: PathInput, options?: Options): PathHit[] {
  const outline = buildOutline(toPath(path, 'path'), atTurns);
  const tolerance = toleranceFor(givenTolerance(options), outline);
  const meetings: Meeting[] = [];
  selfJoin(outline, tolerance, (p, q) => {
    const [a, b] = p.index < q.index ? [p, q] : [q, p];
    // Spans within one place on their contour have nothing but that place in common. If the contour turns back there,
    // though, an overlap may end on them.
    if ((isOnePlace(a, b, tolerance) || isOnePlace(b, a, tolerance)) && !areOpposed(a, b)) return;
    for (const contact of contactsOf(a, b, tolerance)) {
      meetings.push({ a, b, contact });
      if (!contact.clean) meetings.push({ a: b, b: a, contact: mirrored(contact) });
    }
  });
  return hitsOf(meetings, tolerance, selfOverlaps, true);
}

/** Whether the outlines have any contact. No pair is examined after the first that has one. */
export function pathsMeet(a: Path, b: Path, given: number | undefined): boolean {
  const first = outlineOf(a);
  const second = outlineOf(b);
  const tolerance = toleranceFor(given, first, second);
  let met = false;
  join(first, second, tolerance, (p, q) => {
    met ||= contactsOf(p, q, tolerance).length > 0;
  });
  return met;
}

export function outlineHits(first: Outline, second: Outline, given: number | undefined): PathHit[] {
  const p = loneSpan(first);
  const q = p && loneSpan(second);
  const crossings = q && cleanCrossings(p.curve, q.curve, given);
  if (crossings) return crossings.map(({ t1, t2 }) => pointHit('cross', p, t1, q, t2));
  const tolerance = toleranceFor(given, first, second);
  const meetings: Meeting[] = [];
  join(first, second, tolerance, (a, b) => addMeetings(meetings, a, b, tolerance));
  return hitsOf(meetings, tolerance, q ? curveOverlaps : pathOverlaps);
}

/** The outline of a valid path. It is kept unless it is a single leaf, which is quicker to make than to store. */
export function outlineOf(path: Path): Outline {
  const outline = outlines.get(path) ?? buildOutline(path, atCusps);
  if (!outline.leaf) outlines.set(path, outline);
  return outline;
}

export function checkedOutline(input: PathInput, name: string): Outline {
  return (typeof input === 'object' && outlines.get(input)) || outlineOf(toPath(input, name));
}

/** A span of the outline's only curve, if that is open. Two such get to the bit what `intersectCurves` gives. */
function loneSpan(outline: Outline): Span | undefined {
  if (!outline.leaf || outline.children.length === 0) return undefined;
  const first = outline.children[0];
  const last = outline.children[outline.children.length - 1];
  return first.contour === last.contour && first.segment === last.segment && !first.previous ? first : undefined;
}

function buildOutline({ contours }: Path, cut: Cutter): Outline {
  const spans: Span[] = [];
  for (let i = 0; i < contours.length; i++) addSpans(spans, drawnSegments(contours[i]), contours[i].closed, i, cut);
  return treeOf(spans);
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
