import { lerp } from '../../bernstein/casteljau.js';
import { bulgeBound } from '../../curve/chord.js';
import { Cursor } from '../../curve/cursor.js';
import { endOf, startOf } from '../../curve/operations.js';
import { norm } from '../../curve/point.js';
import { lastAtOrBelow } from '../../curve/ruler.js';
import { type Curve, isLine, type Point } from '../../curve/types.js';
import type { Samples } from '../fit-cubic.js';

const cursor = /* @__PURE__ */ new Cursor();

/** The share of the tolerance by which a track may stray from the curves that it follows. */
const SAMPLING = 1 / 16;

/** A curve that needs more steps bulges by 4,000 tolerances, and is that close only to other parts of itself. */
const MOST_STEPS = 256;

/** Noise that a fit could ignore is up to this many tolerances wide, and adds nothing to a station. */
const STRIDE = 2;

/**
 * A contour as a dense row of points, to fit to and to measure against. Joint k is the start of segment k. A closed
 * contour is laid out three times, and worked on from the second lap, so that nothing has to wrap round.
 */
export class Track {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** How far along each point is, leaving out noise. */
  readonly stations: Float64Array;
  /** The index of each joint's point. */
  readonly joints: Int32Array;
  /** The joint at which the contour starts. */
  readonly first: number;
  readonly length: number;
  /** How far a fit may be from the track, so as to be within the tolerance of the contour. */
  readonly reach: number;
  /** What `moveTo` found. */
  x = Number.NaN;
  y = Number.NaN;

  constructor(
    readonly segments: readonly Curve[],
    readonly closed: boolean,
    readonly tolerance: number,
  ) {
    const count = segments.length;
    const laps = closed ? 3 : 1;
    this.first = closed ? count : 0;
    this.reach = segments.every(isLine) ? tolerance : tolerance * (1 - SAMPLING);
    const joints = new Int32Array(laps * count + 1);
    for (let k = 0; k < count; k++) joints[k + 1] = joints[k] + (this.isCoarse(k) ? 4 : this.stepsOf(k));
    const points = joints[count];
    for (let k = count; k < joints.length; k++) joints[k] = joints[k - count] + points;
    this.joints = joints;
    this.xs = new Float64Array(laps * points + 1);
    this.ys = new Float64Array(laps * points + 1);
    this.stations = new Float64Array(laps * points + 1);
    this.layPoints();
    this.length = this.layStations(points);
    for (let i = points + 1; i <= laps * points; i++) {
      this.xs[i] = this.xs[i - points];
      this.ys[i] = this.ys[i - points];
      this.stations[i] = this.stations[i - points] + this.length;
    }
  }

  segmentAt(joint: number): Curve {
    return this.segments[joint % this.segments.length];
  }

  pointAt(joint: number): Point {
    const { segments } = this;
    return joint === segments.length && !this.closed ? endOf(segments[joint - 1]) : startOf(this.segmentAt(joint));
  }

  stationAt(joint: number): number {
    return this.stations[this.joints[joint]];
  }

  /** Whether the segment after a joint is too large to follow closely, so that nothing may be fitted to it. */
  isCoarse(joint: number): boolean {
    return this.stepsOf(joint) > MOST_STEPS;
  }

  /** Finds the place at a station, which is clamped to the track, and returns the index of the point before it. */
  moveTo(station: number): number {
    const index = lastAtOrBelow(this.stations, station);
    this.moveAfter(index, station);
    return index;
  }

  /** Spreads samples evenly between two stations, two for each point as far as there is room. */
  sample(samples: Samples, from: number, to: number): void {
    const { stations } = this;
    const last = lastAtOrBelow(stations, to);
    let index = lastAtOrBelow(stations, from);
    const count = Math.min(2 * (last - index) + 5, samples.xs.length);
    samples.count = count;
    for (let i = 0; i < count; i++) {
      const station = lerp(from, to, i / (count - 1));
      for (let step = ((last - index) >> 4) + 1; step > 0; step >>= 1) {
        while (index + step <= last && stations[index + step] <= station) index += step;
      }
      this.moveAfter(index, station);
      samples.xs[i] = this.x;
      samples.ys[i] = this.y;
      samples.ts[i] = i / (count - 1);
    }
  }

  private moveAfter(index: number, station: number): void {
    const { xs, ys, stations } = this;
    const next = Math.min(index + 1, stations.length - 1);
    const gap = stations[next] - stations[index];
    const share = gap > 0 ? Math.max(station - stations[index], 0) / gap : 0;
    this.x = lerp(xs[index], xs[next], share);
    this.y = lerp(ys[index], ys[next], share);
  }

  private stepsOf(joint: number): number {
    const segment = this.segmentAt(joint);
    return isLine(segment) ? 1 : Math.max(Math.ceil(Math.sqrt(bulgeBound(segment) / (SAMPLING * this.tolerance))), 1);
  }

  private layPoints(): void {
    const { xs, ys, joints, segments } = this;
    [xs[0], ys[0]] = startOf(segments[0]);
    for (let k = 0; k < segments.length; k++) {
      const start = joints[k];
      const steps = joints[k + 1] - start;
      if (steps > 1) cursor.load(segments[k], xs[start], ys[start]);
      for (let i = 1; i < steps; i++) {
        cursor.moveTo(i / steps);
        xs[start + i] = xs[start] + cursor.x;
        ys[start + i] = ys[start] + cursor.y;
      }
      const end = endOf(segments[k]);
      xs[start + steps] = end[0];
      ys[start + steps] = end[1];
    }
  }

  private layStations(last: number): number {
    const { xs, ys, stations } = this;
    for (let i = 1, foothold = 0; i <= last; i++) {
      const step = norm(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
      if (step >= STRIDE * this.tolerance) foothold = i - 1;
      const stride = norm(xs[i] - xs[foothold], ys[i] - ys[foothold]);
      stations[i] = Math.max(stations[i - 1], stations[foothold] + stride);
      if (stride >= STRIDE * this.tolerance) foothold = i;
    }
    return stations[last];
  }
}
