// Where the bar pivots, the centres of curvature, the evolute, bound two sheets: the side follows the evolute, and the
// flipped sheet between it and the backward parallel gets an outline of its own.
import { endOf, reversed, startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import { moved } from '../curve/vector.js';
import { append, chordOf, lineTo, withEnd } from './chain.js';
import { fitted } from './fit.js';
import { depthAt, Evolute, Parallel } from './loci.js';
import type { Tracer } from './tracer.js';

/** Two chains that run the way the segment does. */
interface Sheet {
  readonly evolute: Curve[];
  readonly parallel: Curve[];
}

/** The flipped sheet of a range of the tracer's segment. */
export function sheetOf(tracer: Tracer, ts: readonly number[], radius: number, goal: number): Sheet {
  const depths = ts.map((t) => depthAt(tracer, radius, t));
  const evolute: Curve[] = [];
  // The evolute has a cusp wherever the depth turns.
  for (let from = 0, to = 1; to < ts.length; from = to++) {
    const way = depths[to] < depths[from] ? -1 : 1;
    while (to + 1 < ts.length && way * (depths[to + 1] - depths[to]) >= 0) to++;
    for (const curve of fitted(new Evolute(tracer, radius, way), ts.slice(from, to + 1), goal)) append(evolute, curve);
  }
  return { evolute, parallel: fitted(new Parallel(tracer, radius, -1), ts, goal) };
}

export function outlineOfSheet({ evolute, parallel }: Sheet): Curve[] {
  const outline = [...evolute];
  for (const curve of parallel.toReversed()) append(outline, reversed(curve));
  lineTo(outline, startOf(outline[0]));
  return outline;
}

/**
 * Draws back, by up to `most`, the cusp at the sheet's start (`end` 0) or end (1), where a plain parallel meets it.
 * Only one position of the bar reaches that far, and strokers that step the bar along fall short of it. So the evolute
 * errs on the side where they do.
 */
export function drawBack({ evolute, parallel }: Sheet, plain: Curve[], end: 0 | 1, heading: Point, most: number): void {
  const ends = [
    { chain: evolute, at: end },
    { chain: parallel, at: end },
    { chain: plain, at: end === 0 ? 1 : 0 } as const,
  ].map(({ chain, at }) => ({ chain, at, index: at * (chain.length - 1) }));
  // A handle moves with its anchor, which changes the shape of a short curve too much.
  const room = Math.min(...ends.map(({ chain, index }) => chordOf(chain[index]))) / 16;
  const [own, cusp] = [evolute, parallel].map((chain) =>
    end === 0 ? startOf(chain[0]) : endOf(chain[chain.length - 1]),
  );
  // Where a segment stands still or has an inflection, the evolute races along the bar, and may be found short of its end.
  if (distance(own, cusp) > room) return;
  const drawn = moved(cusp, heading, (2 * end - 1) * Math.min(most, room));
  for (const { chain, at, index } of ends) chain[index] = withEnd(chain[index], at, drawn);
}
