import type { Box } from '../curve/types.js';
import type { Path } from '../path/types.js';
import type { Stroke } from '../pen/types.js';

/** One drawn element, as a `Shape`. All geometry is in the root's user units. */
export interface SvgShape {
  /** The whole outline, before any clipping. */
  readonly path: Path;
  readonly fill: boolean;
  readonly stroke?: Stroke;
  /** From `clip-path` and nested viewports. A point shows if, for every entry, it is in one of that entry's paths. */
  readonly clips?: readonly (readonly Path[])[];
  /** The element's id. A copy takes that of the outermost `use` around it that has one. */
  readonly id?: string;
  /** The ids of the containers and `use` elements around it, outermost first. */
  readonly groups: readonly string[];
  /** The element's name, such as `rect`. */
  readonly element: string;
  /** Where the element starts in the file, from 1. */
  readonly line: number;
  /** Each is `none`, a colour or a `url()`, as the file writes it. */
  readonly paint: { readonly fill: string; readonly stroke: string };
}

/** Something in the file that was left out, or was malformed. */
export interface SvgWarning {
  readonly element: string;
  readonly line: number;
  /** Complete in itself: it names the line and the element too. */
  readonly message: string;
}

export interface SvgDrawing {
  /** In paint order, the lowest first. */
  readonly shapes: SvgShape[];
  /** In order of line. */
  readonly warnings: SvgWarning[];
  readonly viewBox?: Box;
  /** The root's attributes as written, for saving a result at the same physical size. */
  readonly viewport: { readonly width?: string; readonly height?: string; readonly preserveAspectRatio?: string };
}

export interface ReadOptions {
  /** Read only this element or group. It may also be a `symbol`, or lie in `defs`. */
  readonly id?: string;
}
