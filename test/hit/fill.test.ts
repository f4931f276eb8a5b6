import { describe, expect, test } from 'vitest';
import { contains, type Path, type Point, parsePath, pointAt, transformPath, windingNumber } from '../../src/index.js';
import { pathOf } from '../path/support.js';
import { seeded } from '../support/random.js';
import { applied, CIRCLE, gapToPolygon, randomPath, randomPoint, SQUARE, samplesOf, turnsAround } from './support.js';

describe('windingNumber', () => {
  test('has the sign of the area, and counts every turn', () => {
    expect(windingNumber(SQUARE, [5, 5])).toBe(1);
    expect(windingNumber('M0 0V10H10V0Z', [5, 5])).toBe(-1);
    expect(windingNumber(SQUARE + SQUARE + CIRCLE, [1, 1])).toBe(3);
    expect(windingNumber(SQUARE, [-1, 5])).toBe(0);
  });

  test('agrees with the angle that random paths subtend', () => {
    const random = seeded(1);
    let compared = 0;
    for (let round = 0; round < 30; round++) {
      const path = randomPath(random, round % 10 === 0 ? 20 : 2, round % 10 === 1 ? 40 : 3);
      const polygons = path.contours.map((contour) => samplesOf(contour, 100));
      for (let i = 0; i < 40; i++) {
        const point = randomPoint(random, -1, 11);
        if (polygons.some((polygon) => gapToPolygon(polygon, point) < 0.01)) continue;
        const turns = polygons.reduce((sum, polygon) => sum + turnsAround(polygon, point), 0);
        expect(windingNumber(path, point)).toBe(turns);
        expect(contains(path, point)).toBe(path.fillRule === 'nonzero' ? turns !== 0 : turns % 2 !== 0);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(1000);
  });

  test('is not changed by rays through vertices, along edges or tangent to curves', () => {
    // With control points and queries on one small grid, most rays are degenerate.
    const random = seeded(2);
    const at = () => randomPoint(random, 0, 5).map(Math.floor).join(' ');
    for (let round = 0; round < 100; round++) {
      const path = parsePath(`M${at()}L${at()}Q${at()} ${at()}h2a1 1 0 0 1 0 2C${at()} ${at()} ${at()}L${at()}Z`);
      const polygon = samplesOf(path.contours[0], 100);
      for (let i = 0; i < 49; i++) {
        const point: Point = [(i % 7) - 1, Math.floor(i / 7) - 1];
        if (gapToPolygon(polygon, point) > 0.01) expect(windingNumber(path, point)).toBe(turnsAround(polygon, point));
      }
    }
  });
});

describe('contains', () => {
  test.each(['nonzero', 'evenodd'] as const)(
    'counts the outline and the rim of a hole as inside, under %s',
    (fillRule) => {
      const path = parsePath(`${SQUARE}M3 3V7H7V3Z`, { fillRule });
      const rim: Point[] = [
        [0, 0],
        [10, 10],
        [5, 0],
        [5, 10],
        [0, 5],
        [10, 5],
        [3, 3],
        [7, 5],
        [5, 7],
        [5, 3],
      ];
      expect(rim.filter((point) => !contains(path, point))).toEqual([]);
      expect(contains(path, [5, 5])).toBe(false);
    },
  );

  test('holds every point of a random outline, at any scale and offset', () => {
    const random = seeded(3);
    for (const [scale, offset] of [
      [1, 0],
      [1e-9, 0],
      [1e9, 0],
      [1, 1e9],
      [1e40, 0],
    ]) {
      for (let round = 0; round < 20; round++) {
        const path = transformPath(randomPath(random, 1, 4), [scale, 0, 0, scale, offset, -offset]);
        const points = path.contours[0].segments.flatMap((curve) => [0, random(), 1].map((t) => pointAt(curve, t)));
        expect(points.filter((point) => !contains(path, point))).toEqual([]);
      }
    }
  });

  test.each([1e-9, 1, 1e9])('tells apart a gap of 1e-9 of the size, at scale %d', (scale) => {
    const matrix = [scale, 0, 0, scale, 0, 0] as const;
    const circle = transformPath(CIRCLE, matrix);
    for (let degrees = 0; degrees < 360; degrees += 15) {
      const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const at = (radius: number) => contains(circle, applied([radius * cos, radius * sin], matrix));
      expect([at(5 - 1e-8), at(5), at(5 + 1e-8)]).toEqual([true, true, false]);
    }
  });

  test('holds the points next to a cusp', () => {
    const cusp = [
      [0, 0],
      [10, 10],
      [0, 10],
      [10, 0],
    ] as const;
    for (let power = 1; power < 16; power++) {
      for (const sign of [-1, 1]) expect(contains(pathOf(cusp), pointAt(cusp, 0.5 + sign * 10 ** -power))).toBe(true);
    }
    expect(contains(pathOf(cusp), [5, 7.5 + 1e-8])).toBe(false);
  });

  test('measures a given tolerance as a distance', () => {
    expect(contains(SQUARE, [13, 14], { tolerance: 5 })).toBe(true);
    expect(contains(SQUARE, [13, 14], { tolerance: 4.99 })).toBe(false);
    expect(contains(CIRCLE, [6, 8], { tolerance: 5.01 })).toBe(true);
    expect(contains(CIRCLE, [6, 8], { tolerance: 4.99 })).toBe(false);
  });

  test('closes open contours, and takes paths with no area as their outline', () => {
    expect(contains('M0 0H10V10', [7, 3])).toBe(true);
    expect(contains('M0 0H10V10', [5, 5])).toBe(true);
    expect(contains('M0 0H10V10', [3, 7])).toBe(false);
    expect(contains('M0 0H10', [4, 0])).toBe(true);
    expect(contains('M0 0H10', [11, 0])).toBe(false);
    expect(contains('M1 1Z', [1, 1])).toBe(true);
    expect(contains('', [0, 0])).toBe(false);
  });

  test('does not go through a path again for each query', () => {
    const count = 5000;
    const corner = (i: number): Point => [Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)];
    let reads = 0;
    const segments = new Proxy(
      Array.from({ length: count }, (_, i) => [corner(i), corner((i + 1) % count)]),
      {
        get(target, key) {
          reads++;
          return Reflect.get(target, key);
        },
      },
    );
    const path: Path = { contours: [{ segments, closed: true }], fillRule: 'nonzero' };
    const random = seeded(4);
    for (let i = 0; i < 1000; i++) {
      const point = randomPoint(random, -1, 1);
      expect(contains(path, point)).toBe(Math.hypot(...point) < 1);
    }
    expect(reads).toBeLessThan(20 * count);
  });

  test('keeps path data apart when there is more of it than is held', () => {
    const padding = ' '.repeat(100_000);
    for (const x of [0, 20, 40, 60, 0, 40]) {
      expect(contains(`M${x} 0h10v10h-10z${padding}`, [45, 5])).toBe(x === 40);
    }
  });
});

test.each([contains, windingNumber])('%o names what is wrong with its arguments', (query) => {
  expect(() => query('M0 0L', [0, 0])).toThrow(expect.objectContaining({ code: 'path-syntax' }));
  expect(() => query(null as never, [0, 0])).toThrow('path: expected a path');
  expect(() => query(SQUARE, [Number.NaN, 0])).toThrow('point[0]: NaN');
  expect(() => query(SQUARE, [0] as never)).toThrow('point: expected a point');
  expect(() => query(SQUARE, [0, 0], { tolerance: -1 })).toThrow('options.tolerance');
});
