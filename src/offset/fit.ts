// Cubics for a curve that is known only point by point: the parallel of a segment, or its evolute.
import { lerp } from '../bernstein/casteljau.js';
import { Cursor } from '../curve/cursor.js';
import { distance, norm } from '../curve/point.js';
import type { Bezier, Curve, Point } from '../curve/types.js';
import { fitCubic, samplesFor } from '../finish/fit-cubic.js';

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
/** That holds for samples that are evenly spread on the cubic. A gap of more than this in its parameter gets more. */
const WIDEST_GAP = 1.1 / (SAMPLES - 1);
/** Those took no part in the fit, and may be this much further off. */
const BETWEEN = 1.05;
/** The longest cubic is sought to within this share of its length. */
const SEARCH = 1 / 8;

const cursor = /* @__PURE__ */ new Cursor();
const samples = /* @__PURE__ */ samplesFor(SAMPLES);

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
  samples.count = SAMPLES;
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
    ts[i] = i === last ? 1 : (t - t0) / (t1 - t0);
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
  const attempt = () => {
    const fit = fitCubic(samples, leaving, arriving, goal);
    if (!fit || fit.error > goal) return undefined;
    const shareAt = (i: number) => lerp(from, to, i / last);
    for (let i = 1; i <= last; i++) {
      if (areClose(fit.cubic, ts[i - 1], ts[i], goal)) continue;
      const gap = { from: shareAt(i - 1), to: shareAt(i), u0: ts[i - 1], u1: ts[i] };
      if (!followsOver(gap, fit.cubic, locus, parameterAt, goal)) return undefined;
    }
    return fit.cubic;
  };
  const byParameter = attempt();
  if (byParameter) return byParameter;
  // The fit has several local optima. Starting from even speed finds another.
  ts[0] = 0;
  for (let i = 1; i < last; i++) ts[i] = ts[i - 1] + norm(xs[i] - xs[i - 1], ys[i] - ys[i - 1]) / length;
  return attempt();
}

/** Whether samples at these parameters of the cubic are too close for a hump to hide between them. */
function areClose(cubic: Bezier, u0: number, u1: number, goal: number): boolean {
  const width = u1 - u0;
  if (u0 > 0 && u1 < 1) {
    // The humps next to the ends are the narrowest.
    const isAtHump = (u0 < 0.13 && u1 > 0.08) || (u0 < 0.92 && u1 > 0.87);
    return width <= (isAtHump ? 0.6 : 1) * WIDEST_GAP;
  }
  // A short handle turns the cubic within the range in which its speed doubles.
  const handle = u0 === 0 ? distance(cubic[0], cubic[1]) : distance(cubic[2], cubic[3]);
  const gain = 2 * width * distance(cubic[1], cubic[2]);
  return width <= WIDEST_GAP && (gain <= handle || 3 * width * gain <= goal);
}

/** Two shares of the locus, and the parameters of the cubic that face them. */
interface Gap {
  readonly from: number;
  readonly to: number;
  readonly u0: number;
  readonly u1: number;
}

/** Measures the cubic at more samples, until they are close enough on it. */
function followsOver(
  gap: Gap,
  cubic: Bezier,
  locus: Locus,
  parameterAt: (share: number) => number,
  goal: number,
): boolean {
  const { from, to, u0, u1 } = gap;
  if (areClose(cubic, u0, u1, goal)) return true;
  const middle = (from + to) / 2;
  locus.moveTo(parameterAt(middle));
  cursor.load(cubic, locus.x, locus.y).moveTo((u0 + u1) / 2);
  let u = (u0 + u1) / 2;
  for (let step = 0; step < 3; step++) {
    const { x, y, dx, dy } = cursor;
    u = Math.min(Math.max(u - ((x * dx + y * dy) / (dx * dx + dy * dy) || 0), (u0 + u) / 2), (u + u1) / 2);
    cursor.moveTo(u);
  }
  return (
    norm(cursor.x, cursor.y) <= BETWEEN * goal &&
    followsOver({ from, to: middle, u0, u1: u }, cubic, locus, parameterAt, goal) &&
    followsOver({ from: middle, to, u0: u, u1 }, cubic, locus, parameterAt, goal)
  );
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
