import { IDENTITY } from '../../curve/point.js';
import type { Matrix } from '../../curve/types.js';
import { CurveClipError } from '../../errors.js';
import { boxContour } from '../../path/shapes.js';
import type { Contour, Path } from '../../path/types.js';
import type { Style } from '../css/style.js';
import { exceeded, MAX_CHAIN, MAX_DEPTH } from '../limits.js';
import { compose, isSingular } from '../matrix.js';
import type { SvgGroup, SvgShape } from '../types.js';
import { placeOf, type Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { Attributes } from './attributes.js';
import { ClipResolver, type Clips } from './clips.js';
import { type Compositing, Looks } from './looks.js';
import { MaskResolver } from './masks.js';
import { type Node, ShapeNode } from './node.js';
import type { Frame } from './page.js';
import { type Contents, PaintResolver, type Uses } from './paints.js';
import { movedPath, placedPath } from './placement.js';
import { strokeOf } from './stroke.js';
import type { TreeBuilder } from './tree.js';

/** A shape in the coordinates that the file has for it, and the map from those to the root's user units. */
export interface WrittenShape {
  readonly contours: readonly Contour[];
  readonly matrix: Matrix;
  /** Its own `opacity`. */
  readonly opacity: number;
}

/** One walk over a tree. */
interface Walk {
  readonly shapes: SvgShape[];
  readonly written?: WrittenShape[];
  /** Only what is drawn as or inside this element is wanted. Without it the walk is over a mask or pattern. */
  readonly target?: Element;
}

/** What a node takes from the nodes around it. */
interface Surroundings extends Compositing {
  readonly matrix: Matrix;
  readonly clips: Clips;
  readonly masks: readonly Path[];
  readonly wanted: boolean;
  readonly groups: readonly string[];
  readonly group: SvgGroup | undefined;
  readonly uses: Uses | undefined;
  /** That of the outermost `use` that has one. */
  readonly useId: string | undefined;
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const MARKED = ['path', 'line', 'polyline', 'polygon'];

function outermost(wanted: boolean): Surroundings {
  const around = { groups: [], group: undefined, uses: undefined, useId: undefined };
  return { matrix: IDENTITY, clips: [], masks: [], opacity: 1, sheer: false, wanted, ...around };
}

/** Turns trees of nodes into shapes, in paint order. */
export class ShapeCollector {
  readonly #document: SvgDocument;
  readonly #builder: TreeBuilder;
  readonly #frame: Frame;
  readonly #warnings: Warnings;
  readonly #clips: ClipResolver;
  readonly #masks: MaskResolver;
  readonly #looks: Looks;
  /** The containers, and the masks and patterns, that the walks are inside. */
  #depth = 0;
  #references = 0;

  constructor(document: SvgDocument, builder: TreeBuilder, frame: Frame, warnings: Warnings) {
    this.#document = document;
    this.#builder = builder;
    this.#frame = frame;
    this.#warnings = warnings;
    const contentsOf = (element: Element) => this.#contentsOf(element);
    this.#clips = new ClipResolver(document, builder, frame.size, warnings);
    this.#masks = new MaskResolver(document, builder, frame.size, warnings, contentsOf);
    this.#looks = new Looks(new PaintResolver(document, builder.styles, warnings, contentsOf));
  }

  /** The shapes of `target` in the tree, in the user space of the tree's parent. `written` gets an entry for each. */
  collect(tree: Node, target: Element, written?: WrittenShape[]): SvgShape[] {
    const walk: Walk = { shapes: [], written, target };
    this.#visit(tree, outermost(false), walk);
    return walk.shapes;
  }

  /** The children of a mask or pattern. Its own transform, opacity, clip and mask have no effect on them. */
  #contentsOf(element: Element): Contents {
    if (this.#references >= MAX_CHAIN) throw exceeded(placeOf(element), MAX_CHAIN, 'levels of masks and patterns');
    const walk: Walk = { shapes: [] };
    this.#references++;
    try {
      const complete = this.#warnings.isComplete(() => {
        const { children } = this.#builder.contents(element, this.#builder.viewportOf(element, this.#frame.size));
        for (const child of children) this.#visit(child, outermost(true), walk);
      });
      return { shapes: walk.shapes, complete };
    } catch (error) {
      // A cycle of `use` in here leaves the drawing itself whole.
      if (error instanceof CurveClipError && error.code === 'invalid-svg') return { shapes: [], complete: false };
      throw error;
    } finally {
      this.#references--;
    }
  }

  #visit(node: Node, outer: Surroundings, walk: Walk): void {
    const { element, style } = node;
    const wanted = outer.wanted || (element === walk.target && !outer.uses);
    const isShape = node instanceof ShapeNode;
    if (isShape && (!wanted || node.contours.length === 0)) return;
    if (this.#depth > MAX_DEPTH) throw exceeded(placeOf(element), MAX_DEPTH, 'levels of nesting');
    const matrix = compose(outer.matrix, node.matrix);
    this.#depth++;
    try {
      if (isSingular(matrix)) {
        this.#warnings.add(element, 'it is left out: its transform flattens it, so a browser draws nothing');
        return;
      }
      const inner = isShape && !hasEffects(style) ? outer : this.#inside(node, outer, matrix, wanted);
      if (!isShape) for (let i = 0; i < node.children.length; i++) this.#visit(node.children[i], inner, walk);
      else if (style.visibility === 'visible') {
        walk.shapes.push(this.#shapeOf(node, matrix, inner, walk));
        walk.written?.push({ contours: node.contours, matrix, opacity: style.opacity });
      }
    } catch (error) {
      if (!(error instanceof CurveClipError && (error.code === 'out-of-range' || error.code === 'non-finite')))
        throw error;
      this.#warnings.add(element, `it is left out: ${error.message}`);
    } finally {
      this.#depth--;
    }
  }

  /** `outer`, with what the node itself adds. */
  #inside(node: Node, outer: Surroundings, matrix: Matrix, wanted: boolean): Surroundings {
    const { element, style } = node;
    // A browser clips and masks the root as a box on the page, in pixels.
    const isBox = !element.parent && this.#frame.page.unit !== undefined;
    const subject = isBox ? { ...node, contours: [boxContour(this.#frame.port)] } : node;
    const space = isBox ? this.#frame.fromPixels : matrix;
    const masks =
      style['mask-image'] === 'none' ? outer.masks : this.#masks.masksOf(subject, space)?.concat(outer.masks);
    if (style.filter === 'other') this.#warnings.omit(element, 'its filter is ignored');
    const inner: Mutable<Surroundings> = {
      matrix,
      clips: this.#clips.clipsOf(subject, space, outer.clips),
      masks: masks ?? outer.masks,
      opacity: style.filter === 'clear' ? 0 : outer.opacity * style.opacity,
      sheer: outer.sheer || !masks || style.filter !== 'none' || style['mix-blend-mode'] !== 'normal',
      wanted,
      groups: outer.groups,
      group: outer.group,
      uses: outer.uses,
      useId: outer.useId,
    };
    if (node.contours) return inner;
    const id = element.attributes.id || undefined;
    if (id) inner.groups = [...outer.groups, id];
    if (element.parent && (element.name !== 'symbol' || outer.uses)) inner.group = this.#groupOf(node, outer.group);
    if (element.name === 'use') {
      inner.uses = { node, outer: outer.uses };
      inner.useId ??= id;
    }
    return inner;
  }

  #groupOf({ element: { name, attributes }, style }: Node, parent: SvgGroup | undefined): SvgGroup {
    const { label, groupMode } = this.#document.inkscape;
    const group: Mutable<SvgGroup> = {
      element: name,
      layer: attributes[groupMode] === 'layer',
      opacity: style.opacity,
    };
    if (attributes.id) group.id = attributes.id;
    if (attributes[label]) group.label = attributes[label];
    if (parent) group.parent = parent;
    return group;
  }

  #shapeOf(node: ShapeNode, matrix: Matrix, around: Surroundings, walk: Walk): SvgShape {
    const { element, style, contours } = node;
    const { clips, masks, groups, group, uses } = around;
    const isMarked =
      style['marker-start'] !== 'none' || style['marker-mid'] !== 'none' || style['marker-end'] !== 'none';
    if (isMarked && MARKED.includes(element.name)) {
      this.#warnings.omit(element, 'its markers have no geometry here and are left out');
    }
    const { fill, stroked, paint, appearance } = this.#looks.of(node, uses, around);
    const stroke = stroked ? this.#strokeOf(node, matrix, walk) : undefined;
    // In a copy, a paint may yet ask for the bounding box of the `use`.
    const place = uses || walk.written ? placedPath : movedPath;
    const fillRule = style['fill-rule'];
    // The parser has seen to it that path data is in range.
    const path =
      matrix === IDENTITY && element.name === 'path' ? { contours, fillRule } : place(contours, fillRule, matrix);
    const { name, line } = element;
    // Fields that are added to an object later take a second allocation, and most shapes are in a group.
    const shape: Mutable<SvgShape> = group
      ? { path, fill, groups, element: name, line, paint, appearance, group }
      : { path, fill, groups, element: name, line, paint, appearance };
    const id = around.useId ?? element.attributes.id;
    const label = element.attributes[this.#document.inkscape.label];
    if (id) shape.id = id;
    if (label) shape.label = label;
    if (stroke) shape.stroke = stroke;
    if (clips.length > 0) shape.clips = clips;
    if (masks.length > 0) shape.masks = masks;
    return shape;
  }

  #strokeOf(node: Node, matrix: Matrix, walk: Walk): SvgShape['stroke'] {
    const { element, style } = node;
    const scales = style['vector-effect'] !== 'non-scaling-stroke';
    // A mask's contents are worked out once, for every scale at which they are used.
    if (!scales && !walk.target) this.#warnings.omit(element, 'a stroke that does not scale is not supported here');
    return strokeOf(node, new Attributes(element, style, this.#warnings), scales ? matrix : this.#frame.fromPixels);
  }
}

function hasEffects(style: Style): boolean {
  const isCut = style['clip-path'] !== 'none' || style['mask-image'] !== 'none';
  return isCut || style.opacity !== 1 || style.filter !== 'none' || style['mix-blend-mode'] !== 'normal';
}
