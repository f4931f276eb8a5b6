import type { Path } from '../path/types.js';

/** What shows of one shape. */
export interface VisibleParts {
  /** A clean fill. */
  fill: Path;
  /** Parts of the shape's own contours, in their order and direction. */
  outline: Path;
}

/** A valid shape, as what it draws. Its fill and its outline may be the same path. */
export interface Coat {
  /** The area that it paints, and so hides. */
  readonly fill?: Path;
  /** The line that it draws. */
  readonly outline?: Path;
  readonly clips?: readonly (readonly Path[])[];
}
