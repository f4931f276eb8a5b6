import type { Loose } from '../curve/loose.js';
import type { Box } from '../curve/types.js';
import { type Settings, settingsFor, withGraph } from '../graph/build.js';
import { type Labeller, labelFaces } from '../graph/regions/label.js';
import { type ResultContour, rejoin } from '../graph/regions/rejoin.js';
import { checkRoom } from '../graph/regions/room.js';
import { labelledLoops } from '../graph/regions/slivers.js';
import { asPath, segmentCount } from '../path/contour.js';
import { givenFillRule, toPaths } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';
import { BATCH, inBatches } from './batches.js';
import { type BooleanOptions, type ResultPath, wantsSources } from './types.js';

/** What any of the paths covers. Of one path, this removes its overlaps. */
export function union<Word extends string>(
  paths: readonly Loose<PathInput>[],
  options?: Loose<BooleanOptions, Word>,
): ResultPath {
  return combine(paths, options, (inside) => Number(inside.size > 0), true);
}

/** What all of the paths cover. */
export function intersection<Word extends string>(
  paths: readonly Loose<PathInput>[],
  options?: Loose<BooleanOptions, Word>,
): ResultPath {
  return combine(paths, options, (inside) => Number(inside.size === paths.length), false);
}

/** What the first path covers and no other does. */
export function difference<Word extends string>(
  paths: readonly Loose<PathInput>[],
  options?: Loose<BooleanOptions, Word>,
): ResultPath {
  return combine(paths, options, (inside) => Number(inside.size === 1 && inside.operands[0] === 0), false);
}

/** What an odd number of the paths cover. */
export function xor<Word extends string>(
  paths: readonly Loose<PathInput>[],
  options?: Loose<BooleanOptions, Word>,
): ResultPath {
  return combine(paths, options, (inside) => inside.size % 2, true);
}

/** With `canBatch`, combining some operands and then their result with the others gives the same, also if that result is empty. */
function combine(
  inputs: readonly Loose<PathInput>[],
  options: Loose<BooleanOptions> | undefined,
  labeller: Labeller,
  canBatch: boolean,
): ResultPath {
  const paths = toPaths(inputs, 'paths', givenFillRule(options));
  const sources = wantsSources(options);
  const settings = settingsFor(paths, options);
  const inOnePass = (operands: readonly Path[], box?: Box) => {
    settings.box = box;
    return contoursOf(operands, labeller, settings, sources);
  };
  const isHuge = canBatch && !settings.welds && segmentCount(paths) > 2 * BATCH;
  return asPath(isHuge ? inBatches(paths, inOnePass) : inOnePass(paths));
}

/** The boundary of the faces of valid paths that get a label. */
export function contoursOf(
  paths: readonly Path[],
  labeller: Labeller,
  settings: Settings,
  sources = false,
): ResultContour[] {
  return withGraph(paths, paths.length, settings, (arrangement) => {
    const { loops } = labelledLoops(arrangement, labelFaces(arrangement.graph, labeller));
    checkRoom(arrangement.graph, loops, 0, settings);
    return loops.map((loop) => rejoin(arrangement.graph, loop, sources ? arrangement : undefined));
  });
}
