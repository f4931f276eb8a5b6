// What the two segments at a joint say of it.
import { endHeading } from '../../curve/heading.js';
import { RADIANS } from '../../curve/point.js';
import { isLine, type Point } from '../../curve/types.js';
import { turnAngle } from '../../curve/vector.js';
import type { Track } from './track.js';

/** A handle under this share of the tolerance is a hook, which does not say where its curve is going. */
const HOOK = 1 / 16;

export function leavingAt(track: Track, joint: number): Point {
  return headingOf(track, joint, 0);
}

export function arrivingAt(track: Track, joint: number): Point {
  return headingOf(track, joint - 1, 1);
}

function headingOf(track: Track, index: number, end: 0 | 1): Point {
  const segment = track.segmentAt(index);
  return endHeading(segment, end, HOOK * track.tolerance) ?? endHeading(segment, end, 0) ?? [1, 0];
}

/** In degrees, from 0 to 180. */
export function angleBetween(a: Point, b: Point): number {
  return turnAngle(a, b) / RADIANS;
}

export function turnAt(track: Track, joint: number): number {
  return angleBetween(arrivingAt(track, joint), leavingAt(track, joint));
}

export function joinsLines(track: Track, joint: number): boolean {
  return isLine(track.segmentAt(joint - 1)) && isLine(track.segmentAt(joint));
}

/** The length of the segment after a joint, in tolerances. */
export function lengthAfter(track: Track, joint: number): number {
  return (track.stationAt(joint + 1) - track.stationAt(joint)) / track.tolerance;
}
