// Puts a contour together again from the routes of its edges.
import { lerp } from '../bernstein/casteljau.js';
import { endOf, isPoint, reversed } from '../curve/operations.js';
import type { Curve } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';
import type { Contour } from '../path/types.js';
import { bend } from './bend.js';
import type { Walk } from './edges.js';
import { type Link, sameCurve } from './links.js';
import { isDisturbed, lineRoute } from './routes.js';
import { pointOf } from './sites.js';
import type { Routing, Stop } from './stops.js';

/** A contour that changed, with the input segment, t0 and t1 of each segment in a row; a closing line has them too. */
export interface Rebuilt extends Contour {
  readonly segments: Curve[];
  readonly origins: number[];
}

/** What projecting a point on an edge may be off by, over the edge's size. It is far below the default tolerance. */
const PROJECTION_ERROR = 256 * Number.EPSILON;

/** Undefined if nothing moved. */
export function rebuild(routing: Routing, links: Map<number, Link[]>, walk: Walk): Rebuilt | undefined {
  const { segments, first } = walk;
  const { targets, edges } = routing;
  let result: Rebuilt | undefined;
  for (let i = 0; i < segments.length; i++) {
    const edge = first + i;
    const own = links.size > 0 ? links.get(edge) : undefined;
    const route = !own && isDisturbed(routing, edge) ? lineRoute(routing, edge) : undefined;
    const isKept = own ? keepsCurve(routing, edge, own) : !route || keepsLine(routing, edge, route);
    if (isKept && !result) continue;
    result ??= startOfWalk(walk, i);
    if (isKept) {
      if (own ? own.length > 0 : targets[edge] !== targets[edge + 1]) add(result, segments[i], i, 0, 1);
    } else if (own) for (const link of own) addLink(result, routing, link, i);
    else if (route) addLines(result, routing, route, i);
  }
  if (!result) return undefined;
  const last = first + segments.length - 1;
  if (result.segments.length === 0) add(result, [pointOf(routing.sites, targets[first])], 0, 0, 1);
  // The last link of a closing line stays implied.
  else if (walk.hasClosingLine && !edges.curves.has(last) && targets[last] !== targets[last + 1]) result.segments.pop();
  return result;
}

function startOfWalk({ contour, segments }: Walk, count: number): Rebuilt {
  const result: Rebuilt = { segments: [], closed: contour.closed, origins: [] };
  for (let i = 0; i < count; i++) if (!isPoint(segments[i])) add(result, segments[i], i, 0, 1);
  return result;
}

function add({ segments, origins }: Rebuilt, curve: Curve, segment: number, t0: number, t1: number): void {
  segments.push(curve);
  origins.push(segment, t0, t1);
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
