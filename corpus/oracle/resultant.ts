import { type Polynomial, product, trimmed } from './polynomial.js';

/**
 * Eliminates s: a polynomial in t, of at most `degree`, that is zero wherever the two polynomials in s that `pairAt`
 * gives have a common root. They may depend on t in their constant terms only, and must keep their lengths.
 */
export function eliminate(pairAt: (t: bigint) => [Polynomial, Polynomial], degree: number): Polynomial {
  return interpolate(Array.from({ length: degree + 1 }, (_, t) => determinant(sylvester(...pairAt(BigInt(t))))));
}

function sylvester(p: Polynomial, q: Polynomial): bigint[][] {
  const size = p.length + q.length - 2;
  const shifts = (r: Polynomial, count: number) =>
    Array.from({ length: count }, (_, row) => Array.from({ length: size }, (_, column) => r[column - row] ?? 0n));
  return [...shifts(p, q.length - 1), ...shifts(q, p.length - 1)];
}

/** Bareiss's elimination, in which every division is exact. */
function determinant(rows: bigint[][]): bigint {
  let sign = 1n;
  let previous = 1n;
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return 0n;
    if (pivot !== k) [rows[k], rows[pivot], sign] = [rows[pivot], rows[k], -sign];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < rows.length; j++) row[j] = (row[j] * rows[k][k] - row[k] * rows[k][j]) / previous;
    }
    previous = rows[k][k];
  }
  return sign * previous;
}

/** The polynomial with these values at 0, 1, 2 and so on. Integer coefficients make its divided differences integers. */
function interpolate(values: bigint[]): Polynomial {
  for (let order = 1; order < values.length; order++) {
    for (let i = values.length - 1; i >= order; i--) values[i] = (values[i] - values[i - 1]) / BigInt(order);
  }
  return values.reduceRight<Polynomial>((sum, value, node) => {
    const [constant = 0n, ...rest] = product(sum, [BigInt(-node), 1n]);
    return trimmed([constant + value, ...rest]);
  }, []);
}
