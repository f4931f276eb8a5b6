import { lerp } from '../bernstein/casteljau.js';
import { bracketedRoot } from '../bernstein/sign-changes.js';
import { Cursor } from './cursor.js';
import { lengthOf, quadrature } from './length.js';
import { startOf } from './operations.js';
import type { Curve } from './types.js';

const cursor = /* @__PURE__ */ new Cursor();

/** Turns lengths along one curve into parameters and back. It costs one `lengthOf` to make, and little to ask. */
export class Ruler {
  readonly length: number;
  /** The parameter and the station at which each step starts, and then the end. A curve of even speed has only the 0. */
  private readonly ts = [0];
  private readonly stations = [0];

  constructor(readonly curve: Curve) {
    const { ts, stations } = this;
    this.length = lengthOf(curve, 0, 1, { ends: ts, lengths: stations });
    for (let i = 1; i < stations.length; i++) stations[i] += stations[i - 1];
  }

  /** The parameter at a length from the start, which is clamped to the curve. */
  parameterAt(length: number): number {
    const { ts, stations } = this;
    if (length <= 0) return 0;
    if (length >= this.length) return 1;
    if (ts.length === 1) return length / this.length;
    const step = lastAtOrBelow(stations, length);
    const rest = length - stations[step];
    if (rest === 0 || step === ts.length - 1) return ts[step];
    const rounding = Number.EPSILON * this.length;
    this.load();
    const excess = (share: number) => {
      const over = quadrature(cursor, ts[step], lerp(ts[step], ts[step + 1], share)) - rest;
      return Math.abs(over) <= rounding ? 0 : over;
    };
    return lerp(ts[step], ts[step + 1], bracketedRoot(excess, 0, 1, -rest, stations[step + 1] - length));
  }

  /** The length from the start to a parameter. */
  lengthAt(t: number): number {
    if (this.ts.length === 1 || t === 1) return t * this.length;
    const step = lastAtOrBelow(this.ts, t);
    this.load();
    return this.stations[step] + quadrature(cursor, this.ts[step], t);
  }

  private load(): void {
    const start = startOf(this.curve);
    cursor.load(this.curve, start[0], start[1]);
  }
}

/** The last index of rising values whose value is at most `value`, or 0. */
export function lastAtOrBelow(values: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = values.length; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
