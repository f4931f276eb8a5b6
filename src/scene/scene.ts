import RBush from 'rbush';
import type { Loose } from '../curve/loose.js';
import { givenTolerance, type Options } from '../curve/tolerance.js';
import type { Box, Point } from '../curve/types.js';
import { checkPoint } from '../curve/validate.js';
import { CurveClipError, describe, invalid } from '../errors.js';
import { givenMaxDistance, type NearestOptions } from '../hit/nearest.js';
import type { Shape } from '../hit/types.js';
import { type CrossingOptions, crossingLimit } from '../intersect/limit.js';
import { spanTreeOf } from '../intersect/paths.js';
import { toPath } from '../path/input.js';
import { rootOf } from '../path/tree.js';
import type { PathInput } from '../path/types.js';
import { hasExtent, toBox } from './box.js';
import { type Entry, entriesOf, entryOf } from './entry.js';
import type { SceneHit } from './hit-list.js';
import { packed } from './pack.js';
import { allPairs, type ProbeHit, probeHits } from './pairs.js';
import { nearestShape, type SceneNearest, shapesAt } from './picking.js';
import { type SelectOptions, selected } from './select/select.js';

export interface IntersectingOptions extends CrossingOptions {
  /** The ids of shapes to leave out, such as the one that is being dragged. */
  readonly exclude?: number | Iterable<number>;
}

/** Shapes in an R-tree. Ids count from 0 in paint order and are never reused. */
export class Scene {
  readonly #entries: (Entry | undefined)[] = [];
  readonly #tree = new RBush<Entry>();
  readonly #knownClips = new WeakSet<object>();

  constructor(shapes?: Iterable<Loose<Shape>>);
  constructor(shapes: Iterable<Loose<Shape>> = [], extra?: unknown) {
    checkNoPaint(extra);
    if (typeof shapes !== 'object' || typeof shapes?.[Symbol.iterator] !== 'function') {
      throw invalid('shapes', 'an iterable of shapes', shapes);
    }
    const entries = entriesOf(shapes, this.#knownClips);
    this.#entries = entries;
    // An empty path has an id but no place in the tree.
    this.#tree.fromJSON(packed(entries.filter(hasExtent)));
  }

  /** Puts a shape on top, and returns its id. */
  add<Word extends string>(shape: Loose<Shape, Word>): number;
  add(shape: Loose<Shape>, extra?: unknown): number {
    checkNoPaint(extra);
    const id = this.#entries.length;
    this.#insert(entryOf(id, shape, 'shape', this.#knownClips));
    return id;
  }

  /** The shape as it was given, or undefined if there is no such id. */
  get(id: number): Shape | undefined {
    return this.#entryOf(id)?.shape;
  }

  /** Replaces a shape, which keeps its id and its place in the paint order. It may be the same one, edited in place. */
  update<Word extends string>(id: number, shape: Loose<Shape, Word>): void;
  update(id: number, shape: Loose<Shape>, extra?: unknown): void {
    checkNoPaint(extra);
    const entry = entryOf(id, shape, 'shape');
    if (!this.remove(id)) throw new CurveClipError('invalid-argument', `id: the scene has no shape ${describe(id)}`);
    this.#insert(entry);
  }

  /** Whether there was such a shape. */
  remove(id: number): boolean {
    const entry = this.#entryOf(id);
    if (!entry) return false;
    if (hasExtent(entry)) this.#tree.remove(entry);
    this.#entries[id] = undefined;
    return true;
  }

  /** The ids of the shapes whose bounds, stroke included, meet the box, in paint order. */
  search(box: Box): number[] {
    return this.#tree
      .search(toBox(box, 'box'))
      .map(({ id }) => id)
      .sort((a, b) => a - b);
  }

  /** The ids of the shapes whose fill or stroke touches a marquee or lasso, or is enclosed by it, in paint order. */
  select<Word extends string>(region: Loose<PathInput> | Box, options?: Loose<SelectOptions, Word>): number[] {
    return selected(rootOf(this.#tree), region, options);
  }

  /** Every contact between the outlines of different shapes, by `id1`, then `id2`, then along the first. */
  intersections(options?: CrossingOptions): SceneHit[] {
    return allPairs(rootOf(this.#tree), this.#entries, givenTolerance(options), crossingLimit(options));
  }

  /** Every contact of a path with the shapes' outlines, by `id` and then along the path. */
  intersecting(path: Loose<PathInput>, options?: IntersectingOptions): ProbeHit[] {
    // From a copy, as a path that is being dragged may have been edited in place.
    const { contours, fillRule } = toPath(path, 'path');
    const probe = spanTreeOf({ contours, fillRule });
    const given = givenTolerance(options);
    return probeHits(rootOf(this.#tree), probe, excludedIds(options?.exclude), given, crossingLimit(options));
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

  #entryOf(id: number): Entry | undefined {
    return Number.isInteger(id) ? this.#entries[id] : undefined;
  }

  #insert(entry: Entry): void {
    this.#entries[entry.id] = entry;
    if (hasExtent(entry)) this.#tree.insert(entry);
  }
}

function excludedIds(exclude: IntersectingOptions['exclude'] = []): Set<number> {
  const isList = typeof exclude === 'object' && exclude !== null && Symbol.iterator in exclude;
  const ids = new Set(isList ? exclude : [exclude]);
  for (const id of ids) if (!Number.isInteger(id)) throw invalid('options.exclude', 'an id or a list of ids', id);
  return ids;
}

/** Throws if a shape's properties come as an argument of their own. Any other is let by, such as the index from `map`. */
function checkNoPaint(extra: unknown): void {
  if (typeof extra !== 'object' || extra === null) return;
  const key = ['fill', 'fillRule', 'stroke', 'clips'].find((name) => name in extra);
  if (key) throw new CurveClipError('invalid-argument', `${key}: it belongs in the shape, as { path, ${key} }`);
}
