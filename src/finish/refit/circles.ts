// Circular arcs that may follow some samples. Each is only a proposal.
import { distance, norm, RADIANS } from '../../curve/point.js';
import type { Arc, Point } from '../../curve/types.js';
import { isValidCurve } from '../../curve/validate.js';
import type { Samples } from '../fit-cubic.js';

/** The arc between two points that leaves along a direction. */
export function arcLeaving(from: Point, to: Point, [x, y]: Point): Arc | undefined {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  return arcTurning(from, to, Math.atan2(x * dy - y * dx, x * dx + y * dy));
}

/** The arc of least squares between two points. A sample's power is linear in how far the centre is from the chord. */
export function arcThrough(from: Point, to: Point, { count, xs, ys }: Samples): Arc | undefined {
  const chord = distance(from, to);
  const ux = (to[0] - from[0]) / chord;
  const uy = (to[1] - from[1]) / chord;
  let product = 0;
  let squares = 0;
  let side = 0;
  for (let i = 0; i < count; i++) {
    const x = (xs[i] - from[0]) / chord;
    const y = (ys[i] - from[1]) / chord;
    const height = x * uy - y * ux;
    product += height * (x * ux + y * uy - x * x - y * y);
    squares += height * height;
    side += height;
  }
  return arcTurning(from, to, Math.sign(side) * Math.atan2(squares, Math.sign(side) * product));
}

/** The whole circle of least squares, by Kåsa's method, from beside the first sample, which the last repeats. */
export function circleThrough({ count, xs, ys }: Samples, size: number): Arc | undefined {
  const last = count - 1;
  let meanX = 0;
  let meanY = 0;
  for (let i = 0; i < last; i++) {
    meanX += (xs[i] - xs[0]) / last;
    meanY += (ys[i] - ys[0]) / last;
  }
  let [xx, xy, yy, xr, yr, area] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < last; i++) {
    const x = (xs[i] - xs[0] - meanX) / size;
    const y = (ys[i] - ys[0] - meanY) / size;
    xx += x * x;
    xy += x * y;
    yy += y * y;
    xr += (x * (x * x + y * y)) / 2;
    yr += (y * (x * x + y * y)) / 2;
    area += x * (ys[i + 1] - ys[i]) - y * (xs[i + 1] - xs[i]);
  }
  const cx = (xr * yy - yr * xy) / (xx * yy - xy * xy);
  const cy = (yr * xx - xr * xy) / (xx * yy - xy * xy);
  const r = size * Math.sqrt(cx * cx + cy * cy + (xx + yy) / last);
  const outX = -meanX - cx * size;
  const outY = -meanY - cy * size;
  const growth = r / norm(outX, outY) - 1;
  const from: Point = [xs[0] + growth * outX, ys[0] + growth * outY];
  const start = Math.atan2(outY, outX) / RADIANS;
  return ifValid({ from, to: from, rx: r, ry: r, rotation: 0, start, sweep: area < 0 ? -360 : 360 });
}

/** `half` is half of its sweep, in radians. */
function arcTurning(from: Point, to: Point, half: number): Arc | undefined {
  const r = distance(from, to) / (2 * Math.abs(Math.sin(half)));
  const start = (Math.atan2(to[1] - from[1], to[0] - from[0]) - half) / RADIANS - 90 * Math.sign(half);
  return r > 0 ? ifValid({ from, to, rx: r, ry: r, rotation: 0, start, sweep: (2 * half) / RADIANS }) : undefined;
}

function ifValid(arc: Arc): Arc | undefined {
  return isValidCurve(arc) ? arc : undefined;
}
