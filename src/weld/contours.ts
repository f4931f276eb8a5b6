// Puts a contour together again from the routes of its edges.
import { lerp } from '../bernstein/casteljau.js';
import { endOf, isPoint, reversed } from '../curve/operations.js';
import type { Curve } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';
import { bend } from './bend.js';
import { CURVE, type Walk } from './edges.js';
import { type Link, sameCurve } from './links.js';
import { isDisturbed, lineRoute } from './routes.js';
import type { Routing, Stop } from './routing.js';
import { pointOf } from './sites.js';

/** The part of an input segment that a welded one stands for, with `t0` ≤ `t1`. A closing line comes after the last. */
export interface Origin {
  readonly segment: number;
  readonly t0: number;
  readonly t1: number;
}

/** A contour that changed. */
export interface Rebuilt {
  readonly segments: Curve[];
  /** Four numbers for each segment that is not the whole of the next input segment: its index, then its origin. */
  readonly origins: number[];
  /** That next input segment, while the contour is being built. */
  expected: number;
}

/** What projecting a point on an edge may be off by, over the edge's size. It is far below the default tolerance. */
const PROJECTION_ERROR = 256 * Number.EPSILON;

/** Undefined if nothing moved. */
export function rebuild(routing: Routing, links: Map<number, Link[]>, walk: Walk): Rebuilt | undefined {
  const { segments, first } = walk;
  const { targets, edges, sites, crowded } = routing;
  const result: Rebuilt = { segments: [], origins: [], expected: 0 };
  let hasChanged = false;
  for (let i = 0; i < segments.length; i++) {
    const edge = first + i;
    let isKept = true;
    let isEmpty = targets[edge] === targets[edge + 1];
    if (edges.kinds[edge] === CURVE) {
      const own = links.get(edge) as Link[];
      isKept = keepsCurve(routing, edge, own);
      isEmpty = own.length === 0;
      if (!isKept) for (const link of own) addLink(result, routing, link, i);
    } else if (isDisturbed(routing, edge)) {
      const route = crowded[edge] ? lineRoute(routing, edge) : undefined;
      isKept = route !== undefined && keepsLine(routing, edge, route);
      if (route && !isKept) addLines(result, routing, route, i);
      else if (!route && !isEmpty)
        add(result, [pointOf(sites, targets[edge]), pointOf(sites, targets[edge + 1])], i, 0, 1);
    }
    if (!isKept) hasChanged = true;
    else if (!isEmpty) add(result, segments[i], i, 0, 1);
  }
  if (!hasChanged) return undefined;
  const last = first + segments.length - 1;
  if (result.segments.length === 0) add(result, [pointOf(sites, targets[first])], 0, 0, 1);
  // The last link of a closing line stays implied.
  else if (walk.hasClosingLine && targets[last] !== targets[last + 1]) result.segments.pop();
  return result;
}

export function originIn({ origins }: Rebuilt, index: number): Origin {
  let low = 0;
  for (let high = origins.length / 4; low < high; ) {
    const middle = (low + high) >> 1;
    if (origins[4 * middle] <= index) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return { segment: index, t0: 0, t1: 1 };
  const [listed, segment, t0, t1] = origins.slice(4 * low - 4, 4 * low);
  return listed === index ? { segment, t0, t1 } : { segment: segment + index - listed, t0: 0, t1: 1 };
}

function add(result: Rebuilt, curve: Curve, segment: number, t0: number, t1: number): void {
  if (segment !== result.expected || t0 !== 0 || t1 !== 1) result.origins.push(result.segments.length, segment, t0, t1);
  result.segments.push(curve);
  result.expected = segment + 1;
}

/** A line is not cut at stops that it goes through already. */
function keepsLine({ edges }: Routing, edge: number, route: Stop[]): boolean {
  if (route.length < 3 || route[0].gap > 0 || route[route.length - 1].gap > 0) return false;
  const size = Math.abs(edges.x[edge + 1] - edges.x[edge]) + Math.abs(edges.y[edge + 1] - edges.y[edge]);
  return route.every(({ gap }) => gap <= PROJECTION_ERROR * size);
}

/** Nor is a curve, unless a twin needs the same piece. */
function keepsCurve(routing: Routing, edge: number, links: Link[]): boolean {
  const curve = routing.edges.curves.get(edge) as Curve;
  if (links.length === 0) return isPoint(curve) && !isDisturbed(routing, edge);
  if (links[0].from.gap > 0 || links[links.length - 1].to.gap > 0) return false;
  if (links.length === 1) {
    if (!links[0].leader) return true;
    const shape = shapeOf(routing, links[0]);
    return shape.length === 1 && sameCurve(shape[0], curve);
  }
  const size = links.reduce((sum, link) => sum + (link.maxX - link.minX) + (link.maxY - link.minY), 0);
  return links.every((link) => !link.leader && !link.hasFollower && link.to.gap <= PROJECTION_ERROR * size);
}

function addLines(result: Rebuilt, { sites }: Routing, route: Stop[], segment: number): void {
  let from = pointOf(sites, route[0].representative);
  for (let i = 1; i < route.length; i++) {
    const to = pointOf(sites, route[i].representative);
    add(result, [from, to], segment, route[i - 1].t, route[i].t);
    from = to;
  }
}

function addLink(result: Rebuilt, routing: Routing, link: Link, segment: number): void {
  const shape = shapeOf(routing, link);
  let reached = 0;
  for (const [i, curve] of shape.entries()) {
    const t = i === shape.length - 1 ? 1 : closestOn(link.part, endOf(curve), reached, 1).t;
    add(result, curve, segment, lerp(link.from.t, link.to.t, reached), lerp(link.from.t, link.to.t, t));
    reached = t;
  }
}

function shapeOf({ sites }: Routing, link: Link): Curve[] {
  const { part, from, to } = link.leader ?? link;
  const curves = bend(part, pointOf(sites, from.representative), pointOf(sites, to.representative), sites.tolerance);
  return link.isReversed ? curves.map(reversed).reverse() : curves;
}
