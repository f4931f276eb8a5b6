// Two flat pieces that run side by side. Halving them until they part would take d^-1/2 steps at distance d, so the
// signed distance between them is studied as a function of one parameter. It is smooth, so a polynomial through a few
// samples shows where it turns; crossings and gaps are then taken from the curves themselves.
import { lerp } from '../bernstein/casteljau.js';
import { bracketedRoot, signChanges } from '../bernstein/sign-changes.js';
import type { Cursor } from '../curve/cursor.js';
import { norm } from '../curve/point.js';
import type { Hull } from './hull.js';
import { isClean, mark, pair } from './pair.js';
import { feetNear, guessAlong, solveAlong } from './project.js';

const DEGREE = 8;

/** The polynomial may be this many tolerances off: twice that, at an extreme missed, is still short of `PARTED`. */
const PROXY_ERROR = 1 / 32;

/** Chebyshev's extrema, skewed so that no symmetric wiggle of a higher degree can pass for a low one. */
const NODES = /* @__PURE__ */ Array.from(
  { length: DEGREE + 1 },
  (_, i) => (1 - Math.cos(Math.PI * (i / DEGREE) ** 1.05)) / 2,
);

const differences = /* @__PURE__ */ new Float64Array(DEGREE + 1);
const proxy = /* @__PURE__ */ new Float64Array(DEGREE + 1);

/** The signed distance from the leading piece to the following one, measured square to the leader's chord. */
class Separation {
  leader = pair.a;
  follower = pair.b;
  followerHull = pair.hullB;
  /** The chord, turned to point the way that the follower runs. */
  ux = Number.NaN;
  uy = Number.NaN;
  /** The follower's parameter at the last `at`. */
  other = Number.NaN;

  readonly at = (t: number): number => {
    const { leader, follower, followerHull: hull, ux, uy } = this;
    leader.moveTo(t);
    const target = ux * leader.x + uy * leader.y;
    const guess = guessAlong(hull, ux, uy, target);
    this.other = solveAlong(follower, ux, uy, target, hull.t0, hull.t1, guess);
    return ux * (leader.y - follower.y) - uy * (leader.x - follower.x);
  };
}

const separation = /* @__PURE__ */ new Separation();

/** Marks the contacts of two flat pieces whose cones meet. False if they must be halved first. */
export function studyParallel(a: Hull, b: Hull, top: Hull): boolean {
  // The follower's parameter is solved for, which is smooth only where its speed is not near zero.
  return a.evenness <= b.evenness ? study(pair.a, a, pair.b, b, top) : study(pair.b, b, pair.a, a, top);
}

function study(leader: Cursor, hull: Hull, follower: Cursor, followerHull: Hull, top: Hull): boolean {
  const ux = hull.ux;
  const uy = hull.uy;
  const t0 = hull.t0;
  const t1 = hull.t1;
  const start = ux * followerHull.x0 + uy * followerHull.y0;
  const end = ux * followerHull.x3 + uy * followerHull.y3;
  const near = Math.min(start, end);
  const far = Math.max(start, end);
  const from = solveAlong(leader, ux, uy, near, t0, t1, guessAlong(hull, ux, uy, near));
  const to = solveAlong(leader, ux, uy, far, t0, t1, guessAlong(hull, ux, uy, far));
  if (from >= to) {
    // One lies ahead of the other, so they are closest at the leader's near end.
    for (const foot of feetNear(follower, followerHull, leader.x, leader.y, pair.tolerance, top)) {
      mark('sample', leader, to, foot.t, foot.gap);
    }
    return true;
  }
  separation.leader = leader;
  separation.follower = follower;
  separation.followerHull = followerHull;
  separation.ux = start <= end ? ux : -ux;
  separation.uy = start <= end ? uy : -uy;
  const turns = leader.degree === 1 && follower.degree === 1 ? [] : turnsOfSeparation(from, to);
  if (turns === 'unresolved') return false;
  if (turns !== 'apart') markExtremes(from, to, turns);
  return true;
}

/** Where the separation is extreme, as fractions of the range. */
function turnsOfSeparation(from: number, to: number): number[] | 'apart' | 'unresolved' {
  let largest = 0;
  for (let i = 0; i <= DEGREE; i++) {
    differences[i] = separation.at(lerp(from, to, NODES[i]));
    largest = Math.max(largest, Math.abs(differences[i]));
  }
  if (largest <= 2 * pair.noise) return [];
  const error = interpolate();
  // Measured at up to 45° from the true normal, a gap looks up to √2 times as wide as it is.
  const clearance = Math.SQRT2 * pair.tolerance + error;
  if (allBeyond(proxy, clearance)) return 'apart';
  const steps: number[] = [];
  for (let i = 0; i < DEGREE; i++) steps.push(proxy[i + 1] - proxy[i]);
  // By Markov's inequality the error's slope is at most 2n² times the error, and the proxy's is n times a step.
  if (allBeyond(steps, 2 * DEGREE * error)) return [];
  return error <= Math.max(PROXY_ERROR * pair.tolerance, 4 * pair.noise) ? signChanges(steps) : 'unresolved';
}

/** Turns the samples into Bernstein coefficients. Returns the size of the last two Chebyshev terms as the error. */
function interpolate(): number {
  for (let order = 1; order <= DEGREE; order++) {
    for (let i = DEGREE; i >= order; i--) {
      differences[i] = (differences[i] - differences[i - 1]) / (NODES[i] - NODES[i - order]);
    }
  }
  proxy[0] = differences[DEGREE];
  for (let n = 1; n <= DEGREE; n++) {
    const node = NODES[DEGREE - n];
    for (let i = n; i >= 0; i--) {
      const product = (i > 0 ? i * (1 - node) * proxy[i - 1] : 0) - (i < n ? (n - i) * node * proxy[i] : 0);
      proxy[i] = product / n + differences[DEGREE - n];
    }
  }
  // On [0, 1] the Chebyshev polynomial of degree n leads with 2^(2n - 1).
  return (Math.abs(differences[DEGREE]) + 4 * Math.abs(differences[DEGREE - 1])) / 2 ** (2 * DEGREE - 1);
}

/** Whether all values lie on one side of zero, by more than `margin`. */
function allBeyond(values: ArrayLike<number>, margin: number): boolean {
  const sign = Math.sign(values[0]);
  for (let i = 0; i < values.length; i++) if (!(values[i] * sign > margin)) return false;
  return true;
}

/** Between the ends and the turns the separation is monotone: marks those that are close, and the crossings between. */
function markExtremes(from: number, to: number, turns: number[]): void {
  const { leader, follower, ux, uy } = separation;
  let previousT = from;
  let previous = 0;
  for (let i = -1; i <= turns.length; i++) {
    const isTurn = i >= 0 && i < turns.length;
    const t = isTurn ? lerp(from, to, turns[i]) : i < 0 ? from : to;
    const value = separation.at(t);
    const speed = norm(follower.dx, follower.dy);
    const cosine = speed > 0 ? (ux * follower.dx + uy * follower.dy) / speed : 1;
    const gap = Math.abs(value) * Math.max(cosine, Math.SQRT1_2);
    if (gap <= pair.tolerance) mark(isTurn ? 'feature' : 'sample', leader, t, separation.other, gap);
    if (value * previous < 0 && Math.abs(value - previous) > pair.noise) {
      const root = bracketedRoot(separation.at, previousT, t, previous, value);
      const rest = Math.abs(separation.at(root));
      mark(isClean() ? 'clean' : 'feature', leader, root, separation.other, rest);
    }
    previousT = t;
    previous = value;
  }
}
