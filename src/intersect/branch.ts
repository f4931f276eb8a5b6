// Following contours away from a contact, over joints, to see how they part.
import { bracketedRoot } from '../bernstein/sign-changes.js';
import { Cursor } from '../curve/cursor.js';
import { positionAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { effectiveDegree } from './pair.js';
import type { Position, Span } from './spans.js';
import { PARTED } from './thresholds.js';

const cursor = /* @__PURE__ */ new Cursor();

/** The first circle's radius, in tolerances: the second contour may start one from the centre, and must be well inside. */
const FIRST_RADIUS = 2;

/** How the radius grows once branches begin to part: too little to jump over the gap before the next contact. */
const SLOWLY = 1.25;

/** How it grows until then. */
const QUICKLY = 4;

/** Branches begin to part at this many tolerances, from which a gap of order 5 needs a quick step to reach one. */
const PARTING = 1 / 1024;

/** A step in t, times the degree, too short for a curve to leave a circle and return unseen. */
const LONGEST_STEP = 0.25;

/** One way along a contour from a centre. */
class Branch {
  /** The point reached, relative to the centre. */
  x = 0;
  y = 0;
  #span: Span;
  #t: number;
  readonly #home: Span;
  #laps = 0;
  readonly #forward: boolean;
  readonly #centre: Point;

  constructor({ span, t }: Position, forward: boolean, centre: Point) {
    this.#span = this.#home = span;
    this.#t = t;
    this.#forward = forward;
    this.#centre = centre;
  }

  /** Goes on to where the contour leaves the circle of `radius`. False if it ends, or comes round, inside. */
  leave(radius: number): boolean {
    const beyond = (t: number): number => {
      cursor.moveTo(t);
      return norm(cursor.x, cursor.y) - radius;
    };
    for (;;) {
      const { curve, t0, t1 } = this.#span;
      cursor.load(curve, this.#centre[0], this.#centre[1]);
      const stop = this.#forward ? t1 : t0;
      let here = beyond(this.#t);
      while (here < 0 && this.#t !== stop) {
        // A radius at a time.
        const step = Math.max(
          Math.min(radius / norm(cursor.dx, cursor.dy), LONGEST_STEP / effectiveDegree(cursor)),
          Number.EPSILON,
        );
        const t = this.#forward ? Math.min(stop, this.#t + step) : Math.max(stop, this.#t - step);
        const there = beyond(t);
        this.#t = there > 0 ? bracketedRoot(beyond, this.#t, t, here, there) : t;
        here = there;
      }
      if (here >= 0) break;
      const following = this.#forward ? this.#span.next : this.#span.previous;
      if (!following || (following === this.#home && ++this.#laps > 1)) return false;
      this.#span = following;
      this.#t = this.#forward ? following.t0 : following.t1;
    }
    cursor.moveTo(this.#t);
    this.x = cursor.x;
    this.y = cursor.y;
    return true;
  }
}

/**
 * Whether one contour passes to the far side of the other at a contact: whether, on a circle around it, their four
 * branches alternate. Each angle between two branches is read on the first circle where they are a tolerance apart.
 */
export function crosses(first: Position, second: Position, tolerance: number, slowFrom = Infinity): boolean {
  const centre = positionAt(first.span.curve, first.t);
  const [a, b] = [first, second].map((at) => [new Branch(at, false, centre), new Branch(at, true, centre)]);
  let open = [0, 1, 2, 3];
  let turning = 0;
  for (let radius = FIRST_RADIUS * tolerance, growth = SLOWLY; open.length > 0; ) {
    const moving = new Set(open.flatMap((k) => [a[k >> 1], b[k & 1]]));
    for (const branch of moving) {
      // A long step may have passed over the place where they part, before the end.
      if (!branch.leave(radius)) return growth > SLOWLY && crosses(first, second, tolerance, radius / growth);
    }
    let widest = 0;
    open = open.filter((k) => {
      const p = a[k >> 1];
      const q = b[k & 1];
      const gap = norm(p.x - q.x, p.y - q.y);
      if (gap <= PARTED * tolerance) {
        widest = Math.max(widest, gap);
        return true;
      }
      const angle = Math.atan2(p.x * q.y - p.y * q.x, p.x * q.x + p.y * q.y);
      turning += (k === 0 || k === 3 ? 1 : -1) * (angle < 0 ? angle + 2 * Math.PI : angle);
      return false;
    });
    growth = widest < PARTING * tolerance && radius < slowFrom ? QUICKLY : SLOWLY;
    radius *= growth;
  }
  // The signed sum of the four angles is a whole turn if the branches alternate, and zero if they do not.
  return Math.abs(turning) > Math.PI;
}

/** How far apart two contours are after each has gone `radius` from a contact; Infinity if one ends first. */
export function gapAfter(
  first: Position,
  forward1: boolean,
  second: Position,
  forward2: boolean,
  radius: number,
): number {
  const centre = positionAt(first.span.curve, first.t);
  const p = new Branch(first, forward1, centre);
  const q = new Branch(second, forward2, centre);
  return p.leave(radius) && q.leave(radius) ? norm(p.x - q.x, p.y - q.y) : Infinity;
}
