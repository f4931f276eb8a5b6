import RBush from 'rbush';
import { tightBox } from '../curve/bounds.js';
import { addBox, emptyBox } from '../curve/box.js';
import { givenTolerance, type Options } from '../curve/tolerance.js';
import type { Box } from '../curve/types.js';
import { CurveClipError, describe, invalid } from '../errors.js';
import type { Shape } from '../hit/types.js';
import { checkedOutline } from '../intersect/paths.js';
import { toPath } from '../path/input.js';
import { rootOf } from '../path/tree.js';
import type { PathInput } from '../path/types.js';
import { allPairs, type Placed, type ProbeHit, probeHits, type SceneHit } from './pairs.js';

/** Shapes in an R-tree. Ids count from 0 in paint order and are never reused. */
export class Scene {
  readonly #entries: (Placed | undefined)[] = [];
  readonly #tree = new RBush<Placed>();

  constructor(shapes: Iterable<Shape> = []) {
    if (typeof shapes !== 'object' || typeof shapes?.[Symbol.iterator] !== 'function') {
      throw invalid('shapes', 'an iterable of shapes', shapes);
    }
    const entries = Array.from(shapes, (shape, id) => entryOf(id, shape, `shapes[${id}]`));
    this.#entries = entries;
    this.#tree.load(entries.filter(hasExtent));
  }

  /** Puts a shape on top, and returns its id. */
  add(shape: Shape): number {
    const id = this.#entries.length;
    this.#insert(entryOf(id, shape, 'shape'));
    return id;
  }

  /** Replaces a shape, which keeps its id and its place in the paint order. */
  update(id: number, shape: Shape): void {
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

  /** The ids of the shapes whose bounds meet the box, in paint order. */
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
  intersections(options?: Options): SceneHit[] {
    return allPairs(rootOf(this.#tree), givenTolerance(options));
  }

  /** Every contact of a path with the shapes' outlines, by `id` and then along the path. */
  intersecting(path: PathInput, options?: Options): ProbeHit[] {
    return probeHits(rootOf(this.#tree), checkedOutline(path, 'path'), givenTolerance(options));
  }

  #insert(entry: Placed): void {
    this.#entries[entry.id] = entry;
    if (hasExtent(entry)) this.#tree.insert(entry);
  }
}

function entryOf(id: number, shape: Shape, name: string): Placed {
  const wrapped = typeof shape === 'object' && shape !== null && 'path' in shape;
  const path = wrapped ? toPath(shape.path, `${name}.path`) : toPath(shape, name);
  const box = emptyBox();
  for (const { segments } of path.contours) for (const segment of segments) addBox(box, tightBox(segment));
  return { minX: box.minX, minY: box.minY, maxX: box.maxX, maxY: box.maxY, id, path };
}

/** An empty path has an id but no place in the tree. */
function hasExtent(box: Box): boolean {
  return box.minX <= box.maxX;
}
