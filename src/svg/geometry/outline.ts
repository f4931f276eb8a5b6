// The path of each kind of shape, from its attributes.
import type { Point } from '../../curve/types.js';
import { readContours } from '../../path/parse.js';
import { chainContours, ellipseContours, rectContours } from '../../path/shapes.js';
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

function path(attributes: Attributes): Contour[] {
  const text = attributes.read('d', String) ?? '';
  const data = text === 'none' ? '' : text;
  return readContours(data, 'd', (error) => attributes.warn(`${error.message}; the path is kept up to there`));
}

function rect(attributes: Attributes, viewport: Size): Contour[] {
  const x = attributes.coordinate('x', viewport.width);
  const y = attributes.coordinate('y', viewport.height);
  const width = attributes.extent('width', viewport.width) ?? 0;
  const height = attributes.extent('height', viewport.height) ?? 0;
  return rectContours(x, y, width, height, ...radii(attributes, viewport));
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
  return chainContours(points, closed);
}

/** A radius that is left out equals the other. */
function radii(attributes: Attributes, viewport: Size): [rx: number, ry: number] {
  const rx = attributes.extent('rx', viewport.width);
  const ry = attributes.extent('ry', viewport.height);
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function oval(attributes: Attributes, viewport: Size, rx: number, ry: number): Contour[] {
  const [x, y] = [attributes.coordinate('cx', viewport.width), attributes.coordinate('cy', viewport.height)];
  return ellipseContours(x, y, rx, ry);
}
