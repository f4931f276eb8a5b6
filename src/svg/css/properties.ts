// The style properties that are read: their initial values, whether they inherit, and their grammars.
import { BLACK, PAGE_COLOR, parseColor } from './color.js';
import { type Font, type Length, parseLength, parseNonNegativeLength } from './lengths.js';
import { type Offset, parseOrigin, parseTransformProperty, type Transform } from './transform.js';
import {
  MASK_MODES,
  type MaskImage,
  oneOf,
  type Paint,
  parseDashes,
  parseDisplay,
  parseFilter,
  parseMaskImage,
  parseMiterLimit,
  parseOpacity,
  parsePaint,
  parsePaintOrder,
  parsePathFunction,
  parseReference,
} from './values.js';

type Parser<T> = (text: string, font: Font) => T | undefined;

export interface Property<T> {
  readonly initial: T;
  readonly inherits: boolean;
  readonly parse: Parser<T>;
}

const inherited = <T>(initial: T, parse: Parser<T>): Property<T> => ({ initial, inherits: true, parse });
const reset = <T>(initial: T, parse: Parser<T>): Property<T> => ({ initial, inherits: false, parse });

const BLEND_MODES =
  `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
  exclusion hue saturation color luminosity plus-lighter`.split(/\s+/);

export const PROPERTIES = {
  color: inherited(PAGE_COLOR, parseColor),
  fill: inherited<Paint>(BLACK, parsePaint),
  'fill-opacity': inherited(1, parseOpacity),
  'fill-rule': inherited('nonzero', oneOf('nonzero', 'evenodd')),
  'clip-rule': inherited('nonzero', oneOf('nonzero', 'evenodd')),
  stroke: inherited<Paint>('none', parsePaint),
  'stroke-opacity': inherited(1, parseOpacity),
  'stroke-width': inherited<Length>({ value: 1, percent: false }, parseNonNegativeLength),
  'stroke-linecap': inherited('butt', oneOf('butt', 'round', 'square')),
  'stroke-linejoin': inherited('miter', oneOf('miter', 'round', 'bevel')),
  'stroke-miterlimit': inherited(4, parseMiterLimit),
  'stroke-dasharray': inherited<readonly Length[]>([], parseDashes),
  'stroke-dashoffset': inherited<Length>({ value: 0, percent: false }, parseLength),
  'paint-order': inherited(false, parsePaintOrder),
  visibility: inherited('visible', oneOf('visible', 'hidden', 'collapse')),
  'marker-start': inherited('none', parseReference),
  'marker-mid': inherited('none', parseReference),
  'marker-end': inherited('none', parseReference),
  display: reset('inline', parseDisplay),
  opacity: reset(1, parseOpacity),
  'mix-blend-mode': reset('normal', oneOf(...BLEND_MODES)),
  'stop-color': reset(BLACK, parseColor),
  'stop-opacity': reset(1, parseOpacity),
  overflow: reset('hidden', oneOf('visible', 'auto', 'hidden', 'scroll', 'clip')),
  'clip-path': reset('none', parseReference),
  'mask-image': reset<MaskImage>('none', parseMaskImage),
  'mask-mode': reset('match-source', oneOf(...MASK_MODES)),
  'mask-type': reset('luminance', oneOf('luminance', 'alpha')),
  filter: reset('none', parseFilter),
  'vector-effect': reset('none', oneOf('none', 'non-scaling-stroke')),
  /** What CSS puts in the place of the attribute. That is no part of a style, so that more elements share one. */
  transform: reset<Transform | 'attribute' | 'inherit'>('attribute', parseTransformProperty),
  /** `auto` is the corner of the reference box, and on the root its centre. */
  'transform-origin': reset<Offset | 'auto'>('auto', parseOrigin),
  'transform-box': reset('view-box', oneOf('view-box', 'fill-box', 'content-box')),
};

export type PropertyName = keyof typeof PROPERTIES;
export type Values = { [Name in PropertyName]: (typeof PROPERTIES)[Name]['initial'] };

const CSS_ONLY = ['mix-blend-mode', 'mask-image', 'mask-mode', 'transform', 'transform-box'];

/** The attributes that are read as declarations. */
export const PRESENTATION_ATTRIBUTES: ReadonlySet<string> = new Set(
  [...Object.keys(PROPERTIES), 'font-size', 'mask'].filter((name) => !CSS_ONLY.includes(name)),
);

const coordinate: Parser<string> = (text, font) => parseLength(text, font) && text;
const radius: Parser<string> = (text, font) => parseNonNegativeLength(text, font) && text;
const size: Parser<string> = (text, font) => oneOf('auto')(text) ?? radius(text, font);

/** The properties that stand in for attributes. Each gives a valid value as the attribute would have it. */
export const GEOMETRY: ReadonlyMap<string, Parser<string>> = new Map(
  Object.entries({
    x: coordinate,
    y: coordinate,
    cx: coordinate,
    cy: coordinate,
    r: radius,
    rx: size,
    ry: size,
    width: size,
    height: size,
    d: parsePathFunction,
  }),
);
