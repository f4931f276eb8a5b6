// A contour that is being clipped, as a list of sections that alternate between inside and outside.
import { hullBox } from '../curve/bounds.js';
import { isPoint, partOf, positionAt } from '../curve/operations.js';
import { distance, norm } from '../curve/point.js';
import type { Curve } from '../curve/types.js';
import type { PathHit, PathPlace } from '../intersect/types.js';
import { drawnSegments } from '../path/contour.js';
import type { Contour } from '../path/types.js';

/** A place on a contour. A joint is named by the segment that starts there. */
export interface Cut {
  readonly segment: number;
  readonly t: number;
}

/** A part of a contour that is all on one side. */
interface Section {
  readonly from: Cut;
  to: Cut;
  readonly inside: boolean;
  /** Its curves, for testing: they are still cut wherever sections were merged. */
  readonly parts: Curve[];
}

/** Cuts at the hits, and asks for the side of what lies between each two cuts. */
export function cutAt(
  segments: readonly Curve[],
  hits: readonly PathHit[],
  isInside: (parts: Curve[], from: Cut) => boolean,
): Section[] {
  const cuts = hits.flatMap((hit) => (hit.kind === 'overlap' ? [cutOf(hit), cutOf(hit.end)] : [cutOf(hit)]));
  return sectionsAt(segments, cuts.sort(compareCuts), isInside);
}

/** The same for cuts that are in order. `index` is the number of cuts before the parts. */
export function sectionsAt(
  segments: readonly Curve[],
  cuts: readonly Cut[],
  isInside: (parts: Curve[], from: Cut, index: number) => boolean,
): Section[] {
  const sections: Section[] = [];
  let from: Cut = { segment: 0, t: 0 };
  for (const [index, to] of [...cuts, { segment: segments.length, t: 0 }].entries()) {
    const parts = between(segments, { from, to });
    if (parts.length > 0) sections.push({ from, to, inside: isInside(parts, from, index), parts });
    from = to;
  }
  return merged(sections);
}

/** Tells whether one of the overlaps goes on from a cut. It must be asked in order along the contour. */
export function coverOf(overlaps: readonly (PathHit & { kind: 'overlap' })[]): (cut: Cut) => boolean {
  const starts = overlaps.map(cutOf).sort(compareCuts);
  const ends = overlaps.map(({ end }) => cutOf(end)).sort(compareCuts);
  const overSeam = overlaps.filter((hit) => compareCuts(cutOf(hit), cutOf(hit.end)) >= 0).length;
  let started = 0;
  let ended = 0;
  return (cut) => {
    while (started < starts.length && compareCuts(starts[started], cut) <= 0) started++;
    while (ended < ends.length && compareCuts(ends[ended], cut) <= 0) ended++;
    return overSeam + started > ended;
  };
}

/** Moves the sections on one side that pass a test to the other. One that runs over a closed start is tested whole. */
export function switched(
  sections: Section[],
  contour: Contour,
  side: boolean,
  test: (parts: Curve[]) => boolean,
): Section[] {
  const last = sections.length - 1;
  const result = sections.map((section, i) => {
    if (section.inside !== side) return section;
    const isSplit = wraps(sections, contour) && i % last === 0;
    return test(isSplit ? [...sections[last].parts, ...sections[0].parts] : section.parts)
      ? { ...section, inside: !side }
      : section;
  });
  return merged(result);
}

/** Moves each cut that is within the tolerance of a joint on to it, so that no segment leaves a crumb. */
export function snapped(sections: Section[], segments: readonly Curve[], tolerance: number): Section[] {
  const snap = (cut: Cut): Cut => {
    const { segment, t } = cut;
    if (t === 0) return cut;
    const point = positionAt(segments[segment], t);
    if ([0, 1].every((end) => distance(positionAt(segments[segment], end), point) > tolerance)) return cut;
    const before = sizeBound([partOf(segments[segment], 0, t)]);
    const after = sizeBound([partOf(segments[segment], t, 1)]);
    return Math.min(before, after) > tolerance ? cut : { segment: before <= after ? segment : segment + 1, t: 0 };
  };
  const result: Section[] = [];
  let from = sections[0].from;
  for (const section of sections) {
    const to = snap(section.to);
    const parts =
      compareCuts(from, section.from) === 0 && to === section.to ? section.parts : between(segments, { from, to });
    if (parts.length > 0) result.push({ from, to, inside: section.inside, parts });
    from = to;
  }
  return merged(result);
}

/** The contours on one side. */
export function contoursOn(sections: Section[], contour: Contour, side: boolean): Contour[] {
  const wanted = sections.filter(({ inside }) => inside === side);
  if (wanted.length === sections.length) return [contour];
  const segments = drawnSegments(contour);
  const lines = wanted.map((section) => between(segments, section));
  if (wraps(sections, contour) && sections[0].inside === side) lines[0] = [...(lines.pop() as Curve[]), ...lines[0]];
  return lines.map((parts) => ({ segments: parts, closed: false }));
}

/** A bound on how far the parts lead from their start. It stops adding once past `limit`. */
export function sizeBound(parts: readonly Curve[], limit = Infinity): number {
  let size = 0;
  for (let i = 0; i < parts.length && size <= limit; i++) {
    const box = hullBox(parts[i]);
    size += norm(box.maxX - box.minX, box.maxY - box.minY);
  }
  return size;
}

/** Whether the last section goes on into the first. */
function wraps(sections: readonly Section[], { closed }: Contour): boolean {
  return closed && sections.length > 1 && sections[0].inside === sections[sections.length - 1].inside;
}

/** Uses up its argument. */
function merged(sections: readonly Section[]): Section[] {
  const result: Section[] = [];
  for (const section of sections) {
    const last = result.at(-1);
    if (last?.inside === section.inside) {
      last.to = section.to;
      for (const part of section.parts) last.parts.push(part);
    } else result.push(section);
  }
  return result;
}

function between(segments: readonly Curve[], { from, to }: Pick<Section, 'from' | 'to'>): Curve[] {
  const parts: Curve[] = [];
  for (let i = from.segment; i <= to.segment; i++) {
    const t0 = i === from.segment ? from.t : 0;
    const t1 = i === to.segment ? to.t : 1;
    const part = t0 < t1 && partOf(segments[i], t0, t1);
    if (part && !isPoint(part)) parts.push(part);
  }
  return parts;
}

function cutOf({ segment1, t1 }: PathPlace): Cut {
  return t1 === 1 ? { segment: segment1 + 1, t: 0 } : { segment: segment1, t: t1 };
}

function compareCuts(p: Cut, q: Cut): number {
  return p.segment - q.segment || p.t - q.t;
}
