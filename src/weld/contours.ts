// Puts a contour together again from the routes of its segments.
import { lerp } from '../bernstein/casteljau.js';
import { endOf, isPoint, reversedChain } from '../curve/operations.js';
import type { Curve } from '../curve/types.js';
import { closestOn } from '../hit/feet.js';
import { bend } from './bend.js';
import { CURVE, type Walk } from './drawing.js';
import { type Hop, sameCurve } from './hops.js';
import { isDisturbed, lineRoute } from './routes.js';
import type { Routing, Waypoint } from './routing.js';
import { pointOf } from './sites.js';

/** The part of an input segment that a welded one stands for, with `t0` ≤ `t1`. A closing line comes after the last. */
export interface Origin {
  readonly segment: number;
  readonly t0: number;
  readonly t1: number;
}

/** A contour that changed. */
export interface Rebuilt {
  readonly segments: Curve[];
  /** Four numbers for each segment that is not the whole of the next input segment: its index, then its origin. */
  readonly origins: number[];
  /** That next input segment, while the contour is being built. */
  expected: number;
}

/**
 * What projecting a point on a segment may be off by, over the segment's size. It is far below the default tolerance.
 */
const PROJECTION_ERROR = 256 * Number.EPSILON;

/** Undefined if nothing moved. */
export function rebuild(routing: Routing, hops: Map<number, Hop[]>, walk: Walk): Rebuilt | undefined {
  const { segments, first } = walk;
  const { targets, drawing, sites, crowded } = routing;
  const result: Rebuilt = { segments: [], origins: [], expected: 0 };
  let hasChanged = false;
  for (let i = 0; i < segments.length; i++) {
    const index = first + i;
    let isKept = true;
    let isEmpty = targets[index] === targets[index + 1];
    if (drawing.kinds[index] === CURVE) {
      const own = hops.get(index) as Hop[];
      isKept = keepsCurve(routing, index, own);
      isEmpty = own.length === 0;
      if (!isKept) for (const hop of own) addHop(result, routing, hop, i);
    } else if (isDisturbed(routing, index)) {
      const route = crowded[index] ? lineRoute(routing, index) : undefined;
      isKept = route !== undefined && keepsLine(routing, index, route);
      if (route && !isKept) addLines(result, routing, route, i);
      else if (!route && !isEmpty)
        add(result, [pointOf(sites, targets[index]), pointOf(sites, targets[index + 1])], i, 0, 1);
    }
    if (!isKept) hasChanged = true;
    else if (!isEmpty) add(result, segments[i], i, 0, 1);
  }
  if (!hasChanged) return undefined;
  const last = first + segments.length - 1;
  if (result.segments.length === 0) add(result, [pointOf(sites, targets[first])], 0, 0, 1);
  // The last hop of a closing line stays implied.
  else if (walk.hasClosingLine && targets[last] !== targets[last + 1]) result.segments.pop();
  return result;
}

export function originIn({ origins }: Rebuilt, index: number): Origin {
  let low = 0;
  for (let high = origins.length / 4; low < high; ) {
    const middle = (low + high) >> 1;
    if (origins[4 * middle] <= index) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return { segment: index, t0: 0, t1: 1 };
  const [listed, segment, t0, t1] = origins.slice(4 * low - 4, 4 * low);
  return listed === index ? { segment, t0, t1 } : { segment: segment + index - listed, t0: 0, t1: 1 };
}

function add(result: Rebuilt, curve: Curve, segment: number, t0: number, t1: number): void {
  if (segment !== result.expected || t0 !== 0 || t1 !== 1) result.origins.push(result.segments.length, segment, t0, t1);
  result.segments.push(curve);
  result.expected = segment + 1;
}

/** A line is not cut at waypoints that it goes through already. */
function keepsLine({ drawing }: Routing, index: number, route: Waypoint[]): boolean {
  if (route.length < 3 || route[0].gap > 0 || route[route.length - 1].gap > 0) return false;
  const size = Math.abs(drawing.x[index + 1] - drawing.x[index]) + Math.abs(drawing.y[index + 1] - drawing.y[index]);
  return route.every(({ gap }) => gap <= PROJECTION_ERROR * size);
}

/** Nor is a curve, unless a twin needs the same part. */
function keepsCurve(routing: Routing, index: number, hops: Hop[]): boolean {
  const curve = routing.drawing.curves.get(index) as Curve;
  if (hops.length === 0) return isPoint(curve) && !isDisturbed(routing, index);
  if (hops[0].from.gap > 0 || hops[hops.length - 1].to.gap > 0) return false;
  if (hops.length === 1) {
    if (!hops[0].leader) return true;
    const shape = shapeOf(routing, hops[0]);
    return shape.length === 1 && sameCurve(shape[0], curve);
  }
  const size = hops.reduce((sum, hop) => sum + (hop.maxX - hop.minX) + (hop.maxY - hop.minY), 0);
  return hops.every((hop) => !hop.leader && !hop.hasFollower && hop.to.gap <= PROJECTION_ERROR * size);
}

function addLines(result: Rebuilt, { sites }: Routing, route: Waypoint[], segment: number): void {
  let from = pointOf(sites, route[0].representative);
  for (let i = 1; i < route.length; i++) {
    const to = pointOf(sites, route[i].representative);
    add(result, [from, to], segment, route[i - 1].t, route[i].t);
    from = to;
  }
}

function addHop(result: Rebuilt, routing: Routing, hop: Hop, segment: number): void {
  const shape = shapeOf(routing, hop);
  let reached = 0;
  for (const [i, curve] of shape.entries()) {
    const t = i === shape.length - 1 ? 1 : closestOn(hop.part, endOf(curve), reached, 1).t;
    add(result, curve, segment, lerp(hop.from.t, hop.to.t, reached), lerp(hop.from.t, hop.to.t, t));
    reached = t;
  }
}

function shapeOf({ sites }: Routing, hop: Hop): Curve[] {
  const { part, from, to } = hop.leader ?? hop;
  const curves = bend(part, pointOf(sites, from.representative), pointOf(sites, to.representative), sites.tolerance);
  return hop.isReversed ? reversedChain(curves) : curves;
}
