import { clip, intersection, union } from '../../boolean/index.js';
import { toleranceFor } from '../../curve/tolerance.js';
import type { Point } from '../../curve/types.js';
import { fillCovers } from '../../hit/fill.js';
import type { PointIndex } from '../../hit/point-index.js';
import { allClosed } from '../../path/contour.js';
import type { Entry } from '../entry.js';
import { Figure, someNode } from './figure.js';
import { Region, type Side } from './region.js';
import { PaintedStroke, surelyPaints } from './stroke.js';

// Entries and indexes are replaced when their shape is, so neither store can go stale.
const byEntry = /* @__PURE__ */ new WeakMap<Entry, Painted>();
const clipRegions = /* @__PURE__ */ new WeakMap<PointIndex, Region>();

/** Whether anything of the shape can be hit. */
export function shows(entry: Entry): boolean {
  const { fill, pen, clips } = entry.paint;
  if (clips.length > 0) return paintedOf(entry).shows();
  if (fill || !pen) return fill;
  return surelyPaints(entry.path, pen, toleranceFor(undefined, entry)) || paintedOf(entry).shows();
}

/** Whether some point at which the shape can be hit is on that side of the region. */
export function hasOn(side: Side, region: Region, entry: Entry): boolean {
  return paintedOf(entry).hasOn(side, region);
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
  /** Without those that hold the whole shape, and the paths that are clear of it. */
  readonly #clips: PointIndex[][];
  #clipped: Figure[] | undefined;
  #shows: boolean | undefined;

  constructor(entry: Entry) {
    const { fill, pen, clips } = entry.paint;
    this.#fill = fill ? new Figure(allClosed(entry.path), true) : undefined;
    this.#stroke = pen && new PaintedStroke(entry.path, pen);
    this.#clips = clips.flatMap((paths) => {
      const sides = paths.map((path) => regionOf(path).sideOfBox(entry));
      return sides.includes('inside') ? [] : [paths.filter((_, i) => sides[i] !== 'outside')];
    });
  }

  shows(): boolean {
    this.#shows ??=
      this.#someClippedNode(() => true) ||
      this.#showsInClip() ||
      (this.#clips.length > 0 && this.#clippedFigures().some(({ path }) => path.contours.length > 0));
    return this.#shows;
  }

  hasOn(side: Side, region: Region): boolean {
    const isClipped = this.#clips.length > 0;
    if (isClipped && this.#someClippedNode((node) => region.sideOf(node) === side)) return true;
    if (!((this.#fill && region.hasOn(side, this.#fill)) || this.#stroke?.hasOn(side, region))) return false;
    return !isClipped || this.#clippedFigures().some((figure) => region.hasOn(side, figure));
  }

  #someClippedNode(test: (node: Point) => boolean): boolean {
    const path = this.#fill?.path ?? this.#stroke?.spine.path;
    return path !== undefined && someNode(path, (node) => test(node) && this.#isInClips(node));
  }

  /** A picture that is cropped all round has no node in its clip, but mostly fills the middle of it. */
  #showsInClip(): boolean {
    const [fill, first] = [this.#fill, this.#clips[0]?.[0]];
    if (!fill || !first) return false;
    const middle: Point = [(first.minX + first.maxX) / 2, (first.minY + first.maxY) / 2];
    return this.#isInClips(middle) && fillCovers(fill, middle, undefined);
  }

  #isInClips(point: Point): boolean {
    return this.#clips.every((paths) => paths.some((path) => fillCovers(path, point, undefined)));
  }

  #clippedFigures(): Figure[] {
    if (this.#clips.some((paths) => paths.length === 0)) return [];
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
