// Drawings whose vertices crowd at about the default tolerance.
import { parsePath, splitAtIntersections, union } from 'curveclip';
import { over, overAll, reportCost } from '../compare.js';
import { race } from '../harness.js';
import { starburst } from '../inputs/families.js';
import { iconSets, nudged } from '../inputs/icons.js';

/** The default tolerance, as a share of the drawing's size. */
const TOLERANCE = 2 ** -37;

const splitting = (count: number) =>
  over([starburst(count)], parsePath, (path) => splitAtIntersections([path])[0].contours.length);
// Three times the lines have nine times the crossings, and each may cost twice as much.
reportCost(
  'Splitting lines through nearly one point, written to 3 decimals',
  'parts',
  race({ '200 lines': splitting(200), '600 lines': splitting(600) }, 3, 1),
  18,
);

for (const set of iconSets()) {
  const by = (share: number) => overAll(nudged(set, 4500, share), parsePath, (paths) => union(paths).contours.length);
  const entrants = { 'by 10,000 tolerances': by(10_000 * TOLERANCE), 'by 2 tolerances': by(2 * TOLERANCE) };
  reportCost(`The union of 4,500 ${set.name} icons in stacks of three, nudged`, 'contours', race(entrants, 1, 1), 1.5);
}
