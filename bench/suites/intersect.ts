import { intersectCurves, intersectPaths, parsePath } from 'curveclip';
import { bezierBezierIntersection, bezierBezierIntersectionFast } from 'flo-bezier3';
import findPathIntersections, { parsePath as parseComponents } from 'path-intersection';
import { paperCurve, paperPath } from '../../corpus/adapters/paper.js';
import { loadCorpus } from '../../corpus/tools/store.js';
import { over, reportRace } from '../compare.js';
import { type Entrant, figure, race, report } from '../harness.js';
import { copyOf, randomCubics } from '../inputs/cubics.js';
import { materialIcons, pairsOf } from '../inputs/icons.js';

/** An entrant over pairs, which are put into the library's own form before the clock starts. */
function pairwise<Source, Input>(
  pairs: Source[][],
  convert: (source: Source) => Input,
  hits: (a: Input, b: Input) => unknown[],
) {
  return over(
    pairs,
    (pair) => pair.map((source) => convert(source)),
    ([a, b]) => hits(a, b).length,
  );
}

function randomPairs(): void {
  const cubics = randomCubics(10_000, 100);
  const pairs = cubics.slice(0, 5000).map((a, i) => [a, cubics[5000 + i]]);
  // No side keeps anything between calls on curves, so each converts its inputs once.
  const once = (entrant: Entrant): Entrant => {
    const work = entrant();
    return () => work;
  };
  const timings = race(
    {
      curveclip: once(pairwise(pairs, copyOf, intersectCurves)),
      'paper.js': once(pairwise(pairs, paperCurve, (a, b) => a.getIntersections(b))),
      'flo-bezier3': once(pairwise(pairs, copyOf, bezierBezierIntersection)),
      'flo-bezier3, fast variant': once(pairwise(pairs, copyOf, bezierBezierIntersectionFast)),
    },
    15,
    5,
  );
  reportRace('5,000 random cubic pairs in one box', 'hits', timings, { peer: 'paper.js', times: 5 });
}

function icons(): void {
  const pairs = pairsOf(materialIcons(), 200);
  const timings = race(
    {
      curveclip: pairwise(pairs, parsePath, intersectPaths),
      'paper.js': pairwise(pairs, paperPath, (a, b) => a.getIntersections(b)),
      'path-intersection': pairwise(pairs, parseComponents, (a, b) => findPathIntersections(a, b)),
    },
    5,
    2,
  );
  // Counts differ: icons share edges, and a shared stretch is one hit here, its two ends or nothing elsewhere.
  reportRace('200 pairs of icons, freshly parsed', 'hits', timings);
}

function slowestCorpusPair(): void {
  const pairs = loadCorpus().flatMap(({ cases }) => cases.filter((given) => given.type === 'curves'));
  const entrants = pairs.map(({ name, a, b }) => [name, () => () => intersectCurves(a, b).length] as const);
  const timings = Object.entries(race(Object.fromEntries(entrants), 9, 10));
  const [[name, { ms }]] = timings.sort(([, p], [, q]) => q.ms - p.ms);
  report({
    name: `The slowest of the ${pairs.length} corpus pairs, once warm`,
    measured: `${figure(ms)} ms (${name}); the median pair takes ${figure(timings[timings.length >> 1][1].ms)} ms`,
    target: 'under 2 ms',
    met: ms < 2,
  });
}

randomPairs();
icons();
slowestCorpusPair();
