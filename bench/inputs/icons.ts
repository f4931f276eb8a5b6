// Two sets of filled icons, as path data, and seeded ways to arrange them.
import { readdirSync, readFileSync } from 'node:fs';
import * as mdi from '@mdi/js';
import { formatPath, type Path, transformPath } from 'curveclip';
import { seeded } from '../../test/support/random.js';

interface IconSet {
  readonly name: string;
  readonly icons: readonly string[];
  /** The side of the square that each is drawn in. */
  readonly size: number;
}

export function iconSets(): IconSet[] {
  return [
    { name: 'Material Design', icons: materialIcons(), size: 24 },
    { name: 'Bootstrap', icons: bootstrapIcons(), size: 16 },
  ];
}

/** Mostly lines and cubics. */
export function materialIcons(): string[] {
  return Object.values(mdi).filter((value) => typeof value === 'string');
}

/** Rich in arcs. Those that are one path under the nonzero rule. */
function bootstrapIcons(): string[] {
  const folder = new URL('icons/', import.meta.resolve('bootstrap-icons/package.json'));
  return readdirSync(folder)
    .sort()
    .flatMap(
      (file) =>
        /^<svg[^>]*>\s*<path d="([^"]+)"\/>\s*<\/svg>/.exec(readFileSync(new URL(file, folder), 'utf8'))?.[1] ?? [],
    );
}

/** Pairs of icons, picked at random. */
export function pairsOf(icons: readonly string[], count: number): [string, string][] {
  const random = seeded(1);
  const pick = () => icons[Math.floor(random() * icons.length)];
  return Array.from({ length: count }, () => [pick(), pick()]);
}

/** Rotated icons, as dense as 500 of them in a square 12 icons wide. */
export function scattered({ icons, size }: IconSet, count: number): Path[] {
  const random = seeded(3);
  const field = 12 * size * Math.sqrt(count / 500);
  return Array.from({ length: count }, () => {
    const icon = icons[Math.floor(random() * icons.length)];
    const angle = 2 * Math.PI * random();
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return transformPath(icon, [cos, sin, -sin, cos, field * random(), field * random()]);
  });
}

/** Icons on a grid, in stacks of three copies. Each copy is moved by up to `share` of the grid's side. */
export function nudged({ icons, size }: IconSet, count: number, share: number): string[] {
  const random = seeded(6);
  const columns = Math.ceil(Math.sqrt(count / 3));
  const pitch = 1.25 * size;
  const nudge = () => (2 * random() - 1) * share * columns * pitch;
  return Array.from({ length: count }, (_, i) => {
    const stack = Math.floor(i / 3);
    const [x, y] = [pitch * (stack % columns), pitch * Math.floor(stack / columns)];
    return formatPath(transformPath(icons[stack % icons.length], [1, 0, 0, 1, x + nudge(), y + nudge()]));
  });
}
