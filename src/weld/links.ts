// A link is the stretch of an edge from one stop to the next. Twins are links that run together between the same stops.
import { tightBox } from '../curve/bounds.js';
import { endOf, partOf, reversed, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import { type Box, type Curve, isArc, isLine } from '../curve/types.js';
import { LINE } from './edges.js';
import { ARC_SWING, MAX_MOVE } from './limits.js';
import { curveRoute, isDisturbed, lineRoute } from './routes.js';
import type { Routing, Stop } from './routing.js';
import { pointOf } from './sites.js';
import { runTogether } from './together.js';

export interface Link extends Box {
  readonly from: Stop;
  readonly to: Stop;
  /** The stretch as it was drawn, which the box is of. */
  readonly part: Curve;
  /** The twin whose shape this link takes, and whether that runs the other way. */
  leader: Link | undefined;
  isReversed: boolean;
  hasFollower: boolean;
}

/** The links of each curved edge, each with its leader if it has one. Lines need none: their ends say all. */
export function curveLinks(routing: Routing): Map<number, Link[]> {
  const { count } = routing.sites;
  const keyOf = (a: number, b: number) => Math.min(a, b) * count + Math.max(a, b);
  const links = new Map<number, Link[]>();
  const groups = new Map<number, Link[]>();
  for (const [edge, curve] of routing.edges.curves) {
    const route = curveRoute(routing, edge, curve);
    const own = route.slice(1).map((to, i) => linkOf(route[i], to, partOf(curve, route[i].t, to.t)));
    links.set(edge, own);
    for (const link of own) {
      const key = keyOf(link.from.representative, link.to.representative);
      const group = groups.get(key);
      if (group) group.push(link);
      else groups.set(key, [link]);
    }
  }
  if (groups.size === 0) return links;
  visitLineLinks(routing, (from, to) => {
    const group = groups.get(keyOf(from, to));
    if (group && !isLine(group[group.length - 1].part)) group.push(lineLink(routing, from, to));
  });
  for (const group of groups.values()) if (group.length > 1) chooseLeaders(group, routing.sites.tolerance);
  return links;
}

/** Visits the two representatives of every link of every line. */
export function visitLineLinks(routing: Routing, visit: (from: number, to: number) => void): void {
  const { targets } = routing;
  const { kinds } = routing.edges;
  for (let edge = 0; edge < kinds.length; edge++) {
    if (kinds[edge] !== LINE || targets[edge] === targets[edge + 1]) continue;
    if (isDisturbed(routing, edge)) {
      const route = lineRoute(routing, edge);
      for (let i = 1; i < route.length; i++) visit(route[i - 1].representative, route[i].representative);
    } else visit(targets[edge], targets[edge + 1]);
  }
}

export function lineLink({ sites }: Routing, from: number, to: number): Link {
  const line = [pointOf(sites, from), pointOf(sites, to)];
  return linkOf({ representative: from, t: 0, gap: 0 }, { representative: to, t: 1, gap: 0 }, line);
}

/** Bit for bit. */
export function sameCurve(a: Curve, b: Curve): boolean {
  if (!isArc(a) && !isArc(b)) return a.length === b.length && a.every((point, i) => samePoint(point, b[i]));
  if (!isArc(a) || !isArc(b) || !samePoint(a.from, b.from) || !samePoint(a.to, b.to)) return false;
  return a.rx === b.rx && a.ry === b.ry && a.rotation === b.rotation && a.start === b.start && a.sweep === b.sweep;
}

function linkOf(from: Stop, to: Stop, part: Curve): Link {
  const { minX, minY, maxX, maxY } = tightBox(part);
  return { minX, minY, maxX, maxY, from, to, part, leader: undefined, isReversed: false, hasFollower: false };
}

/** Greedily, as among nodes: a link follows a leader or becomes one. The lowest degree leads, then the least bent. */
function chooseLeaders(group: Link[], tolerance: number): void {
  const leaders: Link[] = [];
  for (const link of group.sort((a, b) => degreeOf(a.part) - degreeOf(b.part) || pullOf(a) - pullOf(b))) {
    for (const leader of leaders) {
      const isForward = link.from.representative === leader.from.representative;
      const isBackward = link.from.representative === leader.to.representative;
      if (isForward && canFollow(link, leader, false, tolerance)) link.isReversed = false;
      else if (isBackward && canFollow(link, leader, true, tolerance)) link.isReversed = true;
      else continue;
      link.leader = leader;
      leader.hasFollower = true;
      break;
    }
    if (!link.leader) leaders.push(link);
  }
}

function canFollow(link: Link, leader: Link, isReversed: boolean, tolerance: number): boolean {
  // The follower moves to the leader as that was drawn, and then with it.
  const allowed = (MAX_MOVE - ARC_SWING) * tolerance - pullOf(leader);
  if (Math.abs(link.minX - leader.minX) > allowed || Math.abs(link.maxX - leader.maxX) > allowed) return false;
  if (Math.abs(link.minY - leader.minY) > allowed || Math.abs(link.maxY - leader.maxY) > allowed) return false;
  const part = isReversed ? reversed(leader.part) : leader.part;
  if (sameCurve(link.part, part)) return true;
  // Bringing their ends together may bring the rest closer by as much.
  const closing = Math.max(distance(startOf(link.part), startOf(part)), distance(endOf(link.part), endOf(part)));
  return runTogether(link.part, part, Math.min(tolerance + closing, allowed));
}

function pullOf({ from, to }: Link): number {
  return Math.max(from.gap, to.gap);
}

/** An arc is a conic, and comes between quadratics and cubics. */
function degreeOf(curve: Curve): number {
  return isArc(curve) ? 2.5 : curve.length - 1;
}
