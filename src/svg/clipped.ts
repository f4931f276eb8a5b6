// The areas that a shape paints, within its clips and masks.
import { intersection, union } from '../boolean/index.js';
import type { Loose } from '../curve/loose.js';
import type { Options } from '../curve/tolerance.js';
import { invalid } from '../errors.js';
import { isBare, toShape } from '../hit/shape.js';
import type { Shape } from '../hit/types.js';
import { outlineStroke } from '../offset/index.js';
import { asPath } from '../path/contour.js';
import { givenFillRule, toPath, toPaths } from '../path/input.js';
import type { FillOptions, Path, PathInput } from '../path/types.js';
import type { SvgShape } from './types.js';

type AreaOptions = Options & FillOptions;

/** An `SvgShape`, or any `Shape` that is more than a path. */
type Painted = Exclude<Shape, PathInput> & Pick<SvgShape, 'masks' | 'appearance'>;

/**
 * The area of a shape's path that its clips and masks let through, as an operand for booleans. Without those it is the
 * path. It is empty if the shape has a fill that is fully transparent.
 */
export function clippedFill<Word extends string>(
  shape: Loose<Painted, Word>,
  options?: Loose<AreaOptions, Word>,
): Path {
  // The stroke has no part in this, so a fault in it is none here.
  const { path, limits } = checked(
    isBare(shape) ? shape : { ...shape, path: shape.path, clips: shape.clips, fill: true, stroke: undefined },
    options,
  );
  return shape.fill && !shows(shape, 'fill') ? nothing() : within(path, limits, options);
}

/** All that a shape paints, as a clean fill: its fill and its stroke, unless transparent, within its clips and masks. */
export function paintedArea<Word extends string>(
  shape: Loose<Painted, Word>,
  options?: Loose<AreaOptions, Word>,
): Path {
  const { path, fill, limits } = checked(shape, options);
  const stroke = outlined(path, shape, options);
  return within(fill && shows(shape, 'fill') ? union([path, stroke], options) : stroke, limits, options);
}

/** The stroke's part of `paintedArea`. */
export function strokeArea(shape: Loose<Painted>, options?: AreaOptions): Path {
  const { path, limits } = checked(shape, options);
  return within(outlined(path, shape, options), limits, options);
}

/** The shape's clips, and an entry for each of its masks. */
export function limitsOf({ clips = [], masks = [] }: Pick<SvgShape, 'clips' | 'masks'>): (readonly Path[])[] {
  return [...clips, ...masks.map((mask) => [mask])];
}

/** The area that one entry of a shape's clips lets through. */
export function clipRegion(entry: readonly Path[], options?: Options): Path {
  return entry.length === 1 ? entry[0] : union(entry, options);
}

function checked(shape: Loose<Painted>, options: Loose<AreaOptions> | undefined) {
  if (isBare(shape)) throw invalid('shape', 'a shape { path, clips }', shape);
  const { path, fill, clips } = toShape(shape, 'shape', toPath, givenFillRule(options));
  return { path, fill, limits: limitsOf({ clips, masks: toPaths(shape.masks ?? [], 'shape.masks') }) };
}

function shows({ appearance }: Loose<Painted>, part: 'fill' | 'stroke'): boolean {
  return !appearance || appearance[part] !== undefined;
}

function outlined(path: Path, shape: Loose<Painted>, options: Options | undefined): Path {
  const { stroke } = shape;
  return stroke && shows(shape, 'stroke') ? outlineStroke(path, stroke, options) : nothing();
}

function within(path: Path, limits: readonly (readonly Path[])[], options: Options | undefined): Path {
  if (limits.length === 0) return path;
  return intersection([path, ...limits.map((entry) => clipRegion(entry, options))], options);
}

function nothing(): Path {
  return asPath([]);
}
