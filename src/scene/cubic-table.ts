// Large scenes are mostly lone cubics. Pairs come in the tree's order, and the five arrays of each curve lie wherever
// the caller made them, so reading them from one table instead saves a fifth of the search.
import { isArc } from '../curve/types.js';
import { cleanCrossingsIn } from '../intersect/cubics.js';
import type { Mark } from '../intersect/marks.js';
import type { Placed } from './entry.js';

/** The rows are in the tree's order. */
export class CubicTable {
  /** The id in each row. */
  readonly ids: Int32Array;
  /** Four x, y pairs for each row. */
  readonly #points: Float64Array;
  readonly #held: Uint8Array;

  /** `shapes` are the same as `rows`, by id. That is the order in which they lie in memory, and are quickest to read. */
  constructor(rows: readonly Placed[], shapes: readonly (Placed | undefined)[]) {
    const points = new Float64Array(8 * rows.length);
    const rowOf = new Int32Array(shapes.length);
    this.ids = new Int32Array(rows.length);
    this.#points = points;
    this.#held = new Uint8Array(rows.length);
    for (let row = 0; row < rows.length; row++) {
      this.ids[row] = rows[row].id;
      rowOf[rows[row].id] = row;
    }
    for (let id = 0; id < shapes.length; id++) {
      const curve = shapes[id]?.curve;
      if (!curve || isArc(curve) || curve.length !== 4) continue;
      const row = rowOf[id];
      this.#held[row] = 1;
      for (let i = 0; i < 4; i++) {
        points[8 * row + 2 * i] = curve[i][0];
        points[8 * row + 2 * i + 1] = curve[i][1];
      }
    }
  }

  /** What `cleanCrossings` gives; also undefined unless both rows are lone cubics. */
  crossings(a: number, b: number, given: number | undefined): readonly Mark[] | undefined {
    return this.#held[a] & this.#held[b] ? cleanCrossingsIn(this.#points, 8 * a, 8 * b, given) : undefined;
  }

  /** A coordinate of what `positionAt` gives, to the bit. */
  coordinateAt(row: number, axis: 0 | 1, t: number): number {
    const points = this.#points;
    const at = 8 * row + axis;
    const s = 1 - t;
    const start = points[at];
    const b = points[at + 2] - start;
    const c = points[at + 4] - start;
    const d = points[at + 6] - start;
    return start + (s * (2 * s * t * b + t * t * c) + t * (s * s * b + 2 * s * t * c + t * t * d));
  }
}
