import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toleranceFor } from '../../src/curve/tolerance.js';
import { type Bezier, chordBounds, curveBounds, curveLength, hullBounds, splitCurve } from '../../src/index.js';
import { arcAbout, arcs, beziers, curves, expectNear, parameters, reference, shares } from './support.js';

// biome-ignore format: one curve a line
const PARABOLA: Bezier = [[0, 0], [1, 2], [2, 0]];

describe('bounds', () => {
  it('of a parabola reach its apex, and of its hull the handle', () => {
    expect(curveBounds(PARABOLA)).toEqual({ minX: 0, minY: 0, maxX: 2, maxY: 1 });
    expect(hullBounds(PARABOLA)).toEqual({ minX: 0, minY: 0, maxX: 2, maxY: 2 });
  });

  it('of an ellipse turned by 45° reach √((a² + b²) / 2)', () => {
    const { minX, minY, maxX, maxY } = curveBounds(arcAbout([0, 0], 7, 1, 45, 10, -360));
    expectNear([minX, minY], [-5, -5]);
    expectNear([maxX, maxY], [5, 5]);
  });

  it('hold every point, and are reached on each side', () => {
    fc.assert(
      fc.property(fc.oneof(beziers(0, 8), arcs), (curve) => {
        const box = curveBounds(curve);
        const along = shares(500).map((t) => reference(curve, t));
        const [xs, ys] = [0, 1].map((axis) => along.map((point) => point[axis]));
        const slack = [Math.min(...xs) - box.minX, Math.min(...ys) - box.minY];
        for (const gap of [...slack, box.maxX - Math.max(...xs), box.maxY - Math.max(...ys)]) {
          expect(gap).toBeGreaterThan(-1e-11);
          // Samples h apart miss an extreme by at most h² |f″| / 8, and |f″| ≤ 8 × 7 × 400.
          expect(gap).toBeLessThan(0.012);
        }
      }),
    );
  });

  it('along the chord turn with the curve', () => {
    const turned = PARABOLA.map(([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y] as const);
    const corners = chordBounds(turned);
    expectNear(corners[0], [0, 0]);
    expectNear(corners[1], [1.2, 1.6]);
    expectNear(corners[2], [0.4, 2.2]);
    expectNear(corners[3], [-0.8, 0.6]);
  });
});

describe('curveLength', () => {
  // biome-ignore format: one case a line
  it.each([
    ['a point', [[1, 2]], 0],
    ['a line', [[1, 1], [4, 5]], 5],
    ['a parabola', PARABOLA, Math.sqrt(5) + Math.asinh(2) / 2],
    ['a curve that turns back', [[0, 0], [2, 0], [0, 0]], 2],
    ['the cusp (3u², 3u³)', [[3, -3], [-1, 3], [-1, -3], [3, 3]], (2 * (13 ** 1.5 - 8)) / 9],
    ['a third of a circle', arcAbout([1, 1], 3, 3, 0, 20, -120), 2 * Math.PI],
    ['a flat ellipse', arcAbout([0, 0], 3, 0, 30, 45, 360), 12],
    ['the ellipse 2 by 1, 8 E(3/4)', arcAbout([0, 0], 2, 1, 30, 45, 360), 9.688448220547675],
  ] as const)('of %s', (_, curve, length) => {
    expect(curveLength(curve)).toBeCloseTo(length, 11);
  });

  it('is the sum of its parts', () => {
    fc.assert(
      fc.property(curves, parameters, (curve, t) => {
        const [left, right] = splitCurve(curve, t);
        expect(curveLength(left) + curveLength(right)).toBeCloseTo(curveLength(curve), 8);
      }),
    );
  });
});

describe('the default tolerance', () => {
  it('scales with the input, stays below 1e-9 of its size, and covers rounding far away', () => {
    const square = (corner: number, side: number) =>
      toleranceFor(undefined, { minX: corner, minY: corner, maxX: corner + side, maxY: corner + side });
    expect(square(0, 2 ** 40)).toBe(2 ** 40 * square(0, 1));
    expect(square(0, 1)).toBeLessThan(1e-10);
    expect(square(1e9, 1)).toBeGreaterThan(1e9 * Number.EPSILON);
  });
});
