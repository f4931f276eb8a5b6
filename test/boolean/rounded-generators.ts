// Operands as people save them, rounded to a few decimals, each made from a source of random numbers.

import { OPERATIONS } from '../../corpus/tools/format.js';
import * as curveclip from '../../src/index.js';
import { below, magnitude, pick, several } from '../support/random.js';
import { ICONS, moved, turn, withRule } from './exact-generators.js';

/** Every number of absolute path data, rounded with no regard for the shape. */
export const rounded = (d, decimals) =>
  d.replace(/-?\d[\d.]*(e[+-]\d+)?/g, (n) => String(+Number(n).toFixed(decimals)));

const plain = (d) => ({ d, fillRule: 'nonzero' });
const at = ([x, y]) => `${x} ${y}`;

/** Outlines whose first curve passes through the origin along +x. `p` places a point. */
const THROUGH_ORIGIN = {
  line(p, random) {
    const [back, on] = [100 + 400 * random(), 100 + 400 * random()];
    return `M${p(-back, 0)}L${p(on, 0)}L${p(on, 20 + 60 * random())}Z`;
  },
  circle(p, random) {
    const r = pick(random, [100, 50 + 100 * random()]);
    const first = 7 * random();
    const node = (third) => p(r * Math.cos(first + 2.1 * third), r + r * Math.sin(first + 2.1 * third));
    return `M${node(0)}${[1, 2, 0].map((third) => `A${r} ${r} 0 0 1 ${node(third)}`).join('')}Z`;
  },
  cubic(p, random) {
    // At t = 1/2 a cubic is at (P0 + 3 P1 + 3 P2 + P3) / 8. With no bend it has its inflection there.
    const [bend, wave] = [pick(random, [0, 30 * random()]), 60 * random()];
    return `M${p(-300, 3 * bend - wave)}C${p(-100, wave - bend)} ${p(100, -wave - bend)} ${p(300, 3 * bend + wave)}L${p(300, 160)}Z`;
  },
};

/** Lines, circles and cubics that went through one point until they were rounded to 2 to 8 decimals. */
export function crowd(random) {
  const count = random() < 0.02 ? 20 + below(random, 20) : Math.floor(magnitude(random, 5, 21));
  const all = Object.values(THROUGH_ORIGIN);
  const kinds = pick(random, [all, [THROUGH_ORIGIN.line], [pick(random, all)]]);
  const [x, y, decimals] = [10 * random(), 10 * random(), 2 + below(random, 7)];
  const [fan, isEven] = [pick(random, [Math.PI, 2 * Math.PI, 1, magnitude(random, 0.03, 1)]), random() < 0.5];
  return several(count, (_, i) => {
    const angle = fan * (isEven ? i / count : random());
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const p = (u, v) => at([x + cos * u - sin * v, y + sin * u + cos * v]);
    return plain(rounded(pick(random, kinds)(p, random), decimals));
  });
}

/** An icon beside copies of itself that were turned, saved with fewer decimals or without arcs, and turned back. */
export function resavedIcon(random) {
  const angle = pick(random, [0, 7 * random()]);
  const icon = moved(pick(random, ICONS), turn(angle, 12, 12));
  const save = (d) => curveclip.formatPath(d, { precision: 1 + below(random, 5), arcs: random() < 0.7 });
  const copy = () => {
    const away = pick(random, [0, 7 * random()]);
    return save(moved(save(moved(icon, turn(away, 12, 12))), turn(-away, 12, 12)));
  };
  return [pick(random, [icon, save(icon)]), copy()].map((d) => withRule(random, d));
}

/**
 * Two shapes that share a border 100 long, each with its own nodes on it, and the upper one lifted by `lift`. The border
 * never rises steeply or bends tightly, and the shapes are deep, so that nothing else is thin.
 */
function neighbours(random, lift = 0) {
  const border = pick(random, [straightBorder, cubicBorder, cubicBorder, roundBorder])(random);
  const matrix = turn(pick(random, [0, 7 * random()]), 0, 0, 100 * random(), 100 * random());
  return [-1, 1].map((side) => {
    const p = (x, y) => {
      const v = side > 0 ? y + lift : y;
      return at([matrix[0] * x + matrix[2] * v + matrix[4], matrix[1] * x + matrix[3] * v + matrix[5]]);
    };
    const cuts = [0, ...several(pick(random, [0, 1, 2, 3, 5, 40]), random).sort((a, b) => a - b), 1];
    const pieces = cuts.slice(1).map((to, i) => border(p, cuts[i], to));
    return `M${p(0, 0)}${pieces.join('')}L${p(100, 70 * side)}L${p(0, 70 * side)}Z`;
  });
}

// A border runs from (0, 0) to (100, 0), and gives the command for its part between two parameters.
function straightBorder() {
  return (p, _, to) => `L${p(100 * to, 0)}`;
}

function cubicBorder(random) {
  const [a, b] = [80 * random() - 40, 80 * random() - 40];
  // The blossom of the cubic with the heights 0, a, b, 0 gives the control points of any part of it.
  const blossom = (p, r, s, t) => {
    const [sum, pairs, product] = [r + s + t, r * s + s * t + t * r, r * s * t];
    return p((100 * sum) / 3, a * (sum - 2 * pairs + 3 * product) + b * (pairs - 3 * product));
  };
  return (p, from, to) => `C${blossom(p, from, from, to)} ${blossom(p, from, to, to)} ${blossom(p, to, to, to)}`;
}

function roundBorder(random) {
  const half = 0.1 + 0.6 * random();
  const r = 50 / Math.sin(half);
  return (p, _, to) => {
    const angle = half * (2 * to - 1);
    return `A${r} ${r} 0 0 0 ${p(50 + r * Math.sin(angle), r * (Math.cos(angle) - Math.cos(half)))}`;
  };
}

export function roundedNeighbours(random, decimals = 1 + below(random, 6)) {
  return neighbours(random).map((d) => plain(rounded(d, decimals)));
}

/** Neighbours, and a tolerance above what parts them: their rounding, or a gap or an overlap of even width. */
export function thinGap(random) {
  if (random() < 0.5) {
    // Rounding moves a curve by up to 0.71 units, and a rounded radius adds less than 0.2, so they part by under 2.
    const decimals = 1 + below(random, 4);
    return { operands: roundedNeighbours(random, decimals), tolerance: magnitude(random, 2, 20) * 10 ** -decimals };
  }
  const tolerance = magnitude(random, 0.01, 3);
  return { operands: neighbours(random, tolerance * 0.95 * (2 * random() - 1)).map(plain), tolerance };
}

/** The result of an operation on the operands, rounded to 6 to 12 decimals, and one of those operands. */
export function fedBack(random, operands) {
  const { parsePath, formatPath } = curveclip;
  const paths = operands.map(({ d, fillRule }) => parsePath(d, { fillRule }));
  const { union, intersection, difference, xor } = curveclip;
  const result = { union, intersection, difference, xor }[pick(random, OPERATIONS)](paths);
  const d = formatPath(result, { precision: 6 + below(random, 7) });
  const pair = [plain(d), pick(random, operands)];
  if (d === '') return operands;
  return random() < 0.5 ? pair : pair.reverse();
}

/** Polygons on a grid whose sides are all but straight arcs, some crossed by an ellipse as thin as a needle. */
export function flatArcs(random) {
  const point = () => [below(random, 5), below(random, 5)];
  const side = (from, to) => {
    const [sweep, huge] = [below(random, 2), magnitude(random, 1e2, 1e12)];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const [along, half] = [(Math.atan2(dy, dx) * 180) / Math.PI, Math.hypot(dx, dy) / 2];
    const [long, ratio] = [half * magnitude(random, 1.01, 1e6), magnitude(random, 10, 1e7)];
    return pick(random, [
      `L${at(to)}`,
      `A${huge} ${huge} 0 0 ${sweep} ${at(to)}`,
      `A${long} ${long / ratio} ${along} 0 ${sweep} ${at(to)}`,
      `A${10 * ratio} 10 ${along + (60 * random()) / ratio} 0 ${sweep} ${at(to)}`,
      `A${1e3 * ratio} 1e3 ${90 * random()} 0 ${sweep} ${at(to)}`,
    ]);
  };
  const polygon = () => {
    const corners = several(3 + below(random, 2), point);
    const sides = corners.map((corner, i) => side(corner, corners[(i + 1) % corners.length]));
    return `M${at(corners[0])}${sides.join('')}Z`;
  };
  const needle = () => {
    const [r, [x, y]] = [1 + 2 * random(), point()];
    const arc = (dx) => `A${r} ${thin} 0 0 1 ${x + dx} ${y}`;
    const thin = r / magnitude(random, 10, 1e7);
    return moved(`M${x + r} ${y}${arc(-r)}${arc(r)}Z`, turn(pick(random, [0, 7 * random()]), x, y));
  };
  return several(2 + below(random, 2), (_, i) => withRule(random, i > 0 && random() < 0.3 ? needle() : polygon()));
}
