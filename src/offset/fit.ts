// Cubics for a curve that is known only point by point: the parallel of a segment, or its evolute.
import { lerp } from '../bernstein/casteljau.js';
import { norm } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import { fitCubic, type Samples } from '../finish/fit-cubic.js';

/** A curve with no cusp inside. `moveTo` sets its position and its heading. */
export interface Locus {
  x: number;
  y: number;
  headingX: number;
  headingY: number;
  moveTo(t: number): void;
}

/** The error of a fit has up to three humps, and with this many samples none is missed by more than a tenth. */
const SAMPLES = 14;
/** The longest cubic is sought to within this share of its length. */
const SEARCH = 1 / 8;

const samples: Samples = {
  count: SAMPLES,
  xs: new Float64Array(SAMPLES),
  ys: new Float64Array(SAMPLES),
  ts: new Float64Array(SAMPLES),
};

/** As few curves as were found to follow the locus within `goal`, over rising parameters between which it is tame. */
export function fitted(locus: Locus, steps: readonly number[], goal: number): Curve[] {
  const parameterAt = spread(locus, steps);
  const fit = (from: number, to: number) => fitOne(locus, parameterAt, from, to, goal);
  const curves: Curve[] = [];
  for (let from = 0; ; ) {
    const whole = fit(from, 1);
    if (whole) return [...curves, whole];
    // Two halves are tried first, as the longest first part would often leave a stub.
    let good = (from + 1) / 2;
    let bad = 1;
    let best = fit(from, good);
    const rest = best && fit(good, 1);
    if (best && rest) return [...curves, best, rest];
    if (!best) [good, bad] = [from, good];
    while (!best || bad - good > SEARCH * (good - from)) {
      const middle = (good + bad) / 2;
      const curve = fit(from, middle);
      if (curve) [best, good] = [curve, middle];
      else bad = middle;
    }
    curves.push(best);
    from = good;
  }
}

/** Maps 0 to 1 onto the steps, so that even samples are spread over both the length and the turning of the locus. */
function spread(locus: Locus, steps: readonly number[]): (share: number) => number {
  const lengths = [0];
  const bends = [0];
  locus.moveTo(steps[0]);
  for (let i = 1; i < steps.length; i++) {
    const { x, y, headingX, headingY } = locus;
    locus.moveTo(steps[i]);
    const chord = norm(locus.x - x, locus.y - y);
    lengths.push(lengths[i - 1] + chord);
    bends.push(bends[i - 1] + Math.sqrt(chord * norm(locus.headingX - headingX, locus.headingY - headingY)));
  }
  const last = steps.length - 1;
  // The steps' own count takes a part too, so that every step has a share.
  const shares = steps.map((_, i) => (lengths[i] / lengths[last] || 0) + (bends[i] / bends[last] || 0) + i / last / 4);
  return (share) => {
    const wanted = share * shares[last];
    let i = 1;
    while (i < last && shares[i] < wanted) i++;
    return lerp(steps[i - 1], steps[i], (wanted - shares[i - 1]) / (shares[i] - shares[i - 1]));
  };
}

function fitOne(
  locus: Locus,
  parameterAt: (share: number) => number,
  from: number,
  to: number,
  goal: number,
): Curve | undefined {
  const { xs, ys, ts } = samples;
  const last = SAMPLES - 1;
  const t0 = parameterAt(from);
  const t1 = parameterAt(to);
  let leaving: Point = [0, 0];
  let length = 0;
  for (let i = 0; i <= last; i++) {
    const t = parameterAt(lerp(from, to, i / last));
    locus.moveTo(t);
    xs[i] = locus.x;
    ys[i] = locus.y;
    ts[i] = (t - t0) / (t1 - t0);
    if (i === 0) leaving = [locus.headingX, locus.headingY];
    else length += norm(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
  }
  const arriving: Point = [locus.headingX, locus.headingY];
  // No curve strays from its chord by more than half its length. This also ends the search, as does a step of one bit.
  if (!(length > goal && t1 - t0 > Number.EPSILON) || isStraight(length)) {
    return [
      [xs[0], ys[0]],
      [xs[last], ys[last]],
    ];
  }
  const byParameter = fitCubic(samples, leaving, arriving, goal);
  if (byParameter && byParameter.error <= goal) return byParameter.cubic;
  // The fit has several local optima. Starting from even speed finds another.
  ts[0] = 0;
  for (let i = 1; i <= last; i++) ts[i] = ts[i - 1] + norm(xs[i] - xs[i - 1], ys[i] - ys[i - 1]) / length;
  const byLength = fitCubic(samples, leaving, arriving, goal);
  return byLength && byLength.error <= goal ? byLength.cubic : undefined;
}

/** Whether the samples, which are this far apart in all, run along one line to rounding. */
function isStraight(length: number): boolean {
  const { xs, ys } = samples;
  const dx = xs[SAMPLES - 1] - xs[0];
  const dy = ys[SAMPLES - 1] - ys[0];
  const rounding = 16 * Number.EPSILON * (length + Math.abs(xs[0]) + Math.abs(ys[0]));
  for (let i = 1; i < SAMPLES - 1; i++) {
    if (Math.abs((xs[i] - xs[0]) * dy - (ys[i] - ys[0]) * dx) > rounding * length) return false;
  }
  return length - norm(dx, dy) <= SAMPLES * rounding;
}
