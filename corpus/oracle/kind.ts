import type { Contact } from '../tools/format.js';
import { Evaluator, type ExactCurve, ratio, type Vector } from './exact-curve.js';
import { abs } from './polynomial.js';

/** The contact at parameters that are within one step of a common point of the two curves. */
export function contactAt(a: ExactCurve, b: ExactCurve, n1: bigint, n2: bigint, at: Evaluator): Contact {
  const place = { t1: ratio(n1, at.one), t2: ratio(n2, at.one) };
  const [u, v] = [at.velocity(a, n1), at.velocity(b, n2)];
  // A derivative that vanishes at the root is a step's worth here, far below this; one that does not is far above.
  const still = at.travel(at.one >> BigInt(at.bits >> 2));
  const stops = [u, v].some(([x, y]) => abs(x) + abs(y) <= still);
  const cross = u[0] * v[1] - u[1] * v[0];
  const squaredSine = stops ? 0 : ratio(cross * cross, squaredLength(u) * squaredLength(v));
  const sine = Number(Math.sqrt(squaredSine).toFixed(6));
  if ([n1, n2].some((n) => n === 0n || n === at.one)) return { ...place, kind: 'touch', sine };
  if (stops) return { ...place, sine };
  if (sine > 0) return { ...place, kind: 'cross', sine };
  const axis = abs(v[0]) >= abs(v[1]) ? 0 : 1;
  const [before, after] = [n1 - 1n, n1 + 2n].map((n) => isBeyond(a, b, n, n2, axis, at.bits));
  return { ...place, kind: before === after ? 'touch' : 'cross', sine };
}

/**
 * On which side of b, near its parameter `n2`, the point of a at `n1` lies. There b is a graph over `axis`, so the
 * place on b that is level with the point is bisected until the gap between them exceeds what is left to bisect.
 */
function isBeyond(a: ExactCurve, b: ExactCurve, n1: bigint, n2: bigint, axis: 0 | 1, bits: number): boolean {
  const width = 2n << BigInt(bits >> 1);
  const rising = new Evaluator([a, b], bits).velocity(b, n2)[axis] > 0n;
  for (let extra = 0, middle = n2; ; extra++) {
    const at = new Evaluator([a, b], bits + extra);
    const [p, q] = [at.point(a, n1 << BigInt(extra)), at.point(b, middle)];
    const gap = p[1 - axis] - q[1 - axis];
    if (abs(gap) > at.travel(width)) return gap > 0n;
    middle = 2n * middle + (p[axis] > q[axis] === rising ? width : -width);
  }
}

function squaredLength([x, y]: Vector): bigint {
  return x * x + y * y;
}
