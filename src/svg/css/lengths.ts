import { MAX_COORDINATE } from '../../curve/tolerance.js';
import type { SvgPage } from '../types.js';

/** User units, or a percentage of something that is known only where the length is used. */
export interface Length {
  readonly value: number;
  readonly percent: boolean;
}

/** The font sizes that `em` and `rem` stand for. */
export interface Font {
  readonly em: number;
  readonly rem: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size that a browser gives an image that states none. */
export const DEFAULT_SIZE: Size = { width: 300, height: 150 };

const NUMBER = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/.source;
const DIMENSION = /* @__PURE__ */ new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');
/** Most lengths are such a number, which is always in range. */
const PLAIN = /^-?\d{0,20}\.?\d{1,20}$/;
const LIST_ITEM = /* @__PURE__ */ new RegExp(`(${NUMBER})\\s*(?:,\\s*)?`, 'iy');

/** CSS fixes an inch at 96 user units. */
const UNITS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['', 1],
  ['px', 1],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['q', 96 / 101.6],
  ['pt', 96 / 72],
  ['pc', 16],
]);

export function pixelsPer(unit: NonNullable<SvgPage['unit']>): number {
  return UNITS.get(unit.toLowerCase()) ?? 1;
}

/** A number and its unit in lower case. Like every parser of values here, it gives undefined for what is invalid. */
export function parseDimension(text: string): [value: number, unit: string] | undefined {
  const match = DIMENSION.exec(text.trim());
  return match && Math.abs(Number(match[1])) <= MAX_COORDINATE ? [Number(match[1]), match[2].toLowerCase()] : undefined;
}

export function parseNumber(text: string): number | undefined {
  const dimension = parseDimension(text);
  return dimension?.[1] === '' ? dimension[0] : undefined;
}

export function parseLength(text: string, font: Font): Length | undefined {
  if (PLAIN.test(text)) return { value: Number(text), percent: false };
  const dimension = parseDimension(text);
  if (!dimension) return undefined;
  const [value, unit] = dimension;
  if (unit === '%') return { value, percent: true };
  const scale = UNITS.get(unit) ?? fontUnit(unit, font);
  return scale !== undefined && Math.abs(value * scale) <= MAX_COORDINATE
    ? { value: value * scale, percent: false }
    : undefined;
}

export function parseNonNegativeLength(text: string, font: Font): Length | undefined {
  const length = parseLength(text, font);
  return length && length.value >= 0 ? length : undefined;
}

/** The numbers at the start of a list, and whether they are all of it. */
export function parseNumbers(list: string): { numbers: number[]; complete: boolean } {
  const text = list.trim();
  const numbers: number[] = [];
  let end = 0;
  LIST_ITEM.lastIndex = 0;
  for (let match = LIST_ITEM.exec(text); match; match = LIST_ITEM.exec(text)) {
    const value = Number(match[1]);
    if (Math.abs(value) > MAX_COORDINATE) break;
    numbers.push(value);
    end = LIST_ITEM.lastIndex;
  }
  return { numbers, complete: end === text.length };
}

/** In user units, where 100% is `whole`. */
export function resolve({ value, percent }: Length, whole: number): number {
  return percent ? (value * whole) / 100 : value;
}

/** What 100% is for a length that runs along neither axis. */
export function diagonalOf({ width, height }: Size): number {
  return Math.sqrt((width * width + height * height) / 2);
}

/** The list if every item of it is valid. */
export function allValid<T>(items: readonly (T | undefined)[]): T[] | undefined {
  const valid = items.filter((item) => item !== undefined);
  return valid.length === items.length ? valid : undefined;
}

/** With no font to measure, CSS takes `ex` and `ch` as half an em. */
function fontUnit(unit: string, font: Font): number | undefined {
  if (unit === 'em' || unit === 'rem') return font[unit];
  return unit === 'ex' || unit === 'ch' ? font.em / 2 : undefined;
}
