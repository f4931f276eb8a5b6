import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Scene } from 'curveclip';
import RBush from 'rbush';
import { paperCurve } from '../../corpus/adapters/paper.js';
import { over, reportRace } from '../compare.js';
import { figure, race, report } from '../harness.js';
import { pathOfCurve, scatteredCubics } from '../inputs.js';
import type { SceneRun } from '../scene-process.js';

const BASE_COUNT = 20_000;

/** Bulk-loads tight boxes, and tries each pair of curves whose boxes meet once. */
function hitsByPaper(curves: readonly paper.Curve[]): number {
  const items = curves.map((curve, id) => {
    const { left, top, right, bottom } = curve.bounds;
    return { minX: left, minY: top, maxX: right, maxY: bottom, curve, id };
  });
  const tree = new RBush<(typeof items)[number]>().load(items);
  let hits = 0;
  for (const item of items) {
    for (const other of tree.search(item))
      if (other.id > item.id) hits += item.curve.getIntersections(other.curve).length;
  }
  return hits;
}

function inOwnProcess(count: number): SceneRun {
  const script = fileURLToPath(new URL('../scene-process.ts', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, script, String(count)], { encoding: 'utf8' }));
}

const timings = race(
  {
    curveclip: over(
      [BASE_COUNT],
      (count) => scatteredCubics(count).map(pathOfCurve),
      (shapes) => new Scene(shapes).intersections().length,
    ),
    'rbush with paper.js': over([BASE_COUNT], (count) => scatteredCubics(count).map(paperCurve), hitsByPaper),
  },
  5,
  2,
);
reportRace('All hits among 20,000 cubics, index building included', 'hits', timings, {
  peer: 'rbush with paper.js',
  times: 4,
});

const baseEach = timings.curveclip.ms / BASE_COUNT;
for (const count of [200_000, 1_000_000]) {
  const { ms, count: hits, peakBytes } = inOwnProcess(count);
  const growth = ms / count / baseEach;
  report({
    name: `All hits among ${figure(count)} cubics of the same density`,
    measured: `${figure(ms)} ms, ${hits.toLocaleString('en')} hits, ${figure(growth)} times the time per curve, peak memory ${figure(peakBytes / 1e9)} GB`,
    target: 'time per curve at most doubles, within 1.5 GB',
    met: growth <= 2 && peakBytes <= 1.5e9,
  });
}
