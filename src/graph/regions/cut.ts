// Cuts the part of a segment that a run of its links stands for.
import { lerp } from '../../bernstein/casteljau.js';
import { arcBetween } from '../../curve/arc.js';
import { copyOf, endOf, partBetween, positionAt, reversed } from '../../curve/operations.js';
import { distance, samePoint } from '../../curve/point.js';
import { type Arc, type Bezier, type Curve, isArc, type Point } from '../../curve/types.js';
import type { Graph } from '../graph.js';
import { Kind } from '../strands/table.js';

/** Appends the segment from the origin of `first` to the end of `last`. Returns 1, or 2 for an arc that had to be halved. */
export function addCut(graph: Graph, first: number, last: number, segments: Curve[]): number {
  const strand = graph.strandOf[first >> 1];
  const curve = graph.strands.curveOf(strand);
  const from = graph.origin[first];
  const to = graph.origin[last ^ 1];
  const forward = (first & 1) === 0;
  if (isAtJoint(graph, first) && isAtJoint(graph, last ^ 1)) {
    segments.push(forward ? curve : reversed(curve));
    return 1;
  }

  const { points } = graph;
  const start: Point =
    segments.length > 0 ? endOf(segments[segments.length - 1]) : [points[2 * from], points[2 * from + 1]];
  const end: Point = [points[2 * to], points[2 * to + 1]];
  if (graph.strands.kind[strand] === Kind.line) {
    segments.push([start, end]);
    return 1;
  }
  const t0 = parameterOf(graph, first);
  const t1 = parameterOf(graph, last ^ 1);
  const plain = copyOf(curve);
  if (t0 !== t1 && isOnCurve(graph, first) && isOnCurve(graph, last ^ 1)) {
    segments.push(isArc(plain) ? arcBetween(plain, t0, t1, start, end) : partBetween(plain, t0, t1, start, end));
    return 1;
  }
  if (isArc(plain) && t0 === t1) {
    // Both vertices lie across one point of the arc, so there is none of it between them.
    segments.push([start, end]);
    return 1;
  }
  if (!isArc(plain)) {
    segments.push(partWithEnds(plain, t0, t1, start, end, graph.thresholds.tie));
    return 1;
  }
  if (!swings(plain, t0, t1, start, end, graph.thresholds.tolerance)) {
    segments.push(partBetween(plain, t0, t1, start, end));
    return 1;
  }
  const middle = positionAt(plain, (t0 + t1) / 2);
  segments.push(
    partBetween(plain, t0, (t0 + t1) / 2, start, middle),
    partBetween(plain, (t0 + t1) / 2, t1, middle, end),
  );
  return 2;
}

/** The commonest case of the same: an edge that is one whole segment, between its own two nodes. False if it is not. */
export function addIfWhole(graph: Graph, edge: number, segments: Curve[]): boolean {
  const { onward, origin, strands } = graph;
  const along = edge & ~1;
  const strand = graph.strandOf[edge >> 1];
  const next = strands.next[strand];
  if (origin[along] !== strand || origin[along + 1] !== next || (onward[along] & onward[along + 1]) >= 0) return false;
  if (graph.nextFused(edge >> 1) >= 0 || !strands.isJoint(strand) || !strands.isJoint(next)) return false;
  segments.push(edge === along ? strands.curveOf(strand) : reversed(strands.curveOf(strand)));
  return true;
}

/** The segment's parameter at the origin of a half. A strand that lies within one vertex leaves its range to its neighbour. */
export function parameterOf(graph: Graph, half: number): number {
  if (graph.onward[half ^ 1] < 0) return half & 1;
  const at = 2 * graph.origin[half];
  const strand = graph.spare.strand.load(graph.strands, graph.strandOf[half >> 1]);
  return strand.segmentParameter(strand.parameterAt(graph.points[at], graph.points[at + 1]));
}

/** Whether the origin of a half is off its strand. Letting the segment spring back from there could make it cross. */
export function isBent(graph: Graph, half: number): boolean {
  if (graph.disturbed.size === 0 || isAt(graph, half, nodeOf(graph, half))) return false;
  const at = 2 * graph.origin[half];
  const strand = graph.spare.strand.load(graph.strands, graph.strandOf[half >> 1]);
  return Math.abs(strand.offset(graph.points[at], graph.points[at + 1])) > graph.thresholds.flush;
}

/** Whether the origin of a half is known to be where its strand has it, to rounding: its own node, or a crossing. */
function isOnCurve(graph: Graph, half: number): boolean {
  const vertex = graph.origin[half];
  return vertex === nodeOf(graph, half) || (graph.disturbed.size === 0 && vertex >= graph.strands.count);
}

/** Whether a half starts at an end of its segment, to the bit. */
function isAtJoint(graph: Graph, half: number): boolean {
  if (graph.onward[half ^ 1] >= 0) return false;
  const { strands } = graph;
  let node = nodeOf(graph, half);
  while (!strands.isJoint(node)) node = half & 1 ? strands.next[node] : node - 1;
  return isAt(graph, half, node);
}

/** The end of its strand that a half runs away from. */
function nodeOf({ strands, strandOf }: Graph, half: number): number {
  return half & 1 ? strands.next[strandOf[half >> 1]] : strandOf[half >> 1];
}

function isAt({ points, origin }: Graph, half: number, node: number): boolean {
  const vertex = origin[half];
  return (
    vertex === node || (points[2 * vertex] === points[2 * node] && points[2 * vertex + 1] === points[2 * node + 1])
  );
}

/** Ends that have moved by more than `tie` take the handles along, or a short part would get hooks that could cross its neighbours. */
function partWithEnds(curve: Bezier, t0: number, t1: number, start: Point, end: Point, tie: number): Curve {
  const [from, to] = [positionAt(curve, t0), positionAt(curve, t1)];
  if (distance(from, start) <= tie && distance(to, end) <= tie) return partBetween(curve, t0, t1, start, end);
  const part = partBetween(curve, t0, t1, from, to) as Bezier;
  return part.map((point, i): Point => {
    if (samePoint(point, from) && 2 * i < part.length) return start;
    if (samePoint(point, to)) return end;
    const shifted = (axis: 0 | 1) =>
      point[axis] + lerp(start[axis] - from[axis], end[axis] - to[axis], i / (part.length - 1));
    return [shifted(0), shifted(1)];
  });
}

/** Whether fitting the arc to its vertices would move its middle much further than them, as it does if they are close. */
function swings(arc: Arc, t0: number, t1: number, start: Point, end: Point, tolerance: number): boolean {
  if (arc.rx === arc.ry && Math.abs(arc.sweep * (t1 - t0)) <= 270) return false;
  const shift = distance(start, positionAt(arc, t0)) + distance(end, positionAt(arc, t1));
  const extent = distance(start, positionAt(arc, (t0 + t1) / 2));
  return shift * extent > 2 * distance(start, end) * Math.max(shift, tolerance);
}
