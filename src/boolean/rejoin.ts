// Step 8: from loops of edges back to segments, each cut once from the curve that it came from.

import { endOf, partBetween, positionAt, reversed, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import { type Arc, type Curve, isArc, type Point } from '../curve/types.js';
import { withoutDoubles } from './doubles.js';
import type { Edges } from './edges.js';
import { linkAfter, stepOf, strandOf } from './links.js';
import type { Stops } from './stops.js';
import type { ResultContour, Source } from './types.js';
import { isPulled } from './vertices.js';

export function contoursOf(edges: Edges, loops: readonly number[][], withSources: boolean): ResultContour[] {
  const contours = loops.map((loop) => contourOf(edges, loop, withSources));
  return isPulled(edges.stops.widestShift, edges.tolerance) ? withoutDoubles(contours, edges.tolerance) : contours;
}

/** A loop as a contour, with as few segments as its sources allow. */
function contourOf(edges: Edges, loop: readonly number[], withSources: boolean): ResultContour {
  const segments: Curve[] = [];
  const sources: Source[] = [];
  const start = startOfLoop(edges, loop);
  for (let done = 0; done < loop.length; ) {
    // Of the links that make up this edge, take the one whose segment follows the loop furthest.
    const half = loop[(start + done) % loop.length];
    let best = 0;
    let bestLast = 0;
    let longest = 0;
    let link = half >> 1;
    do {
      const step = stepOf(edges.stops, link, half);
      let last = link;
      let length = 1;
      for (; done + length < loop.length; length++) {
        const following = linkAfter(edges.stops, last, step);
        if (!continuesAs(edges, following, loop[(start + done + length) % loop.length])) break;
        last = following;
      }
      if (length > longest) {
        best = link;
        bestLast = last;
        longest = length;
      }
      link = edges.nextLink[link];
    } while (link !== 0);

    const forward = stepOf(edges.stops, best, half) > 0;
    addRun(edges, forward ? best : best + 1, forward ? bestLast + 1 : bestLast, best, segments, withSources && sources);
    done += longest;
  }
  return withSources ? { segments, closed: true, sources } : { segments, closed: true };
}

/** Appends the part of `link`'s segment from one stop to another. */
export function addRun(
  edges: Edges,
  from: number,
  to: number,
  link: number,
  segments: Curve[],
  sources: Source[] | false = false,
): void {
  const { t } = edges.stops;
  const { curve, chain, segment } = strandOf(edges.stops, link);
  const t0 = t[from];
  const t1 = t[to];
  const start = pointOf(edges.stops, from, curve);
  const end = pointOf(edges.stops, to, curve);
  const halved = isArc(curve) && swings(curve, t0, t1, start, end, edges.tolerance);
  const middle = halved ? (t0 + t1) / 2 : t1;
  segments.push(cut(curve, t0, middle, start, halved ? positionAt(curve, middle) : end));
  if (halved) segments.push(cut(curve, middle, t1, positionAt(curve, middle), end));
  if (!sources) return;
  const source = { operand: chain.operand, contour: chain.contour, segment };
  sources.push({ ...source, t0, t1: middle });
  if (halved) sources.push({ ...source, t0: middle, t1 });
}

/** The stop's vertex: the curve's own point, if the stop is an end of it that has not moved. */
function pointOf({ xs, ys, vertex, t }: Stops, stop: number, curve: Curve): Point {
  const own = t[stop] === 0 ? startOf(curve) : endOf(curve);
  return own[0] === xs[vertex[stop]] && own[1] === ys[vertex[stop]] ? own : [xs[vertex[stop]], ys[vertex[stop]]];
}

function continuesAs(edges: Edges, link: number, half: number): boolean {
  return link >= 0 && edges.edgeOf[link] === half >> 1;
}

/** Where to start, so that no segment is cut for it: at the start of the first source contour if that will do. */
function startOfLoop(edges: Edges, loop: readonly number[]): number {
  let earliest = 0;
  for (let i = 1; i < loop.length; i++) if (loop[i] < loop[earliest]) earliest = i;
  const preferred = (earliest + (loop[earliest] & 1)) % loop.length;
  for (let i = 0; i < loop.length; i++) {
    const at = (preferred + i) % loop.length;
    if (!passesThrough(edges, loop[(at || loop.length) - 1], loop[at])) return at;
  }
  return preferred;
}

/** Whether some segment runs along both half-edges in turn. */
function passesThrough(edges: Edges, before: number, after: number): boolean {
  let link = before >> 1;
  do {
    if (continuesAs(edges, linkAfter(edges.stops, link, stepOf(edges.stops, link, before)), after)) return true;
    link = edges.nextLink[link];
  } while (link !== 0);
  return false;
}

function cut(curve: Curve, t0: number, t1: number, start: Point, end: Point): Curve {
  if (t0 === 0 && t1 === 1 && start === startOf(curve) && end === endOf(curve)) return curve;
  if (t0 === 1 && t1 === 0 && end === startOf(curve) && start === endOf(curve)) return reversed(curve);
  return partBetween(curve, t0, t1, start, end);
}

/** Whether fitting the arc to its vertices would move its middle much further than them, as it does if they are close. */
function swings(arc: Arc, t0: number, t1: number, start: Point, end: Point, tolerance: number): boolean {
  if (arc.rx === arc.ry && Math.abs(arc.sweep * (t1 - t0)) <= 270) return false;
  const shift = distance(start, positionAt(arc, t0)) + distance(end, positionAt(arc, t1));
  const extent = distance(start, positionAt(arc, (t0 + t1) / 2));
  return shift * extent > 2 * distance(start, end) * Math.max(shift, tolerance);
}
