// The `transform` attribute and the CSS properties of that name, which have different grammars.
import { direction, IDENTITY, RADIANS } from '../../curve/point.js';
import type { Box, Matrix } from '../../curve/types.js';
import { about, compose, translation } from '../matrix.js';
import {
  allValid,
  type Font,
  type Length,
  parseDimension,
  parseLength,
  parseNumber,
  parseNumbers,
  resolve,
} from './lengths.js';

export type Offset = { readonly x: Length; readonly y: Length };

/** The steps, outermost first. A translation in CSS may be a percentage of a box, so it is not yet a matrix. */
export type Transform = readonly (Matrix | Offset)[];

const ZERO: Length = { value: 0, percent: false };
export const NO_OFFSET: Offset = { x: ZERO, y: ZERO };

const DEGREES: Readonly<Record<string, number>> = { deg: 1, grad: 0.9, rad: 1 / RADIANS, turn: 360 };

export function parseTransformAttribute(text: string): Transform | undefined {
  return parseFunctions(text, (name, list) => {
    const { numbers, complete } = parseNumbers(list);
    return complete ? matrixFor(name, numbers) : undefined;
  });
}

export function parseTransformProperty(text: string, font: Font): Transform | undefined {
  // Unlike the attribute, it may not be empty, or have a space before a parenthesis or a comma after one.
  if (/^$|\s\(|\)\s*,/.test(text)) return undefined;
  return parseFunctions(text.toLowerCase(), (name, list) => cssStep(name, list.split(','), font));
}

export function parseOrigin(text: string, font: Font): Offset | undefined {
  const [first, second = 'center', ...depth] = text.toLowerCase().split(/\s+/);
  const swapped = /^(?:top|bottom)$/.test(first) || /^(?:left|right)$/.test(second);
  const along = (word: string, keywords: string[]) =>
    keywords.includes(word) ? { value: 50 * keywords.indexOf(word), percent: true } : parseLength(word, font);
  const x = along(swapped ? second : first, ['left', 'center', 'right']);
  const y = along(swapped ? first : second, ['top', 'center', 'bottom']);
  return x && y && depth.length <= 1 ? { x, y } : undefined;
}

/** The matrix of a transform whose origin and percentages are measured in `box`. */
export function resolveTransform(transform: Transform, origin: Offset, box: Box): Matrix {
  const measure = ({ x, y }: Offset) => [resolve(x, box.maxX - box.minX), resolve(y, box.maxY - box.minY)] as const;
  let matrix = IDENTITY;
  for (const step of transform) matrix = compose(matrix, 'x' in step ? translation(...measure(step)) : step);
  const [x, y] = measure(origin);
  return about(matrix, box.minX + x, box.minY + y);
}

function parseFunctions(
  text: string,
  parseStep: (name: string, list: string) => Matrix | Offset | undefined,
): Transform | undefined {
  if (text === 'none') return [];
  const calls = [...text.matchAll(/(\w+)\s*\(([^()]*)\)[\s,]*/gy)];
  if (calls.reduce((length, [call]) => length + call.length, 0) < text.length) return undefined;
  return allValid(calls.map(([, name, list]) => parseStep(name, list)));
}

function matrixFor(name: string, numbers: readonly number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = numbers;
  switch (`${name} ${numbers.length}`) {
    case 'matrix 6':
      return [a, b, c, d, e, f];
    case 'translate 1':
    case 'translate 2':
      return translation(a, b ?? 0);
    case 'scale 1':
    case 'scale 2':
      return [a, 0, 0, b ?? a, 0, 0];
    case 'rotate 1':
      return rotation(a);
    case 'rotate 3':
      return about(rotation(a), b, c);
    case 'skewX 1':
      return skew(a, 0);
    case 'skewY 1':
      return skew(0, a);
    default:
      return undefined;
  }
}

function cssStep(name: string, list: readonly string[], font: Font): Matrix | Offset | undefined {
  if (name === 'matrix') return matrixFor(name, allValid(list.map(parseNumber)) ?? []);
  if (/^rotatez?$/.test(name)) return list.length === 1 ? matrixFor('rotate', parseAngles(list) ?? []) : undefined;
  const [, kind, axis] = /^(translate|scale|skew)([xy]?)$/.exec(name) ?? [];
  if (!kind || list.length > (axis ? 1 : 2)) return undefined;
  const still = kind === 'scale' ? '1' : '0';
  const second = list[1] ?? (kind === 'scale' && !axis ? list[0] : still);
  const pair = axis === 'y' ? [still, list[0]] : [list[0], second];
  if (kind === 'scale') return matrixFor(kind, allValid(pair.map(parseFactor)) ?? []);
  if (kind === 'skew') {
    const angles = parseAngles(pair);
    return angles && skew(angles[0], angles[1]);
  }
  // Only zero may go without a unit in CSS.
  const [x, y] = pair.map((text) => (parseNumber(text) ? undefined : parseLength(text, font)));
  return x && y && { x, y };
}

function parseFactor(text: string): number | undefined {
  const dimension = parseDimension(text);
  return dimension?.[1] === '%' ? dimension[0] / 100 : parseNumber(text);
}

function parseAngles(list: readonly string[]): number[] | undefined {
  return allValid(
    list.map((text) => {
      const [value, unit = ''] = parseDimension(text) ?? [];
      if (value === undefined || value === 0) return value;
      return Object.hasOwn(DEGREES, unit) ? value * DEGREES[unit] : undefined;
    }),
  );
}

function rotation(degrees: number): Matrix {
  const [cos, sin] = direction(degrees);
  return [cos, sin, 0 - sin, cos, 0, 0];
}

function skew(xDegrees: number, yDegrees: number): Matrix {
  return [1, Math.tan(yDegrees * RADIANS), Math.tan(xDegrees * RADIANS), 1, 0, 0];
}
