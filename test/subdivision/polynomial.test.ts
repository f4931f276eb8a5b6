import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Bezier, parsePath } from '../../src/index.js';
import { casteljauTriangle, evaluate, fromPower, restrict, subdivide } from '../../src/subdivision/index.js';
import { basis, coefficient, expectNear, expectRefusal, unit } from './support.js';

const polynomial = fc.array(coefficient, { minLength: 1, maxLength: 30 });
const byDefinition = (values: number[], t: number) =>
  values.reduce((sum, value, i) => sum + value * basis(values.length - 1, i, t), 0);

test('the worked example', () => {
  expect(evaluate([1, 3, 2], 0.5)).toBe(2.25);
  expect(subdivide([1, 3, 2], 0.5)).toEqual([
    [1, 2, 2.25],
    [2.25, 2.5, 2],
  ]);
});

test('evaluate sums the basis, and extrapolates', () => {
  fc.assert(fc.property(polynomial, unit, (p, t) => expectNear([evaluate(p, t)], [byDefinition(p, t)], 5e-12)));
  expect(evaluate([0, 0, 1], -3)).toBe(9);
});

test('the halves trace the polynomial and share their joint', () => {
  fc.assert(
    fc.property(polynomial, unit, unit, (p, t, u) => {
      const [left, right] = subdivide(Object.freeze(p), t);
      expect(byDefinition(left, u)).toBeCloseTo(byDefinition(p, t * u), 11);
      expect(byDefinition(right, u)).toBeCloseTo(byDefinition(p, t + (1 - t) * u), 11);
      expect(left.at(-1)).toBe(right[0]);
    }),
  );
});

test('restrict traces the part, in either direction', () => {
  fc.assert(
    fc.property(polynomial, unit, unit, unit, (p, from, to, u) => {
      expect(byDefinition(restrict(p, from, to), u)).toBeCloseTo(byDefinition(p, from + (to - from) * u), 11);
    }),
  );
});

test.each([
  [0, 1],
  [0.5, 2.25],
  [1, 2],
])('restricted to the one place %d, it is constant', (t, value) => {
  expect(restrict([1, 3, 2], t, t)).toEqual([value, value, value]);
});

test('fromPower keeps the value', () => {
  fc.assert(
    fc.property(polynomial, unit, (power, t) => {
      const value = power.reduce((sum, a, i) => sum + a * t ** i, 0);
      expect(byDefinition(fromPower(power), t)).toBeCloseTo(value, 10);
    }),
  );
});

test('a degree at which binomial coefficients overflow', () => {
  const square = fromPower([0, 0, 1, ...new Array<number>(1500).fill(0)]);
  expectNear([evaluate(square, 0.3), evaluate(restrict(square, 0.2, 0.6), 0.5)], [0.09, 0.16], 1e-12);
});

test('the triangle has every row of the construction', () => {
  const curve = parsePath('M0 0Q4 8 8 0').contours[0].segments[0] as Bezier;
  expect(casteljauTriangle(curve, 0.25).map((row) => row.flat())).toEqual([
    [0, 0, 4, 8, 8, 0],
    [1, 2, 5, 6],
    [2, 3],
  ]);
});

test('bad input is refused by name', () => {
  expectRefusal(() => evaluate([], 0), 'invalid-argument', 'coefficients');
  expectRefusal(() => evaluate([1, Number.NaN], 0), 'non-finite', 'coefficients[1]');
  expectRefusal(() => evaluate([0, 0, 1], 1e200), 'out-of-range', 't');
  expectRefusal(() => subdivide([1, 2], 1.5), 'out-of-range', 't');
  expectRefusal(() => restrict([1, 2], 0, Infinity), 'non-finite', 'to');
  expectRefusal(() => fromPower([1e308, 1e308]), 'out-of-range', 'power[0]');
  const [arc] = parsePath('M0 0A1 1 0 0 0 2 0').contours[0].segments;
  expectRefusal(() => casteljauTriangle(arc as Bezier, 0.5), 'invalid-argument', 'arc');
});
