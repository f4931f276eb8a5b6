// A quick proof that two curves are nowhere both close and parallel. Each is halved as needed and keeps its halves, so
// in a crowd a pair costs a few comparisons, where the intersector would start afresh.
import { hullBox } from '../curve/bounds.js';
import { boxesMeet } from '../curve/box.js';
import { bulgeOf } from '../curve/chord.js';
import { endOf, partOf, startOf } from '../curve/operations.js';
import { norm, samePoint } from '../curve/point.js';
import type { Box, Curve } from '../curve/types.js';
import { type FatArc, fatArcOf, isClearOf } from './fat-arc.js';
import { type Cone, coneOf } from './shape.js';

export interface Subcurve extends Box, Cone {
  readonly curve: Curve;
  /** The number of the whole curve that it is a part of. */
  readonly rank: number;
  /** The chord, and how far the curve may be from it. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly length: number;
  readonly bulge: number;
  readonly depth: number;
  halves: [Subcurve, Subcurve] | undefined;
  fatArc: FatArc | undefined;
}

/** Curves that this many halvings do not part run side by side, which the intersector settles sooner. */
export const MAX_DEPTH = 7;

export function subcurveOf(curve: Curve, rank: number, depth = 0): Subcurve {
  const { minX, minY, maxX, maxY } = hullBox(curve);
  const { middle, half } = coneOf(curve);
  const x = startOf(curve)[0];
  const y = startOf(curve)[1];
  const dx = endOf(curve)[0] - x;
  const dy = endOf(curve)[1] - y;
  const length = norm(dx, dy);
  const bulge = bulgeOf(curve);
  return {
    minX,
    minY,
    maxX,
    maxY,
    middle,
    half,
    curve,
    rank,
    x,
    y,
    dx,
    dy,
    length,
    bulge,
    depth,
    halves: undefined,
    fatArc: undefined,
  };
}

/**
 * False only if the subcurves have no parallel tangents within the tolerance of each other, but at an end they share.
 */
export function mayTouch(a: Subcurve, b: Subcurve, tolerance: number): boolean {
  if (!boxesMeet(a, b, tolerance)) return false;
  const angle = angleBetween(a, b);
  if (Math.min(angle, Math.PI - angle) > a.half + b.half) return false;
  const inTurn = samePoint(endOf(a.curve), startOf(b.curve)) || samePoint(endOf(b.curve), startOf(a.curve));
  const abreast = samePoint(startOf(a.curve), startOf(b.curve)) || samePoint(endOf(a.curve), endOf(b.curve));
  if (partAtOnce(a, b, inTurn, abreast)) return false;
  const margin = a.bulge + b.bulge + tolerance;
  if (isBeside(a, b, margin) || isBeside(b, a, margin)) return false;
  const wider = a.bulge >= b.bulge ? a : b;
  const other = wider === a ? b : a;
  if (wider.bulge <= tolerance / 2) return !inTurn && !abreast;
  // Most pairs part at the first halving, which is cheaper than their fat arcs.
  if (wider.depth > 0 && isClearOf(fatArcAround(other), fatArcAround(wider), tolerance)) return false;
  if (wider.depth === MAX_DEPTH) return true;
  const halves = halvesOf(wider);
  return mayTouch(halves[0], other, tolerance) || mayTouch(halves[1], other, tolerance);
}

export function halvesOf(whole: Subcurve): [Subcurve, Subcurve] {
  const { curve, rank, depth } = whole;
  whole.halves ??= [
    subcurveOf(partOf(curve, 0, 0.5), rank, depth + 1),
    subcurveOf(partOf(curve, 0.5, 1), rank, depth + 1),
  ];
  return whole.halves;
}

export function fatArcAround(subcurve: Subcurve): FatArc {
  subcurve.fatArc ??= fatArcOf(subcurve.curve);
  return subcurve.fatArc;
}

/**
 * Whether two subcurves leave a shared end in directions that they never share, as at most joints of an outline. They
 * are in turn if one ends where the other starts, and abreast if they start or end together.
 */
export function partAtOnce(a: Cone, b: Cone, inTurn: boolean, abreast: boolean): boolean {
  const angle = angleBetween(a, b);
  return (inTurn && Math.PI - angle > a.half + b.half) || (abreast && angle > a.half + b.half);
}

/** The angle between the middles of two cones, from 0 to π. */
function angleBetween(a: Cone, b: Cone): number {
  const difference = Math.abs(a.middle - b.middle);
  return Math.abs(difference - 2 * Math.PI * Math.round(difference / (2 * Math.PI)));
}

/** Whether the chord of `b` is all on one side of the line through that of `a`, by more than the margin. */
function isBeside(a: Subcurve, b: Subcurve, margin: number): boolean {
  const start = (b.x - a.x) * a.dy - (b.y - a.y) * a.dx;
  const end = start + b.dx * a.dy - b.dy * a.dx;
  return Math.min(start, end) > margin * a.length || Math.max(start, end) < -margin * a.length;
}
