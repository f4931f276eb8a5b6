/** A polynomial in several variables, in the tensor-product Bernstein basis on the unit box. */
export interface Tensor {
  /** The degree in each variable. */
  readonly degrees: readonly number[];
  /** The product of `degree + 1` over all variables in number; the index of the last variable runs fastest. */
  readonly coefficients: readonly number[];
}

/** A stretch of one variable. A box is one interval for each variable. */
export type Interval = readonly [from: number, to: number];
