// Contours as linked lists of spans: the pieces that the intersector takes, with their neighbours.
import { turningPoints } from '../curve/bounds.js';
import { addPoint, emptyBox } from '../curve/box.js';
import { isPoint, positionAt, velocityAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Bezier, type Box, type Curve, isArc } from '../curve/types.js';
import type { Piece } from './pair.js';

/** The box is that of the whole segment. */
export interface Span extends Piece, Box {
  readonly contour: number;
  readonly segment: number;
  /** The span's rank in its path. */
  readonly index: number;
  previous: Span | undefined;
  next: Span | undefined;
}

/** A place on a contour. */
export interface Position {
  readonly span: Span;
  readonly t: number;
}

/** Where to cut a curve into spans. */
export type Cutter = (curve: Curve, box: Box) => readonly number[];

const NONE: readonly number[] = [];

/** At this share of the curve's size, the speed gives a bend whose radius is 32 default tolerances: a cusp in effect. */
const STALLED = 2 ** -16;

/** Appends the spans of one contour. Segments of no length are passed over, unless the contour is a single point. */
export function addSpans(
  spans: Span[],
  segments: readonly Curve[],
  closed: boolean,
  contour: number,
  cut: Cutter,
): void {
  const first = spans.length;
  let previous: Span | undefined;
  for (let segment = 0; segment < segments.length; segment++) {
    const curve = segments[segment];
    if (isPoint(curve) && (previous || segment < segments.length - 1)) continue;
    const box = leanHullBox(curve);
    const { minX, minY, maxX, maxY } = box;
    const cuts = cut(curve, box);
    for (let i = 0; i <= cuts.length; i++) {
      const t0 = i === 0 ? 0 : cuts[i - 1];
      const t1 = i === cuts.length ? 1 : cuts[i];
      if (t0 === t1) continue;
      const index = spans.length;
      const span: Span = { minX, minY, maxX, maxY, curve, t0, t1, contour, segment, index, previous, next: undefined };
      if (previous) previous.next = span;
      previous = span;
      spans.push(span);
    }
  }
  if (closed && previous) {
    previous.next = spans[first];
    spans[first].previous = previous;
  }
}

/** `hullBox`, without its tight boxes of Béziers, which would add 0.2 kB to a program that only intersects curves. */
function leanHullBox(curve: Curve): Box {
  const box = emptyBox();
  const points = isArc(curve) ? [0, 1, ...turningPoints(curve)].map((t) => positionAt(curve, t)) : curve;
  for (let i = 0; i < points.length; i++) addPoint(box, points[i][0], points[i][1]);
  return box;
}

/** The fewest cuts that the intersector needs: at cusps, and through wide arcs. */
export function atCusps(curve: Curve, box: Box): readonly number[] {
  if (!isArc(curve)) return mayStall(curve) ? stallsOf(curve, box) : NONE;
  return withArcCuts(curve.rx === curve.ry ? NONE : stallsOf(curve, box), curve.sweep);
}

function stallsOf(curve: Curve, box: Box): readonly number[] {
  const slow = STALLED * Math.max(box.maxX - box.minX, box.maxY - box.minY);
  return turningPoints(curve).filter((t) => norm(...velocityAt(curve, t)) <= slow);
}

/** Cuts into monotone pieces, none of which can meet itself. */
export function atTurns(curve: Curve): readonly number[] {
  const turns = turningPoints(curve);
  return isArc(curve) ? withArcCuts(turns, curve.sweep) : turns;
}

/** Adds cuts until no part of an arc is over a third of a turn, so that its hull stays close. */
function withArcCuts(cuts: readonly number[], sweep: number): readonly number[] {
  if (Math.abs(sweep) <= 120) return cuts;
  const all: number[] = [];
  for (let i = 0, from = 0; i <= cuts.length; from = cuts[i++]) {
    const to = i < cuts.length ? cuts[i] : 1;
    const parts = Math.ceil(((to - from) * Math.abs(sweep)) / 120);
    for (let part = 1; part < parts; part++) all.push(from + ((to - from) * part) / parts);
    if (to < 1) all.push(to);
  }
  return all;
}

/** False where a glance shows that the curve has no cusp. */
function mayStall(curve: Bezier): boolean {
  if (curve.length !== 4) return curve.length > 2;
  const ax = curve[1][0] - curve[0][0];
  const ay = curve[1][1] - curve[0][1];
  const bx = curve[2][0] - curve[1][0];
  const by = curve[2][1] - curve[1][1];
  const cx = curve[3][0] - curve[2][0];
  const cy = curve[3][1] - curve[2][1];
  const outer = ax * cy - ay * cx;
  // The resultant of the derivative's two coordinates. It is at most a few times the lowest speed times the size cubed.
  const resultant = outer * outer - 4 * (ax * by - ay * bx) * (bx * cy - by * cx);
  const sizeSquared = ax * ax + ay * ay + bx * bx + by * by + cx * cx + cy * cy;
  return Math.abs(resultant) <= 16 * STALLED * sizeSquared * sizeSquared;
}
