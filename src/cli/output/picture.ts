// The SVG file: pieces in the paint of their shapes, and overlays and pins in colours of our own.
import { addBox, addPoint, emptyBox, grown } from '../../curve/box.js';
import type { Box, Point } from '../../curve/types.js';
import { type FormatOptions, formatPath } from '../../path/format.js';
import { boundsOf } from '../../path/measure.js';
import type { Path } from '../../path/types.js';
import type { Input } from '../input/types.js';
import type { Log } from '../log.js';
import { INKSCAPE, pieceLines, rootIdOf, usesInkscape } from './groups.js';
import { warnOfLosses } from './losses.js';
import { type Attributes, element, startTag } from './markup.js';
import { pageFor } from './page.js';
import type { Piece } from './pieces.js';

export interface Overlay {
  readonly path: Path;
  readonly color: string;
  readonly look: 'area' | 'line' | 'tinted' | 'band';
  /** Shown when the pointer rests on it. */
  readonly title?: string;
}

export interface Pin {
  readonly point: Point;
  readonly kind: keyof typeof PIN_COLORS;
  readonly title: string;
}

/** Painted in this order. */
export interface Picture {
  readonly pieces?: readonly Piece[];
  readonly overlays?: readonly Overlay[];
  readonly pins?: readonly Pin[];
}

export const PIN_COLORS = { cross: '#d7263d', touch: '#0a8f5b', overlap: '#f29e0c', point: '#d7263d' };
const PALETTE = ['#2b5fa8', '#7b4fa3', '#2a8c9c', '#8a6a4a', '#4a5568', '#b0578d'];

export function colorAt(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** Path data has no paint to keep, so each piece that comes from it gets a colour that tells it from the others. */
export function pictureOf(pieces: readonly Piece[], look: Overlay['look']): Picture {
  const bare = pieces.filter(({ shape }) => shape.isPathData);
  return {
    pieces: pieces.filter(({ shape }) => !shape.isPathData),
    overlays: bare.map(({ path }, i) => ({ path, look, color: colorAt(i) })),
  };
}

/** The lines of an SVG file. It has the page of `source`, or else fits what it shows. */
export function* svgLines(
  picture: Picture,
  source: Input | undefined,
  format: FormatOptions,
  log: Log,
): Generator<string> {
  const { overlays = [], pins = [] } = picture;
  const pieces = picture.pieces?.filter(({ path }) => path.contours.length > 0) ?? [];
  if (!log.isQuiet) warnOfLosses(pieces, log);
  const { root, pen } = pageFor(source, () => boxOf(picture));
  const inkscape = usesInkscape(pieces) ? INKSCAPE : undefined;
  yield startTag('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:inkscape': inkscape,
    id: rootIdOf(pieces),
    ...root,
  });
  yield* pieceLines(pieces, pen, format);
  for (const overlay of overlays) {
    yield `  ${element('path', { d: formatPath(overlay.path, format), ...lookOf(overlay, pen) }, overlay.title)}`;
  }
  for (const pin of pins) yield `  ${pinElement(pin, pen)}`;
  yield '</svg>';
}

function boxOf({ pieces = [], overlays = [], pins = [] }: Picture): Box {
  const box = emptyBox();
  for (const { path, shape, stroke } of pieces) {
    addBox(box, grown(boundsOf(path.contours), stroke ? (shape.stroke?.width ?? 0) : 0));
  }
  for (const { path } of overlays) addBox(box, boundsOf(path.contours));
  for (const { point } of pins) addPoint(box, ...point);
  return box;
}

function lookOf({ path, color, look }: Overlay, pen: number): Attributes {
  const area = { fill: color, 'fill-rule': path.fillRule === 'evenodd' ? 'evenodd' : undefined };
  const line = { fill: 'none', stroke: color, 'stroke-width': pen, 'stroke-linejoin': 'round' };
  const tinted = { ...line, ...area, 'fill-opacity': 0.12 };
  const band = { ...line, 'stroke-width': 4 * pen, opacity: 0.7 };
  return { area, line, tinted, band }[look];
}

/** Kinds differ in form as well as in colour: a dot, a ring, and a square at each end of a band. */
function pinElement({ point: [x, y], kind, title }: Pin, pen: number): string {
  const color = PIN_COLORS[kind];
  if (kind === 'overlap') {
    const square = { x: x - 2.5 * pen, y: y - 2.5 * pen, width: 5 * pen, height: 5 * pen };
    return element('rect', { class: kind, ...square, fill: color }, title);
  }
  const paint = kind === 'touch' ? { fill: 'none', stroke: color, 'stroke-width': 1.5 * pen } : { fill: color };
  return element('circle', { class: kind, cx: x, cy: y, r: (kind === 'touch' ? 4 : 3) * pen, ...paint }, title);
}
