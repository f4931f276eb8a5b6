// Inputs that strain the graph's own thresholds, its limits and its reuse of memory.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inBatches } from '../../src/boolean/batches.js';
import {
  area,
  divide,
  formatPath,
  parsePath,
  pathLength,
  pointAt,
  selfIntersections,
  slice,
  splitAtIntersections,
  transformPath,
  union,
  xor,
} from '../../src/index.js';
import { randoms } from '../intersect/support.js';
import { segmentsOf } from '../path/support.js';

const square = (x, y, side) => `M${x} ${y}h${side}v${side}h${-side}Z`;
const circle = (r, angle = 0) => {
  const [x, y] = [r * Math.cos(angle), r * Math.sin(angle)];
  return `M${x} ${y}A${r} ${r} 0 0 1 ${-x} ${-y}A${r} ${r} 0 0 1 ${x} ${y}Z`;
};
const several = (count, make) => Array.from({ length: count }, (_, i) => make(i));

describe.each([
  ['an upright line', (near, far) => [near(), far()]],
  ['a level line', (near, far) => [far(), near()]],
  ['a point', (near) => [near(), near()]],
])('polygons with most corners within a few tolerances of %s', (_, crowded) => {
  test('have the area that they have without the crowding, and no line twice', () => {
    fc.assert(
      fc.property(randoms, (random) => {
        const spread = 4 * 2 ** -37 * 100 ** random();
        const far = () => (random() < 0.5 ? Math.floor(5 * random()) : 4 * random());
        const corner = () => (random() < 0.7 ? crowded(() => 2 + spread * random(), far) : [far(), far()]);
        const polygons = several(2 + Math.floor(5 * random()), () => several(3 + Math.floor(5 * random()), corner));
        const written = (round) => polygons.map((corners) => `M${corners.map((p) => p.map(round)).join('L')}Z`);
        const result = xor(written((value) => value));
        // Moving the corners by under 1e-8 changes an area by no more than that times the length of the outlines.
        expect(area(result)).toBeCloseTo(area(xor(written((value) => (Math.abs(value - 2) < 1e-8 ? 2 : value)))), 5);
        const lines = segmentsOf(result).map((line) => String(line.map(String).sort()));
        expect(new Set(lines).size).toBe(lines.length);
      }),
      { numRuns: Number(process.env.RUNS ?? 150) },
    );
  });
});

test.each([3, 5, 7, 9, 17])('60 lines through nearly one point, to %i decimals, keep their length', (decimals) => {
  const lines = several(60, (i) => {
    const at = (reach) => [Math.PI + reach * Math.cos(i / 19.1), Math.E + reach * Math.sin(i / 19.1)];
    return `M${[at(-250 - i), at(500)].map((point) => point.map((value) => value.toFixed(decimals))).join('L')}`;
  });
  splitAtIntersections(lines).forEach((path, i) => {
    expect(segmentsOf(path).length).toBeGreaterThan(1);
    expect(pathLength(path)).toBeCloseTo(pathLength(lines[i]), 5);
  });
});

test.each([1, 1e-3, 1e-6])('concentric circles %d apart that start anywhere stay whole', (gap) => {
  const radii = several(40, (i) => 10 + gap * i);
  const rings = xor(radii.map((r, i) => circle(r, i)));
  expect(rings.contours.map(({ segments }) => segments.length)).toEqual(radii.map(() => 2));
  const expected = radii.reduce((sum, r, i) => sum + (i % 2 ? 1 : -1) * Math.PI * r * r, 0);
  expect(area(rings) / expected).toBeCloseTo(1, 6);
});

test('circles that are nearly nested are cut where they cross', () => {
  // Two circles of radius r whose centres are d apart differ by 4 r d, to first order in d.
  const shifted = transformPath(circle(10, 1), [1, 0, 0, 1, 6e-5, 8e-5]);
  expect(area(xor([circle(10), shifted])) / (40 * 1e-4)).toBeCloseTo(1, 6);
});

test('a small face does not cross itself where two curves leave a node at a tiny angle', () => {
  // The parabola y = x (x - d) + x / 2 crosses the line at 0 and at d, and between them dips by d² / 4: under a tolerance.
  const d = Math.sqrt(3 * 2 ** -37 * 20);
  const faces = divide([`M0 0Q0.5 ${0.25 - d / 2} 1 ${1.5 - d}H0Z`, 'M0 0L1 0.5V2H-19V0Z']);
  expect(faces.map(({ path }) => area(path)).sort((a, b) => a - b)[0]).toBeCloseTo(1 / 3, 4);
  for (const { path } of faces) expect(selfIntersections(path)).toEqual([]);
});

test('a thousand copies are one outline', () => {
  expect(union(several(1000, () => circle(3))).contours).toEqual(parsePath(circle(3)).contours);
});

test('they are also one face, which all of them cover', () => {
  const faces = divide(several(3000, () => square(0, 0, 9)));
  expect(faces.map(({ path, inside }) => [area(path), inside.length])).toEqual([[81, 3000]]);
});

test.each([
  ['an arc whose ends have been rounded together', transformPath('M0 0A1 1 0 0 1 1e-16 0Z', [1, 0, 0, 1, 5, 5])],
  ['a cubic too small to have turning points', 'M5 0C5 1e-170 5 1e-170 5 0Z'],
])('%s is a point', (_, speck) => {
  expect(area(union([square(0, 0, 9), speck]))).toBe(81);
  expect(pathLength(splitAtIntersections([square(0, 0, 9), speck])[1])).toBe(0);
});

test.each([50, 100])('%i wedges whose tips agree within the tolerance touch there, and leave no specks', (count) => {
  const at = (turns) => `${Math.cos((2 * Math.PI * turns) / count)} ${Math.sin((2 * Math.PI * turns) / count)}`;
  const wedges = several(
    count,
    (i) => `M${1e-12 * Math.sin(7 * i)} ${1e-12 * Math.cos(3 * i)}L${at(i)}L${at(i + 0.5)}Z`,
  );
  expect(union(wedges).contours.map(({ segments }) => segments.length)).toEqual(wedges.map(() => 3));
});

describe('maxCrossings', () => {
  const grid = several(10, (i) => `M0 ${i + 0.5}H10M${i + 0.5} 0V10`).join('');

  test('lets just so many through', () => {
    expect(segmentsOf(splitAtIntersections([grid], { maxCrossings: 100 })[0])).toHaveLength(220);
    expect(() => splitAtIntersections([grid], { maxCrossings: 99 })).toThrow(
      expect.objectContaining({ code: 'limit-exceeded', message: expect.stringContaining('maxCrossings') }),
    );
  });

  test('holds for every operation, and a refusal leaves nothing behind', () => {
    const squares = [square(0, 0, 10), square(5, 5, 10)];
    for (const operation of [union, xor, divide])
      expect(() => operation(squares, { maxCrossings: 1 })).toThrow(/cross/);
    expect(() => slice(squares[0], grid, { maxCrossings: 50 })).toThrow(/cross/);
    expect(area(union(squares, { maxCrossings: Infinity }))).toBe(175);
  });

  test.each([-1, Number.NaN, '5'])('is not %j', (maxCrossings) => {
    expect(() => union([], { maxCrossings })).toThrow(/^options.maxCrossings/);
  });
});

test('getters that call the library change nothing', () => {
  const meddle = () => union([circle(4), square(1, 1, 9), 'M0 0C9 9 -3 9 6 0Z', 'M0 0C9 9 -3 9 6 1e-9Z']);
  const watched = (value) =>
    typeof value !== 'object'
      ? value
      : new Proxy(value, {
          get(target, key) {
            if (key === 'fillRule' || key === 'rx' || key === 'segments' || key === '1') meddle();
            return watched(target[key]);
          },
        });
  const paths = [circle(5), 'M1 0C8 9 9 -3 2 -7Q0 0 1 0Z', square(5, -2, 4)].map((d) => parsePath(d));
  expect(formatPath(JSON.parse(JSON.stringify(union(watched(paths)))))).toBe(formatPath(union(paths)));
});

describe.each([
  ['union', union],
  ['xor', xor],
])('%s in batches', (_, operation) => {
  const batched = (paths) => ({
    contours: inBatches(paths, (some) => [...operation(some, { sources: true }).contours], 8),
    fillRule: 'nonzero',
  });

  test('of a row of frames has their area', () => {
    const frames = several(30, (i) =>
      parsePath(square(8 * ((7 * i) % 30), 0, 10) + square(8 * ((7 * i) % 30) + 3, 3, 4), { fillRule: 'evenodd' }),
    );
    expect(area(batched([parsePath(''), ...frames]))).toBe(30 * 84 - 29 * 20 * (operation === xor ? 2 : 1));
  });

  test('is what one pass gives, and names its sources in the input', () => {
    fc.assert(
      fc.property(randoms, (random) => {
        const paths = several(30, () =>
          transformPath(circle(1 + 2 * random()), [1, 0, 0, 1, 40 * random(), 6 * random()]),
        );
        const [result, whole] = [batched(paths), operation(paths)];
        expect(area(result)).toBeCloseTo(area(whole), 9);
        expect(segmentsOf(result)).toHaveLength(segmentsOf(whole).length);
        for (const { segments, sources } of result.contours) {
          sources.forEach(({ operand, contour, segment, t0, t1 }, i) => {
            const point = pointAt(paths[operand].contours[contour].segments[segment], (t0 + t1) / 2);
            expect(pointAt(segments[i], 0.5)).toEqual(point.map((value) => expect.closeTo(value, 9)));
          });
        }
      }),
      { numRuns: 10 },
    );
  });
});
