// Miters apart, a stroke lies within a short reach of its spine. That settles most strokes, and a few points that they are
// known to paint settle most others. Only the stretches that are left in doubt are outlined, which takes many times as long.
import { hasLength } from '../../curve/heading.js';
import { isPoint, mapCurve, partOf, positionAt, startOf } from '../../curve/operations.js';
import { distance, mapPoint } from '../../curve/point.js';
import { toleranceFor } from '../../curve/tolerance.js';
import type { Curve, Point } from '../../curve/types.js';
import { moved } from '../../curve/vector.js';
import { type PointIndex, pointIndexOf } from '../../hit/point-index.js';
import type { Run } from '../../hit/run.js';
import { strokeCovers } from '../../hit/stroke.js';
import { mitersOf } from '../../hit/stroke-box.js';
import { MAX_CROSSINGS } from '../../intersect/limit.js';
import { penOutline } from '../../offset/outline-stroke.js';
import { asPath, drawnSegments } from '../../path/contour.js';
import { boundsOf } from '../../path/measure.js';
import { chainContours } from '../../path/shapes.js';
import type { Contour, Path } from '../../path/types.js';
import { dashAt, dashNumberAt, startsOn, stationsOf } from '../../pen/dashes.js';
import { headingAt } from '../../pen/heading.js';
import { beside, turnSign } from '../../pen/joins.js';
import { capReach, joinReach, type Pen } from '../../pen/pen.js';
import { trailsOf } from '../../pen/trails.js';
import type { Entry } from '../entry.js';
import type { Approach } from './chord.js';
import { Figure, NODES, someNode } from './figure.js';
import type { Region, Side } from './region.js';

/** How far the outline of a stroke may stray, as a share of the pen's radius. */
const OUTLINE_FIT = 2 ** -16;

export class PaintedStroke {
  readonly #slack: number;
  #spine: Figure | undefined;
  #index: PointIndex | undefined;
  #outline: Figure | undefined;

  constructor(
    private readonly path: Path,
    private readonly pen: Pen,
  ) {
    this.#slack = toleranceFor(undefined, boundsOf(path.contours));
  }

  /** The lines and dots that the pen's centre draws. Every point of them is painted. */
  get spine(): Figure {
    this.#spine ??= new Figure(asPath(spineOf(this.path, this.pen, this.#slack)), false);
    return this.#spine;
  }

  get outline(): Figure {
    this.#outline ??= outlined(this.path.contours, this.pen);
    return this.#outline;
  }

  /** Whether some point of the stroke is on that side of the region. */
  hasOn(side: Side, region: Region): boolean {
    const { spine, pen } = this;
    const isOnSide = (point: Point) => region.sideOf(point) === side;
    if (someNode(spine.path, isOnSide)) return true;
    const reach = capReach(pen) + this.#slack;
    const near = region.segmentsNear(spine, Math.max(reach, joinReach(pen) + this.#slack));
    if (near.length === 0) return false;
    const closest = region.approach(spine, reach);
    if (closest && this.#paintsBeside(closest, side, region)) return true;
    if (pen.join === 'miter' && someKiteOn(side, region, stretchesOf(near, spine.path), pen, this.#slack)) return true;
    if (!closest) return false;

    // Where a stretch is cut off it is out of reach, so the cap that it gets there changes nothing.
    const margin = reach + toleranceFor(undefined, spine, region.figure);
    const stretches = stretchesOf(near, spine.path, (segment) => region.rangeNear(segment, margin));
    const hasTurnedDot = pen.cap === 'square' && stretches.some(({ segments }) => isPoint(segments[0]));
    return region.hasOn(side, hasTurnedDot ? this.outline : outlined(stretches, { ...pen, pattern: undefined }));
  }

  covers(point: Point): boolean {
    this.#index ??= pointIndexOf(this.path);
    return strokeCovers(this.#index, point, this.pen, undefined);
  }

  /** Tries the ends of the bar at the spine's closest approach, and the rim towards the outline. */
  #paintsBeside({ curve, t, other }: NonNullable<Approach['closest']>, side: Side, region: Region): boolean {
    const { pen } = this;
    const isOnSide = (point: Point) => region.sideOf(point) === side;
    const centre = positionAt(curve, t);
    const bar = halfBar(headingAt(curve, t, 1, pen, this.#slack), pen);
    const ends = hasLength(curve, this.#slack) ? [moved(centre, bar, 1), moved(centre, bar, -1)] : [];
    if (ends.some(isOnSide)) return true;
    const stretch = pen.radius / distance(centre, other);
    const rim = stretch < Infinity ? moved(centre, moved(other, centre, -1), stretch) : centre;
    const point = side === 'inside' ? other : rim;
    return isOnSide(point) && this.covers(point);
  }
}

/** Tries some nodes of the shape's path at which the pen is down, without laying any dashes. */
export function somePaintedNode(entry: Entry, pen: Pen, test: (node: Point) => boolean): boolean {
  const { pattern } = pen;
  const slack = toleranceFor(undefined, entry);
  return entry.path.contours.some((contour) => {
    const { segments } = contour;
    const step = Math.ceil(segments.length / NODES);
    const isInDash = (index: number) => {
      if (!pattern || index === 0) return !pattern || startsOn(pattern);
      const station = stationsOf(segments, pen.fromPath)[index];
      return station + slack * pen.stretch < dashAt(pattern, dashNumberAt(pattern, station))[1];
    };
    for (let i = 0; i < segments.length; i += step) {
      if (test(startOf(segments[i])) && hasLength(segments[i], slack) && isInDash(i)) return true;
    }
    return false;
  });
}

function outlined(contours: readonly Contour[], pen: Pen): Figure {
  return new Figure(asPath(penOutline(contours, pen, OUTLINE_FIT * pen.radius, MAX_CROSSINGS)), true);
}

/** Single segments of a path, which come in order, or a range of each, chained where they follow each other. */
function stretchesOf(
  runs: readonly Run[],
  { contours }: Path,
  rangeOf: (segment: Curve) => readonly [from: number, to: number] | undefined = () => [0, 1],
): Contour[] {
  const stretches: { segments: Curve[]; closed: boolean }[] = [];
  let opening: (typeof stretches)[number] | undefined;
  let before: Run | undefined;
  let runsOn = false;
  for (const run of runs) {
    const { contour, segments, from } = run;
    const range = rangeOf(segments[from]);
    if (!range) continue;
    const isNewContour = before?.contour !== contour;
    if (isNewContour || before?.to !== from || !runsOn || range[0] > 0) stretches.push({ segments: [], closed: false });
    [before, runsOn] = [run, range[1] === 1];
    const current = stretches[stretches.length - 1];
    if (isNewContour) opening = from === 0 && range[0] === 0 ? current : undefined;
    current.segments.push(partOf(segments[from], ...range));
    if (!opening || !runsOn || !contours[contour].closed || from + 1 < segments.length) continue;
    if (opening === current) current.closed = true;
    else {
      opening.segments = current.segments.concat(opening.segments);
      stretches.pop();
    }
  }
  return stretches;
}

/** Tries the miters that stick out beyond the reach of the rest of the stroke. */
function someKiteOn(side: Side, region: Region, stretches: Contour[], pen: Pen, slack: number): boolean {
  return mitersOf(asPath(stretches), pen, slack).some(({ corner, tip, incoming, outgoing }) => {
    if (distance(corner, tip) <= capReach(pen) + slack) return false;
    const [first, last] = [incoming, outgoing].map((heading) =>
      moved(corner, halfBar(heading, pen), turnSign(incoming, outgoing)),
    );
    const path = asPath(chainContours([corner, first, tip, last], true));
    return (region.sideOfBox(boundsOf(path.contours)) ?? side) === side && region.hasOn(side, new Figure(path, true));
  });
}

/** From the spine to the right end of the bar, in the path's space. */
function halfBar(heading: Point, pen: Pen): Point {
  return mapPoint(beside([0, 0], heading, pen.radius), pen.toPath);
}

function spineOf({ contours }: Path, pen: Pen, slack: number): Contour[] {
  const hasDots = pen.cap !== 'butt';
  if (!pen.pattern) return contours.filter(({ segments }) => hasDots || segments.some((s) => hasLength(s, slack)));
  const inPenSpace = contours.map((contour) => ({
    segments: drawnSegments(contour).map((segment) => mapCurve(segment, pen.fromPath)),
    closed: contour.closed,
  }));
  return trailsOf(inPenSpace, pen.pattern, slack * pen.stretch, 'stroke.dashes').flatMap((trail): Contour[] => {
    if ('at' in trail) return hasDots ? [{ segments: [[mapPoint(trail.at, pen.toPath)]], closed: false }] : [];
    return [{ segments: trail.segments.map((segment) => mapCurve(segment, pen.toPath)), closed: trail.closed }];
  });
}
