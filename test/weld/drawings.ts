// Seeded drawings of the kinds that people save. Each takes a source of random numbers and the tolerance to aim at.
import { formatPath, parsePath, pointAt, subcurve, transformPath } from '../../src/index.js';
import { pick } from '../support/random.js';

export const fill = (segments) => ({ contours: [{ segments, closed: true }], fillRule: 'nonzero' });

const saved = (path, precision) => parsePath(formatPath(path, { precision }));
const first = (curve) => pointAt(curve, 0);
const last = (curve) => pointAt(curve, 1);

function turned(random, paths) {
  const angle = pick(random, [0, 0, Math.PI / 2, 7 * random()]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return paths.map((path) => transformPath(path, [cos, sin, -sin, cos, 0, 0]));
}

/** Parameters from 0 to 1, at uneven steps of about 1 / count. */
function cuts(random, count) {
  const phase = pick(random, [0, 0.9]);
  return [0, ...Array.from({ length: count - 1 }, (_, i) => (i + 1 + phase * (random() - 0.5)) / count), 1];
}

function closedRound(border, x) {
  const [start, end] = [first(border[0]), last(border.at(-1))];
  return fill([
    ...border,
    [end, [x, end[1]]],
    [
      [x, end[1]],
      [x, start[1]],
    ],
    [[x, start[1]], start],
  ]);
}

/** Two shapes on either side of one curved border, each cut at its own places, moved `gap` apart and rounded. */
export function neighbours(random, tolerance, gap) {
  const x = () => 30 + 40 * random();
  const [border] = parsePath(
    pick(random, [
      `M${x()} 0C${x()} 30 ${x()} 70 ${x()} 100`,
      `M${x()} 0Q${x()} 50 ${x()} 100`,
      `M${x()} 0A${80 + 300 * random()} ${80 + 30 * random()} 0 0 1 ${x()} 100`,
      `M${x()} 0L${x()} 100`,
    ]),
  ).contours[0].segments;
  const sides = [-100, 200].map((far, side) => {
    const at = cuts(random, pick(random, [1, 2, 3, 7, 40]));
    const shape = closedRound(
      at.slice(1).map((t, i) => subcurve(border, at[i], t)),
      far,
    );
    return saved(transformPath(shape, [1, 0, 0, 1, side * gap, 0]), Math.ceil(-Math.log10(tolerance)) + 2);
  });
  return turned(random, random() < 0.5 ? sides : sides.reverse());
}

/** Two polygons `gap` apart along a wavy border, whose sides each have nodes at their own spacing, down to a tenth of 1. */
export function finelyDrawn(random, gap) {
  const wave = pick(random, [0, 0, 0.3, 2]);
  const sides = [-20, 20].map((far, side) => {
    const line = (from, to, spacings, at) =>
      cuts(random, Math.ceil(Math.abs(to - from) / pick(random, spacings))).map((t) => at(from + (to - from) * t));
    const fine = [0.1, 0.3, 0.7, 1.1];
    const x = (y) => side * gap + wave * Math.sin(y / 6);
    const points = [
      ...line(far, x(0), [...fine, 99], (u) => [u, 0]),
      ...line(0, 30, wave ? fine : [...fine, 1.6, 3, 99], (y) => [x(y), y]),
      ...line(x(30), far, [...fine, 99], (u) => [u, 30]),
    ];
    if (random() < 0.5) points.reverse();
    const start = Math.floor(random() * points.length);
    return parsePath(`M${[...points.slice(start), ...points.slice(0, start)].join('L')}Z`);
  });
  return turned(random, random() < 0.5 ? sides : sides.reverse());
}

/** The same shape with its lines drawn as straight Béziers and very flat arcs. */
export function asCurves(random, { contours: [{ segments }] }) {
  const curved = ([from, to]) => {
    const at = (t) => pointAt([from, to], t);
    const [arc] = parsePath(`M${from}A1e5 1e5 0 0 1 ${to}`).contours[0]?.segments ?? [];
    return pick(random, [[from, at(0.5), to], [from, at(0.2), at(0.9), to], arc ?? [from, to]]);
  };
  return fill(segments.map(curved));
}

/** Paths of every kind of segment, with nodes on a coarse grid and then nudged by about the tolerance. */
export function scribbles(random, tolerance) {
  const nudge = pick(random, [0, 0.1, 1, 3]) * tolerance;
  const coordinate = () => Math.floor(6 * random()) + nudge * (random() - 0.5);
  const point = () => `${coordinate()} ${coordinate()}`;
  const radius = () => pick(random, [0.01, 1, 2, 3, 1e4]);
  const flag = () => pick(random, [0, 1]);
  const segment = () =>
    pick(random, [
      () => `L${point()}`,
      () => `L${point()}`,
      () => `Q${point()} ${point()}`,
      () => `C${point()} ${point()} ${point()}`,
      () =>
        `A${pick(random, ['2 2', `${radius()} ${radius()}`])} ${pick(random, [0, 30])} ${flag()} ${flag()} ${point()}`,
    ])();
  const several = (most, make) => Array.from({ length: 1 + Math.floor(most * random()) }, make);
  const contour = () => `M${point()}${several(5, segment).join('')}${pick(random, ['Z', ''])}`;
  return several(3, () => parsePath(several(2, contour).join(''), { fillRule: pick(random, ['nonzero', 'evenodd']) }));
}

/** A scribble and copies of it that were turned a hair and rounded to about the tolerance. */
export function resaved(random, tolerance) {
  const [path] = scribbles(random, 0.3);
  const turn = () => (random() * tolerance) / 10;
  const copy = (angle) =>
    transformPath(path, [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0]);
  return [0, 1, 2].map((extra) => saved(copy(turn()), Math.max(Math.round(-Math.log10(tolerance)), 0) + extra));
}

/** Thin triangles with a side or a corner at nearly one point. */
export function spokes(random, tolerance, count = 12) {
  return Array.from({ length: count }, (_, i) => {
    const angle = (Math.PI * (i + random())) / count;
    const [x, y] = [4 * tolerance * random(), 4 * tolerance * random()];
    const at = (radius, turn) => [x + radius * Math.cos(angle + turn), y + radius * Math.sin(angle + turn)];
    return parsePath(`M${at(pick(random, [0, -5]), 0)}L${at(5, 0)}L${at(4, 0.1)}Z`);
  });
}
