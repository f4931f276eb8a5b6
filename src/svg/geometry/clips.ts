import type { Matrix } from '../../curve/types.js';
import { describe } from '../../errors.js';
import type { Path } from '../../path/types.js';
import { clippedFill } from '../clipped.js';
import type { Size } from '../css/lengths.js';
import { exceeded, MAX_CHAIN } from '../limits.js';
import { compose, isSingular } from '../matrix.js';
import { placeOf, type Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { lookUp, whyMissing } from '../xml/references.js';
import { type Node, unitSquareTo } from './node.js';
import { placedBox, placedPath } from './placement.js';
import { ownMatrix, type TreeBuilder } from './tree.js';

/** A point shows if, for every entry, it is in one of that entry's paths. */
export type Clips = readonly (readonly Path[])[];

interface Placement {
  readonly contents: Node;
  readonly matrix: Matrix;
  readonly paths: readonly Path[];
}

/** Turns `clip-path` references and nested viewports into paths in the root's user units. */
export class ClipResolver {
  readonly #document: SvgDocument;
  readonly #builder: TreeBuilder;
  readonly #rootSize: Size;
  readonly #warnings: Warnings;
  /** Exporters give one clip path to thousands of shapes in a row, which then share its last placement. */
  readonly #latest = new Map<Element, Placement>();
  readonly #entered = new Set<Element>();

  constructor(document: SvgDocument, builder: TreeBuilder, rootSize: Size, warnings: Warnings) {
    this.#document = document;
    this.#builder = builder;
    this.#rootSize = rootSize;
    this.#warnings = warnings;
  }

  /** `inherited` and the node's own clips. `matrix` places the node's user space. */
  clipsOf(node: Node, matrix: Matrix, inherited: Clips): Clips {
    const address = node.style['clip-path'];
    const windowed = node.window ? [...inherited, [placedBox(node.window, matrix)]] : inherited;
    return address === 'none' ? windowed : [...windowed, ...this.#follow(address, node.element, node, matrix)];
  }

  /** The clips that the reference on `referrer` puts on `node`. A broken reference clips nothing, as in a browser. */
  #follow(address: string, referrer: Element, node: Node, matrix: Matrix): Clips {
    const clipPath = lookUp(address, this.#document);
    if (clipPath?.name !== 'clipPath' || this.#entered.has(clipPath)) {
      const fault = clipPath?.name === 'clipPath' ? 'is cyclic' : 'is not a <clipPath>';
      const cause = clipPath ? `${describe(address)} ${fault}` : whyMissing(address);
      this.#warnings.add(referrer, `clip-path is ignored: ${cause}`);
      return [];
    }
    if (this.#entered.size >= MAX_CHAIN) throw exceeded(placeOf(referrer), MAX_CHAIN, 'levels of clip paths');
    this.#entered.add(clipPath);
    try {
      const next = this.#builder.styles.of(clipPath)['clip-path'];
      const paths = this.#pathsOf(clipPath, node, matrix);
      return next === 'none' ? [paths] : [paths, ...this.#follow(next, clipPath, node, matrix)];
    } finally {
      this.#entered.delete(clipPath);
    }
  }

  #pathsOf(clipPath: Element, node: Node, matrix: Matrix): readonly Path[] {
    const relative = clipPath.attributes.clipPathUnits === 'objectBoundingBox';
    const latest = this.#latest.get(clipPath);
    if (!relative && latest?.matrix.every((value, i) => value === matrix[i])) return latest.paths;
    const contents = latest?.contents ?? this.#contentsOf(clipPath);
    const placed = compose(matrix, contents.matrix);
    const space = relative ? compose(placed, unitSquareTo(node)) : placed;
    const paths = contents.children.flatMap((child) => this.#silhouette(child, space, []));
    this.#latest.set(clipPath, { contents, matrix, paths });
    return paths;
  }

  #contentsOf(clipPath: Element): Node {
    const viewport = this.#builder.viewportOf(clipPath, this.#rootSize);
    const contents = this.#builder.contents(clipPath, viewport);
    return { ...contents, matrix: ownMatrix(contents, this.#builder.transformOf(clipPath, contents.style), viewport) };
  }

  /** What one child of a clip path lets through. */
  #silhouette(node: Node, outer: Matrix, inherited: Clips): Path[] {
    const { element, style, contours, children } = node;
    this.#builder.budget.spendOn(element);
    const matrix = compose(outer, node.matrix);
    if (isSingular(matrix)) return [];
    const clips = this.clipsOf(node, matrix, inherited);
    if (contours) {
      if (contours.length === 0 || style.visibility !== 'visible') return [];
      this.#builder.budget.spendOnContours(element, contours);
      const path = placedPath(contours, style['clip-rule'], matrix);
      return [clips.length === 0 ? path : clippedFill({ path, clips })];
    }
    if (element.name === 'use' && children[0].contours) return this.#silhouette(children[0], matrix, clips);
    this.#warnings.add(element, 'it is left out: a <clipPath> takes only shapes, and <use> of a shape');
    return [];
  }
}
