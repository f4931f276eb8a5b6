// Point queries. Paths are parsed before the clock starts, afresh for each round, so index building is timed.
import {
  type Box,
  contains,
  type Path,
  type Point,
  parsePath,
  pathBounds,
  Scene,
  type Shape,
  transformPath,
} from 'curveclip';
import { seeded } from '../../test/support/random.js';
import { over, reportRace } from '../compare.js';
import { figure, race, report } from '../harness.js';
import { materialIcons } from '../inputs/icons.js';
import { country } from '../inputs/maps.js';
import { skia } from '../peers/skia-wasm.js';

const ICON_SIZE = 24;
const SHAPES = 100_000;
const QUERIES = 20_000;

const random = seeded(4);
const icons = materialIcons().filter((_, i) => i % 25 === 0);

raceContains('Canada', [country('ca')], 3000, 10);
for (const count of [100, 1000]) raceContains(`each of ${icons.length} icons`, icons, count, 1);
timeScene('filled icons', (path) => path);
timeScene('stroked icons', (path) => ({ path, fill: false, stroke: { width: 1, join: 'round' } }));

function pointsIn({ minX, minY, maxX, maxY }: Box, count: number): Point[] {
  return Array.from({ length: count }, () => [minX + random() * (maxX - minX), minY + random() * (maxY - minY)]);
}

function raceContains(name: string, outlines: string[], count: number, times: number): void {
  const cases = outlines.map((d) => ({
    d,
    points: pointsIn(pathBounds(d) as Box, count),
    skiaPath: skia.Path.MakeFromSVGString(d),
  }));
  const timings = race({
    curveclip: over(
      cases,
      ({ d, points }) => ({ path: parsePath(d), points }),
      ({ path, points }) => points.filter((point) => contains(path, point)).length,
    ),
    'WebAssembly Skia': over(
      cases,
      (same) => same,
      ({ skiaPath, points }) => points.filter((point) => skiaPath?.contains(point[0], point[1])).length,
    ),
  });
  for (const { skiaPath } of cases) skiaPath?.delete();
  reportRace(`contains, ${figure(count)} points on ${name}`, 'inside', timings, { peer: 'WebAssembly Skia', times });
}

/** The icons are scattered so that a point is, on average, in the square of one. */
function timeScene(name: string, shapeOf: (path: Path) => Shape): void {
  const side = ICON_SIZE * Math.sqrt(SHAPES);
  const field = { minX: 0, minY: 0, maxX: side, maxY: side };
  const sources = icons.map((d) => parsePath(d));
  const placed = ([x, y]: Point, i: number) => shapeOf(transformPath(sources[i % sources.length], [1, 0, 0, 1, x, y]));
  const scene = new Scene(pointsIn(field, SHAPES).map(placed));
  // Otherwise the garbage from building the scene is collected while queries are timed.
  globalThis.gc?.();
  const atNewPoints = () => {
    const points = pointsIn(field, QUERIES);
    return () => points.reduce((hits, point) => hits + scene.hitTest(point).length, 0);
  };
  const { ms, count } = race({ atNewPoints }, 5, 1).atNewPoints;
  const microseconds = (1000 * ms) / QUERIES;
  report({
    name: `Scene.hitTest among ${figure(SHAPES)} ${name}, at new points each round`,
    measured: `${figure(microseconds)} µs a point; ${count.toLocaleString('en')} hits in ${figure(QUERIES)} points`,
    target: 'under 20 µs',
    met: microseconds < 20,
  });
}
