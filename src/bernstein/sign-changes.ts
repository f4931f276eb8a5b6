import { halve, lerp } from './casteljau.js';

/**
 * The places strictly inside (0, 1) where a Bernstein polynomial changes sign, in rising order.
 * Roots of even multiplicity are not sign changes, and are left out.
 */
export function signChanges(coefficients: readonly number[]): number[] {
  const found: number[] = [];
  if (coefficients.length <= 3) closedForm(coefficients, found);
  else isolate(coefficients.slice(), 0, coefficients.length, 0, 1, found);
  return found;
}

/** A root of `f` between two places where its values have opposite signs, to rounding. */
export function bracketedRoot(
  f: (t: number) => number,
  from: number,
  to: number,
  atFrom: number,
  atTo: number,
): number {
  let a = from;
  let b = to;
  let fa = atFrom;
  let fb = atTo;
  // False position with the Anderson–Björck weight; every fourth step bisects unless the bracket has halved.
  for (let step = 1, width = Math.abs(b - a); ; step++) {
    let t = b - (b - a) * (fb / (fb - fa));
    // A tiny value at one end says nothing yet: step just inside, and the sign there closes the bracket or moves it.
    if (t === a || t === b) t += Math.sign(a + b - 2 * t) * Math.min(Number.EPSILON, Math.abs(b - a) / 2);
    if (step % 4 === 0) {
      if (Math.abs(b - a) > width / 2) t = (a + b) / 2;
      width = Math.abs(b - a);
    }
    const value = f(t);
    if (!(Math.abs(value) > 0) || Math.abs(b - a) <= Number.EPSILON) return t;
    if (value > 0 === fb > 0) {
      const weight = 1 - value / fb;
      fa *= weight > 0 ? weight : 0.5;
    } else {
      a = b;
      fa = fb;
    }
    b = t;
    fb = value;
  }
}

function closedForm(coefficients: readonly number[], found: number[]): void {
  if (coefficients.length < 2) return;
  const p = coefficients[0];
  const q = coefficients[1];
  let first = p / (p - q);
  let second = -1;
  if (coefficients.length === 3) {
    const r = coefficients[2];
    const discriminant = q * q - p * r;
    if (!(discriminant > 0)) return;
    // Solved for t / (1 - t), which keeps roots at either end exact and loses nothing to cancellation.
    const k = -(q + (q < 0 ? -1 : 1) * Math.sqrt(discriminant));
    first = k / (k + r);
    second = p / (p + k);
  }
  if (first > 0 && first < 1) found.push(first);
  if (second > 0 && second < 1) found.push(second);
  if (found[0] > found[1]) found.reverse();
}

/** Halves until the coefficients change sign once, which by Descartes' rule proves a single root. */
function isolate(stack: number[], at: number, count: number, from: number, to: number, found: number[]): void {
  let changes = 0;
  for (let i = at, sign = 0; i < at + count; i++) {
    if (stack[i] * sign < 0) changes++;
    sign = Math.sign(stack[i]) || sign;
  }
  if (changes === 0) return;
  const first = stack[at];
  const last = stack[at + count - 1];
  const middle = (from + to) / 2;
  if (changes === 1 && first !== 0 && last !== 0) {
    const t = lerp(
      from,
      to,
      bracketedRoot((u) => horner(stack, at, count, u), 0, 1, first, last),
    );
    if (t > 0 && t < 1) found.push(t);
  } else if (to - from <= Number.EPSILON) {
    if (changes % 2 === 1 && middle < 1) found.push(middle);
  } else {
    const left = stack.length;
    const right = left + count;
    for (let i = 0; i < 2 * count; i++) stack.push(0);
    halve(stack, at, count, 1, left, right);
    isolate(stack, left, count, from, middle, found);
    if (stack[right] === 0 && nearestSign(stack, right - 1, -1, count) * nearestSign(stack, right, 1, count) < 0) {
      found.push(middle);
    }
    isolate(stack, right, count, middle, to, found);
    stack.length = left;
  }
}

function nearestSign(values: number[], at: number, step: number, count: number): number {
  for (let i = 0; i < count; i++) if (values[at + i * step] !== 0) return Math.sign(values[at + i * step]);
  return 0;
}

/** Evaluates in linear time, carrying the binomial coefficient along. */
function horner(values: number[], at: number, count: number, t: number): number {
  let sum = values[at];
  for (let i = 1, weight = 1; i < count; i++) {
    weight *= (t * (count - i)) / i;
    sum = sum * (1 - t) + weight * values[at + i];
  }
  return sum;
}
