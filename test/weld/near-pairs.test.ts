import { expect, test } from 'vitest';
import { intersectCurves, parsePath, pointAt, subcurve, transformPath, xor } from '../../src/index.js';
import { readDrawing } from '../../src/weld/drawing.js';
import { boundDistance, fatArcOf } from '../../src/weld/fat-arc.js';
import { visitNearPairs } from '../../src/weld/near-pairs.js';
import { nestsOf } from '../../src/weld/nests.js';
import { subcurveOf } from '../../src/weld/subcurves.js';
import { segmentsOf } from '../path/support.js';
import { seeded } from '../support/random.js';
import { fill, scribbles } from './drawings.js';

const scaled = (path, scale, x = 0) => segmentsOf(transformPath(path, [scale, 0, 0, scale, x, 0]));

const NESTS = {
  circles: parsePath('M1 0A1 1 0 0 1 -1 0A1 1 0 0 1 1 0Z'),
  cubics: parsePath('M1 0C1 .7 .3 .6 0 1C-.3 1.4 -1 .5 -1 0Q0 -2 1 0Z'),
};

function pairsAmong(curves, lines, margin) {
  const all = [...curves, ...lines].map((curve, rank) => subcurveOf(curve, rank));
  const pairs = new Set();
  visitNearPairs(all.slice(0, curves.length), all.slice(curves.length), {
    margin,
    groups: [],
    visit: (a, b) => pairs.add(`${Math.min(a, b)} ${Math.max(a, b)}`),
  });
  return pairs;
}

test('every point of a curve is within the measured distances from a circle', () => {
  const random = seeded(1);
  const quintic = Array.from({ length: 6 }, () => [5 * random(), 5 * random()]);
  const wholes = [fill([quintic]), ...Array.from({ length: 30 }, () => scribbles(random, 0.1)).flat()];
  const curves = wholes.flatMap(segmentsOf).flatMap((curve) => [curve, subcurve(curve, 0.3, 0.3 + 0.4 * random())]);
  let worst = -Infinity;
  for (const [i, curve] of curves.entries()) {
    for (const circle of [curve, curves[i ^ 1], curves.at(i - 7)].map(fatArcOf)) {
      const { x, y, nx, ny, curvature } = circle;
      if (Math.abs(curvature) < 1e-6) continue;
      const interval = { low: 0, high: 0 };
      boundDistance(interval, circle, fatArcOf(curve));
      for (let step = 0; step <= 24; step++) {
        const [px, py] = pointAt(curve, step / 24);
        const fromCentre = Math.hypot(px - x - nx / curvature, py - y - ny / curvature);
        const signed = 1 / curvature - Math.sign(curvature) * fromCentre;
        worst = Math.max(worst, interval.low - signed, signed - interval.high);
      }
    }
  }
  expect(Math.abs(worst)).toBeLessThan(1e-8);
});

test.each(Object.keys(NESTS))('no pair that meets is missed among uneven nested %s and lines', (name) => {
  const random = seeded(2);
  const curves = Array.from({ length: 70 }, (_, i) => scaled(NESTS[name], 10 + i + random(), random())).flat();
  const lines = Array.from({ length: 20 }, (_, i) => segmentsOf(parsePath(`M-9 ${10 + 3 * i + random()}h20`))[0]);
  const pairs = pairsAmong(curves, lines, 0.3);
  const meeting = curves.flatMap((a, i) =>
    [...curves, ...lines].flatMap((b, j) => {
      const isLikely = j > i && (j < i + 12 || j >= curves.length);
      return isLikely && intersectCurves(a, b, { tolerance: 0.28 }).length > 0 ? `${i} ${j}` : [];
    }),
  );
  expect(meeting.length).toBeGreaterThan(curves.length);
  expect(meeting.filter((pair) => !pairs.has(pair))).toEqual([]);
});

test.each(Object.keys(NESTS))('the pairs among nested %s grow about as their number', (name) => {
  const [few, many] = [80, 800].map((length) => {
    const curves = Array.from({ length }, (_, i) => scaled(NESTS[name], 10 + i)).flat();
    return pairsAmong(curves, [], 0.001).size;
  });
  expect(many).toBeLessThanOrEqual(20 * few);
});

test.each(Object.keys(NESTS))('a nest of %s ends where neighbours come within the margin', (name) => {
  const sizes = Array.from({ length: 50 }, (_, i) => (i === 20 ? 29.001 : 10 + i));
  const paths = sizes.map((size) => fill(scaled(NESTS[name], size)));
  const depths = (margin) => nestsOf(readDrawing(paths, 50), margin).map(({ length }) => length);
  expect([1e-5, 0.01, 2].map(depths)).toEqual([[50], [30, 20], []]);
});

test('contours that only lie in the boxes of one another are no nest', () => {
  const hook = (r) => parsePath(`M${r} ${-r}H${-r}V${r}H${r}v-.5H${0.5 - r}V${0.5 - r}H${r}Z`);
  const hooks = Array.from({ length: 30 }, (_, i) => hook(10 + i));
  expect(nestsOf(readDrawing(hooks, 30), 0.01)).toEqual([]);
});

test('a near tangency with a contour of a deep nest is welded', () => {
  const nest = Array.from({ length: 80 }, (_, i) => fill(scaled(NESTS.circles, 10 + i)));
  // A disc of radius 0.495 in the middle of a gap of 1, which it parts when it is welded to both sides.
  const disc = transformPath(NESTS.circles, [0.495, 0, 0, 0.495, 0, 41.5]);
  const nodes = segmentsOf(xor([...nest, disc], { tolerance: 0.01 })).map((curve) => pointAt(curve, 0));
  const heights = nodes.filter(([x]) => Math.abs(x) < 0.1).map(([, y]) => Math.round(y));
  expect(new Set(heights)).toEqual(new Set([41, 42]));
});
