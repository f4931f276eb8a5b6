import { valueAt } from '../bernstein/casteljau.js';
import { bracketedRoot, signChanges } from '../bernstein/sign-changes.js';
import { givenTolerance } from '../curve/tolerance.js';
import { CurveClipError } from '../errors.js';
import { type Equation, equationOf } from './equation.js';
import { partOfLine } from './line.js';
import type { Interval } from './types.js';
import { checkCoefficients } from './validate.js';

/** The binomial coefficients that `signChanges` sums overflow a little above this degree. */
const MAX_DEGREE = 1000;

/**
 * All roots in [0, 1], ends included, in rising order. A multiple root comes once: each stretch on which the value
 * stays within `tolerance` of zero is one root. The default is the rounding error of the largest coefficient.
 */
export function roots(coefficients: readonly number[], options?: { readonly tolerance?: number }): number[] {
  checkCoefficients(coefficients, 'coefficients');
  const degree = coefficients.length - 1;
  if (degree > MAX_DEGREE) {
    throw new CurveClipError('degree-too-high', `coefficients: degree ${degree} is above the limit of ${MAX_DEGREE}`);
  }
  const equation = equationOf(coefficients, degree, givenTolerance(options));
  return zeroStretches(equation).map(([from, to]) => {
    if (from === 0 && to === 1) {
      const message = 'coefficients: the polynomial is zero on all of [0, 1], so its roots are not isolated';
      throw new CurveClipError('invalid-argument', message);
    }
    if (from === 0) return 0;
    return to === 1 ? 1 : rootWithin(equation.coefficients, from, to);
  });
}

/** The stretches on which the value is within the tolerance. Between its extrema it enters and leaves at most once. */
function zeroStretches({ coefficients, tolerance }: Equation): Interval[] {
  const knots = [0, ...signChanges(differences(coefficients)), 1];
  const values = knots.map((t) => valueAt(coefficients, t));
  const sides = values.map((value) => (Math.abs(value) > tolerance ? Math.sign(value) : 0));
  const stretches: Interval[] = [];
  let start = 0;
  for (let i = 1; i < knots.length; i++) {
    if (sides[i - 1] === sides[i]) continue;
    const reaches = (level: number) =>
      bracketedRoot(
        (t) => valueAt(coefficients, t) - level,
        knots[i - 1],
        knots[i],
        values[i - 1] - level,
        values[i] - level,
      );
    if (sides[i - 1] !== 0) start = reaches(sides[i - 1] * tolerance);
    if (sides[i] !== 0) stretches.push([start, reaches(sides[i] * tolerance)]);
  }
  if (sides[knots.length - 1] === 0) stretches.push([start, 1]);
  return stretches;
}

/**
 * A root of multiplicity m is blurred over a stretch of about ε^(1/m), but it is a simple root of derivative m - 1.
 * That derivative is the last before one that keeps its sign on the stretch.
 */
function rootWithin(coefficients: readonly number[], from: number, to: number): number {
  let root = (from + to) / 2;
  let derivative = coefficients;
  do {
    const [atFrom, atTo] = [valueAt(derivative, from), valueAt(derivative, to)];
    if (Math.sign(atFrom) * Math.sign(atTo) < 0) {
      root = bracketedRoot((t) => valueAt(derivative, t), from, to, atFrom, atTo);
    }
    derivative = differences(derivative);
  } while (!keepsSign(partOfLine(derivative, from, to)));
  return root;
}

/** The derivative, less its constant factor. */
function differences(coefficients: readonly number[]): number[] {
  return coefficients.slice(1).map((value, i) => value - coefficients[i]);
}

function keepsSign(values: readonly number[]): boolean {
  return values.every((value) => value > 0) || values.every((value) => value < 0);
}
