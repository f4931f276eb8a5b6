// The graph takes several times the memory of its operands. So a huge union or xor takes them in batches from left to
// right. Each batch is combined with those contours of the result so far that reach it, and the rest are finished.
import { lerp } from '../bernstein/casteljau.js';
import { addBox, emptyBox } from '../curve/box.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Box } from '../curve/types.js';
import type { ResultContour, Source } from '../graph/regions/rejoin.js';
import { asPath, segmentCount } from '../path/contour.js';
import { boundsOf } from '../path/measure.js';
import type { Path } from '../path/types.js';

/** The segments in a batch. Their graph takes some tens of megabytes. */
export const BATCH = 2 ** 17;

/** Twice the furthest that a vertex reaches, in tolerances. */
const OUT_OF_REACH = 32;

/** Combines operands that are a part of a drawing in `box`. */
type Combiner = (paths: readonly Path[], box: Box) => ResultContour[];

export function inBatches(paths: readonly Path[], combine: Combiner, batchSize = BATCH): ResultContour[] {
  const box = emptyBox();
  const lefts = paths.map(({ contours }) => {
    const own = boundsOf(contours);
    addBox(box, own);
    return Math.min(own.minX, Number.MAX_VALUE);
  });
  const order = paths.map((_, operand) => operand).sort((p, q) => lefts[p] - lefts[q]);
  const margin = OUT_OF_REACH * toleranceFor(undefined, box);
  const finished: ResultContour[] = [];
  let carried: ResultContour[] = [];
  for (let next = 0; next < order.length; ) {
    const before = asPath(carried);
    const operands: number[] = [];
    // A batch outweighs what is carried into it, so that all the carrying costs no more than the operands themselves.
    for (let room = Math.max(batchSize, 2 * segmentCount([before])); room > 0 && next < order.length; next++) {
      operands.push(order[next]);
      room -= segmentCount([paths[order[next]]]);
    }
    const result = combine([before, ...operands.map((operand) => paths[operand])], box);
    const frontier = next < order.length ? lefts[order[next]] - margin : Infinity;
    carried = [];
    for (const contour of result) {
      const sources = contour.sources?.map((source) => inInput(source, before.contours, operands));
      (boundsOf([contour]).maxX < frontier ? finished : carried).push(sources ? { ...contour, sources } : contour);
    }
  }
  return finished;
}

/** A source in a batch, whose first operand is what was carried, as one in the input. */
function inInput(source: Source, carried: readonly ResultContour[], operands: readonly number[]): Source {
  if (source.operand > 0) return { ...source, operand: operands[source.operand - 1] };
  const earlier = (carried[source.contour].sources as Source[])[source.segment];
  return { ...earlier, t0: lerp(earlier.t0, earlier.t1, source.t0), t1: lerp(earlier.t0, earlier.t1, source.t1) };
}
