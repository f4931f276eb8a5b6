import { expect, test } from 'vitest';
import { area, intersection, selfIntersections, union } from '../../src/index.js';
import { curveclip, jsonOf, linesOf, SQUARE } from './support.js';

const STEP = 'M5 .3H20V10.2H5Z';
const circle = (x: number, y: number, r: number) =>
  `M${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}Z`;

test('a fill is rounded alike in every form of output', async () => {
  const args = ['union', SQUARE, STEP, '--precision', '0'];
  const [d] = await linesOf(...args);
  expect(area(d)).toBe(200);
  expect(d).not.toMatch(/(L\d+ \d+)\1\D/);
  expect(await jsonOf(...args)).toEqual({ path: d });
  expect((await curveclip([...args, '-o', '-'])).stdout).toContain(`d="${d}"`);
});

test('lines are only rounded, so they stay open and may cross', async () => {
  expect(await linesOf('clip', 'M1.2 1.2L8.8 8.8V1.2L1.2 8.8', SQUARE, '--precision', '0')).toEqual([
    'M1 1L9 9L9 1L1 9',
  ]);
});

test('the cubics of --no-arcs are clean too', async () => {
  const [d] = await linesOf('xor', circle(0.3, 0, 20.4), circle(0.9, 0.4, 20.1), '--precision', '0', '--no-arcs', '-q');
  expect(d).not.toMatch(/[A.]/);
  expect(selfIntersections(d).filter(({ kind }) => kind !== 'touch')).toEqual([]);
});

test.each([
  ['a corner on a side', ['divide', 'M0 0L100 33V-20H0Z', 'M0 0L41 13.53V60H0Z', 'M41 13.53L100 33V60H41Z']],
  [
    'circles',
    ['divide', circle(0.3, 0.2, 20.4), circle(11.7, 3.3, 17.2), circle(4.4, 14.1, 9.6), circle(0.9, 0.4, 20.1)],
  ],
  ['slices', ['slice', circle(0.3, 0.2, 30.4), 'M-40 -7.3C0 20 10 -20 40 9.1M3.3 -40L-4.6 40M-40 -6.9L40 5']],
])('rounded faces neither overlap nor leave gaps: %s', async (_, args) => {
  const faces = await linesOf(...args, '--precision', '0', '-q');
  expect(faces.join('')).not.toContain('.');
  for (const [i, face] of faces.entries()) {
    for (const other of faces.slice(0, i)) expect(area(intersection([face, other]))).toBeCloseTo(0, 6);
  }
  expect(union(faces).contours).toHaveLength(1);
});
