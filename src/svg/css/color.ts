import { color as readColor, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { isTokenNumeric, tokenize } from '@csstools/css-tokenizer';
import colorNames from 'color-name';
import { MAX_VALUE_LENGTH } from '../limits.js';

export interface Color {
  /** As the file writes it. */
  readonly text: string;
  /** In sRGB, as `#rrggbb` in lower case. */
  readonly hex: string;
  readonly alpha: number;
  /** It is `currentColor`, or is made from it, so `hex` and `alpha` mean nothing before `resolveColor`. */
  readonly relative: boolean;
}

export const BLACK: Color = { text: 'black', hex: '#000000', alpha: 1, relative: false };
/** The initial `color`, which a page around the drawing would set. */
export const PAGE_COLOR: Color = { ...BLACK };
const CURRENT_COLOR: Color = { text: 'currentColor', hex: '#000000', alpha: 1, relative: true };

/** The keywords that `color-name` lacks. A drawing is taken to be on a light page. */
const KEYWORDS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['transparent', '#0000'],
  ['canvas', '#fff'],
  ['canvastext', '#000'],
]);

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
/** Nearly all the colour functions in real files. The library takes some twenty times as long over them. */
const PLAIN_RGB = /^rgb\((\d{1,3}), ?(\d{1,3}), ?(\d{1,3})\)$/;

/** Any colour of CSS. */
export function parseColor(text: string): Color | undefined {
  const lower = text.toLowerCase();
  if (lower === 'currentcolor') return CURRENT_COLOR;
  const value = colorIn(lower.replaceAll('currentcolor', 'black'));
  return value && { text, hex: value.hex, alpha: value.alpha, relative: lower.includes('currentcolor') };
}

/** The colour on an element whose `color` is `current`. */
export function resolveColor(color: Color, current: Color): Color {
  if (!color.relative) return color;
  if (color === CURRENT_COLOR) return current;
  const written = `rgb(from ${current.hex} r g b / ${current.alpha})`;
  const { hex, alpha } = colorIn(color.text.toLowerCase().replaceAll('currentcolor', written)) ?? current;
  return { text: color.text, hex, alpha, relative: false };
}

type Value = Pick<Color, 'hex' | 'alpha'>;

function colorIn(lower: string): Value | undefined {
  const text = KEYWORDS.get(lower) ?? lower;
  if (HEX.test(text)) {
    const long = text.length > 5 ? text : text.replace(/[^#]/g, '$&$&');
    return { hex: long.slice(0, 7), alpha: long.length > 7 ? Number.parseInt(long.slice(7), 16) / 255 : 1 };
  }
  if (Object.hasOwn(colorNames, text)) return fromChannels(colorNames[text as keyof typeof colorNames]);
  const plain = PLAIN_RGB.exec(text);
  if (plain) return fromChannels(plain.slice(1).map(Number));
  if (!text.includes('(') || text.length > MAX_VALUE_LENGTH) return undefined;
  const [, light, dark] = /^light-dark\(((?:[^,()]|\([^()]*\))*),(.*)\)$/s.exec(text) ?? [];
  return dark === undefined ? fromFunction(text) : colorIn(dark.trim()) && colorIn(light.trim());
}

function fromFunction(css: string): Value | undefined {
  try {
    const node = parseComponentValue(tokenize({ css }));
    const data = node && readColor(node);
    if (!data || typeof data.alpha !== 'number') return undefined;
    // Browsers clip a colour to sRGB channel by channel.
    const channels = serializeRGB(data, false).tokens().filter(isTokenNumeric);
    // An alpha of `none` is NaN, and counts as 0.
    return { hex: fromChannels(channels.slice(0, 3).map((token) => token[4].value)).hex, alpha: data.alpha || 0 };
  } catch {
    // The library throws on functions nested hundreds deep.
    return undefined;
  }
}

function fromChannels(channels: readonly number[]): Value {
  const digits = channels.map((value) => (256 + Math.round(Math.min(Math.max(value, 0), 255))).toString(16).slice(1));
  return { hex: `#${digits.join('')}`, alpha: 1 };
}
