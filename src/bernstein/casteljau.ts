// De Casteljau's algorithm, in place, on `count` Bernstein coefficients that start at `at` and lie `stride` apart.
// The stride lets one routine serve polynomials, interleaved control points and any axis of a tensor.

type Numbers = number[] | Float64Array;

/** Replaces the coefficients by those of the part on [0, t]. */
export function keepLeft(values: Numbers, at: number, count: number, stride: number, t: number): void {
  const last = at + (count - 1) * stride;
  for (let first = at + stride; first <= last; first += stride) {
    for (let i = last; i >= first; i -= stride) values[i] = lerp(values[i - stride], values[i], t);
  }
}

/** Replaces the coefficients by those of the part on [t, 1]. */
export function keepRight(values: Numbers, at: number, count: number, stride: number, t: number): void {
  for (let end = at + (count - 1) * stride; end > at; end -= stride) {
    for (let i = at; i < end; i += stride) values[i] = lerp(values[i], values[i + stride], t);
  }
}

/** Replaces the coefficients by those of the part from `from` to `to`, where 0 ≤ from ≤ to ≤ 1. */
export function keepRange(values: Numbers, at: number, count: number, stride: number, from: number, to: number): void {
  if (to < 1) keepLeft(values, at, count, stride, to);
  if (from > 0) keepRight(values, at, count, stride, from / to);
}

/** Splits at 0.5, writing the halves at `left` and `right` of the same array. */
export function halve(values: Numbers, at: number, count: number, stride: number, left: number, right: number): void {
  const span = (count - 1) * stride;
  for (let i = 0; i <= span; i += stride) values[right + i] = values[at + i];
  for (let done = 0; done <= span; done += stride) {
    values[left + done] = values[right];
    for (let i = right; i < right + span - done; i += stride) values[i] = (values[i] + values[i + stride]) / 2;
  }
}

/** The polynomial's value at `t`. */
export function valueAt(coefficients: ArrayLike<number>, t: number): number {
  const values = Array.from(coefficients);
  keepRight(values, 0, values.length, 1, t);
  return values[0];
}

/** Exact at t = 0, at t = 1 and when a = b, so ends stay put and axis-parallel lines stay so. */
export function lerp(a: number, b: number, t: number): number {
  return t <= 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);
}
