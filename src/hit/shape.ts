import type { Loose } from '../curve/loose.js';
import { invalid } from '../errors.js';
import { fillRuleIn, toPath } from '../path/input.js';
import type { FillRule, Path, PathInput } from '../path/types.js';
import { type Pen, toPen } from '../pen/pen.js';
import type { Shape } from './types.js';

/** A `Shape` that has been checked, with each clip in the form that its reader wants. */
interface ValidShape<Clip> {
  readonly path: Path;
  readonly fill: boolean;
  readonly pen: Pen | undefined;
  readonly clips: readonly (readonly Clip[])[];
}

type ClipReader<Clip> = (input: Loose<PathInput>, name: string, fillRule: FillRule) => Clip;

const NO_CLIPS = [] as const;

/** The valid shape for an argument that errors call `name`. Its path data is filled by its own rule, or else by `fallback`. */
export function toShape<Clip>(
  shape: Loose<Shape>,
  name: string,
  toClip: ClipReader<Clip>,
  fallback?: FillRule,
): ValidShape<Clip> {
  if (isBare(shape)) return { path: toPath(shape, name, fallback), fill: true, pen: undefined, clips: NO_CLIPS };
  const fillRule = fillRuleIn(shape, name, fallback);
  const path = toPath(shape.path, `${name}.path`, fillRule);
  const { fill = true, stroke, clips } = shape;
  if (typeof fill !== 'boolean') throw invalid(`${name}.fill`, 'true or false', fill);
  const pen = stroke === undefined ? undefined : toPen(stroke, `${name}.stroke`);
  if (clips === undefined) return { path, fill, pen, clips: NO_CLIPS };
  if (!Array.isArray(clips)) throw invalid(`${name}.clips`, 'an array of arrays of paths', clips);
  const lists = Array.from(clips, (paths: readonly Loose<PathInput>[], i) => {
    if (!Array.isArray(paths)) throw invalid(`${name}.clips[${i}]`, 'an array of paths', paths);
    return Array.from(paths, (clip, j) => toClip(clip, `${name}.clips[${i}][${j}]`, fillRule));
  });
  return { path, fill, pen, clips: lists };
}

/** Whether the shape is only a path, or is no shape at all. */
export function isBare(shape: Loose<Shape>): shape is Loose<PathInput> {
  return typeof shape !== 'object' || shape === null || !('path' in shape);
}
