import { difference, union } from '../../boolean/index.js';
import { holdsBox } from '../../curve/box.js';
import type { Box, Matrix } from '../../curve/types.js';
import { CurveClipError, describe } from '../../errors.js';
import { asPath } from '../../path/contour.js';
import { pathBounds } from '../../path/measure.js';
import type { Path } from '../../path/types.js';
import { clippedFill, strokeArea } from '../clipped.js';
import { parseLength, resolve, type Size } from '../css/lengths.js';
import { compose, isSingular } from '../matrix.js';
import type { SvgShape } from '../types.js';
import type { Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { lookUp, whyMissing } from '../xml/references.js';
import { Attributes } from './attributes.js';
import { mappedBox, type Node, unitSquareTo } from './node.js';
import type { Contents } from './paints.js';
import { placedBox, placedPath } from './placement.js';
import type { TreeBuilder } from './tree.js';
import { boxAt } from './viewport.js';

/** A fill or a stroke in a mask, which shows or hides all that it covers. */
interface Layer {
  readonly area: () => Path;
  readonly shows: boolean;
}

/** What a mask's contents let through, in their own coordinates. */
interface Stencil {
  readonly path: Path;
  readonly bounds: Box | undefined;
  /** Exporters give one mask to many shapes in a row, which then share its last placement. */
  latest?: { readonly matrix: Matrix; readonly path: Path };
}

const [WHITE, BLACK] = ['#ffffff', '#000000'];

/** Turns the masks that either show or hide each point into paths. */
export class MaskResolver {
  readonly #document: SvgDocument;
  readonly #builder: TreeBuilder;
  readonly #rootSize: Size;
  readonly #warnings: Warnings;
  readonly #contentsOf: (mask: Element) => Contents;
  /** A string says why the mask is not geometry. */
  readonly #stencils = { luminance: new Map<Element, Stencil | string>(), alpha: new Map<Element, Stencil | string>() };
  readonly #entered = new Set<Element>();

  constructor(
    document: SvgDocument,
    builder: TreeBuilder,
    rootSize: Size,
    warnings: Warnings,
    contentsOf: (mask: Element) => Contents,
  ) {
    this.#document = document;
    this.#builder = builder;
    this.#rootSize = rootSize;
    this.#warnings = warnings;
    this.#contentsOf = contentsOf;
  }

  /**
   * The paths that a point must be in to show through the node's mask, or undefined if that is not geometry. `matrix`
   * places the node's user space. A broken reference masks nothing, as in a browser.
   */
  masksOf(node: Node, matrix: Matrix): Path[] | undefined {
    const { 'mask-image': image, 'mask-mode': mode } = node.style;
    const message = (cause: string) => `its mask is ignored: ${cause}`;
    if (image === 'none') return [];
    if (image === 'unsupported') return void this.#warnings.omit(node.element, message('it is not one <mask>'));
    const mask = lookUp(image.address, this.#document);
    const style = mask?.name === 'mask' ? this.#builder.styles.of(mask) : undefined;
    if (!mask || !style || style.display === 'none' || this.#entered.has(mask)) {
      const fault = !style ? 'is not a <mask>' : style.display === 'none' ? 'has a display of none' : 'is cyclic';
      this.#warnings.add(
        node.element,
        message(mask ? `${describe(image.address)} ${fault}` : whyMissing(image.address)),
      );
      return [];
    }
    const stencil = this.#stencilOf(mask, mode === 'match-source' ? style['mask-type'] : mode);
    if (typeof stencil === 'string') return void this.#warnings.omit(node.element, message(stencil));
    return this.#placed(mask, stencil, node, matrix);
  }

  #stencilOf(mask: Element, type: 'luminance' | 'alpha'): Stencil | string {
    const known = this.#stencils[type].get(mask);
    if (known) return known;
    this.#entered.add(mask);
    try {
      const stencil = stencilOf(this.#contentsOf(mask), type);
      this.#stencils[type].set(mask, stencil);
      return stencil;
    } finally {
      this.#entered.delete(mask);
    }
  }

  #placed(mask: Element, stencil: Stencil, node: Node, matrix: Matrix): Path[] {
    const { maskUnits, maskContentUnits } = mask.attributes;
    const [isRelative, hasRelativeContents] = [
      maskUnits !== 'userSpaceOnUse',
      maskContentUnits === 'objectBoundingBox',
    ];
    const inBounds = isRelative || hasRelativeContents ? compose(matrix, unitSquareTo(node)) : matrix;
    const region = this.#regionOf(mask, isRelative);
    const { path, bounds, latest } = stencil;
    if (!region || !bounds || isSingular(inBounds)) return [asPath([])];

    const space = hasRelativeContents ? inBounds : matrix;
    if (!latest?.matrix.every((value, i) => value === space[i])) {
      this.#builder.budget.spendOnContours(node.element, path.contours);
      stencil.latest = { matrix: space, path: placedPath(path.contours, path.fillRule, space) };
    }
    const contents = stencil.latest?.path ?? path;
    // The region seldom cuts anything off, and is then no more than work for every boolean.
    const toRegion = isRelative === hasRelativeContents ? undefined : unitSquareTo(node);
    const inner = toRegion && hasRelativeContents ? mappedBox(bounds, toRegion) : bounds;
    const outer = toRegion && isRelative ? mappedBox(region, toRegion) : region;
    return holdsBox(outer, inner) ? [contents] : [contents, placedBox(region, isRelative ? inBounds : matrix)];
  }

  /** Nothing shows outside this box. It is undefined if it is empty. */
  #regionOf(mask: Element, isRelative: boolean): Box | undefined {
    const whole = isRelative ? { width: 1, height: 1 } : this.#builder.viewportOf(mask, this.#rootSize);
    const attributes = new Attributes(mask, this.#builder.styles.of(mask), this.#warnings);
    const read = (name: string, side: number, percent: number) =>
      resolve(attributes.read(name, parseLength) ?? { value: percent, percent: true }, side);
    const size = { width: read('width', whole.width, 120), height: read('height', whole.height, 120) };
    const region = boxAt(read('x', whole.width, -10), read('y', whole.height, -10), size);
    return size.width > 0 && size.height > 0 ? region : undefined;
  }
}

function stencilOf({ shapes, complete }: Contents, type: 'luminance' | 'alpha'): Stencil | string {
  if (!complete) return 'it holds text, an image, a filter or something else that has no geometry here';
  const layers: Layer[] = [];
  for (const shape of shapes) {
    for (const [paint, area] of partsOf(shape)) {
      if (!paint) continue;
      const isBinary = type === 'alpha' || (!paint.server && (paint.color === WHITE || paint.color === BLACK));
      if (!paint.opaque || !isBinary) {
        return `the <${shape.element}> in it on line ${shape.line} is not opaque${type === 'alpha' ? '' : ' white or black'}`;
      }
      layers.push({ area, shows: type === 'alpha' || paint.color === WHITE });
    }
  }
  try {
    const path = shownBy(layers.map(({ area, shows }) => ({ path: area(), shows })));
    return { path, bounds: pathBounds(path) };
  } catch (error) {
    // Such as dashes that are too fine to outline.
    if (error instanceof CurveClipError) return error.message;
    throw error;
  }
}

/** The shape's fill and stroke, in the order in which they are painted. */
function partsOf(shape: SvgShape) {
  const { fill, stroke, strokeFirst } = shape.appearance ?? {};
  const parts = [[fill, () => clippedFill(shape)] as const, [stroke, () => strokeArea(shape)] as const];
  return strokeFirst ? parts.reverse() : parts;
}

/** Where the topmost layer is one that shows. The stack is halved, so that layers which alternate cost n log n. */
function shownBy(layers: readonly { readonly path: Path; readonly shows: boolean }[]): Path {
  const paths = (some: typeof layers) => some.map(({ path }) => path);
  const firstShowing = layers.findIndex(({ shows }) => shows);
  if (firstShowing < 0) return asPath([]);
  const stack = layers.slice(firstShowing);
  const firstHiding = stack.findIndex(({ shows }) => !shows);
  if (firstHiding < 0) return stack.length === 1 ? stack[0].path : union(paths(stack));
  const half = stack.findLastIndex(({ shows }) => shows) < firstHiding ? firstHiding : stack.length >> 1;
  const [below, above] = [stack.slice(0, half), stack.slice(half)];
  const left = difference([shownBy(below), ...paths(above.filter(({ shows }) => !shows))]);
  const added = shownBy(above);
  return added.contours.length > 0 ? union([left, added]) : left;
}
