// What each command takes from an input: the area that it fills, or the lines that it draws.
import { clip, union } from '../boolean/index.js';
import type { Path } from '../path/types.js';
import { clippedFill, clipRegion } from '../svg/clipped.js';
import type { SvgShape } from '../svg/types.js';
import { optionsOf } from './arguments.js';
import type { Job } from './command.js';
import { type Input, labelOf } from './input.js';

export interface Operand {
  readonly path: Path;
  readonly label: string;
}

/** The clipped fill of each filled shape. */
export function fillsOf(input: Input, { settings, log }: Job): Operand[] {
  const stroked = input.shapes.filter((shape) => shape.stroke).length;
  if (stroked > 0) {
    const strokes = stroked === 1 ? 'the stroke of 1 shape is' : `the strokes of ${stroked} shapes are`;
    log.warn(`${input.name}: ${strokes} left out, as only fills count; convert strokes to paths to keep them`);
  } else if (input.shapes.length > 0 && !input.shapes.some((shape) => shape.fill)) {
    log.warn(`${input.name}: none of its shapes has a fill`);
  }
  return input.shapes.flatMap((shape, i) =>
    shape.fill ? [{ path: clippedFill(shape, optionsOf(settings)), label: labelOf(input, i) }] : [],
  );
}

/** All that an input fills, as one path. */
export function regionOf(input: Input, job: Job): Path {
  const fills = fillsOf(input, job).map(({ path }) => path);
  return fills.length === 1 ? fills[0] : union(fills, optionsOf(job.settings));
}

/** Several inputs are one operand each; a single input gives its shapes. */
export function regionOperands(job: Job): Operand[] {
  const { inputs } = job;
  if (inputs.length === 1) return fillsOf(inputs[0], job);
  return inputs.map((input) => ({ path: regionOf(input, job), label: input.name }));
}

/** The shape's outline as a line, less what its clips hide. */
export function visibleLine({ path, clips = [] }: SvgShape, { settings }: Job): Path {
  return clips.reduce((line, entry) => clip(line, clipRegion(entry, optionsOf(settings)), optionsOf(settings)), path);
}

/** All the outlines of an input, as one path. */
export function linesOf(input: Input, job: Job): Path {
  return { contours: input.shapes.flatMap((shape) => visibleLine(shape, job).contours), fillRule: 'nonzero' };
}
