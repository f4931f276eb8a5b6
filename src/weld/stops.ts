// Which representatives each edge is led through: those of the sites that it passes within the tolerance.
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Curve } from '../curve/types.js';
import { feetOf } from '../hit/feet.js';
import { type Edges, LINE } from './edges.js';
import { GRAIN, MAX_PULL } from './limits.js';
import { bulgeOf, coneOf } from './shape.js';
import { findNear, nearestAlong, type SiteTree, siteTree, squaredGap } from './site-tree.js';
import { addSite, pointOf, type Sites } from './sites.js';

/** A representative that an edge goes through, `gap` away from the edge's point at `t`. */
export interface Stop {
  readonly representative: number;
  readonly t: number;
  readonly gap: number;
}

export interface Routing {
  readonly edges: Edges;
  readonly sites: Sites;
  /** The representative of each node. */
  readonly targets: Int32Array;
  /** The tree of the nodes' sites. */
  readonly tree: SiteTree;
  /** The stops between the ends of each edge that has any, in no order. */
  readonly stops: (Stop[] | undefined)[];
}

/** Takes a new stop of an edge, and the point of the edge that is pulled to it. */
type Pull = (edge: number, stop: Stop, x: number, y: number) => void;

/** With more sites than this near a curve's chord, halving the curve is cheaper than projecting them all. */
const FEW_SITES = 6;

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
  const { edges, targets, sites } = routing;
  const { x, y, kinds } = edges;
  const reach = (1 + GRAIN) * sites.tolerance;
  // The last line that each representative was a stop of.
  const lastEdge = new Int32Array(sites.count).fill(-1);
  for (let edge = 0; edge < kinds.length; edge++) {
    if (kinds[edge] !== LINE || targets[edge] === targets[edge + 1]) continue;
    const count = findNear(tree, x[edge], y[edge], x[edge + 1], y[edge + 1], reach, Infinity);
    if (count === 0) continue;
    const earlier = routing.stops[edge];
    if (earlier) for (const stop of earlier) lastEdge[stop.representative] = edge;
    lastEdge[targets[edge]] = edge;
    lastEdge[targets[edge + 1]] = edge;
    for (let i = 0; i < count; i++) {
      const representative = sites.representative[tree.found[i]];
      if (lastEdge[representative] === edge) continue;
      if (pullLine(routing, edge, tree.found[i], pull)) lastEdge[representative] = edge;
    }
  }
  for (const [edge, curve] of edges.curves) pullCurve(routing, tree, edge, curve, pull);
}

/** False if the site is out of reach, in which case another site of its representative may not be. */
function pullLine({ edges, sites, targets }: Routing, edge: number, site: number, pull: Pull): boolean {
  const { x, y, tolerance } = sites;
  const x0 = edges.x[edge];
  const y0 = edges.y[edge];
  const dx = edges.x[edge + 1] - x0;
  const dy = edges.y[edge + 1] - y0;
  if (squaredGap(x[site] - x0, y[site] - y0, dx, dy) > (tolerance + sites.spread[site]) ** 2) return false;
  const representative = sites.representative[site];
  const from = targets[edge];
  const to = targets[edge + 1];
  // A stop behind either end would make the line double back.
  const along = nearestAlong(
    x[representative] - x[from],
    y[representative] - y[from],
    x[to] - x[from],
    y[to] - y[from],
  );
  if (along === 0 || along === 1) return true;
  const t = nearestAlong(x[representative] - x0, y[representative] - y0, dx, dy);
  const gap = Math.sqrt(squaredGap(x[representative] - x0, y[representative] - y0, dx, dy));
  if (gap <= MAX_PULL * tolerance) pull(edge, { representative, t, gap }, x0 + t * dx, y0 + t * dy);
  return true;
}

/** A curve may pass a site more than once, and may come back to its own ends. */
function pullCurve({ sites, targets, stops }: Routing, tree: SiteTree, edge: number, curve: Curve, pull: Pull): void {
  const { tolerance } = sites;
  const near = new Set<number>();
  gatherNear(near, tree, curve, 0, 1, (1 + GRAIN) * tolerance);
  if (near.size === 0) return;
  const canReturn = coneOf(curve).half > Math.PI / 4;
  const taken = new Set(stops[edge]?.map(({ representative, t }) => `${representative} ${t}`));
  for (const site of near) {
    const representative = sites.representative[site];
    if (!canReturn && (representative === targets[edge] || representative === targets[edge + 1])) continue;
    const point = pointOf(sites, site);
    const feet = feetOf(curve, point, 0, 1);
    const passes = feet.filter((t) => distance(positionAt(curve, t), point) <= tolerance + sites.spread[site]);
    if (passes.length === 0) continue;
    const goal = pointOf(sites, representative);
    const goalFeet = site === representative ? feet : feetOf(curve, goal, 0, 1);
    if (goalFeet.length === 0) continue;
    for (const pass of passes) {
      const t = goalFeet.reduce((best, foot) => (Math.abs(foot - pass) < Math.abs(best - pass) ? foot : best));
      const foot = positionAt(curve, t);
      const gap = distance(foot, goal);
      const key = `${representative} ${t}`;
      if (gap <= MAX_PULL * tolerance && !taken.has(key)) pull(edge, { representative, t, gap }, foot[0], foot[1]);
      taken.add(key);
    }
  }
}

/** Adds every site within `reach` of the curve between two parameters, and a few others. */
function gatherNear(near: Set<number>, tree: SiteTree, curve: Curve, t0: number, t1: number, reach: number): void {
  const part = partOf(curve, t0, t1);
  const [x0, y0] = startOf(part);
  const [x1, y1] = endOf(part);
  const bulge = bulgeOf(part);
  const enough = bulge <= reach || t1 - t0 <= Number.EPSILON ? Infinity : FEW_SITES;
  const count = findNear(tree, x0, y0, x1, y1, reach + bulge, enough);
  if (count > enough) {
    gatherNear(near, tree, curve, t0, (t0 + t1) / 2, reach);
    gatherNear(near, tree, curve, (t0 + t1) / 2, t1, reach);
  } else for (let i = 0; i < count; i++) near.add(tree.found[i]);
}
