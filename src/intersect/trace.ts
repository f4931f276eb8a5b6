import { startOf } from '../curve/operations.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box, Curve } from '../curve/types.js';
import { spansOf } from './curves.js';
import type { Hull } from './hull.js';
import { loadPair, pair } from './pair.js';
import { apart, markEnds, markInterior } from './subdivide.js';

/** For showing the recursion: the box pairs that are alive after `depth` splits, with those that were settled earlier. */
export function survivingBoxes(a: Curve, b: Curve, depth: number): [Box, Box][] {
  const [x, y] = startOf(a);
  const boxOf = (hull: Hull): Box => ({
    minX: x + hull.centreX - hull.halfX,
    minY: y + hull.centreY - hull.halfY,
    maxX: x + hull.centreX + hull.halfX,
    maxY: y + hull.centreY + hull.halfY,
  });
  const boxes: [Box, Box][] = [];
  for (const first of spansOf(a)) {
    for (const second of spansOf(b)) {
      loadPair(first, second, toleranceFor(undefined, first, second));
      if (apart(pair.hullA, pair.hullB)) continue;
      const whole = (first.t1 - first.t0) * (second.t1 - second.t0);
      markEnds();
      markInterior((hullA, hullB, settled) => {
        // Each split halves one of the two ranges.
        const level = Math.round(Math.log2(whole / ((hullA.t1 - hullA.t0) * (hullB.t1 - hullB.t0))));
        if (settled || level >= depth) boxes.push([boxOf(hullA), boxOf(hullB)]);
        return level < depth;
      });
    }
  }
  return boxes;
}
