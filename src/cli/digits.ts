// To what last digit the input was rounded. It is read from the coordinates, so relative commands count alike.

import { isArc } from '../curve/types.js';
import type { Contour } from '../path/types.js';

/** A shape in the coordinates that it was written in. */
export interface Written {
  readonly contours: readonly Contour[];
  /** By how much its transforms enlarge it. */
  readonly scale: number;
}

/** The share of the largest coordinate by which a long sum of relative ones may miss its decimal value. */
const SUM_ERROR = 1e-13;

/** Digits below this share of the largest coordinate are too close to that error to be told from a double in full. */
const FINEST = 1e-11;

/** A shape whose numbers end in this many different digits was rounded there. With fewer it may only be plain. */
const TELLING = 4;

/**
 * For each shape the length of its last digit in the drawing, or 0 if it has whole numbers or doubles in full, which
 * show no rounding. A shape with a few short numbers, such as 2.5, is taken to be as exact as the finest other one.
 */
export function lastDigits(shapes: readonly Written[]): number[] {
  const found = shapes.map(({ contours }) => decimalsOf(contours));
  const finest = found.reduce((most, { decimals }) => Math.max(most, decimals), 0);
  return found.map(({ decimals, isTelling }, i) =>
    decimals === 0 ? 0 : shapes[i].scale * 10 ** -(isTelling ? decimals : finest),
  );
}

function decimalsOf(contours: readonly Contour[]): { decimals: number; isTelling: boolean } {
  const values = contours
    .flatMap(({ segments }) => segments)
    .flatMap((segment) => (isArc(segment) ? [...segment.from, ...segment.to] : segment.flat()));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (let decimals = 0; 10 ** -decimals >= FINEST * largest; decimals++) {
    const inUnits = (value: number) => Math.round(value * 10 ** decimals);
    if (!values.every((value) => Math.abs(inUnits(value) / 10 ** decimals - value) <= SUM_ERROR * largest)) continue;
    const endings = new Set(values.map((value) => Math.abs(inUnits(value)) % 10));
    endings.delete(0);
    return { decimals, isTelling: endings.size >= TELLING };
  }
  return { decimals: 0, isTelling: false };
}
