import type { Matrix } from '../curve/types.js';

/** How a path is stroked. The properties and their defaults are SVG's. */
export interface Stroke {
  /** Default 1. A width of 0 draws nothing. */
  readonly width?: number;
  /** Default `butt`. */
  readonly cap?: 'butt' | 'round' | 'square';
  /** Default `miter`. */
  readonly join?: 'miter' | 'round' | 'bevel';
  /** The longest miter, in widths; a longer one is bevelled. At least 1, and by default 4. */
  readonly miterLimit?: number;
  /** Lengths of dashes and gaps in turn. An odd list is taken twice, and one that sums to 0 draws a solid line. */
  readonly dashes?: readonly number[];
  /** How far into the pattern each contour starts. Default 0. */
  readonly dashOffset?: number;
  /** Maps the space in which the width and dashes are measured to the path's space. A singular one draws nothing. */
  readonly transform?: Matrix;
}
