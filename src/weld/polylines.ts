// Stand-ins for a loop, in which to look for its thickest place. None of this reaches a result.
import { hullBox } from '../curve/bounds.js';
import { bulgeOf, squaredGap } from '../curve/chord.js';
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import { magnitudeOf } from '../curve/tolerance.js';
import type { Box, Curve, Point } from '../curve/types.js';
import { treeOf, visitNear } from '../path/tree.js';
import { samplesOf } from './together.js';

/** A curve that bulges by this many times the error needs some five hundred chords, and is only sampled. */
const VAST = 2 ** 17;

/**
 * Polylines within `error` of the loop: as a rule one, which comes back to its start. A vast curve is drawn only within
 * `reach` of the loop's nodes and of samples on such curves, as between those the loop's width changes smoothly.
 */
export function polylinesOf(segments: readonly Curve[], error: number, reach: number): Point[][] {
  const isVast = (curve: Curve) => bulgeOf(curve) > VAST * error;
  const samples = segments.filter(isVast).flatMap((curve) => samplesOf(curve).map((t) => positionAt(curve, t)));
  const tree = treeOf(
    samples.length > 0 ? [...samples, ...segments.map(startOf)].map((point) => hullBox([point])) : [],
  );
  const polylines = [[startOf(segments[0])]];
  // Half the error is for the chords, and half for the corners that are left out.
  const visit = (curve: Curve, t0: number, t1: number, flat: number, foci: Box[] | undefined): void => {
    const part = partOf(curve, t0, t1);
    const bulge = bulgeOf(part);
    const near = foci?.filter((focus) => isNearChord(focus, part, bulge + reach));
    const polyline = polylines[polylines.length - 1];
    if (near?.length === 0) polylines.push([endOf(part)]);
    else if (bulge > flat && t1 - t0 > Number.EPSILON) {
      visit(curve, t0, (t0 + t1) / 2, flat, near);
      visit(curve, (t0 + t1) / 2, t1, flat, near);
    } else if (distance(endOf(part), polyline[polyline.length - 1]) > error / 2) polyline.push(endOf(part));
  };
  for (const curve of segments) {
    const box = hullBox(curve);
    const foci: Box[] | undefined = isVast(curve) ? [] : undefined;
    if (foci) visitNear(tree, box, reach, (focus) => foci.push(focus));
    visit(curve, 0, 1, Math.max(error / 2, 4 * Number.EPSILON * magnitudeOf(box)), foci);
  }
  // The last runs on into the first, by a whole side, so that the corner at the start is in one polyline.
  polylines[polylines.length - 1].push(...polylines[0].slice(0, 2));
  return polylines;
}

function isNearChord(focus: Box, curve: Curve, reach: number): boolean {
  const [x, y] = startOf(curve);
  return squaredGap(focus.minX - x, focus.minY - y, endOf(curve)[0] - x, endOf(curve)[1] - y) <= reach * reach;
}
