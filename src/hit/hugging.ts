// Whether the whole of a curve keeps close to a fill.
import { lerp } from '../bernstein/casteljau.js';
import { hullBox } from '../curve/bounds.js';
import { positionAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Curve, isArc } from '../curve/types.js';
import { contactsOf } from '../intersect/contacts.js';
import { spansOf } from '../intersect/curves.js';
import type { SpanTree } from '../intersect/paths.js';
import { visitNear } from '../path/tree.js';
import { fillCovers } from './fill.js';
import type { PointIndex } from './point-index.js';

/**
 * True if every point of the curve is in the fill or within `reach` of it, and false if one is half as far again.
 *
 * Samples alone could step over a narrow bay. So the curve is first cut at every joint and contact of the outline within
 * twice the reach. Between those the gap is smooth, and cannot be much larger than it is at Chebyshev's nodes.
 */
export function hugs(curve: Curve, fill: PointIndex, outline: SpanTree, reach: number): boolean {
  const isNear = (t: number) => fillCovers(fill, positionAt(curve, t), reach);
  if (![0.5, 0, 1].every(isNear)) return false;
  const box = hullBox(curve);
  if (norm(box.maxX - box.minX, box.maxY - box.minY) <= reach / 2) return true;
  const cuts = new Set([0, 1]);
  for (const span of spansOf(curve)) {
    visitNear(outline, box, 2 * reach, (other) => {
      for (const contact of contactsOf(span, other, 2 * reach)) {
        for (const { t1 } of [contact, ...contact.anchors]) cuts.add(t1);
      }
    });
  }
  // Twice the freedom of the curve, or of a cubic beside it.
  const steps = 2 * Math.max(isArc(curve) ? 0 : curve.length, 4);
  const nodes = Array.from({ length: steps }, (_, i) => (1 - Math.cos((Math.PI * i) / steps)) / 2);
  const sorted = [...cuts].sort((p, q) => p - q);
  return sorted.slice(1).every((to, i) => nodes.every((node) => isNear(lerp(sorted[i], to, node))));
}
