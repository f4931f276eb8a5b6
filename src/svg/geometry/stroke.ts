import { MAX_COORDINATE } from '../../curve/tolerance.js';
import type { Matrix } from '../../curve/types.js';
import { checkNumber } from '../../errors.js';
import { asPath } from '../../path/contour.js';
import { pathLength } from '../../path/measure.js';
import type { Stroke } from '../../pen/types.js';
import { diagonalOf, type Length, parseNumber, resolve } from '../css/lengths.js';
import { evenScaleOf } from '../matrix.js';
import type { Attributes } from './attributes.js';
import type { Node } from './node.js';

/** The stroke of a shape, given the map from the space in which it is measured to the root's. */
export function strokeOf(node: Node, attributes: Attributes, matrix: Matrix): Stroke | undefined {
  const { style, viewport } = node;
  const [a, b, c, d] = matrix;
  const evenScale = evenScaleOf(matrix);
  const measure = (length: Length, factor = 1) => {
    const value = resolve(length, diagonalOf(viewport)) * factor * (evenScale ?? 1);
    checkNumber(value, 'a length of the stroke', -MAX_COORDINATE, MAX_COORDINATE);
    return value;
  };
  const width = measure(style['stroke-width']);
  if (width === 0) return undefined;
  const dashed = style['stroke-dasharray'].some(({ value }) => value > 0);
  const dashScale = dashed ? dashScaleOf(node, attributes) : 1;
  return {
    width,
    cap: style['stroke-linecap'],
    join: style['stroke-linejoin'],
    miterLimit: style['stroke-miterlimit'],
    ...(dashed && {
      dashes: style['stroke-dasharray'].map((length) => measure(length, dashScale)),
      dashOffset: measure(style['stroke-dashoffset'], dashScale),
    }),
    ...(evenScale === undefined && { transform: [a, b, c, d, 0, 0] }),
  };
}

/** `pathLength` says what the author takes the length to be, and dashes are in those units. */
function dashScaleOf({ contours = [] }: Node, attributes: Attributes): number {
  const claimed = attributes.read('pathLength', (text) => {
    const length = parseNumber(text);
    return length !== undefined && length > 0 ? length : undefined;
  });
  return claimed ? pathLength(asPath(contours)) / claimed : 1;
}
