import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import { feetOf } from '../hit/feet.js';
import { carried } from './bend.js';
import { GRAIN, MAX_PULL } from './limits.js';
import { facesEnd, type Pull, type Routing } from './routing.js';
import { bulgeOf, coneOf } from './shape.js';
import { findNear, type SiteTree } from './site-tree.js';
import { pointOf } from './sites.js';

/** With more sites than this near a curve's chord, halving the curve is cheaper than projecting them all. */
const FEW_SITES = 6;

/** Reports each new stop that a site in the tree gives a curve. */
export function pullCurves(routing: Routing, tree: SiteTree, pull: Pull): void {
  for (const [edge, curve] of routing.edges.curves) pullCurve(routing, tree, edge, curve, pull);
}

/** A curve may pass a site more than once, and may come back to its own ends. */
function pullCurve(routing: Routing, tree: SiteTree, edge: number, curve: Curve, pull: Pull): void {
  const { sites, targets, stops } = routing;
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
      if (facesEnd(routing, edge, site) && distance(carriedAlong(routing, edge, foot, t), goal) > tolerance) continue;
      const key = `${representative} ${t}`;
      if (gap <= MAX_PULL * tolerance && !taken.has(key)) pull(edge, { representative, t, gap }, foot[0], foot[1]);
      taken.add(key);
    }
  }
}

/** About where the point of an edge at `t` comes to lie when the ends move. */
function carriedAlong({ edges, sites, targets }: Routing, edge: number, point: Point, t: number): Point {
  const from = pointOf(sites, targets[edge]);
  const to = pointOf(sites, targets[edge + 1]);
  return carried(point, [edges.x[edge], edges.y[edge]], [edges.x[edge + 1], edges.y[edge + 1]], from, to, t);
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
