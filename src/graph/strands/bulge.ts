// How far a conic or a cubic can lie from its chord, from the offsets of its inner control points.

/** The largest of two numbers and 0, without a branch: which it is, is a coin toss. */
export function positivePart(a: number, b: number): number {
  const twice = a + b + Math.abs(a - b);
  return (twice + Math.abs(twice)) / 4;
}

/** The most weight that the inner control points have together. A `weight` of 0 stands for a cubic. */
export function bulgeShare(weight: number): number {
  return weight === 0 ? 0.75 : weight / (1 + weight);
}
