import { CurveClipError, checkOptions, describe, invalid } from '../errors.js';
import type { Offset } from './css/transform.js';
import { Attributes } from './geometry/attributes.js';
import { isDefinition } from './geometry/conditions.js';
import { frameOf } from './geometry/page.js';
import { ShapeCollector, type WrittenShape } from './geometry/shapes.js';
import { TreeBuilder } from './geometry/tree.js';
import { exceeded, MAX_SIZE } from './limits.js';
import type { ReadOptions, SvgDrawing } from './types.js';
import { Warnings } from './warnings.js';
import { decodeText, isGzip } from './xml/decode.js';
import { type Element, readDocument, type SvgDocument } from './xml/document.js';

/** Reads the shapes that an SVG file draws. Nothing outside the file is loaded. */
export function readSvg(source: string | Uint8Array, options?: ReadOptions): SvgDrawing {
  return read(source, options);
}

/** `readSvg`, and what it folds into the shapes: the file's own numbers, before transforms blur their digits, and opacities. */
export function readWritten(
  source: string | Uint8Array,
  options?: ReadOptions,
): { drawing: SvgDrawing; written: WrittenFile } {
  const written: WrittenFile = { shapes: [], opacity: 1 };
  return { drawing: read(source, options, written), written };
}

export interface WrittenFile {
  readonly shapes: WrittenShape[];
  /** The root's own `opacity`, and its `transform-origin` unless that is the centre. */
  opacity: number;
  origin?: Offset;
}

/**
 * V8 forgets the layout of objects of which none is left at a full collection, and all code compiled for it. So what was
 * made to read one small drawing is kept, and never used.
 */
const resident: object[] = [];
const SAMPLE =
  '<svg><g id="a" transform="scale(.5)"><path id="b" fill="red" opacity=".5" d="M0 0h1"/><path d="M0 0h1"/></g></svg>';

function read(source: string | Uint8Array, options: ReadOptions | undefined, written?: WrittenFile): SvgDrawing {
  checkOptions(options);
  if (resident.length === 0 && source !== SAMPLE) read(SAMPLE, undefined);
  const warnings = new Warnings();
  const document = readDocument(textOf(source), warnings);
  const target = targetOf(document, options?.id);
  const root = target.name === 'symbol' ? target : document.root;
  const builder = new TreeBuilder(document, warnings);
  const style = builder.styles.of(root);
  const frame = frameOf(root, style, new Attributes(root, style, warnings), builder.transformOf(root, style));
  const { viewBox, size, page } = frame;
  const tree = target !== root && isDefined(target) ? builder.detached(target, size) : builder.contents(root, size);
  const hidden = tree?.element === document.root && style.display === 'none';
  if (hidden) warnings.add(root, 'nothing is drawn: its display is none');
  const collector = new ShapeCollector(document, builder, frame, warnings);
  const shapes = tree && !hidden ? collector.collect(tree, target, written?.shapes) : [];
  if (written && tree?.element === root) written.opacity = style.opacity;
  if (written && style['transform-origin'] !== 'auto') written.origin = style['transform-origin'];
  if (resident.length === 0) resident.push(collector, tree ?? [], shapes, new Attributes(root, style, warnings));
  return { shapes, warnings: warnings.list(), ...(viewBox && { viewBox }), page, viewport: viewportOf(root) };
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

function viewportOf({ attributes }: Element): SvgDrawing['viewport'] {
  const names = ['width', 'height', 'preserveAspectRatio'].filter((name) => name in attributes);
  return Object.fromEntries(names.map((name) => [name, attributes[name]]));
}
