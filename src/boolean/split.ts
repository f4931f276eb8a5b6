import { reversed } from '../curve/operations.js';
import type { Options } from '../curve/tolerance.js';
import { type Curve, isArc } from '../curve/types.js';
import { toPaths } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';
import type { Edges } from './edges.js';
import { withGraph } from './graph.js';
import { linkAfter, strandOf } from './links.js';
import { addRun } from './rejoin.js';
import { type Chain, drawingOf } from './strands.js';

/**
 * The paths, cut at every contact with themselves and each other. Pieces then meet only at their ends, with identical
 * coordinates, and a shared stretch is the same curve on every path that has it.
 */
export function splitAtIntersections(paths: readonly PathInput[], options?: Options): Path[] {
  const drawing = drawingOf(toPaths(paths, 'paths'), 0);
  const edges = withGraph(drawing, options, (graph) => graph.edges);
  const nodes = nodesOf(edges, drawing.joints);
  const result = drawing.paths.map(({ contours, fillRule }) => ({ contours: [...contours], fillRule }));
  for (const chain of drawing.chains) {
    const { contours } = result[chain.operand];
    contours[chain.contour] = { segments: piecesOf(edges, chain, nodes), closed: contours[chain.contour].closed };
  }
  return result;
}

/** Flags the vertices at which to cut: all but those that every segment there just passes through, side by side. */
function nodesOf(edges: Edges, joints: readonly boolean[]): Uint8Array {
  const { stops, edgeOf, fanStart, fanEnd } = edges;
  const nodes = Uint8Array.from(stops.xs, (_, vertex) => Number(fanEnd[vertex] - fanStart[vertex] !== 2));
  joints.forEach((joint, point) => {
    if (joint) nodes[stops.vertexOf[point]] = 1;
  });
  for (let link = 0; link < stops.count; link++) {
    if (edgeOf[link] >= 0 && edgeOf[linkAfter(edges.stops, link, 1)] === edgeOf[link])
      nodes[stops.vertex[link + 1]] = 1;
  }
  return nodes;
}

function piecesOf(edges: Edges, chain: Chain, nodes: Uint8Array): Curve[] {
  const { start, vertex, xs, ys } = edges.stops;
  const pieces: Curve[] = [];
  for (let link = start[chain.first]; link < start[chain.end]; link++) {
    if (edges.edgeOf[link] < 0 || !nodes[vertex[link]]) continue;
    // Cut in the direction of the one segment that stands for the stretch, so that all who share it get the same bits.
    const model = simplestLink(edges, edges.edgeOf[link]);
    let first = model;
    let last = model;
    while (!nodes[vertex[first]]) first = linkAfter(edges.stops, first, -1);
    while (!nodes[vertex[last + 1]]) last = linkAfter(edges.stops, last, 1);
    const run: Curve[] = [];
    addRun(edges, first, last + 1, model, run);
    pieces.push(...(vertex[model] === vertex[link] ? run : run.map(reversed).reverse()));
  }
  const only = vertex[start[chain.first]];
  return pieces.length > 0 ? pieces : [[[xs[only], ys[only]]]];
}

/** The link of an edge whose curve has the lowest degree, so that a line stays a line; the first of those. */
function simplestLink(edges: Edges, edge: number): number {
  const rank = (link: number) => {
    const { curve } = strandOf(edges.stops, link);
    return isArc(curve) ? 3 : curve.length;
  };
  let best = edge;
  for (let link = edges.nextLink[edge]; link !== 0; link = edges.nextLink[link]) {
    if ((rank(link) - rank(best) || link - best) < 0) best = link;
  }
  return best;
}
