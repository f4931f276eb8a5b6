// Under a given tolerance, a shape far away changes nothing.
import { readOutline } from '../../corpus/geometry/outline.js';
import { Figure } from '../../corpus/geometry/region.js';
import { traceOf } from '../../corpus/geometry/trace.js';
import { beside, pointsOn, station } from '../../corpus/score/survey.js';
import { pick, several } from '../support/random.js';

/** The default tolerance grows with the far shape, so results may differ a little: by this share of the given one. */
const SHIFT = 1 / 100;

const joined = (path, far) => (far ? { ...path, contours: [...path.contours, ...far.contours] } : path);
const withFar = (paths, far) => (far ? [...paths, far] : paths);

/** Each gives a list of paths, with the far shape if there is one. */
const FILLS = {
  union: (library, paths, far, options) => [library.union(far ? [far, ...paths] : paths, options)],
  xor: (library, paths, far, options) => [library.xor(withFar(paths, far), options)],
  difference: (library, paths, far, options) => [library.difference(withFar(paths, far), options)],
  intersection: (library, paths, far, options) => [library.intersection(paths.with(0, joined(paths[0], far)), options)],
};
const LINES = {
  divide: (library, paths, far, options) => library.divide(withFar(paths, far), options).map(({ path }) => path),
  slice: (library, paths, far, options) => library.slice(joined(paths[0], far), paths.at(-1), options),
  components: (library, paths, far, options) => library.components(joined(paths[0], far), options),
  clip: (library, paths, far, options) => [library.clip(paths[0], joined(paths.at(-1), far), options)],
  split: (library, paths, far, options) => library.splitAtIntersections(withFar(paths, far), options),
};

export function farFault({ library, paths, options, survey: { frame } }, random) {
  const edge = frame.corner[0] + 2 * frame.size + 20 * options.tolerance;
  const left = edge + 20 * options.tolerance + frame.size * 10 ** (2 * random());
  const far = farShape(left, frame.corner[1], frame.size, options.tolerance, random);
  const shift = SHIFT * options.tolerance;
  for (const [operations, differ] of [
    [FILLS, fillsDiffer],
    [LINES, linesDiffer],
  ]) {
    const name = pick(random, Object.keys(operations));
    const [alone, accompanied] = [undefined, library.parsePath(far)].map((other) =>
      operations[name](library, paths, other, options)
        .flatMap((path) => library.formatPath(path).split(/(?=M)/))
        .filter((contour) => Number.parseFloat(contour.slice(1)) < edge)
        .join(''),
    );
    if (alone === accompanied) continue;
    const [a, b] = [alone, accompanied].map((d) => new Figure(readOutline(d)));
    const point = differ(a, b, shift) ?? differ(b, a, shift);
    if (point) return `${name} changes at (${point.join(', ')}) when ${far} is added`;
  }
}

/** A triangle, or one with a side drawn in steps about as fine as the tolerance. */
function farShape(x, y, size, tolerance, random) {
  const step = tolerance * pick(random, [0.1, 0.9, 1.5, 3 * random()]);
  const jag = pick(random, [0, step]);
  const steps = several(pick(random, [0, 12, 12]), (_, i) => `L${x + (i + 1) * step} ${y + (i % 2) * jag}`);
  return `M${x} ${y}${steps.join('')}L${x + 13 * step + size} ${y + size}L${x} ${y + size}Z`;
}

/** A point beside the first figure that the two fill differently, and that no shift explains. */
function fillsDiffer(a, b, shift) {
  return a.curves
    .flatMap((curve, i) => beside(traceOf(curve), station(i), 2 * shift))
    .find((point) => a.winding(point) !== b.winding(point) && !a.isNear(point, shift));
}

function linesDiffer(a, b, shift) {
  return pointsOn(a.curves).find((point) => !b.isNear(point, shift));
}
