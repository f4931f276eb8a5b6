import { IDENTITY } from '../../curve/point.js';
import type { Box, Matrix } from '../../curve/types.js';
import type { Contour } from '../../path/types.js';
import type { Size } from '../css/lengths.js';
import type { Style } from '../css/style.js';
import { Styles } from '../css/styles.js';
import { NO_OFFSET, parseTransformAttribute, resolveTransform, type Transform } from '../css/transform.js';
import { exceeded, MAX_DEPTH } from '../limits.js';
import { compose, translation } from '../matrix.js';
import { ignored, placeOf, type Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { expansionCheck, hrefOf, lookUp, whyMissing } from '../xml/references.js';
import { Attributes } from './attributes.js';
import { Budget } from './budget.js';
import { candidatesOf, hasGeometry, isDefinition, leaveOut, meetsConditions } from './conditions.js';
import { boundsOf, type Node, ShapeNode } from './node.js';
import { OUTLINERS } from './outline.js';
import { boxAt, portSize, readViewBox, sizeOf, viewBoxMatrix } from './viewport.js';

const VIEWPORTS = ['svg', 'symbol'];
/** With a `display` of `contents` these still draw their children, and the others nothing. */
const UNBOXED = ['g', 'use', 'svg'];
const NO_TRANSFORM: Transform = [];
const LISTED = ['path', 'polyline', 'polygon'];

/** What an element is drawn inside. */
interface Context {
  readonly style: Style;
  readonly viewport: Size;
  readonly depth: number;
  /** The `use` that names this very element, whose size overrides that of a `symbol` or `svg`. */
  readonly use?: Attributes;
  /** The element that the nearest `use` names. */
  readonly copied?: Element;
}

/** Turns elements into the tree of what is drawn: styles computed, lengths measured and every `use` copied. */
export class TreeBuilder {
  readonly styles: Styles;
  readonly budget = new Budget();
  readonly #document: SvgDocument;
  readonly #warnings: Warnings;
  readonly #checkExpansion: (element: Element) => void;
  /** Copies of an element that lists its own coordinates share its contours. */
  readonly #parsed = new Map<Element, readonly Contour[]>();

  constructor(document: SvgDocument, warnings: Warnings) {
    this.#document = document;
    this.#warnings = warnings;
    this.styles = new Styles(document, warnings);
    this.#checkExpansion = expansionCheck(document);
  }

  /** From CSS, or else from the attribute. */
  transformOf(element: Element, style: Style): Transform {
    const { transform } = style;
    const { parent, attributes } = element;
    if (transform === 'inherit') return parent ? this.transformOf(parent, this.styles.of(parent)) : [];
    if (transform !== 'attribute') return transform;
    if (attributes.transform === undefined) return NO_TRANSFORM;
    const steps = parseTransformAttribute(attributes.transform.trim());
    if (!steps) this.#warnings.add(element, ignored('transform', attributes.transform));
    return steps ?? NO_TRANSFORM;
  }

  /** What percentages refer to where an element stands in the file, given what they refer to in the root. */
  viewportOf({ parent }: Element, rootSize: Size): Size {
    if (!parent?.parent) return rootSize;
    const outer = this.viewportOf(parent, rootSize);
    if (!VIEWPORTS.includes(parent.name)) return outer;
    const attributes = new Attributes(parent, this.styles.of(parent), this.#warnings);
    const viewBox = readViewBox(attributes);
    return viewBox ? sizeOf(viewBox) : portSize(attributes, outer);
  }

  /** The children of the root, a `symbol`, `clipPath`, `mask` or `pattern`, in that element's user space. */
  contents(element: Element, viewport: Size): Node {
    this.#checkExpansion(element);
    const style = this.styles.of(element);
    const children = this.#children(element, { style, viewport, depth: 1 });
    return { element, style, viewport, matrix: IDENTITY, children };
  }

  /** An element that is not drawn where it stands, such as one in `defs`. */
  detached(element: Element, viewport: Size): Node | undefined {
    this.#checkExpansion(element);
    return this.#build(element, { style: this.styles.of(element.parent), viewport, depth: 1 });
  }

  #children(element: Element, context: Context): Node[] {
    const nodes: Node[] = [];
    for (const child of candidatesOf(element)) {
      const node = this.#build(child, context);
      if (node) nodes.push(node);
    }
    return nodes;
  }

  #build(element: Element, context: Context): Node | undefined {
    if (context.depth >= MAX_DEPTH) throw exceeded(placeOf(element), MAX_DEPTH, 'levels of nesting');
    this.budget.spendOn(element);
    if (context.copied) this.budget.spendOnAttributes(element);
    const isInstance = element.name === 'symbol' && context.use !== undefined;
    if (!isInstance && (isDefinition(element) || !meetsConditions(element))) return undefined;
    const style = this.styles.under(context.style, element, context.copied);
    if (!isInstance && (style.display === 'none' || (style.display === 'contents' && !UNBOXED.includes(element.name))))
      return undefined;
    if (!isInstance && !hasGeometry(element)) {
      leaveOut(element, this.#warnings);
      return undefined;
    }
    const node = OUTLINERS.has(element.name)
      ? this.#shape(element, style, context)
      : this.#container(element, style, context);
    const transform = this.transformOf(element, style);
    if (node && transform.length > 0) node.matrix = compose(ownMatrix(node, transform, context.viewport), node.matrix);
    return node;
  }

  #shape(element: Element, style: Style, { viewport, copied }: Context): Node {
    if (element.children.length > 0) {
      for (const child of element.children) if (!isDefinition(child)) leaveOut(child, this.#warnings);
    }
    if (!copied) return new ShapeNode(element, style, viewport, this);
    // Copies are counted now, so that too many are refused before any takes memory of its own.
    const shared = LISTED.includes(element.name) && style.geometry?.d === undefined;
    const known = shared ? this.#parsed.get(element) : undefined;
    if (known) this.budget.spendOnContours(element, known);
    const contours = known ?? this.outline({ element, style, viewport });
    if (shared) this.#parsed.set(element, contours);
    return new ShapeNode(element, style, viewport, contours);
  }

  outline({ element, style, viewport }: Pick<Node, 'element' | 'style' | 'viewport'>): readonly Contour[] {
    const contours = OUTLINERS.get(element.name)?.(new Attributes(element, style, this.#warnings), viewport) ?? [];
    this.budget.spendOnContours(element, contours);
    return contours;
  }

  #container(element: Element, style: Style, { viewport, depth, copied, use }: Context): Node | undefined {
    const inner = { style, viewport, depth: depth + 1, copied };
    const attributes = new Attributes(element, style, this.#warnings);
    if (element.name === 'use') return this.#use(element, attributes, inner);
    if (VIEWPORTS.includes(element.name)) return this.#nested(element, attributes, inner, use);
    return { element, style, viewport, matrix: IDENTITY, children: this.#children(element, inner) };
  }

  #use(element: Element, attributes: Attributes, context: Context): Node | undefined {
    const { style, viewport, depth } = context;
    const address = hrefOf(element);
    const target = address ? lookUp(address, this.#document) : undefined;
    if (!target || (isDefinition(target) && target.name !== 'symbol')) {
      const cause = target ? `a <${target.name}> cannot be used` : address ? whyMissing(address) : 'it has no href';
      attributes.warn(`nothing is drawn: ${cause}`);
      return undefined;
    }
    const child = this.#build(target, { style, viewport, depth, use: attributes, copied: target });
    const matrix = translation(attributes.coordinate('x', viewport.width), attributes.coordinate('y', viewport.height));
    return child && { element, style, viewport, matrix, children: [child] };
  }

  #nested(element: Element, attributes: Attributes, context: Context, use: Attributes | undefined): Node | undefined {
    const { style, viewport: outer } = context;
    const size = portSize(attributes, outer, use);
    const [x, y] = [attributes.coordinate('x', outer.width), attributes.coordinate('y', outer.height)];
    const port = boxAt(x, y, size);
    const viewBox = readViewBox(attributes);
    const viewport = viewBox ? sizeOf(viewBox) : size;
    if (!(size.width && size.height && viewport.width && viewport.height)) return undefined;
    const matrix = viewBox ? viewBoxMatrix(attributes, viewBox, port) : translation(x, y);
    const children = this.#children(element, { ...context, viewport });
    const window = style.overflow === 'visible' || style.overflow === 'auto' ? undefined : preimage(port, matrix);
    return { element, style, viewport, matrix, children, window };
  }
}

/** The matrix of the node's `transform`, about its `transform-origin`. */
export function ownMatrix(node: Node, transform: Transform, viewport: Size): Matrix {
  const { 'transform-origin': origin, 'transform-box': reference } = node.style;
  const box = reference === 'view-box' ? undefined : boundsOf(node);
  return resolveTransform(transform, origin === 'auto' ? NO_OFFSET : origin, box ?? boxAt(0, 0, viewport));
}

/** The box that a positive scale and a translation take to `box`. */
function preimage(box: Box, matrix: Matrix): Box {
  const [a, , , d, e, f] = matrix;
  return { minX: (box.minX - e) / a, minY: (box.minY - f) / d, maxX: (box.maxX - e) / a, maxY: (box.maxY - f) / d };
}
