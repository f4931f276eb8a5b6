import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bracketedRoot, signChanges } from '../../src/bernstein/sign-changes.js';
import { withRoots } from '../subdivision/support.js';

describe('signChanges', () => {
  it('finds planted simple roots, in order, and none outside', () => {
    const places = fc.uniqueArray(fc.integer({ min: -8, max: 24 }), { maxLength: 8 });
    fc.assert(
      fc.property(places, fc.constantFrom(0, 0.013), (sixteenths, shift) => {
        const roots = sixteenths.map((n) => n / 16 + shift);
        const inside = roots.filter((t) => t > 0 && t < 1).sort((a, b) => a - b);
        expect(signChanges(withRoots(roots))).toEqual(inside.map((t) => expect.closeTo(t, 8)));
      }),
    );
  });

  it.each([
    ['zero', [0, 0, 0, 0], []],
    ['a constant', [3], []],
    ['a double root', [1, -1, 1], []],
    ['a fourfold root', [1, -1, 1, -1, 1], []],
    ['a triple root', [-1, 1, -1, 1], [0.5]],
    ['roots at both ends and between', [0, 1, -1, 0], [0.5]],
    ['a line written as a quadratic', [-1, 1, 3], [0.25]],
  ])('of %s', (_, coefficients, expected) => {
    expect(signChanges(coefficients)).toEqual(expected);
  });

  it('separates roots 1e-6 apart', () => {
    const roots = [0.3, 0.300001, 0.8];
    expect(signChanges(withRoots(roots))).toEqual(roots.map((t) => expect.closeTo(t, 9)));
  });
});

describe('bracketedRoot', () => {
  it.each([
    ['a smooth function', (t: number) => t * t - 0.5, Math.SQRT1_2],
    ['a flat root', (t: number) => (t - 0.3) ** 5, 0.3],
    ['a steep end', (t: number) => t ** 40 - 2 ** -40, 0.5],
    ['a very steep end', (t: number) => t ** 64 - 2 ** -64, 0.5],
    ['a jump', (t: number) => (t < 0.7 ? -1 : 1), 0.7],
  ])('solves %s from either side', (_, f, root) => {
    expect(bracketedRoot(f, 0, 1, f(0), f(1))).toBeCloseTo(root, 14);
    expect(bracketedRoot(f, 1, 0, f(1), f(0))).toBeCloseTo(root, 14);
  });
});
