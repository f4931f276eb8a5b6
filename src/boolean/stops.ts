// Step 3: vertices. Think of a disc with the tolerance for its radius around every point. Discs that overlap are one
// vertex, and every strand that passes through a disc stops at it. Shrinking each vertex to a point then leaves a plane
// graph, since strands cross nowhere else.
import { boxDistance } from '../curve/box.js';
import { norm } from '../curve/point.js';
import { footOn } from '../intersect/contacts.js';
import { accumulate, doubles, integers, rootIn, singletons, sortRange } from './arrays.js';
import { type Cuts, STEEP_REACH } from './cuts.js';
import type { Drawing } from './strands.js';

/** The vertices along each strand. A vertex is the number of the point that stands for it. */
export interface Stops {
  /** Strand `i` has the stops from `start[i]` up to `start[i + 1]`, in order of t. */
  readonly start: Int32Array;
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

/** A chain of discs that reaches further than this many tolerances would shrink a real feature to a point. */
const WIDEST_VERTEX = 8;

/** Undefined if the points are too crowded for this tolerance. */
export function findStops(drawing: Drawing, cuts: Cuts, tolerance: number): Stops | undefined {
  const parents = singletons(cuts.xs.length);
  for (;;) {
    const stops = weld(drawing, cuts, parents, tolerance);
    if (stops.widestShift > WIDEST_VERTEX * tolerance) return undefined;
    if (!cutNeighbours(drawing, cuts, stops, tolerance)) return stops;
  }
}

/** Merges the points that are close along a strand, and lists what remains. */
function weld(drawing: Drawing, cuts: Cuts, parents: Int32Array, tolerance: number): Stops {
  const { strands, joints } = drawing;
  const { xs, ys } = cuts;
  const first = integers(strands.length + 1);
  const order = integers(cuts.t.length);
  for (let cut = 0; cut < order.length; cut++) first[cuts.strand[cut]]++;
  accumulate(first);
  for (let cut = order.length - 1; cut >= 0; cut--) order[--first[cuts.strand[cut]]] = cut;

  const merge = (p: number, q: number) => {
    if (p === q || norm(xs[p] - xs[q], ys[p] - ys[q]) > 2 * tolerance) return;
    const low = Math.min(rootIn(parents, p), rootIn(parents, q));
    const high = Math.max(rootIn(parents, p), rootIn(parents, q));
    // A segment's own end stands for the vertex if there is one, so that input coordinates survive.
    if (high < joints.length && joints[high] && !joints[low]) parents[low] = high;
    else parents[high] = low;
  };
  const byT = (p: number, q: number) => cuts.t[p] - cuts.t[q];
  for (const { index, from, to } of strands) {
    sortRange(order, first[index], first[index + 1], byT);
    let previous = from;
    for (let i = first[index]; i < first[index + 1]; i++) {
      merge(previous, cuts.point[order[i]]);
      previous = cuts.point[order[i]];
    }
    merge(previous, to);
  }

  const room = 2 * strands.length + order.length;
  const start = integers(strands.length + 1);
  const strand = integers(room);
  const t = doubles(room);
  const vertex = integers(room);
  const stopOfCut = integers(order.length);
  const shift = doubles(strands.length);
  for (let point = 0; point < xs.length; point++) parents[point] = rootIn(parents, point);
  const moved = (p: number) => (parents[p] === p ? 0 : norm(xs[p] - xs[parents[p]], ys[p] - ys[parents[p]]));
  let count = 0;
  let widestShift = 0;
  for (const { index, from, to, t0, t1 } of strands) {
    start[index] = count;
    t[count] = t0;
    vertex[count] = parents[from];
    shift[index] = Math.max(moved(from), moved(to));
    for (let i = first[index]; i < first[index + 1]; i++) {
      const cut = order[i];
      const here = parents[cuts.point[cut]];
      if (here !== vertex[count]) {
        vertex[++count] = here;
        t[count] = cuts.t[cut];
      } else if (cuts.point[cut] === here && count > start[index]) t[count] = cuts.t[cut];
      stopOfCut[cut] = count;
      shift[index] = Math.max(shift[index], cuts.gap[cut] + moved(cuts.point[cut]));
    }
    if (parents[to] !== vertex[count]) vertex[++count] = parents[to];
    t[count++] = t1;
    widestShift = Math.max(widestShift, shift[index]);
    for (let stop = start[index]; stop < count; stop++) strand[stop] = index;
  }
  start[strands.length] = count;
  return { start, strand, t, vertex, count, stopOfCut, shift, widestShift, vertexOf: parents, xs, ys };
}

/**
 * Where two strands run close, a vertex on one may also be on the other, once both are pulled to their
 * vertices. From each contact, this walks along the strand and cuts the partner at every such vertex. Returns whether
 * it cut any.
 */
function cutNeighbours(drawing: Drawing, cuts: Cuts, stops: Stops, tolerance: number): boolean {
  const { start, vertex, stopOfCut, shift, xs, ys } = stops;
  // A partner's own vertices, stamped with its index when first needed.
  let stamps: Int32Array | undefined;
  let stamped = -1;
  for (let cut = 0; cut < stopOfCut.length; cut++) {
    const strand = cuts.strand[cut];
    const clean = cuts.partner[cut] >= 0;
    const other = clean ? cuts.partner[cut] : ~cuts.partner[cut];
    const origin = vertex[stopOfCut[cut]];
    const pull = shift[strand] + shift[other];
    const reach = tolerance + pull;
    // The intersector has tried the strand's own ends, which is enough unless the two have moved since.
    const ends = pull > tolerance / 16 ? 0 : 1;
    for (let step = -1; step <= 1; step += 2) {
      for (
        let stop = stopOfCut[cut] + step;
        stop >= start[strand] + ends && stop < start[strand + 1] - ends;
        stop += step
      ) {
        const x = xs[vertex[stop]];
        const y = ys[vertex[stop]];
        if (clean && norm(x - xs[origin], y - ys[origin]) > STEEP_REACH * reach) break;
        const partner = drawing.strands[other];
        if (boxDistance(partner, x, y) > reach) break;
        stamps ??= integers(xs.length).fill(-1);
        if (stamped !== other) for (let own = start[other]; own < start[other + 1]; own++) stamps[vertex[own]] = other;
        stamped = other;
        if (stamps[vertex[stop]] === other) continue;
        const foot = footOn(partner, x, y, reach);
        if (!foot) break;
        if (foot.t === partner.t0 || foot.t === partner.t1) continue;
        cuts.add(other, foot.t, vertex[stop], foot.gap, ~strand);
        stamps[vertex[stop]] = other;
      }
    }
  }
  return cuts.t.length > stopOfCut.length;
}
