// The parts of a stroke, each tested against one point. The body is what a bar of the pen's width sweeps while held
// across the curve, and caps and joins are added to it. A part is hit if the point is inside it, which is decided in
// pen space, or within the tolerance of its rim, which is measured in the path's space.
import { lerp } from '../bernstein/casteljau.js';
import { mapCurve, positionAt, velocityAt } from '../curve/operations.js';
import { IDENTITY, mapPoint, norm } from '../curve/point.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box, Curve, Point } from '../curve/types.js';
import { cross, dot, moved } from '../curve/vector.js';
import { beside, miterOf, roundRim, squareRim, turnSign } from '../pen/joins.js';
import type { Pen } from '../pen/pen.js';
import { closestOn } from './feet.js';

/** The point that is tested: the origin of the coordinates that a probe works in. */
export const ORIGIN: Point = [0, 0];

/** A smooth minimum that is placed to this in t is found to rounding. */
const SEARCH_WIDTH = 2 ** -26;
const FIRST_STEPS = 32;
const SEARCH_STEPS = 8;

export class Probe {
  readonly tolerance: number;
  /** The tolerance in pen space, in the direction where it is widest. */
  readonly margin: number;
  /** Whether the tolerance is a pick radius, wider than the default for a stroke in `bounds`. */
  readonly isPick: boolean;

  constructor(
    readonly pen: Pen,
    private readonly point: Point,
    given: number | undefined,
    bounds: Box,
  ) {
    this.tolerance = toleranceFor(given, bounds);
    this.margin = this.tolerance * pen.stretch;
    this.isPick = this.tolerance > toleranceFor(undefined, bounds);
  }

  /** A curve of the path in the probe's coordinates: pen space, around the point. */
  local(curve: Curve): Curve {
    const centred = mapCurve(curve, [1, 0, 0, 1, -this.point[0], -this.point[1]]);
    return this.pen.fromPath === IDENTITY ? centred : mapCurve(centred, this.pen.fromPath);
  }

  /** The bar at a foot, which points at the origin whatever the curve does there. At a cusp this draws a disc. */
  hitsFoot(foot: Point): boolean {
    const distance = norm(foot[0], foot[1]);
    if (distance <= this.pen.radius) return true;
    return this.hitsLine(foot, moved(foot, foot, -this.pen.radius / distance));
  }

  /** The bar across a unit direction. */
  hitsBar(centre: Point, heading: Point): boolean {
    return this.barGap(centre, heading) <= this.tolerance;
  }

  /**
   * Whether a bar between two parameters comes within the tolerance. The closest bar is not at a foot when the pen is
   * uneven or wider than the bend, so this looks for it on a grid that closes in on each of its dips.
   */
  hitsSweep(curve: Curve, t0: number, t1: number): boolean {
    const gapAt = (t: number) => {
      const [x, y] = velocityAt(curve, t);
      const speed = norm(x, y) || 1;
      return this.barGap(positionAt(curve, t), [x / speed, y / speed]);
    };
    const search = (from: number, to: number, steps: number): boolean => {
      const nodes = Array.from({ length: steps + 1 }, (_, i) => lerp(from, to, i / steps));
      const gaps = nodes.map(gapAt);
      const least = Math.min(...gaps);
      if (least <= this.tolerance || to - from <= SEARCH_WIDTH) return least <= this.tolerance;
      const closeIn = (i: number) => search(nodes[Math.max(i - 1, 0)], nodes[Math.min(i + 1, steps)], SEARCH_STEPS);
      if (steps === SEARCH_STEPS) return closeIn(gaps.indexOf(least));
      return gaps.some((gap, i) => !(gaps[i - 1] <= gap || gaps[i + 1] < gap) && closeIn(i));
    };
    return search(t0, t1, FIRST_STEPS);
  }

  /** The cap that faces along `heading`, or against it if `side` is -1. */
  hitsCap(centre: Point, heading: Point, side: number): boolean {
    const { cap, radius } = this.pen;
    const outward = moved(ORIGIN, heading, side);
    if (cap === 'butt') return false;
    if (cap === 'round') return this.hitsSector(centre, outward, moved(ORIGIN, heading, -side));
    const middle = moved(centre, outward, radius / 2);
    if (Math.abs(dot(middle, outward)) <= radius / 2 && Math.abs(cross(middle, outward)) <= radius) return true;
    const rim = squareRim(centre, outward, radius);
    return this.hitsLine(rim[0], rim[1]) || this.hitsLine(rim[1], rim[2]) || this.hitsLine(rim[2], rim[3]);
  }

  /** The join, which fills the wedge that two bars leave on the outer side of a corner. */
  hitsJoin(corner: Point, incoming: Point, outgoing: Point): boolean {
    const { join, radius } = this.pen;
    if (join === 'round') return this.hitsSector(corner, incoming, outgoing);
    const outward = turnSign(incoming, outgoing) * radius;
    const first = beside(corner, incoming, outward);
    const last = beside(corner, outgoing, outward);
    const miter = miterOf(this.pen, incoming, outgoing);
    const isBetween = inWedge(corner, incoming, outgoing);
    if (miter) {
      const across = Math.max(Math.abs(cross(corner, incoming)), Math.abs(cross(corner, outgoing)));
      const tip = moved(corner, miter, 1);
      return (isBetween && across <= radius) || this.hitsLine(first, tip) || this.hitsLine(tip, last);
    }
    const isShort = dot(corner, outgoing) - dot(corner, incoming) <= radius * Math.abs(cross(incoming, outgoing));
    return (isBetween && isShort && norm(corner[0], corner[1]) <= radius) || this.hitsLine(first, last);
  }

  private hitsSector(centre: Point, incoming: Point, outgoing: Point): boolean {
    const { radius, toPath } = this.pen;
    const distance = norm(centre[0], centre[1]);
    if (distance > radius + this.margin) return false;
    if (distance <= radius && inWedge(centre, incoming, outgoing)) return true;
    const rim = roundRim(centre, incoming, outgoing, radius, turnSign(incoming, outgoing));
    return closestOn(mapCurve(rim, toPath), ORIGIN, 0, 1).distance <= this.tolerance;
  }

  private hitsLine(from: Point, to: Point): boolean {
    return this.lineGap(from, to) <= this.tolerance;
  }

  private barGap(centre: Point, heading: Point): number {
    return this.lineGap(beside(centre, heading, this.pen.radius), beside(centre, heading, -this.pen.radius));
  }

  private lineGap(from: Point, to: Point): number {
    const start = mapPoint(from, this.pen.toPath);
    const step = mapPoint(moved(to, from, -1), this.pen.toPath);
    const [x, y] = moved(start, step, Math.min(Math.max(-dot(start, step) / dot(step, step) || 0, 0), 1));
    return norm(x, y);
  }
}

/** Whether the origin is past the bar that arrives at the corner and short of the one that leaves it. */
function inWedge(corner: Point, incoming: Point, outgoing: Point): boolean {
  return dot(corner, incoming) <= 0 && dot(corner, outgoing) >= 0;
}
