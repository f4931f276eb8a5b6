// What shows at a point is decided here by `contains` and `nearestPoint` alone, which do not use the graph.
import { expect, test } from 'vitest';
import { crossingAmong } from '../../corpus/score/clean.js';
import { positionAt, velocityAt } from '../../src/curve/operations.js';
import {
  area,
  contains,
  nearestPoint,
  pathLength,
  selfIntersections,
  visibleParts,
  windingNumber,
} from '../../src/index.js';
import { allClosed, drawnSegments } from '../../src/path/contour.js';
import { pick, seeded, several } from '../support/random.js';
import { box, frameOf, fromFamily, onGrid, pile } from './drawings.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 200);

const gap = (path, point) => nearestPoint(path, point)?.distance ?? Infinity;
const segmentsOf = (path) => path.contours.flatMap(drawnSegments);
const lineOf = (segments) => ({ contours: [{ segments, closed: false }], fillRule: 'nonzero' as const });
const lets = ({ clips }, point) =>
  clips.every((entry) => entry.some((clip) => contains(clip, point, { tolerance: 0 })));
const topAt = (shapes, point) =>
  shapes.findLastIndex((shape) => shape.fill && contains(shape.path, point, { tolerance: 0 }) && lets(shape, point));
const showsAt = (shapes, i, point) => lets(shapes[i], point) && topAt(shapes, point) <= i;
const clipsOf = (shapes) => [...new Set(shapes.flatMap(({ clips }) => clips.flat()))].map(allClosed);

/** A random place on a path, and the two points that lie `reach` to its sides. */
function placeOn(path, random, reach) {
  const [segment, t] = [pick(random, segmentsOf(path)), random()];
  const [[x, y], [dx, dy]] = [positionAt(segment, t), velocityAt(segment, t)];
  const scale = reach / Math.hypot(dx, dy);
  const sides = scale < Infinity ? [1, -1].map((sign) => [x - sign * scale * dy, y + sign * scale * dx] as const) : [];
  return { point: [x, y] as const, sides };
}

function fillFault({ shapes, parts, near, reach, random }) {
  const edges = [...shapes.map(({ path }) => allClosed(path)), ...clipsOf(shapes)];
  const drawn = [...edges, ...parts.map(({ fill }) => fill)].filter((path) => segmentsOf(path).length > 0);
  const points = several(25, () => placeOn(pick(random, drawn), random, 1.5 * reach).sides).flat();
  for (const point of points.filter((point) => edges.every((edge) => gap(edge, point) > reach))) {
    const top = topAt(shapes, point);
    const wrong = parts.findIndex(({ fill }, i) => windingNumber(fill, point) !== Number(i === top));
    if (wrong >= 0) return `fill ${wrong} is wrong at ${point}`;
  }
  for (const [i, { fill }] of parts.entries()) {
    if (fill.contours.some(({ closed }) => !closed)) return `fill ${i} is open`;
    // Beside a sliver as thin as the tolerance a touch can be misread, but a true crossing shows at every tolerance.
    const crosses = [undefined, 0, near].every((tolerance) => crossingAmong(selfIntersections(fill, { tolerance })));
    if (crosses) return `fill ${i} crosses itself`;
  }
}

/** Away from all that might hide it, an outline is drawn just where it shows, and it never leaves its source. */
function outlineFault({ shapes, parts, near, reach, random }) {
  const clips = clipsOf(shapes);
  for (let probe = 0; probe < 30; probe++) {
    const i = Math.floor(random() * shapes.length);
    const [{ path }, { outline }] = [shapes[i], parts[i]];
    if (segmentsOf(path).length === 0) continue;
    if (outline.contours.length > 0 && gap(path, placeOn(outline, random, 0).point) > near)
      return `outline ${i} strays`;
    const { point, sides } = placeOn(path, random, 0);
    const edges = [...shapes.slice(i + 1).map((shape) => allClosed(shape.path)), ...clips];
    if (sides.length === 0 || edges.some((edge) => gap(edge, point) <= reach)) continue;
    // Under a tolerance, another stretch of the same outline may stand for this one.
    const isRight = showsAt(shapes, i, point) ? gap(outline, point) <= 2 * reach : gap(outline, point) > near;
    if (!isRight) return `outline ${i} is wrong at ${point}`;
  }
}

/** Where outlines coincide exactly, one segment is drawn: that of the topmost which shows on either side. */
function ownerFault({ shapes, parts, random }) {
  const [ON, SIDE] = [1e-9, 1e-6];
  const curves = [...shapes.map(({ path }) => allClosed(path)), ...clipsOf(shapes)].flatMap(segmentsOf);
  const lines = curves.map((curve) => lineOf([curve]));
  const pieces = parts.flatMap(({ outline }, i) => segmentsOf(outline).map((piece) => ({ i, line: lineOf([piece]) })));
  for (let probe = 0; probe < 20; probe++) {
    const { point, sides } = placeOn(pick(random, lines), random, SIDE);
    if (sides.length === 0 || lines.some((line) => gap(line, point) > ON && gap(line, point) < 2 * SIDE)) continue;
    const owner = shapes.findLastIndex(
      ({ path }, i) => gap(path, point) <= ON && sides.some((side) => showsAt(shapes, i, side)),
    );
    const found = pieces.filter(({ line }) => gap(line, point) <= ON).map(({ i }) => i);
    if (found.join() !== (owner < 0 ? '' : String(owner))) return `${point} is drawn by [${found}], not ${owner}`;
  }
}

const withTolerance = (make, tolerance) => (random) => ({ ...make(random), tolerance });
const FAMILIES = ['crowds', 'resaved-icons', 'neighbours', 'fed-back', 'tolerances', 'gaps'];

test.each([
  ['a grid', 1, onGrid, [ownerFault]],
  ['a grid, with a tolerance', 0.5, withTolerance(onGrid, 0.01), []],
  ['a pile', 0.04, pile, []],
  ['a pile, with a tolerance', 0.02, withTolerance(pile, 0.01), []],
  ...FAMILIES.map((name) => [name, 0.25, fromFamily(name), []] as const),
])('%s', (_, share, make, extra) => {
  const faults = several(Math.ceil(share * RUNS), (_, run) => {
    const seed = SEED * 1e6 + run;
    const random = seeded(seed);
    const { shapes, tolerance } = make(random);
    const { size, magnitude } = frameOf(shapes);
    const near = 1e-9 * size + 1e-13 * magnitude;
    const parts = visibleParts(shapes, { tolerance });
    const subject = { shapes, parts, near, reach: 100 * near + 4 * (tolerance ?? 0), random };
    const fault = [fillFault, outlineFault, ...extra].map((check) => check(subject)).find(Boolean);
    return fault ? [`seed ${seed}: ${fault}`] : [];
  });
  expect(faults.flat()).toEqual([]);
});

test.each([
  ['a grid', onGrid],
  ['a crowd', fromFamily('crowds')],
])('lines that merely cross %s change no outline', (_, make) => {
  for (let run = 0; run < RUNS / 4; run++) {
    const random = seeded(SEED * 1e6 + run);
    const { shapes } = make(random);
    const { minX, minY, size } = frameOf(shapes);
    const point = () => `${minX + size * random()} ${minY + size * random()}`;
    const lines = several(4, () => ({ path: `M${point()}Q${point()} ${point()}Z`, fill: false }));
    const [before, after] = [shapes, [...shapes, ...lines]].map((all) =>
      visibleParts(all)
        .slice(0, shapes.length)
        // The middle of a crowd has crumbs about as small as the tolerance, which may come and go.
        .map(({ outline }) => outline.contours.filter(({ segments }) => pathLength(lineOf(segments)) > 1e-8 * size))
        .map((contours) => contours.map(({ segments, closed }) => `${segments.length} ${closed}`).sort()),
    );
    expect(after).toEqual(before);
  }
});

test('a pile elsewhere, which has the drawing taken in runs, changes nothing', () => {
  // Their 256 sides cross 4,096 times.
  const bars = several(64, (_, i) => (i % 2 ? box(20 + i, 0, 1, 70) : box(19, 1 + i, 70, 1)));
  for (let run = 0; run < RUNS / 4; run++) {
    const random = seeded(SEED * 1e6 + run);
    const grid = onGrid(random).shapes;
    // An outline along the edge of its own clip shows on one side only.
    const shapes = grid.map((shape) => (random() < 0.3 ? { ...shape, clips: [[shape.path]] } : shape));
    const cut = Math.floor(random() * shapes.length);
    const parts = visibleParts([...shapes.slice(0, cut), ...bars, ...shapes.slice(cut)]).toSpliced(cut, bars.length);
    const measures = (all) => all.flatMap(({ fill, outline }) => [area(fill), pathLength(outline)]);
    const expected = measures(visibleParts(shapes)).map((value) => expect.closeTo(value, 4));
    expect(measures(parts), `run ${run}`).toEqual(expected);
  }
});
