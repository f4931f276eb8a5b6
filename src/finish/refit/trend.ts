// Where samples have no given directions, those of a cubic with free handles stand in for them.
import { norm } from '../../curve/point.js';
import type { Bezier } from '../../curve/types.js';
import type { Samples } from '../fit-cubic.js';

interface Trend {
  /** From the first sample to the last, measured from the first. */
  readonly cubic: Bezier;
  /** No sample is further from it. */
  readonly error: number;
  /** The part of the misses that neighbours share, as a root mean square. Noise has none. */
  readonly bias: number;
}

/** A round stalls unless it brings the sum of squares down to this share. After so many stalls, the fit has settled. */
const PROGRESS = 0.7;
const PATIENCE = 3;

/** Misses along the cubic count this much in the second round, and less by as much again in each later one. */
const SLIDING = 1 / 32;

/** The normal equations for x and y of both handles, each row with its right-hand side. */
const system = /* @__PURE__ */ new Float64Array(20);

/** The cubic of least squares, or the first within `goal`, by Gauss–Newton. It improves the samples' parameters. */
export function trendOf({ count, xs, ys, ts }: Samples, goal: number): Trend | undefined {
  const last = count - 1;
  const x3 = xs[last] - xs[0];
  const y3 = ys[last] - ys[0];
  let [x1, y1, x2, y2] = [x3 / 3, y3 / 3, (2 * x3) / 3, (2 * y3) / 3];
  let best: Trend | undefined;
  for (let round = 0, sliding = 1, before = Infinity, stalls = 0; ; round++, sliding *= SLIDING) {
    const cx = 3 * x1;
    const cy = 3 * y1;
    const bx = 3 * (x2 - 2 * x1);
    const by = 3 * (y2 - 2 * y1);
    const ax = x3 - bx - cx;
    const ay = y3 - by - cy;
    system.fill(0);
    let sum = 0;
    let worst = 0;
    let shared = 0;
    let missBefore = 0;
    for (let i = 1; i < last; i++) {
      let t = ts[i];
      let ex = 0;
      let ey = 0;
      let dx = 0;
      let dy = 0;
      for (let step = round === 0 ? 0 : 2; ; step--) {
        ex = xs[i] - xs[0] - ((ax * t + bx) * t + cx) * t;
        ey = ys[i] - ys[0] - ((ay * t + by) * t + cy) * t;
        dx = (3 * ax * t + 2 * bx) * t + cx;
        dy = (3 * ay * t + 2 * by) * t + cy;
        if (step === 0) break;
        t = Math.min(Math.max(t + ((ex * dx + ey * dy) / (dx * dx + dy * dy) || 0), t / 2), (1 + t) / 2);
      }
      ts[i] = t;
      const speed = norm(dx, dy) || 1;
      const nx = -dy / speed;
      const ny = dx / speed;
      const miss = ex * nx + ey * ny;
      const across = 1 - sliding;
      const p = 3 * t * (1 - t) * (1 - t);
      const q = 3 * t * t * (1 - t);
      const xx = sliding + across * nx * nx;
      const xy = across * nx * ny;
      const yy = sliding + across * ny * ny;
      addBlock(0, p * p, xx, xy, yy);
      addBlock(2, p * q, xx, xy, yy);
      addBlock(12, q * q, xx, xy, yy);
      system[4] += p * (xx * ex + xy * ey);
      system[9] += p * (xy * ex + yy * ey);
      system[14] += q * (xx * ex + xy * ey);
      system[19] += q * (xy * ex + yy * ey);
      sum += ex * ex + ey * ey;
      worst = Math.max(worst, ex * ex + ey * ey);
      shared += miss * missBefore;
      missBefore = miss;
    }
    if (round > 0) {
      if (sum < before) {
        const cubic: Bezier = [
          [0, 0],
          [x1, y1],
          [x2, y2],
          [x3, y3],
        ];
        best = { cubic, error: Math.sqrt(worst), bias: Math.sqrt(Math.max(shared, 0) / count) };
      }
      // Misses that neighbours do not share are noise, which no further round removes.
      if (!(sum < PROGRESS * before)) stalls += shared > sum / 2 ? 1 : PATIENCE;
      if (worst <= goal * goal || stalls >= PATIENCE) return best;
      before = Math.min(sum, before);
    }
    solve();
    x1 += system[4];
    y1 += system[9];
    x2 += system[14];
    y2 += system[19];
  }
}

function addBlock(at: number, weight: number, xx: number, xy: number, yy: number): void {
  system[at] += weight * xx;
  system[at + 1] += weight * xy;
  system[at + 5] += weight * xy;
  system[at + 6] += weight * yy;
}

/** Gaussian elimination on the upper triangle, as the matrix is symmetric. The solution replaces the right-hand side. */
function solve(): void {
  for (let i = 0; i < 3; i++) {
    for (let row = i + 1; row < 4; row++) {
      const factor = system[5 * i + row] / system[6 * i];
      for (let column = row; column < 5; column++) system[5 * row + column] -= factor * system[5 * i + column];
    }
  }
  for (let i = 3; i >= 0; i--) {
    for (let column = i + 1; column < 4; column++) system[5 * i + 4] -= system[5 * i + column] * system[5 * column + 4];
    system[5 * i + 4] /= system[6 * i];
  }
}
