import { intersection, union } from '../boolean/index.js';
import type { Options } from '../curve/tolerance.js';
import { invalid } from '../errors.js';
import { toPath, toPaths } from '../path/input.js';
import type { Path } from '../path/types.js';
import type { SvgShape } from './types.js';

/** The area of a shape's path that its clips let through, as an operand for booleans. Without clips it is the path. */
export function clippedFill(shape: Pick<SvgShape, 'path' | 'clips'>, options?: Options): Path {
  if (typeof shape !== 'object' || shape === null) throw invalid('shape', 'a shape { path, clips }', shape);
  const { clips = [] } = shape;
  const path = toPath(shape.path, 'shape.path');
  if (!Array.isArray(clips)) throw invalid('shape.clips', 'an array of arrays of paths', clips);
  const regions = clips.map((entry, i) => clipRegion(toPaths(entry, `shape.clips[${i}]`), options));
  return regions.length === 0 ? path : intersection([path, ...regions], options);
}

/** The area that one entry of a shape's clips lets through. */
export function clipRegion(entry: readonly Path[], options?: Options): Path {
  return entry.length === 1 ? entry[0] : union(entry, options);
}
