import { hullBox } from '../curve/bounds.js';
import { squaredGap } from '../curve/chord.js';
import type { Loose } from '../curve/loose.js';
import { endOf, positionAt, startOf } from '../curve/operations.js';
import { norm, RADIANS } from '../curve/point.js';
import { MAX_COORDINATE, magnitudeOf } from '../curve/tolerance.js';
import { type Bezier, type Curve, isArc } from '../curve/types.js';
import { CurveClipError, checkNumber } from '../errors.js';
import { toPath } from './input.js';
import { boundedSteps, evenSteps } from './steps.js';
import type { Path, PathInput } from './types.js';

/** How many lines flattening may add: about 600 MB of them. */
const MAX_LINES = 5_000_000;

/**
 * The path with each curve replaced by lines between points on it. No point of a curve is further than `tolerance`
 * from its lines, and no point of the lines is further than that from their curve.
 */
export function flatten(path: Loose<PathInput>, tolerance: number): Path {
  const { contours, fillRule } = toPath(path, 'path');
  checkNumber(tolerance, 'tolerance', 0, MAX_COORDINATE);
  if (tolerance === 0) throw new CurveClipError('out-of-range', 'tolerance: must be above 0');
  let added = 0;
  // Every step is counted before any line is made, so that a refusal is quick.
  const stops = contours.map(({ segments }) =>
    segments.map((segment) => {
      const steps = stepsAlong(segment, tolerance);
      added += steps.length - 1;
      if (added <= MAX_LINES) return steps;
      throw new CurveClipError('limit-exceeded', `tolerance: ${tolerance} needs more than ${MAX_LINES} lines`);
    }),
  );
  const flat = contours.map(({ segments, closed }, i) => ({
    segments: segments.flatMap((segment, j) => linesAlong(segment, stops[i][j])),
    closed,
  }));
  return { contours: flat, fillRule };
}

function stepsAlong(curve: Curve, tolerance: number): number[] {
  if (!isArc(curve) && curve.length <= 2) return [1];
  // A computed point is off its curve by a rounding of its coordinates, and by a few of the curve's size for each degree.
  const box = hullBox(curve);
  const size = norm(box.maxX - box.minX, box.maxY - box.minY);
  const rounding = Number.EPSILON * (magnitudeOf(box) + 256 * size);
  if (tolerance < 2 * rounding) {
    const cause = `is below ${2 * rounding}, the least that rounding error allows for this path`;
    throw new CurveClipError('out-of-range', `tolerance: ${tolerance} ${cause}`);
  }
  // The chord of a step h is off by at most h² |f″| / 8.
  const limit = 8 * (tolerance - rounding);
  if (isArc(curve)) return evenSteps(Math.abs(curve.sweep) * RADIANS * Math.sqrt(Math.max(curve.rx, curve.ry) / limit));
  return staysNearChord(curve, tolerance - rounding) ? [1] : boundedSteps(curve, 2, limit);
}

/** Finds straight curves that run at an uneven speed, for which the second derivative says too much. */
function staysNearChord(curve: Bezier, tolerance: number): boolean {
  const [x0, y0] = startOf(curve);
  const dx = endOf(curve)[0] - x0;
  const dy = endOf(curve)[1] - y0;
  return curve.every(([x, y]) => Math.sqrt(squaredGap(x - x0, y - y0, dx, dy)) <= tolerance);
}

function linesAlong(curve: Curve, stops: readonly number[]): Bezier[] {
  const points = [startOf(curve)].concat(stops.map((t) => positionAt(curve, t)));
  return stops.map((_, i) => [points[i], points[i + 1]]);
}
