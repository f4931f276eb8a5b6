// The part of a strand from stop `s` to the next is link `s`. Half-link `2s` runs along it, and `2s + 1` against it.
import { bracketedRoot } from '../bernstein/sign-changes.js';
import { Cursor } from '../curve/cursor.js';
import { isLine } from '../curve/types.js';
import { orderOf } from '../intersect/pair.js';
import type { Stops } from './stops.js';
import type { Strand } from './strands.js';

const first = /* @__PURE__ */ new Cursor();
const second = /* @__PURE__ */ new Cursor();

export function strandOf(stops: Stops, link: number): Strand {
  return stops.strands[stops.strand[link]];
}

/** The vertex that a half-link leaves. */
export function tail(stops: Stops, half: number): number {
  return stops.vertex[(half + 1) >> 1];
}

/** 1 if a link runs the way of a half-link between the same two vertices, and -1 if not. */
export function stepOf(stops: Stops, link: number, half: number): number {
  return stops.vertex[link] === tail(stops, half) ? 1 : -1;
}

/** The last stop of a strand starts no link. */
export function isLink({ strand, count }: Stops, stop: number): boolean {
  return stop + 1 < count && strand[stop] === strand[stop + 1];
}

/** The link that goes on from this one within its segment, a `step` of 1 or -1 along it; -1 at the segment's end. */
export function linkAfter(stops: Stops, link: number, step: number): number {
  const { strand, strands } = stops;
  for (let next = link + step, last = strand[link]; next >= 0 && next < stops.count; next += step) {
    if (strand[next] !== last && (step > 0 ? strands[last].t1 === 1 : strands[last].t0 === 0)) break;
    if (isLink(stops, next)) return next;
    last = strand[next];
  }
  return -1;
}

/**
 * Orders two half-links that leave one vertex by their turning from -x by way of -y, +x and +y. Each is monotone, and so
 * stays in one quadrant. Two in the same quadrant do not cross, and are compared where they are sure to be apart: at the
 * end of the shorter, which would otherwise have cut the longer.
 */
export function compareTurning(stops: Stops, p: number, q: number): number {
  const { xs, ys } = stops;
  const origin = tail(stops, p);
  const headP = tail(stops, p ^ 1);
  const headQ = tail(stops, q ^ 1);
  const px = xs[headP] - xs[origin];
  const py = ys[headP] - ys[origin];
  const qx = xs[headQ] - xs[origin];
  const qy = ys[headQ] - ys[origin];
  const turns = quadrant(px, py) - quadrant(qx, qy);
  if (turns !== 0) return turns;
  if (headP === headQ) return widestGap(stops, p, q);
  const pIsShorter = Math.abs(px) + Math.abs(py) <= Math.abs(qx) + Math.abs(qy);
  const longer = pIsShorter ? q : p;
  const { curve } = strandOf(stops, longer >> 1);
  if (isLine(curve)) return qx * py - qy * px;
  second.load(curve, xs[origin], ys[origin]);
  return pIsShorter ? leftOf(stops, longer, px, py) : -leftOf(stops, longer, qx, qy);
}

/** How far `p` lies to the left of `q`, which has the same two vertices, where they are furthest apart. */
export function widestGap(stops: Stops, p: number, q: number): number {
  const a = strandOf(stops, p >> 1).curve;
  const b = strandOf(stops, q >> 1).curve;
  if (isLine(a) && isLine(b)) return 0;
  const { xs, ys, t } = stops;
  const origin = tail(stops, p);
  first.load(a, xs[origin], ys[origin]);
  second.load(b, xs[origin], ys[origin]);
  // They do not cross, so a gap shows at as many samples as the curves have freedom to bend.
  const samples = Math.max(orderOf(first), orderOf(second));
  let widest = 0;
  for (let i = 0.5; i < samples; i++) {
    first.moveTo(t[p >> 1] + ((t[(p >> 1) + 1] - t[p >> 1]) * i) / samples);
    const gap = leftOf(stops, q, first.x, first.y);
    if (Math.abs(gap) > Math.abs(widest)) widest = gap;
  }
  return widest;
}

/**
 * How far a point is to the left of the half-link in the second cursor, square to the diagonal of its quadrant.
 * Both are relative to its tail.
 */
function leftOf(stops: Stops, half: number, x: number, y: number): number {
  const { xs, ys, t } = stops;
  const ux = xs[tail(stops, half ^ 1)] < xs[tail(stops, half)] ? -Math.SQRT1_2 : Math.SQRT1_2;
  const uy = ys[tail(stops, half ^ 1)] < ys[tail(stops, half)] ? -Math.SQRT1_2 : Math.SQRT1_2;
  const excess = (at: number) => {
    second.moveTo(at);
    return ux * (second.x - x) + uy * (second.y - y);
  };
  const t0 = t[half >> 1];
  const t1 = t[(half >> 1) + 1];
  const before = excess(t0);
  const after = excess(t1);
  if (before * after < 0) second.moveTo(bracketedRoot(excess, t0, t1, before, after));
  else if (Math.abs(before) < Math.abs(after)) second.moveTo(t0);
  return ux * (y - second.y) - uy * (x - second.x);
}

function quadrant(x: number, y: number): number {
  if (y < 0) return x < 0 ? 0 : 1;
  return x < 0 ? 3 : 2;
}
