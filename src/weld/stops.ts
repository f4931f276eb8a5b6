// Which representatives each edge is led through: those of the sites that it passes within the tolerance.
import { GRAIN } from './limits.js';
import { pullCurves } from './pull-curves.js';
import { pullLines } from './pull-lines.js';
import type { Pull, Routing, Stop } from './routing.js';
import { type SiteTree, siteTree } from './site-tree.js';
import { addSite } from './sites.js';

/** More than the number of grains across the disc from which a representative pulls. */
const GRAINS_ACROSS = 128;

/**
 * Adds the stops that the sites in the tree call for. An edge that is pulled aside would leave behind one that ran
 * beside it, so the points that were pulled are sites in a second round. There is no third, so nothing cascades.
 */
export function addStops(routing: Routing, tree: SiteTree): void {
  const { sites, stops } = routing;
  const first = sites.count;
  const grain = GRAIN * sites.tolerance;
  const taken = new Set<number>();
  const keep = (edge: number, stop: Stop): void => {
    const earlier = stops[edge];
    if (earlier) earlier.push(stop);
    else stops[edge] = [stop];
  };
  visitPulls(routing, tree, (edge, stop, x, y) => {
    keep(edge, stop);
    if (stop.gap <= grain) return;
    const column = Math.round((x - sites.x[stop.representative]) / grain);
    const row = Math.round((y - sites.y[stop.representative]) / grain);
    const key = (stop.representative * GRAINS_ACROSS + column) * GRAINS_ACROSS + row;
    if (!taken.has(key)) addSite(sites, x, y, stop.representative);
    taken.add(key);
  });
  if (sites.count > first) visitPulls(routing, siteTree(sites, first), keep);
}

function visitPulls(routing: Routing, tree: SiteTree, pull: Pull): void {
  pullLines(routing, tree, pull);
  pullCurves(routing, tree, pull);
}
