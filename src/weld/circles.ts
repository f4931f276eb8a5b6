// Closed forms for two arcs of circles, by their whole circles. Each is false for other curves.
import { arcFrame } from '../curve/arc.js';
import { norm } from '../curve/point.js';
import { type Curve, isArc } from '../curve/types.js';

/** Whether the circles are more than `margin` apart. */
export function areCirclesApart(a: Curve, b: Curve, margin: number): boolean {
  const between = gapBetween(a, b);
  return between !== undefined && between.gap > margin + between.error;
}

/** Whether they are more than `margin` from being tangent, inside or outside. They may cross. */
export function areFarFromTangent(a: Curve, b: Curve, margin: number): boolean {
  const between = gapBetween(a, b);
  return between !== undefined && Math.abs(between.gap) > margin + between.error;
}

/** How far one circle has to move to be tangent to the other; negative if they cross. */
function gapBetween(a: Curve, b: Curve): { gap: number; error: number } | undefined {
  if (!isArc(a) || !isArc(b) || a.rx !== a.ry || b.rx !== b.ry) return undefined;
  const p = arcFrame(a);
  const q = arcFrame(b);
  const centres = norm(a.from[0] - b.from[0] - (p.ux - q.ux), a.from[1] - b.from[1] - (p.uy - q.uy));
  const error = 16 * Number.EPSILON * (a.rx + b.rx) + norm(p.driftX, p.driftY) + norm(q.driftX, q.driftY);
  return { gap: Math.max(centres - a.rx - b.rx, Math.abs(a.rx - b.rx) - centres), error };
}
