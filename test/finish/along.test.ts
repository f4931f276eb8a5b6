import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Ruler } from '../../src/curve/ruler.js';
import { formatPath, parsePath, pathLength, pointAtLength, reversePath, trimPath } from '../../src/index.js';
import { arcs, between, beziers, expectError, expectNear, reference, shares } from '../curve/support.js';
import { pathOf, segmentsOf } from '../path/support.js';

const curves = fc.oneof(beziers(1, 3), beziers(4, 7), arcs);

/** The length to `t` from chords, with Richardson's extrapolation. */
function chordLength(curve, t) {
  const points = shares(800).map((share) => reference(curve, share * t));
  const sum = (step) => {
    let total = 0;
    for (let i = step; i <= 800; i += step) {
      total += Math.hypot(points[i][0] - points[i - step][0], points[i][1] - points[i - step][1]);
    }
    return total;
  };
  return (4 * sum(1) - sum(2)) / 3;
}

describe('a ruler', () => {
  test('agrees with the closed form of a parabola, both ways', () => {
    const ruler = new Ruler(segmentsOf(parsePath('M0 0Q.5 0 1 1'))[0]);
    for (const t of shares(37)) {
      const length = (2 * t * Math.hypot(1, 2 * t) + Math.asinh(2 * t)) / 4;
      expect(ruler.lengthAt(t)).toBeCloseTo(length, 13);
      expect(ruler.parameterAt(length)).toBeCloseTo(t, 13);
    }
  });

  test('and with that of a cusp', () => {
    // (u², u³) for u from -1 to 1, times 3.
    const ruler = new Ruler(segmentsOf(parsePath('M3 -3C-1 3 -1 -3 3 3'))[0]);
    const fromCusp = (u) => (Math.sign(u) * ((4 + 9 * u * u) ** 1.5 - 8)) / 9;
    for (const t of shares(37)) expect(ruler.parameterAt(fromCusp(2 * t - 1) + fromCusp(1))).toBeCloseTo(t, 11);
  });
});

describe('pointAtLength', () => {
  test('lies at that length along any curve, and faces along it', () =>
    fc.assert(
      fc.property(curves, between(0.01, 0.99), (curve, share) => {
        const length = share * pathLength(pathOf(curve));
        const { point, tangent, t } = pointAtLength(pathOf(curve), length);
        expectNear(point, reference(curve, t), 1e-9);
        expect(Math.abs(chordLength(curve, t) - length)).toBeLessThan(1e-3);
        const [before, after] = [reference(curve, t - 1e-6), reference(curve, t + 1e-6)];
        const angle = Math.atan2(after[1] - before[1], after[0] - before[0]);
        expectNear(tangent, [Math.cos(angle), Math.sin(angle)], 1e-5);
      }),
      { numRuns: 60 },
    ));

  test.each([
    ['M0 0H4V3', -1, [0, 0], [1, 0], 0, 0, 0],
    ['M0 0H4V3', 4, [4, 0], [0, 1], 0, 1, 0],
    ['M0 0H4V3', Infinity, [4, 3], [0, 1], 0, 1, 1],
    ['M0 0H4V3Z', 9.5, [2, 1.5], [-0.8, -0.6], 0, 2, 0.5],
    ['M0 0H4M9 9V11', 5, [9, 10], [0, 1], 1, 0, 0.5],
    ['M0 0V0V2V2', 0, [0, 0], [0, 1], 0, 1, 0],
    ['M0 0V0V2V2M5 5H5', 9, [0, 2], [0, 1], 0, 1, 1],
    ['M0 0C0 0 0 5 5 5', 0, [0, 0], [0, 1], 0, 0, 0],
    ['M0 0C5 0 5 5 5 5', 99, [5, 5], [0, 1], 0, 0, 1],
    ['M3 4H3', 1, [3, 4], [1, 0], 0, 0, 0],
  ])('%s at %d', (d, length, point, tangent, contour, segment, t) => {
    expect(pointAtLength(d, length)).toEqual({ point, tangent, contour, segment, t });
  });

  test('has a unit tangent along the axis of a cusp', () => {
    const d = 'M3 -3C-1 3 -1 -3 3 3';
    const { point, tangent } = pointAtLength(d, pathLength(d) / 2);
    expectNear(point, [0, 0]);
    expectNear([Math.abs(tangent[0]), tangent[1]], [1, 0], 1e-6);
  });

  test('is not turned by a closing line that is only rounding error', () => {
    expectNear(pointAtLength('M0 0H1V1H1e-14V0Z', Infinity).tangent, [0, -1]);
  });

  test('is undefined without segments', () => expect(pointAtLength('', 0)).toBeUndefined());

  test('reads a long path only once', () => {
    let reads = 0;
    const lines = segmentsOf(parsePath(`M0 0${'h1v1'.repeat(5000)}`));
    const segments = new Proxy(lines, { get: (target, key) => ++reads && target[key] });
    const path = { contours: [{ segments, closed: false }], fillRule: 'nonzero' };
    pointAtLength(path, 0);
    reads = 0;
    expect(pointAtLength(path, 7000.5).point).toEqual([3500.5, 3500]);
    expect(formatPath(trimPath(path, 10, 11.5))).toBe('M5 5L6 5L6 5.5');
    expect(reads).toBeLessThan(300);
  });

  test('sees any edit of a short path, and a long one that is drawn on', () => {
    const short = parsePath('M0 0H4V3H9');
    pointAtLength(short, 1);
    short.contours[0].segments[0][0][0] = -10;
    expect(pointAtLength(short, 1).point).toEqual([-9, 0]);
    short.contours[0].segments[1] = null;
    expectError(() => pointAtLength(short, 1), 'invalid-argument', 'segments[1]');

    const long = parsePath(`M0 0${'h1'.repeat(1000)}`);
    pointAtLength(long, 1);
    long.contours[0].segments.push(...segmentsOf(parsePath('M1000 0v5')));
    expect(pointAtLength(long, 1002).point).toEqual([1000, 2]);
  });

  test('is not misled by edits of its results', () => {
    pointAtLength('M0 0H7', 0).point[0] = 5;
    trimPath('M0 0H7', 0, 7).contours[0].segments[0][1][0] = 5;
    expect(formatPath(trimPath('M0 0H7', 0, 7))).toBe('M0 0L7 0');
  });
});

describe('trimPath', () => {
  test.each([
    ['M0 0H4V3Z', 2, 9.5, 'M2 0L4 0L4 3L2 1.5'],
    ['M0 0H4V3Z', -5, 99, 'M0 0L4 0L4 3Z'],
    ['M0 0H4V3Z', 4, 7, 'M4 0L4 3'],
    ['M0 0H4V3Z', 5, 2, 'M4 1L4 0L2 0'],
    ['M0 0H4V3Z', 3, 3, ''],
    ['M0 0H2M0 1H4V4ZM0 9H2', 1, 15, 'M1 0L2 0M0 1L4 1L4 4ZM0 9L1 9'],
    ['M0 0H2M0 1H2', 2, 4, 'M0 1L2 1'],
    ['M0 0H2M0 1H2', 0, 2, 'M0 0L2 0'],
    ['', 0, 1, ''],
  ])('%s from %d to %d', (d, from, to, expected) => expect(formatPath(trimPath(d, from, to))).toBe(expected));

  test('gives a true part of any curve', () =>
    fc.assert(
      fc.property(curves, between(0, 0.49), between(0.51, 1), (curve, first, second) => {
        const path = pathOf(curve);
        const [from, to] = [first * pathLength(path), second * pathLength(path)];
        const part = trimPath(path, from, to);
        const [t0, t1] = [pointAtLength(path, from).t, pointAtLength(path, to).t];
        expect(segmentsOf(part).map(({ length }) => length)).toEqual([curve.length]);
        expect(pathLength(part)).toBeCloseTo(to - from, 8);
        for (const t of shares(4))
          expectNear(reference(segmentsOf(part)[0], t), reference(curve, t0 + t * (t1 - t0)), 1e-9);
      }),
    ));

  test('keeps the fill rule', () => {
    expect(trimPath(parsePath('M0 0H1', { fillRule: 'evenodd' }), 0, 1).fillRule).toBe('evenodd');
  });
});

describe('reversePath', () => {
  test('mirrors every length', () => {
    const d = 'M0 0C1 5 4 5 6 0A3 2 20 1 1 9 4ZM20 0Q25 5 30 0L31 7';
    for (const share of shares(23)) {
      const there = pointAtLength(d, share * pathLength(d));
      const back = pointAtLength(reversePath(d), (1 - share) * pathLength(d));
      expectNear(back.point, there.point);
      expectNear(back.tangent, [-there.tangent[0], -there.tangent[1]]);
    }
  });

  test('keeps the start of a closed contour', () => expect(formatPath(reversePath('M0 0H4V3Z'))).toBe('M0 0L4 3L4 0Z'));
});

test('bad input is named', () => {
  expectError(() => pointAtLength('M0 0H1', Number.NaN), 'non-finite', 'length');
  expectError(() => pointAtLength(null, 0), 'invalid-argument', 'path');
  expectError(() => trimPath('M0 0H1', '0', 1), 'invalid-argument', 'from');
  expectError(() => trimPath('M0 0H1', 0), 'invalid-argument', 'to');
  expectError(() => reversePath('M0 0H'), 'path-syntax', 'path');
});
