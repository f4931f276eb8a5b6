// `outline`, `offset` and `simplify`, which change each shape by itself.
import { union } from '../../boolean/index.js';
import { simplifyPath } from '../../finish/index.js';
import { selfIntersections } from '../../intersect/index.js';
import { offset } from '../../offset/index.js';
import type { Stroke } from '../../pen/types.js';
import { clippedFill, strokeArea } from '../../svg/clipped.js';
import { optionsOf } from '../arguments.js';
import type { Job, Result } from '../command.js';
import { holdersOf } from '../input/enclose.js';
import { areasOf, lineOf, lineShapes, paintedShapes, remainsOf } from '../input/operands.js';
import { isUnfilled, rolesOf } from '../input/roles.js';
import type { Input, InputShape } from '../input/types.js';
import { counted } from '../log.js';
import { type Piece, resultOf, roundedFill, roundedLine } from '../output/pieces.js';

export function runOutline(job: Job): Result {
  const options = optionsOf(job.settings);
  const exact = optionsOf(exactly(job).settings);
  const pieces = job.inputs
    .flatMap((input) => strokedShapes(input, job))
    .flatMap((shape) =>
      rolesOf(shape).flatMap((fill): Piece[] => {
        const path = fill === 'fill' ? union([clippedFill(shape, exact)], exact) : strokeArea(shape, options);
        return fill === 'fill' && path.contours.length === 0 ? [] : [{ path: roundedFill(path, job), shape, fill }];
      }),
    );
  return resultOf(pieces, job);
}

/** The shapes, with the pen of the flags. Path data is a line, and so is each shape of a file without strokes, given a width. */
function strokedShapes(input: Input, job: Job): readonly InputShape[] {
  const { settings, log } = job;
  const { width, cap, join, miterLimit, dashes, dashOffset } = settings;
  const flags = Object.entries({ width, cap, join, miterLimit, dashes, dashOffset });
  const given: Stroke = Object.fromEntries(flags.filter(([, value]) => value !== undefined));
  const { name, drawing } = input;
  const shapes = paintedShapes(input, job);
  if (shapes.some(({ appearance }) => appearance.stroke)) {
    const pen = (own: Stroke) => ({ ...own, ...given, ...(width !== undefined && { transform: undefined }) });
    return shapes.map((shape) => (shape.stroke ? { ...shape, stroke: pen(shape.stroke) } : shape));
  }
  if (drawing && width === undefined) {
    if (shapes.length > 0) log.warn(`${name}: none of its shapes has a stroke; --width gives them one`);
    return shapes;
  }
  return shapes.map((shape) => ({
    ...shape,
    fill: false,
    stroke: given,
    paint: { fill: 'none', stroke: shape.paint.fill },
    appearance: { ...shape.appearance, fill: undefined, stroke: shape.appearance.fill },
  }));
}

export function runOffset(job: Job): Result {
  const { inputs, distance = 0, settings, log } = job;
  const { join, miterLimit } = settings;
  const pieces = inputs.flatMap((input) => {
    const areas = areasToOffset(input, job);
    const own = areas.map((area) => {
      const path = offset(area.path, distance, { ...optionsOf(settings), join, miterLimit });
      return { ...area, path: roundedFill(path, job) };
    });
    const gone = own.filter(({ path }, i) => path.contours.length === 0 && areas[i].path.contours.length > 0).length;
    if (gone > 0) log.warn(`${input.name}: ${counted(gone, 'shape has', 'shapes have')} no area left`);
    return own;
  });
  return resultOf(pieces, job);
}

/** A shape keeps its stroke, so by default no stroke is lost: an unfilled outline moves, as the edge of what it encloses. */
function areasToOffset(input: Input, job: Job): Piece[] {
  const { strokes } = job.settings;
  if (strokes === 'paint') return areasOf(input, exactly(job));
  // With the flag, loose ends are joined within the tolerance. Otherwise that only says how far the result may stray.
  const areas = areasOf(input, strokes ? job : { ...job, settings: { ...exactly(job).settings, strokes: 'enclose' } });
  const count = input.shapes.filter(isUnfilled).length;
  if (!strokes && count > 0) {
    job.log.warn(
      `${input.name}: ${counted(count, 'unfilled outline is', 'unfilled outlines are')} taken as the area enclosed, as with ` +
        '--strokes enclose; --strokes paint takes the area that strokes paint',
    );
  }
  warnOfHoles(input, areas, job);
  return areas;
}

/** A hole that is a shape of its own would grow with its part, and the kerf would be doubled instead of undone. */
function warnOfHoles({ name }: Input, areas: readonly Piece[], { settings, log }: Job): void {
  if (log.isQuiet) return;
  const options = optionsOf(settings);
  const outlines = areas.filter(({ fill }) => !fill).map(({ path }) => union([path], options));
  const count = holdersOf(outlines, options).filter((holder) => holder >= 0).length;
  if (count === 0) return;
  log.warn(
    `${name}: ${counted(count, 'outline lies within another, but is', 'outlines lie within others, but are')} offset as a ` +
      'part; to make holes, first run xor with --strokes enclose',
  );
}

export function runSimplify(job: Job): Result {
  const exact = exactly(job);
  const pieces = job.inputs.flatMap(lineShapes).flatMap((shape): Piece[] => {
    const { path, isPathData, appearance } = shape;
    if (isPathData && !path.contours.every(({ closed }) => closed)) return [{ path, shape, stroke: 'hairline' }];
    const fill = appearance.fill && clippedFill(shape, optionsOf(exact.settings));
    return remainsOf(shape, fill, lineOf(shape, exact), exact);
  });
  const simplified = (piece: Piece): Piece => {
    const path = simplifyPath(piece.path, { tolerance: job.settings.tolerance });
    if (job.settings.precision === undefined) return { ...piece, path };
    return { ...piece, path: roundsAsFill({ ...piece, path }) ? roundedFill(path, job) : roundedLine(path, job) };
  };
  return resultOf(pieces.map(simplified), job);
}

/** Rounding a fill cleanly closes its contours and drops those that bound nothing, which must not happen to a line. */
function roundsAsFill({ path, fill, stroke }: Piece): boolean {
  if (!fill) return false;
  const borders = union([path]).contours.length;
  if (!stroke) return borders > 0;
  const { contours } = path;
  return borders === contours.length && contours.every(({ closed }) => closed) && selfIntersections(path).length === 0;
}

/** The job for the steps before one whose `--tolerance` is how far it may stray. They must weld nothing. */
function exactly(job: Job): Job {
  return { ...job, settings: { ...job.settings, tolerance: undefined } };
}
