// The time and peak memory of one very large union.
import { union } from 'curveclip';
import { reportScaling } from '../alone.js';
import { over } from '../compare.js';
import { iconSets, scattered } from '../inputs/icons.js';

const [set] = iconSets();

reportScaling(import.meta.url, {
  work: 'One union of',
  items: `${set.name} icons`,
  entrant: (count) =>
    over(
      [count],
      () => scattered(set, count),
      (paths) => union(paths).contours.length,
    ),
  base: 500,
  counts: [5000, 50_000],
  gigabytes: 0.8,
});
