import { lerp } from '../bernstein/casteljau.js';
import { isArc } from '../curve/types.js';
import type { Graph } from './graph.js';
import type { Strand } from './strands/strand.js';
import { Kind } from './strands/table.js';

/** Whether two strands lie on each other once both have a link between the vertices of `half`. */
export function lieOnEachOther(graph: Graph, a: Strand, b: Strand, half: number): boolean {
  if ((a.kind === Kind.line && b.kind === Kind.line) || a.isCopyOf(b, 2 * graph.thresholds.tolerance)) return true;
  const { points, origin } = graph;
  const from = 2 * origin[half];
  const to = 2 * origin[half ^ 1];
  const u0 = a.parameterAt(points[from], points[from + 1]);
  const u1 = a.parameterAt(points[to], points[to + 1]);
  const apartAt = (at: number) => Math.abs(a.offset(points[at], points[at + 1]) - b.offset(points[at], points[at + 1]));
  // Either link may be a tolerance from where the two vertices put it.
  const allowed = 2 * graph.thresholds.tolerance + Math.max(apartAt(from), apartAt(to));
  const count = freedomOf(graph, a, b);
  for (let i = 0.5; i < count; i++) {
    a.moveTo(lerp(u0, u1, i / count));
    if (Math.abs(b.clearance(a.x0 + a.x, a.y0 + a.y)) > allowed) return false;
  }
  return true;
}

/** Where curves do not cross, a gap shows at as many samples as they have freedom to bend. An arc counts as a cubic. */
export function freedomOf({ strands }: Graph, a: Strand, b: Strand): number {
  if (a.kind !== Kind.other && b.kind !== Kind.other) return 3;
  const curves = [a, b].map(({ index }) => strands.curveOf(index));
  return Math.max(...curves.map((curve) => (isArc(curve) ? 3 : curve.length - 1)));
}
