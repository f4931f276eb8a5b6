import { IDENTITY } from '../curve/point.js';
import type { Matrix } from '../curve/types.js';

export function translation(x: number, y: number): Matrix {
  return x === 0 && y === 0 ? IDENTITY : [1, 0, 0, 1, x, y];
}

/** The map that applies `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

/** The same map, with (x, y) in the role of the origin. */
export function about(matrix: Matrix, x: number, y: number): Matrix {
  if (x === 0 && y === 0) return matrix;
  return compose(translation(x, y), compose(matrix, translation(-x, -y)));
}

export function isSingular(matrix: Matrix): boolean {
  return matrix[0] * matrix[3] - matrix[1] * matrix[2] === 0;
}

/** The map back, for a matrix that is not singular. */
export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** The most by which the matrix lengthens anything. */
export function largestScaleOf([a, b, c, d]: Matrix): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}

/** The scale of a map that keeps circles round, to within a share of their size: by default the rounding of a few products. */
export function evenScaleOf([a, b, c, d]: Matrix, slack = 16 * Number.EPSILON): number | undefined {
  const scale = Math.hypot(a, b);
  const distortion = Math.min(Math.hypot(a - d, b + c), Math.hypot(a + d, b - c));
  return distortion <= slack * scale ? scale : undefined;
}
