// The one intersector: from two pieces to their contacts, each once.
import { lerp } from '../bernstein/casteljau.js';
import type { Cursor } from '../curve/cursor.js';
import { distance, norm } from '../curve/point.js';
import { type Bezier, isLine } from '../curve/types.js';
import { lineMarks } from './lines.js';
import { type Mark, sortByT1 } from './marks.js';
import { effectiveDegree, loadPair, type Piece, pair } from './pair.js';
import { footBetween } from './project.js';
import { apart, markEnds, markInterior } from './subdivide.js';
import { PARTED, SAME_PLACE } from './thresholds.js';

export interface Contact {
  readonly t1: number;
  readonly t2: number;
  /** The distance between the curves there. */
  readonly gap: number;
  /** Certainly a crossing, and no part of a contact between other pieces. */
  readonly clean: boolean;
  /** The far end of a shared stretch. */
  readonly end: Mark | undefined;
  /** The ends of either piece that take part. Through them, contacts of neighbouring pieces are one. */
  readonly anchors: readonly Mark[];
}

const NONE: readonly never[] = [];

/** The steepness of a piece that turns by a right angle, with room for the rounding of a drawn quarter circle. */
const RIGHT_ANGLE = 1 + 2 ** -10;

/** Samples are offset by the golden section, so that they miss the simple fractions where drawn curves cross. */
const GOLDEN = 0.618034;

/** Where the second curve is sampled: near both ends too, where it might go round a loop that the first does not. */
const RETURN_SAMPLES = [0.381966, 0.0557, 0.9443];

/** The contacts between two pieces, in order of t1. */
export function contactsOf(a: Piece, b: Piece, tolerance: number): readonly Contact[] {
  // A line is never cut, so these are whole pieces.
  if (isLine(a.curve) && isLine(b.curve)) {
    const marks = lineMarks(a.curve, b.curve, tolerance);
    if (marks !== 'shallow') return marks ? [lineContact(a.curve, marks, tolerance)] : NONE;
  }
  loadPair(a, b, tolerance);
  if (apart(pair.hullA, pair.hullB)) return NONE;
  markEnds();
  const overlaps = pair.marks.length > 1 ? sharedExtents(pair.marks) : NONE;
  // Pieces that each turn by a right angle at most and share a stretch cannot come round to meet again.
  const gentle = Math.max(pair.hullA.steepness, pair.hullB.steepness) <= RIGHT_ANGLE;
  if (overlaps.length === 0 || !gentle) markInterior();

  const { marks } = pair;
  if (marks.length === 0) return NONE;
  if (marks.length === 1) return [contactOf(marks)];
  sortByT1(marks);
  if (overlaps.length === 0) return groupsOf(marks).map(contactOf);
  return withOverlaps(marks, overlaps);
}

function lineContact(a: Bezier, marks: Mark[], tolerance: number): Contact {
  const { t1, t2, gap } = sortByT1(marks)[0];
  const end = marks[marks.length - 1];
  const isShared = t2 !== end.t2 && (end.t1 - t1) * distance(a[0], a[1]) > SAME_PLACE * tolerance;
  return isShared ? { t1, t2, gap, clean: false, end, anchors: marks } : contactOf(marks);
}

/** The first and last marks of a shared stretch. */
type Extent = readonly [from: Mark, to: Mark];

/** Smooth curves that share a stretch share it until one of them ends, so every overlap runs between two end marks. */
function sharedExtents(ends: readonly Mark[]): readonly Extent[] {
  const candidates: Extent[] = [];
  for (const from of ends) {
    for (const to of ends) if (from.t1 < to.t1 && from.t2 !== to.t2) candidates.push([from, to]);
  }
  if (candidates.length === 0) return NONE;
  candidates.sort((p, q) => q[1].t1 - q[0].t1 - (p[1].t1 - p[0].t1));
  const found: Extent[] = [];
  const samples = effectiveDegree(pair.a) + effectiveDegree(pair.b) - 1;
  for (const [from, to] of candidates) {
    if (found.some((extent) => covers(extent, from) && covers(extent, to))) continue;
    const isLong = spread(pair.a, from.t1, to.t1) > SAME_PLACE * pair.tolerance;
    if (isLong && together(from, to, samples)) found.push([from, to]);
  }
  return found;
}

function withOverlaps(marks: readonly Mark[], overlaps: readonly Extent[]): Contact[] {
  const ends = overlaps.flat();
  // A clean crossing inside a shared stretch is one curve crossing another branch of the other.
  const rest = marks.filter((m) => ends.includes(m) || m.kind === 'clean' || !overlaps.some((s) => covers(s, m)));
  const groups = groupsOf(rest);
  const contacts = groups.filter((group) => !group.some((m) => ends.includes(m))).map(contactOf);
  for (const [from, end] of overlaps) {
    const anchors = groups.filter((group) => group.includes(from) || group.includes(end)).flatMap(endsAmong);
    contacts.push({ t1: from.t1, t2: from.t2, gap: from.gap, clean: false, end, anchors });
  }
  return sortByT1(contacts);
}

/** Gathers marks, given in order of t1, between which the curves never part. */
function groupsOf(marks: readonly Mark[]): Mark[][] {
  const groups: Mark[][] = [];
  for (const next of marks) {
    let i = groups.length - 1;
    while (i >= 0 && !isSameContact(groups[i][groups[i].length - 1], next)) i--;
    if (i >= 0) groups[i].push(next);
    else groups.push([next]);
  }
  return groups;
}

function isSameContact(p: Mark, q: Mark): boolean {
  if (p.t1 === q.t1 && p.t2 === q.t2) return true;
  // Around a clean crossing the curves part within a range of √(tolerance / size).
  const range = Math.max(Math.abs(p.t1 - q.t1), Math.abs(p.t2 - q.t2));
  if ((p.kind === 'clean' || q.kind === 'clean') && range * range * pair.size > pair.tolerance) return false;
  return together(p, q, 3);
}

/** A contact stands at an end if it has one, and else in the middle of its features. */
function contactOf(group: readonly Mark[]): Contact {
  if (group.length === 1) {
    const { kind, t1, t2, gap } = group[0];
    return { t1, t2, gap, clean: kind === 'clean', end: undefined, anchors: kind === 'end' ? group : NONE };
  }
  const clean = group.every((m) => m.kind === 'clean');
  const anchors = endsAmong(group);
  const { t1, t2, gap } = anchors.length > 0 ? anchors.reduce(closer) : middleOf(group);
  return { t1, t2, gap, clean, end: undefined, anchors };
}

/** The middle crossing, or without any the middle extreme. Where two share that place, it is what lies between them. */
function middleOf(group: readonly Mark[]): Mark {
  const closest = group.reduce(closer);
  const features = group.filter((m) => m.kind !== 'sample' || m === closest);
  const exact = features.filter((m) => m.gap <= pair.noise);
  const marks = exact.length > 0 ? exact : features;
  const from = marks[(marks.length - 1) >> 1];
  const to = marks[marks.length >> 1];
  const between = group.slice(group.indexOf(from) + 1, group.indexOf(to));
  return between[between.length >> 1] ?? closer(from, to);
}

/** Whether the curves stay in contact from `p` to `q`, in step, judged at `samples` places on one and three on the other. */
function together(p: Mark, q: Mark, samples: number): boolean {
  const { a, b } = pair;
  const reach = PARTED * pair.tolerance + pair.noise;
  for (let i = 0, t2 = p.t2; i < samples; i++) {
    a.moveTo(lerp(p.t1, q.t1, (i + GOLDEN) / (samples + 0.25)));
    // This step's share of the way that is left, as a first guess.
    const share = i === 0 ? GOLDEN / (samples + 0.25) : 1 / (samples + 1.25 - i - GOLDEN);
    t2 = footBetween(b, t2, q.t2, lerp(t2, q.t2, share), a.x, a.y, reach);
    if (t2 < 0) return false;
  }
  return RETURN_SAMPLES.every((share) => {
    b.moveTo(lerp(p.t2, q.t2, share));
    return footBetween(a, p.t1, q.t1, lerp(p.t1, q.t1, share), b.x, b.y, reach) >= 0;
  });
}

/** About the length between two parameters: by way of the middle, as a loop's ends may meet. */
export function spread(cursor: Cursor, from: number, to: number): number {
  cursor.moveTo((from + to) / 2);
  const { x, y } = cursor;
  cursor.moveTo(from);
  const first = norm(cursor.x - x, cursor.y - y);
  cursor.moveTo(to);
  return first + norm(cursor.x - x, cursor.y - y);
}

function covers([from, to]: Extent, { t1, t2 }: Mark): boolean {
  return t1 >= from.t1 && t1 <= to.t1 && (t2 - from.t2) * (t2 - to.t2) <= 0;
}

function endsAmong(group: readonly Mark[]): Mark[] {
  return group.filter((m) => m.kind === 'end');
}

function closer(p: Mark, q: Mark): Mark {
  return q.gap < p.gap ? q : p;
}
