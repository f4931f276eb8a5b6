import { expect, test } from 'vitest';
import { area, formatPath, joinContours, parsePath, pathLength, reverseCurve } from '../../src/index.js';
import { expectError } from '../curve/support.js';
import { segmentsOf } from '../path/support.js';
import { below, seeded, several } from '../support/random.js';

/** Each segment as a contour of its own, in a random order and direction. */
function scattered(segments, random) {
  const contours = segments
    .map((segment) => ({ segments: [random() < 0.5 ? segment : reverseCurve(segment)], closed: false, key: random() }))
    .sort((a, b) => a.key - b.key);
  return { contours, fillRule: 'nonzero' };
}

const endsOf = ({ segments }) => [String(segments[0][0]), String(segments.at(-1).at(-1))];

test.each([
  ['M0 0H1M1 0V1', 'M0 0L1 0L1 1'],
  ['M0 0H1M1 1V0', 'M0 0L1 0L1 1'],
  ['M1 0V1M0 0H1', 'M0 0L1 0L1 1'],
  ['M0 0H1M0 0L1 1M1 0V1', 'M0 0L1 0L1 1Z'],
  ['M0 0H1V1L0 0', 'M0 0L1 0L1 1Z'],
  ['M0 0H1M1.001 0H2', 'M0 0L1 0M1.001 0L2 0'],
  ['M0 0H1M1.0000000000001 0H2', 'M0 0L1 0L2 0'],
  ['M0 0H1V1ZM0 0V-1', 'M0 0L1 0L1 1ZM0 0L0 -1'],
  ['M0 0H1M1 0H2M1 0V1', 'M0 0L1 0L2 0M1 0L1 1'],
  ['M-1 0H0M0 0H1M1 0V1M1 1L0 0', 'M-1 0L0 0M0 0L1 0L1 1Z'],
  ['M0 0H1M1 0H1M1 0H2', 'M0 0L1 0L1 0L2 0'],
  ['M5 5H5', 'M5 5L5 5'],
  ['', ''],
])('%s gives %s', (d, expected) => expect(formatPath(joinContours(d))).toBe(expected));

test.each([
  ['M0 0H1M1.05 0H2M1.02 0V1', 'M0 0L1 0L1.02 1M1.05 0L2 0'],
  ['M0 0H1V1L0 .05', 'M0 0L1 0L1 1Z'],
  ['M0 0H.05', 'M0 0L0.05 0'],
  ['M0 0H1M1.2 0H2', 'M0 0L1 0M1.2 0L2 0'],
])('within 0.1, %s gives %s', (d, expected) => expect(formatPath(joinContours(d, { tolerance: 0.1 }))).toBe(expected));

test('a speck beside a joint is let into it', () => {
  const { contours } = joinContours('M0 0H1M1 0H2M1.01 0H1.02', { tolerance: 0.1 });
  expect(contours.map((contour) => [contour.segments.length, ...endsOf(contour)])).toEqual([[3, '0,0', '2,0']]);
});

test('an arc that nearly comes round is closed where it lies', () => {
  const joined = joinContours('M10 0A10 10 0 1 1 9.99998 -.02', { tolerance: 0.1 });
  expect(joined.contours.map(({ closed }) => closed)).toEqual([true]);
  expect(area(formatPath(joined))).toBeCloseTo(100 * Math.PI, 0);
});

test('pieces with shaken ends come together, also when they are shorter than the tolerance', () => {
  const random = seeded(1);
  const at = (i) => [Math.cos, Math.sin].map((f) => 100 * f((i * Math.PI) / 1000) + 0.02 * random());
  const pieces = several(2000, (_, i) => [at(i), at(i + 1)]);
  for (const tolerance of [0.05, 5]) {
    const joined = joinContours(scattered(pieces, random), { tolerance });
    expect(joined.contours.map(({ segments, closed }) => [segments.length, closed])).toEqual([[2000, true]]);
    expect(Math.abs(area(joined)) / (Math.PI * 1e4)).toBeCloseTo(1, 4);
  }
});

test('in any network, every line is kept once and only nodes of odd degree keep an end', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const lines = several(1 + below(random, 30), () => several(2, () => [below(random, 3), below(random, 3)])).filter(
      ([a, b]) => String(a) !== String(b),
    );
    const joined = joinContours(scattered(lines, random));
    const names = (segments) => segments.map((line) => line.map(String).sort().join(' ')).sort();
    expect(names(segmentsOf(joined))).toEqual(names(lines));
    const odd = new Set();
    for (const node of lines.flat().map(String)) if (!odd.delete(node)) odd.add(node);
    const ends = joined.contours.filter(({ closed }) => !closed).flatMap(endsOf);
    expect(ends.sort()).toEqual([...odd].sort());
    for (const contour of joined.contours) expect(new Set(endsOf(contour)).size).toBe(contour.closed ? 1 : 2);
  }
});

test('curves of every kind are turned round whole, and the fill rule stays', () => {
  const whole = parsePath('M0 0C1 5 4 5 6 0A3 2 20 1 1 9 4Q5 9 0 7Z');
  const joined = joinContours({ ...scattered(segmentsOf(whole), seeded(3)), fillRule: 'evenodd' });
  expect([joined.contours.length, joined.fillRule]).toEqual([1, 'evenodd']);
  expect(Math.abs(area(joined))).toBeCloseTo(Math.abs(area(whole)), 11);
  expect(pathLength(joined)).toBeCloseTo(pathLength(whole), 11);
});

test('bad input is named', () => {
  expectError(() => joinContours('M0 0H1', { tolerance: -1 }), 'out-of-range', 'options.tolerance');
  expectError(() => joinContours(['M0 0H1']), 'invalid-argument', 'path');
});
