// What the pen draws on a contour without being lifted: the whole of it, or a dash.
import { hasLength, headingAlong } from '../curve/heading.js';
import { partOf, positionAt, startOf } from '../curve/operations.js';
import { Ruler } from '../curve/ruler.js';
import type { Curve, Point } from '../curve/types.js';
import { CurveClipError } from '../errors.js';
import type { Contour } from '../path/types.js';
import { dashAt, dashNumberAt, liesOn, type Pattern, rangeOf, spansSeam, standsStill, startsOn } from './dashes.js';

/** Segments that all have a length. */
export type Trail = Contour;

/** A trail of no length. It has a heading if it is a dash along a segment. */
export interface Dot {
  readonly at: Point;
  readonly heading?: Point;
}

/** The most dashes that one call lays. Outlining them takes some seconds and under a gigabyte. */
const MAX_DASHES = 250_000;

/**
 * The trails on contours, given with the lines that close them. An error calls the pattern `name`.
 * With `fuses`, dashes that abut where a segment is smooth are one, which under butt caps paints the same.
 */
export function trailsOf(
  contours: readonly Contour[],
  pattern: Pattern | undefined,
  slack: number,
  name: string,
  fuses = false,
): (Trail | Dot)[] {
  const rulers = pattern ? contours.map(({ segments }) => segments.map((segment) => new Ruler(segment))) : [];
  if (pattern) checkCount(rulers, pattern, name);
  const trails: (Trail | Dot)[] = [];
  contours.forEach(({ segments, closed }, index) => {
    if (segments.length === 0) return;
    const drawn = segments.filter((segment) => hasLength(segment, slack));
    if (drawn.length === 0) {
      if (!pattern || startsOn(pattern)) trails.push({ at: startOf(segments[0]) });
    } else if (!pattern) trails.push({ segments: drawn, closed });
    else addDashes(trails, rulers[index], closed, pattern, slack, fuses);
  });
  return trails;
}

function checkCount(rulers: readonly Ruler[][], pattern: Pattern, name: string): void {
  let count = 0;
  for (const own of rulers) {
    const length = own.reduce((sum, ruler) => sum + ruler.length, 0);
    count += dashNumberAt(pattern, length) - dashNumberAt(pattern, 0);
  }
  if (count <= MAX_DASHES) return;
  const cause = `the pattern is so fine that it would make ${count.toPrecision(2)} dashes, and the limit is ${MAX_DASHES}`;
  throw new CurveClipError('limit-exceeded', `${name}: ${cause}`);
}

function addDashes(
  trails: (Trail | Dot)[],
  rulers: readonly Ruler[],
  closed: boolean,
  pattern: Pattern,
  slack: number,
  fuses: boolean,
): void {
  const first = trails.length;
  /** The dash that is being drawn, if it runs on past the last segment. */
  let open: Curve[] | undefined;
  let to = 0;
  for (const ruler of rulers) {
    const segment = ruler.curve;
    const from = to;
    to += ruler.length;
    if (!hasLength(segment, slack)) continue;
    const abuts = (end: number, start: number) =>
      end < to - slack && start <= end + slack && !standsStill(ruler, ruler.parameterAt(end - from), slack);
    let running = open;
    open = undefined;
    // Dashes of no length, and those that follow them without a gap, start at one position.
    let number = dashNumberAt(pattern, from - 2 * slack);
    for (let dash = dashAt(pattern, number); dash[0] < to - slack; dash = dashAt(pattern, ++number)) {
      if (!liesOn(dash, from, to, slack)) continue;
      while (fuses && abuts(dash[1], dashAt(pattern, number + 1)[0])) dash = [dash[0], dashAt(pattern, ++number)[1]];
      const [t0, t1] = rangeOf(dash, ruler, from, slack);
      const part = partOf(segment, t0, t1);
      const goesOn = dash[1] > to + slack;
      if (!running && !goesOn && !hasLength(part, slack)) {
        trails.push({ at: positionAt(segment, t0), heading: headingAlong(segment, t0, 1, slack) });
        continue;
      }
      const drawn = running ?? [];
      if (hasLength(part, slack)) drawn.push(part);
      if (!running) trails.push({ segments: drawn, closed: false });
      running = undefined;
      if (goesOn) open = drawn;
    }
  }
  if (closed && spansSeam(pattern, to, slack)) joinAtSeam(trails, first);
}

/** Makes one trail of the first and the last dash from `from` on. */
function joinAtSeam(trails: (Trail | Dot)[], from: number): void {
  let first = from;
  while (first < trails.length && 'at' in trails[first]) first++;
  const last = trails.findLastIndex((trail) => 'segments' in trail);
  if (last < first) return;
  const head = trails[first] as Trail;
  if (last === first) trails[first] = { segments: head.segments, closed: true };
  else trails[first] = { segments: (trails.splice(last, 1)[0] as Trail).segments.concat(head.segments), closed: false };
}
