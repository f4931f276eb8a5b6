import type { Matrix } from '../curve/types.js';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Matrix {
  return x === 0 && y === 0 ? IDENTITY : [1, 0, 0, 1, x, y];
}

/** The map that applies `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  const [a, b, c, d, e, f] = outer;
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
  return compose(translation(x, y), compose(matrix, translation(-x, -y)));
}

export function isSingular([a, b, c, d]: Matrix): boolean {
  return a * d - b * c === 0;
}
