import { splitAtIntersections, union } from '../boolean/index.js';
import type { Loose } from '../curve/loose.js';
import { roundingTo } from '../path/endpoint-form.js';
import { formatPath } from '../path/format.js';
import { givenFillRule, toPath } from '../path/input.js';
import type { FillOptions, Path, PathInput } from '../path/types.js';
import { faultsOf } from './clean.js';
import { boundaryOf, type Cycle, outlinesOf, pathOf } from './cycles.js';
import { type Fragment, roundContour } from './fragment.js';
import { type Grid, gridFor } from './grid.js';
import { untangle } from './untangle.js';

/**
 * The path's fill with at most `precision` decimals. Written by `formatPath` at that precision and read back, it is
 * this very result: a clean fill within three units of the last digit of the original.
 */
export function roundPath<Word extends string>(
  path: Loose<PathInput>,
  precision: number,
  options?: Loose<FillOptions, Word>,
): Path {
  return roundFill(toPath(path, 'path', givenFillRule(options)), precision, true);
}

/** `roundPath` for a valid path. Without `arcs` the result has cubics in their place. */
export function roundFill(path: Path, precision: number, arcs: boolean): Path {
  const grid = gridFor([path], roundingTo(precision, 'precision'), arcs);
  const plain = cyclesOf(path, 0, grid);
  if (faultsOf(plain).length === 0) return pathOf(plain);
  const boundary = cyclesOf(union([path]), 0, grid);
  if (faultsOf(boundary).length === 0) return pathOf(boundary);
  return cleanFill(untangle(boundary.flat(), [], grid), grid);
}

/** Rounds clean fills that lie side by side. An edge that two share is rounded and mended once, so they still fit. */
export function roundFaces(faces: readonly Path[], precision: number, arcs: boolean): Path[] {
  const grid = gridFor(faces, roundingTo(precision, 'precision'), arcs);
  if (faces.every((face) => formatPath(face) === formatPath(face, { precision, arcs }))) return [...faces];
  // A corner of one face on the side of another becomes a node of that side, or the two would round apart.
  const fragments = splitAtIntersections(faces).flatMap((face, i) => cyclesOf(face, i, grid).flat());
  return outlinesOf(untangle(fragments, [], grid), faces.length, grid).map((outline) => cleanFill(outline, grid));
}

function cyclesOf({ contours }: Path, fill: number, grid: Grid): Cycle[] {
  return contours.map((contour) => roundContour(contour, fill, grid)).filter((cycle) => cycle.length > 0);
}

/**
 * The fill of untangled fragments. It is returned only once it has passed the check. Each round refines a fragment,
 * which cannot go on for ever, or doubles the pixel on which faults are mended. A pixel that holds the drawing leaves
 * nothing of a suspect, so that ends too.
 */
function cleanFill(untangled: readonly Fragment[], finest: Grid): Path {
  let grid = finest;
  for (let fragments = untangled; ; ) {
    const [outline] = outlinesOf(fragments, 1, grid);
    const { cycles, suspects } = boundaryOf(outline, grid);
    const isWhole = suspects.length === 0;
    const faults = isWhole ? faultsOf(cycles) : suspects;
    if (faults.length === 0) return pathOf(cycles);
    const before = isWhole ? cycles.flat() : outline;
    fragments = untangle(before, faults, grid);
    if (before.every(({ parts }) => !parts)) grid = { ...grid, pixel: 2 * grid.pixel };
  }
}
