// Step 4: edges. The part of a strand from stop `s` to the next is link `s`. Links that lie on each other are fused into
// one edge, which has the number of the first of them. Half-edge `2s` runs along edge `s`, and `2s + 1` against it.
import { bracketedRoot } from '../bernstein/sign-changes.js';
import { Cursor } from '../curve/cursor.js';
import { isLine } from '../curve/types.js';
import { orderOf } from '../intersect/pair.js';
import { accumulate, integers, sortRange } from './arrays.js';
import type { Stops } from './stops.js';
import type { Drawing, Strand } from './strands.js';

const first = /* @__PURE__ */ new Cursor();
const second = /* @__PURE__ */ new Cursor();

export class Edges {
  readonly drawing: Drawing;
  readonly stops: Stops;
  /** The edge of each link; -1 for the last stop of a strand, which starts none. */
  readonly edgeOf: Int32Array;
  /** The next link of the same edge, or 0 after the last. */
  readonly nextLink: Int32Array;
  /** The half-edges that leave vertex `v` are in `fan`, from `fanStart[v]` up to `fanEnd[v]`. */
  readonly fan: Int32Array;
  readonly fanStart: Int32Array;
  readonly fanEnd: Int32Array;
  readonly tolerance: number;

  constructor(drawing: Drawing, stops: Stops, tolerance: number) {
    this.drawing = drawing;
    this.stops = stops;
    this.tolerance = tolerance;
    const { count, strand, vertex } = stops;
    this.edgeOf = integers(count);
    this.nextLink = integers(count);
    this.fanStart = integers(stops.xs.length + 1);
    const { edgeOf, fanStart } = this;
    for (let link = 0; link < count; link++) {
      edgeOf[link] = link + 1 < count && strand[link] === strand[link + 1] ? link : -1;
      if (edgeOf[link] < 0) continue;
      fanStart[vertex[link]]++;
      fanStart[vertex[link + 1]]++;
    }
    accumulate(fanStart);
    this.fanEnd = integers(fanStart.length);
    this.fanEnd.set(fanStart);
    this.fan = integers(fanStart[stops.xs.length]);
    for (let link = count - 1; link >= 0; link--) {
      if (edgeOf[link] < 0) continue;
      this.fan[--fanStart[vertex[link]]] = 2 * link;
      this.fan[--fanStart[vertex[link + 1]]] = 2 * link + 1;
    }
    for (let v = 0; v < stops.xs.length; v++) this.fuseAt(v);
  }

  /** The vertex that a half-edge leaves. */
  tail(half: number): number {
    return this.stops.vertex[(half >> 1) + (half & 1)];
  }

  strandOf(link: number): Strand {
    return this.drawing.strands[this.stops.strand[link]];
  }

  /** The link that goes on from this one within its segment, a `step` of 1 or -1 along it; -1 at the segment's end. */
  linkAfter(link: number, step: number): number {
    let next = link + step;
    while (next >= 0 && next < this.stops.count && this.edgeOf[next] < 0) next += step;
    if (next < 0 || next >= this.stops.count) return -1;
    const from = this.strandOf(link);
    const to = this.strandOf(next);
    return from.chain === to.chain && from.segment === to.segment ? next : -1;
  }

  /** Puts the half-edges that leave a vertex in the order of their turning from -x by way of -y, +x and +y. */
  sortFan(vertex: number): void {
    sortRange(this.fan, this.fanStart[vertex], this.fanEnd[vertex], this.compare);
  }

  /** Drops from the fan every link that lies on an earlier one. A pair is judged once, at the lower of its vertices. */
  private fuseAt(vertex: number): void {
    const { fan, edgeOf, nextLink } = this;
    const start = this.fanStart[vertex];
    let end = start;
    for (let i = start; i < this.fanEnd[vertex]; i++) {
      const half = fan[i];
      const link = half >> 1;
      const head = this.tail(half ^ 1);
      for (let j = start; j < end && head > vertex && edgeOf[link] === link; j++) {
        // Either link may be a tolerance from where the two vertices put it.
        if (this.tail(fan[j] ^ 1) !== head || Math.abs(this.widestGap(fan[j], half)) > 2 * this.tolerance) continue;
        const edge = fan[j] >> 1;
        edgeOf[link] = edge;
        nextLink[link] = nextLink[edge];
        nextLink[edge] = link;
      }
      if (edgeOf[link] === link) fan[end++] = half;
    }
    this.fanEnd[vertex] = end;
  }

  /**
   * Edges are monotone, so each stays in one quadrant. Two in the same quadrant do not cross, and are compared where they
   * are sure to be apart: at the end of the shorter, which would otherwise have cut the longer.
   */
  private readonly compare = (p: number, q: number): number => {
    const { xs, ys } = this.stops;
    const origin = this.tail(p);
    const headP = this.tail(p ^ 1);
    const headQ = this.tail(q ^ 1);
    const px = xs[headP] - xs[origin];
    const py = ys[headP] - ys[origin];
    const qx = xs[headQ] - xs[origin];
    const qy = ys[headQ] - ys[origin];
    const turns = quadrant(px, py) - quadrant(qx, qy);
    if (turns !== 0) return turns;
    if (headP === headQ) return this.widestGap(p, q);
    const pIsShorter = Math.abs(px) + Math.abs(py) <= Math.abs(qx) + Math.abs(qy);
    const longer = pIsShorter ? q : p;
    if (isLine(this.strandOf(longer >> 1).curve)) return qx * py - qy * px;
    first.load(this.strandOf(longer >> 1).curve, xs[origin], ys[origin]);
    return pIsShorter ? this.leftOf(first, longer, px, py) : -this.leftOf(first, longer, qx, qy);
  };

  /** How far `p` lies to the left of `q`, which has the same two vertices, where they are furthest apart. */
  private widestGap(p: number, q: number): number {
    const a = this.strandOf(p >> 1);
    const b = this.strandOf(q >> 1);
    if (isLine(a.curve) && isLine(b.curve)) return 0;
    const { xs, ys, t } = this.stops;
    const origin = this.tail(p);
    first.load(a.curve, xs[origin], ys[origin]);
    second.load(b.curve, xs[origin], ys[origin]);
    // They do not cross, so a gap shows at as many samples as the curves have freedom to bend.
    const samples = Math.max(orderOf(first), orderOf(second));
    let widest = 0;
    for (let i = 0.5; i < samples; i++) {
      first.moveTo(t[p >> 1] + ((t[(p >> 1) + 1] - t[p >> 1]) * i) / samples);
      const gap = this.leftOf(second, q, first.x, first.y);
      if (Math.abs(gap) > Math.abs(widest)) widest = gap;
    }
    return widest;
  }

  /** How far a point is to the left of a half-edge, square to the diagonal of its quadrant. All is relative to its tail. */
  private leftOf(cursor: Cursor, half: number, x: number, y: number): number {
    const { xs, ys, t } = this.stops;
    const ux = xs[this.tail(half ^ 1)] < xs[this.tail(half)] ? -Math.SQRT1_2 : Math.SQRT1_2;
    const uy = ys[this.tail(half ^ 1)] < ys[this.tail(half)] ? -Math.SQRT1_2 : Math.SQRT1_2;
    const excess = (at: number) => {
      cursor.moveTo(at);
      return ux * (cursor.x - x) + uy * (cursor.y - y);
    };
    const t0 = t[half >> 1];
    const t1 = t[(half >> 1) + 1];
    const before = excess(t0);
    const after = excess(t1);
    if (before * after < 0) cursor.moveTo(bracketedRoot(excess, t0, t1, before, after));
    else if (Math.abs(before) < Math.abs(after)) cursor.moveTo(t0);
    return ux * (y - cursor.y) - uy * (x - cursor.x);
  }
}

function quadrant(x: number, y: number): number {
  if (y < 0) return x < 0 ? 0 : 1;
  return x < 0 ? 3 : 2;
}
