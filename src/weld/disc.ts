// Where a disc might fit in a polygon. If one does, it can be slid until it touches the outline, so its centre is
// sought on the outline's inward offset. The work follows the number of sides, however long they are.
import { distance, samePoint } from '../curve/point.js';
import type { Box, Point } from '../curve/types.js';
import { type TreeNode, treeOf, visitNear } from '../path/tree.js';

interface Side extends Box {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
  /** The unit direction. */
  readonly ux: number;
  readonly uy: number;
}

type FromTo = [low: number, high: number];

/** Round a reflex corner the offset is drawn as chords of at most this angle, which come within 0.92 radii of it. */
const FAN_STEP = Math.PI / 4;

/** The share of the radius that must be clear: less than those chords leave. */
const CLEARANCE = 0.9;

/**
 * Whether `accept` takes one of the points that are tried: one from each part of the offset that is clear of all
 * sides. Those may be outside, too. `inward` is 1 if the outline turns from +x towards +y, and else -1.
 */
export function someCentre(
  polylines: readonly Point[][],
  inward: number,
  radius: number,
  accept: (centre: Point) => boolean,
): boolean {
  const chains = polylines.map((corners) =>
    corners.flatMap((to, i) => (i === 0 || samePoint(corners[i - 1], to) ? [] : [sideOf(corners[i - 1], to)])),
  );
  const tree = treeOf(chains.flat());
  const offset = ([x, y]: Point, angle: number): Point => [
    x - inward * radius * Math.sin(angle),
    y + inward * radius * Math.cos(angle),
  ];
  const tryAlong = (from: Point, to: Point) => clearPoints(tree, sideOf(from, to), CLEARANCE * radius).some(accept);
  const trySide = ({ from, to, ux, uy }: Side, next: Side | undefined): boolean => {
    const angle = Math.atan2(uy, ux);
    if (tryAlong(offset(from, angle), offset(to, angle))) return true;
    if (!next) return false;
    const turn = -inward * Math.atan2(ux * next.uy - uy * next.ux, ux * next.ux + uy * next.uy);
    // At a hairpin the polygon may turn the other way than the curves do, so it is taken as reflex.
    const reflex = turn < FAN_STEP - Math.PI ? turn + 2 * Math.PI : turn;
    const steps = Math.ceil(reflex / FAN_STEP);
    const fan = (step: number) => offset(to, angle - (inward * reflex * step) / steps);
    for (let step = 0; step < steps; step++) if (tryAlong(fan(step), fan(step + 1))) return true;
    return false;
  };
  return chains.some((sides) => sides.some((side, i) => trySide(side, sides[i + 1])));
}

function sideOf(from: Point, to: Point): Side {
  const length = distance(from, to);
  return {
    minX: Math.min(from[0], to[0]),
    minY: Math.min(from[1], to[1]),
    maxX: Math.max(from[0], to[0]),
    maxY: Math.max(from[1], to[1]),
    from,
    to,
    length,
    ux: length > 0 ? (to[0] - from[0]) / length : 1,
    uy: length > 0 ? (to[1] - from[1]) / length : 0,
  };
}

/** The middle of each part of the probe that is further than `clearance` from every side. */
function clearPoints(tree: TreeNode<Side>, probe: Side, clearance: number): Point[] {
  const blocked: FromTo[] = [[probe.length, Infinity]];
  visitNear(tree, probe, clearance, (side) => {
    for (const range of blockedBy(side, probe, clearance)) if (range[0] < range[1]) blocked.push(range);
  });
  const points: Point[] = [];
  let reached = 0;
  for (const [low, high] of blocked.sort((a, b) => a[0] - b[0])) {
    const along = (reached + low) / 2;
    if (low > reached) points.push([probe.from[0] + along * probe.ux, probe.from[1] + along * probe.uy]);
    reached = Math.max(reached, high);
    if (reached >= probe.length) break;
  }
  return points;
}

/** The distances along the probe at which it is too near the side's start, and too near beside the side. */
function blockedBy(side: Side, probe: Side, clearance: number): FromTo[] {
  const x = probe.from[0] - side.from[0];
  const y = probe.from[1] - side.from[1];
  const foot = -(x * probe.ux + y * probe.uy);
  const half = Math.sqrt(Math.max(clearance ** 2 - (x * probe.uy - y * probe.ux) ** 2, 0));
  const along = between(x * side.ux + y * side.uy, probe.ux * side.ux + probe.uy * side.uy, 0, side.length);
  const across = between(y * side.ux - x * side.uy, probe.uy * side.ux - probe.ux * side.uy, -clearance, clearance);
  return [
    [foot - half, foot + half],
    [Math.max(along[0], across[0]), Math.min(along[1], across[1])],
  ];
}

/** The range of s in which `value + s × slope` is from `low` to `high`. */
function between(value: number, slope: number, low: number, high: number): FromTo {
  if (slope === 0) return value >= low && value <= high ? [-Infinity, Infinity] : [Infinity, -Infinity];
  return slope > 0 ? [(low - value) / slope, (high - value) / slope] : [(high - value) / slope, (low - value) / slope];
}
