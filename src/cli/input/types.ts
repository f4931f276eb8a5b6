import type { Box } from '../../curve/types.js';
import type { Offset } from '../../svg/css/transform.js';
import type { SvgAppearance, SvgDrawing, SvgShape } from '../../svg/types.js';
import type { Written } from './digits.js';

/** One argument, read. Path data is one shape with a black fill. */
export interface Input {
  /** What messages call it. */
  readonly name: string;
  readonly shapes: readonly InputShape[];
  /** Present if it is an SVG. */
  readonly drawing?: SvgDrawing;
  /** Where its page lies among its shapes, if it has one. */
  readonly page?: Box;
  /** The root's `transform-origin`, if it gives one. */
  readonly origin?: Offset;
}

export interface InputShape extends SvgShape {
  readonly appearance: SvgAppearance;
  /** Its place in paint order, which counts the shapes that `--exclude` has left out. */
  readonly index: number;
  /** What the output calls it: its id, or else its element and its index. */
  readonly name: string;
  readonly written: Written;
  readonly isPathData?: true;
}
