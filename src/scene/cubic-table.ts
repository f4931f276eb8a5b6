// Large scenes are mostly lone cubics. Pairs come in the tree's order, and the five arrays of each curve lie wherever
// the caller made them, so reading them from one table instead saves a fifth of the search.
import { isArc, type Point } from '../curve/types.js';
import { cleanCrossingsIn } from '../intersect/cubics.js';
import type { Mark } from '../intersect/marks.js';
import type { Placed } from './entry.js';

export class CubicTable {
  /** Four x, y pairs for each id. */
  readonly #points: Float64Array;
  readonly #held: Uint8Array;

  constructor(shapes: readonly (Placed | undefined)[]) {
    const points = new Float64Array(8 * shapes.length);
    this.#points = points;
    this.#held = new Uint8Array(shapes.length);
    for (let id = 0; id < shapes.length; id++) {
      const curve = shapes[id]?.curve;
      if (!curve || isArc(curve) || curve.length !== 4) continue;
      this.#held[id] = 1;
      for (let i = 0; i < 4; i++) {
        points[8 * id + 2 * i] = curve[i][0];
        points[8 * id + 2 * i + 1] = curve[i][1];
      }
    }
  }

  /** What `cleanCrossings` gives; also undefined unless both shapes are lone cubics. */
  crossings(id1: number, id2: number, given: number | undefined): readonly Mark[] | undefined {
    return this.#held[id1] & this.#held[id2] ? cleanCrossingsIn(this.#points, 8 * id1, 8 * id2, given) : undefined;
  }

  /** What `positionAt` gives, to the bit. */
  pointAt(id: number, t: number): Point {
    return [along(this.#points, 8 * id, t), along(this.#points, 8 * id + 1, t)];
  }
}

function along(points: Float64Array, at: number, t: number): number {
  const s = 1 - t;
  const start = points[at];
  const b = points[at + 2] - start;
  const c = points[at + 4] - start;
  const d = points[at + 6] - start;
  return start + (s * (2 * s * t * b + t * t * c) + t * (s * s * b + 2 * s * t * c + t * t * d));
}
