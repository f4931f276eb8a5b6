// Scenes in which nearly all boxes meet and no outlines do.
import { parsePath, Scene } from 'curveclip';
import { overAll, reportCost } from '../compare.js';
import { figure, race } from '../harness.js';
import { concentricCircles, diagonalStrips, nestedContours } from '../inputs/families.js';

const FAMILIES = {
  'concentric circles': concentricCircles,
  'nested free-form contours': nestedContours,
  'long parallel diagonal strips': diagonalStrips,
};

for (const [name, family] of Object.entries(FAMILIES)) {
  const entrants = [100, 1000].map((count) => [
    `${figure(count)} shapes`,
    overAll(family(count), parsePath, (shapes) => new Scene(shapes).intersections().length),
  ]);
  reportCost(`Scene.intersections among ${name}`, 'hits', race(Object.fromEntries(entrants), 3, 1));
}
