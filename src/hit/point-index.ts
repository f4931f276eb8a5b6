// The index behind every point query. It is a tree of boxes over runs of consecutive segments, and a run is split
// only when a query comes into its box, so the index grows with use and one query builds only what it walks through.
import { turningPoints } from '../curve/bounds.js';
import { addBox, addPoint, emptyBox } from '../curve/box.js';
import { endOf, positionAt, startOf } from '../curve/operations.js';
import { RADIANS } from '../curve/point.js';
import { type Box, type Curve, isArc, type Point } from '../curve/types.js';
import { filledSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { type TreeNode, treeOf } from '../path/tree.js';
import type { Path, PathInput } from '../path/types.js';

export interface PointIndex extends Box {
  readonly path: Path;
  /** One run for each contour that has segments. */
  readonly rings: Run[];
  tree: TreeNode<Run> | undefined;
  queried: boolean;
}

/** The segments from `from` up to `to`, among the `segments` around the fill of one contour. */
export interface Run extends Box {
  readonly contour: number;
  readonly segments: readonly Curve[];
  readonly from: number;
  readonly to: number;
  readonly startY: number;
  readonly endY: number;
  parts: Run[] | undefined;
  pieces: Piece[] | undefined;
}

/** A part of a segment that is monotone in x and in y. */
export interface Piece {
  readonly t0: number;
  readonly t1: number;
  readonly start: Point;
  readonly end: Point;
}

const FAN_OUT = 6;

/** Up to this many segments are quicker to index again than to keep. */
const SHORT = 64;

/** Strings cannot be weak keys, so the latest are held: this many characters, or one string of any length. */
const HELD_CHARACTERS = 2 ** 18;

const byPath = /* @__PURE__ */ new WeakMap<Path, PointIndex>();
const byData = /* @__PURE__ */ new Map<string, PointIndex>();
let heldCharacters = 0;

/** The index of a caller's argument, which is parsed or checked only when first seen. */
export function toPointIndex(input: PathInput, name: string): PointIndex {
  if (typeof input !== 'string') return byPath.get(input) ?? remember(input, toPath(input, name));
  let index = byData.get(input);
  if (!index) {
    index = newIndex(toPath(input, name));
    heldCharacters += input.length;
    if (heldCharacters > HELD_CHARACTERS) {
      byData.clear();
      heldCharacters = input.length;
    }
    byData.set(input, index);
  }
  return index;
}

/** The index of a valid path. That of a short one is not kept, so a scene of them does not grow as it is queried. */
export function pointIndexOf(path: Path): PointIndex {
  const { contours } = path;
  const isShort = contours.length <= SHORT && contours.reduce((sum, { segments }) => sum + segments.length, 0) <= SHORT;
  return isShort ? newIndex(path) : (byPath.get(path) ?? remember(path, path));
}

/** The contours, for one query. The first query gets them as a plain list, and the second sorts them into a tree. */
export function ringsOf(index: PointIndex): TreeNode<Run> {
  if (index.tree) return index.tree;
  const { minX, minY, maxX, maxY, rings } = index;
  if (index.queried) {
    index.tree = treeOf(rings, index);
    return index.tree;
  }
  index.queried = true;
  return { minX, minY, maxX, maxY, leaf: true, children: rings };
}

export function isSingle(run: Run): boolean {
  return run.to - run.from === 1;
}

/** The shorter runs that make up a run of several segments. */
export function partsOf(run: Run): Run[] {
  if (run.parts) return run.parts;
  const { contour, segments, from, to } = run;
  const step = Math.ceil((to - from) / FAN_OUT);
  run.parts = [];
  for (let i = from; i < to; i += step) run.parts.push(newRun(contour, segments, i, Math.min(i + step, to)));
  return run.parts;
}

/** The monotone pieces of a run of one segment. */
export function piecesOf(run: Run): Piece[] {
  if (run.pieces) return run.pieces;
  const curve = run.segments[run.from];
  run.pieces = [];
  let t0 = 0;
  let start = startOf(curve);
  for (const t1 of [...turningPoints(curve), 1]) {
    const end = positionAt(curve, t1);
    run.pieces.push({ t0, t1, start, end });
    t0 = t1;
    start = end;
  }
  return run.pieces;
}

/** Whether the run starts on a segment that a pen draws, as opposed to the line that closes an open contour's fill. */
export function isDrawn(run: Run, path: Path): boolean {
  const { closed, segments } = path.contours[run.contour];
  return closed || run.from < segments.length;
}

function remember(input: Path, valid: Path): PointIndex {
  const index = newIndex(valid);
  byPath.set(input, index);
  return index;
}

function newIndex(path: Path): PointIndex {
  const box = emptyBox();
  const rings: Run[] = [];
  path.contours.forEach((contour, i) => {
    const segments = filledSegments(contour);
    if (segments.length === 0) return;
    const ring = newRun(i, segments, 0, segments.length);
    addBox(box, ring);
    rings.push(ring);
  });
  const { minX, minY, maxX, maxY } = box;
  return { minX, minY, maxX, maxY, path, rings, tree: undefined, queried: false };
}

function newRun(contour: number, segments: readonly Curve[], from: number, to: number): Run {
  const box = emptyBox();
  for (let i = from; i < to; i++) enclose(box, segments[i]);
  const { minX, minY, maxX, maxY } = box;
  const startY = startOf(segments[from])[1];
  const endY = endOf(segments[to - 1])[1];
  return { minX, minY, maxX, maxY, contour, segments, from, to, startY, endY, parts: undefined, pieces: undefined };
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
