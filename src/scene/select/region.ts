import { clip, components, difference, intersection } from '../../boolean/index.js';
import { boxesMeet, grown, holdsBox, longerSide } from '../../curve/box.js';
import { positionAt, startOf } from '../../curve/operations.js';
import { toleranceFor } from '../../curve/tolerance.js';
import { type Box, type Curve, isLine, type Point } from '../../curve/types.js';
import { fillCovers } from '../../hit/fill.js';
import type { Run } from '../../hit/run.js';
import { pathsMeet } from '../../intersect/paths.js';
import { allClosed, asPath, filledSegments } from '../../path/contour.js';
import { boundsOf } from '../../path/measure.js';
import { boxContour } from '../../path/shapes.js';
import { type TreeNode, visitNear } from '../../path/tree.js';
import type { Path } from '../../path/types.js';
import { packed } from '../pack.js';
import { Approach, Chord } from './chord.js';
import { Figure, someNode } from './figure.js';

export type Side = 'inside' | 'outside';

/** Outlines that are further apart than this share of a shape's size are told apart more quickly than by the intersector. */
const NEAR = 2 ** -10;

/** Where outlines come close they mostly cross, and a step of one of these sizes in `t` then gets to the far side. */
const STEPS = [2 ** -4, -(2 ** -4), 2 ** -8, -(2 ** -8)];

/** Ranges are found in steps of this much in `t`. A part so short needs only a few cubics to outline. */
const RANGE_STEP = 2 ** -6;

/** A fill, with its outline, against which many shapes are judged: a marquee, a lasso or a clip. */
export class Region {
  readonly figure: Figure;
  readonly #path: Path;
  readonly #chords: TreeNode<Chord>;
  /** Set if the region is just this box. */
  readonly #box: Box | undefined;
  #holes: { path: Path; box: Box }[] | undefined;

  constructor(path: Path) {
    // A copy, so that nothing is kept beside a lasso that its owner goes on drawing.
    this.#path = { contours: allClosed(path).contours, fillRule: path.fillRule };
    this.figure = new Figure(this.#path, true);
    this.#chords = packed(path.contours.flatMap(filledSegments).map((curve) => new Chord(curve)));
    this.#box = isBox(path) ? this.figure : undefined;
  }

  /** The side that all of a box is on, or undefined if the outline may pass through it. */
  sideOfBox(box: Box): Side | undefined {
    const margin = toleranceFor(undefined, box, this.figure);
    if (!boxesMeet(this.figure, box, margin)) return 'outside';
    if (this.#box) return holdsBox(this.#box, box) ? 'inside' : undefined;
    return mayMeet(this.#chords, box, margin) ? undefined : this.sideOf([box.minX, box.minY]);
  }

  sideOf(point: Point): Side {
    return fillCovers(this.figure, point, undefined) ? 'inside' : 'outside';
  }

  /** The drawn segments of a figure, in order, without those that surely keep more than `reach` from the outline. */
  segmentsNear(figure: Figure, reach: number): Run[] {
    const margin = reach + toleranceFor(undefined, figure, this.figure);
    const near: Run[] = [];
    const visit = (run: Run): void => {
      if (!run.isDrawnIn(figure.path) || !mayMeet(this.#chords, run, margin)) return;
      if (run.isSingle) near.push(run);
      else run.parts.forEach(visit);
    };
    figure.rings.forEach(visit);
    return near;
  }

  /** The parameters of a curve outside which it surely keeps more than `margin` from the outline, if it comes closer. */
  rangeNear(curve: Curve, margin: number): [from: number, to: number] | undefined {
    const outermost = (chord: Chord, end: 0 | 1): Chord | undefined => {
      if (!mayMeet(this.#chords, chord, margin)) return undefined;
      if (chord.t1 - chord.t0 <= RANGE_STEP) return chord;
      return outermost(chord.halves[end], end) ?? outermost(chord.halves[1 - end], end);
    };
    const whole = new Chord(curve);
    const first = outermost(whole, 0);
    return first && [first.t0, (outermost(whole, 1) ?? first).t1];
  }

  /** Where a figure's path comes closest to the outline, or undefined if it surely keeps more than `reach` from it. */
  approach(figure: Figure, reach: number): Approach['closest'] {
    const margin = reach + toleranceFor(undefined, figure, this.figure);
    const approach = new Approach(margin);
    for (const run of this.segmentsNear(figure, reach)) {
      const own = new Chord(run.segments[run.from]);
      visitNear(this.#chords, run, margin, (chord) => approach.add(own, chord));
    }
    return approach.closest;
  }

  /** Whether some point of the figure is on that side. */
  hasOn(side: Side, figure: Figure): boolean {
    const { path, filled } = figure;
    if (someNode(path, (node) => this.sideOf(node) === side)) return true;
    const closest = this.approach(figure, NEAR * longerSide(figure));
    if (closest && pointsAround(closest.curve, closest.t).some((point) => this.sideOf(point) === side)) return true;
    // With no contact, each contour of either is all on the side of its start.
    const meets = closest !== undefined && pathsMeet(path, this.#path, undefined);
    if (side === 'inside') return meets || (filled && this.#startsIn(figure));
    if (meets && clip(path, this.#path, { keep: 'outside' }).contours.length > 0) return true;
    return filled && !this.#box && (meets || this.#startsIn(figure)) && this.#hasHoleIn(figure);
  }

  #startsIn(fill: Figure): boolean {
    return this.figure.rings.some(({ segments }) => fillCovers(fill, startOf(segments[0]), undefined));
  }

  /** A fill whose outline is all inside can still lie over a hole, and then holds the whole of it. */
  #hasHoleIn(fill: Figure): boolean {
    this.#holes ??= holesOf(this.#path, this.figure);
    const around = grown(fill, toleranceFor(undefined, fill, this.figure));
    return this.#holes.some(
      ({ path, box }) => holdsBox(around, box) && intersection([path, fill.path]).contours.length > 0,
    );
  }
}

/** Whether the path is four lines that are level and upright in turn. */
function isBox({ contours }: Path): boolean {
  const sides = contours.length === 1 ? filledSegments(contours[0]) : [];
  const alternateFrom = (axis: number) =>
    sides.every((side, i) => isLine(side) && side[0][(axis + i) % 2] === side[1][(axis + i) % 2]);
  return sides.length === 4 && (alternateFrom(0) || alternateFrom(1));
}

function pointsAround(curve: Curve, t: number): Point[] {
  return STEPS.map((step) => positionAt(curve, Math.min(Math.max(t + step, 0), 1)));
}

function mayMeet(node: TreeNode<Chord>, box: Box, margin: number): boolean {
  if (!boxesMeet(node, box, margin)) return false;
  if (node.leaf) return node.children.some((chord) => chord.mayMeet(box, margin));
  return node.children.some((child) => mayMeet(child, box, margin));
}

/** The connected parts of the outside. The one that surrounds the fill is too large to lie in anything inside it. */
function holesOf(fill: Path, bounds: Box): { path: Path; box: Box }[] {
  const frame = grown(bounds, longerSide(bounds) / 8);
  const outside = difference([asPath([boxContour(frame)]), fill]);
  return components(outside).map((path) => ({ path, box: boundsOf(path.contours) }));
}
