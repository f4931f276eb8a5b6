// Rejoining lets a segment spring back from the vertices that pulled it. That can flatten a sliver about a tolerance wide
// into two segments that lie on each other. They run opposite ways, so they cancel.
import { endOf, positionAt, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Curve } from '../curve/types.js';
import type { ResultContour, Source } from './types.js';

/** The contours without such pairs. Two contours that shared one become one. */
export function withoutDoubles(contours: readonly ResultContour[], tolerance: number): ResultContour[] {
  const segments = contours.flatMap((contour) => contour.segments);
  const sources = contours.flatMap((contour): readonly Source[] => contour.sources ?? []);
  const next: number[] = [];
  for (const contour of contours) {
    const first = next.length;
    for (let i = 1; i <= contour.segments.length; i++) next.push(first + (i % contour.segments.length));
  }
  const twins = twinsOf(segments, tolerance);
  const taken = new Set(twins.keys());
  const kept: ResultContour[] = [];
  for (let first = 0; first < segments.length; first++) {
    const loop: number[] = [];
    for (let at = first; !taken.has(at); ) {
      taken.add(at);
      loop.push(at);
      // What follows a segment's twin starts where that segment does.
      for (at = next[at]; twins.has(at); ) at = next[twins.get(at) as number];
    }
    if (loop.length === 0) continue;
    const contour = { segments: loop.map((i) => segments[i]), closed: true };
    kept.push(sources.length > 0 ? { ...contour, sources: loop.map((i) => sources[i]) } : contour);
  }
  return kept;
}

function twinsOf(segments: readonly Curve[], tolerance: number): Map<number, number> {
  const twins = new Map<number, number>();
  const byEnds = new Map<string, number[]>();
  segments.forEach((segment, i) => {
    const isTwin = (j: number) => !twins.has(j) && retraces(segments[j], segment, tolerance);
    const twin = byEnds.get(`${endOf(segment)} ${startOf(segment)}`)?.find(isTwin);
    const key = `${startOf(segment)} ${endOf(segment)}`;
    if (twin === undefined) byEnds.set(key, [...(byEnds.get(key) ?? []), i]);
    else twins.set(i, twin).set(twin, i);
  });
  return twins;
}

/** The middle alone would not do: a circle and the usual cubic for it agree there. */
function retraces(a: Curve, b: Curve, tolerance: number): boolean {
  return [0.5, 0.19, 0.73].every((t) => distance(positionAt(a, t), positionAt(b, 1 - t)) <= tolerance);
}
