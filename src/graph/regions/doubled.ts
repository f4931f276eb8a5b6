// In a pile of strands a few tolerances thick, two edges can end up on each other with a third, of no width, caught between
// them, which keeps them from being fused. A boundary that follows both goes there and back, so the two cancel.
import type { Graph } from '../graph.js';
import { lieOnEachOther } from '../together.js';

/** The loops without such pairs. Two loops that shared one become one. */
export function withoutDoubledEdges(graph: Graph, loops: number[][], regions: Int32Array): number[][] {
  const partners = partnersOf(graph, loops, regions);
  if (partners.size === 0) return loops;
  const kept: number[][] = [];
  const next = new Map<number, number>();
  for (const loop of loops) {
    if (!loop.some((half) => partners.has(half))) kept.push(loop);
    else for (let i = 0; i < loop.length; i++) next.set(loop[i], loop[(i + 1) % loop.length]);
  }
  const taken = new Set(partners.keys());
  for (const first of next.keys()) {
    const loop: number[] = [];
    for (let half = first; !taken.has(half); ) {
      taken.add(half);
      loop.push(half);
      // What follows a half's partner starts where that half does.
      for (half = next.get(half) as number; partners.has(half); )
        half = next.get(partners.get(half) as number) as number;
    }
    if (loop.length > 0) kept.push(loop);
  }
  return kept;
}

function partnersOf(graph: Graph, loops: readonly number[][], regions: Int32Array): Map<number, number> {
  const { origin, face, strandOf, strands, spare, vertexCount } = graph;
  const partners = new Map<number, number>();
  const byEnds = new Map<number, number[]>();
  const retraces = (half: number, other: number) => {
    if (partners.has(other) || regions[face[other]] !== regions[face[half]]) return false;
    const own = spare.strand.load(strands, strandOf[half >> 1]);
    return lieOnEachOther(graph, own, spare.otherStrand.load(strands, strandOf[other >> 1]), half);
  };
  for (const loop of loops) {
    for (const half of loop) {
      if (!graph.disturbed.has(origin[half]) && !graph.disturbed.has(origin[half ^ 1])) continue;
      const key = origin[half] * vertexCount + origin[half ^ 1];
      const partner = byEnds.get(origin[half ^ 1] * vertexCount + origin[half])?.find((other) => retraces(half, other));
      if (partner === undefined) byEnds.set(key, [...(byEnds.get(key) ?? []), half]);
      else partners.set(half, partner).set(partner, half);
    }
  }
  return partners;
}
