// Step 6: which operands cover each face. One ray finds that for the outside of each connected part; the rest follows
// by stepping over edges, so no two faces can disagree.

import { bracketedRoot } from '../bernstein/sign-changes.js';
import { Cursor } from '../curve/cursor.js';
import { isFilled } from '../path/contour.js';
import { type TreeNode, treeOf, visitNear } from '../path/tree.js';
import { integers, rootIn } from './arrays.js';
import type { Graph } from './graph.js';
import { stepOf, strandOf, tail } from './links.js';
import { addBundles, type Bundle, type Chain, type Drawing, type Strand } from './strands.js';

/** Names a face by the operands that cover it. Faces with the same label are one region, and 0 is not in the result. */
export type Labeller = (inside: Cover) => number;

/** The first `size` of `operands`, in no order, cover a face. `places` is one more than the place of each there, or 0. */
export interface Cover {
  size: number;
  readonly operands: Int32Array;
  readonly places: Int32Array;
}

const cursor = /* @__PURE__ */ new Cursor();

/** Up to this many strands, looking at them all is quicker than building a tree. */
const SHORT_CHAIN = 256;

export function labelFaces(graph: Graph, labeller: Labeller): Int32Array {
  const { drawing, edges, next, face, parts } = graph;
  const { stops, nextLink } = edges;
  const windings = integers(drawing.paths.length);
  const inside = { size: 0, operands: integers(windings.length), places: integers(windings.length) };
  const wind = (operand: number, step: number) => {
    windings[operand] += step;
    setCovered(inside, operand, isFilled(windings[operand], drawing.paths[operand].fillRule));
  };
  /** From the left of a half-edge to its right. A contour winds once more on its left. */
  const stepOver = (half: number) => {
    let link = half >> 1;
    do {
      const { chain } = strandOf(stops, link);
      if (chain.fills) wind(chain.operand, -stepOf(stops, link, half));
      link = nextLink[link];
    } while (link !== 0);
  };

  const labels = integers(graph.faces).fill(-1);
  const entrances = integers(graph.faces).fill(-1);
  const chains = graph.outsides.length > 1 ? treeOf(drawing.chains) : undefined;
  const trees = new Map<Chain, TreeNode<Bundle>>();
  for (const outside of graph.outsides) {
    // Other parts are over a tolerance from this vertex, so a ray from it is safe; and only one around it can wind.
    const root = tail(stops, outside);
    const x = stops.xs[root];
    const y = stops.ys[root];
    const around: [operand: number, winding: number][] = [];
    if (chains) {
      visitNear(chains, { minX: x, minY: y, maxX: x, maxY: y }, 0, (chain) => {
        if (!chain.fills || rootIn(parts, stops.vertex[stops.start[chain.first]]) === root) return;
        around.push([chain.operand, windingOf(drawing, chain, x, y, trees)]);
      });
    }
    for (const [operand, winding] of around) wind(operand, winding);

    // A depth-first tour of the faces, which undoes each step on its way back.
    labels[face[outside]] = labeller(inside);
    let half = outside;
    do {
      const isNew = labels[face[half ^ 1]] < 0;
      if (isNew || entrances[face[half]] === half) {
        stepOver(half);
        half ^= 1;
      }
      if (isNew) {
        labels[face[half]] = labeller(inside);
        entrances[face[half]] = half;
      }
      half = next[half];
    } while (half !== outside);

    for (const [operand, winding] of around) wind(operand, -winding);
  }
  return labels;
}

function setCovered(cover: Cover, operand: number, covered: boolean): void {
  const { operands, places } = cover;
  if (covered === places[operand] > 0) return;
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

/** By a ray towards -x. An end at the ray's height counts as below it. */
function windingOf(drawing: Drawing, chain: Chain, x: number, y: number, trees: Map<Chain, TreeNode<Bundle>>): number {
  const { strands, xs, ys } = drawing;
  let winding = 0;
  const cross = ({ curve, t0, t1, from, to }: Strand) => {
    if (ys[from] > y === ys[to] > y || (xs[from] > x && xs[to] > x)) return;
    if (xs[from] > x || xs[to] > x) {
      cursor.load(curve, x, y);
      const height = (t: number) => {
        cursor.moveTo(t);
        return cursor.y;
      };
      cursor.moveTo(bracketedRoot(height, t0, t1, ys[from] - y, ys[to] - y));
      if (cursor.x > 0) return;
    }
    winding += ys[from] > y ? 1 : -1;
  };
  const crossAll = ({ first, end }: Bundle) => {
    for (let i = first; i < end; i++) cross(strands[i]);
  };
  if (chain.end - chain.first <= SHORT_CHAIN) crossAll(chain);
  else {
    const tree = trees.get(chain) ?? treeOf(addBundles([], drawing, chain));
    trees.set(chain, tree);
    visitNear(tree, { minX: chain.minX, minY: y, maxX: x, maxY: y }, 0, crossAll);
  }
  return winding;
}
