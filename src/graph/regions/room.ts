// One crossing can be a corner of four contours, so a result can outgrow the heap before its crossings reach their limit.
import { CurveClipError } from '../../errors.js';
import { MAX_CROSSINGS } from '../../intersect/limit.js';
import type { Settings } from '../build.js';
import type { Graph } from '../graph.js';

/** What V8 takes for a line and its end point with their places in lists, and for a contour with its loop. */
const SEGMENT_BYTES = 144;
const CONTOUR_BYTES = 160;

/** What a part of `divide` or `slice` takes besides its contours. */
export const PART_BYTES = 200;

/** The largest heap that Node gives a program unasked, less room to work. */
const HEAP_BYTES = 3.8e9;

/** Throws if the contours for these loops would not fit, unless the user has raised the limit. Uncut segments take no room. */
export function checkRoom(graph: Graph, loops: readonly number[][], extraBytes: number, settings: Settings): void {
  let halves = 0;
  for (const loop of loops) halves += loop.length;
  settings.resultBytes +=
    SEGMENT_BYTES * Math.max(0, halves - graph.strands.count) + (CONTOUR_BYTES + extraBytes) * loops.length;
  if (settings.resultBytes <= HEAP_BYTES || settings.maxCrossings > MAX_CROSSINGS) return;
  const cause = `the outlines cross so often that the result would take over ${HEAP_BYTES / 1e9} GB`;
  throw new CurveClipError(
    'limit-exceeded',
    `${cause}; raise options.maxCrossings above ${MAX_CROSSINGS} if there is memory for that`,
  );
}
