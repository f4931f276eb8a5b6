import { clip, components, difference, intersection } from '../../boolean/index.js';
import { boxesMeet, grown, holdsBox } from '../../curve/box.js';
import { startOf } from '../../curve/operations.js';
import { toleranceFor } from '../../curve/tolerance.js';
import type { Box, Point } from '../../curve/types.js';
import { fillCovers } from '../../hit/fill.js';
import { PointIndex, pointIndexOf } from '../../hit/point-index.js';
import { outlineOf, pathsMeet } from '../../intersect/paths.js';
import { allClosed, filledSegments } from '../../path/contour.js';
import { boundsOf } from '../../path/measure.js';
import { boxContour } from '../../path/shapes.js';
import { join, type TreeNode, treeOf } from '../../path/tree.js';
import type { Path } from '../../path/types.js';
import { Approach, Chord } from './chord.js';
import { type Figure, someNode } from './figure.js';

export type Side = 'inside' | 'outside';

/** A fill, with its outline, against which many shapes are judged: a marquee, a lasso or a clip. */
export class Region {
  readonly #path: Path;
  readonly #index: PointIndex;
  readonly #chords: TreeNode<Chord>;
  readonly #box: Box | undefined;
  #holes: { path: Path; box: Box }[] | undefined;

  /** `box` is given if the valid path is just that. */
  constructor(path: Path, box?: Box) {
    // A copy, so that nothing is kept beside a lasso that its owner goes on drawing.
    this.#path = { contours: allClosed(path).contours, fillRule: path.fillRule };
    this.#index = new PointIndex(this.#path);
    this.#chords = treeOf(path.contours.flatMap(filledSegments).map((curve) => new Chord(curve)));
    this.#box = box;
  }

  /** The side that all of a box is on, or undefined if the outline may pass through it. */
  sideOfBox(box: Box): Side | undefined {
    const margin = toleranceFor(undefined, box, this.#index);
    if (!boxesMeet(this.#index, box, margin)) return 'outside';
    if (this.#box) return holdsBox(this.#box, box) ? 'inside' : undefined;
    return mayMeet(this.#chords, box, margin) ? undefined : this.sideOf([box.minX, box.minY]);
  }

  sideOf(point: Point): Side {
    return fillCovers(this.#index, point, undefined) ? 'inside' : 'outside';
  }

  /** Where a path comes closest to the outline, or undefined if it surely keeps more than `reach` from it. */
  approach(path: Path, reach: number): Approach['closest'] {
    const outline = outlineOf(path);
    const margin = reach + toleranceFor(undefined, outline, this.#index);
    const approach = new Approach(margin);
    let own: Chord | undefined;
    join(outline, this.#chords, margin, ({ curve }, chord) => {
      if (own?.curve !== curve) own = new Chord(curve);
      approach.add(own, chord);
    });
    return approach.closest;
  }

  /** Whether some point of the figure is on that side. */
  hasOn(side: Side, figure: Figure): boolean {
    const { path, filled } = figure;
    if (someNode(path, (node) => this.sideOf(node) === side)) return true;
    // With no contact, each contour of either is all on the side of its start.
    const meets = pathsMeet(path, this.#path, undefined);
    if (side === 'inside') return meets || (filled && this.#startsIn(path));
    if (meets && clip(path, this.#path, { keep: 'outside' }).contours.length > 0) return true;
    return filled && !this.#box && (meets || this.#startsIn(path)) && this.#hasHoleIn(path);
  }

  #startsIn(fill: Path): boolean {
    const index = pointIndexOf(fill);
    return this.#index.rings.some(({ segments }) => fillCovers(index, startOf(segments[0]), undefined));
  }

  /** A fill whose outline is all inside can still lie over a hole, and then holds the whole of it. */
  #hasHoleIn(fill: Path): boolean {
    this.#holes ??= holesOf(this.#path, this.#index);
    const bounds = boundsOf(fill.contours);
    const around = grown(bounds, toleranceFor(undefined, bounds, this.#index));
    return this.#holes.some(({ path, box }) => holdsBox(around, box) && intersection([path, fill]).contours.length > 0);
  }
}

function mayMeet(node: TreeNode<Chord>, box: Box, margin: number): boolean {
  if (!boxesMeet(node, box, margin)) return false;
  if (node.leaf) return node.children.some((chord) => chord.mayMeet(box, margin));
  return node.children.some((child) => mayMeet(child, box, margin));
}

/** The connected parts of the outside. The one that surrounds the fill is too large to lie in anything inside it. */
function holesOf(fill: Path, bounds: Box): { path: Path; box: Box }[] {
  const frame = grown(bounds, Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) / 8);
  const outside = difference([{ contours: [boxContour(frame)], fillRule: 'nonzero' }, fill]);
  return components(outside).map((path) => ({ path, box: boundsOf(path.contours) }));
}
