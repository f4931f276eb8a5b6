import { checkNumber, checkOptions } from '../errors.js';
import type { Box } from './types.js';

export interface Options {
  /** The distance below which two things are in contact. The default follows the input's size and magnitude. */
  readonly tolerance?: number;
}

/** Fourth powers of lengths between these two neither overflow nor underflow. */
export const MAX_COORDINATE = 1e50;
const MIN_LENGTH = 1e-60;

/** About 7e-12: two decades below the 1e-9 that must count as apart, and four above rounding error. */
const RELATIVE_TOLERANCE = 2 ** -37;

/** The user's tolerance, checked, or undefined for the default. */
export function givenTolerance(options: Options | undefined): number | undefined {
  checkOptions(options);
  const tolerance = options?.tolerance;
  if (tolerance !== undefined) checkNumber(tolerance, 'options.tolerance', 0, MAX_COORDINATE);
  return tolerance;
}

/**
 * The tolerance for input that lies in the boxes `a` and `b`. The default is never below the few roundings that
 * coordinates of that magnitude have been through. A given one is raised to what arithmetic on that size can resolve.
 */
export function toleranceFor(given: number | undefined, a: Box, b: Box = a): number {
  const minX = Math.min(a.minX, b.minX);
  const minY = Math.min(a.minY, b.minY);
  const maxX = Math.max(a.maxX, b.maxX);
  const maxY = Math.max(a.maxY, b.maxY);
  return toleranceAt(given, Math.max(maxX - minX, maxY - minY, 0), Math.max(-minX, -minY, maxX, maxY, 0));
}

/** The same, from the longer side of the input's box and its largest absolute coordinate. */
export function toleranceAt(given: number | undefined, size: number, magnitude: number): number {
  if (given !== undefined) return Math.max(given, 256 * Number.EPSILON * size, MIN_LENGTH);
  return Math.max(RELATIVE_TOLERANCE * size, 4 * Number.EPSILON * magnitude, MIN_LENGTH);
}

/** The largest absolute coordinate in the box. */
export function magnitudeOf(box: Box): number {
  return Math.max(-box.minX, -box.minY, box.maxX, box.maxY, 0);
}
