import { direction, mapPoint, norm, RADIANS, samePoint } from './point.js';
import type { Arc, Curve, Matrix, Point } from './types.js';

/**
 * An arc as `from + u (cos θ - 1) + v sin θ + t drift`, with θ = t × `angle`, in radians.
 * `u` runs from the centre to `from` and `v` is its conjugate radius. The drift is the rounding error by which the
 * ellipse misses `to`, spread along the arc so that the curve has no gap.
 */
interface ArcFrame {
  readonly ux: number;
  readonly uy: number;
  readonly vx: number;
  readonly vy: number;
  readonly angle: number;
  readonly driftX: number;
  readonly driftY: number;
}

export function arcFrame({ from, to, rx, ry, rotation, start, sweep }: Arc): ArcFrame {
  const axis = direction(rotation);
  const first = direction(start);
  const half = direction(sweep / 2);
  const ux = axis[0] * rx * first[0] - axis[1] * ry * first[1];
  const uy = axis[1] * rx * first[0] + axis[0] * ry * first[1];
  const vx = -axis[0] * rx * first[1] - axis[1] * ry * first[0];
  const vy = -axis[1] * rx * first[1] + axis[0] * ry * first[0];
  const driftX = to[0] - from[0] - 2 * half[1] * (vx * half[0] - ux * half[1]);
  const driftY = to[1] - from[1] - 2 * half[1] * (vy * half[0] - uy * half[1]);
  return { ux, uy, vx, vy, angle: sweep * RADIANS, driftX, driftY };
}

/** The segment that SVG's arc command draws, with its corrections: a line for a zero radius, or a larger ellipse. */
export function arcFromEndpoints(
  from: Point,
  to: Point,
  radiusX: number,
  radiusY: number,
  rotation: number,
  large: boolean,
  positive: boolean,
): Curve {
  let rx = Math.abs(radiusX);
  let ry = Math.abs(radiusY);
  if (rx === 0 || ry === 0 || samePoint(from, to)) return [from, to];
  const [u, v] = onUnitCircle((to[0] - from[0]) / 2, (to[1] - from[1]) / 2, rx, ry, rotation);
  const halfChord = Math.hypot(u, v);
  // Near a half turn the angle moves with the square root of any error, so a chord within rounding of the diameter is one.
  const slack = 16 * Number.EPSILON;
  if (halfChord > 1 + slack) {
    rx *= halfChord;
    ry *= halfChord;
  }
  const acute = halfChord >= 1 - slack ? 90 : Math.asin(halfChord) / RADIANS;
  const half = (large ? 180 - acute : acute) * (positive ? 1 : -1);
  return { from, to, rx, ry, rotation, start: startAngle(u, v, 2 * half), sweep: 2 * half };
}

/** The parameters strictly inside (0, 1) at which `u (cos θ - 1) + v sin θ` is extreme, in rising order. */
export function arcExtremes(u: number, v: number, angle: number): number[] {
  const found: number[] = [];
  if (u === 0 && v === 0) return found;
  const first = Math.atan((angle < 0 ? -v : v) / u);
  for (let turns = 0; turns <= 2; turns++) {
    const t = (first + turns * Math.PI) / Math.abs(angle);
    if (t > 0 && t < 1) found.push(t);
  }
  return found;
}

/** The same ellipse between two parameters, whose points are given. */
export function arcBetween(arc: Arc, t0: number, t1: number, from: Point, to: Point): Arc {
  const { rx, ry, rotation, start, sweep } = arc;
  return { from, to, rx, ry, rotation, start: wrapped(start + t0 * sweep), sweep: (t1 - t0) * sweep };
}

/**
 * The arc with its ends moved a little. Beyond rounding it is scaled and turned to fit, which moves its middle by the
 * ends' shift times its extent over its chord: halve an arc whose ends nearly meet first.
 */
export function arcWithEnds(arc: Arc, from: Point, to: Point): Arc {
  const { rx, ry, rotation, start, sweep } = arc;
  const moved = { from, to, rx, ry, rotation, start, sweep };
  const { driftX, driftY } = arcFrame(moved);
  const rounding = 8 * Number.EPSILON * (norm(from[0], from[1]) + Math.max(rx, ry) * Math.abs(sweep) * RADIANS);
  if (norm(driftX, driftY) <= rounding) return moved;
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const scale = norm(dx, dy) / norm(dx - driftX, dy - driftY);
  if (!(scale < Infinity)) return moved;
  const turn = Math.atan2(dx * driftY - dy * driftX, dx * (dx - driftX) + dy * (dy - driftY)) / RADIANS;
  if (rx === ry) return { from, to, rx: rx * scale, ry: ry * scale, rotation, start: start + turn, sweep };
  return { from, to, rx: rx * scale, ry: ry * scale, rotation: rotation + turn, start, sweep };
}

/** The image of an arc. Its axes come from the singular value decomposition of the mapped ones. */
export function mapArc(arc: Arc, m: Matrix): Arc {
  const from = mapPoint(arc.from, m);
  const to = mapPoint(arc.to, m);
  const { rx, ry, rotation, start, sweep } = arc;
  if (m[0] === m[3] && m[1] === -m[2]) {
    const scale = Math.hypot(m[0], m[1]);
    const turn = Math.atan2(m[1], m[0]) / RADIANS;
    return { from, to, rx: rx * scale, ry: ry * scale, rotation: wrapped(rotation + turn), start, sweep };
  }
  const [cos, sin] = direction(rotation);
  const determinant = m[0] * m[3] - m[1] * m[2];
  // A mirror is folded into the angles, which leaves two rotations around a stretch.
  const sign = determinant < 0 ? -1 : 1;
  const a = rx * (m[0] * cos + m[2] * sin);
  const b = rx * (m[1] * cos + m[3] * sin);
  const c = sign * ry * (m[2] * cos - m[0] * sin);
  const d = sign * ry * (m[3] * cos - m[1] * sin);
  const major = (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
  const minor = major === 0 ? 0 : (Math.abs(determinant) * rx * ry) / major;
  const sum = Math.atan2(b - c, a + d) / RADIANS;
  const difference = Math.atan2(b + c, a - d) / RADIANS;
  const first = wrapped(sign * start + (sum - difference) / 2);
  return { from, to, rx: major, ry: minor, rotation: (sum + difference) / 2, start: first, sweep: sign * sweep };
}

/** A vector in the space where the ellipse is the unit circle. */
export function onUnitCircle(x: number, y: number, rx: number, ry: number, rotation: number): Point {
  const [cos, sin] = direction(rotation);
  return [(cos * x + sin * y) / rx, (cos * y - sin * x) / ry];
}

/** On the unit circle, the chord (u, v) is a quarter turn ahead of the arc's middle. */
function startAngle(u: number, v: number, sweep: number): number {
  return wrapped(Math.atan2(v, u) / RADIANS - sweep / 2 - (sweep < 0 ? -90 : 90));
}

function wrapped(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}
