// What must hold for any operands. Membership and areas come from the corpus's geometry, which shares no code with src.
import { readOutline } from '../../corpus/geometry/outline.js';
import { areaOf, Figure } from '../../corpus/geometry/region.js';
import { frameOf, traceOf } from '../../corpus/geometry/trace.js';
import {
  clip,
  difference,
  divide,
  formatPath,
  intersection,
  parsePath,
  pathLength,
  union,
  xor,
} from '../../src/index.js';

const library = { union, intersection, difference, xor };

/** Points closer than this share of the size to an input outline may go either way. */
const BAND = 1e-7;

const KEEPS = {
  union: (inside) => inside.includes(true),
  intersection: (inside) => !inside.includes(false),
  difference: (inside) => inside.lastIndexOf(true) === 0,
  xor: (inside) => inside.filter(Boolean).length % 2 === 1,
};
const OPERATIONS = Object.keys(KEEPS);

const parsed = (operands) => operands.map(({ d, fillRule }) => parsePath(d, { fillRule }));
const written = (path) => readOutline(formatPath(path), true);

/** Probes all over the operands and just off their curves, each with the operands that cover it. */
function survey(operands) {
  const outlines = operands.map(({ d }) => readOutline(d, true));
  const traces = outlines.flat().map(traceOf);
  const { corner, size } = frameOf(outlines.flat());
  const points = Array.from({ length: 40 }, (_, i) => [
    corner[0] + size * (((i + 1) * Math.SQRT2) % 1),
    corner[1] + size * (((i + 1) * Math.sqrt(3)) % 1),
  ]);
  traces.forEach((trace, i) => {
    for (const t of [(i * Math.LN2 + 0.05) % 1, (i * Math.LN2 + 0.55) % 1]) {
      const [[x, y], [dx, dy]] = [trace.at(t), trace.velocity(t)];
      const step = (2 * BAND * size) / Math.hypot(dx, dy);
      if (step < Infinity) points.push([x - step * dy, y + step * dx], [x + step * dy, y - step * dx]);
    }
  });
  const figures = outlines.map((curves) => new Figure(curves));
  const fills = (winding, i) => (operands[i].fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0);
  const probes = points.map((point) => ({
    point,
    inside: figures.map((figure, i) => fills(figure.winding(point), i)),
  }));
  /** The first probe at which the outline's winding is not what `expected` says. */
  const misfilled = (outline, expected) => {
    const drawn = new Figure(outline);
    const isClear = (point) => !figures.some((figure) => figure.isNear(point, BAND * size));
    return probes.find(
      (probe, i) => drawn.winding(probe.point) !== Number(expected(probe.inside, i)) && isClear(probe.point),
    );
  };
  return { probes, misfilled, size };
}

/** The first thing that is wrong with the four operations, `divide` or `clip` on these operands, if any. */
export function operationFault(operands) {
  const paths = parsed(operands);
  const { misfilled, size } = survey(operands);
  const areas = {};
  for (const operation of OPERATIONS) {
    const result = library[operation](paths);
    const outline = written(result);
    const wrong = misfilled(outline, KEEPS[operation]);
    if (wrong) return `${operation} is wrong at ${wrong.point}`;
    if (hasDoubledLine(result)) return `${operation} has a line twice, or one of no length`;
    areas[operation] = areaOf(outline);
  }

  const differs = (a, b) => Math.abs(a - b) > BAND * size * size;
  const own = paths.map((path) => areaOf(written(library.union([path]))));
  if (paths.length === 2 && differs(areas.union + areas.intersection, own[0] + own[1]))
    return 'the areas do not add up';
  const faces = divide(paths).map(({ path, inside }) => ({ area: areaOf(written(path)), inside }));
  const total = (some) => some.reduce((sum, { area }) => sum + area, 0);
  if (differs(total(faces), areas.union)) return 'the faces do not sum to the union';
  if (own.some((area, i) => differs(total(faces.filter(({ inside }) => inside.includes(i))), area))) {
    return 'the faces inside an operand do not sum to it';
  }

  const [inside, outside] = ['inside', 'outside'].map((keep) => pathLength(clip(paths[0], paths.at(-1), { keep })));
  if (Math.abs(inside + outside - pathLength(paths[0])) > BAND * size)
    return 'the parts of a clip do not sum to the whole';
}

/** Feeds each result, as text, back in with one of the operands, and follows the probes through the same steps. */
export function chainFault(operands, random, steps = 50) {
  const paths = parsed(operands);
  const { probes, misfilled } = survey(operands);
  let result = paths[0];
  let expected = probes.map(({ inside }) => inside[0]);
  for (let step = 0; step < steps; step++) {
    const operation = OPERATIONS[Math.floor(random() * 4)];
    const other = Math.floor(random() * paths.length);
    const order = random() < 0.5 ? (pair) => pair : (pair) => pair.reverse();
    const d = formatPath(library[operation](order([result, paths[other]])));
    expected = probes.map(({ inside }, i) => KEEPS[operation](order([expected[i], inside[other]])));
    const wrong = misfilled(readOutline(d, true), (_, i) => expected[i]);
    if (wrong) return `step ${step}, ${operation}, is wrong at ${wrong.point}`;
    result = parsePath(d);
  }
}

function hasDoubledLine({ contours }) {
  const lines = contours.flatMap(({ segments }) => segments).filter((segment) => segment.length === 2);
  const keys = lines.map((line) => line.map(String).sort());
  return keys.some(([from, to]) => from === to) || new Set(keys.map(String)).size < keys.length;
}
