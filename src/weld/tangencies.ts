import { positionAt } from '../curve/operations.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { type Hit, intersectCurves, selfIntersections } from '../intersect/index.js';
import { listIn } from '../intersect/meetings.js';
import { chainPath } from '../path/contour.js';
import { areFarFromTangent } from './circles.js';
import type { Hop } from './hops.js';
import { leadersOf, visitNearLeaders } from './leaders.js';
import { GRAIN } from './limits.js';
import type { Routing } from './routing.js';
import { mayTouch, partAtOnce, type Subcurve } from './subcurves.js';
import { staysNear } from './together.js';

interface Tangency {
  readonly a: Subcurve;
  readonly b: Subcurve;
  readonly t1: number;
  readonly t2: number;
}

/**
 * Well under what a Set can hold. A pair that is forgotten and tried again gives the same points, which is harmless.
 */
const MAX_REMEMBERED = 2 ** 22;

/**
 * The places where hops touch within the tolerance, away from their ends, as a point on each side. Only leaders are
 * compared, so copies cost nothing. Two lines are closest at an end, and are not compared.
 */
export function nearTangencies(routing: Routing, hops: Map<number, Hop[]>): Point[] {
  if (hops.size === 0) return [];
  const { tolerance } = routing.sites;
  const leaders = leadersOf(routing, hops);
  const { all, ends, lineCount } = leaders;
  const found: Tangency[] = [];
  const keep = (a: Subcurve, b: Subcurve, hits: readonly Hit[]): void => {
    for (const { kind, t1, t2 } of hits) {
      if (kind === 'touch' && Math.min(t1, t2) > 0 && Math.max(t1, t2) < 1) found.push({ a, b, t1, t2 });
    }
  };
  const tried = new Set<number>();
  visitNearLeaders(routing, leaders, (first, second) => {
    const a = all[Math.min(first, second)];
    const b = all[Math.max(first, second)];
    if (partAtWaypoint(a, b, ends) || areFarFromTangent(a.curve, b.curve, (1 + GRAIN) * tolerance)) return;
    const key = a.rank * all.length + b.rank;
    if (tried.has(key)) return;
    if (tried.size === MAX_REMEMBERED) tried.clear();
    tried.add(key);
    if (mayTouch(a, b, tolerance)) keep(a, b, intersectCurves(a.curve, b.curve, { tolerance }));
  });
  for (const own of all.slice(lineCount)) if (mayHaveNeck(own)) keep(own, own, selfHits(own.curve, tolerance));
  // The order of the search depends on all that is in the drawing, and that of the result must not.
  found.sort((p, q) => p.a.rank - q.a.rank || p.b.rank - q.b.rank);
  return pointsToWeld(found, tolerance);
}

/**
 * Among near copies every two hops touch somewhere, and each such point would cut them all. So a tangency is left out
 * if its hops stay together as far as a point that is taken already, since both will be led through that.
 */
function pointsToWeld(tangencies: readonly Tangency[], tolerance: number): Point[] {
  const points: Point[] = [];
  const taken = new Map<Subcurve, number[]>();
  const isServed = (own: Subcurve, t: number, other: Subcurve): boolean => {
    const nearest = taken.get(own)?.reduce((best, s) => (Math.abs(s - t) < Math.abs(best - t) ? s : best));
    return nearest !== undefined && staysNear(own.curve, nearest, t, other.curve, (1 - GRAIN) * tolerance);
  };
  const take = (own: Subcurve, t: number): void => {
    points.push(positionAt(own.curve, t));
    listIn(taken, own).push(t);
  };
  for (const { a, b, t1, t2 } of tangencies) {
    if (a !== b && (isServed(a, t1, b) || isServed(b, t2, a))) continue;
    take(a, t1);
    take(b, t2);
  }
  return points;
}

function partAtWaypoint(a: Subcurve, b: Subcurve, ends: readonly number[]): boolean {
  const i = 2 * a.rank;
  const j = 2 * b.rank;
  const inTurn = ends[i] === ends[j + 1] || ends[i + 1] === ends[j];
  const abreast = ends[i] === ends[j] || ends[i + 1] === ends[j + 1];
  return (inTurn || abreast) && partAtOnce(a, b, inTurn, abreast);
}

/**
 * Two sides of a curve face each other only if it turns by half a turn. Up to degree 3, and on an ellipse, the gap
 * between them is narrowest at a tip, a crossing or an end, and an end that is close has given the curve a waypoint.
 */
function mayHaveNeck({ curve, half }: Subcurve): boolean {
  return !isArc(curve) && curve.length > 4 && half >= Math.PI / 2;
}

function selfHits(curve: Curve, tolerance: number): Hit[] {
  return selfIntersections(chainPath([curve], false), { tolerance });
}
