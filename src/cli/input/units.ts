// The command works in the user units of its first SVG. Other files, and lengths such as `2mm`, are brought to those.

import { IDENTITY } from '../../curve/point.js';
import type { Matrix } from '../../curve/types.js';
import { asPath } from '../../path/contour.js';
import { pathBounds } from '../../path/measure.js';
import { boxContour } from '../../path/shapes.js';
import { transformPath } from '../../path/transform.js';
import type { Path } from '../../path/types.js';
import type { Stroke } from '../../pen/types.js';
import { pixelsPer } from '../../svg/css/lengths.js';
import { compose, evenScaleOf, inverse, isSingular, largestScaleOf } from '../../svg/matrix.js';
import type { Length } from '../arguments.js';
import { EXIT, Failure, failureAt } from '../failure.js';
import type { Log } from '../log.js';
import { remembering } from './remembering.js';
import type { Input, InputShape } from './types.js';

/** A few products of unit factors are right to this many digits. Rounding there makes a hundredth exactly 0.01. */
const DIGITS = 14;

/** Files round their matrices and sizes. A stretch of less than this share, an outline's own tolerance, was not meant. */
export const NEARLY_EVEN = 1e-3;

/** The inputs, with each file that states its size moved to where it lies on the page of the first that does. */
export function linedUp(inputs: readonly Input[], log: Log): readonly Input[] {
  const first = inputs.find(({ drawing }) => drawing?.page.unit && !isSingular(drawing.page.matrix));
  if (!first?.drawing) return inputs;
  const frame = first.drawing;
  return inputs.map((input) => {
    const { drawing, name } = input;
    if (!drawing || input === first) return input;
    const isLikeFirst = JSON.stringify(drawing.viewBox) === JSON.stringify(frame.viewBox);
    if (!drawing.page.unit) {
      if (!isLikeFirst && frame.page.unit !== 'px') {
        log.warn(`${name}: it has no physical size, so its user units are taken for those of ${first.name}`);
      }
      return input;
    }
    // Icons of one grid are saved at any number of pixels.
    if (isLikeFirst && [drawing, frame].every(({ page }) => page.unit === 'px' && !page.transform)) return input;
    try {
      const matrix = between(drawing.page.matrix, frame.page.matrix);
      const page = input.page && pathBounds(transformPath(asPath([boxContour(input.page)]), matrix));
      return { ...input, shapes: moved(input.shapes, matrix), page };
    } catch (error) {
      throw failureAt(name, error);
    }
  });
}

/** The length in the user units of the first of the inputs that states its size. */
export function inUserUnits({ value, unit, name }: Length, inputs: readonly Input[]): number {
  if (unit === undefined) return value;
  const page = inputs.find(({ drawing }) => drawing?.page.unit)?.drawing?.page;
  const scale = page && evenScaleOf(page.matrix, NEARLY_EVEN);
  if (scale) return tidy((value * pixelsPer(unit)) / scale);
  const cause = page ? 'the page is stretched unevenly' : 'no input states its size with a width or a height';
  throw new Failure(EXIT.input, `${name}: ${value}${unit} has no length here, as ${cause}; give it in user units`);
}

/** From one user space to another, given the map of each to the page. */
function between(from: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const gap = (p: number, q: number) => (Math.abs(p - q) <= 10 ** -DIGITS * Math.abs(p) ? 0 : p - q);
  const shifted: Matrix = [from[0], from[1], from[2], from[3], gap(from[4], e), gap(from[5], f)];
  const [p, q, r, s, x, y] = compose(inverse([a, b, c, d, 0, 0]), shifted).map(tidy);
  return [p, q, r, s, x, y];
}

function tidy(value: number): number {
  return Number(value.toPrecision(DIGITS));
}

function moved(shapes: readonly InputShape[], matrix: Matrix): readonly InputShape[] {
  if (matrix.every((value, i) => value === IDENTITY[i])) return shapes;
  const image = remembering((path: Path) => transformPath(path, matrix));
  const images = remembering((paths: readonly Path[]) => paths.map(image));
  const entries = remembering((clips: readonly (readonly Path[])[]) => clips.map(images));
  return shapes.map((shape) => ({
    ...shape,
    path: image(shape.path),
    stroke: shape.stroke && movedStroke(shape.stroke, matrix),
    clips: shape.clips && entries(shape.clips),
    masks: shape.masks && images(shape.masks),
    written: { ...shape.written, scale: shape.written.scale * largestScaleOf(matrix) },
  }));
}

function movedStroke(stroke: Stroke, matrix: Matrix): Stroke {
  const { width = 1, dashes, dashOffset = 0, transform } = stroke;
  const scale = transform ? undefined : evenScaleOf(matrix, 10 ** (1 - DIGITS));
  if (!scale) return { ...stroke, transform: compose(matrix, transform ?? IDENTITY) };
  return {
    ...stroke,
    width: width * scale,
    dashes: dashes?.map((length) => length * scale),
    dashOffset: dashOffset * scale,
  };
}
