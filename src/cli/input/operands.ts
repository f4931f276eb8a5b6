// What a command takes from an input: the areas that it paints, or the lines that it draws.
import { clip, difference, union, xor } from '../../boolean/index.js';
import type { CrossingOptions } from '../../intersect/limit.js';
import { asPath } from '../../path/contour.js';
import type { Path } from '../../path/types.js';
import { clippedFill, clipRegion, limitsOf, paintedArea } from '../../svg/clipped.js';
import { optionsOf } from '../arguments.js';
import type { Job } from '../command.js';
import { counted } from '../log.js';
import type { Piece } from '../output/pieces.js';
import { warnOfBackground } from './background.js';
import { enclosuresOf, warnOfIdleLines } from './enclose.js';
import { isUnfilled, isWidthless, mainRoleOf, rolesOf } from './roles.js';
import type { Input, InputShape } from './types.js';

/** The area of each shape that has one, as `--strokes` says, with the paint that it keeps. */
export function areasOf(input: Input, job: Job): Piece[] {
  const { settings } = job;
  const options = optionsOf(settings);
  const visible = paintedShapes(input, job);
  if (settings.strokes === 'paint') {
    return visible.map((shape) => ({ path: paintedArea(shape, options), shape, fill: mainRoleOf(shape) }));
  }
  const enclosures = settings.strokes === 'enclose' ? enclosuresOf(input, job) : undefined;
  if (enclosures) warnOfIdleLines(enclosures.idle, input, job);
  else warnOfStrokes(input, job);
  return visible.flatMap((shape) => {
    const isOutline = enclosures && isUnfilled(shape);
    const path = isOutline ? enclosures.areas.get(shape) : shape.appearance.fill && shape.path;
    if (!path) return [];
    const area = asPainted(shape, clippedFill({ path, clips: limitsOf(shape) }, options));
    return [isOutline ? { ...area, fill: undefined } : area];
  });
}

/** The shapes that show, with a warning if the rest may have been meant to. */
export function paintedShapes({ shapes, name }: Input, { log }: Job): InputShape[] {
  const painted = shapes.filter((shape) => rolesOf(shape).length > 0);
  if (shapes.length > 0 && painted.length === 0) log.warn(`${name}: none of its shapes has a visible fill or stroke`);
  const count = shapes.filter(isWidthless).length;
  if (count > 0) {
    const outlines = counted(
      count,
      'outline has a stroke of width 0 and is',
      'outlines have strokes of width 0 and are',
    );
    log.warn(`${name}: ${outlines} left out, as in a browser`);
  }
  return painted;
}

function warnOfStrokes({ shapes, name }: Input, { log }: Job): void {
  const count = shapes.filter(({ appearance }) => appearance.stroke).length;
  if (count === 0) return;
  log.warn(
    `${name}: the ${count === 1 ? 'stroke' : 'strokes'} of ${counted(count, 'shape is', 'shapes are')} left out, as only ` +
      'fills count; --strokes paint takes the area that strokes paint, and --strokes enclose the area that outlines enclose',
  );
}

/** A path with the fill and the stroke of a shape. */
function asPainted(shape: InputShape, path: Path): Piece {
  const { fill, stroke } = shape.appearance;
  return { path, shape, fill: fill && 'fill', stroke: stroke && 'stroke' };
}

/** All of an input's areas as one path. */
export function regionOf(input: Input, job: Job, areas = areasOf(input, job)): Path {
  if (areas.length > 1) warnOfBackground(input, areas, job);
  const paths = areas.map(({ path }) => path);
  return paths.length === 1 ? paths[0] : union(paths, optionsOf(job.settings));
}

/** The shapes that count as lines. One with no paint at all is plain geometry, but one made transparent is not there. */
export function lineShapes({ shapes }: Input): readonly InputShape[] {
  const kept = shapes.filter((shape) => rolesOf(shape).length > 0 || !(shape.fill || shape.stroke));
  // An input that is all transparent, such as a guide picked by its id, was given for its lines.
  return kept.length > 0 ? kept : shapes;
}

/** The shape's outline as a line, less what its clips and masks hide. */
export function lineOf(shape: InputShape, { settings }: Job): Path {
  return lineWithinLimits(shape, optionsOf(settings));
}

export function lineWithinLimits(shape: InputShape, options: CrossingOptions): Path {
  return limitsOf(shape).reduce((line, entry) => clip(line, clipRegion(entry, options), options), shape.path);
}

/** All the outlines of an input, as one path. */
export function linesOf(input: Input, job: Job): Path {
  return asPath(lineShapes(input).flatMap((shape) => lineOf(shape, job).contours));
}

/**
 * What is left of a shape's fill and of its outline, as pieces in its paint. No line may be drawn along the new edges of
 * the fill, so the two are parted, unless those edges are just the ones that close what is left of the outline.
 */
export function remainsOf(shape: InputShape, fill: Path | undefined, line: Path, { settings }: Job): Piece[] {
  const { path } = shape;
  const isWhole =
    line.contours.length === path.contours.length &&
    line.contours.every((contour, i) => contour === path.contours[i]) &&
    (!fill || fill === path || difference([path, fill], optionsOf(settings)).contours.length === 0);
  if (isWhole) return [asPainted(shape, path)];
  const closesToFill = (area: Path) => xor([line, area], optionsOf(settings)).contours.length === 0;
  if (!fill || (shape.appearance.stroke && closesToFill(fill))) return [asPainted(shape, line)];
  return rolesOf(shape).map((role) =>
    role === 'fill' ? { path: fill, shape, fill: role } : { path: line, shape, stroke: role },
  );
}
