// A part of a curve as its chord, with a bound on how far it strays from that. The bound falls fourfold with each halving,
// so a few halvings tell how far a curve is from a box or from another curve, at any distance.

import { lerp } from '../../bernstein/casteljau.js';
import { boxesMeet } from '../../curve/box.js';
import { bulgeBound } from '../../curve/chord.js';
import { endOf, positionAt, startOf } from '../../curve/operations.js';
import { norm } from '../../curve/point.js';
import type { Box, Curve, Point } from '../../curve/types.js';

/** A chord over this share of its curve strays by a millionth of what the whole does, and is not halved again. */
const FINEST = 2 ** -10;

/** A bulge below this share of a box's sides adds few boxes to those that the curve truly meets. */
const BULGE_IN_BOX = 1 / 32;

export class Chord implements Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  #halves: [Chord, Chord] | undefined;

  /** The curve at each parameter is within `bulge` of the chord at that parameter. */
  constructor(
    readonly curve: Curve,
    readonly t0 = 0,
    readonly t1 = 1,
    readonly from = startOf(curve),
    readonly to = endOf(curve),
    readonly bulge = bulgeBound(curve),
  ) {
    this.minX = Math.min(from[0], to[0]) - bulge;
    this.minY = Math.min(from[1], to[1]) - bulge;
    this.maxX = Math.max(from[0], to[0]) + bulge;
    this.maxY = Math.max(from[1], to[1]) + bulge;
  }

  get halves(): [Chord, Chord] {
    if (this.#halves) return this.#halves;
    const { curve, t0, t1, from, to, bulge } = this;
    const t = (t0 + t1) / 2;
    const middle = positionAt(curve, t);
    this.#halves = [new Chord(curve, t0, t, from, middle, bulge / 4), new Chord(curve, t, t1, middle, to, bulge / 4)];
    return this.#halves;
  }

  isFinerThan(bulge: number): boolean {
    return this.bulge <= bulge || this.t1 - this.t0 <= FINEST;
  }

  /** False only if the curve keeps more than `margin` from the box. */
  mayMeet(box: Box, margin: number): boolean {
    if (!boxesMeet(this, box, margin)) return false;
    const { from, to } = this;
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const width = box.maxX - box.minX;
    const height = box.maxY - box.minY;
    const across = dx * (box.minY - from[1] + height / 2) - dy * (box.minX - from[0] + width / 2);
    const reach = (Math.abs(dx) * height + Math.abs(dy) * width) / 2 + (this.bulge + margin) * norm(dx, dy);
    if (Math.abs(across) > reach) return false;
    if (this.isFinerThan(BULGE_IN_BOX * (width + height))) return true;
    return this.halves[0].mayMeet(box, margin) || this.halves[1].mayMeet(box, margin);
  }
}

/** The search for the place where some curves come closest to others, if that may be within `reach`. */
export class Approach {
  /** The place, to within a small share of the reach: a parameter on one of the first curves, and a point of the others. */
  closest: { readonly curve: Curve; readonly t: number; readonly other: Point } | undefined;
  readonly #precision: number;
  /** Only a gap up to this is of interest. */
  #bound: number;

  constructor(reach: number) {
    this.#precision = reach / 64;
    this.#bound = reach;
  }

  add(a: Chord, b: Chord): void {
    if (this.#bound < 0 || !boxesMeet(a, b, this.#bound)) return;
    const [gap, alongA, alongB] = gapBetween(a, b);
    if (gap - a.bulge - b.bulge > this.#bound) return;
    const isFineA = a.isFinerThan(this.#precision);
    const isFineB = b.isFinerThan(this.#precision);
    if (!isFineA && (isFineB || a.bulge > b.bulge)) {
      const first = alongA < 0.5 ? 0 : 1;
      this.add(a.halves[first], b);
      this.add(a.halves[1 - first], b);
    } else if (!isFineB) {
      const first = alongB < 0.5 ? 0 : 1;
      this.add(a, b.halves[first]);
      this.add(a, b.halves[1 - first]);
    } else {
      this.#bound = gap - a.bulge - b.bulge - this.#precision;
      const other = positionAt(b.curve, lerp(b.t0, b.t1, alongB));
      this.closest = { curve: a.curve, t: lerp(a.t0, a.t1, alongA), other };
    }
  }
}

type Gap = [distance: number, alongA: number, alongB: number];

/** Two lines cross, or else are closest at an end of one. */
function gapBetween(a: Chord, b: Chord): Gap {
  const [ax, ay] = [a.to[0] - a.from[0], a.to[1] - a.from[1]];
  const [bx, by] = [b.to[0] - b.from[0], b.to[1] - b.from[1]];
  const [x, y] = [b.from[0] - a.from[0], b.from[1] - a.from[1]];
  const best: Gap = [Infinity, 0, 0];
  const attempt = (alongA: number, alongB: number) => {
    const s = Math.min(Math.max(alongA || 0, 0), 1);
    const u = Math.min(Math.max(alongB || 0, 0), 1);
    const distance = norm(x + u * bx - s * ax, y + u * by - s * ay);
    if (distance >= best[0]) return;
    best[0] = distance;
    best[1] = s;
    best[2] = u;
  };
  // The second parameter follows from the first, so that the errors of nearly parallel lines do not part the two points.
  const crossing = Math.min(Math.max((x * by - y * bx) / (ax * by - ay * bx) || 0, 0), 1);
  const onB = (s: number) => ((s * ax - x) * bx + (s * ay - y) * by) / (bx * bx + by * by);
  const onA = (u: number) => ((x + u * bx) * ax + (y + u * by) * ay) / (ax * ax + ay * ay);
  attempt(crossing, onB(crossing));
  attempt(0, onB(0));
  attempt(1, onB(1));
  attempt(onA(0), 0);
  attempt(onA(1), 1);
  return best;
}
