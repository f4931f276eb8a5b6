// How a contour is cut into segments must not change its hits.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  curveLength,
  intersectCurves,
  intersectPaths,
  parsePath,
  Scene,
  selfIntersections,
  subcurve,
  transformPath,
} from '../../src/index.js';
import { randoms, similarity, summary } from './support.js';

const SQUARE = 'M0 0H10V10H0Z';
const CIRCLE = 'M10 0A10 10 0 0 1 -10 0A10 10 0 0 1 10 0Z';
const TOLERANCE = 0.1;

const PAIRS = [
  ['one line', 'M0 0H2', 'M0 0H2', ['overlap 0,0 2,0']],
  ['lines that run opposite ways', 'M0 0H4', 'M5 0H2', ['overlap 2,0 4,0']],
  ['lines half a tolerance apart', 'M0 0H4', 'M1 .05H3', ['overlap 1,0 3,0']],
  ['a side', 'M-5 0H15', SQUARE, ['overlap 0,0 10,0']],
  ['a shared side', SQUARE, 'M10 0H20V10H10Z', ['overlap 10,0 10,10']],
  ['a stretch around the start', SQUARE, 'M0 5V0H5', ['overlap 0,5 5,0']],
  ['a square', SQUARE, SQUARE, ['overlap 0,0 0,0']],
  ['a square, started elsewhere and reversed', SQUARE, 'M10 5V0H0V10H10Z', ['overlap 0,0 0,0']],
  ['a circle, started elsewhere', CIRCLE, 'M6 8A10 10 0 0 1 -6 -8A10 10 0 0 1 6 8Z', ['overlap 10,0 10,0']],
  ['an arc', CIRCLE, 'M6 8A10 10 0 0 1 -6 8', ['overlap 6,8 -6,8']],
  ['half of a cubic', 'M0 0C0 4 4 4 4 0', 'M0 0C0 2 1 3 2 3', ['overlap 0,0 2,3']],
  ['a bow tie', 'M0 0L5 5H0L5 0Z', 'M0 0L5 5H0L5 0Z', ['overlap 0,0 0,0']],
  ['a spike', 'M0 0H9L0 1', 'M0 0H9L0 1', ['overlap 0,0 0,1']],
  ['out and back along a line', 'M0 0H9', 'M1 0H7H3', ['overlap 1,0 7,0', 'overlap 3,0 7,0']],
  ['two stretches', 'M0 0H9', 'M1 0H3V3H6V0H8', ['overlap 1,0 3,0', 'overlap 6,0 8,0']],
  ['a stretch within one place', 'M0 0H1', 'M.8 0H2', ['touch']],
  ['a crossing', 'M-3 0H3', 'M-2 -2L2 2', ['cross']],
  ['a shallow crossing', 'M-5 0H5', 'M-5 -.25L5 .25', ['cross']],
  ['a tangent', CIRCLE, 'M-9 10H9', ['touch']],
  ['a tangent that dips in', CIRCLE, 'M-9 9.93H9', ['touch']],
  ['a tangent that just misses', CIRCLE, 'M-9 10.05H9', ['touch']],
];

const SINGLES = [
  ['a square', SQUARE, []],
  ['a circle', CIRCLE, []],
  ['a spike', 'M0 0H9L0 1', []],
  ['a line that doubles back', 'M0 0H6H3', ['overlap 3,0 6,0']],
  ['a closed line', 'M0 0H5Z', ['overlap 0,0 5,0']],
  ['a stretch run twice', 'M0 0H5V3H1V0H4', ['overlap 1,0 4,0']],
  ['two contours', 'M0 0H4M5 0H2', ['overlap 2,0 4,0']],
  ['a bow tie', 'M0 0L5 5H0L5 0Z', ['cross']],
];

/** The path with most of its segments cut into unequal parts of about one length, a quarter of the tolerance or more. */
function diced(d, random) {
  const length = (TOLERANCE / 4) * 20 ** random();
  const dice = (curve) => {
    const count = random() < 0.2 ? 1 : Math.ceil(curveLength(curve) / length);
    const cuts = Array.from({ length: count + 1 }, (_, i) => (i % count === 0 ? i : i + 0.8 * random() - 0.4) / count);
    return cuts.slice(1).map((to, i) => subcurve(curve, cuts[i], to));
  };
  const path = parsePath(d);
  const contours = path.contours.map(({ segments, closed }) => ({ segments: segments.flatMap(dice), closed }));
  return { ...path, contours };
}

/** A hit moves to a joint that is within the tolerance, on either path. */
function expectHits(hits, expected, [a, b, c, d, e, f]) {
  expect(hits.map(({ kind }) => kind)).toEqual(expected.map((line) => line.split(' ')[0]));
  for (const [i, hit] of hits.entries()) {
    for (const [k, place] of expected[i].split(' ').slice(1).entries()) {
      const [x, y] = place.split(',').map(Number);
      const { point } = k === 0 ? hit : hit.end;
      expect(Math.hypot(a * x + c * y + e - point[0], b * x + d * y + f - point[1])).toBeLessThan(1.01 * TOLERANCE);
    }
  }
}

function forDiced(check) {
  const property = fc.property(randoms, (random) => {
    const matrix = similarity(random);
    check((d) => transformPath(diced(d, random), matrix), matrix);
  });
  fc.assert(property, { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) / 40) });
}

test.each(PAIRS)('%s, in short segments', (_, a, b, expected) => {
  forDiced((place, matrix) =>
    expectHits(intersectPaths(place(a), place(b), { tolerance: TOLERANCE }), expected, matrix),
  );
});

test.each(SINGLES)('%s in short segments, with itself', (_, d, expected) => {
  forDiced((place, matrix) => expectHits(selfIntersections(place(d), { tolerance: TOLERANCE }), expected, matrix));
});

test('an overlap of short segments ends exactly at the corners and ends', () => {
  const options = { tolerance: 0.3 };
  const fine = `M0 0${'h.03125'.repeat(96)}${'v.03125'.repeat(96)}`;
  expect(summary(intersectPaths('M0 0h1h1', 'M0 0H2', options))).toEqual(['overlap 0,0 2,0']);
  expect(summary(intersectPaths('M-5 0H15', fine, options))).toEqual(['overlap 0,0 3,0']);
  expect(summary(new Scene([fine, 'M-5 0H15']).intersections(options))).toEqual(['overlap 0,0 3,0']);
});

test('the cuts through a wide arc lose no overlap', () => {
  const [a, b] = ['M1 0A1 1 0 0 1 -1 0', 'M-1 0A1 1 0 0 0 1 0'].map((d) => parsePath(d).contours[0].segments[0]);
  expect(summary(intersectCurves(a, b, { tolerance: 0.45 }))).toEqual(['overlap 1,0 -1,0']);
});

test('a line rounded to a staircase finer than the tolerance overlaps the true one', () => {
  const stairs = Array.from({ length: 601 }, (_, i) => `${(i / 200).toFixed(2)} ${(i / 500).toFixed(2)}`).join('L');
  for (const other of ['M0 0L3 1.2', `M${stairs}`]) {
    expect(summary(intersectPaths(`M${stairs}`, other, { tolerance: 0.05 }))).toEqual(['overlap 0,0 3,1.2']);
  }
});

test('at the default tolerance, specks are part of the overlap that they lie in', () => {
  expect(summary(intersectPaths(`M0 0H1${'h1e-11'.repeat(50)}H2`, 'M0 0H2'))).toEqual(['overlap 0,0 2,0']);
});
