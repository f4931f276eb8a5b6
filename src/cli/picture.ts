import { addBox, addPoint, emptyBox, grown } from '../curve/box.js';
import type { Box, Point } from '../curve/types.js';
import { type FormatOptions, formatPath } from '../path/format.js';
import { pathBounds } from '../path/measure.js';
import type { Path } from '../path/types.js';
import type { SvgDrawing } from '../svg/types.js';
import { readable } from './format.js';

export interface Figure {
  readonly path: Path;
  readonly color: string;
  readonly look: 'area' | 'line' | 'tinted' | 'band';
  /** Shown when the pointer rests on it. */
  readonly title?: string;
}

export interface Mark {
  readonly point: Point;
  readonly kind: keyof typeof MARK_COLORS;
  readonly title: string;
}

export interface Picture {
  readonly figures: readonly Figure[];
  readonly marks?: readonly Mark[];
}

export const MARK_COLORS = { cross: '#d7263d', touch: '#0a8f5b', overlap: '#f29e0c', point: '#d7263d' };
const PALETTE = ['#2b5fa8', '#7b4fa3', '#2a8c9c', '#8a6a4a', '#4a5568', '#b0578d'];

/** The width of a line is the picture's size over this. Marks and margins are measured in line widths. */
const LINES_ACROSS = 400;

export function colorAt(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** The lines of an SVG file. It has the view box and size of `source`, or else fits what it shows. */
export function* svgLines(picture: Picture, source: SvgDrawing | undefined, format: FormatOptions): Generator<string> {
  const { figures, marks = [] } = picture;
  const box = source?.viewBox ?? fittedBox(picture);
  const pen = penFor(box);
  // A file with a size and no view box is in pixels from its corner, and stays so.
  const inPixels = !source?.viewBox && isAbsolute(source?.viewport.width) && isAbsolute(source?.viewport.height);
  const viewBox = [box.minX, box.minY, box.maxX - box.minX, box.maxY - box.minY].map((n) => readable(n)).join(' ');
  const viewport = source?.viewBox || inPixels ? source?.viewport : undefined;
  yield `<svg${attributes({ xmlns: 'http://www.w3.org/2000/svg', ...viewport, viewBox: inPixels ? undefined : viewBox })}>`;
  for (const figure of figures) {
    yield element('path', { d: formatPath(figure.path, format), ...paintOf(figure, pen) }, figure.title);
  }
  for (const mark of marks) yield markElement(mark, pen);
  yield '</svg>';
}

function isAbsolute(length: string | undefined): boolean {
  return length !== undefined && /^[\d.]+[a-z]*$/i.test(length.trim());
}

function fittedBox({ figures, marks = [] }: Picture): Box {
  const box = emptyBox();
  for (const { path } of figures) addBox(box, pathBounds(path) ?? box);
  for (const { point } of marks) addPoint(box, ...point);
  if (box.minX > box.maxX) addPoint(box, 0, 0);
  return grown(box, 12 * penFor(box));
}

function penFor(box: Box): number {
  return Number(((Math.max(box.maxX - box.minX, box.maxY - box.minY) || 1) / LINES_ACROSS).toPrecision(2));
}

type Attributes = Record<string, string | number | undefined>;

function paintOf({ path, color, look }: Figure, pen: number): Attributes {
  const area = { fill: color, 'fill-rule': path.fillRule === 'evenodd' ? 'evenodd' : undefined };
  const line = { fill: 'none', stroke: color, 'stroke-width': pen, 'stroke-linejoin': 'round' };
  const tinted = { ...line, ...area, 'fill-opacity': 0.12 };
  const band = { ...line, 'stroke-width': 4 * pen, opacity: 0.7 };
  return { area, line, tinted, band }[look];
}

/** Kinds differ in form as well as in colour: a dot, a ring, and a square at each end of a band. */
function markElement({ point: [x, y], kind, title }: Mark, pen: number): string {
  const color = MARK_COLORS[kind];
  if (kind === 'overlap') {
    const square = { x: x - 2.5 * pen, y: y - 2.5 * pen, width: 5 * pen, height: 5 * pen };
    return element('rect', { class: kind, ...square, fill: color }, title);
  }
  const paint = kind === 'touch' ? { fill: 'none', stroke: color, 'stroke-width': 1.5 * pen } : { fill: color };
  return element('circle', { class: kind, cx: x, cy: y, r: (kind === 'touch' ? 4 : 3) * pen, ...paint }, title);
}

function element(name: string, values: Attributes, title: string | undefined): string {
  const rest = title === undefined ? '/>' : `><title>${escaped(title)}</title></${name}>`;
  return `  <${name}${attributes(values)}${rest}`;
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => {
      if (value === undefined) return '';
      return ` ${name}="${typeof value === 'number' ? readable(value) : escaped(value)}"`;
    })
    .join('');
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
