/** Integer coefficients from the constant term up, with no zeros on top. The zero polynomial is empty. */
export type Polynomial = readonly bigint[];

export function trimmed(p: Polynomial): Polynomial {
  return p.slice(0, p.findLastIndex((c) => c !== 0n) + 1);
}

export function minusConstant(p: Polynomial, constant: bigint): Polynomial {
  return trimmed([(p[0] ?? 0n) - constant, ...p.slice(1)]);
}

export function derivative(p: Polynomial): Polynomial {
  return p.slice(1).map((c, i) => c * BigInt(i + 1));
}

export function product(p: Polynomial, q: Polynomial): Polynomial {
  const result = new Array<bigint>(p.length + q.length).fill(0n);
  for (let i = 0; i < p.length; i++) for (let j = 0; j < q.length; j++) result[i + j] += p[i] * q[j];
  return trimmed(result);
}

/** p(n / 2^bits) × 2^(bits × degree), which is an integer for any `degree` not below that of p. */
export function scaledValue(p: Polynomial, n: bigint, bits: number, degree = p.length - 1): bigint {
  return p.reduceRight((sum, c, i) => sum * n + (c << BigInt(bits * (degree - i))), 0n);
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function bitLength(n: bigint): number {
  return n === 0n ? 0 : abs(n).toString(2).length;
}

const PRIME = 2n ** 61n - 1n;

/** The greatest common divisor, up to a constant factor. */
export function commonFactor(p: Polynomial, q: Polynomial): Polynomial {
  // Polynomials that are coprime modulo a prime are coprime, and showing that keeps the numbers small.
  const modulo = (r: Polynomial) => trimmed(r.map((c) => c % PRIME));
  if (p.length > 0 && modulo(p).length === p.length && euclid(p, q, modulo).length === 1) return [1n];
  return euclid(p, q, primitive);
}

/** The polynomial with the same roots, each of them simple. */
export function squareFree(p: Polynomial): Polynomial {
  const divisor = commonFactor(p, derivative(p));
  const rest = [...p];
  const quotient: bigint[] = [];
  for (let shift = p.length - divisor.length; shift >= 0; shift--) {
    const factor = rest[shift + divisor.length - 1] / divisor[divisor.length - 1];
    for (let i = 0; i < divisor.length; i++) rest[shift + i] -= factor * divisor[i];
    quotient.unshift(factor);
  }
  return quotient;
}

/** Euclid's algorithm with no division; `shrink` keeps each remainder's coefficients from growing. */
function euclid(p: Polynomial, q: Polynomial, shrink: (r: Polynomial) => Polynomial): Polynomial {
  let [a, b] = [shrink(p), shrink(q)];
  while (b.length > 0) {
    while (a.length >= b.length) {
      const [shift, top, divisor] = [a.length - b.length, a[a.length - 1], b];
      a = trimmed(a.map((c, i) => c * divisor[divisor.length - 1] - top * (divisor[i - shift] ?? 0n)));
    }
    [a, b] = [b, shrink(a)];
  }
  return a;
}

function primitive(p: Polynomial): Polynomial {
  let content = 0n;
  for (let c of p) while (c !== 0n) [content, c] = [c, content % c];
  return p.map((c) => c / content);
}
