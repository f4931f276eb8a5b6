import { hullBox } from '../curve/bounds.js';
import { grown } from '../curve/box.js';
import { bulgeOf } from '../curve/chord.js';
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { feetOf } from '../hit/feet.js';
import { carried } from './bend.js';
import { fatArcOf } from './fat-arc.js';
import { GRAIN, MAX_PULL } from './limits.js';
import { facesEnd, type Pull, type Routing } from './routing.js';
import { coneOf } from './shape.js';
import { findNear, findNearFatArc, type SiteTree } from './site-tree.js';
import { pointOf } from './sites.js';

/** With more sites than this near a curve, halving it is cheaper than projecting them all. */
const FEW_SITES = 3;

/** A curve that keeps within this angle of one direction gains at least half its length along that. */
const STEADY = Math.PI / 3;

/** Where a curve passes a representative. */
interface Pass {
  readonly t: number;
  readonly foot: Point;
  readonly gap: number;
  /** Whether it could be a waypoint, and is none yet. */
  isOpen: boolean;
  /** Whether it is over a tolerance from the representative once the curve's ends have moved. */
  readonly isAside: boolean;
}

/** Reports each new waypoint that a site in the tree gives a curve. */
export function pullCurves(routing: Routing, tree: SiteTree, pull: Pull): void {
  for (const [segment, curve] of routing.drawing.curves) pullCurve(routing, tree, segment, curve, pull);
}

/** A curve may pass a site more than once, and may come back to its own ends. */
function pullCurve(routing: Routing, tree: SiteTree, segment: number, curve: Curve, pull: Pull): void {
  const { sites, targets } = routing;
  const { tolerance } = sites;
  const near: number[] = [];
  gatherNear(near, tree, curve, 0, 1, (1 + GRAIN) * tolerance);
  let passesByGoal: Map<number, Pass[]> | undefined;
  let returns: boolean | undefined;
  for (const site of near) {
    const representative = sites.representative[site];
    if (representative === targets[segment] || representative === targets[segment + 1]) {
      returns ??= canReturn(curve);
      if (!returns) continue;
    }
    passesByGoal ??= new Map();
    const passes = passesByGoal.get(representative) ?? passesOf(routing, segment, curve, representative);
    passesByGoal.set(representative, passes);
    if (!passes.some(({ isOpen, isAside }) => isOpen && !(isAside && facesEnd(routing, segment, site)))) continue;
    const point = pointOf(sites, site);
    for (const t of site === representative ? passes.map((pass) => pass.t) : feetOf(curve, point, 0, 1)) {
      if (distance(positionAt(curve, t), point) > tolerance + sites.spread[site]) continue;
      const pass = passes.reduce((best, other) => (Math.abs(other.t - t) < Math.abs(best.t - t) ? other : best));
      if (!pass.isOpen || (pass.isAside && facesEnd(routing, segment, site))) continue;
      pass.isOpen = false;
      pull(segment, { representative, t: pass.t, gap: pass.gap }, pass.foot[0], pass.foot[1]);
    }
  }
}

/** The feet of a representative on a curve. */
function passesOf(routing: Routing, segment: number, curve: Curve, representative: number): Pass[] {
  const { sites, waypoints } = routing;
  const goal = pointOf(sites, representative);
  return feetOf(curve, goal, 0, 1).map((t) => {
    const foot = positionAt(curve, t);
    const gap = distance(foot, goal);
    const isTaken = waypoints[segment]?.some(
      (waypoint) => waypoint.representative === representative && waypoint.t === t,
    );
    const isAside = distance(carriedAlong(routing, segment, foot, t), goal) > sites.tolerance;
    return { t, foot, gap, isOpen: gap <= MAX_PULL * sites.tolerance && !isTaken, isAside };
  });
}

/** False for most curves that only ever get further from each end. */
function canReturn(curve: Curve): boolean {
  if (isArc(curve) && curve.rx === curve.ry) return Math.abs(curve.sweep) > 180;
  return coneOf(curve).half > STEADY;
}

/** About where the point of a segment at `t` comes to lie when the ends move. */
function carriedAlong({ drawing, sites, targets }: Routing, segment: number, point: Point, t: number): Point {
  const from = pointOf(sites, targets[segment]);
  const to = pointOf(sites, targets[segment + 1]);
  return carried(
    point,
    [drawing.x[segment], drawing.y[segment]],
    [drawing.x[segment + 1], drawing.y[segment + 1]],
    from,
    to,
    t,
  );
}

/** Adds every site within `reach` of the curve between two parameters, and a few others. Some may come twice. */
function gatherNear(near: number[], tree: SiteTree, curve: Curve, t0: number, t1: number, reach: number): void {
  const part = partOf(curve, t0, t1);
  const [x0, y0] = startOf(part);
  const [x1, y1] = endOf(part);
  const bulge = bulgeOf(part);
  const enough = bulge <= GRAIN * reach || t1 - t0 <= Number.EPSILON ? Infinity : FEW_SITES;
  let count = findNear(tree, x0, y0, x1, y1, reach + bulge, enough);
  if (count > enough) count = findNearFatArc(tree, grown(hullBox(part), reach), fatArcOf(part), reach, enough);
  if (count > enough) {
    gatherNear(near, tree, curve, t0, (t0 + t1) / 2, reach);
    gatherNear(near, tree, curve, (t0 + t1) / 2, t1, reach);
  } else for (let i = 0; i < count; i++) near.push(tree.found[i]);
}
