import { expect, test } from 'vitest';
import { type Curve, nearestPoint, type Point, parsePath, pointAt } from '../../src/index.js';
import { pathOf } from '../path/support.js';
import { seeded } from '../support/random.js';
import { CIRCLE, randomPath, randomPoint, SQUARE, samplesOf } from './support.js';

function leastGap(samples: readonly Point[], [x, y]: Point): number {
  return Math.sqrt(samples.reduce((least, p) => Math.min(least, (p[0] - x) ** 2 + (p[1] - y) ** 2), Infinity));
}

test('reports the place and its distance', () => {
  expect(nearestPoint(SQUARE, [13, 5])).toEqual({ point: [10, 5], distance: 3, contour: 0, segment: 1, t: 0.5 });
  expect(nearestPoint(`${SQUARE}M20 20Z`, [23, 24])).toEqual({
    point: [20, 20],
    distance: 5,
    contour: 1,
    segment: 0,
    t: 0,
  });
});

test('gives ties to the earliest place', () => {
  expect(nearestPoint(SQUARE, [5, 5])).toMatchObject({ segment: 0, t: 0.5 });
  expect(nearestPoint(SQUARE, [11, 11])).toMatchObject({ segment: 1, t: 1 });
});

test('follows a closing line only if the contour is closed', () => {
  const { segments } = parsePath('M0 0H10V10').contours[0];
  const nearest = (closed: boolean) => nearestPoint({ contours: [{ segments, closed }], fillRule: 'nonzero' }, [5, 5]);
  expect(nearest(false)).toMatchObject({ distance: 5, segment: 0 });
  expect(nearest(true)).toMatchObject({ distance: 0, segment: 2, t: 0.5 });
});

test('finds nothing on an empty path', () => {
  expect(nearestPoint('', [0, 0])).toBeUndefined();
});

test('is exact on circles and ellipses, from their centres too', () => {
  expect(nearestPoint(CIRCLE, [6, -8])?.distance).toBeCloseTo(5, 13);
  expect(nearestPoint(CIRCLE, [0, 0])?.distance).toBeCloseTo(5, 13);
  // From (x, 0) inside the evolute, an ellipse is nearest at b √(1 - x² / (a² - b²)).
  expect(nearestPoint('M5 0A5 3 0 0 1 -5 0', [2, 0])?.distance).toBeCloseTo(3 * Math.sqrt(1 - 4 / 16), 13);
  expect(nearestPoint('M-1 0A1e12 1e12 0 0 1 1 0', [0.5, 1])?.distance).toBeCloseTo(1 + 0.75 / 2e12, 14);
});

test('is on the path, and no sample of the path is nearer', () => {
  const random = seeded(1);
  for (let round = 0; round < 40; round++) {
    const path = randomPath(random, round % 10 === 0 ? 20 : 2, 4);
    const samples = path.contours.flatMap((contour) => samplesOf(contour, 200));
    for (let i = 0; i < 20; i++) {
      const query = randomPoint(random, -5, 15);
      const { point, distance, contour, segment, t } = nearestPoint(path, query) ?? expect.unreachable();
      expect(point).toEqual(pointAt(path.contours[contour].segments[segment], t));
      expect(distance).toBeCloseTo(leastGap([point], query), 12);
      expect(distance).toBeLessThanOrEqual(leastGap(samples, query) + 1e-12);
    }
  }
});

test.each([2, 5, 12, 33, 64])('is the global minimum at degree %d', (degree) => {
  const random = seeded(degree);
  for (let round = 0; round < 5; round++) {
    const curve: Curve = Array.from({ length: degree + 1 }, () => randomPoint(random));
    const path = pathOf(curve);
    const samples = samplesOf(path.contours[0], 2000);
    for (let i = 0; i < 10; i++) {
      const query = randomPoint(random, 2, 8);
      expect(nearestPoint(path, query)?.distance).toBeLessThanOrEqual(leastGap(samples, query) + 1e-12);
      expect(nearestPoint(path, pointAt(curve, random()))?.distance).toBeLessThan(1e-11);
    }
  }
});

test('names what is wrong with its arguments', () => {
  expect(() => nearestPoint(SQUARE, [0, Infinity])).toThrow('point[1]: Infinity');
  expect(() => nearestPoint(SQUARE, [0, 0], 1 as never)).toThrow('options: expected an object');
});
