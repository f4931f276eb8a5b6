// Step 7: the boundaries of the regions, as loops of half-edges.

import { integers } from './arrays.js';
import type { Graph } from './graph.js';
import { tail } from './links.js';

/**
 * The loops that have a region on their left. `regions` numbers each face's region from 1, with 0 for none.
 * A boundary that touches itself is parted there, so that every loop is simple.
 */
export function traceLoops({ edges, next, face }: Graph, regions: Int32Array): number[][] {
  const loops: number[][] = [];
  const traced = integers(face.length);
  /** One more than the place in `walk` of the half-edge that leaves each vertex. */
  const places = integers(edges.stops.xs.length);
  const walk: number[] = [];
  for (let start = 0; start < face.length; start++) {
    if (face[start] < 0 || traced[start]) continue;
    const region = regions[face[start]];
    if (region === 0 || region === regions[face[start ^ 1]]) continue;
    let half = start;
    do {
      traced[half] = 1;
      places[tail(edges.stops, half)] = walk.push(half);
      const revisited = places[tail(edges.stops, half ^ 1)];
      if (revisited > 0) {
        const loop = walk.splice(revisited - 1);
        for (const part of loop) places[tail(edges.stops, part)] = 0;
        loops.push(loop);
      }
      half = next[half];
      while (regions[face[half ^ 1]] === region) half = next[half ^ 1];
    } while (half !== start);
  }
  return loops;
}
