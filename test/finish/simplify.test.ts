import { describe, expect, test } from 'vitest';
import {
  area,
  derivativeAt,
  flatten,
  formatPath,
  isArc,
  nearestPoint,
  parsePath,
  simplifyPath,
  subcurve,
  transformPath,
  union,
} from '../../src/index.js';
import { expectError, reference, shares } from '../curve/support.js';
import { segmentsOf } from '../path/support.js';
import { below, magnitude, pick, seeded, several } from '../support/random.js';

const CIRCLE = 'M50 0A50 50 0 0 1 -50 0A50 50 0 0 1 50 0Z';
const HEART = 'M50 90C20 60 0 45 0 25C0 0 40 -5 50 20C60 -5 100 0 100 25C100 45 80 60 50 90Z';
const BUTTON = 'M10 0H90a10 10 0 0 1 10 10V50a10 10 0 0 1-10 10H10A10 10 0 0 1 0 50V10A10 10 0 0 1 10 0Z';

const rounded = (path, precision) => parsePath(formatPath(path, { precision }));
const through = (points, end = '') => parsePath(`M${points.join(' ')}${end}`);
const nodesOf = (path) => segmentsOf(path).map((segment) => (isArc(segment) ? segment.from : segment[0]));
const kindsOf = (path) =>
  segmentsOf(path).reduce((all, curve) => all + (isArc(curve) ? 'A' : '  LQC'[curve.length]), '');

/** The Hausdorff distance, from samples of each path and the nearest points of the other. */
function distanceBetween(a, b): number {
  let worst = 0;
  for (const [from, to] of [
    [a, b],
    [b, a],
  ]) {
    const ts = shares(segmentsOf(from).length > 100 ? 2 : 32);
    for (const segment of segmentsOf(from)) {
      for (const t of ts) worst = Math.max(worst, nearestPoint(to, reference(segment, t)).distance);
    }
  }
  return worst;
}

/** Simplifies, and checks what holds for every input. */
function fitted(path, tolerance) {
  const result = simplifyPath(path, { tolerance });
  expect(distanceBetween(path, result)).toBeLessThanOrEqual(tolerance * (1 + 1e-9));
  expect(segmentsOf(result).length).toBeLessThanOrEqual(segmentsOf(path).length);
  expect(result.contours.map(({ closed }) => closed)).toEqual(path.contours.map(({ closed }) => closed));
  const endsOf = ({ contours }) =>
    contours.flatMap(({ segments, closed }) =>
      closed ? [] : [segments[0], segments.at(-1)].map((s, end) => (isArc(s) ? [s.from, s.to][end] : s.at(-end))),
    );
  expect(endsOf(result)).toEqual(endsOf(path));
  return result;
}

/** The turn at each joint, in degrees. */
function turnsOf(path): number[] {
  return path.contours.flatMap(({ segments, closed }) =>
    segments.flatMap((segment, i) => {
      if (i === 0 && !closed) return [];
      const [a, b] = [derivativeAt(segments.at(i - 1), 1), derivativeAt(segment, 0)];
      return (Math.atan2(Math.abs(a[0] * b[1] - a[1] * b[0]), a[0] * b[0] + a[1] * b[1]) * 180) / Math.PI;
    }),
  );
}

describe('without a tolerance', () => {
  test('two squares become a rectangle', () => {
    const result = simplifyPath(union(['M0 0H1V1H0Z', 'M1 0H2V1H1Z']));
    expect(nodesOf(result).map(String).sort()).toEqual(['0,0', '0,1', '2,0', '2,1']);
  });

  test.each([
    ['M0 0H5H9H2H3', 'M0 0L9 0L2 0L3 0'],
    ['M1 1ZM0 0H0H2', 'M0 0L2 0'],
    ['M0 0C0 0 3 0 3 0Q4 0 6 0H7', 'M0 0L7 0'],
    ['M0 0C9 0 9 0 3 0H5', 'M0 0C9 0 9 0 3 0L5 0'],
    ['M0 0L1 1e-8L2 0', 'M0 0L1 1e-8L2 0'],
    ['', ''],
  ])('%s gives %s', (d, expected) => expect(simplifyPath(d)).toEqual(parsePath(expected)));

  test('parts of a curve are merged far from the origin too', () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const cubic = several(4, () => several(2, () => 1e6 + 100 * random()));
      const stops = [0, ...several(4, random).sort(), 1];
      const segments = stops.slice(1).map((t, i) => subcurve(cubic, stops[i], t));
      expect(kindsOf(simplifyPath({ contours: [{ segments, closed: false }], fillRule: 'nonzero' }))).toBe('C');
    }
  });

  test('so are those of a curve whose handle is on its anchor, however short', () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = seeded(seed);
      const [start, ...rest] = several(3, () => several(2, () => 1e6 + 100 * random()));
      const stops = [0, 1e-3 * (1 + random()), 0.5, 1];
      const segments = stops.slice(1).map((t, i) => subcurve([start, start, ...rest], stops[i], t));
      expect(kindsOf(simplifyPath({ contours: [{ segments, closed: false }], fillRule: 'nonzero' }))).toBe('C');
    }
  });

  test('and those of a straight cubic that turns back', () => {
    const [cubic] = segmentsOf(parsePath('M0 0C9 0 9 0 3 0'));
    const segments = [
      [
        [-2, 0],
        [0, 0],
      ],
      ...several(4, (_, i) => subcurve(cubic, i / 4, (i + 1) / 4)),
    ];
    expect(kindsOf(simplifyPath({ contours: [{ segments, closed: false }], fillRule: 'nonzero' }))).toBe('LC');
  });

  test('and those of a flat ellipse that stops just short of its tip', () => {
    const arc = { from: [4, 0], to: [4, 0], rx: 4, ry: 0, rotation: 0, start: 0, sweep: 360 - 1e-7 };
    const segments = [subcurve(arc, 0, 0.4), subcurve(arc, 0.4, 1)];
    expect(kindsOf(simplifyPath({ contours: [{ segments, closed: false }], fillRule: 'nonzero' }))).toBe('A');
  });

  test('the fill rule is that of the path, or the one beside path data', () => {
    expect(simplifyPath(parsePath('M0 0H1', { fillRule: 'evenodd' })).fillRule).toBe('evenodd');
    expect(simplifyPath('M0 0H1', { fillRule: 'evenodd', tolerance: 1 }).fillRule).toBe('evenodd');
  });
});

describe('with a tolerance', () => {
  test.each([
    [0.01, 9, 0.01],
    [0.001, 2, 0.01],
    [0.01, 2, 0.05],
    [1, 2, 1],
  ])('a circle flattened to %d, with %d decimals, is one arc within %d', (flatness, precision, tolerance) => {
    expect(kindsOf(fitted(rounded(flatten(CIRCLE, flatness), precision), tolerance))).toBe('A');
  });

  test.each(['M0 0C30 80 70 -60 100 20', 'M0 0C90 10 100 20 100 100'])('%s comes back as one cubic', (d) => {
    expect(kindsOf(fitted(rounded(flatten(d, 0.002), 2), 0.02))).toBe('C');
  });

  test.each([9, 2])('straight sides stay straight between fillets, with %d decimals', (precision) => {
    expect(kindsOf(fitted(rounded(flatten(BUTTON, 0.001), precision), 0.01))).toBe('LALALALA');
  });

  test('corners stay where they are, and the rest is smooth', () => {
    const result = fitted(rounded(flatten(HEART, 0.005), 2), 0.05);
    const turns = turnsOf(result);
    expect(turns.length).toBeLessThanOrEqual(8);
    expect(
      nodesOf(result)
        .filter((_, i) => turns[i] > 0.5)
        .map(String)
        .sort(),
    ).toEqual(['50,20', '50,90']);
  });

  test('so does a blunt corner', () => {
    expect(nodesOf(fitted(flatten('M0 0Q25 5 50 0Q75 5 100 0', 0.001), 0.1))).toContainEqual([50, 0]);
  });

  test('and one between a short line and a flattened curve', () => {
    // The line is ten tolerances long, and the arc leaves it at 38°.
    const nodes = nodesOf(fitted(flatten('M-1 5L-1 0H0A1.7 1.7 0 0 0 2.1 0L9 9', 0.005), 0.1));
    expect(nodes).toContainEqual([0, 0]);
  });

  test('an open contour that ends at its start does not collapse', () => {
    for (const tolerance of [8, 20]) expect(kindsOf(fitted(parsePath('M0 0H10V10H0V0'), tolerance))).toBe('LLLL');
  });

  test('noise of half the tolerance leaves no kink of 5° on the peak of a bend', () => {
    // A hyperbola whose asymptotes are 20° apart.
    let corners = 0;
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const points = several(201, (_, i) => [2 * i - 200, 0.176 * Math.hypot(2 * i - 200, 25) + random() - 0.5]);
      corners += turnsOf(simplifyPath(through(points), { tolerance: 1 })).filter((turn) => turn > 5).length;
    }
    expect(corners).toBe(0);
  });

  test.each([3, 4, 5, 6])('a polygon keeps its %d corners under any tolerance', (count) => {
    const path = through(
      several(count, (_, i) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / count))),
      'Z',
    );
    for (const tolerance of [0.2, 0.4, 100]) expect(fitted(path, tolerance)).toEqual(path);
  });

  test('a square with shaky sides is four lines', () => {
    const random = seeded(2);
    const side = (i) => [i - 50, 50 + (i > 0 ? 0.2 * (random() - 0.5) : 0)];
    const turned = ([x, y], quarters) => (quarters === 0 ? [x, y] : turned([y, -x], quarters - 1));
    const points = several(400, (_, i) => turned(side((i + 30) % 100), Math.floor((i + 30) / 100)));
    const result = fitted(through(points, 'Z'), 0.3);
    expect(kindsOf(result)).toBe('LLLL');
    expect(area(result)).toBe(-10_000);
  });

  test('a noisy pencil line becomes a few smooth curves', () => {
    const random = seeded(3);
    const points = several(2000, (_, i) => [i / 2, 40 * Math.sin(i / 100)].map((v) => v + 0.4 * (random() - 0.5)));
    const turns = turnsOf(fitted(through(points), 0.5));
    // Half a wave of the sine is within 0.2 of a cubic, and there are six and a half.
    expect(turns.length).toBeLessThan(20);
    expect(Math.max(...turns)).toBeLessThanOrEqual(0.5);
  });

  test.each([
    ['M0 0H10H5H15', 'M0 0L10 0L5 0L15 0'],
    ['M0 0H1V1H0Z', 'M0 0L1 0L1 1L0 1Z'],
    ['M0 0H100V.5H0Z', 'M0 0L100 0L100 0.5L0 0.5Z'],
    ['M0 0C1 5 4 5 6 0', 'M0 0C1 5 4 5 6 0'],
    ['M0 0l.1 .1l.1 -.1', 'M0 0L0.2 0'],
  ])('%s gives %s within 2', (d, expected) => expect(formatPath(fitted(parsePath(d), 2))).toBe(expected));

  test('parts of a curve are merged under a tolerance that is too fine to fit by', () => {
    const [cubic] = segmentsOf(parsePath('M0 0C30 80 70 -60 100 20'));
    const segments = [subcurve(cubic, 0, 0.43), subcurve(cubic, 0.43, 1)];
    const path = rounded({ contours: [{ segments, closed: false }], fillRule: 'nonzero' }, 7);
    expect(kindsOf(fitted(path, 1e-5))).toBe('C');
  });

  test('a wide arc that is merged from rounded parts is written as it is', () => {
    const [arc] = segmentsOf(parsePath('M10 50A60 40 40 1 1 30 50'));
    let merged = 0;
    for (let count = 3; count < 12; count++) {
      const segments = several(count, (_, i) => subcurve(arc, i / count, (i + 1) / count));
      const result = fitted(rounded({ contours: [{ segments, closed: false }], fillRule: 'nonzero' }, 6), 1e-4);
      expect(distanceBetween(result, parsePath(formatPath(result)))).toBeLessThan(1e-8);
      if (kindsOf(result) === 'A') merged++;
    }
    expect(merged).toBeGreaterThan(0);
  });

  test('the result is free of scale', () => {
    const path = rounded(flatten(HEART, 0.01), 2);
    for (const scale of [2 ** -100, 2 ** 100]) {
      const scaled = (p) => transformPath(p, [scale, 0, 0, scale, 0, 0]);
      expect(simplifyPath(scaled(path), { tolerance: 0.03 * scale })).toEqual(
        scaled(simplifyPath(path, { tolerance: 0.03 })),
      );
    }
  });

  test('any drawing stays within it, both ways', () => {
    for (let seed = 0; seed < 120; seed++) {
      const random = seeded(seed);
      const point = () => several(2, () => 10 * below(random, 11)).join();
      const commands = () => [
        `L${point()}`,
        `C${point()} ${point()} ${point()}`,
        `T${point()}`,
        `A${point()} 20 1 0 ${point()}`,
      ];
      const whole = parsePath(
        `M-5 0${several(1 + below(random, 4), () => pick(random, commands())).join('')}${pick(random, ['', 'Z'])}`,
      );
      const [{ segments, closed }] = whole.contours;
      const parts = segments.flatMap((segment) => several(5, (_, i) => subcurve(segment, i / 5, (i + 1) / 5)));
      const cut = { ...whole, contours: [{ segments: parts, closed }] };
      const path = rounded(pick(random, [cut, flatten(whole, magnitude(random, 0.05, 1))]), pick(random, [0, 2, 6]));
      fitted(path, magnitude(random, 0.01, 20));
    }
  });
});

test('bad input is named', () => {
  expectError(() => simplifyPath('M0 0H1', 0.1), 'invalid-argument', 'options');
  expectError(() => simplifyPath('M0 0H1', { tolerance: Number.NaN }), 'non-finite', 'options.tolerance');
  expectError(() => simplifyPath({}), 'invalid-argument', 'path.contours');
});
