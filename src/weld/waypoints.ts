// Which representatives each segment is led through: those of the sites that it passes within the tolerance.
import { GRAIN } from './limits.js';
import { pullCurves } from './pull-curves.js';
import { pullLines } from './pull-lines.js';
import type { Pull, Routing, Waypoint } from './routing.js';
import { type SiteTree, siteTree } from './site-tree.js';
import { addSite } from './sites.js';

/** More than the number of grains across the disc from which a representative pulls. */
const GRAINS_ACROSS = 128;

/**
 * Adds the waypoints that the sites in the tree call for. A segment that is pulled aside would leave behind one that
 * ran beside it, so the points that were pulled are sites in a second round. There is no third, so nothing cascades.
 */
export function addWaypoints(routing: Routing, tree: SiteTree): void {
  const { sites, waypoints } = routing;
  const first = sites.count;
  const grain = GRAIN * sites.tolerance;
  const taken = new Set<number>();
  const keep = (segment: number, waypoint: Waypoint): void => {
    const earlier = waypoints[segment];
    if (earlier) earlier.push(waypoint);
    else waypoints[segment] = [waypoint];
  };
  visitPulls(routing, tree, (segment, waypoint, x, y) => {
    keep(segment, waypoint);
    if (waypoint.gap <= grain) return;
    const grainX = Math.round((x - sites.x[waypoint.representative]) / grain);
    const grainY = Math.round((y - sites.y[waypoint.representative]) / grain);
    const key = (waypoint.representative * GRAINS_ACROSS + grainX) * GRAINS_ACROSS + grainY;
    if (!taken.has(key)) addSite(sites, x, y, waypoint.representative);
    taken.add(key);
  });
  if (sites.count > first) visitPulls(routing, siteTree(sites, first), keep);
}

function visitPulls(routing: Routing, tree: SiteTree, pull: Pull): void {
  pullLines(routing, tree, pull);
  pullCurves(routing, tree, pull);
}
