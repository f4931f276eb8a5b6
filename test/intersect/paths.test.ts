import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPath, intersectPaths, selfIntersections, transformPath } from '../../src/index.js';
import { randoms, similarity, summary } from './support.js';

const SQUARE = 'M0 0H10V10H0Z';
const CIRCLE = 'M10 0A10 10 0 0 1 -10 0A10 10 0 0 1 10 0Z';

const PAIRS = [
  ['through a corner', 'M0 0L50 50L0 100Z', 'M25 50L75 50', ['cross 50,50']],
  ['past a corner', SQUARE, 'M-5 5L5 -5', ['touch 0,0']],
  ['corner to corner', SQUARE, 'M10 10H20V20H10Z', ['touch 10,10']],
  ['corner through corner', 'M0 0L5 5L10 0', 'M5 0L5 5L9 9', ['cross 5,5']],
  ['through a repeated point', 'M0 0L5 5L5 5L10 10', 'M0 10L10 0', ['cross 5,5']],
  ['a shared side', SQUARE, 'M10 0H20V10H10Z', ['overlap 10,0 10,10']],
  ['a shared side whose ends are corners of both', 'M0 0H2L1 1Z', 'M0 0H2L1 -1Z', ['overlap 0,0 2,0']],
  ['a stretch around the start', SQUARE, 'M0 5V0H5', ['overlap 0,5 5,0']],
  ['a stretch over unlike joints', 'M0 0H3H7H10', 'M1 1V0H5H9V1', ['overlap 1,0 9,0']],
  ['a tangent', CIRCLE, 'M-5 10H5', ['touch 0,10']],
  ['a tangent on a joint', CIRCLE, 'M10 -5V5', ['touch 10,0']],
  ['a tangent with a joint a hair from the joint', CIRCLE, 'M10 -5V1e-7V5', ['touch 10,0']],
  ['a tangent through an S-bend', 'M-5 -5A5 5 0 0 0 0 0A5 5 0 0 1 5 5', 'M-9 0H9', ['cross 0,0']],
  ['one circle, started elsewhere', CIRCLE, 'M6 8A10 10 0 0 1 -6 -8A10 10 0 0 1 6 8Z', ['overlap 10,0 10,0']],
  ['a bow tie with itself', 'M0 0L10 10H0L10 0Z', 'M0 0L10 10H0L10 0Z', ['overlap 0,0 0,0']],
  ['a part of a bow tie', 'M0 0L10 10H0L10 0Z', 'M0 0L10 10', ['overlap 0,0 10,10', 'cross 5,5']],
  ['a point', SQUARE, 'M5 0Z', ['touch 5,0']],
  ['nothing', SQUARE, '', []],
];

const SINGLES = [
  ['a square', SQUARE, []],
  ['a circle', CIRCLE, []],
  ['a cusp', 'M0 0C8 8 0 8 8 0', []],
  ['a closed cubic', 'M0 0C9 9 -9 9 0 0Z', []],
  ['a loop in one cubic', 'M0 0C20 10 -10 10 10 0', ['cross 5,3']],
  ['a bow tie', 'M0 0L10 10H0L10 0Z', ['cross 5,5']],
  ['a bow tie that starts at its knot', 'M5 5L10 10V0L0 10V0Z', ['cross 5,5']],
  ['open ends that meet', 'M0 0H10V10L0 0', ['touch 0,0']],
  ['a line that doubles back', 'M0 0H10H5', ['overlap 5,0 10,0']],
  ['a closed line', 'M0 0H10Z', ['overlap 0,0 10,0']],
  ['a stretch run twice', 'M1 1L2 1L2 0L0 2Z', ['overlap 1,1 0,2']],
  ['a run of specks', `M0 0L1 1${'l1e-14 0'.repeat(50)}L2 0`, []],
  ['two contours', `${SQUARE}M5 5H15`, ['cross 10,5']],
];

test.each(PAIRS)('%s', (_, a, b, expected) => {
  expect(summary(intersectPaths(a, b))).toEqual(expected);
});

test.each(SINGLES)('%s, with itself', (_, path, expected) => {
  expect(summary(selfIntersections(path))).toEqual(expected);
});

test('the kinds hold at any rotation and scale', () => {
  const kinds = (lines) => lines.map((line) => line.split(' ')[0]);
  fc.assert(
    fc.property(randoms, (random) => {
      const matrix = similarity(random, 10 ** (18 * random() - 9));
      const place = (d) => formatPath(transformPath(d, matrix));
      for (const [name, a, b, expected] of PAIRS) {
        expect(kinds(summary(intersectPaths(place(b), place(a)))), name).toEqual(kinds(expected));
      }
      for (const [name, d, expected] of SINGLES) {
        expect(kinds(summary(selfIntersections(place(d)))), name).toEqual(kinds(expected));
      }
    }),
  );
});

test('a hit names its contours and segments, and a joint by the segment that starts there', () => {
  expect(intersectPaths(`M20 20H30${SQUARE}`, 'M8 8V5L12 -5')).toEqual([
    { kind: 'cross', point: [10, 0], t1: 0, t2: 0.5, contour1: 1, segment1: 1, contour2: 0, segment2: 1 },
  ]);
});

test('long paths: two zigzags in antiphase cross once a segment', () => {
  const zigzag = (phase) => `M${Array.from({ length: 20_001 }, (_, i) => `${i} ${(i + phase) % 2}`).join('L')}`;
  const hits = intersectPaths(zigzag(0), zigzag(1));
  expect(hits.map(({ point }) => point[0])).toEqual(Array.from({ length: 20_000 }, (_, i) => i + 0.5));
  expect(summary(intersectPaths(zigzag(0), zigzag(0)))).toEqual(['overlap 0,0 20000,0']);
  expect(selfIntersections(zigzag(0))).toEqual([]);
});

test('malformed data is refused with the argument and the offset', () => {
  const error = { code: 'path-syntax', offset: 6, message: expect.stringMatching(/^b/) };
  expect(() => intersectPaths(SQUARE, 'M0 0L1x')).toThrow(expect.objectContaining(error));
});
