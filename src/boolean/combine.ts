import { toPaths } from '../path/input.js';
import type { PathInput } from '../path/types.js';
import { withGraph } from './graph.js';
import { type Labeller, labelFaces } from './label.js';
import { traceLoops } from './loops.js';
import { contoursOf } from './rejoin.js';
import { drawingOf } from './strands.js';
import { type BooleanOptions, type ResultPath, wantsSources } from './types.js';

/** What any of the paths covers. Of one path, this removes its overlaps. */
export function union(paths: readonly PathInput[], options?: BooleanOptions): ResultPath {
  return combine(paths, options, (inside) => Number(inside.size > 0));
}

/** What all of the paths cover. */
export function intersection(paths: readonly PathInput[], options?: BooleanOptions): ResultPath {
  return combine(paths, options, (inside) => Number(inside.size === paths.length));
}

/** What the first path covers and no other does. */
export function difference(paths: readonly PathInput[], options?: BooleanOptions): ResultPath {
  return combine(paths, options, (inside) => Number(inside.size === 1 && inside.operands[0] === 0));
}

/** What an odd number of the paths cover. */
export function xor(paths: readonly PathInput[], options?: BooleanOptions): ResultPath {
  return combine(paths, options, (inside) => inside.size % 2);
}

function combine(inputs: readonly PathInput[], options: BooleanOptions | undefined, labeller: Labeller): ResultPath {
  const paths = toPaths(inputs, 'paths');
  const sources = wantsSources(options);
  const contours = withGraph(drawingOf(paths, paths.length), options, (graph) =>
    contoursOf(graph.edges, traceLoops(graph, labelFaces(graph, labeller)), sources),
  );
  return { contours, fillRule: 'nonzero' };
}
