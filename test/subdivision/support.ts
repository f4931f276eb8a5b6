import fc from 'fast-check';
import { expect } from 'vitest';
import type { Bezier, ErrorCode } from '../../src/index.js';
import type { Tensor } from '../../src/subdivision/index.js';

export const unit = fc.double({ min: 0, max: 1, noNaN: true });
export const coefficient = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 100);

/** Bernstein's basis polynomial, straight from its definition. */
export function basis(degree: number, index: number, t: number): number {
  let binomial = 1;
  for (let k = 1; k <= index; k++) binomial *= (degree - k + 1) / k;
  return binomial * t ** index * (1 - t) ** (degree - index);
}

/** The Bernstein coefficients of the product of t - root over the roots, by the product rule of the basis. */
export function withRoots(roots: readonly number[]): number[] {
  let product = [1];
  for (const root of roots) {
    const lower = product;
    const n = lower.length;
    product = [...lower, 0].map((value, i) => (i * (lower[i - 1] ?? 0) * (1 - root) - (n - i) * value * root) / n);
  }
  return product;
}

/** The two equations a(s) = b(t). */
export function meeting(a: Bezier, b: Bezier): Tensor[] {
  const degrees = [a.length - 1, b.length - 1];
  return [0, 1].map((axis) => ({ degrees, coefficients: a.flatMap((p) => b.map((q) => p[axis] - q[axis])) }));
}

export function expectNear(actual: readonly number[], expected: readonly number[], within: number): void {
  expect(actual).toHaveLength(expected.length);
  for (const [i, value] of expected.entries()) expect(Math.abs(actual[i] - value)).toBeLessThanOrEqual(within);
}

export function expectRefusal(call: () => unknown, code: ErrorCode, naming: string): void {
  const message = expect.stringContaining(naming);
  expect(call).toThrow(expect.objectContaining({ name: 'CurveClipError', code, message }));
}
