// The overlaps in one contact of two contours: its shared stretches, chained over the joints.
import { gapAfter } from './branch.js';
import { type Match, type Meeting, matchesAdjoin, matchOf, type Pairing } from './meetings.js';
import { comparePositions, lengthOn } from './position.js';
import { PARTED, SAME_PLACE } from './thresholds.js';

/** Each of two stretches may stop a place short of the joint between them. */
const CHAIN_STEP = 2 * SAME_PLACE;

/** A tangency's gap grows with the square of the distance from its middle: 3² tolerances at one length beyond an end. */
const TANGENT_GAP = 9;

/** Each look beyond an end is at this share of the distance of the last. No simple fraction, where drawings meet. */
const NEARER = 0.371;

/** A part of the first contour along which the second stays within the tolerance. */
export interface Stretch {
  readonly from: Match;
  to: Match;
  /** Whether the second contour runs the same way as the first. */
  readonly aligned: boolean;
  length: number;
  readonly meetings: Meeting[];
}

/** The overlaps in one contact of two curves. These have few spans, so a short stretch runs between its own anchors. */
export function curveOverlaps(group: readonly Meeting[], tolerance: number): Stretch[] | undefined {
  const stretches = group.flatMap((meeting) => {
    const { end, anchors } = meeting.contact;
    return stretchOf(meeting, end ? meeting.contact : anchors[0], end ?? anchors.at(-1));
  });
  const overlaps = chainsOf(stretches, tolerance).filter(
    (chain) => isLong(chain, tolerance) && !isTangency(chain, tolerance),
  );
  return overlaps.length > 0 ? overlaps : undefined;
}

/** The stretch between two places of a meeting, if they are apart on both spans. */
export function stretchOf(meeting: Meeting, from: Pairing, to: Pairing | undefined): Stretch[] {
  if (!to || from.t1 === to.t1 || from.t2 === to.t2) return [];
  const length = lengthOn(meeting.a, from.t1, to.t1);
  return [
    { from: matchOf(meeting, from), to: matchOf(meeting, to), aligned: to.t2 > from.t2, length, meetings: [meeting] },
  ];
}

/** Joins the stretches that go on from one another, but not where `stopsAt`, and not over a closed contour's start. */
export function chainsOf(stretches: Stretch[], tolerance: number, stopsAt?: (match: Match) => boolean): Stretch[] {
  const chains: Stretch[] = [];
  for (const stretch of stretches.sort((p, q) => comparePositions(p.from[0], q.from[0]))) {
    const chain = chains.findLast((other) => continues(other, stretch, tolerance) && !stopsAt?.(other.to));
    if (!chain) chains.push(stretch);
    else if (comparePositions(chain.to[0], stretch.to[0]) < 0) extend(chain, stretch);
  }
  return chains;
}

export function continues(chain: Stretch, next: Stretch, tolerance: number): boolean {
  return chain.aligned === next.aligned && matchesAdjoin(chain.to, next.from, CHAIN_STEP * tolerance);
}

export function extend(chain: Stretch, next: Stretch): void {
  chain.to = next.to;
  chain.length += next.length;
  for (const meeting of next.meetings) chain.meetings.push(meeting);
}

/** Whether a whole chain is more than one place. */
export function isLong(chain: Stretch, tolerance: number): boolean {
  return chain.length > SAME_PLACE * tolerance;
}

/** Whether a stretch only lies between two joints inside a tangency, with neither contour turning off at either end. */
export function isTangency(stretch: Stretch, tolerance: number): boolean {
  // The gap is convex, so on the way it stays under the straight line to its bound.
  return staysClose(stretch, 1, tolerance, (share) => (PARTED + (TANGENT_GAP - PARTED) * share) * tolerance);
}

/**
 * Whether the gap keeps to a bound beyond both ends, from a share of the length down to one place. It is looked at on
 * every scale, as contours that part at an end may meet again after any distance, however short.
 */
export function staysClose(
  stretch: Stretch,
  share: number,
  tolerance: number,
  bound: (share: number) => number,
): boolean {
  return (
    gapBeyond(stretch, share) <= bound(share) &&
    (share * stretch.length < CHAIN_STEP * tolerance || staysClose(stretch, share * NEARER, tolerance, bound))
  );
}

/** The wider of the gaps at a share of the stretch's length beyond its two ends. */
export function gapBeyond({ from, to, aligned, length }: Stretch, share: number): number {
  return Math.max(
    gapAfter(from[0], false, from[1], !aligned, share * length),
    gapAfter(to[0], true, to[1], aligned, share * length),
  );
}
