import { givenTolerance } from '../curve/tolerance.js';
import { checkNumber, invalid } from '../errors.js';
import { halves, type Region, System } from './system.js';
import type { Interval, Tensor } from './types.js';
import { checkTensor } from './validate.js';

export interface Solutions {
  /** The isolated solutions, each once, in order of their coordinates, none of which is off by more than `error`. */
  readonly roots: { readonly point: number[]; readonly error: number }[];
  /** Boxes that cover the solutions that are not isolated. Each meets such a set, and is searched no further. */
  readonly nonIsolated: (readonly Interval[])[];
}

interface SolveOptions {
  /** The value up to which an equation counts as zero. The default is the rounding error of its coefficients. */
  readonly tolerance?: number;
  /** Solutions that run on for this distance, along some axis, are not isolated. */
  readonly resolution?: number;
}

/** Rounding blurs a root of multiplicity m over about ε^(1/m); this keeps roots up to the fourth order isolated. */
const DEFAULT_RESOLUTION = 2 ** -9;

/** The unit box is halved this often into the cells that cover sets of solutions: 64 by 64 of them in a square. */
const CELL_DEPTH = 12;

/** Solutions are found within twice the tolerance, and walls are tested at twice that, so rounding cannot part them. */
const WALL_SLACK = 4;

/** The ratio between one box tried around a solution and the next. */
const GROWTH = 8;

/**
 * The points of the unit box at which all the polynomials are zero, by the projected-polyhedron method.
 * There may be more equations than variables, or fewer, and their degrees may differ.
 */
export function solve(system: readonly Tensor[], options?: SolveOptions): Solutions {
  checkSystem(system);
  const equations = new System(system, givenTolerance(options));
  const resolution = options?.resolution ?? DEFAULT_RESOLUTION;
  checkNumber(resolution, 'options.resolution', Number.EPSILON, 0.25);
  const roots: Solutions['roots'] = [];
  const isKnown = (box: Region) =>
    roots.some(({ point, error }) => box.every(([from, to], i) => from >= point[i] - error && to <= point[i] + error));

  /** Collects the roots in a cell. Stops, with false, at a solution that is not isolated. */
  function collectRoots(cell: Region): boolean {
    for (const point of equations.solutionsIn(cell, 1, isKnown)) {
      if (isKnown(around(point, 0))) continue;
      const error = isolatingRadius(equations, point, resolution);
      if (error === undefined) return false;
      roots.push({ point, error });
    }
    return true;
  }

  /** Collects the roots in a box, and returns the parts of it where solutions are not isolated. */
  function search(box: Region, depth: number): Region[] {
    if (!equations.mayVanishIn(box)) return [];
    if (depth === CELL_DEPTH) return collectRoots(box) ? [] : [box];
    const parts = halves(box, depth % box.length);
    const found = parts.flatMap((part) => search(part, depth + 1));
    return parts.every((part) => found.includes(part)) ? [box] : found;
  }

  const unitBox = system[0].degrees.map((): Interval => [0, 1]);
  const nonIsolated = search(unitBox, 0);
  return { roots: roots.sort(byCoordinates), nonIsolated };
}

/** The radius of a small box around a solution with no solution on its walls, so that none leads out of it. */
function isolatingRadius(equations: System, point: readonly number[], resolution: number): number | undefined {
  const radii = [];
  for (let radius = resolution; radius >= Number.EPSILON; radius /= GROWTH) radii.push(radius);
  return radii.findLast((radius) => {
    const box = around(point, radius);
    const isClear = (axis: number, at: number) =>
      at < 0 || at > 1 || equations.solutionsIn(box.with(axis, [at, at]), WALL_SLACK).next().done;
    return point.every((x, axis) => isClear(axis, x - radius) && isClear(axis, x + radius));
  });
}

function around(point: readonly number[], radius: number): Region {
  return point.map((x) => [Math.max(x - radius, 0), Math.min(x + radius, 1)]);
}

/** Coordinates that agree within the errors leave the order to the next one. */
function byCoordinates(a: Solutions['roots'][number], b: Solutions['roots'][number]): number {
  const gaps = a.point.map((x, axis) => x - b.point[axis]);
  return gaps.find((gap) => Math.abs(gap) > a.error + b.error) ?? 0;
}

function checkSystem(system: readonly Tensor[]): void {
  if (!Array.isArray(system) || system.length === 0) throw invalid('system', 'an array of at least one tensor', system);
  for (const [i, tensor] of system.entries()) {
    checkTensor(tensor, `system[${i}]`);
    const variables = system[0].degrees.length;
    if (tensor.degrees.length !== variables) {
      throw invalid(`system[${i}].degrees`, `${variables} degrees, as in system[0]`, tensor.degrees);
    }
  }
}
