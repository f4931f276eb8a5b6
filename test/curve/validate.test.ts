import { describe, it } from 'vitest';
import { type Curve, curveBounds, type Matrix, pointAt, subcurve, transformCurve } from '../../src/index.js';
import { arcAbout, expectError } from './support.js';

const ARC = arcAbout([0, 0], 2, 1, 0, 0, 90);

describe('bad curves', () => {
  // biome-ignore format: one case a line
  it.each([
    [[], 'empty-curve', 'curve'],
    [new Array(66).fill([0, 0]), 'degree-too-high', 'degree 65'],
    [[[0, 0], [1, Number.NaN]], 'non-finite', 'curve[1][1]'],
    [[[-Infinity, 0]], 'non-finite', 'curve[0][0]'],
    [[[1e51, 0]], 'out-of-range', 'curve[0][0]'],
    [[[0, '1']], 'invalid-argument', 'curve[0][1]'],
    [[[0, 0, 0]], 'invalid-argument', 'curve[0]'],
    [null, 'invalid-argument', 'null'],
    [{ ...ARC, rx: -2 }, 'out-of-range', 'curve.rx'],
    [{ ...ARC, sweep: 450 }, 'out-of-range', 'curve.sweep'],
    [{ ...ARC, start: undefined }, 'invalid-argument', 'curve.start'],
    [{ ...ARC, to: [5, 5] }, 'invalid-argument', 'do not lead'],
  ])('case %# is refused by name', (curve, code, text) => {
    expectError(() => curveBounds(curve as Curve), code, text);
  });

  it('parameters and matrices are checked too', () => {
    expectError(() => pointAt(ARC, 1.5), 'out-of-range', 't');
    expectError(() => subcurve(ARC, 0, Number.NaN), 'non-finite', 'to');
    expectError(() => transformCurve(ARC, [1, 0] as unknown as Matrix), 'invalid-argument', 'matrix');
    expectError(() => transformCurve(ARC, [1e50, 0, 0, 1, 0, 0]), 'out-of-range', 'transformed');
  });
});
