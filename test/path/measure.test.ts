import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  area,
  type Bezier,
  formatPath,
  parsePath,
  pathBounds,
  pathLength,
  splitCurve,
  transformPath,
} from '../../src/index.js';
import { curves, expectError, matrices, parameters, shares } from '../curve/support.js';
import { pathOf } from './support.js';

const CIRCLE = 'M-5 0A5 5 0 0 1 5 0A5 5 0 0 1 -5 0Z';

describe('area', () => {
  it.each([
    ['', 0],
    ['M0 0H10V10H0Z', 100],
    ['M0 0V10H10V0', -100],
    ['M0 0H10V10H0ZM2 2V8H8V2Z', 64],
    ['M0 0L10 10V0L0 10Z', 0],
    ['M-1 1Q0 -1 1 1', 4 / 3],
    ['M0 0C1 0 2 0 3 3', 9 / 4],
    [CIRCLE, 25 * Math.PI],
    ['M0 0H4A4 2 0 1 0 0 2Z', -6 * Math.PI],
    ['M1e12 1e12h1v1h-1z', 1],
  ])('of "%s" is %d', (d, expected) => {
    expect(area(d)).toBeCloseTo(expected, 12);
  });

  it.each([4, 17, 64])('between y = x^%d and its chord is 1/2 - 1/(n + 1)', (n) => {
    const curve: Bezier = shares(n).map((x) => [x, x === 1 ? 1 : 0]);
    expect(area(pathOf(curve))).toBeCloseTo(1 / 2 - 1 / (n + 1), 14);
  });

  it('of a sliver of a huge circle is c³ / 12r', () => {
    expect(area('M0 0A1e9 1e9 0 0 1 1 0') * 12e9).toBeCloseTo(1, 12);
  });

  it('survives splitting, and scales by the determinant', () => {
    fc.assert(
      fc.property(curves, parameters, matrices, (curve, t, m) => {
        const image = transformPath(pathOf(...splitCurve(curve, t)), m);
        expect(area(image)).toBeCloseTo(area(pathOf(curve)) * (m[0] * m[3] - m[1] * m[2]), 7);
      }),
    );
  });
});

describe('pathBounds and pathLength', () => {
  it('measure the curves, over all contours', () => {
    expect(pathBounds('M0 0Q1 2 2 0M-3 -1Z')).toEqual({ minX: -3, minY: -1, maxX: 2, maxY: 1 });
    expect(pathBounds('M1 1')).toBeUndefined();
    expect(pathLength(`${CIRCLE}M0 0H3V4`)).toBeCloseTo(10 * Math.PI + 7, 12);
  });

  it('count the implied line of a closed contour', () => {
    const [{ segments }] = parsePath('M0 0H3V4').contours;
    expect(pathLength({ contours: [{ segments, closed: true }], fillRule: 'nonzero' })).toBe(12);
  });
});

describe('transformPath', () => {
  it('keeps the fill rule, closure and arcs', () => {
    const image = transformPath(parsePath(CIRCLE, { fillRule: 'evenodd' }), [2, 0, 0, -1, 10, 0]);
    expect(image.fillRule).toBe('evenodd');
    expect(formatPath(image)).toBe('M0 0A10 5 0 0 0 20 0A10 5 0 0 0 0 0Z');
  });

  it('refuses a bad matrix, and a result beyond the limit', () => {
    expectError(() => transformPath(CIRCLE, [1, 0, 0, Number.NaN, 0, 0]), 'non-finite', 'matrix[3]');
    expectError(() => transformPath(CIRCLE, [1e50, 0, 0, 1, 0, 0]), 'out-of-range', 'the transformed path');
  });
});
