// Every distance that the graph decides by, as a multiple of the tolerance or of rounding error.

import { longerSide } from '../curve/box.js';
import { magnitudeOf, toleranceFor } from '../curve/tolerance.js';
import type { Box } from '../curve/types.js';

/** The widest cluster, in tolerances: room for two points that only just belong together, and a third. */
const WIDEST = 3;

/** No vertex is further than this many tolerances from a strand that stops at it: the widest cluster and its margin, on both axes. */
export const FURTHEST = 2 * (2 * WIDEST + 1);

// Fields start as NaN, which makes the engine store them as doubles.
export class Thresholds {
  /** A strand that passes this close to an event, along both axes, stops at its vertex. */
  tolerance = Number.NaN;
  /** Heights this close may be in either order: it is rounding error, with room to spare. */
  tie = Number.NaN;
  /** An order that is wrong by no more than this is left so. Half the tolerance, so that an end this far astray is caught. */
  slack = Number.NaN;
  /**
   * Things this close are as good as equal: they are kept together where the edge of a tolerance falls between them, and a
   * vertex this close to a strand does not bend it. The least that is well above a tie.
   */
  flush = Number.NaN;
  /** A moved link is zipped up to a vertex this close. More than twice `flush`, which is how far rejoining can move an edge. */
  zip = Number.NaN;
  /** A tip whose sides are tied for this long is a hair. Curves that touch to the third order part sooner. */
  hair = Number.NaN;

  /** For a drawing in `box`. A given tolerance counts only below the default; one above it is met by welding. */
  set(box: Box, given: number | undefined): void {
    const rounding = Number.EPSILON * magnitudeOf(box);
    // Vertices are stored rounded to the input's magnitude, so nothing much finer than that can be decided.
    const tolerance = Math.max(Math.min(toleranceFor(given, box), toleranceFor(undefined, box)), 8 * rounding);
    this.tolerance = tolerance;
    this.tie = Math.min(Math.max(tolerance / 256, 4 * rounding), tolerance / 4);
    this.slack = tolerance / 2;
    this.flush = Math.max(tolerance / 16, 2 * this.tie);
    this.zip = 3 * this.flush;
    this.hair = 8 * Math.cbrt(this.tie * longerSide(box) ** 2);
  }

  /**
   * Whether a coordinate joins a cluster, which is a column along x and a cell along y. It does if the tolerances around
   * the two overlap, but only up to the widest: that bound is what keeps a crowd from growing one huge vertex.
   * Past it, those that are flush still stay together, up to twice that width.
   */
  joins(first: number, last: number, next: number): boolean {
    const { tolerance } = this;
    if (next - last > 2 * tolerance) return false;
    return (
      next - first <= WIDEST * tolerance ||
      next === last ||
      (next - last <= this.flush && next - first <= 2 * WIDEST * tolerance)
    );
  }
}
