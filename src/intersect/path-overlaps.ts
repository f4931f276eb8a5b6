// The overlaps in one contact of two paths, or of a path with itself. Undefined stands for a point contact.
import { shortStretches } from './bands.js';
import { anchorsOf, type Match, type Meeting } from './meetings.js';
import {
  chainsOf,
  continues,
  extend,
  gapBeyond,
  isLong,
  isTangency,
  type Stretch,
  staysClose,
  stretchOf,
} from './overlaps.js';
import { adjoin, comparePositions } from './position.js';
import { SAME_PLACE } from './thresholds.js';

export function pathOverlaps(group: readonly Meeting[], tolerance: number): Stretch[] | undefined {
  const overlaps = overlapsIn(group, tolerance);
  return overlaps.length > 0 ? overlaps : undefined;
}

/** Each is given once, with the earlier place first. A joint has none, and is no point contact either. */
export function selfOverlaps(group: readonly Meeting[], tolerance: number): Stretch[] | undefined {
  // Where a contour meets itself only because it is the same place on it.
  const isJoint = ([first, second]: Match) => adjoin(first, second, SAME_PLACE * tolerance);
  const overlaps = overlapsIn(group, tolerance, isJoint);
  if (overlaps.length === 0 && !group.flatMap(anchorsOf).some(isJoint)) return undefined;
  return overlaps.filter(({ from, to, aligned }) => comparePositions(from[0], aligned ? from[1] : to[1]) <= 0);
}

function overlapsIn(group: readonly Meeting[], tolerance: number, isJoint?: (match: Match) => boolean): Stretch[] {
  const long = group.flatMap((meeting) => stretchOf(meeting, meeting.contact, meeting.contact.end));
  const short = shortStretches(group, tolerance, isJoint);
  const chains = chainsOf([...short, ...long], tolerance, isJoint);
  joinOverStart(chains, tolerance, isJoint);
  return chains.filter((chain) => {
    if (!isLong(chain, tolerance)) return false;
    // A contour that only runs out and back never parts from itself, and is no tangency for that.
    if (isJoint?.(chain.from) && isJoint(chain.to)) return true;
    return !isTangency(chain, tolerance) && !(short.length > 0 && partsGently(chain, tolerance));
  });
}

/**
 * Over the start of a closed contour, a last chain goes on into a first. Not if that makes more than one lap, which the
 * two ends of an overlap could not tell from what is left over.
 */
function joinOverStart(chains: Stretch[], tolerance: number, stopsAt?: (match: Match) => boolean): void {
  for (const chain of [...chains]) {
    const before = chains.find(
      (other) =>
        other !== chain &&
        comparePositions(chain.to[0], other.from[0]) <= 0 &&
        continues(other, chain, tolerance) &&
        !stopsAt?.(other.to),
    );
    if (!before) continue;
    extend(before, chain);
    chains.splice(chains.indexOf(chain), 1);
  }
}

/**
 * Short segments have joints right up to where the gap of a tangency outgrows the tolerance, which leaves the usual
 * test for one no room. But then the gap is seen to rise, and an eighth of the length further on, a parabola has not
 * added twice as much again.
 */
function partsGently(overlap: Stretch, tolerance: number): boolean {
  const { from, to, meetings } = overlap;
  const gap = Math.max(from[2], to[2]);
  const rise = gap - meetings.reduce((least, { contact }) => Math.min(least, contact.gap), gap);
  return (
    gap + 2 * rise > tolerance &&
    gapBeyond(overlap, 1 / 8) > tolerance &&
    staysClose(overlap, 1 / 8, tolerance, () => gap + 2 * rise)
  );
}
