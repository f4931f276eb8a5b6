import { hullBox } from '../curve/bounds.js';
import { isPoint, partOf, positionAt, startOf } from '../curve/operations.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { invalid } from '../errors.js';
import { contains } from '../hit/fill.js';
import { outlineHits, outlineOf } from '../intersect/paths.js';
import type { PathHit, PathPlace } from '../intersect/types.js';
import { drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import type { Contour, Path, PathInput } from '../path/types.js';

export interface ClipOptions extends Options {
  /** Default `inside`. A stretch along the region's boundary is inside, so the two results make up the whole path. */
  readonly keep?: 'inside' | 'outside';
}

/** A place on a contour. */
interface Mark {
  readonly segment: number;
  readonly t: number;
}

/** A contact, and how it changes the number of boundary stretches that the contour is running along. */
interface Cut extends Mark {
  readonly shared: number;
}

/** The parts of a path, taken as a line, that are inside or outside a filled region. */
export function clip(path: PathInput, region: PathInput, options?: ClipOptions): Path {
  const line = toPath(path, 'path');
  const { contours, fillRule } = toPath(region, 'region');
  const fill = { contours: contours.map(({ segments }) => ({ segments, closed: true })), fillRule };
  const given = givenTolerance(options);
  const keep = options?.keep ?? 'inside';
  if (keep !== 'inside' && keep !== 'outside') throw invalid('options.keep', '"inside" or "outside"', keep);

  const hits = line.contours.map((): PathHit[] => []);
  const outlines = [outlineOf(line), outlineOf(fill)] as const;
  const tolerance = toleranceFor(given, ...outlines);
  for (const hit of outlineHits(...outlines, given)) hits[hit.contour1].push(hit);
  const kept = line.contours.flatMap((contour, index) =>
    trim(contour, hits[index], fill, keep === 'inside', tolerance),
  );
  return { contours: kept, fillRule: line.fillRule };
}

function trim(contour: Contour, hits: PathHit[], fill: Path, inside: boolean, tolerance: number): Contour[] {
  const segments = drawnSegments(contour);
  if (segments.length === 0) return [];
  const cuts: Cut[] = [];
  let shared = 0;
  const cutAt = ({ segment1, t1 }: PathPlace, change: number) => ({ segment: segment1, t: t1, shared: change });
  for (const hit of hits) {
    const from = cutAt(hit, hit.kind === 'overlap' ? 1 : 0);
    cuts.push(from);
    if (hit.kind !== 'overlap') continue;
    const to = cutAt(hit.end, -1);
    cuts.push(to);
    // It runs over the start of a closed contour.
    if (inOrder(from, to) >= 0) shared++;
  }
  cuts.sort(inOrder).push({ segment: segments.length - 1, t: 1, shared: 0 });

  // Between two contacts the contour is all on one side, so one point tells which.
  const runs: [from: Mark, to: Mark][] = [];
  let from: Mark = { segment: 0, t: 0 };
  let open = false;
  let dropped = false;
  let keepsStart = false;
  for (const cut of cuts) {
    const parts = between(segments, from, cut);
    // A stretch within the tolerance is on the outline, however the contour passes it, and goes with its neighbour.
    if (parts.reduce((sum, part) => sum + sizeOf(part), 0) > 2 * tolerance) {
      const longest = parts.reduce((best, part) => (sizeOf(part) > sizeOf(best) ? part : best));
      const wanted = (shared > 0 || contains(fill, positionAt(longest, 0.5), { tolerance: 0 })) === inside;
      if (wanted && !open) runs.push([from, cut]);
      keepsStart ||= wanted && !dropped;
      dropped ||= !wanted;
      open = wanted;
      from = cut;
    }
    if (open) {
      runs[runs.length - 1][1] = cut;
      from = cut;
    }
    shared += cut.shared;
  }
  const isDot = !dropped && runs.length === 0;
  if (!dropped) return !isDot || contains(fill, startOf(segments[0]), { tolerance }) === inside ? [contour] : [];
  const lines = runs.map((run) => between(segments, ...run));
  if (contour.closed && keepsStart && open) lines[0] = [...(lines.pop() as Curve[]), ...lines[0]];
  return lines.map((parts) => ({ segments: parts, closed: false }));
}

function between(segments: readonly Curve[], from: Mark, to: Mark): Curve[] {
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

function inOrder(p: Mark, q: Mark): number {
  return p.segment - q.segment || p.t - q.t;
}
