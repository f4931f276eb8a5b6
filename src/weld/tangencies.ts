import { positionAt } from '../curve/operations.js';
import type { Box, Point } from '../curve/types.js';
import { intersectCurves } from '../intersect/index.js';
import { join, selfJoin, treeOf } from '../path/tree.js';
import { type Link, lineLink, visitLineLinks } from './links.js';
import { mayTouch, type Piece, partAtOnce, pieceOf } from './pieces.js';
import type { Routing } from './routing.js';

interface Candidate extends Box {
  readonly link: Link;
  readonly rank: number;
  readonly piece: Piece;
}

/**
 * The places where two links touch within the tolerance, away from their ends, as a point on each. Only leaders are
 * compared, so copies cost nothing. Two lines are closest at an end, and are not compared.
 */
export function nearTangencies(routing: Routing, links: Map<number, Link[]>): Point[] {
  const { tolerance, count } = routing.sites;
  const curves: Link[] = [];
  for (const own of links.values()) for (const link of own) if (!link.leader) curves.push(link);
  if (curves.length === 0) return [];
  const lines = new Map<number, Link>();
  visitLineLinks(routing, (from, to) => {
    const key = Math.min(from, to) * count + Math.max(from, to);
    if (!lines.has(key)) lines.set(key, lineLink(routing, from, to));
  });
  const all = [...lines.values(), ...curves].map((link, rank): Candidate => {
    const { minX, minY, maxX, maxY } = link;
    return { minX, minY, maxX, maxY, link, rank, piece: pieceOf(link.part) };
  });
  const found: { first: number; second: number; points: Point[] }[] = [];
  const compare = (p: Candidate, q: Candidate): void => {
    const a = p.rank < q.rank ? p : q;
    const b = a === p ? q : p;
    if (partAtStop(a, b) || !mayTouch(a.piece, b.piece, tolerance)) return;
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

function partAtStop({ link: a, piece: p }: Candidate, { link: b, piece: q }: Candidate): boolean {
  const inTurn = a.from.representative === b.to.representative || a.to.representative === b.from.representative;
  const abreast = a.from.representative === b.from.representative || a.to.representative === b.to.representative;
  return partAtOnce(p, q, inTurn, abreast);
}
