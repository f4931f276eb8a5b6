import { expect, test } from 'vitest';
import {
  area,
  formatPath,
  intersection,
  nearestPoint,
  parsePath,
  pointAt,
  reverseCurve,
  transformPath,
  union,
} from '../../src/index.js';
import { weld } from '../../src/weld/weld.js';
import { seeded } from '../support/random.js';
import { audit, combined } from './checks.js';
import { asCurves, fill, finelyDrawn, neighbours, resaved, scribbles, spokes } from './drawings.js';

const parsed = (data) => data.map((d) => parsePath(d));
const lines = (data, tolerance) => weld(parsed(data), 0, tolerance).paths;
const written = (data, tolerance) => lines(data, tolerance).map((path) => formatPath(path));
const segmentsOf = (path) => path.contours[0].segments;
const nodesOf = (path) => segmentsOf(path).map((segment) => pointAt(segment, 1).join());
const circle = (x, y, r) => `M${x} ${y + r}A${r} ${r} 0 0 1 ${x} ${y - r}A${r} ${r} 0 0 1 ${x} ${y + r}Z`;
const seeds = (count) => Array.from({ length: Number(process.env.RUNS ?? count) }, (_, i) => i + 1);

test('a node moves to an earlier one, and a chain of close nodes does not become one', () => {
  expect(written(['M0 0V9', 'M0.9 0L9 -9'], 1)).toEqual(['M0 0L0 9', 'M0 0L9 -9']);
  const dots = Array.from({ length: 50 }, (_, i) => `M${0.9 * i} 0h0`);
  for (const [i, path] of lines(dots, 1).entries()) {
    expect(Math.abs(segmentsOf(path)[0][0][0] - 0.9 * i)).toBeLessThanOrEqual(2.25);
  }
});

test('a segment is bent to a node beside it, and knows where its parts came from', () => {
  const { paths, originOf } = weld(parsed(['M0 0H10V10H0Z', 'M9.995 5L20 0V10Z', 'M-9 2.5H-0.005']), 2, 0.01);
  expect(formatPath(paths[0])).toBe('M0 0L10 0L9.995 5L10 10L0 10L-0.005 2.5Z');
  const origins = [0, 1, 2, 3, 4, 5].map((i) => Object.values(originOf(0, 0, i)));
  expect(origins).toEqual([
    [0, 0, 1],
    [1, 0, 0.5],
    [1, 0.5, 1],
    [2, 0, 1],
    [3, 0, 0.75],
    [3, 0.75, 1],
  ]);
  expect(originOf(1, 0, 2)).toEqual({ segment: 2, t0: 0, t1: 1 });
});

test('an open contour has a closing line only as a fill', () => {
  const paths = parsed(['M0 0V10H10', 'M5.05 5H20']);
  expect(weld(paths, 0, 0.1).paths[0]).toBe(paths[0]);
  expect(formatPath(weld(paths, 1, 0.1).paths[0])).toBe('M0 0L0 10L10 10L5.05 5');
});

test('what nothing moved is the same object, and crossings and exact junctions are not cut', () => {
  const paths = parsed(['M0 0H9Q12 5 9 9H0Z', 'M-3 4H20', 'M3 0V-5', circle(4, 13, 4), 'M30 0h5v5M40 0h5v5M45 5.01h4']);
  const welded = weld(paths, 0, 0.1).paths;
  for (let i = 0; i < 4; i++) expect(welded[i]).toBe(paths[i]);
  expect(welded[4].contours[0]).toBe(paths[4].contours[0]);
  const [bent] = weld([paths[0], parsePath('M3 0.05V3')], 0, 0.1).paths;
  expect(segmentsOf(bent)[2]).toBe(segmentsOf(paths[0])[1]);
});

test('a contour that collapses is one point, and an empty one stays', () => {
  const empty = { contours: [{ segments: [], closed: true }], fillRule: 'evenodd' };
  const { paths } = weld([parsePath('M1 2h3q1 1 0 2a2 2 0 0 1 -3 0Z'), empty], 2, 1e6);
  expect(paths).toEqual([{ contours: [{ segments: [[[1, 2]]], closed: true }], fillRule: 'nonzero' }, empty]);
});

test('stretches that run together become the one of lowest degree', () => {
  expect(written(['M0 0C3 0.05 6 -0.05 9 0', 'M9 0.02L0 0'], 0.1)).toEqual(['M0 0L9 0', 'M9 0L0 0']);
  const [cubic, arc] = lines(['M10 0C10 5.52 5.52 10 0 10', 'M0 10.01A10 10 0 0 0 10 0'], 0.05).map(segmentsOf);
  expect(cubic).toEqual(arc.map(reverseCurve));
});

test('curves with the same ends that part further stay as they are', () => {
  const paths = parsed(['M0 0Q5 0.3 10 0', 'M0 0H10', 'M0 20C9 29 -9 29 0 20', 'M0 20C9 11 -9 11 0 20']);
  expect(weld(paths, 0, 0.1).paths).toEqual(paths);
});

test('a curve is bent to its own end where it passes it', () => {
  const [path] = lines(['M0 0C30 0 10 20 -0.05 0C-1 -2 -2 -4 -3 -9'], 0.1);
  expect(nodesOf(path)).toEqual(['0,0', '-3,-9']);
  expect(nodesOf(lines(['M0 0.05C0 8 -16 0 16 0'], 1.2)[0]).slice(-2)).toEqual(['0,0.05', '16,0']);
});

test.each([
  ['two circles', circle(0, 0, 5), (gap) => circle(8 + gap, 0, 3)],
  ['a circle in another', circle(0, 0, 5), (gap) => circle(2 - gap, 0, 3)],
  ['a line and a parabola', 'M-9 0H7', (gap) => `M-4 ${4 + gap}Q0 ${gap - 4} 4 ${4 + gap}`],
])('%s that nearly touch are brought to meet', (_, first, second) => {
  const meets = (gap) => {
    const [a, b] = lines([first, second(gap)], 0.01);
    const isOn = (path) => (segment) => nearestPoint(path, pointAt(segment, 1)).distance < 1e-13;
    return segmentsOf(a).some(isOn(b)) || segmentsOf(b).some(isOn(a));
  };
  expect([0.001, 0.009, 0.011].map(meets)).toEqual([true, true, false]);
});

test.each([
  'M0 0A5 5 0 1 1 0.3 0',
  'M0 0A5 5 0 1 1 0.001 0',
  'M0 0A50 0.2 90 1 1 0.3 0',
  'M0 0A9 0.2 0 0 1 0.5 0.3',
  'M0 0A1e9 1e9 0 0 1 0.3 9',
])('the arc %s stays valid and near when its ends move', (d) => {
  for (const dot of ['M0.05 0.08h0', 'M-0.09 0h0', 'M0.25 -0.05h0']) {
    const { faults, move } = audit(parsed([dot, d]), 0, 0.1);
    expect(faults).toEqual([]);
    expect(move).toBeLessThan(1.2);
  }
});

test.each(['C5 9 5 9', 'C5.2 9 4.8 9', 'Q5 15', 'A.03 7 0 0 0'])(
  'a crack that is the one segment %s closes',
  (crack) => {
    const result = union([`M0 0H4.97${crack} 5.03 0H10V10H0Z`], { tolerance: 0.1 });
    expect(result.contours).toHaveLength(1);
    expect(area(result)).toBeCloseTo(100, 9);
  },
);

test('a neck within one curve closes if it is thinner than the tolerance', () => {
  // x = u((4u² − 1)² + width) and y = 10u² for u from −1 to 1, which has that width at u = ±1/2.
  const contoursAt = (width) => {
    const odd = [-9, 13.8, -17.8, 17.8, -13.8, 9];
    const curve = [10, 2, -2, -2, 2, 10].map((y, i) => [odd[i] + width * (0.4 * i - 1), y]);
    return union([fill([curve, [curve[5], curve[0]]])], { tolerance: 0.01 }).contours.length;
  };
  expect([0.002, 0.009, 0.012].map(contoursAt)).toEqual([2, 2, 1]);
});

test('near copies of a circle unite without holes', () => {
  const random = seeded(1);
  const jitter = () => 0.06 * (random() - 0.5);
  const copies = Array.from({ length: 30 }, () => circle(jitter(), jitter(), 10 + jitter()));
  const result = union(copies, { tolerance: 0.01 });
  expect(result.contours).toHaveLength(1);
  expect(Math.abs(Math.sqrt(area(result) / Math.PI) - Math.sqrt(area(union(copies)) / Math.PI))).toBeLessThan(0.04);
});

test('a finely drawn circle keeps its area', () => {
  const nodes = Array.from({ length: 2000 }, (_, i) => [Math.cos(i / 318.31), Math.sin(i / 318.31)]);
  expect(area(weld(parsed([`M${nodes.join('L')}Z`]), 1, 0.01).paths[0])).toBeCloseTo(Math.PI, 3);
});

test('neighbours along a curve join across a gap under the tolerance, and not across a wide one', () => {
  for (const seed of seeds(12)) {
    const tolerance = [0.001, 0.01, 0.1, 1][seed % 4];
    for (const gap of [-0.9, 0, 0.5, 0.95, 3]) {
      const paths = neighbours(seeded(seed), tolerance, gap * tolerance);
      expect(combined(paths, tolerance).contours, `seed ${seed}, gap ${gap}`).toHaveLength(gap < 1 ? 1 : 2);
      expect(combined(paths, tolerance, intersection).contours, `seed ${seed}, gap ${gap}`).toEqual([]);
    }
  }
});

test('so do neighbours with nodes closer together than the tolerance', () => {
  for (const seed of seeds(24)) {
    for (const gap of [0.6, 0.9, 1.3]) {
      const random = seeded(seed);
      const paths = finelyDrawn(random, gap).map((path) => (seed % 8 ? path : asCurves(random, path)));
      expect(combined(paths, 1).contours, `seed ${seed}, gap ${gap}`).toHaveLength(gap < 1 ? 1 : 2);
    }
  }
});

const drawingOf = (seed) => {
  const tolerance = [1e-9, 0.001, 0.01, 0.1, 0.3, 1, 5][seed % 7];
  return { tolerance, paths: [scribbles, scribbles, resaved, spokes][seed % 4](seeded(seed), tolerance) };
};

test('every result is well formed, within three tolerances, and leaves the input alone', () => {
  for (const seed of seeds(56)) {
    const { paths, tolerance } = drawingOf(seed);
    const before = structuredClone(paths);
    const { faults, move } = audit(paths, seed % 3, tolerance);
    expect(faults, `seed ${seed}`).toEqual([]);
    expect(move, `seed ${seed}`).toBeLessThanOrEqual(3);
    expect(paths).toEqual(before);
  }
});

test('neither far operands nor the scale change a bit', () => {
  for (const seed of seeds(56)) {
    const { paths, tolerance } = drawingOf(seed);
    const expected = weld(paths, paths.length, tolerance).paths;
    const far = [...drawingOf(seed + 1).paths, ...finelyDrawn(seeded(seed), 0.5)].map((path) =>
      transformPath(path, [1, 0, 0, 1, -3e7, 9e7]),
    );
    expect(weld([...far, ...paths, ...far], Infinity, tolerance).paths.slice(far.length, -far.length)).toEqual(
      expected,
    );
    const scale = 2 ** (seed % 2 ? 40 : -40);
    const scaled = (path) => transformPath(path, [scale, 0, 0, scale, 0, 0]);
    const result = weld(paths.map(scaled), paths.length, scale * tolerance).paths;
    expect(
      result.map((path) => transformPath(path, [1, 0, 0, 1, 0, 0])),
      `seed ${seed}`,
    ).toEqual(expected.map(scaled));
  }
});

test('copies stay copies, and crowds stay in bounds', () => {
  const copies = Array.from({ length: 1000 }, () => parsePath('M0 0H9V0.05Q5 9 0 5A3 3 0 0 1 0 0.02Z'));
  const { paths } = weld(copies, copies.length, 0.1);
  expect(new Set(paths.map((path) => formatPath(path))).size).toBe(1);
  const { faults, move } = audit(spokes(seeded(1), 0.01, 200), 200, 0.01);
  expect(faults).toEqual([]);
  expect(move).toBeLessThanOrEqual(3);
});

test('getters that call the library change nothing', () => {
  const data = ['M0 0C3 4 6 4 9 0', 'M4.5 3.05V9'];
  const paths = parsed(data);
  const handle = segmentsOf(paths[0])[0][2];
  Object.defineProperty(handle, 0, { get: () => union([circle(0, 0, 2), circle(1, 0, 2)], { tolerance: 0.1 }) && 6 });
  expect(weld(paths, 0, 0.1).paths.map((path) => formatPath(path))).toEqual(written(data, 0.1));
});
