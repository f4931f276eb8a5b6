// Inputs that several suites use. All are seeded, so every run and every library gets the same.
import * as mdi from '@mdi/js';
import type { Bezier, Path, Point } from 'curveclip';
import { seeded } from '../test/support/random.js';

/** The path data of every Material Design icon. Each is drawn in a square of 24. */
export function allIcons(): string[] {
  return Object.values(mdi).filter((value) => typeof value === 'string');
}

/** Pairs of icons, picked at random. */
export function iconPairs(count: number): [string, string][] {
  const icons = allIcons();
  const random = seeded(1);
  const pick = () => icons[Math.floor(random() * icons.length)];
  return Array.from({ length: count }, () => [pick(), pick()]);
}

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

export function pathOfCurve(curve: Bezier): Path {
  return { contours: [{ segments: [curve], closed: false }], fillRule: 'nonzero' };
}
