// A hop is the part of a segment from one waypoint to the next. Twins are hops that run together between the same
// waypoints.
import { tightBox } from '../curve/bounds.js';
import { endOf, partOf, reversed, startOf } from '../curve/operations.js';
import { distance, samePoint } from '../curve/point.js';
import { type Box, type Curve, isArc, isLine } from '../curve/types.js';
import { LINE } from './drawing.js';
import { ARC_SWING, MAX_MOVE } from './limits.js';
import { curveRoute, isDisturbed, lineRoute } from './routes.js';
import type { Routing, Waypoint } from './routing.js';
import { pointOf } from './sites.js';
import { runTogether } from './together.js';

export interface Hop extends Box {
  readonly from: Waypoint;
  readonly to: Waypoint;
  /** The part as it was drawn, which the box is of. */
  readonly part: Curve;
  /** The twin whose shape this hop takes, and whether that runs the other way. */
  leader: Hop | undefined;
  isReversed: boolean;
  hasFollower: boolean;
}

/** The hops of each curved segment, each with its leader if it has one. Lines need none: their ends say all. */
export function curveHops(routing: Routing): Map<number, Hop[]> {
  const { count } = routing.sites;
  const keyOf = (a: number, b: number) => Math.min(a, b) * count + Math.max(a, b);
  const hops = new Map<number, Hop[]>();
  const groups = new Map<number, Hop[]>();
  for (const [segment, curve] of routing.drawing.curves) {
    const route = curveRoute(routing, segment, curve);
    const own = route.slice(1).map((to, i) => hopOf(route[i], to, partOf(curve, route[i].t, to.t)));
    hops.set(segment, own);
    for (const hop of own) {
      const key = keyOf(hop.from.representative, hop.to.representative);
      const group = groups.get(key);
      if (group) group.push(hop);
      else groups.set(key, [hop]);
    }
  }
  if (groups.size === 0) return hops;
  visitLineHops(routing, (from, to) => {
    const group = groups.get(keyOf(from, to));
    if (group && !isLine(group[group.length - 1].part)) group.push(lineHop(routing, from, to));
  });
  for (const group of groups.values()) if (group.length > 1) chooseLeaders(group, routing.sites.tolerance);
  return hops;
}

/** Visits the two representatives of every hop of every line, and the line. */
export function visitLineHops(routing: Routing, visit: (from: number, to: number, segment: number) => void): void {
  const { targets } = routing;
  const { kinds } = routing.drawing;
  for (let segment = 0; segment < kinds.length; segment++) {
    if (kinds[segment] !== LINE || targets[segment] === targets[segment + 1]) continue;
    if (isDisturbed(routing, segment)) {
      const route = lineRoute(routing, segment);
      for (let i = 1; i < route.length; i++) visit(route[i - 1].representative, route[i].representative, segment);
    } else visit(targets[segment], targets[segment + 1], segment);
  }
}

function lineHop({ sites }: Routing, from: number, to: number): Hop {
  const line = [pointOf(sites, from), pointOf(sites, to)];
  return hopOf({ representative: from, t: 0, gap: 0 }, { representative: to, t: 1, gap: 0 }, line);
}

/** Bit for bit. */
export function sameCurve(a: Curve, b: Curve): boolean {
  if (!isArc(a) && !isArc(b)) return a.length === b.length && a.every((point, i) => samePoint(point, b[i]));
  if (!isArc(a) || !isArc(b) || !samePoint(a.from, b.from) || !samePoint(a.to, b.to)) return false;
  return a.rx === b.rx && a.ry === b.ry && a.rotation === b.rotation && a.start === b.start && a.sweep === b.sweep;
}

function hopOf(from: Waypoint, to: Waypoint, part: Curve): Hop {
  const { minX, minY, maxX, maxY } = tightBox(part);
  return { minX, minY, maxX, maxY, from, to, part, leader: undefined, isReversed: false, hasFollower: false };
}

/** Greedily, as among nodes: a hop follows a leader or becomes one. The lowest degree leads, then the least bent. */
function chooseLeaders(group: Hop[], tolerance: number): void {
  const leaders: Hop[] = [];
  for (const hop of group.sort((a, b) => degreeOf(a.part) - degreeOf(b.part) || pullOf(a) - pullOf(b))) {
    for (const leader of leaders) {
      const isForward = hop.from.representative === leader.from.representative;
      const isBackward = hop.from.representative === leader.to.representative;
      if (isForward && canFollow(hop, leader, false, tolerance)) hop.isReversed = false;
      else if (isBackward && canFollow(hop, leader, true, tolerance)) hop.isReversed = true;
      else continue;
      hop.leader = leader;
      leader.hasFollower = true;
      break;
    }
    if (!hop.leader) leaders.push(hop);
  }
}

function canFollow(hop: Hop, leader: Hop, isReversed: boolean, tolerance: number): boolean {
  // The follower moves to the leader as that was drawn, and then with it.
  const allowed = (MAX_MOVE - ARC_SWING) * tolerance - pullOf(leader);
  if (Math.abs(hop.minX - leader.minX) > allowed || Math.abs(hop.maxX - leader.maxX) > allowed) return false;
  if (Math.abs(hop.minY - leader.minY) > allowed || Math.abs(hop.maxY - leader.maxY) > allowed) return false;
  const part = isReversed ? reversed(leader.part) : leader.part;
  if (sameCurve(hop.part, part)) return true;
  // Bringing their ends together may bring the rest closer by as much.
  const closing = Math.max(distance(startOf(hop.part), startOf(part)), distance(endOf(hop.part), endOf(part)));
  return runTogether(hop.part, part, Math.min(tolerance + closing, allowed));
}

function pullOf({ from, to }: Hop): number {
  return Math.max(from.gap, to.gap);
}

/** An arc is a conic, and comes between quadratics and cubics. */
function degreeOf(curve: Curve): number {
  return isArc(curve) ? 2.5 : curve.length - 1;
}
