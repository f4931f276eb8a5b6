// The areas that a shape paints, within its clips and masks.
import { intersection, union } from '../boolean/index.js';
import type { Options } from '../curve/tolerance.js';
import { checkOptions, invalid } from '../errors.js';
import { outlineStroke } from '../offset/index.js';
import { toPath, toPaths } from '../path/input.js';
import type { Path } from '../path/types.js';
import { toPen } from '../pen/pen.js';
import type { SvgShape } from './types.js';

type Painted = Pick<SvgShape, 'path'> & Partial<Pick<SvgShape, 'fill' | 'stroke' | 'clips' | 'masks' | 'appearance'>>;

/**
 * The area of a shape's path that its clips and masks let through, as an operand for booleans. Without those it is the
 * path. It is empty if the shape has a fill that is fully transparent.
 */
export function clippedFill(shape: Painted, options?: Options): Path {
  const path = pathOf(shape);
  const limits = limitsOf(shape);
  return shape.fill && !shows(shape, 'fill') ? nothing() : within(path, limits, options);
}

/** All that a shape paints, as a clean fill: its fill and its stroke, unless transparent, within its clips and masks. */
export function paintedArea(shape: Painted, options?: Options): Path {
  const path = pathOf(shape);
  const limits = limitsOf(shape);
  const { fill = true } = shape;
  if (typeof fill !== 'boolean') throw invalid('shape.fill', 'true or false', fill);
  checkOptions(options);
  const stroke = outlined(path, shape, options);
  if (!fill || !shows(shape, 'fill')) return within(stroke, limits, options);
  return within(union([path, stroke], options), limits, options);
}

/** The stroke's part of `paintedArea`. */
export function strokeArea(shape: Painted, options?: Options): Path {
  return within(outlined(pathOf(shape), shape, options), limitsOf(shape), options);
}

/** The shape's clips, and an entry for each of its masks. */
export function limitsOf({ clips = [], masks = [] }: Pick<SvgShape, 'clips' | 'masks'>): Path[][] {
  if (!Array.isArray(clips)) throw invalid('shape.clips', 'an array of arrays of paths', clips);
  const entries = clips.map((entry, i) => toPaths(entry, `shape.clips[${i}]`));
  return [...entries, ...toPaths(masks, 'shape.masks').map((mask) => [mask])];
}

/** The area that one entry of a shape's clips lets through. */
export function clipRegion(entry: readonly Path[], options?: Options): Path {
  return entry.length === 1 ? entry[0] : union(entry, options);
}

function pathOf(shape: Painted): Path {
  if (typeof shape !== 'object' || shape === null) throw invalid('shape', 'a shape { path, clips }', shape);
  return toPath(shape.path, 'shape.path');
}

function shows({ appearance }: Painted, part: 'fill' | 'stroke'): boolean {
  return !appearance || appearance[part] !== undefined;
}

function outlined(path: Path, shape: Painted, options: Options | undefined): Path {
  const { stroke } = shape;
  const isDrawn = stroke !== undefined && toPen(stroke, 'shape.stroke') && shows(shape, 'stroke');
  return isDrawn ? outlineStroke(path, stroke, options) : nothing();
}

function within(path: Path, limits: readonly Path[][], options: Options | undefined): Path {
  if (limits.length === 0) return path;
  return intersection([path, ...limits.map((entry) => clipRegion(entry, options))], options);
}

function nothing(): Path {
  return { contours: [], fillRule: 'nonzero' };
}
