// A line is cut where it truly meets the region's outline, so each part is on one side. A tolerance of one's own then
// only changes the side of parts that are shown to lie close to the outline, and so has no effect anywhere else.
import type { Loose } from '../curve/loose.js';
import { isPoint, positionAt, startOf } from '../curve/operations.js';
import { givenTolerance, toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { invalid } from '../errors.js';
import { fillCovers, sideOf } from '../hit/fill.js';
import { hugs } from '../hit/hugging.js';
import { toPointIndex } from '../hit/point-index.js';
import { type CrossingOptions, crossingLimit, MAX_PATH_CROSSINGS } from '../intersect/limit.js';
import { spanTreeOf, treeHits } from '../intersect/paths.js';
import { PARTED } from '../intersect/thresholds.js';
import type { PathHit } from '../intersect/types.js';
import { allClosed, drawnSegments } from '../path/contour.js';
import { givenFillRule, toPath } from '../path/input.js';
import type { Contour, FillOptions, Path, PathInput } from '../path/types.js';
import { contoursOn, coverOf, cutAt, sizeBound, snapped, switched } from './sections.js';

export interface ClipOptions extends CrossingOptions, FillOptions {
  /** Default `inside`. A stretch along the region's boundary is inside, so the two results make up the whole path. */
  readonly keep?: 'inside' | 'outside';
}

/** Under a given tolerance, true crossings are found at this share of it. The default would depend on far contours. */
const FINE = 2 ** -10;

/** What is inside for no more than this many tolerances is within one of its middle: a touch, or a sliver. */
const DOT = 2;

/** An overlap may step over a short bulge, and is taken if it hugs the fill within this many tolerances. */
const OVERLAP_REACH = 2;

/** Several, as a part may well run close to the boundary for much of its length. */
const SAMPLES = [0.5, 0.13, 0.87];

/** The parts of a path, taken as a line, that are inside or outside a filled region. */
export function clip<Word extends string>(
  path: Loose<PathInput>,
  region: Loose<PathInput>,
  options?: Loose<ClipOptions, Word>,
): Path {
  const fillRule = givenFillRule(options);
  const line = toPath(path, 'path', fillRule);
  return { contours: clipContours(line, toPath(region, 'region', fillRule), options).flat(), fillRule: line.fillRule };
}

/** `clip` for valid paths: the parts of each contour. One that is kept whole is the same object. */
export function clipContours(line: Path, region: Path, options: Loose<ClipOptions> | undefined): Contour[][] {
  const closed = allClosed(region);
  const given = givenTolerance(options);
  const limit = crossingLimit(options, MAX_PATH_CROSSINGS);
  const keep = options?.keep ?? 'inside';
  if (keep !== 'inside' && keep !== 'outside') throw invalid('options.keep', '"inside" or "outside"', keep);

  const fill = toPointIndex(closed, 'region');
  const outlines = [spanTreeOf(line), spanTreeOf(closed)] as const;
  const tolerance = toleranceFor(given, ...outlines);
  const fine = toleranceFor(given && FINE * given, ...outlines);
  const dot = DOT * tolerance;
  const hits = byContour(treeHits(...outlines, fine, limit), line);
  const coarse = byContour(fine < tolerance ? treeHits(...outlines, tolerance, limit) : [], line);
  /** Between two hits a line is clear of the outline on one side only, though it may graze the other. */
  const isIn = (parts: Curve[]) => {
    for (const part of parts) {
      for (const t of SAMPLES) {
        const side = sideOf(fill, positionAt(part, t), OVERLAP_REACH * fine);
        if (side !== undefined) return side;
      }
    }
    const isNear = (part: Curve) => SAMPLES.every((t) => fillCovers(fill, positionAt(part, t), PARTED * fine));
    return parts.every((part) => isNear(part) && hugs(part, fill, outlines[1], OVERLAP_REACH * fine));
  };
  const allHug = (parts: Curve[], reach: number) =>
    parts.every((part) => hugs(part, fill, outlines[1], reach * tolerance));

  return line.contours.map((contour, index) => {
    const segments = drawnSegments(contour);
    if (segments.every(isPoint)) {
      const isKept =
        segments.length > 0 && fillCovers(fill, startOf(segments[0]), PARTED * tolerance) === (keep === 'inside');
      return isKept ? [contour] : [];
    }
    const overlaps = coarse[index].filter((hit) => hit.kind === 'overlap');
    const isShared = coverOf(overlaps);
    let sections = cutAt(
      segments,
      [...hits[index], ...overlaps],
      (parts, from) => isIn(parts) || (isShared(from) && allHug(parts, OVERLAP_REACH)),
    );
    // Gaps close before dots go, since thin parts of the region that lie close together are one thick part.
    sections = switched(sections, contour, false, (parts) => allHug(parts, PARTED));
    if (sections.length > 1) sections = switched(sections, contour, true, (parts) => sizeBound(parts, dot) <= dot);
    return contoursOn(snapped(sections, segments, tolerance), contour, keep === 'inside');
  });
}

function byContour(hits: readonly PathHit[], line: Path): PathHit[][] {
  const lists = line.contours.map((): PathHit[] => []);
  for (const hit of hits) lists[hit.contour1].push(hit);
  return lists;
}
