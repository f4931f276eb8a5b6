// Snap rounding within a block. Its events are clustered by height into cells, each of which becomes a vertex, and every
// strand stops at the cells that it passes through. The cells are chosen so that no two strands cross outside them.
import { sortByY } from '../arrays.js';
import type { Graph } from '../graph.js';
import type { Block } from './blocks.js';
import type { Column } from './column.js';
import type { Active } from './status.js';

/** A point that needs a cell: a node, or with `node` -1 a place where strands meet. */
class HotPoint {
  x = Number.NaN;
  y = Number.NaN;
  node = -1;
}

class Cell {
  /** It catches the heights from `low` up to, but without, `high`. */
  low = Number.NaN;
  high = Number.NaN;
  /** The hot point that stands for it. */
  point = new HotPoint();
  vertex = 0;
  /** The highest and the lowest exit of the strands that leave the column from it. */
  highestExit = Number.NaN;
  lowestExit = Number.NaN;
  /** The first of the halves that go up to the next cell, or -1. */
  rising = -1;
}

export class Cells {
  /** The first `count` are the block's, from the bottom up. */
  readonly all: Cell[] = [];
  count = 0;
  private readonly points: HotPoint[] = [];
  private pointCount = 0;

  constructor(
    private readonly graph: Graph,
    private readonly column: Column,
  ) {}

  /** Gives each strand its first and last cell. The first `block.size` come from the left, and are in order. */
  place(block: Block, strands: readonly Active[], count: number): void {
    const { events } = this.column;
    const { x } = events[block.from];
    this.pointCount = 0;
    for (let i = block.from; i < block.to; i++) this.addPoint(events[i].x, events[i].y, events[i].node);
    this.cluster();
    if (this.count === 1 && this.allCaught(strands, count)) return;

    // A strand that passes between the events is crossed there by one that runs up or down the column.
    const known = this.pointCount;
    for (let i = 0; i < count; i++) if (!this.route(strands[i])) this.addPoint(x, heightWithin(strands[i], x), -1);
    if (this.pointCount > known) this.reroute(strands, count);
    if (this.keepsOrder(strands, block.size, count)) return;

    // Some cross between the cells. With a cell wherever a strand enters or leaves, none can.
    untangle(strands, block.size);
    for (let i = 0; i < count; i++) {
      this.addPoint(x, strands[i].entry, -1);
      this.addPoint(x, strands[i].exit, -1);
    }
    this.reroute(strands, count);
  }

  /** The lowest cell that reaches above `y`, or `count`. */
  cellAt(y: number): number {
    let low = 0;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.all[middle].high > y) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private addPoint(x: number, y: number, node: number): void {
    if (this.pointCount === this.points.length) this.points.push(new HotPoint());
    const point = this.points[this.pointCount++];
    point.x = x;
    point.y = y;
    point.node = node;
  }

  private cluster(): void {
    const { all, points, pointCount } = this;
    const { thresholds } = this.graph;
    let count = 0;
    for (let i = 0; i < pointCount; count++) {
      if (count === all.length) all.push(new Cell());
      const cell = all[count];
      const first = points[i].y;
      cell.point = points[i];
      cell.rising = -1;
      while (++i < pointCount && thresholds.joins(first, points[i - 1].y, points[i].y)) {
        if (this.outranks(points[i].node, cell.point.node)) cell.point = points[i];
      }
      const last = points[i - 1].y;
      const next = i < pointCount ? points[i].y : Infinity;
      const high = last + Math.min(thresholds.tolerance, (next - last) / 2);
      cell.high = high > last ? high : next;
      cell.low = Math.max(first - thresholds.tolerance, count > 0 ? all[count - 1].high : -Infinity);
    }
    this.count = count;
  }

  /** Input coordinates survive: the earliest joint stands for a cell if it has one, and else a turning point. */
  private outranks(node: number, other: number): boolean {
    if (node < 0 || other < 0) return node > other;
    const { strands } = this.graph;
    return strands.isJoint(node) === strands.isJoint(other) ? node < other : strands.isJoint(node);
  }

  /** The common case, of one cell that every strand passes through. */
  private allCaught(strands: readonly Active[], count: number): boolean {
    const { low, high } = this.all[0];
    for (let i = 0; i < count; i++) {
      const strand = strands[i];
      if (Math.max(strand.entry, strand.exit) < low || Math.min(strand.entry, strand.exit) >= high) return false;
      strand.firstCell = strand.lastCell = 0;
    }
    return true;
  }

  /** False if the strand passes through no cell. */
  private route(strand: Active): boolean {
    const rises = strand.entry <= strand.exit;
    const top = rises ? strand.exit : strand.entry;
    const lowest = this.cellAt(rises ? strand.entry : strand.exit);
    let highest = lowest - 1;
    while (highest + 1 < this.count && this.all[highest + 1].low <= top) highest++;
    strand.firstCell = rises ? lowest : highest;
    strand.lastCell = rises ? highest : lowest;
    return highest >= lowest;
  }

  private reroute(strands: readonly Active[], count: number): void {
    sortByY(this.points, this.pointCount);
    this.cluster();
    for (let i = 0; i < count; i++) if (!this.route(strands[i])) this.routeToNearest(strands[i]);
  }

  /** More hot points can shift the border between two full cells, and leave the rim of one that caught a strand bare. */
  private routeToNearest(strand: Active): void {
    const { all } = this;
    const over = Math.max(strand.firstCell, strand.lastCell);
    const isUnder =
      over === this.count || (over > 0 && strand.entry - all[over - 1].high < all[over].low - strand.entry);
    strand.firstCell = strand.lastCell = isUnder ? over - 1 : over;
  }

  /** Whether the strands come to the cells in the order that they have on the left, and leave in that on the right. */
  private keepsOrder(strands: readonly Active[], arriving: number, count: number): boolean {
    const { all } = this;
    for (let i = 1; i < arriving; i++) if (strands[i].firstCell < strands[i - 1].firstCell) return false;
    for (let i = 0; i < this.count; i++) {
      all[i].highestExit = -Infinity;
      all[i].lowestExit = Infinity;
    }
    for (let i = 0; i < count; i++) {
      const { x1, exit, lastCell } = strands[i];
      if (x1 <= this.column.right) continue;
      all[lastCell].highestExit = Math.max(all[lastCell].highestExit, exit);
      all[lastCell].lowestExit = Math.min(all[lastCell].lowestExit, exit);
    }
    for (let i = 0, highest = -Infinity; i < this.count; highest = Math.max(highest, all[i++].highestExit)) {
      if (all[i].lowestExit < highest) return false;
    }
    return true;
  }
}

function heightWithin(strand: Active, x: number): number {
  const { entry, exit } = strand;
  return Math.max(Math.min(entry, exit), Math.min(Math.max(entry, exit), strand.heightAt(x)));
}

/**
 * Makes the entries rise in the order of the slots, which within the tolerance need not be that of the heights. Strands
 * that are out of order all enter where the flattest of them does: a steep one moves far along itself, but little across.
 */
function untangle(strands: readonly Active[], count: number): void {
  const pools: { from: number; entry: number; climb: number }[] = [];
  for (let i = 0; i < count; i++) {
    const { entry, exit } = strands[i];
    let pool = { from: i, entry, climb: Math.abs(exit - entry) };
    for (let last = pools.at(-1); last && last.entry > pool.entry; last = pools.at(-1)) {
      pool = { ...(last.climb < pool.climb ? last : pool), from: last.from };
      pools.pop();
    }
    pools.push(pool);
  }
  pools.forEach(({ from, entry }, i) => {
    for (let k = from; k < (pools[i + 1]?.from ?? count); k++) strands[k].entry = entry;
  });
}
