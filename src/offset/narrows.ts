// Where a fill nearly touches itself. A hairline between two sides ends where one of them does, so nodes are enough to try.
import { hullBox } from '../curve/bounds.js';
import { endOf, startOf } from '../curve/operations.js';
import { direction, distance, norm, samePoint } from '../curve/point.js';
import { type Box, type Curve, isArc, type Point } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';
import { selfJoin, treeOf } from '../path/tree.js';
import type { Contour } from '../path/types.js';
import { isSliver } from '../weld/sliver.js';

interface Boxed extends Box {
  readonly curve: Curve;
}

/** The nodes that are within `reach` of a segment that does not end at them, and those of slivers with too few nodes for that. */
export function narrowsOf(contours: readonly Contour[], reach: number): Point[] {
  const narrows: Point[] = [];
  const boxed: Boxed[] = [];
  for (const { segments } of contours) {
    if (segments.length <= 2 && isSliver(segments, reach)) narrows.push(startOf(segments[0]));
    for (const curve of segments) {
      const { minX, minY, maxX, maxY } = hullBox(curve);
      boxed.push({ minX, minY, maxX, maxY, curve });
    }
  }
  const tryStart = ({ curve }: Boxed, other: Boxed) => {
    const node = startOf(curve);
    if (isNear(node, other, reach)) narrows.push(node);
  };
  selfJoin(treeOf(boxed), reach, (first, second) => {
    tryStart(first, second);
    tryStart(second, first);
  });
  return narrows;
}

function isNear(node: Point, { minX, minY, maxX, maxY, curve }: Boxed, reach: number): boolean {
  const x = node[0];
  const y = node[1];
  if (x < minX - reach || x > maxX + reach || y < minY - reach || y > maxY + reach) return false;
  const from = startOf(curve);
  const to = endOf(curve);
  if (samePoint(node, from) || samePoint(node, to)) return false;
  if (isArc(curve)) {
    const [cos, sin] = direction(curve.rotation + curve.start);
    const centre: Point = [from[0] - curve.rx * cos, from[1] - curve.rx * sin];
    if (curve.rx === curve.ry && Math.abs(distance(node, centre) - curve.rx) > reach) return false;
  } else {
    // The strip along the chord that holds the control points.
    const across = (point: Point) =>
      (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
    let low = 0;
    let high = 0;
    for (let i = 1; i < curve.length - 1; i++) {
      low = Math.min(low, across(curve[i]));
      high = Math.max(high, across(curve[i]));
    }
    const margin = reach * norm(to[0] - from[0], to[1] - from[1]);
    if (across(node) < low - margin || across(node) > high + margin) return false;
  }
  return closestOn(curve, node, 0, 1).distance <= reach;
}
