import { hullBox } from '../curve/bounds.js';
import { addBox, emptyBox } from '../curve/box.js';
import { endOf, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import type { Box, Curve } from '../curve/types.js';
import type { Contour, FillRule, Path } from './types.js';

/** The segments around a contour's fill: its own, then a line back to the start if there is a distance to cover. */
export function filledSegments({ segments }: Contour): readonly Curve[] {
  if (segments.length === 0) return segments;
  const start = startOf(segments[0]);
  const end = endOf(segments[segments.length - 1]);
  return samePoint(start, end) ? segments : [...segments, [end, start]];
}

/** The segments that a pen draws: the line back to the start is among them only if the contour is closed. */
export function drawnSegments(contour: Contour): readonly Curve[] {
  return contour.closed ? filledSegments(contour) : contour.segments;
}

/** The path whose drawn outline is the boundary of this one's fill. One that is closed already keeps its indexes. */
export function allClosed(path: Path): Path {
  if (path.contours.every((contour) => contour.closed)) return path;
  return { contours: path.contours.map(({ segments }) => ({ segments, closed: true })), fillRule: path.fillRule };
}

/** Keeps the type of the contours, so that a boolean's still have their sources. */
export function asPath<C extends Contour>(contours: readonly C[]): Path & { readonly contours: readonly C[] } {
  return { contours, fillRule: 'nonzero' };
}

/** The path of one contour. */
export function chainPath(segments: readonly Curve[], closed: boolean): Path {
  return asPath([{ segments, closed }]);
}

/** The box of the control points, and of the arcs. */
export function hullBoxOf(contours: readonly Contour[]): Box {
  const box = emptyBox();
  for (const { segments } of contours) for (const segment of segments) addBox(box, hullBox(segment));
  return box;
}

export function isFilled(winding: number, fillRule: FillRule): boolean {
  return fillRule === 'evenodd' ? (winding & 1) === 1 : winding !== 0;
}

export function segmentCount(paths: readonly Path[]): number {
  let count = 0;
  for (const { contours } of paths) for (const { segments } of contours) count += segments.length;
  return count;
}
