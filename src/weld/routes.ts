// A route is all the stops of an edge in order, with those at its two ends.
import { positionAt, velocityAt } from '../curve/operations.js';
import { distance, norm } from '../curve/point.js';
import type { Curve } from '../curve/types.js';
import { MAX_PULL } from './limits.js';
import type { Routing, Stop } from './routing.js';
import { furthestFrom } from './shape.js';
import { findNear, nearestAlong, squaredGap } from './site-tree.js';
import { pointOf } from './sites.js';

/** Whether either end of the edge has moved, or it has a stop. */
export function isDisturbed({ edges, sites, targets, stops }: Routing, edge: number): boolean {
  const from = targets[edge];
  const to = targets[edge + 1];
  if (sites.x[from] !== edges.x[edge] || sites.y[from] !== edges.y[edge]) return true;
  return sites.x[to] !== edges.x[edge + 1] || sites.y[to] !== edges.y[edge + 1] || stops[edge] !== undefined;
}

/** A line that collapses has a route of one stop. */
export function lineRoute(routing: Routing, edge: number): Stop[] {
  const { x, y } = routing.sites;
  const first = endStop(routing, edge, 0);
  const last = endStop(routing, edge, 1);
  const route = [first];
  if (first.representative === last.representative) return route;
  if (!routing.crowded[edge]) return [first, last];
  const stops = routing.stops[edge];
  if (stops) {
    const dx = x[last.representative] - x[first.representative];
    const dy = y[last.representative] - y[first.representative];
    // Stops that lie abreast are ordered across, so that a line the other way meets them in just the reverse order.
    if (stops.length > 1)
      stops.sort(
        ({ representative: a }, { representative: b }) =>
          (x[a] - x[b]) * dx + (y[a] - y[b]) * dy || (x[a] - x[b]) * dy - (y[a] - y[b]) * dx,
      );
    for (const stop of stops)
      if (stop.representative !== route[route.length - 1].representative) extend(routing, edge, route, stop);
  }
  extend(routing, edge, route, last);
  return route;
}

/** A curve that collapses has a route of one stop. Two stops in a row are at one representative only round a loop. */
export function curveRoute(routing: Routing, edge: number, curve: Curve): Stop[] {
  const first = endStop(routing, edge, 0);
  const last = endStop(routing, edge, 1);
  const route = [first];
  const stops = routing.stops[edge]?.sort((a, b) => a.t - b.t || a.representative - b.representative) ?? [];
  for (const stop of stops) {
    if (isBeyond(routing, curve, stop, first) || isBeyond(routing, curve, stop, last)) continue;
    if (!staysAt(routing, curve, route[route.length - 1], stop)) route.push(stop);
  }
  if (!staysAt(routing, curve, route[route.length - 1], last)) route.push(last);
  else if (route.length > 1) route[route.length - 1] = last;
  return route;
}

function endStop({ edges, sites, targets }: Routing, edge: number, t: 0 | 1): Stop {
  const representative = targets[edge + t];
  const gap = norm(sites.x[representative] - edges.x[edge + t], sites.y[representative] - edges.y[edge + t]);
  return { representative, t, gap };
}

/**
 * Carries a line's route on to a stop. Bending may have brought the way there close to other representatives, which
 * would leave new slivers, so it goes through those too. Each detour makes two shorter lines of one, so they end.
 */
function extend(routing: Routing, edge: number, route: Stop[], goal: Stop): void {
  let pending: Stop[] | undefined;
  for (let next: Stop | undefined = goal; next; ) {
    const here = route[route.length - 1];
    const detour = detourBetween(routing, edge, here.representative, next.representative);
    if (detour) {
      pending ??= [];
      pending.push(next);
      next = detour;
    } else {
      route.push(next.t < here.t ? { ...next, t: here.t } : next);
      next = pending?.pop();
    }
  }
}

/** The representative nearest to the line between two others, of those that are nearer to both than they are apart. */
function detourBetween({ edges, sites, tree }: Routing, edge: number, from: number, to: number): Stop | undefined {
  const { x, y, tolerance } = sites;
  const count = findNear(tree, x[from], y[from], x[to], y[to], tolerance, Infinity);
  const dx = x[to] - x[from];
  const dy = y[to] - y[from];
  const edgeX = edges.x[edge + 1] - edges.x[edge];
  const edgeY = edges.y[edge + 1] - edges.y[edge];
  let best: Stop | undefined;
  let least = Infinity;
  for (let i = 0; i < count; i++) {
    const site = tree.found[i];
    if (site === from || site === to || sites.representative[site] !== site) continue;
    const toFrom = (x[site] - x[from]) ** 2 + (y[site] - y[from]) ** 2;
    const toTo = (x[site] - x[to]) ** 2 + (y[site] - y[to]) ** 2;
    if (Math.max(toFrom, toTo) >= dx ** 2 + dy ** 2) continue;
    const aside = Math.abs((x[site] - x[from]) * dy - (y[site] - y[from]) * dx);
    if (best && (aside > least || (aside === least && site > best.representative))) continue;
    const siteX = x[site] - edges.x[edge];
    const siteY = y[site] - edges.y[edge];
    const gap = Math.sqrt(squaredGap(siteX, siteY, edgeX, edgeY));
    if (gap > MAX_PULL * tolerance) continue;
    best = { representative: site, t: nearestAlong(siteX, siteY, edgeX, edgeY), gap };
    least = aside;
  }
  return best;
}

/** Whether two stops are at one representative, and the curve does not get away from it between them. */
function staysAt({ sites }: Routing, curve: Curve, a: Stop, b: Stop): boolean {
  if (a.representative !== b.representative) return false;
  const limit = Math.min(sites.tolerance + Math.max(a.gap, b.gap), MAX_PULL * sites.tolerance);
  return furthestFrom(pointOf(sites, a.representative), curve, a.t, b.t) <= limit;
}

/** Whether an end of the curve has moved along it past the stop, so that going there would be doubling back. */
function isBeyond({ sites }: Routing, curve: Curve, stop: Stop, end: Stop): boolean {
  if (end.gap === 0 || stop.representative === end.representative) return false;
  const limit = MAX_PULL * sites.tolerance;
  const endPoint = positionAt(curve, end.t);
  if (distance(positionAt(curve, stop.t), endPoint) > limit) return false;
  const [dx, dy] = velocityAt(curve, stop.t);
  const ahead =
    (sites.x[stop.representative] - sites.x[end.representative]) * dx +
    (sites.y[stop.representative] - sites.y[end.representative]) * dy;
  if (ahead * (stop.t - end.t) > 0) return false;
  return furthestFrom(endPoint, curve, Math.min(stop.t, end.t), Math.max(stop.t, end.t)) <= limit;
}
