// Step 3: vertices. Think of a disc with the tolerance for its radius around every point. Discs that overlap are one
// vertex, and every strand that passes through a disc stops at it. Shrinking each vertex to a point then leaves a plane
// graph, since strands cross nowhere else.
import { norm } from '../curve/point.js';
import { footOn } from '../intersect/contacts.js';
import { integers, singletons } from './arrays.js';
import { addCut, type Cuts } from './cuts.js';
import { isLink, strandOf, tail } from './links.js';
import { STEEP_REACH } from './sieve.js';
import { mergePoints, type Stops, stopsOf } from './stops.js';
import type { Drawing } from './strands.js';

/**
 * Undefined if the points are so crowded that some would move further than `limit`, which might shrink a real feature to a
 * point. Each round adds a stop or joins two vertices.
 */
export function findStops(drawing: Drawing, cuts: Cuts, tolerance: number, limit: number): Stops | undefined {
  const parents = singletons(cuts.xs.length);
  for (;;) {
    const stops = stopsOf(drawing, cuts, parents, tolerance);
    if (stops.widestShift > limit) return undefined;
    const cut = cutNeighbours(cuts, stops, tolerance);
    const settled = !isPulled(stops.widestShift, tolerance) || !settlePulled(drawing, cuts, stops, tolerance);
    if (!cut && settled) return stops;
  }
}

/** Whether a shift could take a strand past something that is a tolerance away, together with a few more like it. */
export function isPulled(shift: number, tolerance: number): boolean {
  return shift > tolerance / 16;
}

/**
 * Where two strands run close, a vertex on one may also be on the other. From each contact, this walks along the strand
 * and cuts the partner at every such vertex. Returns whether it cut any.
 */
function cutNeighbours(cuts: Cuts, stops: Stops, tolerance: number): boolean {
  const { start, vertex, stopOfCut, xs, ys } = stops;
  // A partner's own vertices, stamped with its index when first needed.
  let stamps: Int32Array | undefined;
  let stamped = -1;
  for (let cut = 0; cut < stopOfCut.length; cut++) {
    const strand = cuts.strand[cut];
    const clean = cuts.partner[cut] >= 0;
    const other = clean ? cuts.partner[cut] : ~cuts.partner[cut];
    const origin = vertex[stopOfCut[cut]];
    for (let step = -1; step <= 1; step += 2) {
      // The intersector has tried the strand's own ends.
      for (let stop = stopOfCut[cut] + step; stop > start[strand] && stop < start[strand + 1] - 1; stop += step) {
        const x = xs[vertex[stop]];
        const y = ys[vertex[stop]];
        if (clean && norm(x - xs[origin], y - ys[origin]) > STEEP_REACH * tolerance) break;
        const partner = stops.strands[other];
        if (isOutside(stops, vertex[stop], partner.from, partner.to, tolerance)) break;
        stamps ??= integers(xs.length).fill(-1);
        if (stamped !== other) for (let own = start[other]; own < start[other + 1]; own++) stamps[vertex[own]] = other;
        stamped = other;
        if (stamps[vertex[stop]] === other) continue;
        const foot = footOn(partner, x, y, tolerance);
        if (!foot) break;
        addCut(cuts, other, foot.t, vertex[stop], foot.gap, ~strand);
        stamps[vertex[stop]] = other;
      }
    }
  }
  return cuts.count > stopOfCut.length;
}

/**
 * Two links that leave a vertex are put in order by the side on which one ends, which is sure only if it ends further
 * from the other than their vertices have pulled both. Where it does not, this makes the other pass through that end.
 * A wrong order can leave the graph plane, with a whole loop in the wrong face, so nothing later would catch it.
 * Returns whether it changed anything.
 */
function settlePulled({ joints }: Drawing, cuts: Cuts, stops: Stops, tolerance: number): boolean {
  const { strand, t, shift, xs, ys } = stops;
  let changed = false;
  for (const fan of pulledFans(stops, tolerance)) {
    for (const p of fan) {
      const end = tail(stops, p ^ 1);
      for (const q of fan) {
        const link = q >> 1;
        const pull = shift[strand[p >> 1]] + shift[strand[link]];
        if (end === tail(stops, q ^ 1) || !isPulled(pull, tolerance)) continue;
        const reach = pull + tolerance / 8;
        // The link itself may be as far again from the box of its vertices.
        if (isOutside(stops, end, stops.vertex[link], stops.vertex[link + 1], 2 * reach)) continue;
        const piece = { curve: strandOf(stops, link).curve, t0: t[link], t1: t[link + 1] };
        const foot = footOn(piece, xs[end], ys[end], reach);
        if (!foot) continue;
        changed = true;
        if (foot.t > piece.t0 && foot.t < piece.t1) addCut(cuts, strand[link], foot.t, end, foot.gap, ~strand[p >> 1]);
        else mergePoints(stops.vertexOf, joints, end, stops.vertex[foot.t === piece.t0 ? link : link + 1]);
      }
    }
  }
  return changed;
}

/** The half-links that leave each vertex of a pulled strand. */
function pulledFans(stops: Stops, tolerance: number): Iterable<number[]> {
  const { count, strand, vertex, shift } = stops;
  const fans = new Map<number, number[]>();
  for (let stop = 0; stop < count; stop++) if (isPulled(shift[strand[stop]], tolerance)) fans.set(vertex[stop], []);
  for (let link = 0; link < count; link++) {
    if (!isLink(stops, link)) continue;
    fans.get(vertex[link])?.push(2 * link);
    fans.get(vertex[link + 1])?.push(2 * link + 1);
  }
  return fans.values();
}

/** Whether a point is more than `reach` outside the box of two others. */
function isOutside({ xs, ys }: Stops, point: number, from: number, to: number, reach: number): boolean {
  return isBeyond(xs[point], xs[from], xs[to], reach) || isBeyond(ys[point], ys[from], ys[to], reach);
}

function isBeyond(value: number, from: number, to: number, reach: number): boolean {
  return value < Math.min(from, to) - reach || value > Math.max(from, to) + reach;
}
