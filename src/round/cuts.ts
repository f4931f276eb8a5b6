// The ways to refine one piece. Each gives it `parts`, and each can happen only finitely often: a line's parts are
// shorter lines between points of a grid, and a curve loses a quarter of its range every few cuts until it is flat.
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import { type Nearest, nearestPoint } from '../hit/index.js';
import { bulgeOf } from '../weld/shape.js';
import { centreOf, type Grid, intoCell } from './grid.js';
import { FLAT, isStraight, linesFor, type Piece, piecesFor } from './piece.js';

/** In cells: how far from a curve a node may be that it is led through. Two curves further apart round without meeting. */
export const REACH = 1.5;

/** A cut that leaves a part more than this share of the range is a trim. After `MAX_TRIMS` in a row, it is halved. */
const MOST = 0.75;
const MAX_TRIMS = 4;

/** In cells: a flat curve with a chord this short has no shape that the grid could keep. */
const SHORT = 3;

/** Leads the piece through a node, if its source passes close enough. Tells whether it did. */
export function route(piece: Piece, node: Point, grid: Grid): boolean {
  const t = passage(piece, node, grid);
  if (t !== undefined) cut(piece, t, node, grid);
  return t !== undefined;
}

/** Where the source passes a node that the piece may be led through. A line has to enter the node's cell. */
export function passage(piece: Piece, node: Point, grid: Grid): number | undefined {
  if (samePoint(node, piece.from) || samePoint(node, piece.to)) return undefined;
  if (isStraight(piece)) return shortens(piece, node) ? passageOfLine(piece.source, node, grid) : undefined;
  if (piece.trims >= MAX_TRIMS) return undefined;
  const { t, distance } = nearestOn(piece.source, node);
  return distance <= REACH * grid.cell && t > 0 && t < 1 ? t : undefined;
}

/** Whether both parts of a line would be shorter than it. */
export function shortens({ from, to }: Piece, node: Point): boolean {
  const [x, y] = node;
  return (
    (x - from[0]) * (to[0] - x) + (y - from[1]) * (to[1] - y) >= 0 && !samePoint(node, from) && !samePoint(node, to)
  );
}

export function cut(piece: Piece, t: number, node: Point, grid: Grid): void {
  const { source, from, to, counts } = piece;
  const heritage = (share: number) => ({ counts, trims: share > MOST ? piece.trims + 1 : 0 });
  if (isStraight(piece)) {
    const bend = intoCell(positionAt(source, t), node, grid);
    piece.parts = [
      ...linesFor([startOf(source), bend], from, node, piece, grid),
      ...linesFor([bend, endOf(source)], node, to, piece, grid),
    ];
  } else {
    piece.parts = [
      ...piecesFor(partOf(source, 0, t), from, node, heritage(t), grid),
      ...piecesFor(partOf(source, t, 1), node, to, heritage(1 - t), grid),
    ];
  }
}

/** The step that every curve allows: to a line if it is flat, and otherwise to its halves. */
export function simplify(piece: Piece, grid: Grid): void {
  if (isFlat(piece, grid)) piece.parts = linesFor(piece.source, piece.from, piece.to, piece, grid);
  else cut(piece, 0.5, centreOf(positionAt(piece.source, 0.5), grid), grid);
}

/** Whether the piece is a curve that is too small to look like one. */
export function isSpeck(piece: Piece, grid: Grid): boolean {
  return !isStraight(piece) && distance(piece.from, piece.to) <= SHORT * grid.cell && isFlat(piece, grid);
}

export function nearestOn(curve: Curve, point: Point): Nearest {
  return nearestPoint({ contours: [{ segments: [curve], closed: false }], fillRule: 'nonzero' }, point) as Nearest;
}

function isFlat({ source }: Piece, { cell }: Grid): boolean {
  return bulgeOf(source) <= FLAT * cell;
}

/** The middle of the line's way through the cell, which is grown by the tolerance, as contacts are. */
function passageOfLine(line: Curve, centre: Point, { cell, tolerance }: Grid): number | undefined {
  const half = cell / 2 + tolerance;
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const offset = centre[axis] - startOf(line)[axis];
    const step = endOf(line)[axis] - startOf(line)[axis];
    if (step === 0) {
      if (Math.abs(offset) > half) return undefined;
      continue;
    }
    enter = Math.max(enter, offset / step - half / Math.abs(step));
    leave = Math.min(leave, offset / step + half / Math.abs(step));
  }
  return enter <= leave ? (enter + leave) / 2 : undefined;
}
