// A route is all the waypoints of a segment in order, with those at its two ends.

import { nearestAlong, squaredGap } from '../curve/chord.js';
import { positionAt, velocityAt } from '../curve/operations.js';
import { distance, norm } from '../curve/point.js';
import type { Curve } from '../curve/types.js';
import { MAX_PULL } from './limits.js';
import type { Routing, Waypoint } from './routing.js';
import { furthestFrom } from './shape.js';
import { findNear } from './site-tree.js';
import { pointOf } from './sites.js';

/** Whether either end of the segment has moved, or it has a waypoint. */
export function isDisturbed({ drawing, sites, targets, waypoints }: Routing, segment: number): boolean {
  const from = targets[segment];
  const to = targets[segment + 1];
  if (sites.x[from] !== drawing.x[segment] || sites.y[from] !== drawing.y[segment]) return true;
  return (
    sites.x[to] !== drawing.x[segment + 1] || sites.y[to] !== drawing.y[segment + 1] || waypoints[segment] !== undefined
  );
}

/** A line that collapses has a route of one waypoint. */
export function lineRoute(routing: Routing, segment: number): Waypoint[] {
  const { x, y } = routing.sites;
  const first = endWaypoint(routing, segment, 0);
  const last = endWaypoint(routing, segment, 1);
  const route = [first];
  if (first.representative === last.representative) return route;
  if (!routing.crowded[segment]) return [first, last];
  const waypoints = routing.waypoints[segment];
  if (waypoints) {
    const dx = x[last.representative] - x[first.representative];
    const dy = y[last.representative] - y[first.representative];
    // Waypoints that lie abreast are ordered across, so that a line the other way meets them in just the reverse order.
    if (waypoints.length > 1)
      waypoints.sort(
        ({ representative: a }, { representative: b }) =>
          (x[a] - x[b]) * dx + (y[a] - y[b]) * dy || (x[a] - x[b]) * dy - (y[a] - y[b]) * dx,
      );
    for (const waypoint of waypoints)
      if (waypoint.representative !== route[route.length - 1].representative) extend(routing, segment, route, waypoint);
  }
  extend(routing, segment, route, last);
  return route;
}

/**
 * A curve that collapses has a route of one waypoint. Two waypoints in a row are at one representative only round a
 * loop.
 */
export function curveRoute(routing: Routing, segment: number, curve: Curve): Waypoint[] {
  const first = endWaypoint(routing, segment, 0);
  const last = endWaypoint(routing, segment, 1);
  const route = [first];
  const waypoints = routing.waypoints[segment]?.sort((a, b) => a.t - b.t || a.representative - b.representative) ?? [];
  for (const waypoint of waypoints) {
    if (isBeyond(routing, curve, waypoint, first) || isBeyond(routing, curve, waypoint, last)) continue;
    if (!staysAt(routing, curve, route[route.length - 1], waypoint)) route.push(waypoint);
  }
  if (!staysAt(routing, curve, route[route.length - 1], last)) route.push(last);
  else if (route.length > 1) route[route.length - 1] = last;
  return route;
}

function endWaypoint({ drawing, sites, targets }: Routing, segment: number, t: 0 | 1): Waypoint {
  const representative = targets[segment + t];
  const gap = norm(sites.x[representative] - drawing.x[segment + t], sites.y[representative] - drawing.y[segment + t]);
  return { representative, t, gap };
}

/**
 * Carries a line's route on to a waypoint. Bending may have brought the way there close to other representatives, which
 * would leave new slivers, so it goes through those too. Each detour makes two shorter lines of one, so they end.
 */
function extend(routing: Routing, segment: number, route: Waypoint[], goal: Waypoint): void {
  let pending: Waypoint[] | undefined;
  for (let next: Waypoint | undefined = goal; next; ) {
    const here = route[route.length - 1];
    const detour = detourBetween(routing, segment, here.representative, next.representative);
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
function detourBetween(
  { drawing, sites, tree }: Routing,
  segment: number,
  from: number,
  to: number,
): Waypoint | undefined {
  const { x, y, tolerance } = sites;
  const count = findNear(tree, x[from], y[from], x[to], y[to], tolerance, Infinity);
  const dx = x[to] - x[from];
  const dy = y[to] - y[from];
  const segmentX = drawing.x[segment + 1] - drawing.x[segment];
  const segmentY = drawing.y[segment + 1] - drawing.y[segment];
  let best: Waypoint | undefined;
  let least = Infinity;
  for (let i = 0; i < count; i++) {
    const site = tree.found[i];
    if (site === from || site === to || sites.representative[site] !== site) continue;
    const toFrom = (x[site] - x[from]) ** 2 + (y[site] - y[from]) ** 2;
    const toTo = (x[site] - x[to]) ** 2 + (y[site] - y[to]) ** 2;
    if (Math.max(toFrom, toTo) >= dx ** 2 + dy ** 2) continue;
    const aside = Math.abs((x[site] - x[from]) * dy - (y[site] - y[from]) * dx);
    if (best && (aside > least || (aside === least && site > best.representative))) continue;
    const siteX = x[site] - drawing.x[segment];
    const siteY = y[site] - drawing.y[segment];
    const gap = Math.sqrt(squaredGap(siteX, siteY, segmentX, segmentY));
    if (gap > MAX_PULL * tolerance) continue;
    best = { representative: site, t: nearestAlong(siteX, siteY, segmentX, segmentY), gap };
    least = aside;
  }
  return best;
}

/** Whether two waypoints are at one representative, and the curve does not get away from it between them. */
function staysAt({ sites }: Routing, curve: Curve, a: Waypoint, b: Waypoint): boolean {
  if (a.representative !== b.representative) return false;
  const limit = Math.min(sites.tolerance + Math.max(a.gap, b.gap), MAX_PULL * sites.tolerance);
  return furthestFrom(pointOf(sites, a.representative), curve, a.t, b.t) <= limit;
}

/** Whether an end of the curve has moved along it past the waypoint, so that going there would be doubling back. */
function isBeyond({ sites }: Routing, curve: Curve, waypoint: Waypoint, end: Waypoint): boolean {
  if (end.gap === 0 || waypoint.representative === end.representative) return false;
  const limit = MAX_PULL * sites.tolerance;
  const endPoint = positionAt(curve, end.t);
  if (distance(positionAt(curve, waypoint.t), endPoint) > limit) return false;
  const [dx, dy] = velocityAt(curve, waypoint.t);
  const ahead =
    (sites.x[waypoint.representative] - sites.x[end.representative]) * dx +
    (sites.y[waypoint.representative] - sites.y[end.representative]) * dy;
  if (ahead * (waypoint.t - end.t) > 0) return false;
  return furthestFrom(endPoint, curve, Math.min(waypoint.t, end.t), Math.max(waypoint.t, end.t)) <= limit;
}
