// The families of strokes and offsets for the property tests and the soak. A drawing has one of `operands`, either a
// `stroke` or a `distance` with its `join` and `miterLimit`, and maybe a `tolerance`.
import { readOutline } from '../../corpus/geometry/outline.js';
import { frameOf } from '../../corpus/geometry/trace.js';
import { EXACT, ICONS, moved, turn, withRule } from '../boolean/exact-generators.js';
import { rounded, roundedNeighbours } from '../boolean/rounded-generators.js';
import { below, magnitude, pick, several } from '../support/random.js';

const JOINS = ['miter', 'round', 'bevel'];
const sizeOf = (d) => frameOf(readOutline(d, true)).size || 1;
const maybeClosed = (random, d) => (random() < 0.3 ? `${d}Z` : d);
const maybeRounded = (random, d, from, to) => (random() < 0.6 ? rounded(d, from + below(random, to - from + 1)) : d);

/** Few places, so that handles lie on anchors, curves have cusps, and paths stand still or run back over themselves. */
function onGrid(random) {
  const side = 2 + below(random, 4);
  const point = () => `${below(random, side)} ${below(random, side)}`;
  const radius = () => pick(random, [0.5, 1, 1, 2, 3]);
  const commands = [
    () => `L${point()}`,
    () => `Q${point()} ${point()}`,
    () => `C${point()} ${point()} ${point()}`,
    () => `A${radius()} ${radius()} ${pick(random, [0, 30])} ${below(random, 2)} ${below(random, 2)} ${point()}`,
  ];
  const kinds = commands.slice(0, 1 + below(random, 4));
  const contour = () => `M${point()}${several(1 + below(random, 4), () => pick(random, kinds)()).join('')}`;
  return several(random() < 0.8 ? 1 : 2, () => maybeClosed(random, contour())).join('');
}

/** Cubics in general position, all but cusped, all but straight, or with a handle all but on its anchor. */
function cubics(random) {
  const anywhere = () => [100 * random(), 100 * random()];
  const near = ([x, y]) => {
    const reach = magnitude(random, 1e-9, 3);
    return [x + reach * (random() - 0.5), y + reach * (random() - 0.5)];
  };
  let from = anywhere();
  const start = `M${from.join(' ')}`;
  const segments = several(1 + below(random, 2), () => {
    const [a, b, to] = several(3, anywhere);
    const along = (t) => near(from.map((value, axis) => value + t * (to[axis] - value)));
    // A cubic stands still at t = 1/2 if P0 + P1 = P2 + P3.
    const handles = pick(random, [
      () => [a, b],
      () => [a, near(from.map((value, axis) => value + a[axis] - to[axis]))],
      () => [near(from), pick(random, [b, near(to)])],
      () => [along(3 * random() - 1), along(3 * random() - 1)],
    ])();
    from = to;
    return `C${[...handles, to].flat().join(' ')}`;
  });
  return maybeRounded(random, maybeClosed(random, start + segments.join('')), 0, 4);
}

/** A shaky line of short steps. */
function pencil(random) {
  let [x, y, angle] = [0, 0, 7 * random()];
  const shake = magnitude(random, 0.01, 6);
  const steps = several(3 + below(random, 25), () => {
    const step = magnitude(random, 0.02, 3);
    angle += shake * (random() - 0.5);
    [x, y] = [x + step * Math.cos(angle), y + step * Math.sin(angle)];
    return `L${x} ${y}`;
  });
  return maybeRounded(random, maybeClosed(random, `M0 0${steps.join('')}`), 1, 3);
}

/** Lines and arcs that end on each other, as in line icons, turned and saved with few decimals. */
function junctions(random) {
  const point = () => `${2 * below(random, 4)} ${2 * below(random, 4)}`;
  const arc = () => `A${pick(random, ['1 1', '2 2', '4 4'])} 0 0 ${below(random, 2)} ${point()}`;
  const step = () =>
    pick(random, [() => `H${below(random, 7)}`, () => `V${below(random, 7)}`, () => `L${point()}`, arc])();
  const d = several(2 + below(random, 6), () => `M${point()}${several(1 + below(random, 2), step).join('')}`).join('');
  return random() < 0.4 ? d : rounded(moved(d, turn(7 * random(), 3, 3)), 2 + below(random, 4));
}

/** An icon as it is, or turned and saved with few decimals. */
function icon(random) {
  const d = pick(random, ICONS);
  return random() < 0.5 ? d : rounded(moved(d, turn(7 * random(), 12, 12)), 1 + below(random, 4));
}

/** Sizes that exact drawings have, where gaps just close and parts just vanish, or any. */
function reachFor(random, d) {
  const size = sizeOf(d);
  const even = pick(random, [0.25, 0.5, 0.5, 1, 1, 1.5, 2]) * 10 ** Math.round(Math.log10(size / 10));
  const nudged = even * (1 + pick(random, [1, -1]) * magnitude(random, 1e-9, 1e-2));
  return pick(random, [even, nudged, size * magnitude(random, 0.005, 0.3), size * magnitude(random, 0.03, 2)]);
}

const maybeTolerance = (random, size) => (random() < 0.15 ? size * magnitude(random, 1e-5, 0.03) : undefined);
const joinOf = (random) => ({ join: pick(random, JOINS), miterLimit: pick(random, [1, 1.5, 4, 4, 20]) });
const anyLine = (random) => pick(random, [onGrid, onGrid, cubics, pencil])(random);

function stroked(random, d, more = (_) => ({})) {
  const width = 2 * reachFor(random, d);
  const stroke = { width, cap: pick(random, ['butt', 'round', 'square']), ...joinOf(random), ...more(width) };
  return { operands: [{ d, fillRule: 'nonzero' }], stroke, tolerance: maybeTolerance(random, width) };
}

function dashesFor(random, d) {
  const unit = pick(random, [1, 0.5, magnitude(random, 0.5, 2)]) * 10 ** Math.round(Math.log10(sizeOf(d) / 4));
  const lengths = several(1 + below(random, 4), () => unit * pick(random, [0, 0.25, 1, 1, 2]));
  return { dashes: lengths, dashOffset: unit * pick(random, [0, 0, 1, -0.5, 9 * random()]) };
}

function unevenPen(random) {
  const [a, b, c, d] = turn(pick(random, [0, 7 * random()]), 0, 0);
  const [x, y] = [pick(random, [1, -1]), pick(random, [1, magnitude(random, 0.02, 1)])];
  return [a * x, b * x, c * y + a * pick(random, [0, 0.5]), d * y, 0, 0];
}

function offsetOf(random, operand, join) {
  const distance = pick(random, [1, -1, -0.5]) * reachFor(random, operand.d);
  return { operands: [operand], distance, ...join, tolerance: maybeTolerance(random, Math.abs(distance)) };
}

function anyFill(random) {
  const joined = (operands) => operands.map(({ d }) => d).join('');
  const makers = [icon, icon, anyLine, () => joined(EXACT.circles(random)), () => joined(roundedNeighbours(random))];
  return withRule(random, pick(random, makers)(random));
}

const family = (check, make) => ({ rounds: [[check]], make });

export const FAMILIES = {
  'stroked-grid': family('outline', (random) => stroked(random, onGrid(random))),
  'stroked-cubics': family('outline', (random) => stroked(random, cubics(random))),
  'stroked-pencil': family('outline', (random) => stroked(random, pencil(random))),
  'stroked-icons': family('outline', (random) => stroked(random, icon(random))),
  junctions: family('outline', (random) => stroked(random, junctions(random), () => ({ cap: 'round', join: 'round' }))),
  dashes: family('outline', (random) => {
    const d = anyLine(random);
    return stroked(random, d, () => dashesFor(random, d));
  }),
  'uneven-pens': family('outline', (random) => {
    const d = anyLine(random);
    return stroked(random, d, () => ({ transform: unevenPen(random), ...(random() < 0.2 && dashesFor(random, d)) }));
  }),
  'round-offsets': family('offset', (random) => offsetOf(random, anyFill(random), { join: 'round' })),
  'cornered-offsets': family('offset', (random) => offsetOf(random, anyFill(random), joinOf(random))),
  'ten-offsets': family('repeat', (random) => {
    const operand = anyFill(random);
    const distance = (pick(random, [1, 1, -0.3]) * reachFor(random, operand.d)) / 5;
    return {
      operands: [operand],
      distance,
      join: pick(random, ['round', 'round', 'miter']),
      isToAndFro: random() < 0.3,
    };
  }),
};
