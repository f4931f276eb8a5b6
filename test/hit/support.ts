// Inputs for the property tests, and oracles that work on dense samples and share no code with src/hit.
import {
  type Contour,
  type Curve,
  derivativeAt,
  type Matrix,
  type Path,
  type Point,
  parsePath,
  pointAt,
} from '../../src/index.js';
import { pick, type Random } from '../support/random.js';

export const SQUARE = 'M0 0H10V10H0Z';
export const CIRCLE = 'M5 0A5 5 0 0 1 -5 0A5 5 0 0 1 5 0Z';

/** A point in the square from `low` to `high`. */
export function randomPoint(random: Random, low = 0, high = 10): Point {
  return [low + random() * (high - low), low + random() * (high - low)];
}

/** One contour of every kind of command, mostly within the square from 0 to 10. */
export function randomData(random: Random, commands: number): string {
  const at = () => randomPoint(random).join(' ');
  const flag = () => pick(random, [0, 1]);
  const kinds = [
    () => `L${at()}`,
    () => `Q${at()} ${at()}`,
    () => `C${at()} ${at()} ${at()}`,
    () => `A${randomPoint(random, 2, 5).join(' ')} ${random() * 180} ${flag()} ${flag()} ${at()}`,
  ];
  return `M${at()}${Array.from({ length: commands }, () => pick(random, kinds)()).join('')}${pick(random, ['', 'Z'])}`;
}

export function randomPath(random: Random, contours: number, commands: number): Path {
  const data = Array.from({ length: contours }, () => randomData(random, commands)).join('');
  return parsePath(data, { fillRule: pick(random, ['nonzero', 'evenodd'] as const) });
}

export function samplesOf({ segments }: Contour, steps: number): Point[] {
  return segments.flatMap((curve) => Array.from({ length: steps + 1 }, (_, i) => pointAt(curve, i / steps)));
}

/** The turns that a closed polygon makes around the point, from the angles that its sides subtend. */
export function turnsAround(polygon: readonly Point[], [x, y]: Point): number {
  let angle = 0;
  polygon.forEach(([ax, ay], i) => {
    const [bx, by] = polygon[(i + 1) % polygon.length];
    angle += Math.atan2((ax - x) * (by - y) - (ay - y) * (bx - x), (ax - x) * (bx - x) + (ay - y) * (by - y));
  });
  return Math.round(angle / (2 * Math.PI)) + 0;
}

export function gapToLine([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0;
  const t = Math.max(0, Math.min(1, along));
  return Math.sqrt((ax + t * (bx - ax) - x) ** 2 + (ay + t * (by - ay) - y) ** 2);
}

export function gapToPolygon(polygon: readonly Point[], point: Point): number {
  return polygon.reduce(
    (least, a, i) => Math.min(least, gapToLine(point, a, polygon[(i + 1) % polygon.length])),
    Infinity,
  );
}

export function applied([x, y]: Point, [a, b, c, d, e, f]: Matrix): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** The bar of a pen at evenly spaced parameters, with the length along the curve to each. */
export function barsOf(curve: Curve, radius: number, steps: number): { ends: [Point, Point]; length: number }[] {
  let length = 0;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const [x, y] = pointAt(curve, i / steps);
    const [dx, dy] = derivativeAt(curve, i / steps);
    if (i > 0) length += Math.hypot(...derivativeAt(curve, (i - 0.5) / steps)) / steps;
    const k = radius / Math.hypot(dx, dy);
    return {
      ends: [
        [x + k * dy, y - k * dx],
        [x - k * dy, y + k * dx],
      ],
      length,
    };
  });
}
