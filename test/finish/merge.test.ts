import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergedSegments } from '../../src/finish/merge.js';
import { type Arc, area, type Curve, formatPath, parsePath, subcurve } from '../../src/index.js';
import { arcAbout, arcs, between, beziers, expectNear, reference, shares } from '../curve/support.js';
import { pathOf, segmentsOf } from '../path/support.js';

const TOLERANCE = 1e-9;

function merged(d: string, tolerance = TOLERANCE): string {
  const contours = parsePath(d).contours.map(({ segments, closed }) => {
    return { segments: mergedSegments(segments, closed, tolerance), closed };
  });
  return formatPath({ contours, fillRule: 'nonzero' });
}

function cut(curve: Curve, places: number[]): Curve[] {
  const stops = [0, ...places.toSorted((a, b) => a - b), 1];
  return stops.slice(1).map((t, i) => subcurve(curve, stops[i], t));
}

function expectWhole(curve: Curve, places: number[]): void {
  const result = mergedSegments(cut(curve, places), false, TOLERANCE);
  expect(result).toHaveLength(1);
  for (const t of shares(7)) expectNear(reference(result[0], t), reference(curve, t), 1e-7);
}

const places = fc.array(fc.oneof(between(0, 1), fc.constantFrom(0.5, 1e-7, 1 - 1e-7)), { maxLength: 8 });

describe('lines', () => {
  test.each([
    ['M0 0H1H2H5', 'M0 0L5 0'],
    ['M0 0H5H2', 'M0 0L5 0L2 0'],
    ['M0 0H1H2Z', 'M0 0L2 0Z'],
    ['M1 0H2V1H0V0Z', 'M0 0L2 0L2 1L0 1Z'],
    ['M1 0H2V1H0V0H1', 'M1 0L2 0L2 1L0 1L0 0L1 0'],
    ['M0 0H0H1H1V1V1', 'M0 0L1 0L1 1'],
    ['M1 1Z', ''],
  ])('%s gives %s', (d, expected) => expect(merged(d)).toBe(expected));

  test('an implied closing line takes part', () => {
    const segments = segmentsOf(parsePath('M1 0H2V1H0V0'));
    expect(mergedSegments(segments, true, TOLERANCE)).toHaveLength(4);
  });

  test('the error does not add up along a slow bend, or a row of specks', () => {
    for (const tolerance of [1e-5, 1e-2]) {
      const corners = shares(4000).map((t) => [Math.cos(t), Math.sin(t)] as const);
      const lines = corners.slice(1).map((to, i) => [corners[i], to]);
      const result = mergedSegments(lines, false, tolerance);
      expect(result.length).toBeLessThan(400);
      for (const line of result) expect(1 - Math.hypot(...reference(line, 0.5))).toBeLessThanOrEqual(tolerance);
    }
  });
});

describe('arcs', () => {
  test('parts of one come back as it', () => fc.assert(fc.property(arcs, places, expectWhole)));

  test('an ellipse is the same under another description', () => {
    expect(merged('M2 0A2 1 0 0 1 0 1A1 2 90 0 1 -2 0')).toBe('M2 0A2 1 0 0 1 -2 0');
  });

  test('a whole circle survives being written and read', () => {
    const circle = arcAbout([3, 4], 5, 5, 0, 17, 360);
    const d = formatPath(pathOf(...cut({ ...circle, to: circle.from }, shares(360))));
    const result = mergedSegments(segmentsOf(parsePath(d)), true, TOLERANCE);
    expect(result.map((arc) => (arc as Arc).sweep)).toEqual([360]);
    expect(area(formatPath(pathOf(...result)))).toBeCloseTo(25 * Math.PI, 9);
  });

  test('a second lap is kept', () => {
    expect(area(merged(`M1 0${'A1 1 0 0 1 -1 0A1 1 0 0 1 1 0'.repeat(2)}Z`))).toBeCloseTo(2 * Math.PI, 12);
  });
});

describe('Béziers', () => {
  test('parts of one come back as it', () => fc.assert(fc.property(beziers(1, 6), places, expectWhole)));

  test('also at a high degree', () =>
    fc.assert(fc.property(beziers(7, 24), places, expectWhole), { numRuns: 30, endOnFailure: true }));

  test('also from 2,000 parts', () => expectWhole(segmentsOf(parsePath('M0 0C9 30 70 -20 50 40'))[0], shares(2000)));

  test.each(['M0 0C8 8 0 8 8 0', 'M0 0C0 0 8 8 16 0', 'M0 0Q8 8 16 0'])('halves of %s come back to the bit', (d) => {
    expect(merged(formatPath(pathOf(...cut(segmentsOf(parsePath(d))[0], [0.5]))))).toBe(d);
  });
});

test.each([
  'M0 0H1V1H0Z',
  'M0 0C1 1 2 1 3 0S5 -2 6 0',
  'M0 0A1 1 0 0 1 2 0A1 1 0 0 1 4 0',
  'M0 0A1 1 0 0 1 2 0A1 1 0 0 0 0 0',
])('%s is handed back as the same array', (d) => {
  const [{ segments, closed }] = parsePath(d).contours;
  expect(mergedSegments(segments, closed, TOLERANCE)).toBe(segments);
});
