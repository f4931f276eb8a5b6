import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOutline } from '../../corpus/geometry/outline.js';
import { Figure } from '../../corpus/geometry/region.js';
import { samples, traceOf } from '../../corpus/geometry/trace.js';
import { clip, formatPath, parsePath, pathBounds, pathLength } from '../../src/index.js';
import { randoms } from '../intersect/support.js';

const SQUARE = 'M0 0H10V10H0Z';
const FINE_SQUARE = `M0 0${['h.0625', 'v.0625', 'h-.0625', 'v-.0625'].map((step) => step.repeat(160)).join('')}Z`;
const CIRCLE = 'M5 0A5 5 0 0 1 -5 0A5 5 0 0 1 5 0Z';

test.each([
  ['along short segments', 'M-5 0H15', 'M0 0h1h1V9H0Z', 'M0 0L2 0'],
  ['just outside short segments', 'M-5 -.25H15', FINE_SQUARE, 'M0 -0.25L10 -0.25'],
  ['just inside a side', 'M-5 .25H15', SQUARE, 'M0 0.25L10 0.25'],
  ['weaving along a side', 'M-5 -.1H2L4 .1L6 -.1H15', SQUARE, 'M0 -0.1L2 -0.1L4 0.1L6 -0.1L10 -0.1'],
  ['wholly within the tolerance', 'M4 -.2h.1', SQUARE, 'M4 -0.2L4.1 -0.2'],
  ['across a thin gap', 'M-5 5H25', `${SQUARE}M10.25 0H20V10H10.25Z`, 'M0 5L20 5'],
  ['slantwise across a thin gap', 'M10 1L10.25 9', `${SQUARE}M10.25 0H20V10H10.25Z`, 'M10 1L10.25 9'],
  ['down a thin gap', 'M10.1 -5V15', `${SQUARE}M10.25 0H20V10H10.25Z`, 'M10.1 0L10.1 10'],
  ['across a wide gap', 'M-5 5H25', `${SQUARE}M11 0H20V10H11Z`, 'M0 5L10 5M11 5L20 5'],
  ['across a sliver', 'M-5 5H5', 'M0 0H.25V10H0Z', ''],
  ['slantwise into short segments', 'M-4 3L4 7', FINE_SQUARE, 'M0 5L4 7'],
  ['with a joint just outside', 'M-5 5H-.2H5', SQUARE, 'M-0.2 5L5 5'],
  ['past a corner that pokes through', 'M-5 5.2L5.2 -5', SQUARE, ''],
  ['along a tangent with a joint in it', 'M-9 5H1H9', CIRCLE, ''],
  ['over a narrow bay', 'M1 -.1H99', 'M0 0H93V5H96V0H100V9H0Z', 'M1 -0.1L93 -0.1M96 -0.1L99 -0.1'],
  ['round the outside, closed', 'M-.1 -.1H10.1V10.1H-.1Z', SQUARE, 'M-0.1 -0.1L10.1 -0.1L10.1 10.1L-0.1 10.1Z'],
  ['from a closed start that pokes in', 'M5 .1L0 -5H10Z', SQUARE, ''],
])('under a tolerance, a line %s', (_, line, region, inside) => {
  expect(formatPath(clip(line, region, { tolerance: 0.3 }), { precision: 9 })).toBe(inside);
});

test('by default, a tangent with a joint a hair from the touch leaves no dot', () => {
  expect(clip('M-9 5H1e-7H9', CIRCLE).contours).toEqual([]);
});

/** Contours through a few common points, rounded, some of them finely drawn: crowded at about the tolerance. */
function crowd(random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const digits = pick([1, 2, 3]);
  const tolerance = pick([0.3, 1, 3]) * 10 ** -digits;
  const hubs = Array.from({ length: 4 }, () => [10 * random(), 10 * random()]);
  const text = (point) => point.map((value) => (value + tolerance * (random() - 0.5)).toFixed(digits)).join(' ');
  const somewhere = () => (random() < 0.75 ? pick(hubs) : [10 * random(), 10 * random()]);
  const leg = (from, to) => {
    const along = (t, aside = 0) => text([from[0] + t * (to[0] - from[0]) + aside, from[1] + t * (to[1] - from[1])]);
    const many = (count, at) => Array.from({ length: count }, (_, i) => `L${at(i + 1)}`).join('');
    const depth = 12 * tolerance * random();
    return pick([
      () => `L${text(to)}`,
      () => `C${along(0.3, 1)} ${along(0.7, -1)} ${text(to)}`,
      () => `Q${along(0.5, depth)} ${text(to)}`,
      () => `A8 8 0 0 ${pick([0, 1])} ${text(to)}`,
      () => many(30, (i) => along(i / 30, i % 11 === 0 ? depth : 0)),
      () => `${many(20, (i) => along((i * tolerance) / 20))}L${text(to)}`,
    ])();
  };
  const contour = (closed) => {
    const nodes = Array.from({ length: pick([3, 4, 5]) }, somewhere);
    return `M${text(nodes[0])}${nodes.map((node, i) => (i > 0 ? leg(nodes[i - 1], node) : '')).join('')}${closed ? 'Z' : ''}`;
  };
  const region = Array.from({ length: pick([1, 2, 4]) }, () => contour(true)).join('');
  return { line: contour(random() < 0.4), region, tolerance, fillRule: pick(['nonzero', 'evenodd']) };
}

test('in rounded crowds, the two sides are right, make up the whole, and ignore far contours', () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const { line, region, tolerance, fillRule } = crowd(random);
      const figure = new Figure(readOutline(region, true));
      const isFilled = (point) => figure.winding(point) % (fillRule === 'evenodd' ? 2 : Infinity) !== 0;
      const side = (keep, d = region) => clip(line, parsePath(d, { fillRule }), { tolerance, keep });
      const [inside, outside] = [side('inside'), side('outside')];
      for (const path of [inside, outside]) {
        const curves = path.contours.flatMap(({ segments }) => segments);
        const wrong = curves
          .flatMap((curve) => samples(traceOf(curve), 24))
          .filter((point) => isFilled(point) !== (path === inside))
          .filter((point) => !figure.isNear(point, 4 * tolerance));
        expect(wrong).toEqual([]);
      }
      expect(pathLength(inside) + pathLength(outside)).toBeCloseTo(pathLength(line), 6);
      expect(side('inside', `${region}M9000 9000${'l.001 .002l.001 -.002'.repeat(9)}v5Z`)).toEqual(inside);
    }),
  );
});

test('an outline that was saved with fewer digits is all inside', () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const { region, tolerance } = crowd(random);
      const shifted = parsePath(formatPath(region, { precision: Math.ceil(-Math.log10(tolerance)) + 1, arcs: false }));
      expect(clip(shifted, region, { tolerance, keep: 'outside' }).contours).toEqual([]);
    }),
    { numRuns: 20 },
  );
});

test.each([0.9, 1.2, 1.8])(
  'a line that grazes the outline %d tolerances off and then leaves is judged by where it goes',
  (share) => {
    // The size is 16, and the gap opens from nothing to that share of the tolerance and closes again.
    const gap = share * 16 * 2 ** -37;
    const inward = `M0 0Q4 ${-2 * gap} 8 ${gap}L12 8`;
    const outward = `M0 0Q4 ${2 * gap} 15.9 0L16 -1`;
    const region = 'M0 0H16V15H0Z';
    expect(pathBounds(clip(inward, region)).maxY).toBe(8);
    expect(pathBounds(clip(outward, region, { keep: 'outside' })).minY).toBe(-1);
  },
);
