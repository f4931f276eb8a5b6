import type { FillRule, PathInput } from '../path/types.js';
import type { Stroke } from '../pen/types.js';

/** A path with the parts of it that can be hit. A bare path is its fill. */
export type Shape =
  | PathInput
  | {
      readonly path: PathInput;
      /** Default true. */
      readonly fill?: boolean;
      /** How path data is filled, in `path` and in `clips`: `'nonzero'` by default. A `Path` keeps its own rule. */
      readonly fillRule?: FillRule;
      readonly stroke?: Stroke;
      /** A hit must lie, for every entry, in at least one of that entry's paths. */
      readonly clips?: readonly (readonly PathInput[])[];
    };
