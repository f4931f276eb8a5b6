// A few lines can cross so often that the answer would not fit in memory.
import type { Options } from '../curve/tolerance.js';
import { CurveClipError, checkNumber } from '../errors.js';

export interface CrossingOptions extends Options {
  /** The most crossings to find before giving up with `limit-exceeded`. 13 or 20 million by default; may be Infinity. */
  readonly maxCrossings?: number;
}

/** At about 200 bytes of result each, this many fill the largest heap that Node gives a program unasked. */
export const MAX_CROSSINGS = 20_000_000;

/** The default where a crossing takes more: for the hits of paths, with the contacts of their spans, and for two split pieces. */
export const MAX_PATH_CROSSINGS = 13_000_000;

/** The limit in options that are known to be an object or left out. */
export function crossingLimit(options: CrossingOptions | undefined, fallback = MAX_CROSSINGS): number {
  const limit = options?.maxCrossings ?? fallback;
  if (limit !== Infinity) checkNumber(limit, 'options.maxCrossings', 0);
  return limit;
}

export function tooManyCrossings(limit: number): CurveClipError {
  const message = `the outlines cross more than ${limit} times; raise options.maxCrossings if there is memory for that`;
  return new CurveClipError('limit-exceeded', message);
}
