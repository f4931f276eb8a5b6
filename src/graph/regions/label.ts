// Which operands cover each face. A tour of the tree of faces steps over one link at a time, and undoes each step on its
// way back. No geometry is involved, and as contours are closed and the graph is plane, any other route would agree.
import { rootIn } from '../arrays.js';
import type { Graph } from '../graph.js';

/** Names a face by the operands that cover it. Faces with the same label belong together, and 0 is not in the result. */
export type Labeller = (inside: Cover, face: number) => number;

/** The first `size` of `operands`, in no order, cover a face. `places` is one more than the place of each there, or 0. */
interface Cover {
  size: number;
  readonly operands: Int32Array;
  readonly places: Int32Array;
  /** How often each operand winds round the face. */
  readonly windings: Int32Array;
}

/** With `wanted`, only the faces that it flags get a label. `onChange` is told of each operand that joins or leaves the cover. */
export function labelFaces(
  graph: Graph,
  labeller: Labeller,
  wanted?: Uint8Array,
  onChange?: (operand: number, covered: boolean) => void,
): Int32Array {
  const { spare, strands, strandOf, firstChild, nextSibling, entrance } = graph;
  const { evenOdd } = strands;
  const windings = spare.windings.zeroed(evenOdd.length);
  const labels = spare.labels.zeroed(graph.faceCount);
  const cover = {
    size: 0,
    operands: spare.covering.zeroed(evenOdd.length),
    places: spare.coverPlaces.zeroed(evenOdd.length),
    windings,
  };
  /** From the right of a half to its left, where a contour that runs its way winds once more. */
  const stepOver = (half: number) => {
    const { operand, fills } = strands.outlineOf(strandOf[half >> 1]);
    if (!fills) return;
    windings[operand] += half & 1 ? -1 : 1;
    const covered = (evenOdd[operand] ? windings[operand] & 1 : windings[operand]) !== 0;
    if (covered === cover.places[operand] > 0) return;
    setCovered(cover, operand, covered);
    onChange?.(operand, covered);
  };

  const entered: number[] = [];
  for (let face = firstChild[0]; face >= 0 || entered.length > 0; ) {
    if (face >= 0) {
      stepOver(entrance[face]);
      if (!wanted || wanted[face]) labels[face] = labeller(cover, face);
      entered.push(face);
      face = firstChild[face];
    } else {
      const left = entered.pop() as number;
      stepOver(entrance[left] ^ 1);
      face = nextSibling[left];
    }
  }
  return labels;
}

/** Flags the faces that an edge borders. The others lie between the links of one edge, and a stack of copies has many. */
export function realFaces(graph: Graph): Uint8Array {
  const real = new Uint8Array(graph.faceCount);
  for (let half = 0; half < 2 * graph.linkCount; half++) {
    if (graph.edgeAlong(half) === half) real[graph.face[half]] = real[rootIn(graph.sameFace, graph.face[half])] = 1;
  }
  return real;
}

function setCovered(cover: Cover, operand: number, covered: boolean): void {
  const { operands, places } = cover;
  if (covered) {
    operands[cover.size] = operand;
    places[operand] = ++cover.size;
    return;
  }
  const last = operands[--cover.size];
  operands[places[operand] - 1] = last;
  places[last] = places[operand];
  places[operand] = 0;
}
