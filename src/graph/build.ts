// From paths to their graph: weld them if the user has a tolerance, cut them into strands, and sweep those.
import { addBox, addPoint, boxAround, emptyBox } from '../curve/box.js';
import { givenTolerance, toleranceAt, toleranceFor } from '../curve/tolerance.js';
import type { Box } from '../curve/types.js';
import { type CrossingOptions, crossingLimit } from '../intersect/limit.js';
import { segmentCount } from '../path/contour.js';
import { boundsOf } from '../path/measure.js';
import type { Path } from '../path/types.js';
import { type Welded, weld } from '../weld/weld.js';
import type { Graph } from './graph.js';
import { readStrands } from './strands/read.js';
import type { StrandTable } from './strands/table.js';
import { withSweep } from './sweep/reuse.js';

export interface Arrangement {
  readonly graph: Graph;
  /** Present if a tolerance above the default was given. The graph is then that of the welded paths. */
  readonly welding: (Welded & { readonly tolerance: number }) | undefined;
}

/** What a call builds its graphs by. */
export interface Settings {
  readonly tolerance: number | undefined;
  /** Whether that is above the default, and so is met by welding. */
  readonly welds: boolean;
  readonly maxCrossings: number;
  /** How many crossings the call's graphs have had so far. */
  crossings: number;
  /** About how much memory its results take so far. */
  resultBytes: number;
  /** The box of the whole drawing, if a graph is of a part of it. */
  box: Box | undefined;
}

export function settingsFor(
  paths: readonly Path[],
  options: CrossingOptions | undefined,
  defaultLimit?: number,
): Settings {
  const tolerance = givenTolerance(options);
  const welds = tolerance !== undefined && isAboveDefault(tolerance, paths);
  return {
    tolerance,
    welds,
    maxCrossings: crossingLimit(options, defaultLimit),
    crossings: 0,
    resultBytes: 0,
    box: undefined,
  };
}

/** What `read` makes of the graph, which does not outlive it. The first `filled` paths are fills, and the rest lines. */
export function withGraph<T>(
  paths: readonly Path[],
  filled: number,
  settings: Settings,
  read: (arrangement: Arrangement) => T,
): T {
  const { tolerance = 0 } = settings;
  const welding = settings.welds ? { ...weld(paths, filled, tolerance), tolerance } : undefined;
  const operands = welding ? welding.paths : paths;
  const segments = segmentCount(operands);
  return withSweep(segments, (sweep) => {
    const { graph } = sweep;
    graph.strands.reserve(segments);
    readStrands(graph.strands, operands, filled);
    if (settings.box) addBox(graph.strands.box, settings.box);
    graph.thresholds.set(graph.strands.box, welding ? afterWelding(graph.strands) : settings.tolerance);
    settings.crossings = sweep.run(settings.crossings, settings.maxCrossings);
    return read({ graph, welding });
  });
}

/**
 * The tolerance for the graph of welded paths: the default for the largest outline alone, so that a far shape changes nothing.
 * Its size is rounded down to a power of two, so that one of much the same size does not either.
 */
function afterWelding({ outlines, nodes }: StrandTable): number {
  let size = 0;
  for (const { first, end } of outlines) {
    const box = emptyBox();
    for (let node = first; node < end; node++) addPoint(box, nodes[2 * node], nodes[2 * node + 1]);
    size = Math.max(size, box.maxX - box.minX, box.maxY - box.minY);
  }
  return toleranceAt(undefined, 2 ** Math.floor(Math.log2(size)), 0);
}

function isAboveDefault(tolerance: number, paths: readonly Path[]): boolean {
  const box = boxAround(paths.map(({ contours }) => boundsOf(contours)));
  return tolerance > toleranceFor(undefined, box);
}
