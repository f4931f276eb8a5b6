// From a loop of edges back to segments: as few as its sources allow, each cut once from the curve that it came from.
import { lerp } from '../../bernstein/casteljau.js';
import { reversed } from '../../curve/operations.js';
import type { Curve } from '../../curve/types.js';
import type { Contour } from '../../path/types.js';
import type { Arrangement } from '../build.js';
import type { Graph } from '../graph.js';
import type { Outline } from '../strands/table.js';
import { addCut, addIfWhole, isBent, parameterOf } from './cut.js';

/** The part of an input segment that an output segment is. `t0` is above `t1` if it runs backwards. */
export interface Source {
  readonly operand: number;
  readonly contour: number;
  /** One past the contour's last segment for the line that closes it. */
  readonly segment: number;
  readonly t0: number;
  readonly t1: number;
}

export interface ResultContour extends Contour {
  /** One for each segment, if asked for. */
  readonly sources?: readonly Source[];
}

/** The contour has sources if the arrangement is given, to trace them in. */
export function rejoin(graph: Graph, loop: readonly number[], traced: Arrangement | undefined): ResultContour {
  if (loop.length === 1) return wholeContour(graph, loop[0], traced);
  const { onward, strandOf } = graph;
  const { length } = loop;
  const segments: Curve[] = [];
  const sources: Source[] = [];
  let start = 0;
  while (start < length && passesThrough(graph, loop[(start || length) - 1], loop[start])) start++;
  const edges = start % length === 0 ? loop : loop.slice(start).concat(loop.slice(0, start));

  for (let done = 0; done < length; ) {
    const edge = edges[done];
    if (!traced && addIfWhole(graph, edge, segments)) {
      done++;
      continue;
    }
    // Of the links that make up this edge, take the one whose segment follows the loop furthest, and then the earliest.
    let first = edge;
    let last = edge;
    let longest = 0;
    for (let link = edge >> 1; link >= 0; link = graph.nextFused(link)) {
      const own = graph.halfAlong(link, edge);
      let end = own;
      let count = 1;
      for (; done + count < length && goesOn(graph, end, edges[done + count]); count++) end = onward[end];
      if (count < longest || (count === longest && strandOf[link] > strandOf[first >> 1])) continue;
      first = own;
      last = end;
      longest = count;
    }
    // A bent end would move the whole segment off the vertices that it passes, so the link at that end stands alone.
    if (longest > 1 && isBent(graph, first)) {
      last = first;
      longest = 1;
    } else if (longest > 1 && isBent(graph, last ^ 1)) {
      last = onward[last ^ 1] ^ 1;
      longest--;
    }
    const added = addCut(graph, first, last, segments);
    if (traced) addSources(traced, first, last, added, sources);
    done += longest;
  }
  // A list that grew by pushing has room to spare, which the result would keep for good.
  return traced ? { segments: segments.slice(), closed: true, sources } : { segments: segments.slice(), closed: true };
}

function wholeContour({ strands, strandOf }: Graph, half: number, traced: Arrangement | undefined): ResultContour {
  const outline = strands.outlineOf(strandOf[half >> 1]);
  const { length } = outline.segments;
  const backwards = half & 1;
  const segments = outline.segments.slice();
  if (backwards) for (let i = 0; i < length; i++) segments[i] = reversed(outline.segments[length - 1 - i]);
  if (!traced) return { segments, closed: true };
  const sources = segments.map((_, i) =>
    sourceOf(traced, outline, backwards ? length - 1 - i : i, backwards, 1 - backwards),
  );
  return { segments, closed: true, sources };
}

/** Whether the segment goes on from a half along an edge. It does not where the vertex between them has bent it. */
function goesOn(graph: Graph, half: number, edge: number): boolean {
  const following = graph.onward[half];
  return following >= 0 && graph.edgeAlong(following) === edge && !isBent(graph, following);
}

/** Whether some segment runs along both edges in turn. */
function passesThrough(graph: Graph, before: number, after: number): boolean {
  for (let link = before >> 1; link >= 0; link = graph.nextFused(link)) {
    if (goesOn(graph, graph.halfAlong(link, before), after)) return true;
  }
  return false;
}

function addSources(traced: Arrangement, first: number, last: number, count: number, sources: Source[]): void {
  const { graph } = traced;
  const strand = graph.strandOf[first >> 1];
  const from = parameterOf(graph, first);
  const to = parameterOf(graph, last ^ 1);
  for (let i = 0; i < count; i++) {
    const [t0, t1] = [lerp(from, to, i / count), lerp(from, to, (i + 1) / count)];
    sources.push(sourceOf(traced, graph.strands.outlineOf(strand), graph.strands.segment[strand], t0, t1));
  }
}

/** The source of a range of the outline's segment `own`, which welding may have made from a part of another. */
function sourceOf(
  { welding }: Arrangement,
  { operand, contour }: Outline,
  own: number,
  from: number,
  to: number,
): Source {
  const { segment, t0, t1 } = welding?.originOf(operand, contour, own) ?? { segment: own, t0: 0, t1: 1 };
  return { operand, contour, segment, t0: lerp(t0, t1, from), t1: lerp(t0, t1, to) };
}
