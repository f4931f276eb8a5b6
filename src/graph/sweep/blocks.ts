// Divides a column into blocks: runs of slots, each with the events and the starting strands that it must be sorted out
// with. Blocks cover separate ranges of height, and a strand is in one unless it clearly passes over or under its range.
import type { Graph } from '../graph.js';
import { Kind } from '../strands/table.js';
import type { Column, Event } from './column.js';
import type { Roster } from './roster.js';
import type { Active, Slot, Status } from './status.js';

export class Block {
  /** The column's events from `from` up to `to`. */
  from = 0;
  to = 0;
  low = Number.NaN;
  high = Number.NaN;
  /** Its slots are the `size` under this one, which belongs to no block before it. */
  over: Slot | undefined = undefined;
  size = 0;
}

export class Blocks {
  /** The first `count` are the column's, from the bottom up. */
  readonly all: Block[] = [];
  count = 0;
  private current = new Block();
  /** The slot under the current block. */
  private under: Slot;
  private stamp = 0;

  constructor(
    private readonly graph: Graph,
    private readonly column: Column,
    private readonly status: Status,
    private readonly roster: Roster,
  ) {
    this.under = status.rim;
  }

  find(): void {
    const { all, column } = this;
    this.count = 0;
    for (let next = 0; next < column.count; next = this.current.to) {
      this.gather(next);
      const block = this.current;
      this.current = all[this.count] ?? new Block();
      this.current.to = block.to;
      all[this.count++] = block;
    }
  }

  private gather(first: number): void {
    const { all, column, current: block } = this;
    const { events } = column;
    const { tolerance } = this.graph.thresholds;
    // Stamps need only differ from those of the slots in use, so they may wrap round.
    this.stamp = (this.stamp + 1) & 0x3fffffff;
    block.from = first;
    block.to = first + 1;
    block.low = Infinity;
    block.high = -Infinity;
    block.over = undefined;
    block.size = 0;
    this.takeEvent(events[first]);
    for (;;) {
      if (block.to < column.count && events[block.to].y - tolerance <= block.high) this.takeEvent(events[block.to++]);
      else if (this.count > 0 && all[this.count - 1].high >= block.low) {
        const { from } = all[--this.count];
        while (block.from > from) this.takeEvent(events[--block.from]);
      } else if (!block.over) {
        this.under = this.status.locate(column.left, events[first].y);
        block.over = this.under.over;
      } else if (this.reaches(block.over, 1)) this.takeOver();
      else if (this.reaches(this.under, -1)) this.takeUnder();
      else return;
    }
  }

  private takeEvent(event: Event): void {
    const { current: block, roster } = this;
    const { strands, thresholds } = this.graph;
    const { y, node } = event;
    if (y - thresholds.tolerance < block.low) block.low = y - thresholds.tolerance;
    if (y + thresholds.tolerance > block.high) block.high = y + thresholds.tolerance;
    if (node < 0) {
      this.takeSlot(event.slot as Slot);
      this.takeSlot((event.slot as Slot).over);
      return;
    }
    event.before = strands.previous[node] < 0 ? undefined : roster.activate(strands.previous[node]);
    event.after = strands.kind[node] === Kind.end ? undefined : roster.activate(node);
    if (event.before) this.takeStrand(event.before);
    if (event.after) this.takeStrand(event.after);
  }

  private takeStrand(strand: Active): void {
    if (strand.slot) this.takeSlot(strand.slot);
    else this.cover(strand);
  }

  /** Takes the slot and all between it and the block. It is looked for on both sides, so heights cannot mislead. */
  private takeSlot(slot: Slot): void {
    const { current: block } = this;
    if (!block.over) {
      this.under = slot.under;
      block.over = slot.over;
      this.include(slot);
    }
    if (slot.block === this.stamp) return;
    const { rim } = this.status;
    let over = block.over;
    let under = this.under;
    while (over !== slot && under !== slot) {
      if (over !== rim) over = over.over;
      if (under !== rim) under = under.under;
    }
    if (over === slot) while (block.over !== slot.over) this.takeOver();
    else while (this.under !== slot.under) this.takeUnder();
  }

  private takeOver(): void {
    const slot = this.current.over as Slot;
    this.current.over = slot.over;
    this.include(slot);
  }

  private takeUnder(): void {
    const slot = this.under;
    this.under = slot.under;
    this.include(slot);
  }

  private include(slot: Slot): void {
    slot.block = this.stamp;
    this.current.size++;
    this.cover(slot.strand);
  }

  /** Widens the block over the strand's passage, and a little more, so that strands which lie on each other come together. */
  private cover(strand: Active): void {
    const { current: block, column } = this;
    const { flush } = this.graph.thresholds;
    const entry = strand.slot ? strand.heightAt(column.left) : strand.y0;
    const exit = strand.x1 <= column.right ? strand.y1 : strand.heightAt(column.right);
    strand.entry = entry;
    strand.exit = exit;
    const low = Math.min(entry, exit) - flush;
    const high = Math.max(entry, exit) + flush;
    if (low < block.low) block.low = low;
    if (high > block.high) block.high = high;
  }

  /** Whether the strand over the block (`side` 1) or under it (-1) fails to stay clear on that side. */
  private reaches(slot: Slot, side: number): boolean {
    if (slot === this.status.rim) return false;
    const { strand } = slot;
    const { left, right } = this.column;
    const limit = side > 0 ? this.current.high : this.current.low;
    if (side > 0 ? strand.bottom > limit : strand.top < limit) return false;
    const chord = strand.y0 + strand.slope * (left - strand.x0);
    const doubt = (side > 0 ? strand.below : strand.above) + Math.abs(strand.slope) * (right - left);
    if (side * (chord - limit) > doubt) return false;
    return side * (strand.heightAt(side * strand.slope > 0 ? left : right) - limit) <= 0;
  }
}
