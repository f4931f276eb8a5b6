import type { Loose } from '../curve/loose.js';
import type { Bezier, Point } from '../curve/types.js';
import { checkPoint } from '../curve/validate.js';
import { CurveClipError, checkOptions, invalid } from '../errors.js';
import { asPath, chainPath } from '../path/contour.js';
import type { Path } from '../path/types.js';
import { pointBetween } from './polynomial.js';
import { checkWhole } from './validate.js';

/** Each step halves the edges, so after this many they are below the resolution of doubles. */
const MAX_STEPS = 64;

/** About 300 MB of points. */
const MAX_POINTS = 2 ** 22;

/** Chaikin's corner cutting: each step replaces every edge by its points at 1/4 and 3/4. */
export function chaikin(
  points: readonly Loose<Point>[],
  options: { readonly steps: number; readonly closed?: boolean },
): Point[] {
  checkPolygon(points, options);
  checkWhole(options?.steps, 'options.steps', MAX_STEPS);
  const { steps, closed = false } = options;
  let polygon: Point[] = points.slice();
  if (points.length < 2) return polygon;
  const count = closed ? points.length * 2 ** steps : (points.length - 2) * 2 ** steps + 2;
  if (count > MAX_POINTS) {
    const message = `options.steps: ${steps} steps would make ${count} points, above the limit of ${MAX_POINTS}`;
    throw new CurveClipError('limit-exceeded', message);
  }
  for (let step = 0; step < steps; step++) polygon = alongEdges(polygon, closed, [0.25, 0.75]);
  return polygon;
}

/**
 * The curve that `chaikin` converges on, exactly: the uniform quadratic B-spline of the points.
 * Each corner gives one quadratic, from the middle of the edge before it to the middle of the edge after it.
 */
export function chaikinLimit(points: readonly Loose<Point>[], options?: { readonly closed?: boolean }): Path {
  checkPolygon(points, options);
  if (points.length === 0) return asPath([]);
  const closed = options?.closed ?? false;
  const middles = alongEdges(points, closed, [0.5]);
  const corners = closed ? [...points.slice(1), points[0]] : points.slice(1, -1);
  const segments = corners.map((corner, i): Bezier => [middles[i], corner, middles[(i + 1) % middles.length]]);
  if (segments.length === 0) {
    // Without a corner, the polygon shrinks to a point.
    const point = middles[0] ?? points[0];
    segments.push([point, point]);
  }
  return chainPath(segments, closed);
}

/** The points at the given fractions of every edge, in order. */
function alongEdges(polygon: readonly Point[], closed: boolean, fractions: readonly number[]): Point[] {
  const found: Point[] = [];
  const edges = closed ? polygon.length : polygon.length - 1;
  for (let i = 0; i < edges; i++) {
    for (const t of fractions) found.push(pointBetween(polygon[i], polygon[(i + 1) % polygon.length], t));
  }
  return found;
}

function checkPolygon(
  points: unknown,
  options: { readonly closed?: unknown } | undefined,
): asserts points is readonly Point[] {
  if (!Array.isArray(points)) throw invalid('points', 'an array of points', points);
  for (let i = 0; i < points.length; i++) checkPoint(points[i], `points[${i}]`);
  checkOptions(options);
  const closed = options?.closed;
  if (closed !== undefined && typeof closed !== 'boolean') throw invalid('options.closed', 'true or false', closed);
}
