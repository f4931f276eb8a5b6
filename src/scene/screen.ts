// Where outlines are nested or parallel, nearly all boxes meet and nothing else does. A shape whose box keeps meeting
// others to no purpose is given better bounds.
import type { TreeNode } from '../path/tree.js';
import type { Placed } from './entry.js';
import { areNested, type Nest, Nesting } from './nesting.js';
import { type Strip, stripTreeOf, treesApart } from './strip-tree.js';

/** The better bounds cost about as much as this many calls of the intersector. */
const PATIENCE = 8;

export class Screen {
  /** For each shape, its pairs without a hit less those with one, until that earns it the bounds. */
  readonly #states = new Map<Placed, number | { nest: Nest; strips: Strip }>();
  readonly #nesting: Nesting;

  constructor(
    root: TreeNode<Placed>,
    private readonly margin: number,
  ) {
    this.#nesting = new Nesting(root, margin);
  }

  /** True only if the outlines are more than the margin apart. */
  provesApart(p: Placed, q: Placed): boolean {
    const first = this.#states.get(p);
    const second = typeof first === 'object' && this.#states.get(q);
    if (typeof first !== 'object' || typeof second !== 'object') return false;
    return areNested(first.nest, second.nest) || treesApart(first.strips, second.strips, this.margin);
  }

  /** Notes what the intersector found for one of the shape's pairs. */
  record(shape: Placed, met: boolean): void {
    const misses = this.#states.get(shape) ?? 0;
    if (typeof misses === 'object') return;
    if (misses < PATIENCE) this.#states.set(shape, misses + (met ? -1 : 1));
    else this.#states.set(shape, { nest: this.#nesting.nestOf(shape), strips: stripTreeOf(shape.path) });
  }
}
