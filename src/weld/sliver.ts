import { hullBox } from '../curve/bounds.js';
import { endOf, partOf, reversed, startOf } from '../curve/operations.js';
import { distance, norm, RADIANS } from '../curve/point.js';
import { magnitudeOf } from '../curve/tolerance.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { enclosedArea } from '../path/area.js';
import { holdsDisc } from './disc.js';
import { GRAIN } from './limits.js';
import { bulgeOf } from './shape.js';
import { runTogether } from './together.js';

/** The radius of the disc to try, in tolerances: over a half by the grain of the polygon and the slack of `holdsDisc`. */
const RADIUS = 0.625;

/**
 * Whether a closed simple loop is thinner than the tolerance all along. It is true if no point inside is further than
 * half a tolerance from the loop, and false if one is further than 0.7.
 */
export function isSliver(segments: readonly Curve[], tolerance: number): boolean {
  let perimeter = 0;
  for (const segment of segments) perimeter += lengthBound(segment);
  const area = enclosedArea(segments);
  const rounding = 4 * Number.EPSILON * perimeter * perimeter;
  // The points within r of a loop cover at most r times its length on the inside.
  if (Math.abs(area) - rounding > (perimeter * tolerance) / 2) return false;
  if (Math.abs(area) + rounding <= Math.PI * (RADIUS * tolerance) ** 2) return true;
  if (segments.length === 2 && runTogether(segments[0], reversed(segments[1]), tolerance)) return true;
  const corners = [startOf(segments[0])];
  for (const segment of segments) addCorners(corners, segment, (GRAIN * tolerance) / 2);
  const sides = Math.abs(area) > rounding ? [Math.sign(area)] : [1, -1];
  return !sides.some((side) => holdsDisc(corners, side, RADIUS * tolerance));
}

function lengthBound(curve: Curve): number {
  if (isArc(curve)) return Math.max(curve.rx, curve.ry) * Math.abs(curve.sweep) * RADIANS;
  let length = 0;
  for (let i = 1; i < curve.length; i++) length += norm(curve[i][0] - curve[i - 1][0], curve[i][1] - curve[i - 1][1]);
  return length;
}

/** Carries on a polygon that is within twice `error` of the loop: once for its chords, and once for corners left out. */
function addCorners(corners: Point[], curve: Curve, error: number): void {
  const flat = Math.max(error, 4 * Number.EPSILON * magnitudeOf(hullBox(curve)));
  const visit = (t0: number, t1: number): void => {
    const part = partOf(curve, t0, t1);
    if (bulgeOf(part) > flat && t1 - t0 > Number.EPSILON) {
      visit(t0, (t0 + t1) / 2);
      visit((t0 + t1) / 2, t1);
    } else if (distance(endOf(part), corners[corners.length - 1]) > error) corners.push(endOf(part));
  };
  visit(0, 1);
}
