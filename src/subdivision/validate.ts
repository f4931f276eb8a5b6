import { CurveClipError, checkNumber, invalid } from '../errors.js';
import { sizeOf } from './axes.js';
import type { Tensor } from './types.js';

/** Leaves room for sums and differences of coefficients. */
const MAX_COEFFICIENT = 1e300;

export function checkCoefficients(coefficients: unknown, name: string): asserts coefficients is number[] {
  if (!Array.isArray(coefficients) || coefficients.length === 0) {
    throw invalid(name, 'an array of at least one number', coefficients);
  }
  for (let i = 0; i < coefficients.length; i++) {
    checkNumber(coefficients[i], `${name}[${i}]`, -MAX_COEFFICIENT, MAX_COEFFICIENT);
  }
}

export function checkTensor(tensor: unknown, name: string): asserts tensor is Tensor {
  if (typeof tensor !== 'object' || tensor === null || !('degrees' in tensor) || !('coefficients' in tensor)) {
    throw invalid(name, 'an object with degrees and coefficients', tensor);
  }
  const { degrees, coefficients } = tensor;
  if (!Array.isArray(degrees) || degrees.length === 0) {
    throw invalid(`${name}.degrees`, 'an array of at least one degree', degrees);
  }
  for (let i = 0; i < degrees.length; i++) checkWhole(degrees[i], `${name}.degrees[${i}]`);
  checkCoefficients(coefficients, `${name}.coefficients`);
  if (coefficients.length !== sizeOf(degrees)) {
    throw invalid(`${name}.coefficients`, `${sizeOf(degrees)} numbers for degrees ${degrees.join(', ')}`, coefficients);
  }
}

/** Throws unless `value` is a whole number from 0 to `max`. */
export function checkWhole(value: unknown, name: string, max?: number): asserts value is number {
  checkNumber(value, name, 0, max);
  if (!Number.isInteger(value)) throw invalid(name, 'a whole number', value);
}

/** Passes on a value that may have been extrapolated to the argument `name`, unless that overflowed. */
export function finiteValue(value: number, name: string): number {
  if (Number.isFinite(value)) return value;
  throw new CurveClipError('out-of-range', `${name}: the value overflows so far outside [0, 1]`);
}
