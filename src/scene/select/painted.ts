// A point that a shape is known to paint settles most questions. Failing that, its parts are judged one by one, and only
// what is then still in doubt costs a boolean.
import { clip, intersection, union } from '../../boolean/index.js';
import type { Point } from '../../curve/types.js';
import { fillCovers } from '../../hit/fill.js';
import type { PointIndex } from '../../hit/point-index.js';
import { allClosed } from '../../path/contour.js';
import type { Entry } from '../entry.js';
import { Figure, someInnerPoint, someNode } from './figure.js';
import { Region, type Side } from './region.js';
import { PaintedStroke, somePaintedNode } from './stroke.js';

type Test = (point: Point) => boolean;

// Entries and indexes are replaced when their shape is, so neither store can go stale.
const byEntry = /* @__PURE__ */ new WeakMap<Entry, Painted>();
const clipRegions = /* @__PURE__ */ new WeakMap<PointIndex, Region>();

/** Whether anything of the shape can be hit. */
export function shows(entry: Entry): boolean {
  entry.paint.shows ??= someShownNode(entry, () => true) || paintedOf(entry).shows();
  return entry.paint.shows;
}

/** Whether some point at which the shape can be hit is on that side of the region. */
export function hasOn(side: Side, region: Region, entry: Entry): boolean {
  return someShownNode(entry, (node) => region.sideOf(node) === side) || paintedOf(entry).hasOn(side, region);
}

function someShownNode(entry: Entry, test: Test): boolean {
  const { fill, pen, clips } = entry.paint;
  const passes = clips.length === 0 ? test : (node: Point) => test(node) && isInClips(clips, node);
  return fill ? someNode(entry.path, passes) : pen !== undefined && somePaintedNode(entry, pen, passes);
}

function isInClips(clips: readonly (readonly PointIndex[])[], point: Point): boolean {
  return clips.every((paths) => paths.some((path) => fillCovers(path, point, undefined)));
}

function paintedOf(entry: Entry): Painted {
  const painted = byEntry.get(entry) ?? new Painted(entry);
  byEntry.set(entry, painted);
  return painted;
}

/** A shape's fill and stroke within its clips. Each form of them is made when first needed, and kept for the next drag. */
class Painted {
  readonly #fill: Figure | undefined;
  readonly #stroke: PaintedStroke | undefined;
  #cutting: PointIndex[][] | undefined;
  #clipped: Figure[] | undefined;

  constructor(private readonly entry: Entry) {
    const { fill, pen } = entry.paint;
    this.#fill = fill ? new Figure(allClosed(entry.path), true) : undefined;
    this.#stroke = pen && new PaintedStroke(entry.path, pen);
  }

  shows(): boolean {
    if (this.#someShownPoint(() => true)) return true;
    const clips = this.#clips;
    if (clips.length === 0 || !clips.every((paths) => this.#touches(paths))) return false;
    return clips.length === 1 || this.#clippedFigures().some(({ path }) => path.contours.length > 0);
  }

  hasOn(side: Side, region: Region): boolean {
    if (this.entry.paint.clips.length === 0) return this.#hasUnclippedOn(side, region);
    const reachesSide = (index: PointIndex) => region.hasOn(side, regionOf(index).figure);
    const clips = this.#clips;
    if (!clips.every((paths) => paths.some(reachesSide)) || !this.#hasUnclippedOn(side, region)) return false;
    if (clips.length === 0 || this.#someShownPoint((point) => region.sideOf(point) === side)) return true;
    return shows(this.entry) && this.#clippedFigures().some((figure) => region.hasOn(side, figure));
  }

  /** Without those that hold the whole shape, and the paths that are clear of it. */
  get #clips(): PointIndex[][] {
    this.#cutting ??= this.entry.paint.clips.flatMap((paths) => {
      const sides = paths.map((path) => regionOf(path).sideOfBox(this.entry));
      return sides.includes('inside') ? [] : [paths.filter((_, i) => sides[i] !== 'outside')];
    });
    return this.#cutting;
  }

  #hasUnclippedOn(side: Side, region: Region): boolean {
    if (this.#fill && region.hasOn(side, this.#fill)) return true;
    return this.#stroke?.hasOn(side, region) ?? false;
  }

  #touches(paths: readonly PointIndex[]): boolean {
    return paths.some((path) => this.#hasUnclippedOn('inside', regionOf(path)));
  }

  /** What is left of a shape is bounded by its own outline and by those of its clips, so points of both are tried. */
  #someShownPoint(test: Test): boolean {
    const { clips } = this.entry.paint;
    const passes = (point: Point) => test(point) && isInClips(clips, point);
    const fill = this.#fill;
    const own = fill?.path ?? this.#stroke?.spine.path;
    if (own && (someNode(own, passes) || someInnerPoint(own, passes))) return true;
    const isPainted = (point: Point) =>
      (fill !== undefined && fillCovers(fill, point, undefined)) || this.#stroke?.covers(point) === true;
    const isShown = (point: Point) => test(point) && isPainted(point) && isInClips(clips, point);
    return this.#clips.flat().some(({ path }) => someNode(path, isShown) || someInnerPoint(path, isShown));
  }

  #clippedFigures(): Figure[] {
    if (this.#clipped) return this.#clipped;
    const window = intersection(this.#clips.map((paths) => union(paths.map(({ path }) => path))));
    const whole = [this.#fill, this.#stroke?.outline].filter((figure) => figure !== undefined);
    this.#clipped = whole.map(({ path }) => new Figure(intersection([path, window]), true));
    // A fill is hit on its outline, also where that encloses nothing.
    if (this.#fill) this.#clipped.push(new Figure(clip(this.#fill.path, window), false));
    return this.#clipped;
  }
}

function regionOf(index: PointIndex): Region {
  const region = clipRegions.get(index) ?? new Region(index.path);
  clipRegions.set(index, region);
  return region;
}
