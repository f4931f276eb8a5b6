import type { Loose } from '../curve/loose.js';
import { invalid } from '../errors.js';
import type { ResultContour } from '../graph/regions/rejoin.js';
import type { CrossingOptions } from '../intersect/limit.js';
import type { FillOptions, Path } from '../path/types.js';

export interface BooleanOptions extends CrossingOptions, FillOptions {
  /** Gives each contour of the result its `sources`. */
  readonly sources?: boolean;
}

export function wantsSources(options: Loose<BooleanOptions> | undefined): boolean {
  const sources = options?.sources ?? false;
  if (typeof sources !== 'boolean') throw invalid('options.sources', 'true or false', sources);
  return sources;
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
