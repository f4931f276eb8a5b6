import { positionAt } from '../curve/operations.js';
import type { Box, Point } from '../curve/types.js';
import { intersectCurves } from '../intersect/index.js';
import { join, selfJoin, treeOf } from '../path/tree.js';
import { type Hop, lineHop, visitLineHops } from './hops.js';
import type { Routing } from './routing.js';
import { mayTouch, partAtOnce, type Subcurve, subcurveOf } from './subcurves.js';

interface Candidate extends Box {
  readonly hop: Hop;
  readonly rank: number;
  readonly subcurve: Subcurve;
}

/**
 * The places where two hops touch within the tolerance, away from their ends, as a point on each. Only leaders are
 * compared, so copies cost nothing. Two lines are closest at an end, and are not compared.
 */
export function nearTangencies(routing: Routing, hops: Map<number, Hop[]>): Point[] {
  const { tolerance, count } = routing.sites;
  const curves: Hop[] = [];
  for (const own of hops.values()) for (const hop of own) if (!hop.leader) curves.push(hop);
  if (curves.length === 0) return [];
  const lines = new Map<number, Hop>();
  visitLineHops(routing, (from, to) => {
    const key = Math.min(from, to) * count + Math.max(from, to);
    if (!lines.has(key)) lines.set(key, lineHop(routing, from, to));
  });
  const all = [...lines.values(), ...curves].map((hop, rank): Candidate => {
    const { minX, minY, maxX, maxY } = hop;
    return { minX, minY, maxX, maxY, hop, rank, subcurve: subcurveOf(hop.part) };
  });
  const found: { first: number; second: number; points: Point[] }[] = [];
  const compare = (p: Candidate, q: Candidate): void => {
    const a = p.rank < q.rank ? p : q;
    const b = a === p ? q : p;
    if (partAtWaypoint(a, b) || !mayTouch(a.subcurve, b.subcurve, tolerance)) return;
    for (const { kind, t1, t2 } of intersectCurves(a.hop.part, b.hop.part, { tolerance })) {
      if (kind !== 'touch' || Math.min(t1, t2) === 0 || Math.max(t1, t2) === 1) continue;
      found.push({ first: a.rank, second: b.rank, points: [positionAt(a.hop.part, t1), positionAt(b.hop.part, t2)] });
    }
  };
  const tree = treeOf(all.slice(lines.size));
  selfJoin(tree, tolerance, compare);
  join(tree, treeOf(all.slice(0, lines.size)), tolerance, compare);
  // The order of a tree depends on all that is in it, and that of the result must not.
  return found.sort((a, b) => a.first - b.first || a.second - b.second).flatMap(({ points }) => points);
}

function partAtWaypoint({ hop: a, subcurve: p }: Candidate, { hop: b, subcurve: q }: Candidate): boolean {
  const inTurn = a.from.representative === b.to.representative || a.to.representative === b.from.representative;
  const abreast = a.from.representative === b.from.representative || a.to.representative === b.to.representative;
  return partAtOnce(p, q, inTurn, abreast);
}
