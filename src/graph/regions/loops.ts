// The boundaries of the regions, as loops of half-edges.
import type { Graph } from '../graph.js';

/**
 * The loops that have a region on their left, in the order of the contours that they follow. `regions` numbers each face's
 * region from 1, with 0 for none. A boundary that touches itself is parted there, so that every loop is simple.
 * A loop of one half stands for that half's whole outline.
 */
export function traceLoops(graph: Graph, regions: Int32Array): number[][] {
  const { face, origin, clockwise, onward, strandOf, firstHalf } = graph;
  const traced = graph.spare.traced.zeroed((graph.linkCount >> 4) + 1);
  const isTraced = (half: number) => (traced[half >> 5] >>> (half & 31)) & 1;
  /** One more than the place in the walk of the half that leaves each vertex. */
  const places = graph.spare.walkPlaces.zeroed(graph.vertexCount);
  const loops: number[][] = [];
  const walk: number[] = [];

  const trace = (start: number, backwards: boolean, isWhole: boolean) => {
    if (isWhole) {
      loops.push([start]);
      return;
    }
    const region = regions[face[start]];
    let length = 0;
    let half = start;
    do {
      traced[half >> 5] |= 1 << (half & 31);
      walk[length++] = half;
      places[origin[half]] = length;
      const revisited = places[origin[half ^ 1]];
      if (revisited > 0) {
        const loop = walk.slice(revisited - 1, length);
        length = revisited - 1;
        for (let i = 0; i < loop.length; i++) places[origin[loop[i]]] = 0;
        // A contour that is followed backwards still starts where it did.
        if (backwards && loop[0] === start) loop.push(loop.shift() as number);
        loops.push(loop);
      }
      half = clockwise[half ^ 1];
      while (regions[face[half ^ 1]] === region) half = clockwise[half];
    } while (half !== start);
  };

  for (const { first, end, isWhole } of graph.strands.outlines) {
    for (let strand = first; strand < (isWhole ? first + 1 : end); strand++) {
      for (let half = firstHalf[strand]; half >= 0 && strandOf[half >> 1] === strand; half = onward[half]) {
        const edge = graph.edgeAlong(half);
        const left = regions[face[edge]];
        const right = regions[face[edge ^ 1]];
        if (left === right) continue;
        if (left !== 0 && !isTraced(edge)) trace(edge, false, isWhole);
        if (right !== 0 && !isTraced(edge ^ 1)) trace(edge ^ 1, true, isWhole);
      }
    }
  }
  return loops;
}
