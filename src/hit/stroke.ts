import { boxDistance, grown } from '../curve/box.js';
import { hasLength, neighbourOf } from '../curve/heading.js';
import type { Loose } from '../curve/loose.js';
import { startOf } from '../curve/operations.js';
import { distance } from '../curve/point.js';
import { givenTolerance, type Options, toleranceFor } from '../curve/tolerance.js';
import type { Curve, Point } from '../curve/types.js';
import { checkPoint } from '../curve/validate.js';
import { visitNear } from '../path/tree.js';
import type { PathInput } from '../path/types.js';
import { type Dash, spansSeam, startsOn, stationsOf } from '../pen/dashes.js';
import { capReach, joinReach, type Pen, toPen } from '../pen/pen.js';
import type { Stroke } from '../pen/types.js';
import { type PointIndex, toPointIndex } from './point-index.js';
import { Probe } from './probe.js';
import type { Run } from './run.js';
import { StrokedSegment } from './stroked-segment.js';

/** Whether the point is in the path's stroke, as SVG draws it, or within the tolerance of it. */
export function strokeContains<Word extends string>(
  path: Loose<PathInput>,
  point: Loose<Point>,
  stroke: Loose<Stroke, Word>,
  options?: Options,
): boolean {
  const index = toPointIndex(path, 'path');
  checkPoint(point, 'point');
  const pen = toPen(stroke, 'stroke');
  const tolerance = givenTolerance(options);
  return pen !== undefined && strokeCovers(index, point, pen, tolerance);
}

/** `strokeContains`, for arguments that are known to be valid. */
export function strokeCovers(index: PointIndex, point: Point, pen: Pen, given: number | undefined): boolean {
  const [x, y] = point;
  const { path } = index;
  const probe = new Probe(pen, point, given, grown(index, pen.radius));
  const slack = toleranceFor(undefined, index);
  const bodyReach = capReach(pen) + probe.tolerance;
  const reach = Math.max(bodyReach, joinReach(pen) + probe.tolerance);
  const hitsRun = (run: Run): boolean => {
    const gap = boxDistance(run, x, y);
    if (gap > reach || !run.isDrawnIn(path)) return false;
    if (!run.isSingle) return run.parts.some(hitsRun);
    if (gap > bodyReach && distance(startOf(run.segments[run.from]), point) > reach) return false;
    const { closed, segments } = path.contours[run.contour];
    return hitsSegment(closed ? run.segments : segments, run.from, closed, probe, slack);
  };
  let found = false;
  visitNear(index.root(), { minX: x, minY: y, maxX: x, maxY: y }, reach, (ring) => {
    found ||= hitsRun(ring);
  });
  return found;
}

function hitsSegment(segments: readonly Curve[], index: number, closed: boolean, probe: Probe, slack: number): boolean {
  const { pen } = probe;
  const lengthSlack = slack * pen.stretch;
  // Every gap of a pattern as fine as the slack is within it.
  const pattern = pen.pattern && pen.pattern.period > lengthSlack ? pen.pattern : undefined;
  if (!hasLength(segments[index], slack)) {
    const isDot = index === 0 && neighbourOf(segments, 0, 1, slack) < 0;
    return isDot && (!pattern || startsOn(pattern)) && hitsDot(segments[0], probe);
  }
  const segment = new StrokedSegment(segments[index], probe, slack);
  if (segment.isOutOfReach()) return false;
  const before = neighbourOf(segments, index, -1, slack);
  const isFirst = before < 0;
  const isLast = neighbourOf(segments, index, 1, slack) < 0;
  const previous = segments[isFirst ? neighbourOf(segments, segments.length, -1, slack) : before];
  if (!pattern) {
    return segment.hitsStretch(0, 1, {
      previous: closed || !isFirst ? previous : undefined,
      continues: closed || !isLast,
    });
  }
  const stations = stationsOf(segments, pen.fromPath);
  const from = stations[index];
  const to = stations[index + 1];
  const wraps = closed && spansSeam(pattern, stations[segments.length], lengthSlack);
  const leavesSeam = (dash: Dash) => wraps && dash[0] <= from + lengthSlack && dash[1] > from + lengthSlack;
  return segment.hitsDashes(pattern, [from, to], (dash) => ({
    previous: (isFirst ? leavesSeam(dash) : dash[0] < from - lengthSlack) ? previous : undefined,
    continues: isLast ? wraps && dash[1] >= to - lengthSlack : dash[1] > to + lengthSlack,
  }));
}

/** A contour with no length has two caps back to back, along the x axis of pen space. */
function hitsDot(segment: Curve, probe: Probe): boolean {
  const centre = startOf(probe.local(segment));
  return probe.hitsCap(centre, [1, 0], 1) || probe.hitsCap(centre, [1, 0], -1);
}
