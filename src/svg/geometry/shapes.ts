import type { Matrix } from '../../curve/types.js';
import { CurveClipError } from '../../errors.js';
import { parseUrl } from '../css/properties.js';
import { compose, IDENTITY, isSingular } from '../matrix.js';
import type { SvgShape } from '../types.js';
import type { Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { lookUp, whyMissing } from '../xml/references.js';
import { Attributes } from './attributes.js';
import type { ClipResolver, Clips } from './clips.js';
import { type Node, placedPath } from './node.js';
import { strokeOf } from './stroke.js';

export interface Reading {
  readonly document: SvgDocument;
  readonly warnings: Warnings;
  readonly resolver: ClipResolver;
  /** Maps screen pixels to the root's user units, for strokes that do not scale. */
  readonly fromScreen: Matrix;
  /** Only what is drawn as or inside this element is wanted. */
  readonly target: Element;
}

/** What a node takes from the nodes around it. */
interface Surroundings {
  readonly matrix: Matrix;
  readonly clips: Clips;
  readonly groups: readonly string[];
  readonly wanted: boolean;
  /** The nearest `use`, and the id of the outermost that has one. */
  readonly use?: Node;
  readonly useId?: string;
}

const MARKED = ['path', 'line', 'polyline', 'polygon'];

/** The shapes of a tree, in paint order and in the user space of its parent. */
export function collectShapes(root: Node, reading: Reading): SvgShape[] {
  const { warnings, resolver, target } = reading;
  const shapes: SvgShape[] = [];

  function visit(node: Node, outer: Surroundings): void {
    const { element, style } = node;
    const wanted = outer.wanted || (element === target && !outer.use);
    if (!wanted && node.contours) return;
    const matrix = compose(outer.matrix, node.matrix);
    try {
      if (isSingular(matrix)) {
        warnings.add(element, 'it is left out: its transform flattens it, so a browser draws nothing');
        return;
      }
      if (style.mask || style['mask-image']) warnings.add(element, 'its mask is ignored');
      if (style.filter) warnings.add(element, 'its filter is ignored');
      const clips = resolver.clipsOf(node, matrix, outer.clips);
      const inner = { matrix, clips, groups: outer.groups, wanted, use: outer.use, useId: outer.useId };
      if (!node.contours) visitChildren(node, inner);
      else if (style.visibility === 'visible') shapes.push(shapeOf(node, inner, reading));
    } catch (error) {
      if (!(error instanceof CurveClipError && (error.code === 'out-of-range' || error.code === 'non-finite')))
        throw error;
      warnings.add(element, `it is left out: ${error.message}`);
    }
  }

  function visitChildren(node: Node, { matrix, clips, groups, wanted, use, useId }: Surroundings): void {
    const id = node.element.attributes.id || undefined;
    const isUse = node.element.name === 'use';
    const inner = {
      matrix,
      clips,
      groups: id ? [...groups, id] : groups,
      wanted,
      use: isUse ? node : use,
      useId: isUse ? (useId ?? id) : useId,
    };
    for (const child of node.children) visit(child, inner);
  }

  visit(root, { matrix: IDENTITY, clips: [], groups: [], wanted: false });
  return shapes;
}

function shapeOf(node: Node, { matrix, clips, groups, use, useId }: Surroundings, reading: Reading): SvgShape {
  const { element, style, contours = [] } = node;
  const attributes = new Attributes(element, style, reading.warnings);
  if (MARKED.includes(element.name) && (style['marker-start'] || style['marker-mid'] || style['marker-end'])) {
    attributes.warn('its markers have no geometry here and are left out');
  }
  const paint = { fill: paintOf('fill', node, use, reading), stroke: paintOf('stroke', node, use, reading) };
  const strokeSpace = style['vector-effect'] === 'non-scaling-stroke' ? reading.fromScreen : matrix;
  const stroke = paint.stroke === 'none' ? undefined : strokeOf(node, attributes, strokeSpace);
  const id = useId ?? element.attributes.id;
  const shape: { -readonly [Key in keyof SvgShape]: SvgShape[Key] } = {
    path: placedPath(contours, style['fill-rule'], matrix),
    fill: paint.fill !== 'none' && element.name !== 'line',
    groups,
    element: element.name,
    line: element.line,
    paint,
  };
  if (id) shape.id = id;
  if (stroke) shape.stroke = stroke;
  if (clips.length > 0) shape.clips = clips;
  return shape;
}

function paintOf(property: 'fill' | 'stroke', node: Node, use: Node | undefined, reading: Reading): string {
  const paint = node.style[property];
  if (paint === 'currentColor') return node.style.color;
  if (paint === 'context-fill' || paint === 'context-stroke') {
    return use ? paintOf(paint === 'context-fill' ? 'fill' : 'stroke', use, undefined, reading) : 'none';
  }
  const url = parseUrl(paint);
  if (!url || lookUp(url.address, reading.document)) return paint;
  reading.warnings.add(node.element, `${property}: ${whyMissing(url.address)}`);
  // A browser paints nothing for a missing id, but might have found another file.
  return url.rest || (url.address.startsWith('#') ? 'none' : paint);
}
