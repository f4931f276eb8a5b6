// Seeded cubics, so that every run and every library gets the same.
import type { Bezier, Path, Point } from 'curveclip';
import { seeded } from '../../test/support/random.js';

/** Cubics, each with random control points in a square of `size` that lies at random in a square of `field`. */
export function randomCubics(count: number, size: number, field = size): Bezier[] {
  const random = seeded(2);
  return Array.from({ length: count }, () => {
    const [x, y] = [random() * (field - size), random() * (field - size)];
    const point = (): Point => [x + random() * size, y + random() * size];
    return [point(), point(), point(), point()];
  });
}

/** Cubics of size 30, as dense as 20,000 of them in a square of 2,000. */
export function scatteredCubics(count: number): Bezier[] {
  return randomCubics(count, 30, 2000 * Math.sqrt(count / 20_000));
}

/** Strokes as a pen draws them: gentle bends of very unequal length, about as dense as `scatteredCubics`. */
export function penStrokes(count: number): Bezier[] {
  const random = seeded(5);
  const field = 2000 * Math.sqrt(count / 20_000);
  return Array.from({ length: count }, () => {
    const step = 2 * 12 ** random();
    const points: Point[] = [[field * random(), field * random()]];
    for (let heading = 2 * Math.PI * random(); points.length < 4; heading += 2 * random() - 1) {
      const [x, y] = points[points.length - 1];
      points.push([x + step * Math.cos(heading), y + step * Math.sin(heading)]);
    }
    return points;
  });
}

export function pathOfCurve(curve: Bezier): Path {
  return { contours: [{ segments: [curve], closed: false }], fillRule: 'nonzero' };
}

/** A copy that no library has seen, in the mutable form that some ask for. */
export function copyOf(curve: Bezier): [number, number][] {
  return curve.map(([x, y]) => [x, y]);
}
