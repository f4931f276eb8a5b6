import { expect, test } from 'vitest';
import { area, isArc, offset, parsePath, pathBounds } from '../../src/index.js';
import { seeded } from '../support/random.js';
import { firstFailure } from './checks.js';

const SQUARE = 'M0 0H10V10H0Z';
const L = 'M0 0H10V4H4V10H0Z';
const RING = 'M0 0H10V10H0ZM4 4V6H6V4Z';
const circle = (x, r) => `M${x + r} 0A${r} ${r} 0 0 1 ${x - r} 0A${r} ${r} 0 0 1 ${x + r} 0Z`;
const countsOf = ({ contours }) => contours.map(({ segments }) => segments.length).sort((a, b) => a - b);

test.each([
  [SQUARE, 1, {}, [8], 140 + Math.PI],
  [SQUARE, 1, { join: 'miter' }, [4], 144],
  [SQUARE, 1, { join: 'bevel' }, [8], 142],
  [SQUARE, 1, { join: 'miter', miterLimit: 1.4 }, [8], 142],
  [SQUARE, -1, {}, [4], 64],
  [SQUARE, 0, {}, [4], 100],
  ['M0 0V10H10V0', 1, { join: 'miter' }, [4], 144],
  [L, 1, { join: 'miter' }, [6], 108],
  [L, -1, { join: 'miter' }, [6], 28],
  [L, -1, {}, [7], 29 - Math.PI / 4],
  [RING, 0.5, { join: 'miter' }, [4, 4], 120],
  ['M0 0H6V10H0ZM4 0H10V10H4Z', -1, {}, [4], 64],
  [`${SQUARE}M2 2H8V8H2Z`, 1, { join: 'miter', fillRule: 'evenodd' }, [4, 4], 128],
])('%s by %d with %o', (d, distance, options, counts, expected) => {
  const result = offset(d, distance, options);
  expect(countsOf(result)).toEqual(counts);
  expect(area(result)).toBeCloseTo(expected, 11);
});

test('a circle stays a circle', () => {
  for (const distance of [3, -3]) {
    const { contours } = offset(circle(0, 5), distance);
    expect(contours[0].segments.every((curve) => isArc(curve) && curve.rx === 5 + distance)).toBe(true);
  }
});

test.each([0, 1e-12, -1e-12, 1e-7, -1e-7, 2e-4, -2e-4])('nothing is left that all but vanishes, by %d', (share) => {
  const by = (distance) => distance * (1 + share);
  expect(offset(SQUARE, by(-5)).contours).toEqual([]);
  expect(offset('M0 0H10V2H0Z', by(-1)).contours).toEqual([]);
  expect(offset(circle(0, 5), by(-5)).contours).toEqual([]);
  expect(offset(circle(0, 5) + circle(0, 3), by(-1), { fillRule: 'evenodd' }).contours).toEqual([]);
  expect(countsOf(offset(RING, by(1), { join: 'miter' }))).toEqual([4]);
  expect(countsOf(offset('M0 0H4V10H0ZM6 0H10V10H6Z', by(1), { join: 'miter' }))).toEqual([4]);
  expect(countsOf(offset('M0 0H10V10H6V3H4V10H0Z', by(1), { join: 'miter' }))).toEqual([4]);
  // An arm that vanishes leaves no hair on the rest.
  expect(pathBounds(offset('M0 0H10V4H30V6H10V10H0Z', by(-1), { join: 'miter' })).maxX).toBeCloseTo(9, 2);
});

test('a fill splits at its neck', () => {
  const result = offset('M0 0H6V2H10V0H16V6H10V3H6V6H0Z', -1, { join: 'miter' });
  expect(countsOf(result)).toEqual([4, 4]);
  expect(area(result)).toBeCloseTo(32, 11);
});

test('what has no area has no offset', () => {
  expect(offset('M0 0H10', 1).contours).toEqual([]);
  expect(offset('', 1).contours).toEqual([]);
});

test('a distance far above the size gives all but a disc', () => {
  expect(area(offset(L, 1e6)) / (Math.PI * 1e12)).toBeCloseTo(1, 4);
});

test.each(['round', 'bevel'])('a tip that curls through itself unseen keeps its %s join', (join) => {
  const d =
    'M71.07485947199166 33.81368655245751C60.739254280409504 26.665507580221135 59.64315868957988 86.85194995377854 59.643154009245336 86.85194656718522Z';
  expect(firstFailure({ operands: [{ d }], distance: 20, join }, ['offset'], () => seeded(1))).toBeUndefined();
});

test('the input is left as it was', () => {
  const path = parsePath(`${L}${circle(20, 3)}M30 0C40 0 40 9 30 9Z`);
  const copy = structuredClone(path);
  offset(path, 1);
  offset(path, -1, { join: 'miter' });
  expect(path).toStrictEqual(copy);
});

test.each([
  [() => offset(SQUARE, Number.NaN), /distance/],
  [() => offset(SQUARE, '1'), /distance/],
  [() => offset(SQUARE, 1, { join: 'square' }), /options\.join/],
  [() => offset(SQUARE, 1, { miterLimit: 0.5 }), /options\.miterLimit/],
  [() => offset(SQUARE, 1, 'miter'), /options/],
])('bad input is named: %#', (call, message) => {
  expect(call).toThrow(message);
});
