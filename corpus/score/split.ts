import { endOf, isPoint, isSame, startOf } from '../geometry/outline.js';
import { Figure } from '../geometry/region.js';
import { frameOf, gap, traceOf } from '../geometry/trace.js';
import type { Curve, CurveHit, Point } from '../tools/format.js';
import type { Standard } from './standard.js';
import { type Coarseness, leewayOf, pointsOn } from './survey.js';

/** Pieces closer than this share of the size meet: an eighth of curveclip's default tolerance. */
const MEETING = 2 ** -40;

type Intersector = (a: Curve, b: Curve) => readonly CurveHit[] | undefined;

/** Whether the pieces of each path fail to draw that path. */
export function coverFault(paths: Curve[][], split: Curve[][], coarseness: Coarseness, standard: Standard) {
  if (split.length !== paths.length) return `there are ${split.length} paths, not ${paths.length}`;
  const { size, rounding } = frameOf(paths.flat());
  const reach = Math.max(standard.band * size + rounding, leewayOf(coarseness));
  const firstOff = (curves: Curve[], others: Curve[]) => {
    const figure = new Figure(others);
    return pointsOn(curves.filter((curve) => !isPoint(curve))).find((point) => !figure.isNear(point, reach));
  };
  for (const [i, path] of paths.entries()) {
    const [lost, stray] = [firstOff(path, split[i]), firstOff(split[i], path)];
    if (lost) return `the pieces of path ${i} lack (${lost.join(', ')})`;
    if (stray) return `the pieces of path ${i} leave it at (${stray.join(', ')})`;
  }
}

/** The first place where pieces meet and do not both end. Ends are judged here, and the rest by the intersector. */
export function meetingFault(pieces: readonly Curve[], intersect: Intersector, standard: Standard): string | undefined {
  const { size, rounding } = frameOf(pieces);
  const meeting = MEETING * size;
  // In a knot of vertices this small, which piece passes which is a matter of rounding.
  const knot = standard.contact * size + rounding;
  const endsNear = (curve: Curve, point: Point) =>
    gap(startOf(curve), point) <= knot || gap(endOf(curve), point) <= knot;
  const ends = (curve: Curve) => [startOf(curve), endOf(curve)];
  const endsAt = (curve: Curve, point: Point) => isSame(startOf(curve), point) || isSame(endOf(curve), point);

  const figures = pieces.map((piece) => new Figure([piece]));
  for (const [first, second] of neighbours(figures, meeting)) {
    const [a, b] = [first.curves[0], second.curves[0]];
    const landsOn = (curve: Curve, other: Figure) =>
      ends(curve).find(
        (end) => !endsAt(other.curves[0], end) && other.isNear(end, meeting) && !endsNear(other.curves[0], end),
      );
    const uncut = landsOn(a, second) ?? landsOn(b, first);
    if (uncut) return `a piece ends at (${uncut.join(', ')}), where another is not cut`;
    const unequal = ends(a).find((end) => !endsAt(b, end) && ends(b).some((other) => gap(end, other) <= meeting));
    if (unequal && standard.exacting) return `pieces end at (${unequal.join(', ')}) with different coordinates`;
    for (const hit of intersect(a, b) ?? []) {
      if ([hit, hit.end ?? hit].some(({ point }) => endsNear(a, point) || endsNear(b, point))) continue;
      if (hit.kind === 'cross' || gap(traceOf(a).at(hit.t1), traceOf(b).at(hit.t2)) <= meeting) {
        return `pieces ${hit.kind ?? 'meet'} at (${hit.point.join(', ')}), and are not cut`;
      }
    }
  }
}

/** The pairs whose boxes come within `margin`. */
function* neighbours(figures: readonly Figure[], margin: number): Generator<[Figure, Figure]> {
  const sorted = figures.toSorted((a, b) => a.low[0] - b.low[0]);
  for (const [i, a] of sorted.entries()) {
    for (let k = i + 1; k < sorted.length && sorted[k].low[0] <= a.high[0] + margin; k++) {
      const b = sorted[k];
      if (b.low[1] <= a.high[1] + margin && a.low[1] <= b.high[1] + margin) yield [a, b];
    }
  }
}
