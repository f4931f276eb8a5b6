import { type Polynomial, scaledValue, squareFree } from './polynomial.js';

/** One root, alone in the interval from `index / 2^depth` to the next such number. */
export interface Isolated {
  readonly index: bigint;
  readonly depth: number;
  /** The polynomial on that interval, stretched to [0, 1]. Absent if the root is exactly the interval's start. */
  readonly local?: Polynomial;
}

/** The distinct roots in [0, 1] of a polynomial that is not zero, in rising order. */
export function isolateRoots(p: Polynomial): Isolated[] {
  const simple = squareFree(p);
  const found = search(simple, 0n, 0);
  return scaledValue(simple, 1n, 0) === 0n ? [...found, { index: 1n, depth: 0 }] : found;
}

/** The root × 2^bits, rounded down. `bits` is at least its depth. */
export function refine({ index, depth, local }: Isolated, bits: number): bigint {
  let offset = 0n;
  for (let done = 1; local && done <= bits - depth; done++) {
    const middle = 2n * offset + 1n;
    offset = scaledValue(local, middle, done) * (local[0] > 0n ? 1n : -1n) >= 0n ? middle : middle - 1n;
  }
  return (index << BigInt(bits - depth)) + offset;
}

/** Halves [0, 1) until Descartes' rule of signs allows one root or none. */
function search(p: Polynomial, index: bigint, depth: number): Isolated[] {
  if (p[0] === 0n) return [{ index, depth }, ...search(p.slice(1), index, depth)];
  const signs = shiftedByOne(p.toReversed()).flatMap((c) => (c === 0n ? [] : [c > 0n]));
  const changes = signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
  if (changes < 2) return changes === 0 ? [] : [{ index, depth, local: p }];
  const left = p.map((c, i) => c << BigInt(p.length - 1 - i));
  return [...search(left, 2n * index, depth + 1), ...search(shiftedByOne(left), 2n * index + 1n, depth + 1)];
}

/** p(x + 1). */
function shiftedByOne(p: Polynomial): Polynomial {
  const result = [...p];
  for (let done = 0; done < p.length; done++) for (let i = p.length - 2; i >= done; i--) result[i] += result[i + 1];
  return result;
}
