// The operations whose result is a list of connected shapes.
import type { Loose } from '../curve/loose.js';
import { settingsFor, withGraph } from '../graph/build.js';
import { type Labeller, labelFaces, realFaces } from '../graph/regions/label.js';
import { type ResultContour, rejoin } from '../graph/regions/rejoin.js';
import { checkRoom, PART_BYTES } from '../graph/regions/room.js';
import { regionLoops } from '../graph/regions/slivers.js';
import { enclosedArea } from '../path/area.js';
import { asPath } from '../path/contour.js';
import { givenFillRule, toPath, toPaths } from '../path/input.js';
import type { Path, PathInput } from '../path/types.js';
import { type BooleanOptions, type Face, type ResultPath, wantsSources } from './types.js';

/** The faces into which the paths divide what they cover, each connected and with the operands that cover it. */
export function divide<Word extends string>(
  paths: readonly Loose<PathInput>[],
  options?: Loose<BooleanOptions, Word>,
): Face[] {
  const operands = toPaths(paths, 'paths', givenFillRule(options));
  const labels = new Map([['', 0]]);
  const covers: number[][] = [[]];
  const labeller: Labeller = (inside) => {
    const cover = [...inside.operands.slice(0, inside.size).sort()];
    const label = labels.get(cover.join()) ?? covers.push(cover) - 1;
    labels.set(cover.join(), label);
    return label;
  };
  const parts = partsOf(operands, operands.length, options, labeller);
  return parts.map(({ path, label }) => ({ path, inside: [...covers[label]] }));
}

/** The parts into which a line cuts a filled shape. A cut that parts nothing leaves no trace. */
export function slice<Word extends string>(
  path: Loose<PathInput>,
  knife: Loose<PathInput>,
  options?: Loose<BooleanOptions, Word>,
): ResultPath[] {
  return partsOfFill([toPath(path, 'path', givenFillRule(options)), toPath(knife, 'knife')], options);
}

/** The connected parts of the fill: each outline with its own holes. Parts that only touch at points are separate. */
export function components<Word extends string>(
  path: Loose<PathInput>,
  options?: Loose<BooleanOptions, Word>,
): ResultPath[] {
  return partsOfFill([toPath(path, 'path', givenFillRule(options))], options);
}

function partsOfFill(paths: Path[], options: Loose<BooleanOptions> | undefined): ResultPath[] {
  return partsOf(paths, 1, options, (inside) => inside.size).map(({ path }) => path);
}

function partsOf(
  paths: readonly Path[],
  filled: number,
  options: Loose<BooleanOptions> | undefined,
  labeller: Labeller,
) {
  const sources = wantsSources(options);
  const settings = settingsFor(paths, options);
  return withGraph(paths, filled, settings, (arrangement) => {
    const { graph } = arrangement;
    const labels = labelFaces(graph, labeller, realFaces(graph));
    const { loops, labels: numbers } = regionLoops(arrangement, labels);
    checkRoom(graph, loops, PART_BYTES, settings);
    const regions = new Map<number, ResultContour[]>();
    for (const loop of loops) {
      const region = numbers[graph.face[loop[0]]];
      const contours = regions.get(region) ?? [];
      contours.push(rejoin(graph, loop, sources ? arrangement : undefined));
      regions.set(region, contours);
    }
    return Array.from(regions, ([region, contours]) => ({
      path: withOutlineFirst(contours),
      label: labels[region - 1],
    }));
  });
}

function withOutlineFirst(contours: ResultContour[]): ResultPath {
  if (contours.length > 1) {
    const areas = contours.map(({ segments }) => enclosedArea(segments));
    const outline = areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0);
    contours.unshift(...contours.splice(outline, 1));
  }
  return asPath(contours);
}
