import type { Curve } from '../curve/types.js';

export type FillRule = 'nonzero' | 'evenodd';

export interface FillOptions {
  /** How path data is filled: `'nonzero'` by default. A `Path` keeps its own rule. */
  readonly fillRule?: FillRule;
}

/** Each segment starts exactly where the one before it ends. */
export interface Contour {
  readonly segments: readonly Curve[];
  /** If the last segment does not end at the start, a closed contour has an implied line back to it. */
  readonly closed: boolean;
}

export interface Path {
  readonly contours: readonly Contour[];
  readonly fillRule: FillRule;
}

/** A path, or SVG path data. */
export type PathInput = Path | string;
