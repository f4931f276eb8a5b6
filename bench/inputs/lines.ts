// Drawings that are meant to be stroked.
import { readdirSync, readFileSync } from 'node:fs';
import { formatPath } from 'curveclip';
import { readSvg } from 'curveclip/svg';
import { seeded } from '../../test/support/random.js';

/** `count` Lucide icons, evenly spread over the set, each as one path. They are drawn 2 wide, with round caps and joins. */
export function lineIcons(count: number): string[] {
  const folder = new URL('icons/', import.meta.resolve('lucide-static/package.json'));
  return spread(readdirSync(folder).sort(), count).map((file) =>
    readSvg(readFileSync(new URL(file, folder), 'utf8'))
      .shapes.map(({ path }) => formatPath(path))
      .join(''),
  );
}

export function spread<T>(items: readonly T[], count: number): T[] {
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}

/** A line as a tablet reports it: shaky steps of about 1, to two decimals. It scribbles along a band, at one density. */
export function pencilLine(points: number): string {
  const random = seeded(10);
  let [x, y, angle, bend] = [0, 0, 0, 0];
  const steps = Array.from({ length: points }, () => {
    bend = 0.95 * bend + 0.1 * (random() - 0.5);
    angle += bend + 0.3 * (random() - 0.5);
    x += Math.cos(angle) + 0.1;
    y += Math.sin(angle) - y / 500;
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  });
  return `M${steps.join(' ')}`;
}
