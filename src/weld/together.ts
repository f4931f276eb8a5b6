import { lerp } from '../bernstein/casteljau.js';
import { turningPoints } from '../curve/bounds.js';
import { bulgeOf } from '../curve/chord.js';
import { Cursor } from '../curve/cursor.js';
import { positionAt, startOf } from '../curve/operations.js';
import { distance, norm, RADIANS } from '../curve/point.js';
import { type Curve, isArc } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';

/** The distance between close curves is smooth, and turns about as often as they have control points. */
const SAMPLES_PER_POINT = 4;

/** From the last sample's parameter this many Gauss–Newton steps nearly always do; else the search is exact. */
const STEPS = 4;

const cursor = /* @__PURE__ */ new Cursor();

/** Whether two curves can be walked from start to end while staying within `limit` of each other, judged at samples. */
export function runTogether(a: Curve, b: Curve, limit: number): boolean {
  return gapBound(a, b) <= limit || (follows(a, b, limit) && follows(b, a, limit));
}

/** Whether the curve is within `limit` of the other from `t0` to `t1`, judged at samples. */
export function staysNear(curve: Curve, t0: number, t1: number, other: Curve, limit: number): boolean {
  const count = 2 * SAMPLES_PER_POINT;
  for (let i = 0; i < count; i++) {
    if (closestOn(other, positionAt(curve, lerp(t0, t1, i / count)), 0, 1).distance > limit) return false;
  }
  return true;
}

/** A quick bound on how far two curves of one kind part, or Infinity. */
function gapBound(a: Curve, b: Curve): number {
  if (!isArc(a) && !isArc(b) && a.length === b.length) {
    return a.reduce((most, point, i) => Math.max(most, distance(point, b[i])), 0);
  }
  if (!isArc(a) || !isArc(b) || a.rx !== a.ry || b.rx !== b.ry) return Infinity;
  const turn = Math.max(Math.abs(a.sweep), Math.abs(b.sweep)) * RADIANS;
  if (turn > Math.PI / 2) return Infinity;
  // Arcs on one chord part most at their middles. Fitting one to the other's chord moves it little more than its ends.
  const ends = Math.max(distance(a.from, b.from), distance(a.to, b.to));
  return (1 + turn) * ends + Math.abs(Math.sign(a.sweep) * bulgeOf(a) - Math.sign(b.sweep) * bulgeOf(b));
}

/** Even parameters and the turning points, where the tip of a hairpin would hide between others, in rising order. */
export function samplesOf(curve: Curve): number[] {
  const count = SAMPLES_PER_POINT * (isArc(curve) ? 4 : Math.max(curve.length, 4));
  const parameters = [...turningPoints(curve)];
  for (let i = 0; i <= count; i++) parameters.push(i / count);
  return parameters.sort((a, b) => a - b);
}

function follows(curve: Curve, other: Curve, limit: number): boolean {
  const [originX, originY] = startOf(other);
  cursor.load(other, originX, originY);
  let reached = 0;
  for (const t of samplesOf(curve)) {
    const point = positionAt(curve, t);
    const stepped = stepTowards(point[0] - originX, point[1] - originY, reached, limit);
    if (stepped >= 0) reached = stepped;
    else {
      const closest = closestOn(other, point, reached, 1);
      if (closest.distance > limit) return false;
      reached = closest.t;
    }
  }
  return true;
}

/** A parameter from `least` on at which the cursor's curve is within `limit` of the point, or -1 if none turned up. */
function stepTowards(x: number, y: number, least: number, limit: number): number {
  for (let step = 0, t = least; step <= STEPS && t >= least && t <= 1; step++) {
    cursor.moveTo(t);
    if (norm(cursor.x - x, cursor.y - y) <= limit) return t;
    t += ((x - cursor.x) * cursor.dx + (y - cursor.y) * cursor.dy) / (cursor.dx * cursor.dx + cursor.dy * cursor.dy);
  }
  return -1;
}
