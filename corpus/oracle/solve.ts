// The answers for a pair of Béziers, for the doubles exactly as written, in integer arithmetic throughout.
import type { Bezier, Contact, CurveAnswer } from '../tools/format.js';
import { degreeOf, Evaluator, type ExactCurve, exactCurves, ratio } from './exact-curve.js';
import { contactAt } from './kind.js';
import {
  abs,
  bitLength,
  commonFactor,
  derivative,
  minusConstant,
  type Polynomial,
  product,
  scaledValue,
} from './polynomial.js';
import { eliminate } from './resultant.js';
import { type Isolated, isolateRoots, refine } from './roots.js';

/** The product of the degrees. At this limit a pair takes some 20 seconds, and the time rises steeply. */
const MAX_RESULTANT_DEGREE = 200;

const ENDS: readonly Isolated[] = [
  { index: 0n, depth: 0 },
  { index: 1n, depth: 0 },
];

export function solvePair(first: Bezier, second: Bezier): CurveAnswer {
  const [a, b] = exactCurves([first, second]);
  const [m, n] = [degreeOf(a), degreeOf(b)];
  if (m * n > MAX_RESULTANT_DEGREE) {
    throw new Error(`degrees ${m} and ${n} are too high: their product may be at most ${MAX_RESULTANT_DEGREE}`);
  }
  if (m === 0 || n === 0) {
    const on = (curve: ExactCurve, dot: ExactCurve) => (degreeOf(curve) === 0 ? [ENDS[0]] : passes(curve, dot, 0n));
    return { contacts: pairUp(a, b, on(a, b), on(b, a)) };
  }
  const onA = meetings(a, b);
  if (onA.length > 0) return { contacts: pairUp(a, b, isolateRoots(onA), isolateRoots(meetings(b, a))) };

  // The resultant vanishes everywhere: both are parts of one algebraic curve.
  const shared = sharedRanges(a, b);
  const atEnds = [
    ...pairUp(a, b, ENDS, [...passes(b, a, 0n), ...passes(b, a, 1n)]),
    ...pairUp(a, b, [...passes(a, b, 0n), ...passes(a, b, 1n)], ENDS),
  ];
  const contacts = atEnds
    .filter(({ t1, t2 }, i) => atEnds.findIndex((other) => other.t1 === t1 && other.t2 === t2) === i)
    .filter(({ t1 }) => !shared.some(([from, to]) => from <= t1 && t1 <= to));
  return { contacts: contacts.sort((p, q) => p.t1 - q.t1), shared };
}

/** Zero at each t for which a(t) lies on b, or on its continuation beyond [0, 1]. */
function meetings(a: ExactCurve, b: ExactCurve): Polynomial {
  return eliminate((t) => [levelWith(b[0], a[0], t), levelWith(b[1], a[1], t)], degreeOf(a) * degreeOf(b));
}

/** p(s) - q(t) as a polynomial in s, with a constant term even if that is zero. */
function levelWith(p: Polynomial, q: Polynomial, t: bigint): Polynomial {
  return [(p[0] ?? 0n) - scaledValue(q, t, 0), ...p.slice(1)];
}

/** The parameters at which a curve that is not a point passes through the point of `other` at n / 2^bits. */
function passes(curve: ExactCurve, other: ExactCurve, n: bigint, bits = 0): Isolated[] {
  const degree = degreeOf(other);
  const [x, y] = curve.map((p, axis) =>
    minusConstant(product(p, [1n << BigInt(bits * degree)]), scaledValue(other[axis], n, bits, degree)),
  );
  return isolateRoots(commonFactor(x, y));
}

/** Binary places for the roots: twice the coordinates' own and 128 more, and enough to tell close roots well apart. */
function evaluatorFor(a: ExactCurve, b: ExactCurve, roots: readonly Isolated[]): Evaluator {
  const coordinateBits = Math.max(...[a, b].flat(2).map(bitLength));
  return new Evaluator([a, b], 128 + 2 * Math.max(coordinateBits, ...roots.map(({ depth }) => 2 * depth)));
}

/** The contacts among the candidates on each curve: those whose points agree as closely as the roots are known. */
function pairUp(a: ExactCurve, b: ExactCurve, onA: readonly Isolated[], onB: readonly Isolated[]): Contact[] {
  if (onA.length === 0 || onB.length === 0) return [];
  const at = evaluatorFor(a, b, [...onA, ...onB]);
  const places = (curve: ExactCurve, roots: readonly Isolated[]) =>
    roots.map((root) => refine(root, at.bits)).map((n) => ({ n, point: at.point(curve, n) }));
  const seconds = places(b, onB);
  return places(a, onA).flatMap((first) =>
    seconds
      .filter(({ point }) => point.every((value, axis) => abs(value - first.point[axis]) <= at.travel(2n)))
      .map((second) => contactAt(a, b, first.n, second.n, at)),
  );
}

/** The ranges of a that lie on b. They can end only where a ends, or is level with an end or a turning back of b. */
function sharedRanges(a: ExactCurve, b: ExactCurve): [number, number][] {
  const endsAndHalts = product([0n, -1n, 1n], commonFactor(derivative(b[0]), derivative(b[1])));
  const axis = b[0].length > 1 ? 0 : 1;
  const level = eliminate((t) => [levelWith(b[axis], a[axis], t), endsAndHalts], degreeOf(a) * endsAndHalts.length);
  const roots = isolateRoots(product(level, [0n, -1n, 1n]));
  const { bits, one } = evaluatorFor(a, b, roots);
  const stops = roots.map((root) => refine(root, bits));
  const ranges: [bigint, bigint][] = [];
  for (let i = 1; i < stops.length; i++) {
    // Off centre, where a symmetric loop does not cross itself.
    if (passes(b, a, (4n * stops[i - 1] + 3n * stops[i]) / 7n, bits).length === 0) continue;
    const last = ranges.at(-1);
    if (last?.[1] === stops[i - 1]) last[1] = stops[i];
    else ranges.push([stops[i - 1], stops[i]]);
  }
  return ranges.map(([from, to]) => [ratio(from, one), ratio(to, one)]);
}
