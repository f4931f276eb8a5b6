import { expect, test } from 'vitest';
import { readCommands } from '../../corpus/geometry/commands.js';
import { readOutline } from '../../corpus/geometry/outline.js';
import { areaOf, Figure } from '../../corpus/geometry/region.js';
import { seeded } from '../support/random.js';

/** Shapes with their areas, and a function that is negative inside them. */
const SHAPES = [
  ['M3 4A5 5 0 0 1 -5 0A5 5 0 0 1 3 -4A5 5 0 0 1 3 4Z', 25 * Math.PI, (x, y) => Math.hypot(x, y) - 5],
  ['M-2 4Q0 -4 2 4Z', 32 / 3, (x, y) => Math.max(x * x - y, y - 4)],
  ['M0 0C1 0 2 0 3 27H0Z', 60.75, (x, y) => Math.max(x ** 3 - y, y - 27, -x)],
];

test.each(SHAPES)('%s has the winding and the area of its equation', (d, area, sign) => {
  const figure = new Figure(readOutline(d, true));
  expect(areaOf(figure.curves)).toBeCloseTo(area, 12);
  const random = seeded(1);
  for (const { trace } of figure.slopes) {
    for (let i = 0; i < 200; i++) {
      const step = 10 ** (-11 * random());
      const [x, y] = trace.at(random()).map((value) => value + step * (random() - 0.5));
      expect(figure.winding([x, y])).toBe(Number(sign(x, y) < 0));
    }
  }
});

test('nearness and crossings are those of a circle', () => {
  const circle = new Figure(readOutline(SHAPES[0][0]));
  const random = seeded(2);
  for (let i = 0; i < 500; i++) {
    const [angle, away] = [7 * random(), (i % 2 ? 1 : -1) * 10 ** (-10 * random())];
    const point = [(5 + away) * Math.cos(angle), (5 + away) * Math.sin(angle)];
    expect([1.001, 0.98].map((share) => circle.isNear(point, share * Math.abs(away)))).toEqual([true, false]);
  }
  for (const axis of [0, 1]) {
    expect(circle.crossings(axis, 1)).toEqual([-1, 1].map((side) => expect.closeTo(side * Math.sqrt(24), 13)));
  }
});

test('a flat arc has the area of its parabola', () => {
  expect(areaOf(readOutline('M0 0A1e7 1e7 0 0 1 6 0Z')) * 1e7).toBeCloseTo(18, 9);
});

// A leading space sends the data the general way.
test.each([
  'M1 -2e-3L.5 4Q1 2 3 4C1 2 3 4 5 6A1 2 3 0 1 4 5Z',
  'M 1',
  'M1 L2 3',
  'M1-2',
  'M0 0A1 1 0 2 0 1 1',
  'M0 0Z1',
])('%s is read alike both ways', (d) => expect(readCommands(d)).toEqual(readCommands(` ${d}`)));
