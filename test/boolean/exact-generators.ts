// Operands with exact contacts, or nudged off them, each made from a source of random numbers.
import * as mdi from '@mdi/js';
import { formatPath, parsePath, transformPath } from '../../src/index.js';
import { below, pick, several } from '../support/random.js';

export const ICONS = Object.values(mdi).filter((d) => typeof d === 'string');

export const withRule = (random, d) => ({ d, fillRule: pick(random, ['nonzero', 'evenodd']) });
export const moved = (d, matrix) => formatPath(transformPath(parsePath(d), matrix));

/** A turn about (x, y), then a shift. */
export function turn(angle, x, y, dx = 0, dy = 0) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos, sin, -sin, cos, x - cos * x + sin * y + dx, y - sin * x - cos * y + dy];
}

/** A shift or turn of 1e-2 to 1e-14 of `size`, spread evenly over the exponents. */
function nudge(random, size) {
  const amount = 10 ** -(2 + 12 * random());
  const angle = pick(random, [0, Math.PI / 2, Math.PI / 4, 7 * random()]);
  if (random() < 0.3) return turn(amount, size * random(), size * random());
  return turn(0, 0, 0, size * amount * Math.cos(angle), size * amount * Math.sin(angle));
}

function scribble(random, side) {
  const point = () => `${below(random, side)} ${below(random, side)}`;
  const arc = () =>
    `A${1 + below(random, 3)} ${1 + below(random, 3)} 0 ${below(random, 2)} ${below(random, 2)} ${point()}`;
  const line = () => `L${point()}`;
  const commands = [line, line, () => `Q${point()} ${point()}`, () => `C${point()} ${point()} ${point()}`, arc];
  const kinds = commands.slice(0, pick(random, [1, 3, 4, 5]));
  const contour = () => `M${point()}${several(2 + below(random, 4), () => pick(random, kinds)()).join('')}Z`;
  return several(1 + below(random, 2), contour).join('');
}

function circle(random) {
  const [x, y, r, sweep] = [below(random, 5), below(random, 5), 1 + below(random, 3), below(random, 2)];
  const arc = (dx, dy) => `A${r} ${r} 0 0 ${sweep} ${x + dx} ${y + dy}`;
  const k = r * 0.5522847498307936;
  return pick(random, [
    `M${x + r} ${y}${arc(-r, 0)}${arc(r, 0)}Z`,
    `M${x} ${y + r}${arc(0, -r)}${arc(0, r)}Z`,
    `M${x + 0.6 * r} ${y + 0.8 * r}${arc(-0.6 * r, -0.8 * r)}${arc(0.6 * r, 0.8 * r)}Z`,
    `M${x + r} ${y}c0 ${k} ${k - r} ${r} ${-r} ${r}s${-r} ${k - r} ${-r} ${-r}s${r - k} ${-r} ${r} ${-r}s${r} ${r - k} ${r} ${r}Z`,
    `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}Z`,
  ]);
}

/** Half the time, all operands under one rotation, scale and shift, which turns exact contacts into rounded ones. */
function placed(random, operands) {
  if (random() < 0.5) return operands;
  const scale = 10 ** (18 * random() - 9);
  const matrix = turn(7 * random(), 0, 0, 100 * random(), -100 * random()).map((entry) => entry * scale);
  return operands.map(({ d, fillRule }) => ({ d: moved(d, matrix), fillRule }));
}

function withCopies(random, d, size) {
  const copies = several(1 + below(random, 2), () => moved(d, nudge(random, size)));
  return [d, ...copies].map((copy) => withRule(random, copy));
}

export const EXACT = {
  grid(random) {
    const side = 3 + below(random, 4);
    const operands = several(1 + below(random, 3), () => withRule(random, scribble(random, side)));
    return placed(random, operands);
  },
  circles: (random) =>
    placed(
      random,
      several(2 + below(random, 4), () => withRule(random, circle(random))),
    ),
  'nudged-grid': (random) => withCopies(random, scribble(random, 5), 4),
  'nudged-circles': (random) =>
    several(2 + below(random, 3), () => withRule(random, moved(circle(random), nudge(random, 8)))),
  'nudged-icons': (random) => withCopies(random, pick(random, ICONS), 24),
  'rotated-icons'(random) {
    const icon = pick(random, ICONS);
    const angle = pick(random, [Math.PI, Math.PI / 2, Math.PI / 4, 7 * random()]);
    const other = moved(pick(random, [icon, pick(random, ICONS)]), turn(angle, 12, 12));
    return [withRule(random, icon), withRule(random, other)];
  },
};
