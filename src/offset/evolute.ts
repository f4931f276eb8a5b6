import { lerp } from '../bernstein/casteljau.js';
import type { Curve } from '../curve/types.js';
import { append } from './chain.js';
import { fitted } from './fit.js';
import { depthAt, Evolute } from './loci.js';
import type { Tracer } from './tracer.js';

/** The depth is sampled this often in a step. */
const SAMPLES_PER_STEP = 4;
/** At a cusp the evolute stands still, so placing it to this share of a sample's width is right to a millionth. */
const SEARCH_WIDTH = 2 ** -10;

/** The centres of curvature over steps that bend tighter than `radius`, fitted from cusp to cusp. */
export function evoluteOf(tracer: Tracer, radius: number, steps: readonly number[], goal: number): Curve[] {
  const ts = [steps[0]];
  for (let i = 1; i < steps.length; i++) {
    for (let k = 1; k <= SAMPLES_PER_STEP; k++) ts.push(lerp(steps[i - 1], steps[i], k / SAMPLES_PER_STEP));
  }
  const depth = (t: number) => depthAt(tracer, radius, t);
  const depths = ts.map(depth);
  const curves: Curve[] = [];
  let rising = [ts[0]];
  let way = depths[1] < depths[0] ? -1 : 1;
  const finish = () => {
    for (const curve of fitted(new Evolute(tracer, radius, way), rising, goal)) append(curves, curve);
  };
  for (let i = 1; i < ts.length; i++) {
    if (i === ts.length - 1 || way * (depths[i + 1] - depths[i]) >= 0) {
      rising.push(ts[i]);
      continue;
    }
    const cusp = peakOf((t) => way * depth(t), rising[rising.length - 1], ts[i + 1]);
    rising.push(cusp);
    finish();
    rising = [cusp];
    way = -way;
  }
  finish();
  return curves;
}

/** The highest place of a function with one hump, by ternary search. */
function peakOf(f: (t: number) => number, from: number, to: number): number {
  let low = 0;
  let high = 1;
  while (high - low > SEARCH_WIDTH) {
    const left = lerp(low, high, 0.45);
    const right = lerp(low, high, 0.55);
    if (f(lerp(from, to, left)) < f(lerp(from, to, right))) low = left;
    else high = right;
  }
  return lerp(from, to, (low + high) / 2);
}
