import { splitAtIntersections, union } from '../boolean/index.js';
import { roundingTo } from '../path/endpoint-form.js';
import { formatPath } from '../path/format.js';
import { toPath } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';
import { faultsOf } from './clean.js';
import { type Grid, gridFor } from './grid.js';
import { boundaryOf, type Loop, outlinesOf, pathOf } from './loops.js';
import { type Piece, roundContour } from './piece.js';
import { untangle } from './untangle.js';

/**
 * The path's fill with at most `precision` decimals. Written by `formatPath` at that precision and read back, it is
 * this very result: a clean fill within three units of the last digit of the original.
 */
export function roundPath(path: PathInput, precision: number): Path {
  return roundFill(toPath(path, 'path'), precision, true);
}

/** `roundPath` for a valid path. Without `arcs` the result has cubics in their place. */
export function roundFill(path: Path, precision: number, arcs: boolean): Path {
  const grid = gridFor([path], roundingTo(precision, 'precision'), arcs);
  const plain = loopsOf(path, 0, grid);
  if (faultsOf(plain).length === 0) return pathOf(plain);
  const boundary = loopsOf(union([path]), 0, grid);
  if (faultsOf(boundary).length === 0) return pathOf(boundary);
  return cleanFill(untangle(boundary.flat(), [], grid), grid);
}

/** Rounds clean fills that lie side by side. An edge that two share is rounded and mended once, so they still fit. */
export function roundFaces(faces: readonly Path[], precision: number, arcs: boolean): Path[] {
  const grid = gridFor(faces, roundingTo(precision, 'precision'), arcs);
  if (faces.every((face) => formatPath(face) === formatPath(face, { precision, arcs }))) return [...faces];
  // A corner of one face on the side of another becomes a node of that side, or the two would round apart.
  const pieces = splitAtIntersections(faces).flatMap((face, i) => loopsOf(face, i, grid).flat());
  return outlinesOf(untangle(pieces, [], grid), faces.length, grid).map((outline) => cleanFill(outline, grid));
}

function loopsOf({ contours }: Path, fill: number, grid: Grid): Loop[] {
  return contours.map((contour) => roundContour(contour, fill, grid)).filter((loop) => loop.length > 0);
}

/** The fill of untangled pieces. It goes round again only if a piece was refined, which cannot go on for ever. */
function cleanFill(untangled: readonly Piece[], grid: Grid): Path {
  for (let pieces = untangled; ; ) {
    const [outline] = outlinesOf(pieces, 1, grid);
    const { loops, suspects, path } = boundaryOf(outline, grid);
    const isWhole = suspects.length === 0;
    const faults = isWhole ? faultsOf(loops) : suspects;
    if (faults.length === 0) return pathOf(loops);
    const before = isWhole ? loops.flat() : outline;
    pieces = untangle(before, faults, grid);
    if (before.every(({ parts }) => !parts)) return pathOf(isWhole ? loops : loopsOf(path, 0, grid));
  }
}
