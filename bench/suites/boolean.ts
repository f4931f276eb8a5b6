// Unions of real icons, beside Skia and paper.js. Every round gets freshly parsed paths, so no cache helps.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Path as SkiaPath } from 'canvaskit-wasm';
import { formatPath, type Path, parsePath, transformPath, union } from 'curveclip';
import paper from 'paper';
import { seeded } from '../../test/support/random.js';
import { figure, race, report } from '../harness.js';
import { allIcons, iconPairs } from '../inputs.js';

/** Rotated icons, as dense as 500 of them in a square 12 icons wide. */
function scatteredIcons(count: number): Path[] {
  const icons = allIcons();
  const random = seeded(3);
  const field = 12 * 24 * Math.sqrt(count / 500);
  return Array.from({ length: count }, () => {
    const icon = icons[Math.floor(random() * icons.length)];
    const angle = 2 * Math.PI * random();
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return transformPath(icon, [cos, sin, -sin, cos, field * random(), field * random()]);
  });
}

/** One union in a process of its own, for its peak memory. */
function alone(count: number): { ms: number; megabytes: number } {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), String(count)];
  return JSON.parse(
    spawnSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).stdout,
  );
}

if (process.argv[2]) {
  for (let i = 0; i < 5; i++) union(scatteredIcons(500));
  const paths = scatteredIcons(Number(process.argv[2]));
  const start = performance.now();
  union(paths);
  console.log(JSON.stringify({ ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 }));
} else await compare();

async function compare(): Promise<void> {
  const { skia } = await import('../skia.js');
  paper.setup(new paper.Size(1, 1));
  const inSkia = (d: string) => skia.Path.MakeFromSVGString(d) as SkiaPath;
  const inPaper = (pathData: string) => new paper.CompoundPath({ pathData, insert: false });
  /** Frees both operands. Null where Skia gives up. */
  const skiaUnion = (a: SkiaPath | null, b: SkiaPath | null) => {
    const result = a && b && skia.Path.MakeFromOp(a, b, skia.PathOp.Union);
    a?.delete();
    b?.delete();
    return result;
  };
  const skiaTree = (paths: SkiaPath[]): SkiaPath | null =>
    paths.length === 1
      ? paths[0]
      : skiaUnion(skiaTree(paths.slice(0, paths.length >> 1)), skiaTree(paths.slice(paths.length >> 1)));
  const finish = (result: SkiaPath | null, asText = false) => {
    if (asText) result?.toSVGString();
    result?.delete();
    return result !== null;
  };

  const pairs = iconPairs(200);
  const overPairs =
    <T>(read: (d: string) => T, unite: (a: T, b: T) => boolean) =>
    () => {
      const operands = pairs.map((pair) => pair.map((d) => read(d)));
      return () => operands.filter(([a, b]) => unite(a, b)).length;
    };
  const reportPairs = (name: string, times: Record<string, { ms: number; count: number }>, target?: number) => {
    const { ours, Skia } = times;
    const each = Object.entries(times).map(([who, { ms, count }]) => `${who} ${figure(ms)} ms (${count} results)`);
    report({
      name,
      measured: `${each.join(', ')}: ${figure(Skia.ms / ours.ms)} times Skia, ${figure(times['paper.js'].ms / ours.ms)} times paper.js`,
      target: target ? `${target} times Skia` : undefined,
      met: Skia.ms / ours.ms >= (target ?? 0),
    });
  };
  const parsed = {
    ours: overPairs(parsePath, (a, b) => union([a, b]).contours.length > 0),
    Skia: overPairs(inSkia, (a, b) => finish(skiaUnion(a, b))),
    'paper.js': overPairs(inPaper, (a, b) => !a.unite(b, { insert: false }).isEmpty()),
  };
  reportPairs('Unions of 200 pairs of icons', race(parsed, 11, 5), 1.5);
  const texts = {
    ours: overPairs(String, (a, b) => formatPath(union([a, b])) !== ''),
    Skia: overPairs(String, (a, b) => finish(skiaUnion(inSkia(a), inSkia(b)), true)),
    'paper.js': overPairs(String, (a, b) => inPaper(a).unite(inPaper(b), { insert: false }).pathData !== ''),
  };
  reportPairs('The same from string to string', race(texts));

  const crowd = scatteredIcons(500).map((path) => formatPath(path));
  const { ours, Skia } = race({
    ours() {
      const paths = crowd.map((d) => parsePath(d));
      return () => union(paths).contours.length;
    },
    Skia() {
      const paths = crowd.map(inSkia);
      return () => Number(finish(skiaTree(paths)));
    },
  });
  report({
    name: 'One union of 500 rotated icons',
    measured: `ours ${figure(ours.ms)} ms, Skia's balanced tree ${figure(Skia.ms)} ms${Skia.count ? '' : ' (gave up)'}: ${figure(Skia.ms / ours.ms)} times`,
    target: '2 times Skia',
    met: Skia.ms / ours.ms >= 2,
  });

  for (const count of [5000, 50_000]) {
    const { ms, megabytes } = alone(count);
    const growth = ms / count / (ours.ms / 500);
    report({
      name: `One union of ${figure(count)} icons at that density`,
      measured: `${figure(ms)} ms, ${figure(growth)} times the time per icon of 500; peak ${figure(megabytes)} MB`,
      target: 'at most 2 times, within 2 GB',
      met: growth <= 2 && megabytes <= 2000,
    });
  }
}
