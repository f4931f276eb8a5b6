// A strip tree: rectangles along the chords of ever smaller parts of a path. Around a curve they narrow with the square
// of their length, so they tell nested or parallel outlines apart where boxes never can. Parts are made as needed.
import { arcFrame } from '../curve/arc.js';
import { addPoint, emptyBox } from '../curve/box.js';
import { partOf, positionAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Bezier, type Curve, isArc, type Point } from '../curve/types.js';
import { drawnSegments } from '../path/contour.js';
import type { Path } from '../path/types.js';

/** Strips are not split below this share of their path's size, which keeps a circle's tree to some hundreds of nodes. */
const FINEST = 2 ** -15;

/** A shorter chord has no direction, as its square underflows. */
const TINY = 1e-150;

const abs = Math.abs;

/** The tree of a path that has segments. */
export function stripTreeOf({ contours }: Path): Strip {
  const segments = contours.flatMap(drawnSegments);
  return new Strip(segments, 0, segments.length, 0, 1);
}

/** True only if the two paths are further apart than `margin`. False if that is not quickly shown. */
export function treesApart(a: Strip, b: Strip, margin: number): boolean {
  limits.margin = margin;
  limits.finest = Math.max(margin, FINEST * Math.max(a.halfLength + a.halfWidth, b.halfLength + b.halfWidth));
  return !meet(a, b) || partsApart(a, b);
}

/** Kept in an object, since a number handed to a function that is not inlined is first copied to the heap. */
const limits = { margin: 0.5, finest: 0.5 };

/** For strips that meet. */
function partsApart(a: Strip, b: Strip): boolean {
  const wide = a.halfWidth > b.halfWidth ? a : b;
  const other = wide === a ? b : a;
  if (wide.halfWidth <= limits.finest) return false;
  const first = wide.first ?? wide.split();
  const second = wide.second as Strip;
  return (!meet(first, other) || partsApart(first, other)) && (!meet(second, other) || partsApart(second, other));
}

/** Whether none of the four sides' directions separates two rectangles. One branch, as each is hard to predict. */
function meet(a: Strip, b: Strip): boolean {
  const x = b.x - a.x;
  const y = b.y - a.y;
  const cos = abs(a.ux * b.ux + a.uy * b.uy);
  const sin = abs(a.ux * b.uy - a.uy * b.ux);
  const { margin } = limits;
  const acrossA = abs(a.ux * y - a.uy * x) - a.halfWidth - sin * b.halfLength - cos * b.halfWidth;
  const acrossB = abs(b.ux * y - b.uy * x) - b.halfWidth - sin * a.halfLength - cos * a.halfWidth;
  const alongA = abs(a.ux * x + a.uy * y) - a.halfLength - cos * b.halfLength - sin * b.halfWidth;
  const alongB = abs(b.ux * x + b.uy * y) - b.halfLength - cos * a.halfLength - sin * a.halfWidth;
  return (+(acrossA > margin) | +(acrossB > margin) | +(alongA > margin) | +(alongB > margin)) === 0;
}

/** The rectangle around the segments from `from` up to `to`, or around a range of one. */
export class Strip {
  /** The centre, the unit chord and half the sides. NaN at first, which makes the engine store them as doubles. */
  readonly x: number = Number.NaN;
  readonly y: number = Number.NaN;
  readonly ux: number = Number.NaN;
  readonly uy: number = Number.NaN;
  readonly halfLength: number = Number.NaN;
  readonly halfWidth: number = Number.NaN;
  first: Strip | undefined;
  second: Strip | undefined;

  constructor(
    private readonly segments: readonly Curve[],
    private readonly from: number,
    private readonly to: number,
    private readonly t0: number,
    private readonly t1: number,
  ) {
    const start = positionAt(segments[from], t0);
    const end = positionAt(segments[to - 1], t1);
    const chord = norm(end[0] - start[0], end[1] - start[1]);
    const ux = chord > TINY ? (end[0] - start[0]) / chord : 1;
    const uy = chord > TINY ? (end[1] - start[1]) / chord : 0;
    const box = emptyBox();
    for (let i = from; i < to; i++) {
      for (const [x, y] of hullOf(segments[i], t0, t1)) {
        addPoint(box, ux * (x - start[0]) + uy * (y - start[1]), ux * (y - start[1]) - uy * (x - start[0]));
      }
    }
    const along = (box.minX + box.maxX) / 2;
    const across = (box.minY + box.maxY) / 2;
    this.x = start[0] + ux * along - uy * across;
    this.y = start[1] + uy * along + ux * across;
    this.ux = ux;
    this.uy = uy;
    this.halfLength = (box.maxX - box.minX) / 2;
    this.halfWidth = (box.maxY - box.minY) / 2;
  }

  /** Makes both halves, and returns the first. */
  split(): Strip {
    const { segments, from, to, t0, t1 } = this;
    const isSingle = to - from === 1;
    const index = (from + to) >> 1;
    const t = (t0 + t1) / 2;
    this.first = isSingle ? new Strip(segments, from, to, t0, t) : new Strip(segments, from, index, 0, 1);
    this.second = isSingle ? new Strip(segments, from, to, t, t1) : new Strip(segments, index, to, 0, 1);
    return this.first;
  }
}

/** Points whose convex hull holds a range of the curve. */
function hullOf(curve: Curve, t0: number, t1: number): readonly Point[] {
  if (!isArc(curve)) return partOf(curve, t0, t1) as Bezier;
  const t = (t0 + t1) / 2;
  if (abs(curve.sweep) * (t1 - t0) > 180) return [...hullOf(curve, t0, t), ...hullOf(curve, t, t1)];
  // Up to half of an ellipse lies between its chord and the tangent at its middle. The drift is even in t, and the
  // advance along the chord is not, so the arc can stray from that by a part of the drift.
  const [p, middle, q] = [t0, t, t1].map((at) => positionAt(curve, at));
  const { driftX, driftY } = arcFrame(curve);
  const riseX = middle[0] - (p[0] + q[0]) / 2;
  const riseY = middle[1] - (p[1] + q[1]) / 2;
  const points: Point[] = [];
  for (const [x, y] of [p, q, [p[0] + riseX, p[1] + riseY], [q[0] + riseX, q[1] + riseY]]) {
    for (const share of [t0 - t, t - t0]) points.push([x + share * driftX, y + share * driftY]);
  }
  return points;
}
