// Drawings in which nearly all boxes meet and nothing crosses. Their time must not grow with the number of pairs.
import { type Path, parsePath, union, xor } from 'curveclip';
import { overAll, reportCost } from '../compare.js';
import { figure, race } from '../harness.js';
import { circle, concentricCircles, copies, diagonalStrips, nestedContours } from '../inputs/families.js';

growth('xor of concentric circles', concentricCircles, xor, 200);
growth('xor of nested free-form contours', nestedContours, xor, 200);
growth('union of copies of a free-form contour', (count) => copies(nestedContours(1)[0], count), union, 200);
growth('union of long parallel diagonal strips', diagonalStrips, union, 200);
growth('union of copies of a circle', (count) => copies(circle(10), count), union, 1000);
growth(
  'xor of concentric circles under a tolerance',
  concentricCircles,
  (paths) => xor(paths, { tolerance: 1e-3 }),
  200,
);

function growth(
  name: string,
  family: (count: number) => string[],
  combine: (paths: Path[]) => Path,
  few: number,
): void {
  const entrants = [few, 10 * few].map((count) => [
    `${figure(count)} operands`,
    overAll(family(count), parsePath, (paths) => combine(paths).contours.length),
  ]);
  reportCost(`The ${name}`, 'contours', race(Object.fromEntries(entrants), 5, 2), 20);
}
