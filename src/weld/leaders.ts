// The hops that follow no other, and which pairs of them may come within the tolerance.
import type { Curve } from '../curve/types.js';
import { type Hop, visitLineHops } from './hops.js';
import { GRAIN, MAX_PULL } from './limits.js';
import { FEW_CURVES, type Search, visitNearPairs } from './near-pairs.js';
import { nestsOf } from './nests.js';
import type { Routing } from './routing.js';
import { pointOf } from './sites.js';
import { type Subcurve, subcurveOf } from './subcurves.js';

interface Leaders {
  /** By rank, the straight ones first. */
  readonly all: Subcurve[];
  readonly lineCount: number;
  /** For each, its two representatives, and the segment that it is a part of. */
  readonly ends: number[];
  readonly segments: number[];
}

export function leadersOf(routing: Routing, hops: Map<number, Hop[]>): Leaders {
  const { sites } = routing;
  const all: Subcurve[] = [];
  const ends: number[] = [];
  const segments: number[] = [];
  const add = (curve: Curve, from: number, to: number, segment: number): void => {
    all.push(subcurveOf(curve, all.length));
    ends.push(from, to);
    segments.push(segment);
  };
  const lines = new Set<number>();
  visitLineHops(routing, (from, to, segment) => {
    const key = Math.min(from, to) * sites.count + Math.max(from, to);
    if (!lines.has(key)) add([pointOf(sites, from), pointOf(sites, to)], from, to, segment);
    lines.add(key);
  });
  for (const [segment, own] of hops) {
    for (const { leader, part, from, to } of own)
      if (!leader) add(part, from.representative, to.representative, segment);
  }
  return { all, lineCount: lines.size, ends, segments };
}

/**
 * Visits the ranks of all pairs within the tolerance, other than two lines, and of some more. A pair may come twice.
 */
export function visitNearLeaders(
  { drawing, sites }: Routing,
  { all, lineCount, segments }: Leaders,
  visit: Search['visit'],
): void {
  const margin = (1 + GRAIN) * sites.tolerance;
  const search = (list: Subcurve[], groups: Search['groups']): void => {
    const curves = list.filter(({ rank }) => rank >= lineCount);
    visitNearPairs(
      curves,
      list.filter(({ rank }) => rank < lineCount),
      { margin, groups, visit },
    );
  };
  // A straight hop may lie a pull away from its contour.
  const nests = all.length - lineCount > FEW_CURVES ? nestsOf(drawing, margin + 2 * MAX_PULL * sites.tolerance) : [];
  const contours = nests.flatMap((walks, nest) => walks.map((walk) => ({ walk, nest, leaders: [] as Subcurve[] })));
  const bySegment = new Map<number, (typeof contours)[number]>();
  for (const contour of contours) {
    for (const i of contour.walk.segments.keys()) bySegment.set(contour.walk.first + i, contour);
  }
  // A nest is not searched against itself, so each of its contours is searched alone.
  for (const leader of all) bySegment.get(segments[leader.rank])?.leaders.push(leader);
  for (const { leaders } of contours) search(leaders, []);
  search(all, nests.length > 0 ? segments.map((segment) => bySegment.get(segment)?.nest) : []);
}
