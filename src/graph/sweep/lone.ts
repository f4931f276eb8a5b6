// Most columns hold one node, or two at the ends of an upright strand, and the neighbours pass at a distance. Such a column
// needs no width, so its block is known without solving for any height.
import type { Graph } from '../graph.js';
import { Kind } from '../strands/table.js';
import { Block } from './blocks.js';
import type { Column, Event } from './column.js';
import type { Roster } from './roster.js';
import type { Shortcuts } from './shortcuts.js';
import type { Active, Slot, Status } from './status.js';

export class LoneNodes {
  private readonly block = new Block();

  constructor(
    private readonly graph: Graph,
    private readonly column: Column,
    private readonly status: Status,
    private readonly roster: Roster,
    private readonly shortcuts: Shortcuts,
  ) {}

  /** For a column of one node at which a contour runs on to the right. Returns its slot, or undefined with nothing done. */
  runOn({ x, y, node }: Event): Slot | undefined {
    const { roster } = this;
    const { previous, next, nodes } = this.graph.strands;
    if (!this.hasTwoStrands(node)) return undefined;
    const isForward = nodes[2 * previous[node]] < x;
    if (isForward === nodes[2 * next[node]] < x) return undefined;
    const strand = roster.activate(isForward ? previous[node] : node);
    const slot = strand.slot as Slot;
    if (!this.isClear(slot.over, x, y, 1) || !this.isClear(slot.under, x, y, -1)) return undefined;
    const arriving = strand.half;
    roster.exchange(strand, isForward ? node : previous[node]);
    this.shortcuts.pass(arriving, strand, node);
    this.column.right = x;
    return slot;
  }

  /** For a column of one or two events. False, with nothing done, unless they are lone nodes. */
  wire(): boolean {
    const { column, block } = this;
    const bottom = column.events[0];
    const top = column.events[column.count - 1];
    const { x } = bottom;
    if (top.x !== x || !this.hasTwoStrands(bottom.node) || !this.hasTwoStrands(top.node)) return false;
    const { next } = this.graph.strands;
    if (top !== bottom && next[bottom.node] !== top.node && next[top.node] !== bottom.node) return false;
    this.load(bottom);
    if (top !== bottom) this.load(top);

    const first = ((top === bottom || bottom.after === top.before ? bottom.before : bottom.after) as Active).slot;
    const second = ((top === bottom || bottom.after === top.before ? top.after : top.before) as Active).slot;
    if (first && second && first.over !== second && second.over !== first) return false;
    const lowest = first && second?.over !== first ? first : second;
    const under = lowest ? lowest.under : this.status.locate(x, bottom.y);
    const over = first && second ? under.over.over.over : lowest ? lowest.over : under.over;
    if (!this.isClear(under, x, bottom.y, -1) || !this.isClear(over, x, top.y, 1)) return false;
    if (top === bottom && !lowest) {
      // Two strands that leave one node are put in order by where they would leave the column.
      (top.before as Active).exit = (top.before as Active).heightAt(column.right);
      (top.after as Active).exit = (top.after as Active).heightAt(column.right);
    }
    block.to = column.count;
    block.over = over;
    block.size = (first ? 1 : 0) + (second ? 1 : 0);
    if (!this.shortcuts.wire(block)) return false;
    column.right = x;
    return true;
  }

  private hasTwoStrands(node: number): boolean {
    const { previous, kind } = this.graph.strands;
    return node >= 0 && previous[node] >= 0 && kind[node] !== Kind.end;
  }

  private load(event: Event): void {
    const before = this.roster.activate(this.graph.strands.previous[event.node]);
    const after = this.roster.activate(event.node);
    before.entry = before.exit = after.entry = after.exit = event.y;
    event.before = before;
    event.after = after;
  }

  /** Whether the slot's strand passes over (`side` 1) or under (-1) the point, by more than the tolerance. */
  private isClear(slot: Slot, x: number, y: number, side: number): boolean {
    if (slot === this.status.rim) return true;
    const { strand } = slot;
    const { tolerance } = this.graph.thresholds;
    const offset = side * (strand.y0 + strand.slope * (x - strand.x0) - y);
    if (offset > (side > 0 ? strand.below : strand.above) + tolerance * (1 + Math.abs(strand.slope))) return true;
    return -side * strand.clearance(x, y) > tolerance;
  }
}
