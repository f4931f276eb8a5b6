// The grammars of paints, references and other values that are more than a keyword or a length.
import { readContours } from '../../path/parse.js';
import { type Color, parseColor } from './color.js';
import { allValid, type Font, type Length, parseDimension, parseNonNegativeLength, parseNumber } from './lengths.js';

export type Paint = Color | PaintReference | 'none' | 'context-fill' | 'context-stroke';

interface PaintReference {
  /** As the file writes it. */
  readonly text: string;
  readonly address: string;
  readonly fallback: Color | 'none' | undefined;
}

/** `unsupported` is a valid mask that is more than one `url()`. */
export type MaskImage = { readonly address: string } | 'none' | 'unsupported';

export const MASK_MODES = ['match-source', 'luminance', 'alpha'] as const;

export function oneOf<const T extends string>(...keywords: T[]): (text: string) => T | undefined {
  return (text) => {
    const lower = text.toLowerCase();
    return keywords.find((keyword) => keyword === lower);
  };
}

/** The address in a value that starts with `url()`, and what follows it. */
function parseUrl(text: string): { address: string; rest: string } | undefined {
  const match = /^url\(\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^\s"')]+)\s*)?\)/i.exec(text);
  if (!match) return undefined;
  return { address: (match[1] ?? match[2] ?? match[3] ?? '').trim(), rest: text.slice(match[0].length).trim() };
}

export function parsePaint(text: string): Paint | undefined {
  const lower = text.toLowerCase();
  if (lower === 'context-fill' || lower === 'context-stroke') return lower;
  const url = parseUrl(text);
  if (!url) return parseColorOrNone(text);
  const fallback = parseColorOrNone(url.rest);
  return url.rest && !fallback ? undefined : { text, address: url.address, fallback };
}

function parseColorOrNone(text: string): Color | 'none' | undefined {
  // Print workflows follow the colour with its value in an ICC profile.
  return text.toLowerCase() === 'none' ? 'none' : parseColor(text.split(' icc-color(')[0]);
}

/** An address, or `none`. */
export function parseReference(text: string): string | undefined {
  const url = parseUrl(text);
  return url ? (url.rest ? undefined : url.address) : oneOf('none')(text);
}

export function parseMaskImage(text: string): MaskImage | undefined {
  const url = parseUrl(text);
  if (url && !url.rest) return url;
  return /(?:url|gradient|image(?:-set)?)\(/i.test(text) ? 'unsupported' : oneOf('none')(text);
}

/** Filters are not applied, but one that is `clear` is known to leave nothing. */
export function parseFilter(text: string): 'none' | 'clear' | 'other' | undefined {
  const names = /^(?:url|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)\(/i;
  if (!names.test(text)) return oneOf('none')(text);
  return /opacity\(\s*0*\.?0+%?\s*\)/i.test(text) && !/url\(/i.test(text) ? 'clear' : 'other';
}

/** An element of `contents` draws only its children. The other kinds of box are all one to SVG. */
export function parseDisplay(text: string): 'none' | 'contents' | 'inline' | undefined {
  const box =
    /^(?:inline(?:-(?:block|flex|grid|table))?|block|flex|grid|flow(?:-root)?|list-item|math|ruby(?:-text)?)$/;
  const table =
    /^(?:table(?:-(?:(?:row|column)(?:-group)?|(?:header|footer)-group|cell|caption))?|-webkit-(?:inline-)?(?:box|flex))$/;
  const words = text.toLowerCase().split(/\s+/);
  return words.every((word) => box.test(word) || table.test(word)) ? 'inline' : oneOf('none', 'contents')(text);
}

export function parseOpacity(text: string): number | undefined {
  const [value, unit] = parseDimension(text) ?? [];
  if (value === undefined || (unit !== '' && unit !== '%')) return undefined;
  return Math.min(Math.max(unit ? value / 100 : value, 0), 1);
}

/** Whether the stroke is painted before the fill. */
export function parsePaintOrder(text: string): boolean | undefined {
  if (text.toLowerCase() === 'normal') return false;
  const order = allValid(text.split(/\s+/).map(oneOf('fill', 'stroke', 'markers')));
  if (!order || new Set(order).size < order.length) return undefined;
  return order.find((part) => part !== 'markers') === 'stroke';
}

/** A limit below 1 bevels every corner, as 1 does. */
export function parseMiterLimit(text: string): number | undefined {
  const limit = parseNumber(text);
  return limit !== undefined && limit >= 0 ? Math.max(limit, 1) : undefined;
}

export function parseDashes(text: string, font: Font): Length[] | undefined {
  if (text.toLowerCase() === 'none') return [];
  const items = text.split(',').flatMap((part) => part.trim().split(/\s+/));
  return allValid(items.map((item) => parseNonNegativeLength(item, font)));
}

/** The data in `path("…")`. Unlike the attribute, the property is dropped whole for an error in it. */
export function parsePathFunction(text: string): string | undefined {
  if (text.toLowerCase() === 'none') return '';
  let data = /^path\(\s*(["'])(.*)\1\s*\)$/is.exec(text)?.[2].replaceAll('\\\n', '');
  readContours(data ?? '', 'd', () => {
    data = undefined;
  });
  return data;
}
