// What must hold of a rounded fill. Windings and distances come from the corpus's geometry, which shares no code with src.
import { expect } from 'vitest';
import { readOutline } from '../../corpus/geometry/outline.js';
import { Figure } from '../../corpus/geometry/region.js';
import { frameOf, samples, traceOf } from '../../corpus/geometry/trace.js';
import { formatPath, isArc, parsePath, roundPath, selfIntersections } from '../../src/index.js';
import { segmentsOf } from '../path/support.js';

/** The oracle tells sides apart down to this share of the size. */
const BAND = 1e-7;

/** Rounds the path, checks every promise, and gives the result. */
export function checkedRound(input, precision) {
  const path = typeof input === 'string' ? parsePath(input) : input;
  const result = roundPath(input, precision);
  const d = formatPath(result, { precision });
  expect(parsePath(d)).toStrictEqual(result);
  expect(roundPath(result, precision)).toStrictEqual(result);
  expect(selfIntersections(d).filter(({ kind }) => kind !== 'touch')).toEqual([]);
  expect(segmentsOf(result).filter((curve) => !isArc(curve) && new Set(curve.map(String)).size === 1)).toEqual([]);

  const [before, after] = [formatPath(path), d].map((data) => readOutline(data, true));
  if (before.length === 0) return result;
  const { size } = frameOf(before);
  const leeway = Math.max(3 * 10 ** -precision, BAND * size);
  const [original, rounded] = [new Figure(before), new Figure(after)];
  const points = after.flatMap((curve) => samples(traceOf(curve), 5));
  expect(points.filter((point) => !original.isNear(point, leeway))).toEqual([]);

  const fills = (winding) => Number(path.fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0);
  const far = beside(before, 1.1 * leeway).filter((point) => !original.isNear(point, leeway));
  expect(far.filter((point) => rounded.winding(point) !== fills(original.winding(point)))).toEqual([]);
  const close = beside(after, 2 * BAND * size).filter((point) => !rounded.isNear(point, BAND * size));
  expect(close.filter((point) => ![0, 1].includes(rounded.winding(point)))).toEqual([]);
  return result;
}

/** A point on each side of each curve. */
function beside(curves, gap) {
  return curves.map(traceOf).flatMap((trace) => {
    const [[x, y], [dx, dy]] = [trace.at(0.437), trace.velocity(0.437)];
    const step = gap / Math.hypot(dx, dy);
    return step < Infinity ? [1, -1].map((side) => [x - side * step * dy, y + side * step * dx]) : [];
  });
}
