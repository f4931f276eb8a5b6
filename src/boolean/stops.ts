// Step 3: vertices. Think of a disc with the tolerance for its radius around every point. Discs that overlap are one
// vertex, and every strand that passes through a disc stops at it. Shrinking each vertex to a point then leaves a plane
// graph, since strands cross nowhere else.
import { boxDistance } from '../curve/box.js';
import { norm } from '../curve/point.js';
import { footOn } from '../intersect/contacts.js';
import { type Cuts, STEEP_REACH } from './cuts.js';
import { accumulate, rootIn, singletons, sortRange } from './sets.js';
import type { Drawing } from './strands.js';

/** The vertices along each strand. A vertex is the number of the point that stands for it. */
export interface Stops {
  /** Strand `i` has the stops from `start[i]` up to `start[i + 1]`, in order of t. */
  readonly start: Int32Array;
  readonly strand: Int32Array;
  readonly t: Float64Array;
  readonly vertex: Int32Array;
  readonly count: number;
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
  const stopOfCut = new Int32Array(cuts.t.length);
  let stops = weld(drawing, cuts, parents, tolerance, stopOfCut);
  if (cutNeighbours(drawing, cuts, stops, stopOfCut, tolerance)) stops = weld(drawing, cuts, parents, tolerance);
  const { xs, ys } = cuts;
  for (let point = 0; point < xs.length; point++) {
    const vertex = rootIn(parents, point);
    parents[point] = vertex;
    if (vertex !== point && norm(xs[point] - xs[vertex], ys[point] - ys[vertex]) > WIDEST_VERTEX * tolerance) return;
  }
  return stops;
}

/** Merges the points that are close along a strand, and lists what remains. */
function weld(drawing: Drawing, cuts: Cuts, parents: Int32Array, tolerance: number, stopOfCut?: Int32Array): Stops {
  const { strands, joints } = drawing;
  const { xs, ys } = cuts;
  const first = new Int32Array(strands.length + 1);
  const order = new Int32Array(cuts.t.length);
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
  const start = new Int32Array(strands.length + 1);
  const strand = new Int32Array(room);
  const t = new Float64Array(room);
  const vertex = new Int32Array(room);
  let count = 0;
  for (const { index, from, to, t0, t1 } of strands) {
    start[index] = count;
    t[count] = t0;
    vertex[count] = rootIn(parents, from);
    for (let i = first[index]; i < first[index + 1]; i++) {
      const cut = order[i];
      const here = rootIn(parents, cuts.point[cut]);
      if (here !== vertex[count]) {
        vertex[++count] = here;
        t[count] = cuts.t[cut];
      } else if (cuts.point[cut] === here && count > start[index]) t[count] = cuts.t[cut];
      if (stopOfCut) stopOfCut[cut] = count;
    }
    const last = rootIn(parents, to);
    if (last !== vertex[count]) vertex[++count] = last;
    t[count++] = t1;
    for (let stop = start[index]; stop < count; stop++) strand[stop] = index;
  }
  start[strands.length] = count;
  return { start, strand, t, vertex, count, vertexOf: parents, xs, ys };
}

/**
 * Where two strands run close, a vertex on one may also be on the other. From each contact, this walks along the strand
 * and cuts the partner at every vertex that it passes. Returns whether it cut any.
 */
function cutNeighbours(drawing: Drawing, cuts: Cuts, stops: Stops, stopOfCut: Int32Array, tolerance: number): boolean {
  const { start, vertex, xs, ys } = stops;
  const known = stopOfCut.length;
  // The partner's own stops, stamped with its index when first needed.
  let stamps: Int32Array | undefined;
  let stamped = -1;
  for (let cut = 0; cut < known; cut++) {
    const strand = cuts.strand[cut];
    const clean = cuts.partner[cut] >= 0;
    const partner = drawing.strands[clean ? cuts.partner[cut] : ~cuts.partner[cut]];
    const origin = vertex[stopOfCut[cut]];
    for (let step = -1; step <= 1; step += 2) {
      // The strand's own ends were put on the partner when the two were intersected.
      for (let stop = stopOfCut[cut] + step; stop > start[strand] && stop < start[strand + 1] - 1; stop += step) {
        const x = xs[vertex[stop]];
        const y = ys[vertex[stop]];
        if (clean && norm(x - xs[origin], y - ys[origin]) > STEEP_REACH * tolerance) break;
        // A vertex may be a tolerance off its strand, so the walk goes on until the partner is clearly out of reach.
        if (boxDistance(partner, x, y) > 3 * tolerance) break;
        stamps ??= new Int32Array(xs.length).fill(-1);
        if (stamped !== partner.index) {
          stamped = partner.index;
          for (let own = start[stamped]; own < start[stamped + 1]; own++) stamps[vertex[own]] = stamped;
        }
        if (stamps[vertex[stop]] === stamped) continue;
        const foot = footOn(partner, x, y, 3 * tolerance);
        if (!foot) break;
        if (foot.gap > tolerance) continue;
        cuts.add(partner.index, foot.t, vertex[stop], ~strand);
        stamps[vertex[stop]] = stamped;
      }
    }
  }
  return cuts.t.length > known;
}
