// Winding numbers and areas of closed outlines of lines, quadratics, cubics and arcs.
import { type Curve, isBezier, type Point } from '../tools/format.js';
import { DEGREE, type Trace, traceOf } from './trace.js';

/** A part of a curve along which y only rises or only falls. */
interface Slope {
  readonly trace: Trace;
  readonly from: number;
  readonly to: number;
  readonly fromY: number;
  readonly toY: number;
}

/** The winding number about a point that is clear of the outline, by the crossings of a ray towards +x. */
export function windingOf(outline: readonly Curve[]): (point: Point) => number {
  const slopes = outline.flatMap((curve): Slope[] => {
    const trace = traceOf(curve);
    const stops = [0, ...levelPlaces(curve, trace).filter((t) => t > 0 && t < 1), 1].sort((a, b) => a - b);
    return stops
      .slice(1)
      .map((to, i) => ({ trace, from: stops[i], to, fromY: trace.at(stops[i])[1], toY: trace.at(to)[1] }));
  });
  return ([x, y]) => {
    let winding = 0;
    for (const slope of slopes) {
      if (slope.fromY <= y !== slope.toY <= y && passesRightOf(slope, x, y)) winding += slope.fromY <= y ? 1 : -1;
    }
    return winding;
  };
}

/** The signed area, as the integral of x dy. */
export function areaOf(outline: readonly Curve[]): number {
  const left = outline.length > 0 ? traceOf(outline[0]).at(0)[0] : 0;
  // Three-point Gauss–Legendre is exact for a cubic's integrand, and on steps of 4° of an arc it is so to rounding.
  const nodes = [-1, 0, 1].map((side) => ({ at: (1 + side * Math.sqrt(0.6)) / 2, weight: (side === 0 ? 8 : 5) / 18 }));
  let sum = 0;
  for (const curve of outline) {
    const trace = traceOf(curve);
    const steps = isBezier(curve) ? 1 : 90;
    for (let step = 0; step < steps; step++) {
      for (const { at, weight } of nodes) {
        const t = (step + at) / steps;
        sum += (weight * (trace.at(t)[0] - left) * trace.velocity(t)[1]) / steps;
      }
    }
  }
  return sum;
}

/** Parameters, in or out of [0, 1], among which are all those where the curve runs level. */
function levelPlaces(curve: Curve, trace: Trace): number[] {
  if (!isBezier(curve)) {
    const { rx, ry, rotation, start, sweep } = curve;
    const top = Math.atan2(ry * Math.cos(rotation * DEGREE), rx * Math.sin(rotation * DEGREE)) / DEGREE;
    return [-3, -2, -1, 0, 1, 2, 3].map((halfTurns) => (((top - start) % 180) + 180 * halfTurns) / sweep);
  }
  // Up to a cubic, dy/dt is the parabola through three of its values.
  const [c, middle, last] = [0, 0.5, 1].map((t) => trace.velocity(t)[1]);
  const a = 2 * (c + last) - 4 * middle;
  const b = last - c - a;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}

/** Bisects for the place on the slope at height y, until it is clear on which side of x that lies. */
function passesRightOf({ trace, from, to, fromY }: Slope, x: number, y: number): boolean {
  const topSpeed = Math.hypot(...trace.velocity(0.5)) + trace.bend / 2;
  for (let before = from, after = to; ; ) {
    const middle = (before + after) / 2;
    const point = trace.at(middle);
    if (after - before <= Number.EPSILON || Math.abs(point[0] - x) > topSpeed * (after - before)) return point[0] > x;
    if (point[1] <= y === fromY <= y) before = middle;
    else after = middle;
  }
}
