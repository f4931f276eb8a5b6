import { formatPath, parsePath, transformPath } from 'curveclip';
import svgpath from 'svgpath';
import { over, reportRace } from '../compare.js';
import { figure, race, report } from '../harness.js';
import { materialIcons } from '../inputs/icons.js';

/** svgpath only splits the data into commands here, while `parsePath` also makes absolute curves of them. */
function compare(name: string, texts: readonly string[]): void {
  const timings = race({
    curveclip: over(texts, String, (d) =>
      parsePath(d).contours.reduce((sum, { segments }) => sum + segments.length, 0),
    ),
    svgpath: over(texts, String, (d) => Reflect.get(svgpath(d), 'segments').length),
  });
  const megabytes = texts.reduce((sum, d) => sum + d.length, 0) / 1e6;
  const title = `Reading ${name}: ${figure(megabytes)} MB at ${figure((1000 * megabytes) / timings.curveclip.ms)} MB/s`;
  reportRace(title, 'segments or commands', timings, { peer: 'svgpath', times: 1 });
}

function scaling(name: string, dataOf: (count: number) => string): void {
  const [small, large] = [100_000, 1_000_000].map((count) => {
    const d = dataOf(count);
    const { reading } = race({ reading: () => () => parsePath(d, { onError: () => {} }).contours.length }, 3, 1);
    return (1e6 * reading.ms) / count;
  });
  report({
    name: `Reading 100,000 and 1,000,000 ${name}`,
    measured: `${figure(small)} ns and ${figure(large)} ns each`,
    target: 'linear: the time for each at most doubles',
    met: large <= 2 * small,
  });
}

const icons = materialIcons();
compare('every icon', icons);
compare('every icon as one path', [icons.join('')]);
compare(
  'turned icons, with numbers in full',
  icons.slice(0, 2000).map((d) => formatPath(transformPath(d, [0.6, 0.8, -0.8, 0.6, 0, 0]))),
);
scaling('subpaths', (count) => 'm1 2h3.5z'.repeat(count));
scaling('repeats of one command, and then an error', (count) => `M0 0l${'1.5 2 '.repeat(count)}?`);
