// Welding closes the gaps between nodes and edges, and leaves slivers that crossings alone bound. Snapping leaves some
// between the cells of a crowd. Both are closed here.
import { norm } from '../../curve/point.js';
import { enclosedArea } from '../../path/area.js';
import { isSliver } from '../../weld/sliver.js';
import { rootIn } from '../arrays.js';
import type { Arrangement } from '../build.js';
import type { Graph } from '../graph.js';
import { Kind } from '../strands/table.js';
import { withoutDoubledEdges } from './doubled.js';
import { traceLoops } from './loops.js';
import { regionForest, regionNumbers } from './regions.js';
import { rejoin } from './rejoin.js';

interface Traced {
  readonly loops: number[][];
  /** What the loops were traced by: a number for each face, which is 0 outside them all. */
  readonly labels: Int32Array;
}

/** The loops around the faces of each label, and the labels once slivers have taken those of their neighbours. */
export function labelledLoops(arrangement: Arrangement, exact: Int32Array): Traced {
  if (!mayHaveSlivers(arrangement)) return { loops: traceLoops(arrangement.graph, exact), labels: exact };
  const forest = regionForest(arrangement.graph, exact);
  return withoutSlivers(arrangement, forest, () => forest.map((_, face) => exact[rootIn(forest, face)]));
}

/** The same with each region apart: the labels that come back are `regionNumbers`. */
export function regionLoops(arrangement: Arrangement, exact: Int32Array): Traced {
  const forest = regionForest(arrangement.graph, exact);
  if (mayHaveSlivers(arrangement)) return withoutSlivers(arrangement, forest, () => regionNumbers(forest, exact));
  const labels = regionNumbers(forest, exact);
  return { loops: traceLoops(arrangement.graph, labels), labels };
}

function mayHaveSlivers({ graph, welding }: Arrangement): boolean {
  return welding !== undefined || graph.disturbed.size > 0;
}

/**
 * Joins what lies inside each loop that is thinner than the tolerance to the region beside its longest edge, until no such
 * loop is left. `label` gives the faces their numbers for `traceLoops`, as `forest` then stands.
 */
function withoutSlivers({ graph, welding }: Arrangement, forest: Int32Array, label: () => Int32Array): Traced {
  const { tolerance } = welding ?? graph.thresholds;
  const isDisturbed = (half: number) => graph.disturbed.has(graph.origin[half]);
  const { face } = graph;
  /** The loops that need not be measured again, by their first half. */
  const fat = new Map<number, number[]>();
  for (;;) {
    const labels = label();
    const loops = traceLoops(graph, labels);
    let absorbed = false;
    for (const loop of loops) {
      if (!welding && !loop.some(isDisturbed)) continue;
      if (isPlainlyFat(graph, loop, tolerance) || isSame(fat.get(loop[0]), loop)) continue;
      const { segments } = rejoin(graph, loop, undefined);
      if (!isSliver(segments, tolerance)) {
        fat.set(loop[0], loop);
        continue;
      }
      // Taking the wrong side for the inner one would swallow a whole region, so the area and the graph must agree on it.
      const inner = firstFace(graph, loop, 0) > firstFace(graph, loop, 1) ? 0 : 1;
      if (enclosedArea(segments) > 0 !== (inner === 0)) continue;
      const longest = loop.reduce((best, half) => (chordOf(graph, half) > chordOf(graph, best) ? half : best));
      const host = rootIn(forest, face[longest ^ inner ^ 1]);
      for (const half of loop) {
        const region = rootIn(forest, face[half ^ inner]);
        absorbed ||= region !== host;
        forest[region] = host;
      }
    }
    if (!absorbed)
      return { loops: graph.disturbed.size > 0 ? withoutDoubledEdges(graph, loops, labels) : loops, labels };
  }
}

/** The earliest face on the left (`side` 0) or the right of the loop. The sweep opens one outside before any inside. */
function firstFace({ face, sameFace }: Graph, loop: readonly number[], side: number): number {
  return loop.reduce((first, half) => Math.min(first, rootIn(sameFace, face[half ^ side])), Infinity);
}

function isSame(known: readonly number[] | undefined, loop: readonly number[]): boolean {
  return known?.length === loop.length && known.every((half, i) => half === loop[i]);
}

/** Whether the loop is a polygon whose mean width is over the tolerance, which is known without cutting its segments. */
function isPlainlyFat(graph: Graph, loop: readonly number[], tolerance: number): boolean {
  if (loop.length === 1) return false;
  const { points, origin, strands, strandOf } = graph;
  const x = points[2 * origin[loop[0]]];
  const y = points[2 * origin[loop[0]] + 1];
  let twiceArea = 0;
  let perimeter = 0;
  for (const half of loop) {
    if (strands.kind[strandOf[half >> 1]] !== Kind.line) return false;
    const from = 2 * origin[half];
    const to = 2 * origin[half ^ 1];
    twiceArea += (points[from] - x) * (points[to + 1] - y) - (points[from + 1] - y) * (points[to] - x);
    perimeter += chordOf(graph, half);
  }
  return Math.abs(twiceArea) > perimeter * tolerance;
}

function chordOf({ points, origin }: Graph, half: number): number {
  const from = 2 * origin[half];
  const to = 2 * origin[half ^ 1];
  return norm(points[to] - points[from], points[to + 1] - points[from + 1]);
}
