import { lengthOf } from '../curve/length.js';
import { mapCurve, velocityAt } from '../curve/operations.js';
import type { Ruler } from '../curve/ruler.js';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import type { Curve, Matrix } from '../curve/types.js';
import { dot } from '../curve/vector.js';
import { checkNumber, invalid } from '../errors.js';
import { pathStore } from '../path/kept.js';

/** Where a dash starts and ends, as lengths along a contour. */
export type Dash = readonly [from: number, to: number];

/** Dashes that repeat for ever. They are found by number and never listed, so a fine pattern costs no more. */
export interface Pattern {
  readonly period: number;
  readonly offset: number;
  /** The dashes of one period. */
  readonly dashes: readonly Dash[];
}

interface Measure {
  readonly map: Matrix;
  readonly stations: readonly number[];
}

const measures = /* @__PURE__ */ pathStore<readonly Curve[], Measure>();

/** Throws unless the two are valid. Errors put `prefix` before their names. */
export function checkDashes(dashes: readonly number[], dashOffset: number, prefix: string): void {
  if (!Array.isArray(dashes)) throw invalid(`${prefix}dashes`, 'an array of lengths', dashes);
  for (let i = 0; i < dashes.length; i++) checkNumber(dashes[i], `${prefix}dashes[${i}]`, 0, MAX_COORDINATE);
  checkNumber(dashOffset, `${prefix}dashOffset`, -MAX_COORDINATE, MAX_COORDINATE);
}

/** The pattern for SVG's list of lengths, or undefined for a solid line. Dashes of no length are kept if `dots` is set. */
export function patternOf(lengths: readonly number[], offset: number, dots: boolean): Pattern | undefined {
  const even = lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths];
  const dashes: Dash[] = [];
  let period = 0;
  for (let i = 0; i < even.length; i += 2) {
    if (dots || even[i] > 0) dashes.push([period, period + even[i]]);
    period = period + even[i] + even[i + 1];
  }
  return period > 0 ? { period, offset: offset % period, dashes } : undefined;
}

/** The number of the last dash that starts at or before `position`. */
export function dashNumberAt({ period, offset, dashes }: Pattern, position: number): number {
  const turns = Math.floor((position + offset) / period);
  const phase = position + offset - turns * period;
  return turns * dashes.length + dashes.findLastIndex((dash) => dash[0] <= phase);
}

export function dashAt({ period, offset, dashes }: Pattern, number: number): Dash {
  const index = ((number % dashes.length) + dashes.length) % dashes.length;
  const shift = ((number - index) / dashes.length) * period - offset;
  return [dashes[index][0] + shift, dashes[index][1] + shift];
}

/** Whether a contour of no length is drawn. */
export function startsOn(pattern: Pattern): boolean {
  const [from, to] = dashAt(pattern, dashNumberAt(pattern, 0));
  return to > 0 || from === 0;
}

/** Whether one dash leaves the start of a closed contour and one reaches its end. Browsers join the two. */
export function spansSeam(pattern: Pattern, length: number, slack: number): boolean {
  const endOfDashAt = (position: number) => dashAt(pattern, dashNumberAt(pattern, position))[1];
  return endOfDashAt(slack) > slack && endOfDashAt(length - slack) >= length - slack;
}

/** Whether a dash is drawn on a segment that runs from `from` to `to`. One that only touches an end is its neighbour's. */
export function liesOn(dash: Dash, from: number, to: number, slack: number): boolean {
  return dash[0] < to - slack && (dash[1] > from + slack || dash[0] >= from - slack);
}

/** The parameters at the ends of a dash on the ruler's segment, which starts `from` along its contour. */
export function rangeOf(dash: Dash, ruler: Ruler, from: number, slack: number): [t0: number, t1: number] {
  const parameterAt = (length: number, inward: number) => {
    if (length <= slack || length >= ruler.length - slack) return 2 * length < ruler.length ? 0 : 1;
    const t = ruler.parameterAt(length);
    // A dash that ends at a cusp must not get round it by rounding.
    return standsStill(ruler, t, slack) ? ruler.parameterAt(length + inward * slack) : t;
  };
  const t0 = parameterAt(dash[0] - from, 1);
  return [t0, dash[1] === dash[0] ? t0 : Math.max(parameterAt(dash[1] - from, -1), t0)];
}

/** Within the slack of a cusp, the square of the speed is twice the slack times the acceleration: some tens of lengths at most. */
export function standsStill({ curve, length }: Ruler, t: number, slack: number): boolean {
  const velocity = velocityAt(curve, t);
  return dot(velocity, velocity) <= 64 * slack * length;
}

/** The length along the mapped segments to the start of each and to the end of the last. */
export function stationsOf(segments: readonly Curve[], map: Matrix): readonly number[] {
  const known = measures.get(segments);
  if (known?.map.every((entry, i) => entry === map[i])) return known.stations;
  const stations = [0];
  for (let i = 0; i < segments.length; i++) stations.push(stations[i] + lengthOf(mapCurve(segments[i], map)));
  measures.set(segments, { map, stations });
  return stations;
}
