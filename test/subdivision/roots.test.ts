import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roots } from '../../src/subdivision/index.js';
import { expectNear, expectRefusal, withRoots } from './support.js';

test('planted roots come once each, whatever their multiplicity and the scale', () => {
  const planted = fc.uniqueArray(fc.tuple(fc.integer({ min: -2, max: 9 }), fc.integer({ min: 1, max: 3 })), {
    selector: ([sevenths]) => sevenths,
    maxLength: 4,
  });
  fc.assert(
    fc.property(planted, fc.constantFrom(1, -1e-200, 1e200), (pairs, scale) => {
      const polynomial = withRoots(pairs.flatMap(([sevenths, times]) => new Array<number>(times).fill(sevenths / 7)));
      const inside = pairs.map(([sevenths]) => sevenths / 7).filter((t) => t >= 0 && t <= 1);
      expectNear(roots(polynomial.map((value) => value * scale)), inside.sort(), 1e-8);
    }),
  );
});

test.each([2, 3, 4, 7, 12])('a root of multiplicity %d is placed to rounding', (times) => {
  expectNear(roots(withRoots(new Array<number>(times).fill(0.3))), [0.3], 1e-13);
});

test('a double root is found when the slope at 0 is only rounding error', () => {
  expectNear(roots(withRoots([2 / 7, 2 / 7, -2 / 7, -2 / 7])), [2 / 7], 1e-13);
});

test('roots at the ends are exact', () => {
  expect(roots([0, 1, 0])).toEqual([0, 1]);
  expect(roots([0, 0, 0, 5])).toEqual([0]);
});

test("Wilkinson's twenty roots", () => {
  const planted = Array.from({ length: 20 }, (_, i) => (i + 1) / 20);
  expectNear(roots(withRoots(planted)), planted, 1e-9);
});

test('close roots stay apart, and a near miss is no root unless the tolerance says so', () => {
  expectNear(roots(withRoots([0.4, 0.400001])), [0.4, 0.400001], 1e-9);
  const lifted = withRoots([0.4, 0.4]).map((value) => value + 1e-12);
  expect(roots(lifted)).toEqual([]);
  expectNear(roots(lifted, { tolerance: 1e-11 }), [0.4], 1e-14);
});

test('a constant has no roots, and zero is refused', () => {
  expect(roots([3])).toEqual([]);
  expectRefusal(() => roots([0, 0, 0]), 'invalid-argument', 'not isolated');
});

test('the highest degree works, and the next is refused', () => {
  const line = Array.from({ length: 1001 }, (_, i) => i - 900);
  expectNear(roots(line), [0.9], 1e-12);
  expectRefusal(() => roots([...line, 0]), 'degree-too-high', '1001');
});
