import { boxAround, longerSide } from '../curve/box.js';
import { magnitudeOf, toleranceFor } from '../curve/tolerance.js';
import type { Box, Point } from '../curve/types.js';
import { hullBoxOf } from '../path/contour.js';
import type { Rounding } from '../path/endpoint-form.js';
import type { Path } from '../path/types.js';

/** The numbers that can be written, and the square pixels on whose centres faults are mended. */
export interface Grid extends Rounding {
  /** The drawing's default tolerance, at which it has to be clean. */
  readonly tolerance: number;
  readonly hair: Hair;
  /** What arithmetic on the drawing cannot resolve. */
  readonly noise: number;
  /** The side of a pixel: one unit, unless points that close could not be told apart. */
  readonly pixel: number;
  /** Whether arcs may be written. */
  readonly arcs: boolean;
}

/** Curves that are still within `width` of each other at `length` from their contact lie on each other. */
export interface Hair {
  readonly width: number;
  readonly length: number;
}

/** A plain tangency is lost in the noise for √(noise × size). A hair is this many times as long: 2e-4 of the size. */
const TANGENCIES = 1024;

/** In tolerances. The intersector takes points closer than this along an outline for one place. */
const LEAST_PIXEL = 4;

export function gridFor(paths: readonly Path[], rounding: Rounding, arcs: boolean): Grid {
  const box = boxAround(paths.map(({ contours }) => hullBoxOf(contours)));
  const tolerance = toleranceFor(undefined, box);
  const pixel = rounding.unit * Math.ceil((LEAST_PIXEL * tolerance) / rounding.unit);
  return { ...rounding, tolerance, noise: noiseIn(box), hair: hairIn(box), pixel, arcs };
}

export function hairIn(box: Box): Hair {
  const width = noiseIn(box);
  return { width, length: TANGENCIES * Math.sqrt(width * longerSide(box)) };
}

function noiseIn(box: Box): number {
  return toleranceFor(0, box) + 4 * Number.EPSILON * magnitudeOf(box);
}

/** The point as it is written. */
export function roundPoint([x, y]: Point, { round }: Grid): Point {
  return [round(x), round(y)];
}

/** The centre of the pixel that holds the point. */
export function pixelCentre(point: Point, grid: Grid): Point {
  const { pixel, unit } = grid;
  if (pixel === unit) return roundPoint(point, grid);
  return roundPoint([Math.round(point[0] / pixel) * pixel, Math.round(point[1] / pixel) * pixel], grid);
}

/** The nearest point to `point` in the pixel around `centre`. */
export function intoPixel(point: Point, centre: Point, { pixel }: Grid): Point {
  const clamped = (axis: 0 | 1) => Math.min(Math.max(point[axis], centre[axis] - pixel / 2), centre[axis] + pixel / 2);
  return [clamped(0), clamped(1)];
}

export function keyOf(point: Point): string {
  return `${point[0]} ${point[1]}`;
}
