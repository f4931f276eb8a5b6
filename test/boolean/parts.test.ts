import { describe, expect, test } from 'vitest';
import { area, clip, components, divide, formatPath, parsePath, slice, splitAtIntersections } from '../../src/index.js';

const SQUARE = 'M0 0H10V10H0Z';
const FRAME = `${SQUARE}M2 2V8H8V2Z`;
const shapes = (paths) => paths.map((path) => [area(path), path.contours.length]).sort((a, b) => a[0] - b[0]);
const same = (path, d) => expect(formatPath(path)).toBe(formatPath(parsePath(d)));

test('divide gives each connected face with its operands', () => {
  const faces = divide([SQUARE, 'M-5 4H15V6H-5Z', 'M1 1H2V2H1Z']);
  expect(faces.map(({ path, inside }) => `${inside}: ${area(path)}`).sort()).toEqual([
    '0,1: 20',
    '0,2: 1',
    '0: 39',
    '0: 40',
    '1: 10',
    '1: 10',
  ]);
});

test('components keep their own holes, at any depth', () => {
  const nested = `${FRAME}M3 3H7V7H3ZM4 4V5H5V4ZM20 0H21V1H20Z`;
  expect(shapes(components(nested))).toEqual([
    [1, 1],
    [15, 2],
    [64, 2],
  ]);
});

test.each([
  ['straight through', SQUARE, 'M3 -1V11', '30,1 70,1'],
  ['from edge to edge', SQUARE, 'M0 0L10 10', '50,1 50,1'],
  ['stopping short', SQUARE, 'M3 -1V5', '100,1'],
  ['along an edge', SQUARE, 'M0 -1V11', '100,1'],
  ['through a hole', FRAME, 'M5 -1V11', '32,1 32,1'],
  ['only as far as a hole', FRAME, 'M5 -1V5', '64,2'],
  ['beside a hole', FRAME, 'M1 -1V11', '10,1 54,2'],
  ['a closed knife', SQUARE, 'M2 2H4V4H2Z', '4,1 96,2'],
  ['a knife that crosses itself', SQUARE, 'M-1 4H6V6H4V-1', '4,1 16,1 80,2'],
])('slice: %s', (_, path, knife, expected) => {
  const parts = shapes(slice(path, knife)).map(([size, contours]) => `${Number(size.toFixed(9))},${contours}`);
  expect(parts.join(' ')).toBe(expected);
});

describe('clip', () => {
  test.each([
    ['a hatch line', 'M-3 5H13', FRAME, 'M0 5H2M8 5H10', 'M-3 5H0M2 5H8M10 5H13'],
    ['along the boundary', 'M-3 0H13', SQUARE, 'M0 0H10', 'M-3 0H0M10 0H13'],
    ['past a corner', 'M-5 5L5 -5', SQUARE, '', 'M-5 5L5 -5'],
    ['over an inner edge', 'M1 5H9', `${SQUARE}M2 2H8V8H2Z`, 'M1 5H9', ''],
    ['a closed path, joined over its start', 'M6 6H14V14H6Z', SQUARE, 'M6 10V6H10', 'M10 6H14V14H6V10'],
    ['a closed path, whole', 'M2 2H4V4Z', SQUARE, 'M2 2H4V4Z', ''],
    ['the region itself', SQUARE, SQUARE, SQUARE, ''],
    ['an open region', 'M-3 5H13', 'M0 0H10V10', 'M5 5H10', 'M-3 5H5M10 5H13'],
    ['over a region of no area', 'M0 0Q2 0 2 2', 'M0 2L1 0', '', 'M0 0Q2 0 2 2'],
    ['dots', 'M5 5ZM20 5Z', SQUARE, 'M5 5Z', 'M20 5Z'],
  ])('%s', (_, path, region, inside, outside) => {
    same(clip(path, region), inside);
    same(clip(path, region, { keep: 'outside' }), outside);
  });

  test('refuses an unknown side', () => {
    expect(() => clip(SQUARE, SQUARE, { keep: 'both' })).toThrow(/^options.keep/);
  });
});

test.each([
  ['a crossing', ['M0 0H10', 'M5 -5V5'], ['M0 0H5H10', 'M5 -5V0V5']],
  ['a shared stretch', ['M0 0H8', 'M12 0H4'], ['M0 0H4H8', 'M12 0H8H4']],
  ['a tangency', ['M0 0Q2 4 4 0', 'M0 2H4'], ['M0 0Q1 2 2 2Q3 2 4 0', 'M0 2H2H4']],
  ['a path with itself', ['M0 0L8 8H0L8 0Z'], ['M0 0L4 4L8 8H0L4 4L8 0Z']],
  ['nothing to cut', ['M0 0C9 9 -3 9 20 0', ''], ['M0 0C9 9 -3 9 20 0', '']],
  ['a line on a straight cubic', ['M0 0C0 0 8 0 8 0', 'M0 0H8'], ['M0 0H8', 'M0 0H8']],
])('splitAtIntersections: %s', (_, paths, expected) => {
  const written = splitAtIntersections(paths).map((path) => formatPath(path, { precision: 9 }));
  expect(written).toEqual(expected.map((d) => formatPath(parsePath(d))));
});
