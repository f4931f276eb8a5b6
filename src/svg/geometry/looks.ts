import { PAGE_COLOR } from '../css/color.js';
import type { Style } from '../css/style.js';
import type { Paint } from '../css/values.js';
import type { SvgAppearance, SvgPaint, SvgShape } from '../types.js';
import type { Node } from './node.js';
import { type Ink, NO_INK, type PaintResolver, type Uses } from './paints.js';

/** How a shape and the containers around it are laid over what is below. */
export interface Compositing {
  readonly opacity: number;
  /** A blend mode, a filter or a mask that is not geometry may let that show through. */
  readonly sheer: boolean;
}

/** All that a shape is told about its paints. */
interface Look extends Compositing, Pick<SvgShape, 'fill' | 'paint'> {
  readonly stroked: boolean;
  readonly appearance: SvgAppearance;
}

/** Works out looks. Shapes of one style mostly have one look, and then share it. */
export class Looks {
  readonly #paints: PaintResolver;
  readonly #latest = new Map<Style, Look>();

  constructor(paints: PaintResolver) {
    this.#paints = paints;
  }

  of(shape: Node, uses: Uses | undefined, around: Compositing): Look {
    const { element, style } = shape;
    const isLine = element.name === 'line';
    const latest = isLine ? undefined : this.#latest.get(style);
    if (latest?.opacity === around.opacity && latest.sheer === around.sheer) return latest;

    const fillInk = this.#paints.inkOf('fill', shape, uses);
    const strokeInk = this.#paints.inkOf('stroke', shape, uses);
    const fill = fillInk !== NO_INK && !isLine;
    const stroked = strokeInk !== NO_INK && style['stroke-width'].value > 0;
    const fillPaint = fill && paintOf(fillInk, style['fill-opacity'], around);
    const strokePaint = stroked && paintOf(strokeInk, style['stroke-opacity'], around);
    const { opacity, sheer } = around;
    const appearance: { -readonly [Key in keyof SvgAppearance]: SvgAppearance[Key] } = {
      opacity,
      strokeFirst: style['paint-order'],
    };
    if (fillPaint) appearance.fill = fillPaint;
    if (strokePaint) appearance.stroke = strokePaint;
    const look = { opacity, sheer, fill, stroked, paint: { fill: fillInk.text, stroke: strokeInk.text }, appearance };
    if (!isLine && isPlain(style.fill) && isPlain(style.stroke)) this.#latest.set(style, look);
    return look;
  }
}

/** Whether it is the same on every shape. */
function isPlain(paint: Paint): boolean {
  return typeof paint === 'string' ? paint === 'none' : !('address' in paint);
}

/** Undefined if nothing of it shows. */
function paintOf(ink: Ink, ownOpacity: number, around: Compositing): SvgPaint | undefined {
  const opacity = ink.alpha * ownOpacity;
  if (opacity === 0 || around.opacity === 0) return undefined;
  const opaque = opacity === 1 && around.opacity === 1 && !ink.sheer && !around.sheer;
  if (ink === PAGE_COLOR) return { color: ink.hex, opacity, opaque, current: true };
  return ink.server ? { color: ink.hex, opacity, opaque, server: ink.server } : { color: ink.hex, opacity, opaque };
}
