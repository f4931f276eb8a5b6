// What a tolerance of one's own costs on a map, and whether it closes the slivers between neighbours.
import { area, type Path, parsePath, pathLength, union } from 'curveclip';
import { overAll, reportCost } from '../compare.js';
import { race, report } from '../harness.js';
import { MAPS, regionsOf } from '../inputs/maps.js';

const TOLERANCES = [0.01, 0.05];

for (const [name, map] of Object.entries(MAPS)) {
  const regions = regionsOf(map);
  const at = (tolerance?: number) =>
    overAll(regions, parsePath, (paths) => union(paths, { tolerance }).contours.length);
  const own = Object.fromEntries(TOLERANCES.map((tolerance) => [`at ${tolerance}`, at(tolerance)]));
  reportCost(`The union of ${name} under a tolerance`, 'contours', race({ 'by default': at(), ...own }, 7, 4), 2);
  const counts = TOLERANCES.map((tolerance) => holesThinnerThan(tolerance / 8, union(regions, { tolerance })));
  report({
    name: 'Its holes whose mean width is under an eighth of the tolerance',
    measured: counts.map((count, i) => `${count} at ${TOLERANCES[i]}`).join(', '),
    target: 'at most 10',
    met: counts.every((count) => count <= 10),
  });
}

/** The mean width is twice the area over the perimeter. In a result, holes are the contours of negative area. */
function holesThinnerThan(width: number, { contours, fillRule }: Path): number {
  return contours.filter((contour) => {
    const alone = { contours: [contour], fillRule };
    const signed = area(alone);
    return signed < 0 && (-2 * signed) / pathLength(alone) < width;
  }).length;
}
