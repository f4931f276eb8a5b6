import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { halve, keepLeft, keepRange, keepRight, lerp, valueAt } from '../../src/bernstein/casteljau.js';
import { between, parameters } from '../curve/support.js';

const polynomials = fc.array(between(-1, 1), { minLength: 1, maxLength: 20 });
const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n, k - 1) * (n - k + 1)) / k);
const bernsteinSum = (c: number[], t: number) =>
  c.reduce((sum, value, i) => sum + value * choose(c.length - 1, i) * t ** i * (1 - t) ** (c.length - 1 - i), 0);

describe("de Casteljau's algorithm", () => {
  it('evaluates the Bernstein sum', () => {
    fc.assert(
      fc.property(polynomials, parameters, (c, t) => {
        expect(valueAt(c, t)).toBeCloseTo(bernsteinSum(c, t), 13);
      }),
    );
  });

  it('restricts to a range', () => {
    fc.assert(
      fc.property(polynomials, parameters, parameters, parameters, (c, p, q, t) => {
        const [from, to] = [Math.min(p, q), Math.max(p, q)];
        const part = [...c];
        keepRange(part, 0, c.length, 1, from, to);
        expect(bernsteinSum(part, t)).toBeCloseTo(bernsteinSum(c, from + t * (to - from)), 13);
      }),
    );
  });

  it('touches only the values on its stride', () => {
    const [left, right] = [0, 1].map(() => [9, 1, 9, 3, 9, 2]);
    keepLeft(left, 1, 3, 2, 0.5);
    keepRight(right, 1, 3, 2, 0.5);
    expect(left).toEqual([9, 1, 9, 2, 9, 2.25]);
    expect(right).toEqual([9, 2.25, 9, 2.5, 9, 2]);
  });

  it('halves into other places, and keeps the source', () => {
    const values = [1, 3, 2, 0, 0, 0, 0, 0, 0];
    halve(values, 0, 3, 1, 3, 6);
    expect(values).toEqual([1, 3, 2, 1, 2, 2.25, 2.25, 2.5, 2]);
  });

  it('interpolates exactly at the ends and between equal values', () => {
    fc.assert(
      fc.property(between(-1, 1), between(-1e9, 1e9), parameters, (a, b, t) => {
        expect([lerp(a, b, 0), lerp(a, b, 1), lerp(a, a, t)]).toEqual([a, b, a]);
      }),
    );
  });
});
