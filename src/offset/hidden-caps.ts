// In line icons many ends lie on another line. With round caps and joins, that line's stroke holds the whole cap.
// Leaving those caps out saves a tenth of the time, and the bump that a rounded end would make on the far side.
import { gapFromCircle, squaredGap } from '../curve/chord.js';
import { endOf, startOf } from '../curve/operations.js';
import { distance, norm } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import type { Dot, Trail } from '../pen/trails.js';

/** Every end is tried on every segment, which pays up to about this many segments. */
const FEW = 128;

const OPEN = 0;
const HIDDEN = 1;
/** A cap that helps to cover a hidden one. */
const NEEDED = 2;

/** For the start and the end of each trail in turn, whether it is within `reach` of another trail that covers its cap. */
export function hiddenCaps(trails: readonly (Trail | Dot)[], radius: number, reach: number): boolean[] {
  const states: number[] = [];
  const ends: Point[] = [];
  let count = 0;
  for (const trail of trails) {
    if ('at' in trail) ends.push(trail.at, trail.at);
    else ends.push(startOf(trail.segments[0]), endOf(trail.segments[trail.segments.length - 1]));
    const state = 'at' in trail || trail.closed ? NEEDED : OPEN;
    states.push(state, state);
    count += 'at' in trail ? 1 : trail.segments.length;
  }
  const hidesEnd = (other: number, point: Point): boolean => {
    const trail = trails[other];
    if ('at' in trail || !passesBy(trail.segments, point, reach)) return false;
    const helping = [2 * other, 2 * other + 1].filter((end) => distance(ends[end], point) <= 2 * radius);
    if (helping.some((end) => states[end] === HIDDEN)) return false;
    for (const end of helping) states[end] = NEEDED;
    return true;
  };
  for (let end = 0; end < ends.length && count <= FEW; end++) {
    // Where a trail's own caps overlap, it winds only once, and cannot spare both.
    if (states[end ^ 1] === HIDDEN && distance(ends[end], ends[end ^ 1]) <= 2 * radius) continue;
    for (let other = 0; other < trails.length && states[end] === OPEN; other++) {
      if (other !== end >> 1 && hidesEnd(other, ends[end])) states[end] = HIDDEN;
    }
  }
  return states.map((state) => state === HIDDEN);
}

/** Only lines and circles count. The stroke of other curves is fitted, and has used up the tolerance. */
function passesBy(segments: readonly Curve[], point: Point, reach: number): boolean {
  for (const curve of segments) {
    const from = startOf(curve);
    const x = point[0] - from[0];
    const y = point[1] - from[1];
    const dx = endOf(curve)[0] - from[0];
    const dy = endOf(curve)[1] - from[1];
    if (!isArc(curve)) {
      if (curve.length === 2 && squaredGap(x, y, dx, dy) <= reach * reach) return true;
    } else if (curve.rx === curve.ry && norm(x, y) <= 2 * curve.rx + reach) {
      if (Math.min(norm(x, y), norm(x - dx, y - dy)) <= reach) return true;
      // An arc is all of its circle on one side of its chord.
      if ((dx * y - dy * x) * curve.sweep >= 0) continue;
      if (gapFromCircle(curve, x, y) <= reach) return true;
    }
  }
  return false;
}
