// Families of shapes whose boxes nearly all meet, as path data. Only the starburst has more than a few crossings.
import { formatPath, type Point } from 'curveclip';
import { seeded } from '../../test/support/random.js';

export function concentricCircles(count: number): string[] {
  return Array.from({ length: count }, (_, i) => circle(10 + i));
}

/** The contour lines of a hill: one wavy loop of 12 cubics, at ever larger scales. */
export function nestedContours(count: number): string[] {
  const random = seeded(7);
  const nodes = Array.from({ length: 12 }, (_, i): Point => {
    const [radius, angle] = [0.8 + 0.4 * random(), (i * Math.PI) / 6];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  return Array.from({ length: count }, (_, i) => smoothLoop(nodes.map(([x, y]) => [(10 + i) * x, (10 + i) * y])));
}

export function copies(d: string, count: number): string[] {
  return new Array(count).fill(d);
}

/** Hatching: strips at 45°, each far longer than all of them are wide. */
export function diagonalStrips(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `M${2 * i} 0h1l10000 10000h-1z`);
}

/** Lines through one point, written to three decimals, so that they cross near it at every scale. */
export function starburst(count: number): string {
  const random = seeded(8);
  const lines = Array.from({ length: count }, (_, i) => {
    const angle = (Math.PI * (i + random())) / count;
    const at = (reach: number) =>
      `${(Math.PI + reach * Math.cos(angle)).toFixed(3)} ${(Math.E + reach * Math.sin(angle)).toFixed(3)}`;
    return `M${at(-250 - 250 * random())}L${at(500)}`;
  });
  return lines.join('');
}

export function circle(radius: number): string {
  const half = `A${radius} ${radius} 0 0 1`;
  return `M${radius} 0${half} ${-radius} 0${half} ${radius} 0Z`;
}

/** The closed Catmull–Rom spline through the nodes. */
function smoothLoop(nodes: readonly Point[]): string {
  const node = (i: number) => nodes[(i + nodes.length) % nodes.length];
  const handle = (i: number, way: number): Point => [
    node(i)[0] + (node(i + way)[0] - node(i - way)[0]) / 6,
    node(i)[1] + (node(i + way)[1] - node(i - way)[1]) / 6,
  ];
  const segments = nodes.map((from, i) => [from, handle(i, 1), handle(i + 1, -1), node(i + 1)]);
  return formatPath({ contours: [{ segments, closed: true }], fillRule: 'nonzero' });
}
