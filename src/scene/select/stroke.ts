// Miters apart, a stroke lies within a short reach of its spine. That settles most strokes, and a few points that they are
// known to paint settle most others. Only the stretches that are left in doubt are outlined, which takes many times as long.
import { hasLength } from '../../curve/heading.js';
import { isPoint, mapCurve, positionAt } from '../../curve/operations.js';
import { distance, mapPoint } from '../../curve/point.js';
import { toleranceFor } from '../../curve/tolerance.js';
import type { Box, Curve, Point } from '../../curve/types.js';
import { moved } from '../../curve/vector.js';
import { pointIndexOf } from '../../hit/point-index.js';
import type { Run } from '../../hit/run.js';
import { strokeCovers } from '../../hit/stroke.js';
import { mitersOf } from '../../hit/stroke-box.js';
import { MAX_CROSSINGS } from '../../intersect/limit.js';
import { penOutline } from '../../offset/outline-stroke.js';
import { asPath, drawnSegments } from '../../path/contour.js';
import { boundsOf } from '../../path/measure.js';
import { chainContours } from '../../path/shapes.js';
import { type TreeNode, treeOf } from '../../path/tree.js';
import type { Contour, Path } from '../../path/types.js';
import { startsOn } from '../../pen/dashes.js';
import { headingAt } from '../../pen/heading.js';
import { beside, turnSign } from '../../pen/joins.js';
import { capReach, type Pen } from '../../pen/pen.js';
import { trailsOf } from '../../pen/trails.js';
import { Figure, someNode } from './figure.js';
import type { Region, Side } from './region.js';

/** How far the outline of a stroke may stray, as a share of the pen's radius. */
const OUTLINE_FIT = 2 ** -16;

export class PaintedStroke {
  readonly #slack: number;
  #spine: Figure | undefined;
  #kites: TreeNode<Kite> | undefined;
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
    this.#kites ??= treeOf(kitesOf(spine.path, pen, this.#slack));
    if (this.#kites.children.length > 0 && someKiteOn(side, region, this.#kites)) return true;
    const reach = capReach(pen) + this.#slack;
    const closest = region.approach(spine, reach);
    if (!closest) return false;

    const { curve, t, other } = closest;
    const centre = positionAt(curve, t);
    const bar = halfBar(headingAt(curve, t, 1, pen, this.#slack), pen);
    const ends = hasLength(curve, this.#slack) ? [moved(centre, bar, 1), moved(centre, bar, -1)] : [];
    if (ends.some(isOnSide)) return true;
    const stretch = pen.radius / distance(centre, other);
    const rim = stretch < Infinity ? moved(centre, moved(other, centre, -1), stretch) : centre;
    const point = side === 'inside' ? other : rim;
    if (isOnSide(point) && strokeCovers(pointIndexOf(this.path), point, pen, undefined)) return true;

    // Where a stretch is cut off it is out of reach, so the cap that it gets there changes nothing.
    const stretches = stretchesOf(region.segmentsNear(spine, reach), spine.path);
    const hasTurnedDot = pen.cap === 'square' && stretches.some(({ segments }) => isPoint(segments[0]));
    return region.hasOn(side, hasTurnedDot ? this.outline : outlined(stretches, { ...pen, pattern: undefined }));
  }
}

function outlined(contours: readonly Contour[], pen: Pen): Figure {
  return new Figure(asPath(penOutline(contours, pen, OUTLINE_FIT * pen.radius, MAX_CROSSINGS)), true);
}

/** Single segments of a path, which come in order, chained where they follow each other. */
function stretchesOf(runs: readonly Run[], { contours }: Path): Contour[] {
  const stretches: { segments: Curve[]; closed: boolean }[] = [];
  let opening: (typeof stretches)[number] | undefined;
  runs.forEach(({ contour, segments, from }, i) => {
    const isNewContour = runs[i - 1]?.contour !== contour;
    if (isNewContour || runs[i - 1].to !== from) stretches.push({ segments: [], closed: false });
    const current = stretches[stretches.length - 1];
    if (isNewContour) opening = from === 0 ? current : undefined;
    current.segments.push(segments[from]);
    if (!opening || !contours[contour].closed || from + 1 < segments.length) return;
    if (opening === current) current.closed = true;
    else {
      opening.segments = current.segments.concat(opening.segments);
      stretches.pop();
    }
  });
  return stretches;
}

/** A miter, in its box. */
interface Kite extends Box {
  readonly figure: Figure;
}

/** The miters that stick out beyond the reach of the rest of the stroke. */
function kitesOf(spine: Path, pen: Pen, slack: number): Kite[] {
  const long = mitersOf(spine, pen, slack).filter(({ corner, tip }) => distance(corner, tip) > capReach(pen) + slack);
  return long.map(({ corner, tip, incoming, outgoing }) => {
    const [first, last] = [incoming, outgoing].map((heading) =>
      moved(corner, halfBar(heading, pen), turnSign(incoming, outgoing)),
    );
    const path = asPath(chainContours([corner, first, tip, last], true));
    return { ...boundsOf(path.contours), figure: new Figure(path, true) };
  });
}

function someKiteOn(side: Side, region: Region, node: TreeNode<Kite>): boolean {
  const mayBeOn = (box: Box) => (region.sideOfBox(box) ?? side) === side;
  if (!mayBeOn(node)) return false;
  if (node.leaf) return node.children.some((kite) => mayBeOn(kite) && region.hasOn(side, kite.figure));
  return node.children.some((child) => someKiteOn(side, region, child));
}

/** From the spine to the right end of the bar, in the path's space. */
function halfBar(heading: Point, pen: Pen): Point {
  return mapPoint(beside([0, 0], heading, pen.radius), pen.toPath);
}

/** True only if the pen paints something, which it mostly does at the very start of the path. */
export function surelyPaints({ contours }: Path, { pattern, cap }: Pen, slack: number): boolean {
  if (pattern && !startsOn(pattern)) return false;
  return contours.some(({ segments }) => segments.some((segment) => cap !== 'butt' || hasLength(segment, slack)));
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
