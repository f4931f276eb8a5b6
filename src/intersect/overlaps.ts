// The overlaps in one contact of two contours: its shared stretches, chained over the joints.
import { gapAfter } from './branch.js';
import { type Match, type Meeting, matchesAdjoin, matchOf, type Pairing } from './meetings.js';
import { comparePositions, lengthOn } from './position.js';
import { PARTED, SAME_PLACE } from './thresholds.js';

/** Each of two stretches may stop a place short of the joint between them. */
const CHAIN_STEP = 2 * SAME_PLACE;

/** A tangency's gap grows with the square of the distance from its middle: 3² tolerances at one length beyond an end. */
const TANGENT_GAP = 9;

/** Where to look beyond an end, in lengths. Several, as contours that have parted may meet again at any one distance. */
export const BEYOND = [0.0613, 0.371, 1];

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
  const overlaps = chainsOf(stretches, tolerance).filter((chain) => !isTangency(chain, tolerance));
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

/** Joins the stretches that go on from one another, but not where `stopsAt`. Only then is their length judged. */
export function chainsOf(stretches: Stretch[], tolerance: number, stopsAt?: (match: Match) => boolean): Stretch[] {
  const continues = (p: Stretch, q: Stretch) =>
    p !== q && p.aligned === q.aligned && matchesAdjoin(p.to, q.from, CHAIN_STEP * tolerance) && !stopsAt?.(p.to);
  const extend = (chain: Stretch, next: Stretch) => {
    chain.to = next.to;
    chain.length += next.length;
    for (const meeting of next.meetings) chain.meetings.push(meeting);
  };
  const chains: Stretch[] = [];
  for (const stretch of stretches.sort((p, q) => comparePositions(p.from[0], q.from[0]))) {
    const chain = chains.findLast((other) => continues(other, stretch));
    if (!chain) chains.push(stretch);
    else if (comparePositions(chain.to[0], stretch.to[0]) < 0) extend(chain, stretch);
  }
  // Over the start of a closed contour, the last chain goes on into the first.
  for (const chain of [...chains]) {
    const before = chains.find((other) => continues(other, chain));
    if (!before) continue;
    extend(before, chain);
    chains.splice(chains.indexOf(chain), 1);
  }
  return chains.filter((chain) => chain.length > SAME_PLACE * tolerance);
}

/** Whether a stretch only lies between two joints inside a tangency, with neither contour turning off at either end. */
export function isTangency(stretch: Stretch, tolerance: number): boolean {
  // The gap is convex, so on the way it stays under the straight line to its bound.
  return BEYOND.every((share) => gapBeyond(stretch, share) <= (PARTED + (TANGENT_GAP - PARTED) * share) * tolerance);
}

/** The wider of the gaps at a share of the stretch's length beyond its two ends. */
export function gapBeyond({ from, to, aligned, length }: Stretch, share: number): number {
  return Math.max(
    gapAfter(from[0], false, from[1], !aligned, share * length),
    gapAfter(to[0], true, to[1], aligned, share * length),
  );
}
