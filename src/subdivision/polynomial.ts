import { lerp, valueAt } from '../bernstein/casteljau.js';
import type { Loose } from '../curve/loose.js';
import { type Bezier, isArc, type Point } from '../curve/types.js';
import { checkCurve } from '../curve/validate.js';
import { checkNumber, invalid } from '../errors.js';
import { lineFromPower, partOfLine } from './line.js';
import { checkCoefficients, finiteValue } from './validate.js';

/** The value at `t` of the polynomial with these Bernstein coefficients. Outside [0, 1] it is extrapolated. */
export function evaluate(coefficients: readonly number[], t: number): number {
  checkCoefficients(coefficients, 'coefficients');
  checkNumber(t, 't');
  return finiteValue(valueAt(coefficients, t), 't');
}

/** The parts on [0, t] and [t, 1], each stretched over [0, 1]. They share their joint exactly. */
export function subdivide(coefficients: readonly number[], t: number): [left: number[], right: number[]] {
  checkCoefficients(coefficients, 'coefficients');
  checkNumber(t, 't', 0, 1);
  return [partOfLine(coefficients, 0, t), partOfLine(coefficients, t, 1)];
}

/** The part from `from` to `to`, stretched over [0, 1]: constant if they are equal, backwards if `from` is larger. */
export function restrict(coefficients: readonly number[], from: number, to: number): number[] {
  checkCoefficients(coefficients, 'coefficients');
  checkNumber(from, 'from', 0, 1);
  checkNumber(to, 'to', 0, 1);
  return partOfLine(coefficients, from, to);
}

/** The Bernstein coefficients of `power[0] + power[1] t + power[2] t² + …`. */
export function fromPower(power: readonly number[]): number[] {
  checkCoefficients(power, 'power');
  return lineFromPower(power);
}

/** Every row of de Casteljau's construction at `t`, from the control points down to the one point on the curve. */
export function casteljauTriangle(curve: Loose<Bezier>, t: number): Point[][] {
  checkCurve(curve, 'curve');
  if (isArc(curve)) throw invalid('curve', 'control points, which an arc does not have', curve);
  checkNumber(t, 't', 0, 1);
  const rows = [curve.slice()];
  for (let above = rows[0]; above.length > 1; above = rows[rows.length - 1]) {
    rows.push(above.slice(1).map((point, i) => pointBetween(above[i], point, t)));
  }
  return rows;
}

export function pointBetween(from: Point, to: Point, t: number): Point {
  return [lerp(from[0], to[0], t), lerp(from[1], to[1], t)];
}
