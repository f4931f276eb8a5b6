// A marquee and a lasso, each round about a quarter of 10,000 shapes. They move on between rounds, as in a drag.
import {
  type Box,
  circle,
  type Matrix,
  type Path,
  type PathInput,
  parsePath,
  polygon,
  rect,
  Scene,
  type Shape,
  transformPath,
} from 'curveclip';
import { seeded } from '../../test/support/random.js';
import { figure, race, report } from '../harness.js';
import { materialIcons } from '../inputs/icons.js';

const SHAPES = 10_000;
const SIZE = 24;
/** A point is, on average, in the square of one shape. */
const FIELD = SIZE * Math.sqrt(SHAPES);
const FRAME = 16;

const random = seeded(12);
const icons = materialIcons().flatMap((d, i) => (i % 25 === 0 ? [parsePath(d)] : []));
const basics = [
  rect(0, 4, 24, 16),
  rect(0, 0, 24, 24, { rx: 4 }),
  circle(12, 12, 12),
  parsePath('M0 0C30 0 -6 24 24 24'),
];
const squiggles = Array.from({ length: 300 }, () =>
  parsePath(`M0 0C${Array.from({ length: 12 }, () => SIZE * random())}`),
);

timeSelect('filled icons', icons, (path) => path);
timeSelect('stroked icons', icons, (path) => ({ path, fill: false, stroke: { width: 1, join: 'round' } }));
timeSelect('filled and stroked shapes', basics, (path) => ({ path, stroke: { width: 2 } }));
timeSelect('open curves with butt caps', squiggles, (path) => ({ path, fill: false, stroke: { width: 3 } }));
timeSelect('dashed circles', [circle(12, 12, 12)], (path) => ({
  path,
  fill: false,
  stroke: { width: 2, dashes: [3, 2] },
}));
timeSelect('icons, each with a clip', icons, (path, place) => ({
  path,
  clips: [[transformPath(circle(12, 12, 9), place)]],
}));

function timeSelect(name: string, sources: readonly Path[], shapeOf: (path: Path, place: Matrix) => Shape): void {
  const placed = (i: number) => {
    const place: Matrix = [1, 0, 0, 1, FIELD * random(), FIELD * random()];
    return shapeOf(transformPath(sources[i % sources.length], place), place);
  };
  const scene = new Scene(Array.from({ length: SHAPES }, (_, i) => placed(i)));
  globalThis.gc?.();
  const entrant = (regionAt: (x: number, y: number) => PathInput | Box, mode: 'touching' | 'enclosed') => () => {
    const region = regionAt(FIELD * (0.4 + 0.2 * random()), FIELD * (0.4 + 0.2 * random()));
    return () => scene.select(region, { mode }).length;
  };
  const timings = Object.entries(
    race(
      {
        'marquee, touching': entrant(marquee, 'touching'),
        'marquee, enclosed': entrant(marquee, 'enclosed'),
        'lasso, touching': entrant(lasso, 'touching'),
        'lasso, enclosed': entrant(lasso, 'enclosed'),
      },
      15,
      5,
    ),
  );
  report({
    name: `Scene.select among ${figure(SHAPES)} ${name}, at a new place each round`,
    measured: timings
      .map(([kind, { ms, count }]) => `${kind}: ${figure(ms)} ms, ${count.toLocaleString('en')} shapes`)
      .join('\n    '),
    target: `under ${FRAME} ms`,
    met: timings.every(([, { ms }]) => ms < FRAME),
  });
}

function marquee(x: number, y: number): Box {
  return { minX: x - FIELD / 4, minY: y - FIELD / 4, maxX: x + FIELD / 4, maxY: y + FIELD / 4 };
}

/** 300 points round five lobes. */
function lasso(x: number, y: number): Path {
  const points = Array.from({ length: 300 }, (_, i) => {
    const angle = (2 * Math.PI * i) / 300;
    const radius = 0.28 * FIELD * (1 + 0.15 * Math.sin(5 * angle));
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return polygon(points);
}
