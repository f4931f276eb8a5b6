import { describe, expect, test } from 'vitest';
import {
  area,
  contains,
  dash,
  formatPath,
  isArc,
  outlineStroke,
  parsePath,
  pathBounds,
  pathLength,
  strokeContains,
  transformPath,
} from '../../src/index.js';
import { seeded } from '../support/random.js';
import { firstFailure } from './checks.js';

const ROUND = { cap: 'round', join: 'round' };
const CIRCLE = 'M5 0A5 5 0 0 1 -5 0A5 5 0 0 1 5 0Z';

/** A letter for each segment, in order of the alphabet, for each contour. */
const kindsOf = ({ contours }) =>
  contours.map(({ segments }) =>
    segments
      .map((curve) => (isArc(curve) ? 'A' : ' .LQC'[curve.length]))
      .sort()
      .join(''),
  );

const faultOf = (drawing) =>
  firstFailure({ operands: [{ d: drawing.d }], ...drawing }, ['outline'], () => seeded(1))?.fault;

describe('output that a designer would keep', () => {
  test('a line with round caps is two lines and two half circles', () => {
    const result = outlineStroke('M0 0H10', { width: 2, cap: 'round' });
    expect(kindsOf(result)).toEqual(['AALL']);
    expect(result.contours[0].segments.filter(isArc).map(({ rx, sweep }) => [rx, sweep])).toEqual([
      [1, 180],
      [1, 180],
    ]);
    expect(area(result)).toBeCloseTo(20 + Math.PI, 12);
  });

  test("a circle's stroke is two circles", () => {
    const result = outlineStroke(CIRCLE, { width: 2 });
    const radii = result.contours.map(({ segments }) => [...new Set(segments.map(({ rx }) => rx))]);
    expect(radii.sort()).toEqual([[4], [6]]);
    expect(formatPath(result)).not.toMatch(/[.e]/);
    expect(area(result)).toBeCloseTo(20 * Math.PI, 12);
  });

  test.each([
    ['M0 0H10', { cap: 'square' }, ['LLLL'], 24],
    ['M0 0H3H4H10', {}, ['LLLL'], 20],
    ['M0 0C1 0 7 0 10 0', {}, ['LLLL'], 20],
    ['M0 0H10V10', {}, ['LLLLLL'], 40],
    ['M0 0H10V10', { join: 'bevel' }, ['LLLLLLL'], 39.5],
    ['M0 0H10V10', { miterLimit: 1.4 }, ['LLLLLLL'], 39.5],
    ['M0 0H10V10', { join: 'round' }, ['ALLLLLL'], 39 + Math.PI / 4],
    ['M0 0H10V10H0Z', {}, ['LLLL', 'LLLL'], 80],
    ['M0 0H10H0', {}, ['LLLL'], 20],
    ['M0 0H6M4 0H10', ROUND, ['AALL'], 20 + Math.PI],
    ['M0 0H10M5 -0.0000000001V5', ROUND, ['AAALLLLL'], 28 + 1.5 * Math.PI],
    ['M0 0H10M0 2H10', {}, ['LLLL'], 40],
    ['M0 0H10M0 2.0005H10', {}, ['LLLL'], 40],
  ])('%s with %o', (d, style, kinds, expected) => {
    const result = outlineStroke(d, { width: 2, ...style });
    expect(kindsOf(result)).toEqual(kinds);
    expect(Math.abs(area(result) - expected)).toBeLessThan(d.includes('2.0005') ? 0.01 : 1e-12);
  });

  test('dashes with no gaps leave no seams', () => {
    const d = 'M0 0C0 10 10 10 10 0';
    expect(kindsOf(outlineStroke(d, { width: 2, dashes: [2, 0] }))).toEqual(kindsOf(outlineStroke(d, { width: 2 })));
  });

  test('a coarser tolerance takes fewer cubics', () => {
    const countAt = (tolerance) =>
      kindsOf(outlineStroke('M0 0C90 0 10 60 100 60', { width: 8 }, { tolerance }))[0].length;
    expect(countAt(0.5)).toBeLessThan(countAt(undefined));
    expect(countAt(undefined)).toBeLessThan(countAt(1e-6));
  });
});

describe('what has no length', () => {
  test.each([
    ['M3 3Z', 'round', Math.PI],
    ['M3 3L3 3', 'square', 4],
    ['M3 3C3 3 3 3 3 3', 'round', Math.PI],
    ['M3 3Z', 'butt', 0],
    ['M3 3', 'round', 0],
    ['', 'round', 0],
  ])('%s with %s caps', (d, cap, expected) => {
    expect(area(outlineStroke(d, { width: 2, cap }))).toBeCloseTo(expected, 12);
  });

  test('a square dash of no length faces along the path', () => {
    const result = outlineStroke('M0 0L3 3', { width: 2, cap: 'square', dashes: [0, 100] });
    expect(pathBounds(result).maxX).toBeCloseTo(Math.SQRT2, 12);
  });

  test('a width of 0 and a flat pen draw nothing', () => {
    expect(outlineStroke('M0 0H1', { width: 0 }).contours).toEqual([]);
    expect(outlineStroke('M0 0H1', { transform: [1, 0, 2, 0, 0, 0] }).contours).toEqual([]);
  });
});

describe('where other strokers go wrong', () => {
  test('a ring that is wider than its circle is a disc', () => {
    expect(area(outlineStroke(CIRCLE, { width: 30 }))).toBeCloseTo(400 * Math.PI, 9);
    expect(area(outlineStroke(CIRCLE, { width: 10 }))).toBeCloseTo(100 * Math.PI, 9);
  });

  test('an arc tighter than the pen sweeps a sector on each side of its centre', () => {
    expect(area(outlineStroke('M1 0A1 1 0 0 1 0 1', { width: 6 }))).toBeCloseTo((Math.PI / 4) * (16 + 4), 9);
  });

  test('a curve that stands still and goes on draws no disc', () => {
    const d = 'M3 0C-1 0 3 0 -1 0';
    expect(area(outlineStroke(d, { width: 8 }))).toBeCloseTo(32, 9);
    for (let y = 0.1; y < 1.8; y += 0.1) expect(strokeContains(d, [4.587, y], { width: 8 })).toBe(false);
  });

  test('a cusp draws a disc', () => {
    const result = outlineStroke('M0 0C100 100 0 100 100 0', { width: 10 });
    expect(pathBounds(result).maxY).toBeCloseTo(80, 2);
  });

  test('an uneven pen draws the image of an even one, mirrored or not', () => {
    for (const transform of [
      [3, 0, 0, 1, 0, 0],
      [1, 2, 2, 1, 5, 5],
    ]) {
      const path = transformPath('M0 0H10', transform);
      expect(area(outlineStroke(path, { width: 2, cap: 'round', transform }))).toBeCloseTo(3 * (20 + Math.PI), 9);
    }
  });

  test.each([4, 7, 20])('a curve of degree %i', (degree) => {
    const random = seeded(degree);
    const curve = Array.from({ length: degree + 1 }, () => [100 * random(), 100 * random()]);
    const path = { contours: [{ segments: [curve], closed: false }], fillRule: 'nonzero' };
    const stroke = { width: 12 };
    const result = outlineStroke(path, stroke);
    for (let i = 0; i < 300; i++) {
      const point = [100 * random(), 100 * random()];
      if (contains(result, point) === strokeContains(path, point, stroke)) continue;
      expect(strokeContains(result, point, { width: 0.024, ...ROUND })).toBe(true);
    }
    expect(area(result)).toBeGreaterThan(pathLength(path));
  });

  test.each([1e-30, 1e-7, 1e7, 1e30])('at a scale of %d', (scale) => {
    const d = 'M0 0C100 100 0 100 90 0L20 30';
    const scaled = outlineStroke(transformPath(d, [scale, 0, 0, scale, 0, 0]), { width: 10 * scale });
    expect(area(scaled) / scale ** 2 / area(outlineStroke(d, { width: 10 }))).toBeCloseTo(1, 3);
  });

  test('dashes that lie on each other by the hundred', () => {
    const result = outlineStroke('M0 0H10', { width: 10, cap: 'square', dashes: [0.01] });
    expect(kindsOf(result)).toEqual(['LLLL']);
    expect(area(result)).toBeCloseTo(199.9, 9);
  });

  test.each([
    { d: 'M0 0L-5.21 -1.1Z', stroke: { width: 13.5, cap: 'square', miterLimit: 1.5, dashes: [1] } },
    { d: 'M0 0L-10 7Z', stroke: { width: 4, cap: 'round', join: 'bevel', dashes: [0, 0, 0.25] } },
    { d: 'M0 1Q0 0 0 1', stroke: { width: 0.42, dashes: [0, 0.2, 0.1] } },
    { d: 'M0 0C1 0 1 3 1 3C3 0 2 0 3 2L0 2Z', stroke: { width: 1, cap: 'round', join: 'bevel' } },
    { d: 'M85.8 20.79C85.09 22.66 103.22 -25.17 59.31 90.7', stroke: { width: 59.6, cap: 'square' } },
    {
      d: 'M1 1C2 0 1 2 1 2',
      stroke: { width: 0.4000000106006836, dashes: [0.5, 0], dashOffset: -0.25 },
      tolerance: 7e-6,
    },
    { d: 'M2 0Q2 1 2 0', stroke: { width: 0.2, dashes: [0.125, 0] } },
    {
      d: 'M15.3431 39.7802C-14.4695 55.8228 0.8428 47.5022 86.4726 1.9022Z',
      stroke: { width: 2.4751921575605693, join: 'bevel' },
    },
    { d: 'M2 2V1A1 1 0 0 1 2 2M4 2H0', stroke: { width: 9, ...ROUND } },
  ])('agrees with strokeContains on $d', (drawing) => {
    expect(faultOf(drawing)).toBeUndefined();
  });
});

describe('dash', () => {
  test.each([
    ['M0 0H10', [3, 1], 0, 'M0 0L3 0M4 0L7 0M8 0L10 0'],
    ['M0 0H10', [3], -1, 'M1 0L4 0M7 0L10 0'],
    ['M0 0H2V2', [3, 5], 0, 'M0 0L2 0L2 1'],
    ['M0 0H4V4H0Z', [2, 12], 0, 'M0 2L0 0L2 0'],
    ['M0 0H4M0 1H4', [3, 2], 0, 'M0 0L3 0M0 1L3 1'],
    ['M0 0H5', [0, 2], 0, 'M0 0L0 0M2 0L2 0M4 0L4 0'],
    ['M0 0H5', [], 0, 'M0 0L5 0'],
  ])('%s by %j from %d', (d, dashes, dashOffset, expected) => {
    expect(formatPath(dash(d, dashes, dashOffset), { precision: 9 })).toBe(formatPath(parsePath(expected)));
  });

  test('parts of a circle are arcs of it', () => {
    const { contours } = dash(CIRCLE, [Math.PI]);
    expect(contours).toHaveLength(5);
    for (const contour of contours) {
      expect(contour.segments.every(({ rx }) => Math.abs(rx - 5) < 1e-12)).toBe(true);
      expect(pathLength({ contours: [contour], fillRule: 'nonzero' })).toBeCloseTo(Math.PI, 12);
    }
  });
});

test.each([
  [() => outlineStroke('M0 0H1', { width: -1 }), /stroke\.width/],
  [() => outlineStroke('M0 0H1', { width: Number.NaN }), /stroke\.width/],
  [() => outlineStroke('M0 0H1', { width: Infinity }), /stroke\.width/],
  [() => outlineStroke('M0 0H1', { join: 'arcs' }), /stroke\.join/],
  [() => outlineStroke('M0 0H1', 2), /stroke/],
  [() => outlineStroke('M0 0H1', {}, { tolerance: -1 }), /options\.tolerance/],
  [() => outlineStroke('M0 0H1', { dashes: [1e-9] }), /stroke\.dashes.*limit is 250000/],
  [() => outlineStroke('M0 0H1', { dashes: [1e-300] }), /stroke\.dashes.*limit is 250000/],
  [() => dash('M0 0H1', [1e-9]), /dashes.*limit is 250000/],
  [() => dash('M0 0H1', [1, -1]), /dashes\[1\]/],
  [() => dash('M0 0H1', [1], Number.NaN), /dashOffset/],
])('bad input is named: %#', (call, message) => {
  expect(call).toThrow(message);
});
