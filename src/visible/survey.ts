// One tour of the faces finds which coat shows in each, and which sides of a clipped outline its clips let through.
import type { Graph } from '../graph/graph.js';
import { labelFaces } from '../graph/regions/label.js';
import type { Operands } from './operands.js';
import { Stack } from './stack.js';

export interface Survey {
  /** For each face, one more than the coat whose fill shows there, or 0. */
  readonly tops: Int32Array;
  /** Flags each half of a coat's outline whose left side is outside that coat's clips. */
  readonly clippedOff: Uint8Array;
}

export function surveyFaces(graph: Graph, operands: Operands): Survey {
  const { strands, strandOf, linkCount } = graph;
  const clippedCoats = new Int32Array(operands.paths.length).fill(-1);
  for (const [coat, operand] of operands.outlineOf.entries()) {
    if (operand >= 0 && operands.entriesOf[coat].length > 0) clippedCoats[operand] = coat;
  }
  const coatOf = (half: number) => clippedCoats[strands.outlineOf(strandOf[half >> 1]).operand];

  // The halves to ask about at each face, as linked lists. Those of the outside are never asked about, and stay flagged.
  const clippedOff = new Uint8Array(2 * linkCount);
  const first = new Int32Array(graph.faceCount).fill(-1);
  const next = new Int32Array(operands.entries.length > 0 ? 2 * linkCount : 0);
  for (let half = 0; half < next.length; half++) {
    if (coatOf(half) < 0) continue;
    const face = graph.face[graph.edgeAlong(half)];
    clippedOff[half] = 1;
    next[half] = first[face];
    first[face] = half;
  }

  const stack = new Stack(operands);
  const visit = (_: unknown, face: number) => {
    for (let half = first[face]; half >= 0; half = next[half]) if (stack.lets(coatOf(half))) clippedOff[half] = 0;
    return stack.top;
  };
  return {
    tops: labelFaces(graph, visit, undefined, (operand, covered) => stack.change(operand, covered)),
    clippedOff,
  };
}
