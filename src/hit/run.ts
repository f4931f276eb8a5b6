import { addPoint } from '../curve/box.js';
import { endOf, positionAt, startOf } from '../curve/operations.js';
import { RADIANS } from '../curve/point.js';
import { type Box, type Curve, isArc, type Point } from '../curve/types.js';
import type { Piece } from '../intersect/pair.js';
import { atTurns } from '../intersect/spans.js';
import type { Path } from '../path/types.js';

/** A piece that is monotone in x and in y, with its ends. */
export interface MonotonePiece extends Piece {
  readonly start: Point;
  readonly end: Point;
}

const FAN_OUT = 6;

/**
 * The segments from `from` up to `to`, among the `segments` around the fill of one contour, in their box.
 * Consecutive segments lie together, so runs of them make a tree of boxes without any sorting.
 * Runs are cut as spans are, but only where a query goes: on an icon, cutting every span takes twice as long as
 * building runs and answering the first query.
 */
export class Run implements Box {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;
  /** NaN at first, which makes the engine store them as doubles. */
  readonly startY: number = Number.NaN;
  readonly endY: number = Number.NaN;
  #parts: Run[] | undefined;
  #pieces: MonotonePiece[] | undefined;

  constructor(
    readonly contour: number,
    readonly segments: readonly Curve[],
    readonly from: number,
    readonly to: number,
  ) {
    for (let i = from; i < to; i++) enclose(this, segments[i]);
    this.startY = startOf(segments[from])[1];
    this.endY = endOf(segments[to - 1])[1];
  }

  get isSingle(): boolean {
    return this.to - this.from === 1;
  }

  /** The shorter runs that make up a run of several segments. */
  get parts(): Run[] {
    if (this.#parts) return this.#parts;
    const { contour, segments, from, to } = this;
    const step = Math.ceil((to - from) / FAN_OUT);
    this.#parts = new Array<Run>(Math.ceil((to - from) / step));
    for (let i = 0, first = from; first < to; i++, first += step) {
      this.#parts[i] = new Run(contour, segments, first, Math.min(first + step, to));
    }
    return this.#parts;
  }

  /** The monotone pieces of a run of one segment. */
  get pieces(): MonotonePiece[] {
    if (this.#pieces) return this.#pieces;
    const curve = this.segments[this.from];
    const stops = [0, ...atTurns(curve), 1];
    const points = stops.map((t) => positionAt(curve, t));
    this.#pieces = stops.slice(1).map((t1, i) => ({ curve, t0: stops[i], t1, start: points[i], end: points[i + 1] }));
    return this.#pieces;
  }

  /** Whether the run starts on a segment that a pen draws, as opposed to the line that closes an open contour's fill. */
  isDrawnIn(path: Path): boolean {
    const { closed, segments } = path.contours[this.contour];
    return closed || this.from < segments.length;
  }
}

/** Grows the box around a curve without solving for its extremes: an arc is within its sagitta of its chord. */
function enclose(box: Box, curve: Curve): void {
  if (!isArc(curve)) {
    for (let i = 0; i < curve.length; i++) addPoint(box, curve[i][0], curve[i][1]);
    return;
  }
  const { from, to } = curve;
  const sagitta = Math.max(curve.rx, curve.ry) * Math.min((curve.sweep * RADIANS) ** 2 / 8, 2);
  addPoint(box, Math.min(from[0], to[0]) - sagitta, Math.min(from[1], to[1]) - sagitta);
  addPoint(box, Math.max(from[0], to[0]) + sagitta, Math.max(from[1], to[1]) + sagitta);
}
