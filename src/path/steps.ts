import { lerp } from '../bernstein/casteljau.js';
import { partOf } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import type { Bezier, Point } from '../curve/types.js';

/** A range that needs more steps than this is halved first, as its halves have tighter bounds. */
const EVEN_RUN = 8;

/**
 * The ends of steps that cover (0, 1], each of a width h such that h^order × |derivative of that order| ≤ `limit` all
 * along it. That product bounds the error of interpolating the step by a polynomial of degree `order` - 1.
 */
export function boundedSteps(curve: Bezier, order: number, limit: number): number[] {
  let derivative = curve;
  for (let i = 0; i < order; i++) derivative = hodograph(derivative);
  const stops: number[] = [];
  const cover = (from: number, to: number): void => {
    const largest = Math.max(...(partOf(derivative, from, to) as Bezier).map(([x, y]) => norm(x, y)));
    const count = (to - from) * (largest / limit) ** (1 / order);
    // Past 256 ranges the bound is as tight as it gets.
    if (count > EVEN_RUN && derivative.length > 1 && to - from > 1 / 256) {
      cover(from, (from + to) / 2);
      cover((from + to) / 2, to);
    } else for (const t of evenSteps(count)) stops.push(lerp(from, to, t));
  };
  cover(0, 1);
  return stops;
}

/** The ends of at least `count` equal steps, and at least one, that cover (0, 1]. */
export function evenSteps(count: number): number[] {
  const length = Math.max(Math.ceil(count), 1);
  return Array.from({ length }, (_, i) => (i + 1) / length);
}

/** The derivative, as a Bézier of one degree less. */
export function hodograph(curve: Bezier): Bezier {
  const n = curve.length - 1;
  return curve.slice(1).map(([x, y], i): Point => [n * (x - curve[i][0]), n * (y - curve[i][1])]);
}
