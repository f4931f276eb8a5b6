// SVG's basic shapes. Each starts where SVG says it does, since dashes are counted from there.
import type { Loose } from '../curve/loose.js';
import { samePoint } from '../curve/point.js';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import type { Arc, Box, Curve, Point } from '../curve/types.js';
import { checkPoint, isValidPoint } from '../curve/validate.js';
import { checkNames, checkNumber, checkOptions, invalid } from '../errors.js';
import { asPath } from './contour.js';
import { toPath } from './input.js';
import type { Contour, Path } from './types.js';

export interface RectOptions {
  /** The radii of the corners. One that is left out equals the other, and each is limited to half its side. */
  readonly rx?: number;
  readonly ry?: number;
}

const RADIUS_NAMES = /* @__PURE__ */ new Map([
  ['r', 'rx'],
  ['radius', 'rx'],
  ['cornerRadius', 'rx'],
]);

/** SVG's `rect`. With no width or no height it is empty. */
export function rect(x: number, y: number, width: number, height: number, options?: RectOptions): Path {
  checkCoordinates({ x, y });
  checkOptions(options);
  if (options) checkNames(options, 'options', RADIUS_NAMES);
  const { rx, ry } = options ?? {};
  checkLengths({ width, height });
  if (rx !== undefined) checkLengths({ 'options.rx': rx });
  if (ry !== undefined) checkLengths({ 'options.ry': ry });
  return pathOf(rectContours(x, y, width, height, rx ?? ry ?? 0, ry ?? rx ?? 0), 'the rectangle');
}

/** SVG's `circle`, as four arcs. With no radius it is empty. */
export function circle(cx: number, cy: number, r: number): Path {
  checkCoordinates({ cx, cy });
  checkLengths({ r });
  return pathOf(ellipseContours(cx, cy, r, r), 'the circle');
}

/** SVG's `ellipse`, as four arcs. With a radius of 0 it is empty. */
export function ellipse(cx: number, cy: number, rx: number, ry: number): Path {
  checkCoordinates({ cx, cy });
  checkLengths({ rx, ry });
  return pathOf(ellipseContours(cx, cy, rx, ry), 'the ellipse');
}

/** SVG's `polygon`: lines through the points, and back to the first. */
export function polygon(points: readonly Loose<Point>[]): Path {
  return asPath(chainContours(copiesOf(points), true));
}

/** SVG's `polyline`: lines through the points, left open. */
export function polyline(points: readonly Loose<Point>[]): Path {
  return asPath(chainContours(copiesOf(points), false));
}

/** `rect` for lengths that are known not to be negative. */
export function rectContours(x: number, y: number, width: number, height: number, rx: number, ry: number): Contour[] {
  if (width === 0 || height === 0) return [];
  const box = { minX: x, minY: y, maxX: x + width, maxY: y + height };
  return [rx && ry ? boxContour(box, Math.min(rx, width / 2), Math.min(ry, height / 2)) : boxContour(box)];
}

/** The outline of a box, with corners rounded by radii of at most half its sides. */
export function boxContour({ minX, minY, maxX, maxY }: Box, rx = 0, ry = 0): Contour {
  // Where the corners take up a whole side, they must meet exactly and leave no line between them.
  const [left, right] = straightPart(minX, maxX, rx);
  const [top, bottom] = straightPart(minY, maxY, ry);
  // biome-ignore format: one side a line
  const sides: [Point, Point][] = [
    [[left, minY], [right, minY]],
    [[maxX, top], [maxX, bottom]],
    [[right, maxY], [left, maxY]],
    [[minX, bottom], [minX, top]],
  ];
  const segments: Curve[] = [];
  for (const [i, [from, to]] of sides.entries()) {
    if (!samePoint(from, to)) segments.push([from, to]);
    if (rx > 0) segments.push(quarter(to, sides[(i + 1) % 4][0], rx, ry, 90 * (i - 1)));
  }
  return { segments, closed: true };
}

/** `ellipse` for radii that are known not to be negative. */
export function ellipseContours(cx: number, cy: number, rx: number, ry: number): Contour[] {
  if (rx === 0 || ry === 0) return [];
  const ends: Point[] = [
    [cx + rx, cy],
    [cx, cy + ry],
    [cx - rx, cy],
    [cx, cy - ry],
  ];
  return [{ segments: ends.map((from, i) => quarter(from, ends[(i + 1) % 4], rx, ry, 90 * i)), closed: true }];
}

/** `polygon` or `polyline` for valid points. A polygon of one point is a line of no length, on which caps are drawn. */
export function chainContours(points: readonly Point[], closed: boolean): Contour[] {
  const segments = points.slice(1).map((to, i): Curve => [points[i], to]);
  const last = points.at(-1);
  if (closed && last && (points.length === 1 || !samePoint(last, points[0]))) segments.push([last, points[0]]);
  return segments.length === 0 ? [] : [{ segments, closed }];
}

function quarter(from: Point, to: Point, rx: number, ry: number, start: number): Arc {
  return { from, to, rx, ry, rotation: 0, start: start > 180 ? start - 360 : start, sweep: 90 };
}

function straightPart(min: number, max: number, radius: number): [from: number, to: number] {
  const [from, to] = [min + radius, max - radius];
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(min), Math.abs(max));
  return radius > 0 && to - from <= rounding ? [from, from] : [from, to];
}

/** Checked, as a place and a length that are each in range may add up to one that is not. */
function pathOf(contours: Contour[], name: string): Path {
  return toPath(asPath(contours), name);
}

function copiesOf(points: readonly Loose<Point>[]): Point[] {
  if (!Array.isArray(points)) throw invalid('points', 'an array of points', points);
  return Array.from(points, (point: unknown, i): Point => {
    if (isValidPoint(point)) return [point[0], point[1]];
    checkPoint(point, `points[${i}]`);
    return point;
  });
}

function checkCoordinates(values: Record<string, number>): void {
  for (const name in values) checkNumber(values[name], name, -MAX_COORDINATE, MAX_COORDINATE);
}

function checkLengths(values: Record<string, number>): void {
  for (const name in values) checkNumber(values[name], name, 0, MAX_COORDINATE);
}
