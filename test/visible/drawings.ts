// Stacks of shapes, each made from a source of random numbers.
import { type Path, parsePath, pathBounds } from '../../src/index.js';
import { FAMILIES } from '../boolean/generators.js';
import { below, pick, several } from '../support/random.js';

export const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}Z`;
export const disc = (x, y, r) => `M${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}Z`;

/** A contour on a small grid, where outlines often coincide in part and in either direction. */
function gridContour(random) {
  const at = () => below(random, 6);
  const side = () => (1 + below(random, 3)) * pick(random, [1, -1]);
  const walk = () =>
    `M${at()} ${at()}${several(1 + below(random, 5), () => `${pick(random, ['H', 'V'])}${at()}`).join('')}`;
  return pick(random, [
    () => box(at(), at(), side(), side()),
    () => box(at(), at(), side(), side()),
    () => disc(2 + below(random, 2), 2, 1 + below(random, 2)),
    () => `M${pick(random, ['0 2A2 2 0 0 0 4 2', '2 0A2 2 0 1 1 0 2', '0 0C0 4 4 4 4 0', '2 3C1 3 0 2 0 0'])}`,
    () => `M${at()} ${at()}L${at()} ${at()}L${at()} ${at()}${pick(random, ['', 'Z'])}`,
    () => walk() + pick(random, ['', 'Z']),
  ])();
}

function gridPath(random) {
  const d = several(pick(random, [1, 1, 2, 3]), () => gridContour(random)).join('');
  return parsePath(d, { fillRule: pick(random, ['nonzero', 'evenodd'] as const) });
}

/** Some of the paths lose their fill, and some are clipped by entries that others share. */
function painted(random, paths: Path[], clip: () => Path) {
  const entries = several(3, () => several(1 + below(random, 2), clip));
  const clips = () => several(pick(random, [0, 0, 0, 1, 1, 2]), () => pick(random, entries));
  return paths.map((path) => ({ path, fill: random() < 0.7, clips: clips() }));
}

export function onGrid(random) {
  const path = () => gridPath(random);
  return { shapes: painted(random, several(2 + below(random, 6), path), path) };
}

/** So many that cross each other that they are taken in runs. Each is a small step from the last, so some of it shows. */
export function pile(random) {
  const make = pick(random, [(x, y) => box(x, y, 30, 20), (x, y) => disc(x, y, 20)]);
  const step = pick(random, [(i) => [i / 4, i / 8], () => [below(random, 40) / 4, below(random, 40) / 4]]);
  const paths = several(100 + below(random, 30), (_, i) => parsePath(make(...(step(i) as [number, number]))));
  return { shapes: painted(random, paths, () => parsePath(box(-below(random, 20), -below(random, 20), 45, 45))) };
}

/** The operands of a family of the booleans' tests, with its tolerance. */
export function fromFamily(name: string) {
  return (random) => {
    const { operands, tolerance } = FAMILIES[name].make(random);
    const paths = operands.map(({ d, fillRule }) => parsePath(d, { fillRule }));
    return { shapes: painted(random, paths, () => pick(random, paths)), tolerance };
  };
}

export function frameOf(shapes) {
  const contours = shapes.flatMap(({ path }) => path.contours);
  const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = pathBounds({ contours, fillRule: 'nonzero' }) ?? {};
  return { minX, minY, size: Math.max(maxX - minX, maxY - minY), magnitude: Math.max(-minX, -minY, maxX, maxY) };
}
