// To what last digit the input was rounded. It is read from the coordinates, so relative commands count alike.

import { grown } from '../../curve/box.js';
import { type Box, isArc } from '../../curve/types.js';
import { pathBounds } from '../../path/measure.js';
import type { Contour, Path } from '../../path/types.js';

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

/** The share of a shape's fractions that its last digit has to cover. The rest are strays, such as a node added later. */
const USUAL = 0.9;

/** A shape whose steps end in this many different digits was rounded there. With fewer it may only be plain. */
const TELLING = 5;

export interface Digit extends Box {
  readonly unit: number;
}

/** The box and the last digit of each rounded shape, unless the tolerance that was given covers that digit. */
export function digitsOf(shapes: readonly { path: Path; written: Written }[], tolerance = 0): Digit[] {
  const units = lastDigits(shapes.map(({ written }) => written));
  return shapes.flatMap(({ path }, i) => {
    // Two digits are enough to type, and hide the rounding error of a rotation.
    const unit = Number(units[i].toPrecision(2));
    const box = unit > tolerance && pathBounds(path);
    return box ? [{ ...grown(box, unit), unit }] : [];
  });
}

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

/**
 * The steps between points tell more than the points: editors round relative commands, and then move a whole shape by
 * a finer amount. If the steps are too few or too plain to tell, every coordinate has to fit.
 */
function decimalsOf(contours: readonly Contour[]): { decimals: number; isTelling: boolean } {
  const values: number[] = [];
  const steps: number[] = [];
  for (const segment of contours.flatMap(({ segments }) => segments)) {
    const points = isArc(segment) ? [segment.from, segment.to] : segment;
    for (const [x, y] of points) {
      values.push(x, y);
      steps.push(x - points[0][0], y - points[0][1]);
    }
  }
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const needs = steps.map((step) => decimalsIn(step, largest));
  const sorted = Float64Array.from(needs.filter((need) => need > 0)).sort();
  const usual = sorted[Math.ceil(USUAL * sorted.length) - 1];
  const endings = steps
    .filter((_, i) => needs[i] === usual)
    .map((step) => Math.round(Math.abs(step) * 10 ** usual) % 10);
  if (usual < Infinity && new Set(endings).size >= TELLING) return { decimals: usual, isTelling: true };
  const most = values.reduce((found, value) => Math.max(found, decimalsIn(value, largest)), 0);
  return { decimals: most < Infinity ? most : 0, isTelling: false };
}

/** How many decimals the number needs, or Infinity if it is a double in full. */
function decimalsIn(value: number, largest: number): number {
  for (let decimals = 0, scale = 1; scale < Infinity && scale * FINEST * largest <= 1; decimals++, scale *= 10) {
    if (Math.abs(Math.round(value * scale) / scale - value) <= SUM_ERROR * largest) return decimals;
  }
  return Infinity;
}
