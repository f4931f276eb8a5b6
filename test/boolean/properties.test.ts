import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCorpus } from '../../corpus/tools/store.js';
import { intersectCurves, parsePath, pathLength, pointAt, splitAtIntersections, union } from '../../src/index.js';
import { randoms } from '../intersect/support.js';
import { segmentsOf } from '../path/support.js';
import { seeded } from '../support/random.js';
import { firstFailure } from './checks.js';
import { EXACT } from './exact-generators.js';
import { checksOf, FAMILIES } from './generators.js';

const parsed = (operands) => operands.map(({ d, fillRule }) => parsePath(d, { fillRule }));

const forAll = (make, numRuns, check) => () =>
  fc.assert(
    fc.property(randoms, (random) => {
      check(make(random), random);
    }),
    { numRuns: Number(process.env.RUNS ?? numRuns) },
  );

const RUNS = { combine: 30, divide: 30, clip: 30, gaps: 30, chain: 3 };

describe.each(Object.entries(FAMILIES))('%s', (_, family) => {
  for (const check of checksOf(family)) {
    test(
      check,
      forAll(family.make, RUNS[check] ?? 15, (drawing, random) =>
        expect(
          firstFailure(drawing, [check], () => random),
          JSON.stringify(drawing),
        ).toBeUndefined(),
      ),
    );
  }
});

describe.each(Object.entries(EXACT))('%s, exactly', (name, make) => {
  test(
    'every output segment is the part of its source that it says',
    forAll(make, 20, (operands) => {
      const paths = parsed(operands);
      const size = Math.max(...paths.map(pathLength));
      for (const { segments, sources } of union(paths, { sources: true }).contours) {
        segments.forEach((curve, i) => {
          const { operand, contour, segment, t0, t1 } = sources[i];
          const own = paths[operand].contours[contour].segments;
          const source = own[segment] ?? [pointAt(own.at(-1), 1), pointAt(own[0], 0)];
          expect(curve.length).toBe(source.length);
          for (const t of [0, 0.3, 1]) {
            const [p, q] = [pointAt(curve, t), pointAt(source, t === 1 ? t1 : t0 + t * (t1 - t0))];
            expect(Math.hypot(p[0] - q[0], p[1] - q[1])).toBeLessThanOrEqual(1e-8 * size);
          }
        });
      }
    }),
  );

  if (name.startsWith('nudged')) return;
  test(
    'split pieces meet only at identical ends, or are one curve',
    forAll(make, 15, (operands) => {
      const paths = parsed(operands);
      const split = splitAtIntersections(paths);
      split.forEach((path, i) => {
        expect(Math.abs(pathLength(path) - pathLength(paths[i]))).toBeLessThanOrEqual(1e-8 * pathLength(paths[i]));
      });
      const pieces = split.flatMap(segmentsOf);
      pieces.forEach((a, i) => {
        for (const b of pieces.slice(i + 1)) {
          for (const hit of intersectCurves(a, b)) {
            for (const { t1, t2 } of hit.end ? [hit, hit.end] : [hit]) {
              expect([t1 % 1, t2 % 1]).toEqual([0, 0]);
              expect(pointAt(a, t1).join()).toBe(pointAt(b, t2).join());
            }
            if (hit.end && a.length) expect(String(hit.t2 === 0 ? b : b.toReversed())).toBe(String(a));
          }
        }
      });
    }),
  );
});

// The corpus puts these to the four operations, and its other cases to `clip` and `splitAtIntersections`.
const kept = loadCorpus()
  .find(({ name }) => name === 'soak')
  .cases.filter(({ operands }) => operands);

test.each(kept)('kept from the soak: $name', (drawing) => {
  const checks = ['combine', 'divide', 'slice', 'components', 'clip'];
  if (drawing.tolerance !== undefined) checks.push('far');
  if (drawing.precision !== undefined) checks.push('round');
  expect(firstFailure(drawing, checks, () => seeded(1))).toBeUndefined();
});
