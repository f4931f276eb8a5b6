import RBush from 'rbush';
import { grown, pointBox } from '../curve/box.js';
import { samePoint } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { faultBetween, meetsItself } from './contacts.js';
import { flattenOrHalve, route } from './cuts.js';
import { current, type Fragment, fragmentsFor, isStraight } from './fragment.js';
import { type Grid, keyOf, pixelCentre } from './grid.js';
import { alignment, fuse, mend } from './mend.js';

/** A fragment that a check of the whole outline found at fault, and where. */
export interface Suspect {
  readonly fragment: Fragment;
  readonly point: Point;
}

/**
 * Refines fragments until they meet only at nodes that they share, or touch. The suspects are refined in any case.
 * Fragments are placed one by one among those that are known to get along, so the work follows the number of faults.
 */
export function untangle(fragments: readonly Fragment[], suspects: readonly Suspect[], grid: Grid): Fragment[] {
  const tangle = new Tangle(fragments, grid);
  const nodes = new Set(suspects.length > 0 ? fragments.map(({ from }) => keyOf(from)) : []);
  for (const suspect of suspects) tangle.refine(suspect, nodes.has(keyOf(suspect.point)));
  tangle.resolve();
  return current(fragments);
}

class Tangle {
  private readonly placed = new RBush<Fragment>();
  private readonly waiting: Fragment[];
  /** Where a pixel is more than a unit: the nodes at a fault, which move to the centres of their pixels. */
  private readonly moved = new Map<string, Point>();

  constructor(
    fragments: readonly Fragment[],
    private readonly grid: Grid,
  ) {
    this.waiting = [...fragments];
  }

  refine({ fragment, point }: Suspect, isAtNode: boolean): void {
    const { grid } = this;
    const nodes = isAtNode ? [fragment.from, fragment.to, point] : [fragment.from, fragment.to];
    if (fragment.parts || this.centreNodes(nodes) || route(fragment, pixelCentre(point, grid), grid)) return;
    if (!isStraight(fragment)) flattenOrHalve(fragment, grid);
  }

  resolve(): void {
    // First in, first out, so that of several curves that run together none is cut small before the others are seen.
    for (const fragment of this.waiting) {
      if (!fragment.parts) this.follow(fragment);
      if (!fragment.parts && !this.place(fragment)) this.waiting.push(fragment);
      if (fragment.parts) this.waiting.push(...fragment.parts);
    }
  }

  /** Places the fragment, or mends its first fault. False if it is left as it is and must be tried again. */
  private place(fragment: Fragment): boolean {
    const { grid, placed } = this;
    if (meetsItself(fragment, grid)) {
      flattenOrHalve(fragment, grid);
      return true;
    }
    const near = placed.search(grown(fragment, grid.tolerance));
    for (const other of near) {
      if (alignment(other, fragment) === 0 || !this.mustFuse(other, fragment) || !fuse(other, fragment, grid)) continue;
      this.takeOut(other);
      return true;
    }
    for (const other of near) {
      const contact = faultBetween(fragment, other, grid);
      if (!contact) continue;
      if (this.centreNodes([fragment.from, fragment.to, other.from, other.to])) return false;
      mend(fragment, other, contact, grid);
      this.takeOut(other);
      if (fragment.parts) return true;
    }
    placed.insert(fragment);
    return true;
  }

  private mustFuse(a: Fragment, b: Fragment): boolean {
    return (isStraight(a) && isStraight(b)) || faultBetween(a, b, this.grid) !== undefined;
  }

  /** Puts the parts of a placed fragment in line, if it has been given any. */
  private takeOut(fragment: Fragment): void {
    if (!fragment.parts) return;
    this.placed.remove(fragment);
    this.waiting.push(...fragment.parts);
  }

  /** Moves nodes to the centres of their pixels, which mending counts on. Tells whether any was not there. */
  private centreNodes(all: readonly Point[]): boolean {
    const { grid } = this;
    if (grid.pixel === grid.unit) return false;
    const nodes = all.filter((node) => !samePoint(node, pixelCentre(node, grid)));
    for (const node of nodes) this.moved.set(keyOf(node), pixelCentre(node, grid));
    for (const node of nodes) {
      for (const fragment of this.placed.search(pointBox(node))) {
        this.follow(fragment);
        this.takeOut(fragment);
      }
    }
    return nodes.length > 0;
  }

  /** Redraws a fragment whose nodes have moved. */
  private follow(fragment: Fragment): void {
    if (this.moved.size === 0) return;
    const [from, to] = [fragment.from, fragment.to].map((node) => this.moved.get(keyOf(node)));
    if (from || to)
      fragment.parts = fragmentsFor(fragment.source, from ?? fragment.from, to ?? fragment.to, fragment, this.grid);
  }
}
