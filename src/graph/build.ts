// From paths to their graph: weld them if the user has a tolerance, cut them into strands, and sweep those.
import { hullBox } from '../curve/bounds.js';
import { addBox, emptyBox } from '../curve/box.js';
import { givenTolerance, toleranceFor } from '../curve/tolerance.js';
import { type CrossingOptions, crossingLimit } from '../intersect/limit.js';
import type { Path } from '../path/types.js';
import { type Welded, weld } from '../weld/weld.js';
import type { Graph } from './graph.js';
import { readStrands } from './strands/read.js';
import { Sweep } from './sweep/sweep.js';

export interface Arrangement {
  readonly graph: Graph;
  /** Present if a tolerance above the default was given. The graph is then that of the welded paths. */
  readonly welding: (Welded & { readonly tolerance: number }) | undefined;
}

/** Making a sweep costs more than running a small one, so one is kept. A call takes it, so a getter may safely call us. */
let idle: Sweep | undefined;

/** A sweep that has held more links and strands than this, some megabytes, is not kept. */
const KEPT_SIZE = 2 ** 15;

/** What `read` makes of the graph, which does not outlive it. The first `filled` paths are fills, and the rest lines. */
export function withGraph<T>(
  paths: readonly Path[],
  filled: number,
  options: CrossingOptions | undefined,
  read: (arrangement: Arrangement) => T,
): T {
  const tolerance = givenTolerance(options);
  const maxCrossings = crossingLimit(options);
  const isCoarse = tolerance !== undefined && tolerance > defaultTolerance(paths);
  const welding = isCoarse ? { ...weld(paths, filled, tolerance), tolerance } : undefined;

  const segments = segmentCount(paths);
  const sweep = (segments < KEPT_SIZE / 4 && idle) || new Sweep();
  if (sweep === idle) idle = undefined;
  const { graph } = sweep;
  graph.strands.reserve(segments);
  readStrands(graph.strands, welding ? welding.paths : paths, filled);
  graph.thresholds.set(graph.strands.box, tolerance);
  sweep.run(maxCrossings);
  const result = read({ graph, welding });
  if (graph.strands.count + graph.linkCount <= KEPT_SIZE) idle = sweep;
  graph.strands.clear();
  return result;
}

function defaultTolerance(paths: readonly Path[]): number {
  const box = emptyBox();
  for (const { contours } of paths) {
    for (const { segments } of contours) for (const segment of segments) addBox(box, hullBox(segment));
  }
  return toleranceFor(undefined, box);
}

function segmentCount(paths: readonly Path[]): number {
  let count = 0;
  for (const { contours } of paths) for (const { segments } of contours) count += segments.length;
  return count;
}
