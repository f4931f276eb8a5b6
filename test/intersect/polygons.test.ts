// Polygons with whole coordinates, on which every contact of two sides can be worked out exactly.
import { expect, test } from 'vitest';
import { intersectPaths, selfIntersections } from '../../src/index.js';
import { seeded } from '../support/random.js';
import { summary } from './support.js';

const RUNS = 1000;

/** Few values, so that sides often lie on each other, and unevenly spaced, so that long stretches have small ends. */
const XS = [0, 1, 40, 41, 42, 900, 901];
const YS = [0, 0, 0, 1, 2];

test.each([
  ['M0 1L36 1L36 2L35 2L35 1Z', ['overlap 0,1 35,1']],
  ['M9 1L36 1L36 2L35 2L35 1L0 1Z', ['overlap 35,1 0,1']],
  ['M0 0H1000C1002 0 1002 1 1000 0Z', ['overlap 0,0 1000,0']],
])('a stalk with a small head: %s', (path, expected) => {
  expect(summary(selfIntersections(path))).toEqual(expected);
});

test.each(['l1 1l1 -1', 'c.5 0 .5 1 1 1s.5 -1 1 -1'])('a shared stretch between two small bumps: %s', (bump) => {
  expect(summary(intersectPaths('M0 0H904', `M0 0h400${bump}h100${bump}h400`))).toEqual([
    'overlap 0,0 400,0',
    'overlap 402,0 502,0',
    'overlap 504,0 904,0',
  ]);
});

test('a stretch of more than a lap is cut at the start of the first contour', () => {
  expect(summary(intersectPaths('M2 2L0 0H2Z', 'M-1 0H2V2L0 0H1'))).toEqual(['overlap 2,2 1,0', 'overlap 0,0 2,2']);
});

test('a polygon has the contacts that its sides have with each other', () => {
  const random = seeded(1);
  for (let run = 0; run < RUNS; run++) {
    const a = polygon(random);
    expect(faultsIn(selfIntersections(a.data), a, a), a.data).toEqual([]);
  }
});

test('two polygons have the contacts that their sides have', () => {
  const random = seeded(2);
  for (let run = 0; run < RUNS; run++) {
    const [a, b] = [polygon(random), polygon(random)];
    expect(faultsIn(intersectPaths(a.data, b.data), a, b), `${a.data} and ${b.data}`).toEqual([]);
  }
});

function polygon(random) {
  const pick = (values) => values[Math.floor(random() * values.length)];
  const closed = random() < 0.75;
  const points = [[pick(XS), pick(YS)]];
  for (const count = pick([2, 3, 4, 5, 6, 7]); points.length < count; ) {
    const point = [pick(XS), pick(YS)];
    const isRepeat = (other) => `${other}` === `${point}`;
    if (!isRepeat(points.at(-1)) && !(points.length === count - 1 && isRepeat(points[0]))) points.push(point);
  }
  let length = 0;
  const sides = points.slice(0, closed ? undefined : -1).map((from, i) => {
    const step = minus(points[(i + 1) % points.length], from);
    const side = { from, step, start: length, length: Math.hypot(...step) };
    length += side.length;
    return side;
  });
  return { data: `M${points.join('L')}${closed ? 'Z' : ''}`, sides, length, closed };
}

const minus = (p, q) => [p[0] - q[0], p[1] - q[1]];
const cross = (p, q) => p[0] * q[1] - p[1] * q[0];
const dot = (p, q) => p[0] * q[0] + p[1] * q[1];
const EPSILON = 1e-7;

/** Where two sides meet, as distances along their polygons: the middle of what they share, and its length. */
function contactOf(p, q) {
  const offset = minus(q.from, p.from);
  const turn = cross(p.step, q.step);
  const at = (s, t, length) => [{ first: p.start + s * p.length, second: q.start + t * q.length, length }];
  if (turn !== 0) {
    const [s, t] = [cross(offset, q.step) / turn, cross(offset, p.step) / turn];
    return s >= 0 && s <= 1 && t >= 0 && t <= 1 ? at(s, t, 0) : [];
  }
  if (cross(offset, p.step) !== 0) return [];
  const [s0, s1] = [0, 1].map((t) => (dot(offset, p.step) + t * dot(q.step, p.step)) / dot(p.step, p.step));
  const [low, high] = [Math.max(0, Math.min(s0, s1)), Math.min(1, Math.max(s0, s1))];
  const middle = (low + high) / 2;
  return low <= high ? at(middle, (middle - s0) / (s1 - s0), (high - low) * p.length) : [];
}

function faultsIn(hits, a, b) {
  const along = ({ sides }, segment, t) => sides[segment].start + t * sides[segment].length;
  const ahead = ({ closed, length }, from, to) =>
    closed ? ((to - from + 2 * length + EPSILON) % length) - EPSILON : to - from;
  const same = (shape, p, q) => Math.abs(ahead(shape, p, q)) < EPSILON;
  const found = hits.map((hit) => {
    const first = along(a, hit.segment1, hit.t1);
    const length = hit.end ? ahead(a, first, along(a, hit.end.segment1, hit.end.t1)) : 0;
    return { first, second: along(b, hit.segment2, hit.t2), length: hit.end && length < EPSILON ? a.length : length };
  });
  const holds = (hit, first, second) =>
    [ahead(a, hit.first, first), ahead(a, hit.first, first) + a.length].some(
      (step) =>
        step > -EPSILON &&
        step < hit.length + EPSILON &&
        (same(b, hit.second + step, second) || same(b, hit.second - step, second)),
    );
  const covers = (hit, { first, second }) => holds(hit, first, second) || (a === b && holds(hit, second, first));
  // A point where one overlap meets itself is no further hit.
  const within = (shape, from, length, place) =>
    Math.abs(ahead(shape, from, place) - length / 2) < length / 2 + EPSILON;
  const encloses = (hit, first, second) =>
    within(a, hit.first, hit.length, first) &&
    [hit.second, hit.second - hit.length].some((from) => within(b, from, hit.length, second));
  const isExcused = (hit, { first, second, length }) =>
    length === 0 && (encloses(hit, first, second) || (a === b && encloses(hit, second, first)));

  const expected = a.sides
    .flatMap((p, i) => b.sides.slice(a === b ? i + 1 : 0).flatMap((q) => contactOf(p, q)))
    .filter(({ first, second }) => a !== b || !same(a, first, second));
  const total = (contacts) => contacts.reduce((sum, { length }) => sum + length, 0);
  const missed = expected.filter((contact) => !found.some((hit) => covers(hit, contact) || isExcused(hit, contact)));
  const invented = found.filter((hit) => !expected.some((contact) => covers(hit, contact)));
  // A contour that is run twice has one overlap all the way round, which holds each pair of places in both orders.
  const doubled = found.filter(
    (hit) => a === b && hit.length === a.length && same(a, hit.first + a.length / 2, hit.second),
  );
  const excess = total(found) - total(doubled) / 2 - total(expected);
  return [
    ...missed.map((contact) => ({ missed: contact })),
    ...invented.map((hit) => ({ invented: hit })),
    ...(Math.abs(excess) > EPSILON ? [{ excess }] : []),
  ];
}
