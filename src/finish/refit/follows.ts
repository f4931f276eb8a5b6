// The one judge of every fit. However a curve was found, it is used only if it passes here.

import { bulgeBound, squaredGap } from '../../curve/chord.js';
import { Cursor } from '../../curve/cursor.js';
import { norm } from '../../curve/point.js';
import type { Curve } from '../../curve/types.js';
import type { Track } from './track.js';

const cursor = /* @__PURE__ */ new Cursor();

/** A part that comes within this share of the limit is refused rather than halved again. */
const RESOLUTION = 2 ** -12;

/** Newton's method starts close to a point's foot. Where it has not arrived after this many steps, the fit is refused. */
const NEWTON_STEPS = 6;

/**
 * Whether the curve and the track between two joints are within reach of each other, both ways. Each point is paired with
 * a parameter, from 0 to 1, and the curve between two of those must stay within reach of the edge between their points.
 * It then passes along all of that edge too. Parameters may fall back by no more than the reach, so a spike is never lost.
 */
export function follows(curve: Curve, track: Track, fromJoint: number, toJoint: number): boolean {
  const { xs, ys, stations, reach } = track;
  const from = track.joints[fromJoint];
  const to = track.joints[toJoint];
  const bulge = bulgeBound(curve);
  cursor.load(curve, xs[from], ys[from]).moveTo(0);
  let before = 0;
  let gapBefore = norm(cursor.x, cursor.y);
  let least = 0;
  if (!(gapBefore <= reach)) return false;
  for (let i = from + 1; i <= to; i++) {
    const x = xs[i] - xs[from];
    const y = ys[i] - ys[from];
    const share = (stations[i] - stations[i - 1]) / (stations[to] - stations[i - 1]) || 0;
    let t = i === to ? 1 : before + share * (1 - before);
    cursor.moveTo(t);
    let speed = norm(cursor.dx, cursor.dy);
    for (let step = 0; step < NEWTON_STEPS && i < to; step++) {
      const ahead = ((x - cursor.x) * cursor.dx + (y - cursor.y) * cursor.dy) / speed;
      if (!(Math.abs(ahead) > reach / 16)) break;
      const next = Math.min(Math.max(t + ahead / speed, least), 1);
      if (next === t) break;
      t = next;
      cursor.moveTo(t);
      speed = norm(cursor.dx, cursor.dy);
    }
    const gap = norm(x - cursor.x, y - cursor.y);
    if (!(gap <= reach)) return false;
    if (Math.max(gap, gapBefore) + bulge * (t - before) ** 2 > reach) {
      const edge = { x, y, dx: xs[i - 1] - xs[i], dy: ys[i - 1] - ys[i], bulge, reach };
      if (!staysNear(edge, before, gapBefore, t, gap)) return false;
    }
    least = Math.max(least, t - reach / speed);
    before = t;
    gapBefore = gap;
  }
  return true;
}

/** A line from (x, y) along (dx, dy), with the curve's `bulgeBound` and the distance that it must keep to. */
type Edge = Record<'x' | 'y' | 'dx' | 'dy' | 'bulge' | 'reach', number>;

/** The distance from an edge is convex, so along a chord it is greatest at one end. */
function staysNear(edge: Edge, t0: number, gap0: number, t1: number, gap1: number): boolean {
  const { dx, dy, reach } = edge;
  const bulge = edge.bulge * (t1 - t0) ** 2;
  if (Math.max(gap0, gap1) + bulge <= reach) return true;
  if (bulge < RESOLUTION * reach) return false;
  const t = (t0 + t1) / 2;
  cursor.moveTo(t);
  const gap = Math.sqrt(squaredGap(cursor.x - edge.x, cursor.y - edge.y, dx, dy));
  return gap <= reach && staysNear(edge, t0, gap0, t, gap) && staysNear(edge, t, gap, t1, gap1);
}
