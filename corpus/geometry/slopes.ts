// Lines, quadratics, cubics and arcs, cut into parts that are monotone in x and y, so that a part's ends give its box.
import { type Curve, isBezier, type Point } from '../tools/format.js';
import { DEGREE, type Trace, traceOf } from './trace.js';

/** The part of a curve between two parameters, at which it is at `start` and `end`. */
export interface Slope {
  readonly trace: Trace;
  readonly from: number;
  readonly to: number;
  readonly start: Point;
  readonly end: Point;
}

/** The share of its reach by which `passesNear` may overstep. */
const OVERSTEP = 1 / 64;

export function slopesOf(curves: readonly Curve[]): Slope[] {
  const slopes: Slope[] = [];
  for (const curve of curves) {
    const trace = traceOf(curve);
    const stops: number[] = [];
    if (!isBezier(curve) || curve.length > 2) {
      for (const axis of [0, 1]) for (const t of turns(curve, trace, axis)) if (t > 0 && t < 1) stops.push(t);
      if (stops.length > 1) stops.sort((a, b) => a - b);
    }
    stops.push(1);
    let from = 0;
    let start = isBezier(curve) ? curve[0] : curve.from;
    for (const to of stops) {
      const end = trace.at(to);
      slopes.push({ trace, from, to, start, end });
      from = to;
      start = end;
    }
  }
  return slopes;
}

/** Whether a slope that spans the height y is beyond x there. */
export function passesRightOf(slope: Slope, x: number, y: number): boolean {
  const { start, end } = slope;
  if (start[0] > x === end[0] > x) return start[0] > x;
  // +1 if x grows with y. A point of the slope that is past (x, y) in only one of the two settles the side.
  const lean = end[0] > start[0] === end[1] > start[1] ? 1 : -1;
  const point = seek(slope, lean, 1, x, y, (dx, dy) => lean * dx * dy < 0);
  return lean * (lean * (point[0] - x) - (point[1] - y)) > 0;
}

/** The other coordinate of the slope's point whose coordinate `axis` is `level`. */
export function crossingOf(slope: Slope, axis: number, level: number): number {
  const { start, end } = slope;
  if (start[1 - axis] === end[1 - axis]) return start[1 - axis];
  return seek(slope, 1 - axis, axis, level, level, () => false)[1 - axis];
}

/** Whether the slope comes within `reach` of the point. It never misses, and may overstep by 1/64 of `reach`. */
export function passesNear(slope: Slope, x: number, y: number, reach: number): boolean {
  if (!boxIsNear(slope, x, y, reach)) return false;
  const { start, end } = slope;
  const isNear = (dx: number, dy: number) => dx * dx + dy * dy <= reach * reach;
  // A good guess, where the slope is abreast of the point, saves the search.
  const guess = seek(slope, end[0] - start[0], end[1] - start[1], x, y, isNear);
  return isNear(guess[0] - x, guess[1] - y) || halvesAreNear(slope, x, y, reach);
}

function halvesAreNear(slope: Slope, x: number, y: number, reach: number): boolean {
  if (!boxIsNear(slope, x, y, reach)) return false;
  const { trace, from, to, start, end } = slope;
  const middle = (from + to) / 2;
  const extent = Math.abs(end[0] - start[0]) + Math.abs(end[1] - start[1]);
  if (extent <= OVERSTEP * reach || middle === from || middle === to) return true;
  const point = trace.at(middle);
  return (
    halvesAreNear({ trace, from, to: middle, start, end: point }, x, y, reach) ||
    halvesAreNear({ trace, from: middle, to, start: point, end }, x, y, reach)
  );
}

function boxIsNear({ start, end }: Slope, x: number, y: number, reach: number): boolean {
  if ((start[1] - y > reach && end[1] - y > reach) || (y - start[1] > reach && y - end[1] > reach)) return false;
  const dx = Math.max(Math.min(start[0], end[0]) - x, x - Math.max(start[0], end[0]), 0);
  const dy = Math.max(Math.min(start[1], end[1]) - y, y - Math.max(start[1], end[1]), 0);
  return dx * dx + dy * dy <= reach * reach;
}

/**
 * The slope's point on the line through (x, y) with the normal (a, b), or else its nearer end, by the Illinois method.
 * It stops early at a point whose offset from (x, y) is `enough`.
 */
function seek(slope: Slope, a: number, b: number, x: number, y: number, enough: (dx: number, dy: number) => boolean) {
  let { from, to, start, end } = slope;
  let before = a * (start[0] - x) + b * (start[1] - y);
  let after = a * (end[0] - x) + b * (end[1] - y);
  if (before === 0 || after === 0 || before > 0 === after > 0) return Math.abs(before) < Math.abs(after) ? start : end;
  for (let moved = 0; ; ) {
    const t = from + (to - from) * (before / (before - after));
    if (!(t > from)) return start;
    if (!(t < to)) return end;
    const point = slope.trace.at(t);
    const value = a * (point[0] - x) + b * (point[1] - y);
    if (value === 0 || enough(point[0] - x, point[1] - y)) return point;
    if (value > 0 === before > 0) {
      if (moved < 0) after /= 2;
      from = t;
      start = point;
      before = value;
      moved = -1;
    } else {
      if (moved > 0) before /= 2;
      to = t;
      end = point;
      after = value;
      moved = 1;
    }
  }
}

/** Parameters, in or out of [0, 1], among which are all those where the coordinate `axis` turns back. */
function turns(curve: Curve, trace: Trace, axis: number): number[] {
  if (!isBezier(curve)) {
    const { rx, ry, rotation, start, sweep } = curve;
    const [cos, sin] = [Math.cos(rotation * DEGREE), Math.sin(rotation * DEGREE)];
    const extreme = (axis === 0 ? Math.atan2(-ry * sin, rx * cos) : Math.atan2(ry * cos, rx * sin)) / DEGREE;
    const first = (extreme - start) % 180;
    return [-2, -1, 0, 1, 2].map((halfTurns) => (first + 180 * halfTurns) / sweep);
  }
  // Up to a cubic, the derivative is the parabola through three of its values.
  const c = trace.velocity(0)[axis];
  const last = trace.velocity(1)[axis];
  const a = 2 * (c + last) - 4 * trace.velocity(0.5)[axis];
  const b = last - c - a;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}
