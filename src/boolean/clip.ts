import { hullBox } from '../curve/bounds.js';
import { isPoint, partOf, positionAt, startOf } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import type { Curve, Point } from '../curve/types.js';
import { invalid } from '../errors.js';
import { contains } from '../hit/fill.js';
import { PARTED } from '../intersect/contacts.js';
import { outlineHits, outlineOf } from '../intersect/paths.js';
import { allClosed, drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import type { Contour, Path, PathInput } from '../path/types.js';

export interface ClipOptions extends Options {
  /** Default `inside`. A stretch along the region's boundary is inside, so the two results make up the whole path. */
  readonly keep?: 'inside' | 'outside';
}

/** A place on a contour. */
interface Cut {
  readonly segment: number;
  readonly t: number;
}

/** A part of a contour that is all on one side. */
interface Run {
  readonly from: Cut;
  to: Cut;
  readonly inside: boolean;
}

/** Several, as a part that is outside may well run close to the boundary for much of its length. */
const PROBES = [0.5, 0.13, 0.87];

/** The parts of a path, taken as a line, that are inside or outside a filled region. */
export function clip(path: PathInput, region: PathInput, options?: ClipOptions): Path {
  const line = toPath(path, 'path');
  const fill = allClosed(toPath(region, 'region'));
  const given = givenTolerance(options);
  const keep = options?.keep ?? 'inside';
  if (keep !== 'inside' && keep !== 'outside') throw invalid('options.keep', '"inside" or "outside"', keep);

  const outlines = [outlineOf(line), outlineOf(fill)] as const;
  const cuts = line.contours.map((): Cut[] => []);
  for (const hit of outlineHits(...outlines, given)) {
    for (const { segment1, t1 } of hit.kind === 'overlap' ? [hit, hit.end] : [hit]) {
      cuts[hit.contour1].push({ segment: segment1, t: t1 });
    }
  }
  const tolerance = toleranceFor(given, ...outlines);
  const reach = { tolerance: PARTED * tolerance };
  const isInside = (point: Point) => contains(fill, point, reach);
  const kept = line.contours.flatMap((contour, index) => {
    const segments = drawnSegments(contour);
    return segments.length === 0
      ? []
      : trim(contour, runsOf(segments, cuts[index], isInside, tolerance), keep === 'inside');
  });
  return { contours: kept, fillRule: line.fillRule };
}

/** Between two contacts a contour is all on one side, or on the boundary. Runs alternate between the sides. */
function runsOf(
  segments: readonly Curve[],
  cuts: Cut[],
  isInside: (point: Point) => boolean,
  tolerance: number,
): Run[] {
  const end = { segment: segments.length - 1, t: 1 };
  const runs: Run[] = [];
  let from: Cut = { segment: 0, t: 0 };
  for (const to of [...cuts.sort((p, q) => p.segment - q.segment || p.t - q.t), end]) {
    const parts = between(segments, from, to);
    const last = runs.at(-1);
    // A stretch within the tolerance is on the boundary however the contour passes it, so it goes with its neighbour.
    const isSpeck = parts.reduce((sum, part) => sum + sizeOf(part), 0) <= 2 * tolerance;
    if (isSpeck && !last) continue;
    const inside = !isSpeck && parts.every((part) => PROBES.every((t) => isInside(positionAt(part, t))));
    if (last && (isSpeck || last.inside === inside)) last.to = to;
    else runs.push({ from, to, inside });
    from = to;
  }
  return runs.length > 0 ? runs : [{ from, to: end, inside: isInside(startOf(segments[0])) }];
}

function trim(contour: Contour, runs: readonly Run[], inside: boolean): Contour[] {
  const kept = runs.filter((run) => run.inside === inside);
  if (kept.length === runs.length) return [contour];
  const segments = drawnSegments(contour);
  const lines = kept.map(({ from, to }) => between(segments, from, to));
  // With both the first run and the last, there is one more kept than dropped.
  if (contour.closed && 2 * kept.length > runs.length) lines[0] = [...(lines.pop() as Curve[]), ...lines[0]];
  return lines.map((parts) => ({ segments: parts, closed: false }));
}

function between(segments: readonly Curve[], from: Cut, to: Cut): Curve[] {
  const parts: Curve[] = [];
  for (let i = from.segment; i <= to.segment; i++) {
    const t0 = i === from.segment ? from.t : 0;
    const t1 = i === to.segment ? to.t : 1;
    const part = t0 < t1 && partOf(segments[i], t0, t1);
    if (part && !isPoint(part)) parts.push(part);
  }
  return parts;
}

function sizeOf(part: Curve): number {
  const { minX, minY, maxX, maxY } = hullBox(part);
  return Math.max(maxX - minX, maxY - minY);
}
