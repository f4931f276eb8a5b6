// A closed contour that is clear of two others, and has one on each side, keeps them apart. So in a nest of contours,
// each inside the one before, showing that neighbours are clear shows it for every pair.
import { addCurve } from '../curve/bounds.js';
import { boxesMeet, emptyBox, surroundsBox } from '../curve/box.js';
import { endOf, startOf } from '../curve/operations.js';
import { norm, samePoint } from '../curve/point.js';
import { type Bezier, type Box, type Curve, isArc } from '../curve/types.js';
import { fillCovers } from '../hit/fill.js';
import { pointIndexOf } from '../hit/point-index.js';
import { chainPath } from '../path/contour.js';
import { join, treeOf } from '../path/tree.js';
import { areCirclesApart } from './circles.js';
import type { Drawing, Walk } from './drawing.js';
import { isClearOf } from './fat-arc.js';
import { fatArcAround, halvesOf, MAX_DEPTH, type Subcurve, subcurveOf } from './subcurves.js';

interface Closed extends Box {
  readonly walk: Walk;
  readonly curves: readonly Curve[];
  /** Its subcurves, kept from its turn as the inner contour to that as the outer. */
  kept: Subcurve[] | undefined;
}

/** Fewer contours in one another cost less to search than to prove apart. It affects speed alone. */
const DEEP = 16;

/** Some deep nests of the drawing. Any two contours of one nest are more than `margin` apart. */
export function nestsOf(drawing: Drawing, margin: number): Walk[][] {
  const { x, y } = drawing;
  const isClosed = ({ first, segments: { length } }: Walk) =>
    length > 0 && x[first] === x[first + length] && y[first] === y[first + length];
  const walks = drawing.walks.flat().filter(isClosed);
  if (walks.length < DEEP) return [];
  const contours = walks.map((walk) => closedOf(drawing, walk)).sort((a, b) => a.minX - b.minX);
  return deepChains(contours, surroundsBox)
    .flatMap((chain) => deepChains(chain, (outer, inner) => surrounds(outer, inner, margin)))
    .map((nest) => nest.map(({ walk }) => walk));
}

/** Cuts the list wherever one contour is not `related` to the next, and keeps the long parts. */
function deepChains(list: Closed[], related: (outer: Closed, inner: Closed) => boolean): Closed[][] {
  const chains: Closed[][] = [];
  for (let start = 0, end = 1; end <= list.length; end++) {
    if (end < list.length && related(list[end - 1], list[end])) continue;
    if (end - start >= DEEP) chains.push(list.slice(start, end));
    start = end;
  }
  return chains;
}

function closedOf({ x, y, curves: curved }: Drawing, walk: Walk): Closed {
  const box = emptyBox();
  const curves: Curve[] = [];
  for (let i = walk.first; i < walk.first + walk.segments.length; i++) {
    const curve = curved.get(i) ?? [
      [x[i], y[i]],
      [x[i + 1], y[i + 1]],
    ];
    curves.push(curve);
    addCurve(box, curve);
  }
  return { minX: box.minX, minY: box.minY, maxX: box.maxX, maxY: box.maxY, walk, curves, kept: undefined };
}

/** True only if `inner` is inside `outer` and more than `margin` from it. */
function surrounds(outer: Closed, inner: Closed, margin: number): boolean {
  const [around, within] = [outer, inner].map(
    ({ kept, curves }) => kept ?? curves.map((curve, rank) => subcurveOf(curve, rank)),
  );
  outer.kept = undefined;
  inner.kept = within;
  let isClear = true;
  join(treeOf([...within]), treeOf([...around]), margin, (p, q) => {
    isClear &&= areClear(p, q, around.length === within.length ? around[p.rank] : undefined, margin);
  });
  if (!isClear) return false;
  const index = pointIndexOf(chainPath(outer.curves, true));
  return fillCovers(index, startOf(inner.curves[0]), 0);
}

/**
 * True only if `p` and `q` are more than `margin` apart. `model` is the part of the contour of `q` that answers to `p`.
 */
function areClear(p: Subcurve, q: Subcurve, model: Subcurve | undefined, margin: number): boolean {
  if (!boxesMeet(p, q, margin) || areCirclesApart(p.curve, q.curve, margin)) return true;
  if (model && isShiftedAside(p.curve, model.curve, q.curve, margin)) return true;
  if (isClearOf(fatArcAround(p), fatArcAround(q), margin) || isClearOf(fatArcAround(q), fatArcAround(p), margin))
    return true;
  if (Math.max(p.depth, q.depth) === MAX_DEPTH) return false;
  const ofP = q === model || p.length + p.bulge >= q.length + q.bulge ? halvesOf(p) : undefined;
  const ofQ = q === model || !ofP ? halvesOf(q) : [q];
  if (!ofP) return ofQ.every((half) => areClear(p, half, model, margin));
  return ofP.every((half, i) => ofQ.every((other) => areClear(half, other, model && halvesOf(model)[i], margin)));
}

/**
 * Whether `curve` is `model` with each point moved over `margin` to one side of every tangent of `model` and of `next`,
 * which is the same curve or joins it. Then no move comes near a chord of those two, however closely the curves are
 * nested.
 */
function isShiftedAside(curve: Curve, model: Curve, next: Curve, margin: number): boolean {
  if (isArc(curve) || isArc(model) || isArc(next) || curve.length !== model.length) return false;
  if (next !== model && !samePoint(endOf(model), startOf(next)) && !samePoint(endOf(next), startOf(model)))
    return false;
  const side = sideOfMoves(curve, model, model, margin);
  return side !== 0 && (next === model || side === sideOfMoves(curve, model, next, margin));
}

/** 1 or -1 if all control points have moved over `margin` to that side of every leg of `guide`, and otherwise 0. */
function sideOfMoves(curve: Bezier, model: Bezier, guide: Bezier, margin: number): number {
  let side = 0;
  for (let leg = 1; leg < guide.length; leg++) {
    const dx = guide[leg][0] - guide[leg - 1][0];
    const dy = guide[leg][1] - guide[leg - 1][1];
    const least = margin * norm(dx, dy);
    if (dx === 0 && dy === 0) continue;
    for (let i = 0; i < curve.length; i++) {
      const aside = dx * (curve[i][1] - model[i][1]) - dy * (curve[i][0] - model[i][0]);
      side ||= Math.sign(aside);
      if (!(side * aside > least)) return 0;
    }
  }
  return side;
}
