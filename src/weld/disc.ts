// Whether a disc fits in a polygon. If one does, it can be slid until it touches the outline, so its centre is sought
// on the outline's inward offset. The work follows the number of sides, however long they are.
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

type Range = [low: number, high: number];

/** Round a reflex corner the offset is drawn as chords of at most this angle, which come within 0.92 radii of it. */
const FAN_STEP = Math.PI / 4;

/** The share of the radius that must be clear: less than those chords leave. */
const CLEARANCE = 0.9;

/**
 * True if a disc of the radius fits, and false if one of 0.9 times that does not. `inward` is 1 if the polygon turns
 * from +x towards +y, and else -1.
 */
export function holdsDisc(corners: readonly Point[], inward: number, radius: number): boolean {
  const sides: Side[] = [];
  for (const [i, from] of corners.entries()) {
    const to = corners[(i + 1) % corners.length];
    if (!samePoint(from, to)) sides.push(sideOf(from, to));
  }
  const tree = treeOf([...sides]);
  const offset = ([x, y]: Point, angle: number): Point => [
    x - inward * radius * Math.sin(angle),
    y + inward * radius * Math.cos(angle),
  ];
  const isClear = (from: Point, to: Point) => hasClearPoint(tree, sideOf(from, to), CLEARANCE * radius);
  return sides.some(({ from, to, ux, uy }, i) => {
    const angle = Math.atan2(uy, ux);
    if (isClear(offset(from, angle), offset(to, angle))) return true;
    const next = sides[(i + 1) % sides.length];
    const turn = Math.atan2(ux * next.uy - uy * next.ux, ux * next.ux + uy * next.uy);
    // At a hairpin rounding decides which way the outline turns, so it is taken as reflex.
    const isHairpin = Math.abs(turn) > Math.PI - FAN_STEP;
    const reflex = -inward * turn < 0 && isHairpin ? 2 * Math.PI - Math.abs(turn) : -inward * turn;
    const steps = Math.ceil(reflex / FAN_STEP);
    const fan = (step: number) => offset(to, angle - (inward * reflex * step) / steps);
    for (let step = 0; step < steps; step++) if (isClear(fan(step), fan(step + 1))) return true;
    return false;
  });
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

/** Whether some point of the probe is inside the polygon and further than `clearance` from every side. */
function hasClearPoint(tree: TreeNode<Side>, probe: Side, clearance: number): boolean {
  const blocked: Range[] = [[probe.length, Infinity]];
  visitNear(tree, probe, clearance, (side) => {
    for (const range of blockedBy(side, probe, clearance)) if (range[0] < range[1]) blocked.push(range);
  });
  let reached = 0;
  for (const [low, high] of blocked.sort((a, b) => a[0] - b[0])) {
    // A clear stretch meets no side, so one point tells whether it is inside.
    const along = (reached + low) / 2;
    if (low > reached && isInside(tree, probe.from[0] + along * probe.ux, probe.from[1] + along * probe.uy))
      return true;
    reached = Math.max(reached, high);
    if (reached >= probe.length) break;
  }
  return false;
}

/** The distances along the probe at which it is too near the side's start, and too near beside the side. */
function blockedBy(side: Side, probe: Side, clearance: number): Range[] {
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
function between(value: number, slope: number, low: number, high: number): Range {
  if (slope === 0) return value >= low && value <= high ? [-Infinity, Infinity] : [Infinity, -Infinity];
  return slope > 0 ? [(low - value) / slope, (high - value) / slope] : [(high - value) / slope, (low - value) / slope];
}

/** By the parity of a ray's crossings, which is safe as the point is well clear of every side. */
function isInside(tree: TreeNode<Side>, x: number, y: number): boolean {
  let inside = false;
  visitNear(tree, { minX: x, minY: y, maxX: Infinity, maxY: y }, 0, ({ from, to, ux, uy }) => {
    if (from[1] <= y !== to[1] <= y && ((y - from[1]) * ux) / uy > x - from[0]) inside = !inside;
  });
  return inside;
}
