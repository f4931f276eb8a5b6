import { expect, test } from 'vitest';
import { overlaps, parsePath } from '../../src/index.js';
import { seeded } from '../support/random.js';
import { CIRCLE, randomPoint, SQUARE } from './support.js';

const FRAME = `${SQUARE}M2 2V8H8V2Z`;

test.each([
  ['bars that cross with no corner inside', 'M0 4H10V6H0Z', 'M4 0H6V10H4Z', true],
  ['one inside the other', SQUARE, 'M4 4h1v1h-1z', true],
  ['only a later contour inside', SQUARE, 'M40 4h1v1h-1zM4 4h1v1h-1z', true],
  ['identical shapes', CIRCLE, CIRCLE, true],
  ['a shared edge', SQUARE, 'M20 2V8H10V2Z', true],
  ['a shared corner', SQUARE, 'M20 20H10V10H20Z', true],
  ['a tangent', CIRCLE, 'M-9 5H9V9H-9Z', true],
  ['the line that closes an open contour', 'M0 0H10V10', 'M0 10L6 4L0 9', true],
  ['an island in a hole', FRAME, 'M4 4h1v1h-1z', false],
  ['boxes that meet around shapes that do not', CIRCLE, 'M4 4h5v5h-5z', false],
  ['a gap of 1e-9 of the size', SQUARE, 'M10.00000002 0h10v10h-10z', false],
  ['an empty path', SQUARE, '', false],
])('%s', (_, a, b, expected) => {
  expect([overlaps(a, b), overlaps(b, a)]).toEqual([expected, expected]);
});

test('fills each path by its own rule', () => {
  const nested = `${SQUARE}M2 2H8V8H2Z`;
  expect(overlaps(nested, 'M4 4h1v1h-1z')).toBe(true);
  expect(overlaps(parsePath(nested, { fillRule: 'evenodd' }), 'M4 4h1v1h-1z')).toBe(false);
});

test('bridges a gap up to the tolerance', () => {
  const slab = 'M-9 6H9V9H-9Z';
  expect([1.01, 0.99].map((tolerance) => overlaps(CIRCLE, slab, { tolerance }))).toEqual([true, false]);
});

test('holds for discs exactly when their centres are within the sum of their radii', () => {
  const random = seeded(1);
  const disc = (x: number, y: number, r: number) =>
    `M${x + r} ${y}a${r} ${r} 0 0 1 ${-2 * r} 0a${r} ${r} 0 0 1 ${2 * r} 0z`;
  for (let round = 0; round < 300; round++) {
    const [[x, y], [r, s]] = [randomPoint(random, -6, 6), randomPoint(random, 0.1, 4)];
    expect(overlaps(disc(0, 0, r), disc(x, y, s))).toBe(Math.hypot(x, y) <= r + s);
  }
});

test('names the argument that is wrong', () => {
  expect(() => overlaps(SQUARE, 7 as never)).toThrow('b: expected a path');
});
