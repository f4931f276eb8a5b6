import fc from 'fast-check';
import { seeded } from '../support/random.js';

/** A source of random numbers, which a counterexample shows by its seed. */
export const randoms = fc
  .noShrink(fc.noBias(fc.integer()))
  .map((seed) => Object.assign(seeded(seed), { [fc.toStringMethod]: () => `seeded(${seed})` }));

/** By the binomial sum, which the engine does not use. */
export function bezierAt(points, t) {
  const n = points.length - 1;
  let [x, y] = [0, 0];
  for (let i = 0, binomial = 1; i <= n; binomial *= (n - i) / ++i) {
    const weight = binomial * t ** i * (1 - t) ** (n - i);
    x += weight * points[i][0];
    y += weight * points[i][1];
  }
  return [x, y];
}

export function raised(points) {
  const n = points.length;
  const mix = (i, axis) => (i * points[i - 1][axis] + (n - i) * points[i][axis]) / n;
  return [points[0], ...points.slice(1).map((_, i) => [mix(i + 1, 0), mix(i + 1, 1)]), points[n - 1]];
}

/** The graph of `height` × (x - r1)(x - r2)… over [0, 1], with x = t. */
export function graphWithRoots(roots, height = 1) {
  let ys = [height];
  for (const root of roots) {
    const n = ys.length;
    ys = [...ys, 0].map((y, i) => ((n - i) * -root * y + i * (1 - root) * (ys[i - 1] ?? 0)) / n);
  }
  return ys.map((y, i) => [i / roots.length, y]);
}

export const randomBezier = (random, degree) => Array.from({ length: degree + 1 }, () => [random(), random()]);

export function similarity(random, scale = 1) {
  const angle = 7 * random();
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 9 * random(), -9 * random()].map(
    (entry) => entry * scale,
  );
}

/** "x,y x,y …" as control points. */
export const bezier = (text) => text.split(' ').map((point) => point.split(',').map(Number));

/** Hits as "kind x,y" or "overlap x,y x,y", to six decimals. */
export function summary(hits) {
  const at = ({ point }) => point.map((value) => Number(value.toFixed(6)) + 0).join();
  return hits.map((hit) => [hit.kind, at(hit), ...(hit.end ? [at(hit.end)] : [])].join(' '));
}
