import { tightBox } from '../curve/bounds.js';
import type { Loose } from '../curve/loose.js';
import { endOf, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { givenTolerance, toleranceFor } from '../curve/tolerance.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { invalid } from '../errors.js';
import { cubicsAlong } from './cubics.js';
import { type Rounding, roundingTo, writableArcs } from './endpoint-form.js';
import { toPath } from './input.js';
import type { Contour, PathInput } from './types.js';

export interface FormatOptions {
  /** The most digits to write after the decimal point, from 0 to 100. By default numbers are written in full. */
  readonly precision?: number;
  /** `false` writes arcs as cubics. */
  readonly arcs?: boolean;
  /**
   * How far cubics may stray from the arc, or the Bézier of degree above 3, that they stand for.
   * By default half of the last digit written or, with no `precision`, the curve's default tolerance.
   */
  readonly tolerance?: number;
}

interface Style extends Rounding {
  readonly arcs: boolean;
  readonly tolerance: number | undefined;
}

/** Writes SVG path data, in absolute commands. By default `parsePath` reads back the very same contours that it made. */
export function formatPath(path: Loose<PathInput>, options?: FormatOptions): string {
  const { contours } = toPath(path, 'path');
  const style = styleOf(options);
  return contours.map((contour) => contourData(contour, style)).join('');
}

function styleOf(options: FormatOptions | undefined): Style {
  const tolerance = givenTolerance(options);
  const { precision, arcs = true } = options ?? {};
  if (typeof arcs !== 'boolean') throw invalid('options.arcs', 'true or false', arcs);
  if (precision === undefined) return { arcs, tolerance, unit: 0, round: (value) => value };
  const rounding = roundingTo(precision, 'options.precision');
  return { arcs, tolerance: tolerance ?? rounding.unit / 2, ...rounding };
}

function contourData({ segments, closed }: Contour, style: Style): string {
  if (segments.length === 0) return '';
  const count = closed && isDrawnByClose(segments) ? segments.length - 1 : segments.length;
  let data = `M${pair(startOf(segments[0]), style)}`;
  for (let i = 0; i < count; i++) for (const piece of writable(segments[i], style)) data += command(piece, style);
  return closed ? `${data}Z` : data;
}

/** Whether `Z` alone draws the last segment: a line with a distance to cover back to the start, or a lone point. */
export function isDrawnByClose(segments: readonly Curve[]): boolean {
  const last = segments[segments.length - 1];
  if (isArc(last)) return false;
  if (last.length === 1) return segments.length === 1;
  return last.length === 2 && samePoint(last[1], startOf(segments[0])) && !samePoint(last[0], last[1]);
}

/** The segment as curves that each have a command. */
function writable(segment: Curve, style: Style): Curve[] {
  if (!isArc(segment) && segment.length <= 4) return [segment];
  if (isArc(segment) && style.arcs) return writableArcs(segment, style);
  return cubicsAlong(segment, toleranceFor(style.tolerance, tightBox(segment)));
}

function command(curve: Curve, style: Style): string {
  const end = pair(endOf(curve), style);
  if (isArc(curve)) {
    const flags = `${Math.abs(curve.sweep) > 180 ? 1 : 0} ${curve.sweep > 0 ? 1 : 0}`;
    return `A${curve.rx} ${curve.ry} ${style.round(curve.rotation)} ${flags} ${end}`;
  }
  if (curve.length <= 2) return `L${end}`;
  if (curve.length === 3) return `Q${pair(curve[1], style)} ${end}`;
  return `C${pair(curve[1], style)} ${pair(curve[2], style)} ${end}`;
}

function pair(point: Point, { round }: Style): string {
  return `${round(point[0])} ${round(point[1])}`;
}
