// The time and peak memory of all hits in very large scenes.
import { Scene } from 'curveclip';
import { reportScaling } from '../alone.js';
import { over } from '../compare.js';
import { pathOfCurve, scatteredCubics } from '../inputs/cubics.js';

reportScaling(import.meta.url, {
  work: 'All hits among',
  items: 'cubics',
  entrant: (count) =>
    over(
      [count],
      () => scatteredCubics(count).map(pathOfCurve),
      (shapes) => new Scene(shapes).intersections().length,
    ),
  base: 20_000,
  counts: [200_000, 1_000_000],
  gigabytes: 1.5,
});
