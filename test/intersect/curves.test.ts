import { describe, expect, test } from 'vitest';
import { intersectCurves, parsePath, subcurve } from '../../src/index.js';
import { survivingBoxes } from '../../src/intersect/trace.js';
import { bezier, graphWithRoots, raised, summary } from './support.js';

const curve = (text) => (text.startsWith('M') ? parsePath(text).contours[0].segments[0] : bezier(text));
const AXIS = bezier('-1,0 2,0');
const CUSP = '0,0 8,8 0,8 8,0';

test.each([
  ['lines that cross', '0,0 2,2', '0,2 2,0', ['cross 1,1']],
  ['a line that ends on another', '0,0 2,0', '1,0 1,5', ['touch 1,0']],
  ['parallel lines', '0,0 2,0', '0,1 2,1', []],
  ['lines end to end', '0,0 2,0', '2,0 3,0', ['touch 2,0']],
  ['lines that overlap backwards', '0,0 4,0', '6,0 2,0', ['overlap 2,0 4,0']],
  ['a point on a parabola', '1,1', '0,0 1,2 2,0', ['touch 1,1']],
  ['a point beside a point', '1,1', '1,2', []],
  ['a parabola and its tangent', '0,0 1,2 2,0', '0,1 3,1', ['touch 1,1']],
  ['a line on a straight cubic', '1,1 2,2', '0,0 0,0 3,3 3,3', ['overlap 1,1 2,2']],
  ['a curve that runs out and back', '0,0 4,0 0,0', '1,0 5,0', ['overlap 1,0 2,0', 'overlap 2,0 1,0']],
  ['a line across the tip of a cusp', CUSP, '0,6 8,6', ['touch 4,6']],
  ['a line along the axis of a cusp', CUSP, '4,0 4,8', ['cross 4,6']],
  ['a loop with itself', '0,0 20,10 -10,10 10,0', '0,0 20,10 -10,10 10,0', ['overlap 0,0 10,0']],
  ['a cusp with itself', CUSP, CUSP, ['overlap 0,0 8,0']],
  ['an arc and a chord', 'M5 0A5 5 0 0 1 -5 0', '-9,3 9,3', ['cross 4,3', 'cross -4,3']],
  ['arcs that touch inside', 'M5 0A5 5 0 0 1 -5 0', 'M2 3A2 2 0 0 1 -2 3', ['touch 0,5']],
  ['arcs of one circle', 'M5 0A5 5 0 1 1 0 -5', 'M-5 0A5 5 0 1 1 0 5', ['overlap 5,0 0,5', 'overlap -5,0 0,-5']],
])('%s', (_, a, b, expected) => {
  expect(summary(intersectCurves(curve(a), curve(b)))).toEqual(expected);
});

test('an ellipse touches its circle of curvature at a vertex once', () => {
  const hits = intersectCurves(curve('M0 -1A2 1 0 0 1 0 1'), curve('M1.5 -0.5A0.5 0.5 0 0 1 1.5 0.5'));
  expect(hits.map(({ kind }) => kind)).toEqual(['touch']);
  expect(hits[0].t1).toBeCloseTo(0.5, 3);
});

test.each([2, 3, 4, 5, 6, 7, 8])('a contact of order %i is one hit, and crosses if that is odd', (order) => {
  for (const root of [0.5, 0.37]) {
    const hits = intersectCurves(graphWithRoots(Array(order).fill(root)), AXIS);
    expect(hits.map(({ kind }) => kind)).toEqual([order % 2 ? 'cross' : 'touch']);
    expect(Math.abs(hits[0].t1 - root) ** order).toBeLessThan(1e-13);
  }
});

test('degree 64 gives the answer of the cubic that it was raised from', () => {
  let high = graphWithRoots([0.2, 0.7, 0.7]);
  const low = high;
  while (high.length < 65) high = raised(high);
  expect(summary(intersectCurves(high, AXIS))).toEqual(['cross 0.2,0', 'touch 0.7,0']);
  expect(intersectCurves(high, subcurve(low, 0.9, 0.1))).toMatchObject([
    { kind: 'overlap', t1: expect.closeTo(0.1, 9), t2: 1, end: { t1: expect.closeTo(0.9, 9), t2: 0 } },
  ]);
});

describe('the tolerance', () => {
  const parabola = graphWithRoots([0.4, 0.4]);
  const lineAt = (y) => bezier(`0,${y} 1,${y}`);

  test('keeps apart what is 1e-9 apart', () => {
    expect(intersectCurves(parabola, lineAt(-1e-9))).toEqual([]);
    expect(summary(intersectCurves(parabola, lineAt(1e-8)))).toEqual(['cross 0.3999,0', 'cross 0.4001,0']);
  });

  test.each([-1e-3, 1e-3])('makes one touch of a miss or a dip of %f', (y) => {
    expect(summary(intersectCurves(parabola, lineAt(y), { tolerance: 2e-3 }))).toEqual(['touch 0.4,0']);
  });

  test('makes one touch of a dip just about as deep as itself', () => {
    for (const depth of [0.005, 0.0105]) {
      const hits = intersectCurves(bezier(`-5,5 0,${-5 - 2 * depth} 5,5`), bezier('-9,0 9,0'), { tolerance: 0.01 });
      expect(hits.map(({ kind }) => kind)).toEqual(['touch']);
    }
  });

  test('makes an overlap of curves that run within it', () => {
    expect(summary(intersectCurves(lineAt(0), lineAt(0.01), { tolerance: 0.02 }))).toEqual(['overlap 0,0 1,0']);
  });
});

test.each([
  [[], 'empty-curve', /^b:/],
  [bezier('0,0 1,NaN'), 'non-finite', /^b\[1\]\[1\]/],
  [bezier('Infinity,0'), 'non-finite', /^b\[0\]\[0\]/],
  [bezier('0,0 1e51,0'), 'out-of-range', /1e\+50/],
  [Array(66).fill([0, 0]), 'degree-too-high', /65/],
  ['M0 0L1 1', 'invalid-argument', /^b:/],
])('refuses bad curve %#', (b, code, message) => {
  const error = expect.objectContaining({ code, message: expect.stringMatching(message) });
  expect(() => intersectCurves(AXIS, b)).toThrow(error);
});

test('refuses a negative tolerance', () => {
  expect(() => intersectCurves(AXIS, AXIS, { tolerance: -1 })).toThrow(/options.tolerance/);
});

test('at every depth, each crossing is inside a surviving pair of boxes', () => {
  const roots = [0.2, 0.45, 0.9];
  for (let depth = 0; depth < 8; depth++) {
    const pairs = survivingBoxes(graphWithRoots(roots), AXIS, depth);
    const holds = (x) => (box) => box.minX <= x && x <= box.maxX && box.minY <= 1e-15 && box.maxY >= -1e-15;
    for (const root of roots) expect(pairs.some((pair) => pair.every(holds(root)))).toBe(true);
  }
});
