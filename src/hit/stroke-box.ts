// How far a stroke extends.
import { addPoint, grown } from '../curve/box.js';
import { hasLength } from '../curve/heading.js';
import { startOf } from '../curve/operations.js';
import { mapPoint, norm } from '../curve/point.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box, Point } from '../curve/types.js';
import { drawnSegments } from '../path/contour.js';
import type { Path } from '../path/types.js';
import { headingAt } from '../pen/heading.js';
import { miterOf } from '../pen/joins.js';
import { capReach, type Pen } from '../pen/pen.js';

/** A box around the stroke of a path that lies in `bounds`. */
export function strokeBox(path: Path, bounds: Box, pen: Pen): Box {
  const [a, b, c, d] = pen.toPath;
  const alongX = grown(bounds, capReach(pen) * norm(a, c));
  const alongY = grown(bounds, capReach(pen) * norm(b, d));
  const box = { minX: alongX.minX, minY: alongY.minY, maxX: alongX.maxX, maxY: alongY.maxY };
  for (const { tip } of mitersOf(path, pen, toleranceFor(undefined, bounds))) addPoint(box, ...tip);
  return box;
}

/** A corner and its miter's tip in the path's space, with the headings there in pen space. */
interface Miter {
  readonly corner: Point;
  readonly tip: Point;
  readonly incoming: Point;
  readonly outgoing: Point;
}

/** The miters of a solid stroke. */
export function mitersOf(path: Path, pen: Pen, slack: number): Miter[] {
  const miters: Miter[] = [];
  if (pen.join !== 'miter') return miters;
  const [a, b, c, d] = pen.toPath;
  for (const contour of path.contours) {
    const segments = drawnSegments(contour).filter((segment) => hasLength(segment, slack));
    for (let i = contour.closed ? 0 : 1; i < segments.length; i++) {
      const previous = segments[(i || segments.length) - 1];
      const incoming = headingAt(previous, 1, -1, pen, slack);
      const outgoing = headingAt(segments[i], 0, 1, pen, slack);
      const miter = miterOf(pen, incoming, outgoing);
      const corner = startOf(segments[i]);
      if (miter) miters.push({ corner, tip: mapPoint(miter, [a, b, c, d, ...corner]), incoming, outgoing });
    }
  }
  return miters;
}
