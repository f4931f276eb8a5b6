import { expect, test } from 'vitest';
import { area, formatPath, nearestPoint, type Point, pathLength } from '../../src/index.js';
import { chaikin, chaikinLimit } from '../../src/subdivision/index.js';
import { seeded } from '../support/random.js';
import { expectRefusal } from './support.js';

const square: Point[] = [
  [0, 0],
  [8, 0],
  [8, 8],
  [0, 8],
];

test('a step cuts each edge at a quarter and three quarters', () => {
  const open = [2, 0, 6, 0, 8, 2, 8, 6, 6, 8, 2, 8];
  expect(chaikin(square, { steps: 1 }).flat()).toEqual(open);
  expect(chaikin(square, { steps: 1, closed: true }).flat()).toEqual([...open, 0, 6, 0, 2]);
  expect(chaikin(square, { steps: 0 })).toEqual(square);
});

test('the limit has a quadratic for each corner', () => {
  expect(formatPath(chaikinLimit(square))).toBe(formatPath('M4 0Q8 0 8 4Q8 8 4 8'));
  // Archimedes: a parabola takes two thirds of each corner's triangle.
  expect(area(chaikinLimit(square, { closed: true }))).toBeCloseTo(32 + (2 / 3) * 32, 12);
});

test.each([false, true])('each step is four times as close to the limit (closed: %s)', (closed) => {
  const random = seeded(3);
  const points = Array.from({ length: 6 }, (): Point => [random(), random()]);
  const limit = chaikinLimit(points, { closed });
  for (let steps = 0; steps <= 6; steps++) {
    const polygon = chaikin(points, { steps, closed });
    expect(polygon).toHaveLength(closed ? 6 * 2 ** steps : 4 * 2 ** steps + 2);
    // A corner is an eighth of its second difference from the spline; that is at most 2√2, and quarters with each step.
    for (const corner of closed ? polygon : polygon.slice(1, -1)) {
      expect(nearestPoint(limit, corner)?.distance).toBeLessThan(Math.SQRT2 / 4 ** (steps + 1));
    }
  }
  const fine = chaikin(points, { steps: 12, closed });
  expect(pathLength(`M${fine.join(' ')}${closed ? 'Z' : ''}`)).toBeCloseTo(pathLength(limit), 3);
});

test('polygons without a corner', () => {
  expect(chaikin([], { steps: 3 })).toEqual([]);
  expect(chaikin([[1, 2]], { steps: 3 })).toEqual([[1, 2]]);
  expect(chaikinLimit([]).contours).toEqual([]);
  expect(nearestPoint(chaikinLimit([[1, 2]]), [0, 0])?.point).toEqual([1, 2]);
  expect(nearestPoint(chaikinLimit(square.slice(0, 2)), [0, 0])?.point).toEqual([4, 0]);
});

test('bad input is refused by name', () => {
  expectRefusal(() => chaikin(square, { steps: -1 }), 'out-of-range', 'options.steps');
  expectRefusal(() => chaikin(square, { steps: 1.5 }), 'invalid-argument', 'options.steps');
  expectRefusal(() => chaikin(square, { steps: 40 }), 'limit-exceeded', 'options.steps');
  expectRefusal(() => chaikinLimit([...square, [0, Number.NaN]]), 'non-finite', 'points[4][1]');
});
