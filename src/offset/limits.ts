// Every distance that outlines and offsets decide by, as a share of how far the result may stray.
import { grown } from '../curve/box.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box } from '../curve/types.js';

/** The default tolerance, as a share of the width or distance. */
const DEFAULT_SHARE = 1e-3;

/** What a fit may use. The rest is for the error between its samples, and for `UNSEEN`. */
export const FITTED = 0.85;
/** What a fit may use beside a narrow place, where welding takes the rest. */
export const FITTED_FINELY = 0.25;
/** What may be left out of account, on top of a fit. */
export const UNSEEN = 1 / 16;
/** Gaps of up to this close: what two fine fits can open between sides that only just meet. */
export const WELDED = 2 * FITTED_FINELY;
/** A place is narrow if two plain fits could have opened it. */
export const NARROW = 2 * FITTED;

/** A loop that is thinner than this many slacks can pass through the graph unseen: a few of its widest cells. */
export const UNRESOLVED = 32;

export interface Limits {
  /** How far the result may stray. */
  readonly tolerance: number;
  /** The same, but no more than the default. A coarse tolerance saves cubics; it does not turn arcs into corners. */
  readonly strict: number;
  /** Rounding error: the default tolerance of the input. Anything shorter has no direction. */
  readonly slack: number;
}

/** For a bar that reaches `radius` from a path in `box`. `size` is the width or distance. */
export function limitsFor(given: number | undefined, size: number, radius: number, box: Box): Limits {
  // Directions beside a cusp are known no better than this, and a tolerance near the radius would let sides change places.
  const finest = 64 * toleranceFor(undefined, grown(box, radius));
  const bounded = (tolerance: number) => Math.min(Math.max(tolerance, finest), radius / 4);
  const tolerance = bounded(given ?? DEFAULT_SHARE * size);
  return { tolerance, strict: Math.min(tolerance, bounded(DEFAULT_SHARE * size)), slack: toleranceFor(undefined, box) };
}
