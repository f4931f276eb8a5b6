// The union of all regions of a map, beside Clipper2.
import { parsePath, union } from 'curveclip';
import { over, overAll, reportRace } from '../compare.js';
import { race } from '../harness.js';
import { MAPS, regionsOf } from '../inputs/maps.js';
import { polygonsOf, unitePolygons } from '../peers/clipper.js';

for (const [name, map] of Object.entries(MAPS)) {
  const regions = regionsOf(map);
  const entrants = {
    curveclip: overAll(regions, parsePath, (paths) => union(paths).contours.length),
    Clipper2: over([regions], polygonsOf, unitePolygons),
  };
  reportRace(`The union of ${name}`, 'contours', race(entrants, 5, 2), { peer: 'Clipper2', times: 1 });
}
