import { addCurve } from '../../curve/bounds.js';
import { addBox, addPoint, emptyBox } from '../../curve/box.js';
import { IDENTITY, mapPoint } from '../../curve/point.js';
import type { Box, Matrix } from '../../curve/types.js';
import type { Contour } from '../../path/types.js';
import type { Size } from '../css/lengths.js';
import type { Style } from '../css/style.js';
import type { Element } from '../xml/document.js';

/** One drawn copy of an element: a shape, which has contours, or a container. */
export interface Node {
  readonly element: Element;
  readonly style: Style;
  /** What percentages refer to. */
  readonly viewport: Size;
  /** From the node's user space to its parent's. */
  matrix: Matrix;
  readonly contours?: readonly Contour[];
  readonly children: readonly Node[];
  /** The part of its user space that a nested viewport shows. */
  readonly window?: Box;
}

interface OutlineMaker {
  outline(node: Node): readonly Contour[];
}

const NO_CHILDREN: readonly Node[] = [];

/** Its contours are made when they are first wanted, so that they are still in the processor's cache when they are placed. */
export class ShapeNode implements Node {
  readonly element: Element;
  readonly style: Style;
  readonly viewport: Size;
  matrix = IDENTITY;
  readonly children = NO_CHILDREN;
  #source: readonly Contour[] | OutlineMaker;

  constructor(element: Element, style: Style, viewport: Size, source: readonly Contour[] | OutlineMaker) {
    this.element = element;
    this.style = style;
    this.viewport = viewport;
    this.#source = source;
  }

  /** Outside copies they are the node's alone, and are moved when it becomes a shape. */
  get contours(): readonly Contour[] {
    if ('outline' in this.#source) this.#source = this.#source.outline(this);
    return this.#source;
  }
}

const known = new WeakMap<Node, Box | undefined>();

/** SVG's bounding box, in the node's user space. As in browsers, a container's is the box around its children's. */
export function boundsOf(node: Node): Box | undefined {
  if (!known.has(node)) known.set(node, measure(node));
  return known.get(node);
}

/** Maps the unit square to the node's bounding box. */
export function unitSquareTo(node: Node): Matrix {
  const { minX, minY, maxX, maxY } = boundsOf(node) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  return [maxX - minX, 0, 0, maxY - minY, minX, minY];
}

/** It does not throw: a shape that is out of range is left out, with a warning, once it is placed. */
function measure({ contours = [], children }: Node): Box | undefined {
  const bounds = emptyBox();
  for (const { segments } of contours) for (const segment of segments) addCurve(bounds, segment);
  for (const child of children) {
    const box = boundsOf(child);
    if (box) addBox(bounds, mappedBox(box, child.matrix));
  }
  return bounds.minX <= bounds.maxX ? bounds : undefined;
}

/** The box around the image of a box. */
export function mappedBox({ minX, minY, maxX, maxY }: Box, matrix: Matrix): Box {
  const image = emptyBox();
  for (const x of [minX, maxX]) for (const y of [minY, maxY]) addPoint(image, ...mapPoint([x, y], matrix));
  return image;
}
