// The style properties that bear on geometry: their initial values, whether they inherit, and their grammars.
import colorNames from 'color-name';
import { allValid, type Font, type Length, parseLength, parseNonNegativeLength, parseNumber } from './lengths.js';
import { NO_OFFSET, parseOrigin, parseTransformProperty, type Transform } from './transform.js';

type Parser<T> = (text: string, font: Font) => T | undefined;

export interface Property<T> {
  readonly initial: T;
  readonly inherits: boolean;
  readonly parse: Parser<T>;
}

const inherited = <T>(initial: T, parse: Parser<T>): Property<T> => ({ initial, inherits: true, parse });
const reset = <T>(initial: T, parse: Parser<T>): Property<T> => ({ initial, inherits: false, parse });

function oneOf<const T extends string>(...keywords: T[]): Parser<T> {
  return (text) => keywords.find((keyword) => keyword === text.toLowerCase());
}

const isSet: Parser<boolean> = (text) => text.toLowerCase() !== 'none';

export const PROPERTIES = {
  color: inherited('black', parseColor),
  fill: inherited('black', parsePaint),
  'fill-rule': inherited('nonzero', oneOf('nonzero', 'evenodd')),
  'clip-rule': inherited('nonzero', oneOf('nonzero', 'evenodd')),
  stroke: inherited('none', parsePaint),
  'stroke-width': inherited<Length>({ value: 1, percent: false }, parseNonNegativeLength),
  'stroke-linecap': inherited('butt', oneOf('butt', 'round', 'square')),
  'stroke-linejoin': inherited('miter', oneOf('miter', 'round', 'bevel')),
  'stroke-miterlimit': inherited(4, parseMiterLimit),
  'stroke-dasharray': inherited<readonly Length[]>([], parseDashes),
  'stroke-dashoffset': inherited<Length>({ value: 0, percent: false }, parseLength),
  visibility: inherited('visible', oneOf('visible', 'hidden', 'collapse')),
  'marker-start': inherited(false, isSet),
  'marker-mid': inherited(false, isSet),
  'marker-end': inherited(false, isSet),
  display: reset(true, isSet),
  overflow: reset('hidden', oneOf('visible', 'auto', 'hidden', 'scroll', 'clip')),
  'clip-path': reset('none', parseClipPath),
  mask: reset(false, isSet),
  'mask-image': reset(false, isSet),
  filter: reset(false, isSet),
  'vector-effect': reset('none', oneOf('none', 'non-scaling-stroke')),
  transform: reset<Transform>([], parseTransformProperty),
  'transform-origin': reset(NO_OFFSET, parseOrigin),
  'transform-box': reset('view-box', oneOf('view-box', 'fill-box')),
};

export type PropertyName = keyof typeof PROPERTIES;
export type Values = { [Name in PropertyName]: (typeof PROPERTIES)[Name]['initial'] };

/** The address in a value that starts with `url()`, and what follows it. */
export function parseUrl(text: string): { address: string; rest: string } | undefined {
  const match = /^url\(\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^\s"')]+)\s*)\)/i.exec(text);
  return match ? { address: match[1] ?? match[2] ?? match[3], rest: text.slice(match[0].length).trim() } : undefined;
}

/** Only whether it is a colour matters, so the arguments of a colour function are not looked into. */
function parseColor(text: string): string | undefined {
  const lower = text.toLowerCase();
  if (lower === 'currentcolor') return 'currentColor';
  const valid =
    Object.hasOwn(colorNames, lower) ||
    /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|transparent|canvas(?:text)?)$/.test(lower) ||
    /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark)\(.+\)$/s.test(lower);
  return valid ? text : undefined;
}

function parsePaint(text: string, font: Font): string | undefined {
  if (parseUrl(text)) return text;
  // Print workflows follow the colour with its value in an ICC profile.
  return oneOf('none', 'context-fill', 'context-stroke')(text, font) ?? parseColor(text.split(' icc-color(')[0]);
}

function parseClipPath(text: string): string | undefined {
  return text.toLowerCase() === 'none' ? 'none' : parseUrl(text)?.address;
}

/** A limit below 1 bevels every corner, as 1 does. */
function parseMiterLimit(text: string): number | undefined {
  const limit = parseNumber(text);
  return limit !== undefined && limit >= 0 ? Math.max(limit, 1) : undefined;
}

function parseDashes(text: string, font: Font): Length[] | undefined {
  if (text.toLowerCase() === 'none') return [];
  return allValid(text.split(/[\s,]+/).map((item) => parseNonNegativeLength(item, font)));
}
