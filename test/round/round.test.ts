import { describe, expect, test } from 'vitest';
import {
  area,
  formatPath,
  isArc,
  parsePath,
  pathLength,
  roundPath,
  transformPath,
  union,
  xor,
} from '../../src/index.js';
import { segmentsOf } from '../path/support.js';
import { checkedRound } from './checks.js';

const written = (path, precision) => formatPath(checkedRound(path, precision), { precision });
const closed = (...segments) => ({ contours: [{ segments, closed: true }], fillRule: 'nonzero' as const });

describe('what rounds cleanly gets no more nodes', () => {
  test.each([
    ['M.2 .1L9.7 .4Q14.2 5.1 9.9 9.8C7.1 12.2 3.3 12.4 -.2 10.1Z', 'M0 0L10 0Q14 5 10 10C7 12 3 12 0 10Z'],
    ['M0 0H10V10H0ZM5 .2L3 4H7Z', 'M0 0L10 0L10 10L0 10ZM5 0L3 4L7 4Z'],
    ['M0 0L20.2 0A20.2 20.2 0 0 1 0 20.2Z', 'M0 0L20 0A20 20 0 0 1 0 20Z'],
    ['M0 0C30.2 0 0 30.1 0 0Z', 'M0 0C30 0 0 30 0 0Z'],
    ['M.1 0H5V5', 'M0 0L5 0L5 5Z'],
  ])('%s', (d, expected) => expect(written(d, 0)).toBe(expected));
});

describe('damage is mended', () => {
  test('a step below a unit leaves no segment', () => {
    expect(area(checkedRound(union(['M0 0H10V10H0Z', 'M5 .3H20V10.2H5Z']), 0))).toBe(200);
  });

  test('edges that come to lie on each other go', () => {
    const result = checkedRound('M0 0H9.8V10H0ZM10.1 2H20V8H10.1Z', 0);
    expect([result.contours.length, area(result)]).toEqual([1, 160]);
  });

  test('a loop that turns inside out goes', () => {
    // The tip is above the base, at 1.3 to 1.05, and rounds to below it, at 1 to 1.5.
    expect(written('M0 .55L20 1.55L10 1.3ZM0 9H5V14Z', 0)).toBe('M0 9L5 9L5 14Z');
  });

  test('a stalk goes, however small the head on it', () => {
    const result = checkedRound('M.3 .8L36 .8V2.3H35V1Z', 0);
    expect([area(result), pathLength(result)]).toEqual([1, 4]);
  });

  test('only where it is', () => {
    const far = 'M100 0C110 -5 120 5 130 0L130 30A30 30 0 0 1 100 0Z';
    expect(written(`M0 .4L40 1.4V-9H0ZM20 .95L30 9H10ZM0 20H9V20.3H0Z${far}`, 0)).toContain(far);
  });

  test.each([0, 1, 3, 6, 9, 12])('circles that touch stay arcs at precision %i', (precision) => {
    const horns = 'M0 0A90 90 0 0 1 180 0A90 90 0 0 1 0 0ZM0 0A70 70 0 0 0 140 0A70 70 0 0 0 0 0Z';
    const segments = segmentsOf(checkedRound(transformPath(horns, [0.83, 0.61, -0.61, 0.83, 0.37, 0.11]), precision));
    expect(segments.length).toBeLessThan(24);
    expect(segments.filter(isArc).length).toBeGreaterThan(segments.length / 2);
  });

  test.each([0.3, 1, 1.7, 2.5])('curves %f units apart are not cut to bits', (units) => {
    const blob = 'M0 0C4 -3 9 1 10 5A7 4 20 0 1 3 9Q-2 6 0 0Z';
    const slivers = xor([blob, transformPath(blob, [1, 0, 0, 1, units * 6e-9, units * 8e-9])]);
    expect(segmentsOf(checkedRound(slivers, 8)).length).toBeLessThan(150);
  });

  test('a tip with no width goes', () => {
    // The sides are 2e-9 t³ apart, which is below the last bits of a double for the first hundredth.
    const hair = 'M0 0C3 0 6 1 9 4L9 4.000000002C6 1 3 0 0 0Z';
    const [solid] = checkedRound(`${hair}M20 0h1v1z`, 9).contours;
    expect(Math.min(...solid.segments.map((curve) => curve[0][0]))).toBeGreaterThan(0.09);
  });
});

describe('any fill', () => {
  test('overlaps follow the fill rule', () => {
    const d = 'M0 0H10V10H0ZM5 5H15V15H5Z';
    expect(area(checkedRound(d, 0))).toBe(175);
    expect(area(checkedRound(parsePath(d, { fillRule: 'evenodd' }), 0))).toBe(150);
  });

  test('contours are turned to wind once', () => {
    expect(area(checkedRound('M0 0V10H10V0Z', 0))).toBe(100);
    expect(area(checkedRound(parsePath('M0 0H9V9H0ZM3 3H6V6H3Z', { fillRule: 'evenodd' }), 0))).toBe(72);
  });

  test.each(['', 'M1 1Z', 'M0 0L5 5', 'M0 0h.3v.3z'])('%j leaves nothing', (d) => {
    expect(roundPath(d, 0)).toEqual({ contours: [], fillRule: 'nonzero' });
  });

  test.each([0, 3, 7])('degree 5 becomes cubics at precision %i', (precision) => {
    const result = checkedRound(closed([0, 90, -40, 70, 30, 0].map((y, i) => [20 * i, y])), precision);
    expect(Math.max(...segmentsOf(result).map(({ length }) => length))).toBe(4);
  });

  test.each([
    [1e6, 0],
    [1e24, 12],
    [1e24, 100],
    [1e-20, 23],
  ])('a size of %f at precision %i', (size, precision) => {
    checkedRound(
      transformPath('M0 0A5 3 0 1 1 4 1Q9 9 0 4Z', [0.6 * size, 0.8 * size, -0.8 * size, 0.6 * size, 0, 0]),
      precision,
    );
  });

  test('the input is left as it is', () => {
    const path = parsePath('M0 0H9.8V10H0ZM10.1 2H20V8H10.1Z');
    const copy = structuredClone(path);
    roundPath(path, 0);
    expect(path).toEqual(copy);
  });
});

describe('arcs come back as they are held', () => {
  const sweeps = [1, 90, 179, 180, 181, 270, 359.9, 360];
  test.each(sweeps.flatMap((sweep) => [0, 2, 13].map((precision) => [sweep, precision])))(
    '%f degrees at precision %i',
    (sweep, precision) => {
      const angle = (sweep * Math.PI) / 180;
      const to = sweep === 360 ? [1, 0] : [Math.cos(angle), Math.sin(angle)];
      const sector = closed({ from: [1, 0], to, rx: 1, ry: 1, rotation: 0, start: 0, sweep });
      for (const matrix of [
        [31.3, 17.1, -17.1, 31.3, 0.4, 0.3],
        [80.7, 33.3, -4.1, 9.9, 0.4, 0.3],
      ]) {
        const segments = segmentsOf(checkedRound(transformPath(sector, matrix), precision));
        if (sweep > 1) expect(segments.filter((curve) => !isArc(curve)).length).toBeLessThan(2);
      }
    },
  );

  test('a half turn on a diagonal stays one arc', () => {
    expect(written('M0 0A1 1 0 0 1 2 2Z', 0)).toBe('M0 0A1 1 0 0 1 2 2Z');
  });
});

test.each([
  [1.5, 'invalid-argument'],
  [undefined, 'invalid-argument'],
  [-1, 'out-of-range'],
  [101, 'out-of-range'],
  [Number.NaN, 'non-finite'],
])('a precision of %s is refused', (precision, code) => {
  const error = expect.objectContaining({ code, message: expect.stringMatching(/^precision: /) });
  expect(() => roundPath('M0 0H1V1Z', precision)).toThrow(error);
});

test('a stalk over the start of a contour goes, even at the tip of a thin wedge', () => {
  const wedge = 'L300000 300000L354498.7 136503.9L354498.8 136503.7';
  const rounded = roundPath(`M299992.01 299992.01${wedge}L300000 300000.01L299992 299992.02Z`, 1);
  expect(rounded.contours.map(({ segments }) => segments.map(([from]) => String(from)).sort())).toEqual([
    ['300000,300000', '354498.7,136503.9', '354498.8,136503.7'],
  ]);
});
