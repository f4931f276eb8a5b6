import { turningPoints } from '../curve/bounds.js';
import { Cursor } from '../curve/cursor.js';
import { positionAt, startOf } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Curve, isArc } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';

/** The distance between close curves is smooth, and turns about as often as they have control points. */
const SAMPLES_PER_POINT = 4;

/** From the last sample's parameter this many Gauss–Newton steps nearly always do; else the search is exact. */
const STEPS = 4;

const cursor = /* @__PURE__ */ new Cursor();

/** Whether two curves can be walked from start to end while staying within `limit` of each other, judged at samples. */
export function runTogether(a: Curve, b: Curve, limit: number): boolean {
  return follows(a, b, limit) && follows(b, a, limit);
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
