import type { Box, Matrix } from '../curve/types.js';
import { CurveClipError, checkOptions, describe, invalid } from '../errors.js';
import { parseNonNegativeLength, type Size } from './css/lengths.js';
import { Attributes } from './geometry/attributes.js';
import { ClipResolver } from './geometry/clips.js';
import { isDefinition } from './geometry/conditions.js';
import { collectShapes } from './geometry/shapes.js';
import { TreeBuilder } from './geometry/tree.js';
import { boxAt, readViewBox, sizeOf, viewBoxMatrix } from './geometry/viewport.js';
import { exceeded, MAX_SIZE } from './limits.js';
import { IDENTITY } from './matrix.js';
import type { ReadOptions, SvgDrawing } from './types.js';
import { Warnings } from './warnings.js';
import { decodeText, isGzip } from './xml/decode.js';
import { type Element, readDocument, type SvgDocument } from './xml/document.js';

/** The size that a browser gives an image that states none. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };

/** Reads the shapes that an SVG file draws. Nothing outside the file is loaded. */
export function readSvg(source: string | Uint8Array, options?: ReadOptions): SvgDrawing {
  checkOptions(options);
  const warnings = new Warnings();
  const document = readDocument(textOf(source), warnings);
  const target = targetOf(document, options?.id);
  const root = target.name === 'symbol' ? target : document.root;
  const builder = new TreeBuilder(document, warnings);
  const { viewBox, size, fromScreen } = frameOf(new Attributes(root, builder.styleOf(root), warnings));
  const tree = target !== root && isDefined(target) ? builder.detached(target, size) : builder.contents(root, size);
  const hidden = tree?.element === document.root && !tree.style.display;
  if (hidden) warnings.add(root, 'nothing is drawn: its display is none');
  const resolver = new ClipResolver(document, builder, size, warnings);
  const shapes = tree && !hidden ? collectShapes(tree, { document, warnings, resolver, fromScreen, target }) : [];
  return { shapes, warnings: warnings.list(), ...(viewBox && { viewBox }), viewport: viewportOf(root) };
}

function textOf(source: string | Uint8Array): string {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw invalid('source', 'the text or the bytes of an SVG file', source);
  }
  if (source.length > MAX_SIZE) throw exceeded('source', MAX_SIZE, 'bytes');
  if (typeof source === 'string') return source;
  if (isGzip(source)) throw new CurveClipError('invalid-svg', 'source: the file is compressed (.svgz); unzip it first');
  return decodeText(source);
}

function targetOf({ root, ids }: SvgDocument, id: unknown): Element {
  if (id === undefined) return root;
  if (typeof id !== 'string') throw invalid('options.id', 'a string', id);
  const target = ids.get(id);
  if (!target) throw new CurveClipError('invalid-argument', `options.id: no element has the id ${describe(id)}`);
  return target;
}

/** Whether the element lies in `defs` or the like, where it has no place in the drawing. */
function isDefined({ parent }: Element): boolean {
  return parent !== undefined && (isDefinition(parent) || isDefined(parent));
}

/** The root's user space: its size, and the scale from screen pixels to it. */
function frameOf(attributes: Attributes): { viewBox?: Box; size: Size; fromScreen: Matrix } {
  const viewBox = readViewBox(attributes);
  const own = viewBox && sizeOf(viewBox);
  const pixels = (name: keyof Size) => {
    const length = attributes.read(name, parseNonNegativeLength);
    return length && !length.percent && length.value > 0 ? length.value : undefined;
  };
  const [width, height] = [pixels('width'), pixels('height')];
  if (!viewBox || !own?.width || !own.height) {
    const size = { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
    return { viewBox, size, fromScreen: IDENTITY };
  }
  // A side that is not given follows the proportions of the view box.
  const zoom = width ? width / own.width : height ? height / own.height : 1;
  const screen = boxAt(0, 0, { width: width ?? zoom * own.width, height: height ?? zoom * own.height });
  const [scaleX, , , scaleY] = viewBoxMatrix(attributes, viewBox, screen);
  return { viewBox, size: own, fromScreen: [1 / scaleX, 0, 0, 1 / scaleY, 0, 0] };
}

function viewportOf({ attributes }: Element): SvgDrawing['viewport'] {
  const names = ['width', 'height', 'preserveAspectRatio'].filter((name) => name in attributes);
  return Object.fromEntries(names.map((name) => [name, attributes[name]]));
}
