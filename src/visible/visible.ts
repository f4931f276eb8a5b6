// Outlines that cross where nobody sees them still cost time, and in a deep pile nearly all do. So a drawing with many
// crossings is taken in runs of its paint order. Each run is cut down by itself, and what is left of them is put together.

import { boxAround } from '../curve/box.js';
import type { Loose } from '../curve/loose.js';
import { CurveClipError, invalid } from '../errors.js';
import { type Settings, settingsFor, withGraph } from '../graph/build.js';
import { isBare, toShape } from '../hit/shape.js';
import type { Shape } from '../hit/types.js';
import type { CrossingOptions } from '../intersect/limit.js';
import { segmentCount } from '../path/contour.js';
import { givenFillRule, toPath, toPaths } from '../path/input.js';
import { boundsOf } from '../path/measure.js';
import type { FillOptions, FillRule, Path } from '../path/types.js';
import { fillsOf } from './fills.js';
import { type Operands, operandsOf } from './operands.js';
import { outlinesOf } from './outlines.js';
import { surveyFaces } from './survey.js';
import type { Coat, VisibleParts } from './types.js';

/** With more crossings than this for each segment, taking the drawing in runs is the quicker way. */
const CROWDED = 8;

/** Fewer runs mean more rounds of putting them together, and more runs mean more hidden crossings in each round. */
const RUNS = 8;

/**
 * For each shape, in paint order, what is left of its fill and of its outline within its clips, once the fills above it
 * hide what they cover. Where outlines coincide, only the topmost keeps that stretch.
 */
export function visibleParts<Word extends string>(
  shapes: readonly Loose<Shape, Word>[],
  options?: Loose<CrossingOptions & FillOptions, Word>,
): VisibleParts[] {
  if (!Array.isArray(shapes)) throw invalid('shapes', 'an array of shapes', shapes);
  const fillRule = givenFillRule(options);
  const coats = Array.from(shapes, (shape: Loose<Shape>, i) => coatOf(shape, `shapes[${i}]`, fillRule));
  return visibleCoats(coats, options);
}

/** What the shapes of `readSvg` have besides. It changes what shows, though not what is hit. */
interface FromSvg {
  readonly masks?: readonly Path[];
  readonly appearance?: { readonly fill?: object; readonly stroke?: object };
}

function coatOf(shape: Loose<Shape>, name: string, fillRule: FillRule | undefined): Coat {
  const { path, fill, pen, clips } = toShape(shape, name, toPath, fillRule);
  const { masks = [], appearance } = (isBare(shape) ? {} : shape) as FromSvg;
  if (appearance && !appearance.fill && !appearance.stroke && (fill || pen)) return {};
  return {
    fill: fill && (!appearance || appearance.fill) ? path : undefined,
    outline: path,
    clips: [...clips, ...toPaths(masks, `${name}.masks`).map((mask) => [mask])],
  };
}

/** `visibleParts` for coats, which need not draw their outlines. */
export function visibleCoats(coats: readonly Coat[], options: CrossingOptions | undefined): VisibleParts[] {
  const operands = operandsOf(coats);
  const box = boxAround(operands.paths.map(({ contours }) => boundsOf(contours)));
  return inRunsIfCrowded(operands, { ...settingsFor(operands.paths, options), box });
}

/** What the runs of one drawing learn from each other: the number of coats in the shortest that was crowded. */
interface Crowding {
  length: number;
}

/** `crowding` is given if the coats are a run of a crowded drawing, whose result goes into another pass. */
function inRunsIfCrowded(operands: Operands, settings: Settings, crowding?: Crowding): VisibleParts[] {
  const { coats, paths, filled } = operands;
  const isRun = crowding !== undefined;
  const budget = CROWDED * segmentCount(paths);
  if (coats.filter(({ fill }) => fill).length <= RUNS || budget >= settings.maxCrossings) {
    return inOnePass(operands, settings, isRun);
  }
  // Only the last pass welds, so that nothing is moved twice.
  const exact = settings.welds ? { ...settings, tolerance: undefined, welds: false } : settings;
  const inRuns = (known: Crowding) => {
    known.length = Math.min(known.length, coats.length);
    const length = Math.ceil(coats.length / RUNS);
    const runs = Array.from({ length: RUNS }, (_, i) => coats.slice(i * length, (i + 1) * length));
    const parts = runs.flatMap((run) => inRunsIfCrowded(operandsOf(run), exact, known));
    // A line along the edge of its clip shows on one side only, and a later run may hide that side.
    const left = parts.map((part, i) => ({ ...part, clips: part.outline.contours.length > 0 ? coats[i].clips : [] }));
    return inOnePass(operandsOf(left), settings, isRun);
  };
  // Finding out costs more than guessing wrongly.
  if (crowding && coats.length >= crowding.length) return inRuns(crowding);
  try {
    if (!settings.welds) return inOnePass(operands, { ...exact, maxCrossings: budget }, isRun);
    withGraph(paths, filled, { ...exact, maxCrossings: budget }, () => {});
  } catch (error) {
    if (!(error instanceof CurveClipError) || error.code !== 'limit-exceeded') throw error;
    return inRuns(crowding ?? { length: Infinity });
  }
  return inOnePass(operands, settings, isRun);
}

function inOnePass(operands: Operands, shared: Settings, isRun: boolean): VisibleParts[] {
  const settings = { ...shared };
  return withGraph(operands.paths, operands.filled, settings, (arrangement) => {
    const survey = surveyFaces(arrangement.graph, operands);
    const { fills, tops } = fillsOf(arrangement, survey.tops, operands.coats.length, settings);
    const outlines = outlinesOf(arrangement, operands, { ...survey, tops }, fills, isRun);
    return fills.map((fill, i) => ({ fill, outline: outlines[i] }));
  });
}
