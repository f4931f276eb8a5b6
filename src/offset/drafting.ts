import type { Curve, Point } from '../curve/types.js';
import type { Contour } from '../path/types.js';
import type { Pen } from '../pen/pen.js';
import type { Limits } from './limits.js';
import type { Places } from './places.js';

/** What one side of a path is drawn with. */
export interface Drafting extends Limits {
  readonly pen: Pen;
  /** The butt ends and bevels. Only near one can it show that the pen is a bar and not a disc. */
  readonly bare: Places;
  /** Where an earlier draft was narrow, and fits must be finer. */
  readonly narrows: Places;
  /** The raw outline: closed chains of curves, which together wind positively round just what the pen covers. */
  readonly raw: Curve[][];
  /** Where the course turns so sharply that it may curl through itself, in a loop too thin for the graph to see. */
  readonly curls: Point[];
}

export function draftingWith(pen: Pen, limits: Limits, bare: Places, narrows: Places): Drafting {
  // Spelled out, as spreading the limits took a tenth of the time of an icon's outline.
  const { tolerance, strict, slack } = limits;
  return { tolerance, strict, slack, pen, bare, narrows, raw: [], curls: [] };
}

export function contoursIn({ raw }: Drafting): Contour[] {
  return raw.map((segments) => ({ segments, closed: true }));
}
