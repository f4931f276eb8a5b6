import type { Box, Matrix } from '../curve/types.js';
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
  /** What shows of it. `readSvg` gives it for every shape; a shape without it counts as opaque. */
  readonly appearance?: SvgAppearance;
  /** From masks that are geometry. A point shows if it is in every one of these. They have no effect on hits. */
  readonly masks?: readonly Path[];
  /** The innermost container around it, other than the root. */
  readonly group?: SvgGroup;
  /** Its name in Inkscape. */
  readonly label?: string;
}

export interface SvgAppearance {
  /** Each is absent if it paints nothing, however it was made transparent. */
  readonly fill?: SvgPaint;
  readonly stroke?: SvgPaint;
  /** The product of the `opacity` of the shape and of all that is around it. */
  readonly opacity: number;
  /** `paint-order` puts the stroke under the fill. */
  readonly strokeFirst: boolean;
}

export interface SvgPaint {
  /** In sRGB, as `#rrggbb` in lower case. For a `server` it is the first colour in that, or else black. */
  readonly color: string;
  /** The colour's alpha times `fill-opacity` or `stroke-opacity`. It is above 0. */
  readonly opacity: number;
  /** It is sure to hide all that is below it. */
  readonly opaque: boolean;
  /** Present if the paint is not one colour. An `external` one lies in another file. */
  readonly server?: 'gradient' | 'pattern' | 'external';
  /** It is `currentColor` and the file sets no `color`, so in a web page it takes that of the text. */
  readonly current?: true;
}

/** One drawn copy of a container. All its shapes share this object. */
export interface SvgGroup {
  /** The element's name, such as `g` or `use`. */
  readonly element: string;
  readonly id?: string;
  /** Its name in Inkscape, and whether it is a layer there. */
  readonly label?: string;
  readonly layer: boolean;
  /** Its own `opacity`. */
  readonly opacity: number;
  readonly parent?: SvgGroup;
}

/** The sheet that the drawing is on, in CSS pixels, of which an inch has 96. */
export interface SvgPage {
  /** A side that is not stated follows from the view box, and without one is absent. */
  readonly width?: number;
  readonly height?: number;
  /** What the size is stated in. It is absent if the file states none, and `px` for plain numbers and ems. */
  readonly unit?: 'mm' | 'cm' | 'in' | 'pt' | 'pc' | 'Q' | 'px';
  /** From user units to the page: the view box, `preserveAspectRatio`, and then `transform`. */
  readonly matrix: Matrix;
  /** The root's own transform, if it has one, as a map of the page. */
  readonly transform?: Matrix;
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
  readonly page: SvgPage;
  /** The root's attributes as written. */
  readonly viewport: { readonly width?: string; readonly height?: string; readonly preserveAspectRatio?: string };
}

export interface ReadOptions {
  /** Read only this element or group. It may also be a `symbol`, or lie in `defs`. */
  readonly id?: string;
}
