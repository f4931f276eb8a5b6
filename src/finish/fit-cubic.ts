// Fits one cubic to samples, with its ends and the directions there given. That leaves the lengths of its two handles.
import { norm } from '../curve/point.js';
import type { Bezier, Point } from '../curve/types.js';

/** Points in order along a curve. The first and the last are the cubic's ends. */
export interface Samples {
  count: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** A guess at each one's parameter on the cubic, rising from 0 to 1. The fit improves it in place. */
  readonly ts: Float64Array;
}

export function samplesFor(most: number): Samples {
  return { count: 0, xs: new Float64Array(most), ys: new Float64Array(most), ts: new Float64Array(most) };
}

interface CubicFit {
  readonly cubic: Bezier;
  /** No sample is further than this from the cubic. */
  readonly error: number;
}

/** A round that does not bring the error down to this share shows that the fit has settled. */
const PROGRESS = 0.8;
/** Keeps the equations solvable where one handle can make up for the other, as on a line. Far above their rounding. */
const DAMPING = 1e-9;

/**
 * The best cubic found that leaves and arrives along two unit directions, or the first within `goal`. Undefined if those
 * found turn back along `onwards`, by default the mean of the two, or stray far between two samples, where nothing
 * measures them.
 */
export function fitCubic(
  samples: Samples,
  leaving: Point,
  arriving: Point,
  goal: number,
  onwards?: Point,
): CubicFit | undefined {
  const { count, xs, ys, ts } = samples;
  const last = count - 1;
  const x0 = xs[0];
  const y0 = ys[0];
  const chordX = xs[last] - x0;
  const chordY = ys[last] - y0;
  const ux = leaving[0];
  const uy = leaving[1];
  const vx = -arriving[0];
  const vy = -arriving[1];
  const onwardsX = onwards ? onwards[0] : ux - vx;
  const onwardsY = onwards ? onwards[1] : uy - vy;
  let length = 0;
  let longestStep = 0;
  for (let i = 1; i < count; i++) {
    const step = norm(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
    length += step;
    longestStep = Math.max(longestStep, step);
  }

  let first = length / 3;
  let second = length / 3;
  let bestError = Infinity;
  let bestFirst = 0;
  let bestSecond = 0;
  // Round 0 draws the cubic to the samples at their guessed parameters. Later ones let those slide, and count only the
  // distance across the cubic, which is Gauss–Newton on the true distance.
  for (let round = 0, before = Infinity; ; round++) {
    const bx = 3 * (chordX + second * vx - 2 * first * ux);
    const by = 3 * (chordY + second * vy - 2 * first * uy);
    const cx = 3 * first * ux;
    const cy = 3 * first * uy;
    const ax = chordX - bx - cx;
    const ay = chordY - by - cy;
    let m11 = 0;
    let m12 = 0;
    let m22 = 0;
    let r1 = 0;
    let r2 = 0;
    let worst = 0;
    let isSound = true;
    for (let i = 1; i < last; i++) {
      const px = xs[i] - x0;
      const py = ys[i] - y0;
      let t = ts[i];
      let ex = px - ((ax * t + bx) * t + cx) * t;
      let ey = py - ((ay * t + by) * t + cy) * t;
      let dx = (3 * ax * t + 2 * bx) * t + cx;
      let dy = (3 * ay * t + 2 * by) * t + cy;
      for (let step = 0; step < (round === 0 ? 0 : 2); step++) {
        t = Math.min(Math.max(t + ((ex * dx + ey * dy) / (dx * dx + dy * dy) || 0), t / 2), (1 + t) / 2);
        ex = px - ((ax * t + bx) * t + cx) * t;
        ey = py - ((ay * t + by) * t + cy) * t;
        dx = (3 * ax * t + 2 * bx) * t + cx;
        dy = (3 * ay * t + 2 * by) * t + cy;
      }
      ts[i] = t;
      const p = 3 * t * (1 - t) * (1 - t);
      const q = 3 * t * t * (1 - t);
      const squaredSpeed = dx * dx + dy * dy;
      if (round === 0) {
        m11 += p * p;
        m12 += p * q * (ux * vx + uy * vy);
        m22 += q * q;
        r1 += p * (ex * ux + ey * uy);
        r2 += q * (ex * vx + ey * vy);
      } else if (squaredSpeed > 0) {
        const byFirst = p * (dx * uy - dy * ux);
        const bySecond = q * (dx * vy - dy * vx);
        const across = dx * ey - dy * ex;
        m11 += (byFirst * byFirst) / squaredSpeed;
        m12 += (byFirst * bySecond) / squaredSpeed;
        m22 += (bySecond * bySecond) / squaredSpeed;
        r1 += (byFirst * across) / squaredSpeed;
        r2 += (bySecond * across) / squaredSpeed;
      }
      worst = Math.max(worst, ex * ex + ey * ey);
      isSound &&= squaredSpeed * (t - ts[i - 1]) ** 2 <= 9 * longestStep * longestStep;
    }

    if (round > 0) {
      const error = Math.sqrt(worst);
      // With no stop inside, the cubic cannot run past a sample and back.
      if (isSound && error < bestError && !stops(ax, ay, bx, by, cx, cy, onwardsX, onwardsY)) {
        bestError = error;
        bestFirst = first;
        bestSecond = second;
      }
      if (bestError <= goal || !(error < PROGRESS * before)) break;
      before = error;
    }
    const damping = DAMPING * (m11 + m22);
    const determinant = (m11 + damping) * (m22 + damping) - m12 * m12;
    const changeOfFirst = (r1 * (m22 + damping) - r2 * m12) / determinant || 0;
    const changeOfSecond = (r2 * (m11 + damping) - r1 * m12) / determinant || 0;
    // A handle keeps its direction: it shrinks towards its anchor, and never passes it.
    first = Math.min(Math.max(first + changeOfFirst, first / 8), 2 * length);
    second = Math.min(Math.max(second + changeOfSecond, second / 8), 2 * length);
  }
  if (bestError === Infinity) return undefined;
  const x1 = xs[last];
  const y1 = ys[last];
  const cubic: Bezier = [
    [x0, y0],
    [x0 + bestFirst * ux, y0 + bestFirst * uy],
    [x1 + bestSecond * vx, y1 + bestSecond * vy],
    [x1, y1],
  ];
  return { cubic, error: bestError };
}

/** Whether a t³ + b t² + c t turns back along (x, y) between ends that both run that way. */
function stops(ax: number, ay: number, bx: number, by: number, cx: number, cy: number, x: number, y: number): boolean {
  const a = 3 * (ax * x + ay * y);
  const b = bx * x + by * y;
  const c = cx * x + cy * y;
  return b < 0 && -b < a && b * b >= a * c;
}
