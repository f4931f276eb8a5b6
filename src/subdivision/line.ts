// Operations on one polynomial's coefficients, known to be valid. `polynomial.ts` and `tensor.ts` have the public forms.
import { keepRange, lerp } from '../bernstein/casteljau.js';

/** The coefficients of the part from `from` to `to`; backwards if `from` is the larger. */
export function partOfLine(coefficients: readonly number[], from: number, to: number): number[] {
  const values = coefficients.slice();
  keepRange(values, 0, values.length, 1, Math.min(from, to), Math.max(from, to));
  return from <= to ? values : values.reverse();
}

/** Horner's rule in the Bernstein basis, which needs no binomial coefficients and so overflows at no degree. */
export function lineFromPower(power: readonly number[]): number[] {
  let values: number[] = [];
  for (const constant of power.toReversed()) {
    const degree = values.length;
    values = [constant, ...values.map((value, i) => constant + (value * (i + 1)) / degree)];
  }
  return values;
}

/** The same polynomial, written with a degree that is no lower. */
export function elevated(coefficients: number[], degree: number): number[] {
  let values = coefficients;
  for (let next = values.length; next <= degree; next++) {
    const lower = values;
    values = [...lower.map((value, i) => (i === 0 ? value : lerp(value, lower[i - 1], i / next))), lower[next - 1]];
  }
  return values;
}
