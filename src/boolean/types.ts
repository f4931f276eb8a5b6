import type { Options } from '../curve/tolerance.js';
import { invalid } from '../errors.js';
import type { Contour, Path } from '../path/types.js';

export interface BooleanOptions extends Options {
  /** Gives each contour of the result its `sources`. */
  readonly sources?: boolean;
}

export function wantsSources(options: BooleanOptions | undefined): boolean {
  const sources = options?.sources ?? false;
  if (typeof sources !== 'boolean') throw invalid('options.sources', 'true or false', sources);
  return sources;
}

/** The part of an input segment that an output segment is. `t0` is above `t1` if it runs backwards. */
export interface Source {
  readonly operand: number;
  readonly contour: number;
  /** One past the contour's last segment for the line that closes it. */
  readonly segment: number;
  readonly t0: number;
  readonly t1: number;
}

export interface ResultContour extends Contour {
  /** One for each segment, if asked for. */
  readonly sources?: readonly Source[];
}

export interface ResultPath extends Path {
  readonly contours: readonly ResultContour[];
}

/** A face of `divide`. */
export interface Face {
  path: ResultPath;
  /** The operands that cover it, in rising order. */
  inside: number[];
}
