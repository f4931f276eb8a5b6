// Points that are close along a strand are one vertex. This lists the vertices at which each strand stops.
import { norm } from '../curve/point.js';
import { accumulate, doubles, integers, rootIn, sortRange } from './arrays.js';
import type { Cuts } from './cuts.js';
import type { Drawing, Strand } from './strands.js';

/** The vertices along each strand. A vertex is the number of the point that stands for it. */
export interface Stops {
  /** Strand `i` has the stops from `start[i]` up to `start[i + 1]`, in order of t. */
  readonly start: Int32Array;
  readonly strands: readonly Strand[];
  readonly strand: Int32Array;
  readonly t: Float64Array;
  readonly vertex: Int32Array;
  readonly count: number;
  /** The stop at each cut. */
  readonly stopOfCut: Int32Array;
  /** How far its vertices pull each strand from its true course, at most. */
  readonly shift: Float64Array;
  readonly widestShift: number;
  /** The vertex of each point. */
  readonly vertexOf: Int32Array;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

/** The stops that the cuts make. `parents` is a union-find forest of the points, to which this adds. */
export function stopsOf(drawing: Drawing, cuts: Cuts, parents: Int32Array, tolerance: number): Stops {
  const order = orderOf(cuts, drawing.strands.length);
  weld(drawing, cuts, order, parents, 2 * tolerance);
  return listStops(drawing, cuts, order, parents);
}

/** Makes two points one vertex. A segment's own end stands for it if there is one, so that input coordinates survive. */
export function mergePoints(parents: Int32Array, joints: readonly boolean[], p: number, q: number): void {
  const low = Math.min(rootIn(parents, p), rootIn(parents, q));
  const high = Math.max(rootIn(parents, p), rootIn(parents, q));
  if (high < joints.length && joints[high] && !joints[low]) parents[low] = high;
  else parents[high] = low;
}

/** The cuts by strand and then by t. Those of strand `i` are from `first[i]` up to `first[i + 1]`. */
interface Order {
  readonly first: Int32Array;
  readonly cuts: Int32Array;
}

function orderOf({ count, strand, t }: Cuts, strands: number): Order {
  const first = integers(strands + 1);
  const cuts = integers(count);
  for (let cut = 0; cut < count; cut++) first[strand[cut]]++;
  accumulate(first);
  for (let cut = count - 1; cut >= 0; cut--) cuts[--first[strand[cut]]] = cut;
  const byT = (p: number, q: number) => t[p] - t[q];
  for (let i = 0; i < strands; i++) if (first[i + 1] - first[i] > 1) sortRange(cuts, first[i], first[i + 1], byT);
  return { first, cuts };
}

/** Merges the points that are close along a strand, and leaves each with its vertex for a parent. */
function weld(
  { strands, joints }: Drawing,
  { xs, ys, point }: Cuts,
  order: Order,
  parents: Int32Array,
  reach: number,
): void {
  for (let index = 0; index < strands.length; index++) {
    const end = order.first[index + 1];
    for (let i = order.first[index], p = strands[index].from, q = p; i <= end; i++, p = q) {
      q = i < end ? point[order.cuts[i]] : strands[index].to;
      if (p !== q && norm(xs[p] - xs[q], ys[p] - ys[q]) <= reach) mergePoints(parents, joints, p, q);
    }
  }
  for (let p = 0; p < parents.length; p++) parents[p] = rootIn(parents, p);
}

function listStops({ strands }: Drawing, cuts: Cuts, order: Order, vertexOf: Int32Array): Stops {
  const { xs, ys } = cuts;
  const room = 2 * strands.length + cuts.count;
  const start = integers(strands.length + 1);
  const strand = integers(room);
  const t = doubles(room);
  const vertex = integers(room);
  const stopOfCut = integers(cuts.count);
  const shift = doubles(strands.length);
  let count = 0;
  let widestShift = 0;
  // The last stop of the last strand that reached from one vertex to another.
  let reached = -1;
  for (let index = 0; index < strands.length; index++) {
    const { from, to, t0, t1 } = strands[index];
    const first = count;
    start[index] = first;
    // A strand that lies within one vertex hands its range to its neighbours, so that a whole segment stays whole.
    t[first] = t0 > 0 && reached !== first - 1 ? t[first - 1] : t0;
    vertex[first] = vertexOf[from];
    const end = order.first[index + 1];
    for (let i = order.first[index] - 1; i <= end; i++) {
      const cut = i < end && i >= order.first[index] ? order.cuts[i] : -1;
      const point = cut >= 0 ? cuts.point[cut] : i < end ? from : to;
      const here = vertexOf[point];
      const isNew = here !== vertex[count];
      if (isNew) vertex[++count] = here;
      if (count > first && (isNew || point === here || cut < 0)) t[count] = cut >= 0 ? cuts.t[cut] : t1;
      if (cut >= 0) stopOfCut[cut] = count;
      const gap =
        (cut >= 0 ? cuts.gap[cut] : 0) + (point === here ? 0 : norm(xs[point] - xs[here], ys[point] - ys[here]));
      if (gap > shift[index]) shift[index] = gap;
      strand[count] = index;
    }
    if (count > first) reached = count;
    else if (reached >= 0 && t[reached] === t0 && t0 > 0) t[reached] = t1;
    count++;
    if (shift[index] > widestShift) widestShift = shift[index];
  }
  start[strands.length] = count;
  return { start, strands, strand, t, vertex, count, stopOfCut, shift, widestShift, vertexOf, xs, ys };
}
