// Where a fill nearly touches itself. A hairline between two sides ends where one of them does, so nodes are enough to try.
import { hullBox } from '../curve/bounds.js';
import { grown } from '../curve/box.js';
import { bulgeOf, gapFromCircle, squaredGap } from '../curve/chord.js';
import { endOf, startOf } from '../curve/operations.js';
import { norm, samePoint } from '../curve/point.js';
import { type Curve, isArc, isLine, type Point } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';
import type { Contour } from '../path/types.js';
import { fatArcOf } from '../weld/fat-arc.js';
import { findNear, findNearFatArc, siteTree } from '../weld/site-tree.js';
import { isSliver } from '../weld/sliver.js';
import { chordOf } from './chain.js';

/** Up to this many nodes, trying each beside each segment is quicker than a tree, and these arrays hold them. */
const FEW = 96;
const fewXs = new Float64Array(FEW);
const fewYs = new Float64Array(FEW);
const fewFound = new Int32Array(FEW);

/** With more nodes than this along a curve's chord, it pays to search along the curve itself. */
const CROWD = 16;

/** The nodes that are within `reach` of a segment that does not end at them, and those of slivers with too few nodes for that. */
export function narrowsOf(contours: readonly Contour[], reach: number): Point[] {
  const narrows: Point[] = [];
  const isShort = (curve: Curve) => chordOf(curve) <= 2 * reach;
  const nodes: Point[] = [];
  for (const { segments } of contours) for (const segment of segments) nodes.push(startOf(segment));
  const { found, find } = finderFor(nodes, reach);
  for (const { segments } of contours) {
    const count = segments.length;
    const hasFewNodes = count <= 2 || (count <= 4 && segments.some(isShort));
    if (hasFewNodes && isSliver(segments, reach)) narrows.push(startOf(segments[0]));
    for (let i = 0; i < count; i++) {
      const curve = segments[i];
      for (let k = find(curve) - 1; k >= 0; k--) {
        const node = nodes[found[k]];
        if (!isNear(node, curve, reach)) continue;
        // The far end of a short neighbour is near, but leaves no gap.
        const before = segments[(i || count) - 1];
        const after = segments[(i + 1) % count];
        if (samePoint(node, startOf(before)) && isShort(before)) continue;
        if (!(samePoint(node, endOf(after)) && isShort(after))) narrows.push(node);
      }
    }
  }
  return narrows;
}

interface Finder {
  readonly found: Int32Array;
  /** Puts the nodes that may be near a curve in `found`, and counts them. */
  readonly find: (curve: Curve) => number;
}

function finderFor(nodes: readonly Point[], reach: number): Finder {
  const count = nodes.length;
  const x = count <= FEW ? fewXs : new Float64Array(count);
  const y = count <= FEW ? fewYs : new Float64Array(count);
  for (let i = 0; i < count; i++) {
    x[i] = nodes[i][0];
    y[i] = nodes[i][1];
  }
  if (count <= FEW) return { found: fewFound, find: (curve) => findAmongFew(count, curve, reach) };
  const tree = siteTree({ x, y, count }, 0);
  const find = (curve: Curve) => {
    const from = startOf(curve);
    const to = endOf(curve);
    const bulge = bulgeOf(curve);
    const near = findNear(tree, from[0], from[1], to[0], to[1], reach + bulge, bulge > 0 ? CROWD : count);
    if (near <= CROWD || bulge === 0) return near;
    return findNearFatArc(tree, grown(hullBox(curve), reach), fatArcOf(curve), reach, count);
  };
  return { found: tree.found, find };
}

function findAmongFew(count: number, curve: Curve, reach: number): number {
  const from = startOf(curve);
  const to = endOf(curve);
  const margin = reach + (isLine(curve) ? 0 : bulgeOf(curve));
  const x = (from[0] + to[0]) / 2;
  const y = (from[1] + to[1]) / 2;
  const halfWidth = Math.abs(to[0] - x) + margin;
  const halfHeight = Math.abs(to[1] - y) + margin;
  let near = 0;
  for (let i = 0; i < count; i++) {
    // No branch, as it would be hard to predict.
    fewFound[near] = i;
    near += +(Math.abs(fewXs[i] - x) <= halfWidth) & +(Math.abs(fewYs[i] - y) <= halfHeight);
  }
  return near;
}

function isNear(node: Point, curve: Curve, reach: number): boolean {
  const from = startOf(curve);
  const to = endOf(curve);
  if (samePoint(node, from) || samePoint(node, to)) return false;
  const x = node[0] - from[0];
  const y = node[1] - from[1];
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const across = dx * y - dy * x;
  const margin = reach * norm(dx, dy);
  if (isArc(curve)) {
    // An arc keeps to one side of its chord.
    if (Math.sign(curve.sweep) * across > margin) return false;
    if (curve.rx === curve.ry && gapFromCircle(curve, x, y) > reach) return false;
  } else {
    if (curve.length === 2) return squaredGap(x, y, dx, dy) <= reach * reach;
    // The strip along the chord that holds the control points.
    let low = 0;
    let high = 0;
    for (let i = 1; i < curve.length - 1; i++) {
      const own = dx * (curve[i][1] - from[1]) - dy * (curve[i][0] - from[0]);
      low = Math.min(low, own);
      high = Math.max(high, own);
    }
    if (across < low - margin || across > high + margin) return false;
  }
  return closestOn(curve, node, 0, 1).distance <= reach;
}
