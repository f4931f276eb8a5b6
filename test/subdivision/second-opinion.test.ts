// The solver and the intersector share de Casteljau's algorithm and nothing else, so each checks the other.
import { expect, test } from 'vitest';
import { type Bezier, intersectCurves, type Point, subcurve } from '../../src/index.js';
import { solve } from '../../src/subdivision/index.js';
import { seeded } from '../support/random.js';
import { expectNear, meeting, withRoots } from './support.js';

const random = seeded(5);
const randomCurve = (degree: number): Bezier => Array.from({ length: degree + 1 }, () => [random(), random()]);

test('they find the same crossings of random curves of degree 1 to 6', () => {
  let crossings = 0;
  for (let i = 0; i < 360; i++) {
    const [a, b] = [randomCurve(1 + (i % 6)), randomCurve(1 + (Math.floor(i / 6) % 6))];
    const { roots, nonIsolated } = solve(meeting(a, b));
    const hits = intersectCurves(a, b);
    expect(nonIsolated).toEqual([]);
    expect(hits.map(({ kind }) => kind)).toEqual(roots.map(() => 'cross'));
    for (const [k, { t1, t2 }] of hits.entries()) expectNear([t1, t2], roots[k].point, 1e-9);
    crossings += hits.length;
  }
  expect(crossings).toBeGreaterThan(100);
});

test.each([
  [2, 'touch'],
  [3, 'cross'],
])('they find one contact of order %d', (order, kind) => {
  for (let i = 0; i < 10; i++) {
    const t = 0.1 + 0.8 * random();
    const a = Array.from({ length: order + 1 }, (_, k): Point => [k, random()]);
    const b = withRoots(new Array<number>(order).fill(t)).map((gap, k): Point => [k, a[k][1] + gap]);
    const { roots } = solve(meeting(a, b));
    const hits = intersectCurves(a, b);
    expect([roots.length, hits.map((hit) => hit.kind)]).toEqual([1, [kind]]);
    expectNear(roots[0].point, [t, t], roots[0].error);
    expectNear([hits[0].t1, hits[0].t2], [t, t], 1e-3);
  }
});

test('an overlap is where the solutions are not isolated', () => {
  const a = randomCurve(3);
  const b = subcurve(a, 0.2, 0.7);
  const overlaps = intersectCurves(a, b).flatMap((hit) => (hit.kind === 'overlap' ? [hit.t1, hit.end.t1] : []));
  const covered = solve(meeting(a, b), { tolerance: 1e-13 }).nonIsolated.flatMap(([alongA]) => alongA);
  expectNear([Math.min(...covered), Math.max(...covered)], overlaps, 1 / 64);
});
