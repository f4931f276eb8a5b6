// `--strokes enclose`: the area that unfilled outlines cut out of a sheet. A laser knows neither directions nor
// elements, so a loop within another is a hole, and loose lines enclose what they do together.
import { contoursOf } from '../../boolean/combine.js';
import { difference, slice, union } from '../../boolean/index.js';
import { grown, longerSide } from '../../curve/box.js';
import { endOf, positionAt, startOf } from '../../curve/operations.js';
import { samePoint } from '../../curve/point.js';
import { reversePath } from '../../finish/index.js';
import { settingsFor } from '../../graph/build.js';
import { contains } from '../../hit/index.js';
import type { CrossingOptions } from '../../intersect/limit.js';
import { enclosedArea } from '../../path/area.js';
import { asPath } from '../../path/contour.js';
import { area, boundsOf } from '../../path/measure.js';
import { boxContour } from '../../path/shapes.js';
import type { Contour, Path } from '../../path/types.js';
import { Scene } from '../../scene/index.js';
import type { SvgGroup } from '../../svg/types.js';
import { optionsOf } from '../arguments.js';
import type { Job } from '../command.js';
import { counted } from '../log.js';
import { lastDigits } from './digits.js';
import { isUnfilled } from './roles.js';
import type { Input, InputShape } from './types.js';

/** Ends that are within this many last digits were meant to meet: each is rounded, and relative steps add up. */
const LOOSE_DIGITS = 3;

/**
 * What each unfilled, stroked shape encloses, before its clips, and how many open lines enclose nothing. What the loose
 * lines of one colour and layer enclose goes to the first of their shapes.
 */
export function enclosuresOf(input: Input, { settings }: Job): { areas: Map<InputShape, Path>; idle: number } {
  const options = optionsOf(settings);
  const outlines = input.shapes.filter(isUnfilled);
  const loops = new Map(outlines.map((shape) => [shape, shape.path.contours.filter(comesRound)]));
  let idle = 0;
  for (const shapes of alike(outlines.filter(({ path }) => !path.contours.every(comesRound)))) {
    const lines = shapes.flatMap(({ path }) => path.contours.filter((contour) => !comesRound(contour)));
    const tolerance = options.tolerance ?? gapAmong(shapes);
    const found = loopsAmong(lines, { ...options, tolerance });
    loops.set(shapes[0], [...(loops.get(shapes[0]) ?? []), ...found]);
    const inside = asPath(found);
    // Welding moves a line by at most four tolerances.
    const reach = { tolerance: tolerance && 4 * tolerance };
    idle += lines.filter(({ segments }) => !segments.some((s) => contains(inside, positionAt(s, 0.5), reach))).length;
  }
  const areas = new Map<InputShape, Path>();
  for (const [shape, contours] of loops) {
    if (contours.length > 0) areas.set(shape, withHoles({ contours, fillRule: shape.path.fillRule }, options));
  }
  return { areas, idle };
}

export function warnOfIdleLines(count: number, { name }: Input, { log }: Job): void {
  const lines = counted(count, 'open line encloses nothing and is', 'open lines enclose nothing and are');
  if (count > 0) log.warn(`${name}: ${lines} left out; --tolerance joins ends that nearly meet`);
}

/** For each clean fill, the smallest other that holds all of it, or -1. */
export function holdersOf(fills: readonly Path[], options: CrossingOptions): number[] {
  const scene = new Scene(fills);
  const areas = fills.map((fill) => area(fill));
  return fills.map((fill, i) => {
    if (fill.contours.length === 0) return -1;
    const larger = scene.hitTest(startOf(fill.contours[0].segments[0])).filter((j) => areas[j] > areas[i]);
    const holds = (j: number) => difference([fill, fills[j]], options).contours.length === 0;
    return larger.sort((p, q) => areas[p] - areas[q]).find(holds) ?? -1;
  });
}

function comesRound({ segments, closed }: Contour): boolean {
  return closed || segments.length === 0 || samePoint(startOf(segments[0]), endOf(segments[segments.length - 1]));
}

/** The shapes, sorted by colour, layer and what clips them. */
function alike(shapes: readonly InputShape[]): InputShape[][] {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  const sets = new Map<string, InputShape[]>();
  for (const shape of shapes) {
    const { appearance, group, clips = [], masks = [] } = shape;
    const key = [appearance.stroke?.color, layerOf(group), ...clips.flat(), ...masks].map(numberOf).join();
    if (!sets.get(key)?.push(shape)) sets.set(key, [shape]);
  }
  return [...sets.values()];
}

function layerOf(group: SvgGroup | undefined): SvgGroup | undefined {
  return !group || group.layer ? group : layerOf(group.parent);
}

/** The widest gap that is put down to rounding. One that is wider than the line can be seen, and so was drawn. */
function gapAmong(shapes: readonly InputShape[]): number | undefined {
  const digit = lastDigits(shapes.map(({ written }) => written)).reduce((a, b) => Math.max(a, b));
  return Math.min(LOOSE_DIGITS * digit, (shapes[0].stroke?.width ?? 1) / 2) || undefined;
}

/** The outer edge of each connected set of lines: the holes that they leave in a sheet, and in the parts cut from it. */
function loopsAmong(lines: readonly Contour[], options: CrossingOptions): readonly Contour[] {
  const box = boundsOf(lines);
  const margin = longerSide(box) + 8 * (options.tolerance ?? 0);
  const parts = slice(asPath([boxContour(grown(box, margin))]), asPath(lines), options);
  const holes = parts.flatMap(({ contours }) => contours.filter(({ segments }) => enclosedArea(segments) < 0));
  return reversePath(asPath(holes)).contours;
}

/** Loops that overlap are welded, and one that lies wholly within another is a hole in it, or an island in that hole. */
function withHoles(path: Path, options: CrossingOptions): Path {
  if (path.contours.length === 1 || path.fillRule === 'evenodd') return path;
  const fills = path.contours.map((contour) => union([asPath([contour])], options));
  const holders = holdersOf(fills, options);
  const isHole = (i: number): boolean => holders[i] >= 0 && !isHole(holders[i]);
  const wound = [asPath(fills.flatMap((fill, i) => (isHole(i) ? reversePath(fill) : fill).contours))];
  return asPath(contoursOf(wound, ({ windings }) => Number(windings[0] > 0), settingsFor(wound, options)));
}
