import { turningPoints } from './bounds.js';
import { Cursor } from './cursor.js';
import { startOf } from './operations.js';
import { distance, norm, RADIANS } from './point.js';
import { type Curve, isArc } from './types.js';

const cursor = /* @__PURE__ */ new Cursor();

/** Ranges of a curve, in order, over each of which `quadrature` is as good as exact. */
interface Steps {
  /** The parameter at which each ends. */
  readonly ends: number[];
  readonly lengths: number[];
}

/** The length between two parameters, `from` ≤ `to`, to about 1e-13 of itself. A curve of uneven speed adds its `steps`. */
export function lengthOf(curve: Curve, from = 0, to = 1, steps?: Steps): number {
  if (isArc(curve)) {
    if (curve.rx === curve.ry) return curve.rx * Math.abs(curve.sweep) * RADIANS * (to - from);
  } else if (curve.length <= 2) return distance(curve[0], curve[curve.length - 1]) * (to - from);

  // The speed has a kink only at a cusp, and a cusp is a turning point.
  const stops = [from, ...turningPoints(curve).filter((t) => t > from && t < to), to];
  const start = startOf(curve);
  cursor.load(curve, start[0], start[1]);
  // The derivative is rounded relative to the whole curve, however short the part.
  const rounding = 256 * Number.EPSILON * quadrature(cursor, 0, 1);
  let length = 0;
  for (let i = 1; i < stops.length; i++) {
    length += refine(stops[i - 1], stops[i], quadrature(cursor, stops[i - 1], stops[i]), rounding, steps);
  }
  return length;
}

function refine(from: number, to: number, estimate: number, rounding: number, steps: Steps | undefined): number {
  const middle = (from + to) / 2;
  const left = quadrature(cursor, from, middle);
  const right = quadrature(cursor, middle, to);
  if (Math.abs(left + right - estimate) > rounding) {
    return refine(from, middle, left, rounding, steps) + refine(middle, to, right, rounding, steps);
  }
  steps?.ends.push(middle, to);
  steps?.lengths.push(left, right);
  return left + right;
}

/** Five-point Gauss–Lobatto. It samples the ends, where a near-cusp bends the speed too briefly for inner nodes to see. */
export function quadrature(on: Cursor, from: number, to: number): number {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  const inner = half * Math.sqrt(3 / 7);
  const ends = speed(on, from) + speed(on, to);
  const inside = speed(on, middle - inner) + speed(on, middle + inner);
  return (half * (9 * ends + 49 * inside + 64 * speed(on, middle))) / 90;
}

function speed(on: Cursor, t: number): number {
  on.moveTo(t);
  return norm(on.dx, on.dy);
}
