import type { Bezier } from '../tools/format.js';
import { abs, bitLength, derivative, type Polynomial, scaledValue, trimmed } from './polynomial.js';

/** x(t) and y(t). */
export type ExactCurve = readonly [Polynomial, Polynomial];
export type Vector = readonly [bigint, bigint];

/** The curves with every coordinate multiplied by the one power of two that makes them all integers. */
export function exactCurves(curves: readonly Bezier[]): ExactCurve[] {
  const shift = Math.max(...curves.flat(2).map((value) => asFraction(value).bits));
  const integer = (value: number) => {
    const { numerator, bits } = asFraction(value);
    return numerator << BigInt(shift - bits);
  };
  return curves.map((points) => [
    powerForm(points.map(([x]) => integer(x))),
    powerForm(points.map(([, y]) => integer(y))),
  ]);
}

/** The true degree, which is lower than the number of control points suggests if the curve's degree was raised. */
export function degreeOf([x, y]: ExactCurve): number {
  return Math.max(x.length, y.length, 1) - 1;
}

/** Evaluates a pair of curves at parameters n / 2^bits, all in one unit, so that results are integers that compare. */
export class Evaluator {
  /** The parameter 1. */
  readonly one: bigint;
  private readonly degree: number;
  /** No derivative of either curve is larger than this on an axis, anywhere near [0, 1]. */
  private readonly speed: bigint;

  constructor(
    curves: readonly ExactCurve[],
    readonly bits: number,
  ) {
    this.one = 1n << BigInt(bits);
    this.degree = Math.max(...curves.map(degreeOf), 1);
    this.speed =
      2n *
      curves
        .flat()
        .flatMap(derivative)
        .reduce((sum, c) => sum + abs(c), 0n);
  }

  point([x, y]: ExactCurve, n: bigint): Vector {
    return [scaledValue(x, n, this.bits, this.degree), scaledValue(y, n, this.bits, this.degree)];
  }

  velocity([x, y]: ExactCurve, n: bigint): Vector {
    return this.point([derivative(x), derivative(y)], n);
  }

  /** The most that a coordinate can move when the parameter's numerator moves by `steps`. */
  travel(steps: bigint): bigint {
    return (this.speed * steps) << BigInt(this.bits * (this.degree - 1));
  }
}

/** The quotient of two integers of any size, as a double. */
export function ratio(numerator: bigint, denominator: bigint): number {
  const shift = Math.max(bitLength(denominator) - bitLength(numerator), 0) + 64;
  return (Number((numerator << BigInt(shift)) / denominator) / 2 ** 64) * 2 ** (64 - shift);
}

function asFraction(value: number): { numerator: bigint; bits: number } {
  let scaled = value;
  let bits = 0;
  for (; !Number.isInteger(scaled); bits++) scaled *= 2;
  return { numerator: BigInt(scaled), bits };
}

/** The coefficient of t^k is C(n, k) times the k-th forward difference of the control values. */
function powerForm(controls: readonly bigint[]): Polynomial {
  const coefficients: bigint[] = [];
  for (let differences = controls, binomial = 1n; differences.length > 0; ) {
    coefficients.push(binomial * differences[0]);
    const last = differences;
    differences = last.slice(1).map((value, i) => value - last[i]);
    binomial = (binomial * BigInt(differences.length)) / BigInt(coefficients.length);
  }
  return trimmed(coefficients);
}
