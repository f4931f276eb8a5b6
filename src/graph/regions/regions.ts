import { rootIn } from '../arrays.js';
import type { Graph } from '../graph.js';

/** A union-find forest of the faces, whose trees are the regions: faces with one label, joined across every edge but a knife's. */
export function regionForest(graph: Graph, labels: Int32Array): Int32Array {
  const { face, linkCount, strands, strandOf } = graph;
  const knives = new Uint8Array(linkCount);
  for (let link = 0; link < linkCount; link++) {
    if (!strands.outlineOf(strandOf[link]).fills) knives[graph.edgeAlong(2 * link) >> 1] = 1;
  }
  const forest = graph.sameFace.slice(0, graph.faceCount);
  for (let link = 0; link < linkCount; link++) {
    const label = labels[face[2 * link]];
    if (graph.edgeAlong(2 * link) !== 2 * link || label !== labels[face[2 * link + 1]] || (knives[link] && label !== 0))
      continue;
    forest[rootIn(forest, face[2 * link])] = rootIn(forest, face[2 * link + 1]);
  }
  return forest;
}

/** For each face, one more than the root of its region; or 0 if that has no label. */
export function regionNumbers(forest: Int32Array, labels: Int32Array): Int32Array {
  return forest.map((_, face) => (labels[rootIn(forest, face)] === 0 ? 0 : 1 + rootIn(forest, face)));
}
