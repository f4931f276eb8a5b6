/** A polynomial that is to be zero, with the value up to which it counts as zero. */
export interface Equation {
  readonly coefficients: readonly number[];
  readonly tolerance: number;
}

/**
 * Scales the largest coefficient to 1, so that nothing overflows or underflows and equations can be compared.
 * The tolerance is at least the rounding error of restricting to a box. That takes two passes for each degree, each
 * wrong by up to 1.5 ε, and rounding the box itself moves the value by up to ε more.
 */
export function equationOf(coefficients: readonly number[], totalDegree: number, given = 0): Equation {
  const scale = largestOf(coefficients) || 1;
  return {
    coefficients: coefficients.map((value) => value / scale),
    // No value is beyond 1, so a larger tolerance would say no more.
    tolerance: Math.max(Math.min(given / scale, 1), 4 * (totalDegree + 1) * Number.EPSILON),
  };
}

/** The largest absolute value. */
export function largestOf(values: readonly number[]): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
