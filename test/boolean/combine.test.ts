import { expect, test } from 'vitest';
import { area, difference, formatPath, intersection, isArc, parsePath, union, xor } from '../../src/index.js';

const square = (x, y, side = 10) => `M${x} ${y}h${side}v${side}h${-side}Z`;
const circle = (x, y, r) => `M${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}Z`;
const polygons = ({ contours }) => contours.map(({ segments }) => segments.map(([from]) => from.join()).join(' '));
const areas = (paths, options) =>
  [union, intersection, difference, xor].map((operation) => area(operation(paths, options)));

test.each([
  ['overlapping', [square(0, 0), square(5, 5)], [175, 25, 75, 150]],
  ['identical', [square(0, 0), square(0, 0)], [100, 100, 0, 0]],
  ['side by side', [square(0, 0), square(10, 0)], [200, 0, 100, 200]],
  ['nested', [square(0, 0), square(2, 2, 2)], [100, 4, 96, 96]],
  ['three', [square(0, 0), square(5, 0), square(8, 0)], [180, 20, 50, 100]],
  ['an empty one', [square(0, 0), ''], [100, 0, 100, 100]],
  ['one of no area', [square(0, 0), 'M-5 5H20Z'], [100, 0, 100, 100]],
  ['an open one', ['M0 0H10V10', square(0, 0)], [100, 50, 0, 50]],
  ['a bow tie', ['M0 0L10 10H0L10 0Z'], [50, 50, 50, 50]],
  [
    'own fill rules',
    [parsePath(square(0, 0) + square(2, 2, 2), { fillRule: 'evenodd' }), square(3, 3, 2)],
    [97, 3, 93, 94],
  ],
  ['none', [], [0, 0, 0, 0]],
])('areas: %s', (_, paths, expected) => {
  expect(areas(paths)).toEqual(expected.map((value) => expect.closeTo(value, 10)));
});

test('a lens has its closed-form area, and is made of arcs of the given radius', () => {
  const lens = intersection([circle(0, 0, 1), circle(0, 1, 1)]);
  expect(area(lens)).toBeCloseTo((2 * Math.PI) / 3 - Math.sqrt(3) / 2, 13);
  expect(lens.contours[0].segments).toMatchObject([{ rx: 1 }, { rx: 1 }]);
});

test('cuts that end up inside leave no nodes', () => {
  expect(
    polygons(union([square(2, 0, 3), square(0, 0), circle(5, 5, 5)]))[0]
      .split(' ')
      .sort(),
  ).toEqual(['0,0', '0,10', '10,0', '10,10']);
  expect(polygons(union([square(0, 0), square(5, 5)]))).toEqual(['0,0 10,0 10,5 15,5 15,15 5,15 5,10 0,10']);
});

test('an untouched contour keeps its segments and start, and is reversed only if it winds the wrong way', () => {
  const blob = parsePath('M25 9C20 9 18 2 24 1Q30 -3 31 4A4 5 20 0 1 25 9Z');
  expect(union([square(0, 0), square(5, 5), blob]).contours[1]).toEqual(blob.contours[0]);
  expect(polygons(union(['M0 0V10H10V0Z']))).toEqual(['0,0 10,0 10,10 0,10']);
});

test('shapes that touch at a point stay separate contours', () => {
  expect(union([square(0, 0), square(10, 10)]).contours).toHaveLength(2);
  const ring = difference([circle(0, 0, 4), circle(0, 2, 2)]);
  expect(ring.contours.map(({ segments }) => segments.filter(isArc).length)).toEqual([2, 2]);
});

test.each([2, 4, 6, 8, 10, 12, 14])('a copy shifted by 1e-%i', (exponent) => {
  const shift = 10 ** -exponent;
  const expected = [100 + 10 * shift, 100 - 10 * shift, 10 * shift, 20 * shift];
  expect(areas([square(0, 0), square(shift, 0)])).toEqual(expected.map((value) => expect.closeTo(value, 8)));
  if (exponent >= 12) expect(xor([circle(0, 0, 5), circle(shift, shift, 5)]).contours).toEqual([]);
});

test('a tolerance closes a gap, but never swallows an outline with close nodes', () => {
  const apart = [square(0, 0), square(10.001, 0)];
  expect([union(apart), union(apart, { tolerance: 0.01 })].map(({ contours }) => contours.length)).toEqual([2, 1]);
  const nodes = Array.from({ length: 2000 }, (_, i) => [
    Math.cos((i * Math.PI) / 1000),
    Math.sin((i * Math.PI) / 1000),
  ]);
  expect(area(union([`M${nodes.join('L')}Z`], { tolerance: 0.01 }))).toBeCloseTo(Math.PI, 2);
});

test('arcs that a coarse tolerance has moved are valid, and stay near their ellipses', () => {
  const ellipses = ['M-9 6A14 2 0 0 1 19 6A14 2 0 0 1 -9 6Z', 'M7 9A6 5 0 0 1 19 9A6 5 0 0 1 7 9Z'];
  expect(area(xor(ellipses, { tolerance: 0.5 })) / area(xor(ellipses))).toBeCloseTo(1, 1);
});

test('one operation over copies that are nudged by every amount around the tolerance', () => {
  const shapes = Array.from({ length: 600 }, (_, i) => {
    const nudge = 10 ** (-11 + i / 100);
    const [x, y] = [4 * (i % 25), 4 * Math.floor(i / 25)];
    return [0, 1, 1.7].map((k) => `M${x + k * nudge} ${y - k * k * nudge}l3 1a2 2 0 0 1 -2 2l-1 -1l2 -1Z`);
  });
  const expected = 600 * area(union([shapes[0][0]]));
  for (const operation of [union, xor]) expect(area(operation(shapes.flat())) / expected).toBeCloseTo(1, 4);
});

test('thousands of operands keep their numbers', () => {
  const tiles = Array.from({ length: 2500 }, (_, i) => square(2 * ((37 * i) % 50), 2 * Math.floor(i / 50), 1));
  const { contours } = difference([square(-1, -1, 102), '', ...tiles], { sources: true });
  expect(area({ contours, fillRule: 'nonzero' })).toBe(102 * 102 - 2500);
  for (const { segments, sources } of contours.filter(({ sources }) => sources[0].operand > 0)) {
    expect(tiles[sources[0].operand - 2]).toBe(square(...segments[0][0], 1));
  }
});

test('many holes in one long outline', () => {
  const comb = `M0 0${'l1 -1l1 1'.repeat(300)}V4H0Z`;
  const holes = Array.from({ length: 100 }, (_, i) => square(6 * i + 1, 1, 2));
  expect(area(difference([comb, ...holes]))).toBe(300 + 2400 - 400);
});

test('sources are given on request, and inputs are left alone', () => {
  const paths = [parsePath(square(0, 0)), parsePath(square(5, 5))];
  const before = structuredClone(paths);
  expect(intersection(paths).contours[0]).not.toHaveProperty('sources');
  expect(difference(paths, { sources: true }).contours[0].sources).toContainEqual({
    operand: 1,
    contour: 0,
    segment: 0,
    t0: 0.5,
    t1: 0,
  });
  expect(paths).toEqual(before);
  expect(formatPath(xor(paths))).toBe(formatPath(xor(before)));
});

test('bad operands are named', () => {
  expect(() => union(square(0, 0))).toThrow(/^paths: expected an array/);
  expect(() => union([square(0, 0), 'M0 0L'])).toThrow(/^paths\[1\]/);
  expect(() => union([], { sources: 1 })).toThrow(/^options.sources/);
});
