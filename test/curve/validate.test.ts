import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Curve, curveBounds, type Matrix, parsePath, pointAt, subcurve, transformCurve } from '../../src/index.js';
import { randoms } from '../intersect/support.js';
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

describe('an arc whose numbers disagree', () => {
  const quarter = (x, y, r) => ({ from: [x, y], to: [x - r, y + r], rx: r, ry: r, rotation: 0, start: 0, sweep: 90 });
  const stored = (arc, round) => JSON.parse(JSON.stringify(arc), (_, n) => (typeof n === 'number' ? round(n) : n));

  it.each([
    { ...quarter(5e5, 5e6, 1), to: [500003, 5e6] },
    { ...quarter(5e5, 5e6, 1), to: [499999.5, 5000001] },
    { ...quarter(5e5, 5e6, 100), to: [499903, 5000100] },
    { ...quarter(1e12, 1e12, 1), sweep: 180 },
    { ...quarter(100, 100, 1e-5), sweep: -90 },
  ])('is refused however far out it is: case %#', (arc) => {
    expectError(() => curveBounds(arc), 'invalid-argument', 'do not lead');
  });

  it('is taken if they were only rounded to a few decimals', () => {
    const arc = stored(arcAbout([400.123456, 300.654321], 5, 5, 0, 10, 70), (n) => Number(n.toFixed(4)));
    expect(pointAt(arc, 1)).toEqual(arc.to);
  });

  it('is taken if it was parsed, cut and mapped, or then kept in single precision', () => {
    fc.assert(
      fc.property(randoms, (random) => {
        const power = (low, high) => 10 ** (low + (high - low) * random());
        const signed = (size) => size * (2 * random() - 1);
        const [far, size] = [power(0, 9), power(-3, 3)];
        const radii = `${size * power(-1, 7)} ${size * power(-1, 1)} ${signed(360)}`;
        const d = `M${signed(far)} ${signed(far)}a${radii} ${Number(random() < 0.3)} 1 ${signed(size)} ${signed(size)}`;
        const from = random();
        const part = subcurve(parsePath(d).contours[0].segments[0], from, from + (1 - from) * power(-12, 0));
        const arc = transformCurve(part, [signed(2), signed(2), signed(2), signed(2), signed(far), signed(far)]);
        const isResolved = arc.rx + arc.ry > 1e-6 * Math.hypot(...arc.from);
        const copy = stored(arc, isResolved ? Math.fround : Number);
        expect(pointAt(copy, 1)).toEqual(copy.to);
      }),
    );
  });
});
