// The projected-polyhedron step: a polynomial's graph lies in the convex hull of its coefficients, so its zeros lie
// where the shadow of that hull, on the plane of one variable and the value, meets the axis.
import { eachLine } from './axes.js';
import type { Equation } from './equation.js';
import type { Interval } from './types.js';

/** The part of [0, 1] along `axis` outside which some equation is beyond its tolerance. It falls if there is none. */
export function hullInterval(equations: readonly Equation[], degrees: readonly number[], axis: number): Interval {
  let from = 0;
  let to = 1;
  for (const { coefficients, tolerance } of equations) {
    // The underside of the shadow must come down to the tolerance, and so must the mirror image of its top.
    const under = new Array<number>(degrees[axis] + 1).fill(Infinity);
    const over = under.slice();
    eachLine(degrees, axis, (at, count, stride) => {
      for (let i = 0; i < count; i++) {
        under[i] = Math.min(under[i], coefficients[at + i * stride] - tolerance);
        over[i] = Math.min(over[i], -coefficients[at + i * stride] - tolerance);
      }
    });
    from = Math.max(from, firstDip(under), firstDip(over));
    to = Math.min(to, 1 - firstDip(under.reverse()), 1 - firstDip(over.reverse()));
  }
  return [from, to];
}

/** Where the convex hull of heights spread evenly over [0, 1] first comes down to zero; Infinity if it never does. */
function firstDip(heights: readonly number[]): number {
  if (heights[0] <= 0) return 0;
  let first = Infinity;
  for (let low = 1; low < heights.length; low++) {
    if (heights[low] > 0) continue;
    for (let high = 0; heights[high] > 0; high++) {
      const crossing = high + ((low - high) * heights[high]) / (heights[high] - heights[low]);
      first = Math.min(first, crossing / (heights.length - 1));
    }
  }
  return first;
}

/**
 * Combinations of the equations, by Gauss–Jordan elimination of their mean slopes, that each depend mostly on one
 * variable. Their shadows are thin, so boxes shrink quadratically; and where two zero sets are tangent, one
 * combination measures the gap between them.
 */
export function decoupled(equations: readonly Equation[], degrees: readonly number[]): Equation[] {
  const rows = equations.slice();
  const unused = new Set(rows.keys());
  for (;;) {
    const slopes = rows.map(({ coefficients }) => degrees.map((_, axis) => meanRise(coefficients, degrees, axis)));
    let pivot: { row: number; axis: number; slope: number } | undefined;
    for (const row of unused) {
      for (const [axis, slope] of slopes[row].entries()) {
        if (Math.abs(slope) > Math.max(rows[row].tolerance, Math.abs(pivot?.slope ?? 0))) pivot = { row, axis, slope };
      }
    }
    if (!pivot) return rows;
    unused.delete(pivot.row);
    for (const row of rows.keys()) {
      if (row !== pivot.row) rows[row] = less(rows[row], rows[pivot.row], slopes[row][pivot.axis] / pivot.slope);
    }
  }
}

function meanRise(coefficients: readonly number[], degrees: readonly number[], axis: number): number {
  let sum = 0;
  eachLine(degrees, axis, (at, count, stride) => {
    sum += coefficients[at + (count - 1) * stride] - coefficients[at];
  });
  return (sum * (degrees[axis] + 1)) / coefficients.length;
}

function less(equation: Equation, other: Equation, factor: number): Equation {
  return {
    coefficients: equation.coefficients.map((value, i) => value - factor * other.coefficients[i]),
    tolerance: equation.tolerance + Math.abs(factor) * other.tolerance,
  };
}
