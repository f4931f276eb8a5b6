import type { Loose } from '../curve/loose.js';
import { reversedChain } from '../curve/operations.js';
import { type Curve, isArc } from '../curve/types.js';
import { settingsFor, withGraph } from '../graph/build.js';
import type { Graph } from '../graph/graph.js';
import { addCut, isBent } from '../graph/regions/cut.js';
import type { Outline } from '../graph/strands/table.js';
import { type CrossingOptions, MAX_PATH_CROSSINGS } from '../intersect/limit.js';
import { givenFillRule, toPaths } from '../path/input.js';
import type { FillOptions, Path, PathInput } from '../path/types.js';

/**
 * The paths, cut at every contact with themselves and each other. Pieces then meet only at their ends, with identical
 * coordinates, and a shared stretch is the same curve on every path that has it.
 */
export function splitAtIntersections<Word extends string>(
  paths: readonly Loose<PathInput>[],
  options?: Loose<CrossingOptions & FillOptions, Word>,
): Path[] {
  const operands = toPaths(paths, 'paths', givenFillRule(options));
  const result = operands.map(({ contours, fillRule }) => ({ contours: [...contours], fillRule }));
  withGraph(operands, 0, settingsFor(operands, options, MAX_PATH_CROSSINGS), ({ graph }) => {
    const ends = pieceEnds(graph);
    const shared = new Map<number, Curve[]>();
    for (const outline of graph.strands.outlines) {
      const { contours } = result[outline.operand];
      const { closed } = contours[outline.contour];
      contours[outline.contour] = { segments: piecesOf(graph, outline, ends, shared), closed };
    }
  });
  return result;
}

/** Flags the vertices at which to cut: all but those that every segment there just passes through, side by side. */
function pieceEnds(graph: Graph): Uint8Array {
  const { strands, clockwise, onward, origin } = graph;
  const ends = new Uint8Array(graph.vertexCount);
  for (const { start } of strands.outlines) ends[start] = 1;
  for (let half = 0; half < 2 * graph.linkCount; half++) if (onward[half] < 0) ends[origin[half ^ 1]] = 1;
  for (let half = 0; half < 2 * graph.linkCount; half += 2) {
    if (onward[half] < 0 || ends[origin[half ^ 1]]) continue;
    const back = graph.edgeAlong(half ^ 1);
    const ahead = graph.edgeAlong(onward[half]);
    const passes = back !== ahead && clockwise[back] === ahead && clockwise[ahead] === back;
    if (!passes || isBent(graph, onward[half])) ends[origin[half ^ 1]] = 1;
  }
  // A bent end would move the whole piece off the vertices that it passes, so the link at that end stands alone.
  for (let half = 0; half < 2 * graph.linkCount; half++) {
    if (!ends[origin[half ^ 1]] && isBent(graph, half)) ends[origin[half ^ 1]] = 1;
  }
  return ends;
}

/** `shared` keeps the pieces of each stretch that several segments share, by the half-edge that it starts with. */
function piecesOf(graph: Graph, outline: Outline, ends: Uint8Array, shared: Map<number, Curve[]>): Curve[] {
  const { firstHalf, onward, origin, strandOf, points } = graph;
  const pieces: Curve[] = [];
  for (let strand = outline.first; strand < outline.end; strand++) {
    for (let half = firstHalf[strand]; half >= 0 && strandOf[half >> 1] === strand; half = onward[half]) {
      if (!ends[origin[half]]) continue;
      const edge = graph.edgeAlong(half);
      if (graph.nextFused(edge >> 1) < 0) addCut(graph, half, lastOfPiece(graph, half, ends), pieces);
      else {
        if (!shared.has(edge)) shared.set(edge, sharedPieces(graph, edge, ends));
        pieces.push(...(shared.get(edge) as Curve[]));
      }
    }
  }
  const only = 2 * outline.start;
  return pieces.length > 0 ? pieces : [[[points[only], points[only + 1]]]];
}

function lastOfPiece({ onward, origin }: Graph, first: number, ends: Uint8Array): number {
  let last = first;
  while (!ends[origin[last ^ 1]]) last = onward[last];
  return last;
}

/** Cut in the direction of the one segment that stands for the stretch, so that all who share it get the same bits. */
function sharedPieces(graph: Graph, edge: number, ends: Uint8Array): Curve[] {
  const link = simplestLink(graph, edge >> 1);
  const pieces: Curve[] = [];
  if (graph.edgeAlong(2 * link) === edge) {
    addCut(graph, 2 * link, lastOfPiece(graph, 2 * link, ends), pieces);
    return pieces;
  }
  addCut(graph, lastOfPiece(graph, 2 * link + 1, ends) ^ 1, 2 * link, pieces);
  return reversedChain(pieces);
}

/** The link of an edge whose curve has the lowest degree, so that a line stays a line; the earliest of those. */
function simplestLink(graph: Graph, first: number): number {
  const { strands, strandOf } = graph;
  const rank = (link: number) => {
    const curve = strands.curveOf(strandOf[link]);
    return isArc(curve) ? 3 : curve.length;
  };
  let best = first;
  for (let link = graph.nextFused(first); link >= 0; link = graph.nextFused(link)) {
    if ((rank(link) - rank(best) || strandOf[link] - strandOf[best]) < 0) best = link;
  }
  return best;
}
