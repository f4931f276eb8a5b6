import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  derivativeAt,
  intersectCurves,
  intersectPaths,
  isArc,
  parsePath,
  pointAt,
  reverseCurve,
  splitCurve,
  subcurve,
  transformCurve,
} from '../../src/index.js';
import { below } from '../support/random.js';
import { bezierAt, graphWithRoots, raised, randomBezier, randoms, similarity } from './support.js';

const kinds = (hits) => hits.map(({ kind }) => kind).sort();
const contourOf = (segments) => ({ contours: [{ segments, closed: false }], fillRule: 'nonzero' });

function randomArc(random) {
  const d = `M${random()} ${random()}A${0.2 + random()} ${0.2 + random()} ${360 * random()} ${below(random, 2)} 1 1 1`;
  return parsePath(d).contours[0].segments[0];
}

const randomCurve = (random) => (random() < 0.25 ? randomArc(random) : randomBezier(random, 1 + below(random, 6)));

/** Control points on a small grid: shared ends, tangencies, cusps, straight cubics and overlaps are all common. */
const gridCurve = (random) => Array.from({ length: 2 + below(random, 3) }, () => [below(random, 4), below(random, 3)]);

const pairs = randoms.map((random) => {
  const make = random() < 0.3 ? randomCurve : gridCurve;
  return { a: make(random), b: make(random), random };
});

/** The same kinds, and the same places on the first curve for the point contacts, after `place` maps `actual`'s. */
function expectSame(actual, expected, a, place = (hit) => hit.t1) {
  expect(kinds(actual)).toEqual(kinds(expected));
  for (const hit of expected.filter(({ end }) => !end)) {
    const [x, y] = pointAt(a, hit.t1);
    const gaps = actual.map((other) => pointAt(a, place(other))).map((p) => Math.hypot(p[0] - x, p[1] - y));
    // Rounding moves a contact of order four by its fourth root.
    expect(Math.min(...gaps)).toBeLessThan(2e-3);
  }
}

const forAll = (arbitrary, check) => () => fc.assert(fc.property(arbitrary, check));

test(
  'swapping keeps the answer',
  forAll(pairs, ({ a, b }) => expectSame(intersectCurves(b, a), intersectCurves(a, b), a, (hit) => hit.t2)),
);

test(
  'reversing keeps the answer',
  forAll(pairs, ({ a, b }) =>
    expectSame(intersectCurves(reverseCurve(a), b), intersectCurves(a, b), a, (hit) => 1 - hit.t1),
  ),
);

test(
  'raising the degree keeps the answer',
  forAll(pairs, ({ a, b }) =>
    expectSame(intersectCurves(a, isArc(b) ? b : raised(raised(b))), intersectCurves(a, b), a),
  ),
);

test(
  'splitting keeps the answer',
  forAll(pairs, ({ a, b, random }) => {
    const halves = splitCurve(b, random() < 0.5 ? 0.5 : 0.05 + 0.9 * random());
    expectSame(intersectPaths(contourOf([a]), contourOf(halves)), intersectCurves(a, b), a);
  }),
);

test(
  'moving, rotating and scaling from 1e-9 to 1e9 keep the answer',
  forAll(pairs, ({ a, b, random }) => {
    const matrix = similarity(random, 10 ** (18 * random() - 9));
    expectSame(intersectCurves(transformCurve(a, matrix), transformCurve(b, matrix)), intersectCurves(a, b), a);
  }),
);

test(
  'a planted crossing is found to rounding',
  forAll(randoms, (random) => {
    const [a, free] = [randomBezier(random, 1 + below(random, 12)), randomBezier(random, 1 + below(random, 12))];
    const [t1, t2] = [0.05 + 0.9 * random(), 0.05 + 0.9 * random()];
    const [p, q] = [bezierAt(a, t1), bezierAt(free, t2)];
    const b = free.map(([x, y]) => [x + p[0] - q[0], y + p[1] - q[1]]);
    const [u, v] = [derivativeAt(a, t1), derivativeAt(b, t2)];
    fc.pre(Math.abs(u[0] * v[1] - u[1] * v[0]) > 0.01);
    const planted = { kind: 'cross', t1: expect.closeTo(t1, 11), t2: expect.closeTo(t2, 11) };
    expect(intersectCurves(a, b)).toContainEqual(expect.objectContaining(planted));
  }),
);

test(
  'a planted tangency is one touch',
  forAll(randoms, (random) => {
    // A curve and its mirror image in a tangent lie on opposite sides of it.
    const a = random() < 0.5 ? randomArc(random) : randomBezier(random, 2);
    const t = 0.1 + 0.8 * random();
    const [[x, y], [dx, dy]] = [pointAt(a, t), derivativeAt(a, t)];
    const [cos, sin] = [Math.cos(2 * Math.atan2(dy, dx)), Math.sin(2 * Math.atan2(dy, dx))];
    const b = transformCurve(a, [cos, sin, sin, -cos, x - cos * x - sin * y, y - sin * x + cos * y]);
    expect(intersectCurves(a, b)).toMatchObject([{ kind: 'touch', t1: expect.closeTo(t, 5) }]);
  }),
);

test(
  'curves that run as close as 1e-9 cross where their difference has its roots',
  forAll(randoms, (random) => {
    const roots = [0.1, 0.4, 0.7].map((from) => from + 0.15 * random());
    const bump = graphWithRoots(roots, 10 ** (-7 * random()));
    const a = bump.map(([x]) => [x, random()]);
    const b = a.map(([x, y], i) => [x, y + bump[i][1]]);
    const matrix = similarity(random);
    const hits = intersectCurves(transformCurve(a, matrix), transformCurve(subcurve(b, 0.97, 0.02), matrix));
    expect(hits).toMatchObject(roots.map((root) => ({ kind: 'cross', t1: expect.closeTo(root, 4) })));
  }),
);

test(
  'two parts of one curve share what their ranges share',
  forAll(randoms, (random) => {
    const whole = random() < 0.3 ? randomArc(random) : randomBezier(random, 1 + below(random, 8));
    // Half the time, one part ends just where the other is first halved.
    const to = 0.6 + 0.3 * random();
    const from = random() < 0.5 ? to / 2 : 0.1 + 0.3 * random();
    const overlaps = intersectCurves(subcurve(whole, 0, to), subcurve(whole, 1, from)).filter(({ end }) => end);
    const end = { t1: 1, t2: expect.closeTo((1 - to) / (1 - from), 8) };
    expect(overlaps).toMatchObject([{ t1: expect.closeTo(from / to, 8), t2: 1, end }]);
  }),
);
