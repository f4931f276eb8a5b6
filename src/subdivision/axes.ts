// A tensor along one axis is a bundle of polynomials in one variable: its lines. Nothing here checks its arguments.
import { keepRange } from '../bernstein/casteljau.js';
import type { Interval, Tensor } from './types.js';

/** The number of coefficients of a tensor with these degrees. */
export function sizeOf(degrees: readonly number[]): number {
  return degrees.reduce((size, degree) => size * (degree + 1), 1);
}

/** Visits each line along `axis`: it has `count` coefficients, which start at `at` and lie `stride` apart. */
export function eachLine(
  degrees: readonly number[],
  axis: number,
  visit: (at: number, count: number, stride: number) => void,
): void {
  const count = degrees[axis] + 1;
  const stride = sizeOf(degrees.slice(axis + 1));
  const size = sizeOf(degrees);
  for (let block = 0; block < size; block += count * stride) {
    for (let at = block; at < block + stride; at++) visit(at, count, stride);
  }
}

/** Replaces each line along `axis` by its image under `change`, which must have the given degree. */
export function mapLines(tensor: Tensor, axis: number, degree: number, change: (line: number[]) => number[]): Tensor {
  const degrees = tensor.degrees.with(axis, degree);
  const lines: number[][] = [];
  eachLine(tensor.degrees, axis, (at, length, stride) => {
    lines.push(change(Array.from({ length }, (_, i) => tensor.coefficients[at + i * stride])));
  });
  const coefficients = new Array<number>(sizeOf(degrees));
  let next = 0;
  eachLine(degrees, axis, (at, count, stride) => {
    const line = lines[next++];
    for (let i = 0; i < count; i++) coefficients[at + i * stride] = line[i];
  });
  return { degrees, coefficients };
}

/** The coefficients on a box whose intervals all rise. */
export function coefficientsOn({ degrees, coefficients }: Tensor, box: readonly Interval[]): number[] {
  const values = coefficients.slice();
  box.forEach(([from, to], axis) => {
    eachLine(degrees, axis, (at, count, stride) => keepRange(values, at, count, stride, from, to));
  });
  return values;
}
