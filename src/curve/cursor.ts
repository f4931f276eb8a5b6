import { arcFrame } from './arc.js';
import { type Curve, isArc } from './types.js';

export const MAX_DEGREE = 64;

/** The `degree` of a cursor that holds an arc. */
export const ARC = -1;

/** Evaluates one curve many times without allocating. Positions are relative to the origin given to `load`. */
export class Cursor {
  degree = 0;
  /** Control points as x, y pairs. For an arc: from, to, then the `u`, `v`, drift and angle of its frame. */
  readonly values = new Float64Array(2 * (MAX_DEGREE + 1));
  /** The position and the derivative at the last `moveTo`. NaN at first, which makes the engine store them as doubles. */
  x = Number.NaN;
  y = Number.NaN;
  dx = Number.NaN;
  dy = Number.NaN;

  load(curve: Curve, originX: number, originY: number): this {
    const v = this.values;
    if (isArc(curve)) {
      const frame = arcFrame(curve);
      this.degree = ARC;
      v[0] = curve.from[0] - originX;
      v[1] = curve.from[1] - originY;
      v[2] = curve.to[0] - originX;
      v[3] = curve.to[1] - originY;
      v[4] = frame.ux;
      v[5] = frame.uy;
      v[6] = frame.vx;
      v[7] = frame.vy;
      v[8] = frame.driftX;
      v[9] = frame.driftY;
      v[10] = frame.angle;
      return this;
    }
    this.degree = curve.length - 1;
    for (let i = 0; i < curve.length; i++) {
      const point = curve[i];
      v[2 * i] = point[0] - originX;
      v[2 * i + 1] = point[1] - originY;
    }
    return this;
  }

  /** Exact at t = 0 and t = 1. */
  moveTo(t: number): void {
    const v = this.values;
    const s = 1 - t;
    if (this.degree === 3) {
      const ax = s * s * v[0] + 2 * s * t * v[2] + t * t * v[4];
      const ay = s * s * v[1] + 2 * s * t * v[3] + t * t * v[5];
      const bx = s * s * v[2] + 2 * s * t * v[4] + t * t * v[6];
      const by = s * s * v[3] + 2 * s * t * v[5] + t * t * v[7];
      this.x = s * ax + t * bx;
      this.y = s * ay + t * by;
      this.dx = 3 * (bx - ax);
      this.dy = 3 * (by - ay);
    } else if (this.degree === 1) {
      this.x = s * v[0] + t * v[2];
      this.y = s * v[1] + t * v[3];
      this.dx = v[2] - v[0];
      this.dy = v[3] - v[1];
    } else if (this.degree === ARC) this.alongArc(t);
    else this.alongBezier(t);
  }

  private alongArc(t: number): void {
    const v = this.values;
    const half = (t * v[10]) / 2;
    const sinHalf = Math.sin(half);
    const versine = 2 * sinHalf * sinHalf;
    const sin = 2 * sinHalf * Math.cos(half);
    this.x = t === 1 ? v[2] : v[0] + (v[6] * sin - v[4] * versine + t * v[8]);
    this.y = t === 1 ? v[3] : v[1] + (v[7] * sin - v[5] * versine + t * v[9]);
    this.dx = v[10] * (v[6] * (1 - versine) - v[4] * sin) + v[8];
    this.dy = v[10] * (v[7] * (1 - versine) - v[5] * sin) + v[9];
  }

  /** The last two points of de Casteljau's triangle, by Horner's rule in the Bernstein basis: linear in the degree. */
  private alongBezier(t: number): void {
    const v = this.values;
    const n = this.degree;
    const s = 1 - t;
    let ax = v[0];
    let ay = v[1];
    let bx = n === 0 ? ax : v[2];
    let by = n === 0 ? ay : v[3];
    for (let i = 1, weight = 1; i < n; i++) {
      weight = (weight * t * (n - i)) / i;
      ax = ax * s + weight * v[2 * i];
      ay = ay * s + weight * v[2 * i + 1];
      bx = bx * s + weight * v[2 * i + 2];
      by = by * s + weight * v[2 * i + 3];
    }
    this.x = s * ax + t * bx;
    this.y = s * ay + t * by;
    this.dx = n * (bx - ax);
    this.dy = n * (by - ay);
  }
}
