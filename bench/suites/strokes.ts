// Outlines and offsets. Every round gets freshly parsed paths, so no cache helps.
import { outlineStroke, parsePath } from 'curveclip';
import { over, reportCost, reportRace } from '../compare.js';
import { type Entrant, figure, race } from '../harness.js';
import { materialIcons } from '../inputs/icons.js';
import { lineIcons, pencilLine, spread } from '../inputs/lines.js';
import { nativeSkia, ours, type Stroker, wasmSkia } from '../peers/strokers.js';

const lines = lineIcons(200);
compare('Outlines of 200 Lucide icons, 2 wide', 2, ({ read, outline, finish }) =>
  over(lines, read, (path) => finish(outline(path, 2))),
);

const fills = spread(materialIcons(), 200);
compare('Offsets of 200 Material Design icons by 0.5', 1, ({ read, grow, finish }) =>
  over(fills, read, (path) => finish(grow(path, 0.5))),
);

const pencils = [10_000, 100_000].map((points) => [
  `${figure(points)} points`,
  over([pencilLine(points)], parsePath, (path) => {
    return outlineStroke(path, { width: 4, cap: 'round', join: 'round' }).contours.length;
  }),
]);
reportCost('The outline of a pencil line', 'contours', race(Object.fromEntries(pencils), 5, 1), 20);

function compare(name: string, width: number, entrant: <P>(stroker: Stroker<P>) => Entrant): void {
  const entrants = {
    curveclip: entrant(ours),
    'WebAssembly Skia': entrant(wasmSkia),
    'native Skia': entrant(nativeSkia(width)),
  };
  reportRace(name, 'results', race(entrants, 15, 30), { peer: 'WebAssembly Skia', times: 2 });
}
