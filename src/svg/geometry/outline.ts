// The path of each kind of shape. Each starts where SVG says it does, since dashes are counted from there.
import { samePoint } from '../../curve/point.js';
import type { Arc, Box, Curve, Point } from '../../curve/types.js';
import { readContours } from '../../path/parse.js';
import type { Contour } from '../../path/types.js';
import { diagonalOf, parseNumbers, type Size } from '../css/lengths.js';
import type { Attributes } from './attributes.js';

type Outliner = (attributes: Attributes, viewport: Size) => readonly Contour[];

/** By element name. A shape that draws nothing has no contours. */
export const OUTLINERS: ReadonlyMap<string, Outliner> = new Map<string, Outliner>([
  ['path', path],
  ['rect', rect],
  ['circle', circle],
  ['ellipse', ellipse],
  ['line', line],
  ['polyline', (attributes) => chain(attributes, false)],
  ['polygon', (attributes) => chain(attributes, true)],
]);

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

function path(attributes: Attributes): Contour[] {
  const text = attributes.read('d', (value) => value) ?? '';
  const data = text === 'none' ? '' : text;
  return readContours(data, 'd', (error) => attributes.warn(`${error.message}; the path is kept up to there`));
}

function rect(attributes: Attributes, viewport: Size): Contour[] {
  const minX = attributes.coordinate('x', viewport.width);
  const minY = attributes.coordinate('y', viewport.height);
  const width = attributes.extent('width', viewport.width);
  const height = attributes.extent('height', viewport.height);
  if (!width || !height) return [];
  const box = { minX, minY, maxX: minX + width, maxY: minY + height };
  const [rx, ry] = radii(attributes, viewport);
  return [rx && ry ? boxContour(box, Math.min(rx, width / 2), Math.min(ry, height / 2)) : boxContour(box)];
}

function circle(attributes: Attributes, viewport: Size): Contour[] {
  const radius = attributes.extent('r', diagonalOf(viewport)) ?? 0;
  return oval(attributes, viewport, radius, radius);
}

function ellipse(attributes: Attributes, viewport: Size): Contour[] {
  return oval(attributes, viewport, ...radii(attributes, viewport));
}

function line(attributes: Attributes, { width, height }: Size): Contour[] {
  const end = (n: 1 | 2): Point => [attributes.coordinate(`x${n}`, width), attributes.coordinate(`y${n}`, height)];
  return [{ segments: [[end(1), end(2)]], closed: false }];
}

function chain(attributes: Attributes, closed: boolean): Contour[] {
  const { numbers, complete } = attributes.read('points', parseNumbers) ?? parseNumbers('');
  const points = Array.from({ length: numbers.length >> 1 }, (_, i): Point => [numbers[2 * i], numbers[2 * i + 1]]);
  if (!complete || numbers.length % 2 === 1) {
    attributes.warn(`points: pair ${points.length + 1} is malformed; the shape is kept up to there`);
  }
  if (closed && points.length > 0 && (points.length === 1 || !samePoint(points[0], points[points.length - 1]))) {
    points.push(points[0]);
  }
  return points.length < 2 ? [] : [{ segments: points.slice(1).map((to, i) => [points[i], to]), closed }];
}

/** A radius that is left out equals the other. */
function radii(attributes: Attributes, viewport: Size): [rx: number, ry: number] {
  const rx = attributes.extent('rx', viewport.width);
  const ry = attributes.extent('ry', viewport.height);
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function oval(attributes: Attributes, viewport: Size, rx: number, ry: number): Contour[] {
  if (rx === 0 || ry === 0) return [];
  const x = attributes.coordinate('cx', viewport.width);
  const y = attributes.coordinate('cy', viewport.height);
  const ends: Point[] = [
    [x + rx, y],
    [x, y + ry],
    [x - rx, y],
    [x, y - ry],
  ];
  return [{ segments: ends.map((from, i) => quarter(from, ends[(i + 1) % 4], rx, ry, 90 * i)), closed: true }];
}

function quarter(from: Point, to: Point, rx: number, ry: number, start: number): Arc {
  return { from, to, rx, ry, rotation: 0, start: start > 180 ? start - 360 : start, sweep: 90 };
}

function straightPart(min: number, max: number, radius: number): [from: number, to: number] {
  const [from, to] = [min + radius, max - radius];
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(min), Math.abs(max));
  return radius > 0 && to - from <= rounding ? [from, from] : [from, to];
}
