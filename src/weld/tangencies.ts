import { positionAt } from '../curve/operations.js';
import type { Point } from '../curve/types.js';
import { intersectCurves } from '../intersect/index.js';
import { join, selfJoin, treeOf } from '../path/tree.js';
import { type Link, lineLink, visitLineLinks } from './links.js';
import type { Routing } from './routing.js';
import { type Cone, coneOf } from './shape.js';

/**
 * The places where two links touch within the tolerance, away from their ends, as a point on each. Only leaders are
 * compared, so copies cost nothing. Two lines are closest at an end, and are not compared.
 */
export function nearTangencies(routing: Routing, links: Map<number, Link[]>): Point[] {
  const { tolerance, count } = routing.sites;
  const curves = [...links.values()].flat().filter((link) => !link.leader);
  if (curves.length === 0) return [];
  const lines = new Map<number, Link>();
  visitLineLinks(routing, (from, to) => {
    const key = Math.min(from, to) * count + Math.max(from, to);
    if (!lines.has(key)) lines.set(key, lineLink(routing, from, to));
  });
  const all = [...lines.values(), ...curves].map((link, rank): Candidate => {
    const { minX, minY, maxX, maxY } = link;
    return { minX, minY, maxX, maxY, link, rank, cone: coneOf(link.part) };
  });
  const found: { first: number; second: number; points: Point[] }[] = [];
  const compare = (p: Candidate, q: Candidate): void => {
    const [a, b] = p.rank < q.rank ? [p, q] : [q, p];
    if (!canBeTangent(a, b)) return;
    for (const { kind, t1, t2 } of intersectCurves(a.link.part, b.link.part, { tolerance })) {
      if (kind !== 'touch' || Math.min(t1, t2) === 0 || Math.max(t1, t2) === 1) continue;
      found.push({ first: a.rank, second: b.rank, points: [positionAt(a.link.part, t1), positionAt(b.link.part, t2)] });
    }
  };
  const tree = treeOf(all.slice(lines.size));
  selfJoin(tree, tolerance, compare);
  join(tree, treeOf(all.slice(0, lines.size)), tolerance, compare);
  // The order of a tree depends on all that is in it, and that of the result must not.
  return found.sort((a, b) => a.first - b.first || a.second - b.second).flatMap(({ points }) => points);
}

interface Candidate {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  readonly link: Link;
  readonly rank: number;
  readonly cone: Cone;
}

/** False if the links are nowhere parallel, or leave a shared end in directions that they never share. */
function canBeTangent(a: Candidate, b: Candidate): boolean {
  const spread = a.cone.half + b.cone.half;
  const difference = Math.abs(a.cone.middle - b.cone.middle) % (2 * Math.PI);
  const angle = Math.min(difference, 2 * Math.PI - difference);
  const runAlike = angle <= spread;
  const runOpposite = Math.PI - angle <= spread;
  const { from, to } = a.link;
  if (from.representative === b.link.to.representative || to.representative === b.link.from.representative) {
    return runOpposite;
  }
  if (from.representative === b.link.from.representative || to.representative === b.link.to.representative) {
    return runAlike;
  }
  return runAlike || runOpposite;
}
