import RBush from 'rbush';
import type { Loose } from '../curve/loose.js';
import { givenTolerance, type Options } from '../curve/tolerance.js';
import type { Box, Point } from '../curve/types.js';
import { checkPoint } from '../curve/validate.js';
import { CurveClipError, describe, invalid } from '../errors.js';
import { givenMaxDistance, type NearestOptions } from '../hit/nearest.js';
import type { Shape } from '../hit/types.js';
import { type CrossingOptions, crossingLimit } from '../intersect/limit.js';
import { checkedOutline } from '../intersect/paths.js';
import { rootOf } from '../path/tree.js';
import type { PathInput } from '../path/types.js';
import { type Entry, entriesOf, entryOf } from './entry.js';
import type { SceneHit } from './hit-list.js';
import { packed } from './pack.js';
import { allPairs, type ProbeHit, probeHits } from './pairs.js';
import { nearestShape, type SceneNearest, shapesAt } from './picking.js';

/** Shapes in an R-tree. Ids count from 0 in paint order and are never reused. */
export class Scene {
  readonly #entries: (Entry | undefined)[] = [];
  readonly #tree = new RBush<Entry>();

  constructor(shapes: Iterable<Loose<Shape>> = []) {
    if (typeof shapes !== 'object' || typeof shapes?.[Symbol.iterator] !== 'function') {
      throw invalid('shapes', 'an iterable of shapes', shapes);
    }
    const entries = entriesOf(shapes);
    this.#entries = entries;
    this.#tree.fromJSON(packed(entries.filter(hasExtent)));
  }

  /** Puts a shape on top, and returns its id. */
  add<Word extends string>(shape: Loose<Shape, Word>): number {
    const id = this.#entries.length;
    this.#insert(entryOf(id, shape, 'shape'));
    return id;
  }

  /** Replaces a shape, which keeps its id and its place in the paint order. */
  update<Word extends string>(id: number, shape: Loose<Shape, Word>): void {
    const entry = entryOf(id, shape, 'shape');
    if (!this.remove(id)) throw new CurveClipError('invalid-argument', `id: the scene has no shape ${describe(id)}`);
    this.#insert(entry);
  }

  /** Whether there was such a shape. */
  remove(id: number): boolean {
    const entry = Number.isInteger(id) ? this.#entries[id] : undefined;
    if (!entry) return false;
    if (hasExtent(entry)) this.#tree.remove(entry);
    this.#entries[id] = undefined;
    return true;
  }

  /** The ids of the shapes whose bounds, stroke included, meet the box, in paint order. */
  search(box: Box): number[] {
    for (const key of ['minX', 'minY', 'maxX', 'maxY'] as const) {
      if (typeof box?.[key] !== 'number' || Number.isNaN(box[key])) throw invalid(`box.${key}`, 'a number', box?.[key]);
    }
    return this.#tree
      .search(box)
      .map(({ id }) => id)
      .sort((a, b) => a - b);
  }

  /** Every contact between the outlines of different shapes, by `id1`, then `id2`, then along the first. */
  intersections(options?: CrossingOptions): SceneHit[] {
    return allPairs(rootOf(this.#tree), this.#entries, givenTolerance(options), crossingLimit(options));
  }

  /** Every contact of a path with the shapes' outlines, by `id` and then along the path. */
  intersecting(path: Loose<PathInput>, options?: CrossingOptions): ProbeHit[] {
    return probeHits(rootOf(this.#tree), checkedOutline(path, 'path'), givenTolerance(options), crossingLimit(options));
  }

  /** The ids of the shapes whose fill or stroke is at the point, topmost first. `tolerance` is the pick radius. */
  hitTest(point: Loose<Point>, options?: Options): number[] {
    checkPoint(point, 'point');
    return shapesAt(rootOf(this.#tree), point, givenTolerance(options));
  }

  /** The nearest place on any shape's path, however it is painted or clipped. Ties go to the topmost shape. */
  nearest(point: Loose<Point>, options?: NearestOptions): SceneNearest | undefined {
    checkPoint(point, 'point');
    return nearestShape(rootOf(this.#tree), point, givenMaxDistance(options));
  }

  #insert(entry: Entry): void {
    this.#entries[entry.id] = entry;
    if (hasExtent(entry)) this.#tree.insert(entry);
  }
}

/** An empty path has an id but no place in the tree. */
function hasExtent(box: Box): boolean {
  return box.minX <= box.maxX;
}
