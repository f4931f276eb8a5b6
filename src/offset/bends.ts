// Cuts a curved segment into steps in which nothing can hide, however sharply it turns or however nearly it stops.
import { halve } from '../bernstein/casteljau.js';
import { velocityAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Arc, type Bezier, type Curve, isArc } from '../curve/types.js';
import { hodograph } from '../path/steps.js';

/** The most that a step turns, to and fro: an eighth of a turn, measured by chords of the unit circle. */
export const STEP_TURN = 0.76;
/** The most that the speed changes in a step. Within this, a few even samples see every swerve. */
const SPEED_RATIO = 3;

/**
 * Rising lists of parameters, each covering a smooth part in steps. Between two lists, and before the first or after the
 * last unless it reaches the end, the curve moves no further than `slack`: there it turns on the spot, as at a cusp.
 * Steps that turn by less than `unseen` radians may have any speeds.
 */
export function smoothParts(curve: Curve, slack: number, unseen: number): number[][] {
  const parts: number[][] = [];
  /** Takes the step if the `count` vectors at `at`, whose hull holds its velocities, show that it needs no halving. */
  const takes = (vectors: readonly number[], at: number, count: number, from: number, to: number): boolean => {
    let slowest = Infinity;
    let fastest = 0;
    let turn = 0;
    for (let i = at, x = 0, y = 0; i < at + 2 * count; i += 2) {
      const speed = norm(vectors[i], vectors[i + 1]);
      slowest = Math.min(slowest, speed);
      if (speed === 0) continue;
      if (fastest > 0) turn += norm(vectors[i] / speed - x, vectors[i + 1] / speed - y);
      fastest = Math.max(fastest, speed);
      x = vectors[i] / speed;
      y = vectors[i + 1] / speed;
    }
    const last = at + 2 * count - 2;
    const halts =
      (from > 0 && norm(vectors[at], vectors[at + 1]) <= slack) ||
      (to < 1 && norm(vectors[last], vectors[last + 1]) <= slack);
    const isTame = turn <= unseen || (turn <= STEP_TURN && fastest <= SPEED_RATIO * slowest);
    if (halts || !isTame) return fastest * (to - from) <= slack;
    const part = parts.at(-1);
    if (part?.at(-1) === from) part.push(to);
    else parts.push([from, to]);
    return true;
  };
  if (isArc(curve)) coverArc(curve, takes);
  else coverBezier(curve, takes);
  return parts;
}

type Taker = (vectors: readonly number[], at: number, count: number, from: number, to: number) => boolean;

function coverBezier(curve: Bezier, takes: Taker): void {
  const stack: number[] = [];
  for (const vector of hodograph(curve)) stack.push(vector[0], vector[1]);
  const size = stack.length;
  const cover = (at: number, top: number, from: number, to: number): void => {
    if (takes(stack, at, size / 2, from, to)) return;
    while (stack.length < top + 2 * size) stack.push(0);
    halve(stack, at, size / 2, 2, top, top + size);
    halve(stack, at + 1, size / 2, 2, top + 1, top + size + 1);
    cover(top, top + 2 * size, from, (from + to) / 2);
    cover(top + size, top + 2 * size, (from + to) / 2, to);
  };
  cover(0, size, 0, 1);
}

/** Between two ends of the axes, an ellipse's speed and heading both change one way only. */
function coverArc(arc: Arc, takes: Taker): void {
  const cover = (from: number, to: number): void => {
    if (takes([...velocityAt(arc, from), ...velocityAt(arc, to)], 0, 2, from, to)) return;
    cover(from, (from + to) / 2);
    cover((from + to) / 2, to);
  };
  const start = (Math.sign(arc.sweep) * arc.start) % 90;
  let from = 0;
  for (let angle = start < 0 ? -start : 90 - start; from < 1; angle += 90) {
    const to = Math.min(angle / Math.abs(arc.sweep), 1);
    cover(from, to);
    from = to;
  }
}
