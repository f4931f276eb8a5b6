// A fragment is a part of the original outline together with what is written for it. Its parts are cut from the
// original, never from what was rounded, so errors do not add up however often it is cut.
import { hullBox } from '../curve/bounds.js';
import { bulgeOf } from '../curve/chord.js';
import { endOf, isPoint, partOf, positionAt, reversed, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { type Bezier, type Box, type Curve, isArc, isLine, type Point } from '../curve/types.js';
import { filledSegments } from '../path/contour.js';
import { cubicsAlong } from '../path/cubics.js';
import type { Contour } from '../path/types.js';
import { noiseOf, writtenArc } from './arcs.js';
import { type Grid, intoPixel, roundPoint } from './grid.js';

/** For each fill that a fragment bounds, how often its outline runs along the fragment; negative if backwards. */
type Counts = ReadonlyMap<number, number>;

/** The box is that of `curve`. */
export interface Fragment extends Box {
  /** What the fragment stands for. If that is a line, its ends lie in the pixels of `from` and `to`. */
  readonly source: Curve;
  /** What a reader of the rounded text gets. */
  readonly curve: Curve;
  readonly from: Point;
  readonly to: Point;
  counts: Counts;
  /** How many cuts in a row have left it most of the curve that was cut. */
  readonly trims: number;
  /** What has taken its place, in order. */
  parts: readonly Fragment[] | undefined;
}

/** What the parts of a fragment take over. */
type Heritage = Pick<Fragment, 'counts' | 'trims'>;

/** In pixels: a curve this close to its chord may be written as a line. */
export const FLAT = 0.5;

/** In units: how far cubics may stray from a curve that has no command. */
const CONVERSION = 0.25;

/** The outline of a contour's fill with every number rounded, less the segments that shrink to a point. */
export function roundContour(contour: Contour, fill: number, grid: Grid): Fragment[] {
  const heritage = { counts: new Map([[fill, 1]]), trims: 0 };
  const fragments: Fragment[] = [];
  let from: Point | undefined;
  for (const segment of filledSegments(contour)) {
    const hasCommand = isArc(segment) ? grid.arcs : segment.length <= 4;
    const sources = hasCommand ? [segment] : cubicsAlong(segment, Math.max(CONVERSION * grid.unit, grid.noise));
    for (const source of sources) {
      const to = roundPoint(endOf(source), grid);
      from ??= roundPoint(startOf(source), grid);
      for (const fragment of fragmentsFor(source, from, to, heritage, grid)) fragments.push(fragment);
      from = to;
    }
  }
  return fragments;
}

/** What to write for `source` between two nodes: one fragment, or none for a point, or several for an unstable arc. */
export function fragmentsFor(source: Curve, from: Point, to: Point, heritage: Heritage, grid: Grid): Fragment[] {
  if (!isArc(source)) {
    if (source.length <= 2) return linesFor(source, from, to, heritage, grid);
    const curve = writtenBezier(source, from, to, grid);
    return isPoint(curve) ? [] : [fragmentOf(source, curve, heritage)];
  }
  const arc = writtenArc(source, from, to, grid);
  if (arc) return [fragmentOf(source, arc, heritage)];
  if (bulgeOf(source) <= FLAT * grid.unit + noiseOf(source, grid)) return linesFor(source, from, to, heritage, grid);
  const middle = roundPoint(positionAt(source, 0.5), grid);
  return [
    ...fragmentsFor(partOf(source, 0, 0.5), from, middle, heritage, grid),
    ...fragmentsFor(partOf(source, 0.5, 1), middle, to, heritage, grid),
  ];
}

/** The line that stands for the chord of `source`, unless it has no length. */
export function linesFor(source: Curve, from: Point, to: Point, heritage: Heritage, grid: Grid): Fragment[] {
  if (samePoint(from, to)) return [];
  return [
    fragmentOf([intoPixel(startOf(source), from, grid), intoPixel(endOf(source), to, grid)], [from, to], heritage),
  ];
}

/** The same fragment the other way. */
export function reversedFragment(fragment: Fragment, grid: Grid): Fragment[] {
  const source = reversed(fragment.source);
  const turned = reversed(fragment.curve);
  const curve = isArc(turned) ? writtenArc(turned, fragment.to, fragment.from, grid) : turned;
  return curve
    ? [fragmentOf(source, curve, fragment)]
    : fragmentsFor(source, fragment.to, fragment.from, fragment, grid);
}

/** The fragments that now stand for these, in order. */
export function current(fragments: readonly Fragment[], found: Fragment[] = []): Fragment[] {
  for (const fragment of fragments) {
    if (fragment.parts) current(fragment.parts, found);
    else found.push(fragment);
  }
  return found;
}

export function isStraight(fragment: Fragment): boolean {
  return isLine(fragment.curve);
}

/** No point moves further than the control points do. A handle on its anchor stays there, or it would leave a hook. */
function writtenBezier(source: Bezier, from: Point, to: Point, grid: Grid): Bezier {
  const handles = source.slice(1, -1).map((handle) => {
    if (samePoint(handle, startOf(source))) return from;
    return samePoint(handle, endOf(source)) ? to : roundPoint(handle, grid);
  });
  return [from, ...handles, to];
}

function fragmentOf(source: Curve, curve: Curve, { counts, trims }: Heritage): Fragment {
  const { minX, minY, maxX, maxY } = hullBox(curve);
  const [from, to] = [startOf(curve), endOf(curve)];
  return { minX, minY, maxX, maxY, source, curve, from, to, counts, trims, parts: undefined };
}
