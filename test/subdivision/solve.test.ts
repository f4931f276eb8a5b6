import { describe, expect, test } from 'vitest';
import { type Solutions, solve, type Tensor, tensorFromPower } from '../../src/subdivision/index.js';
import { expectNear, expectRefusal, withRoots } from './support.js';

/** The circle, or sphere, as one equation. */
function sphere(centre: number[], radius: number): Tensor {
  const coefficients = new Array<number>(3 ** centre.length).fill(0);
  coefficients[0] = centre.reduce((sum, x) => sum + x * x, -radius * radius);
  for (const [axis, x] of centre.entries()) {
    const stride = 3 ** (centre.length - 1 - axis);
    coefficients[stride] = -2 * x;
    coefficients[2 * stride] = 1;
  }
  return tensorFromPower({ degrees: centre.map(() => 2), coefficients });
}

const line = (a: number, b: number, c: number) => tensorFromPower({ degrees: [1, 1], coefficients: [c, b, a, 0] });
const covers = ({ nonIsolated }: Solutions, point: number[]) =>
  nonIsolated.some((box) => box.every(([from, to], axis) => from <= point[axis] && point[axis] <= to));

function expectRoots(system: Tensor[], expected: number[][], within = 1e-11): void {
  const { roots, nonIsolated } = solve(system);
  expect(nonIsolated).toEqual([]);
  expect(roots).toHaveLength(expected.length);
  for (const [i, { point, error }] of roots.entries()) {
    expectNear(point, expected[i], error);
    expect(error).toBeLessThan(within);
  }
}

describe('isolated solutions', () => {
  test('one variable', () => {
    expectRoots([{ degrees: [4], coefficients: withRoots([0, 0.3, 0.5, 1]) }], [[0], [0.3], [0.5], [1]]);
  });

  test('a circle and a line, of different degrees and scales', () => {
    const tiny = line(0, 1e-200, -0.8e-200);
    const expected = [0.1, 0.9].map((x) => [x, 0.8]);
    expectRoots([sphere([0.5, 0.5], 0.5), tiny], expected);
  });

  test('a grid on corners, sides and the places where boxes are halved', () => {
    const places = [0, 0.25, 0.5, 1];
    const coefficients = withRoots(places);
    const system = [
      { degrees: [4, 0], coefficients },
      { degrees: [0, 4], coefficients },
    ];
    const grid = places.flatMap((x) => places.map((y) => [x, y]));
    expectRoots(system, grid);
  });

  test('three spheres', () => {
    const centres = [
      [0.2, 0.5],
      [0.8, 0.5],
      [0.5, 0.8],
    ];
    const spheres = centres.map((centre) => sphere([...centre, 0.5], 0.5));
    const expected = [0.1, 0.9].map((z) => [0.5, 0.5, z]);
    expectRoots(spheres, expected);
  });

  test('a tangency comes once, and a near miss not at all', () => {
    expectRoots([sphere([0.1, 0.2], 0.5), sphere([0.7, 1], 0.5)], [[0.4, 0.6]], 1e-5);
    expectRoots([sphere([0.1, 0.2], 0.5), sphere([0.7, 1], 0.5 - 1e-10)], []);
  });

  test('more equations than variables, and fewer', () => {
    expectRoots([line(1, -1, 0), line(1, 1, -0.6), line(1, 0, -0.3)], [[0.3, 0.3]]);
    expectRoots([line(1, -1, 0), line(1, 1, -0.6), line(1, 0, -0.31)], []);
    expectRoots([sphere([0.3, 0.6], 0)], [[0.3, 0.6]], 1e-5);
  });
});

describe('solutions that are not isolated', () => {
  test('a circle given twice is covered, closely', () => {
    const found = solve([sphere([0.5, 0.45], 0.3), sphere([0.5, 0.45], 0.3)]);
    expect(found.roots).toEqual([]);
    for (let angle = 0; angle < 2 * Math.PI; angle += 0.01) {
      expect(covers(found, [0.5 + 0.3 * Math.cos(angle), 0.45 + 0.3 * Math.sin(angle)])).toBe(true);
    }
    for (const [[x], [y]] of found.nonIsolated) {
      expect(Math.abs(Math.hypot(x - 0.5, y - 0.45) - 0.3)).toBeLessThan(2 / 64);
    }
  });

  test('a root beside a line of solutions is still listed', () => {
    // (x - y)(x - 0.2) and (x - y)(y - 0.7)
    const found = solve([
      tensorFromPower({ degrees: [2, 1], coefficients: [0, 0.2, -0.2, -1, 1, 0] }),
      tensorFromPower({ degrees: [1, 2], coefficients: [0, 0.7, -1, -0.7, 1, 0] }),
    ]);
    const listed = found.roots.flatMap(({ point }) => point);
    expectNear(listed, [0.2, 0.7], 1e-12);
    expect([0, 0.37, 1].every((x) => covers(found, [x, x]))).toBe(true);
  });

  test('two spheres meet in a circle', () => {
    const found = solve([sphere([0.5, 0.5, 0.1], 0.5), sphere([0.5, 0.5, 0.7], 0.5)]);
    expect(found.roots).toEqual([]);
    expect(covers(found, [0.5 + 0.4 * Math.cos(1), 0.5 + 0.4 * Math.sin(1), 0.4])).toBe(true);
  });

  test('zero is solved by the whole box', () => {
    expect(solve([{ degrees: [1], coefficients: [0, 0] }])).toEqual({ roots: [], nonIsolated: [[[0, 1]]] });
  });

  test('the resolution tells a small set from a point, and the tolerance a gap from none', () => {
    const speck = [sphere([0.3, 0.6], 1e-4)];
    expect(solve(speck).roots).toHaveLength(1);
    expect(covers(solve(speck, { resolution: 1e-5 }), [0.3, 0.6001])).toBe(true);
    const parallel = [line(1, -1, 0), line(1, -1, 1e-9)];
    expect(solve(parallel).nonIsolated).toEqual([]);
    expect(covers(solve(parallel, { tolerance: 1e-8 }), [0.37, 0.37])).toBe(true);
  });
});

test('bad input is refused by name', () => {
  expectRefusal(() => solve([]), 'invalid-argument', 'system');
  expectRefusal(() => solve([line(1, 1, 1), sphere([0, 0, 0], 1)]), 'invalid-argument', 'system[1].degrees');
  expectRefusal(() => solve([line(1, 1, 1)], { resolution: 0 }), 'out-of-range', 'options.resolution');
  const huge = { degrees: [100_000], coefficients: new Array<number>(100_001).fill(0) };
  expectRefusal(() => solve([huge]), 'limit-exceeded', 'system');
});
