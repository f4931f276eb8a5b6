// Most columns hold one node, or two at the ends of an upright strand, and the neighbours pass at a distance. Then the block
// is known without gathering it.
import type { Graph } from '../graph.js';
import { Kind } from '../strands/table.js';
import { Block } from './blocks.js';
import type { Column, Event } from './column.js';
import type { Roster } from './roster.js';
import type { Shortcuts } from './shortcuts.js';
import type { Active, Slot, Status } from './status.js';

/**
 * A monotone cubic that is `WIDE` tolerances wide climbs less than `CLIMB` of its height within one: it is through in a range
 * of ∛(4 / WIDE), and its speed in y is at most nine times the mean. Conics and lines climb less.
 */
const WIDE = 2 ** 27;
const CLIMB = 1 / 32;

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
    const { previous, next, nodes, kind } = this.graph.strands;
    if (!this.hasTwoStrands(node)) return undefined;
    const isForward = nodes[2 * previous[node]] < x;
    if (isForward === nodes[2 * next[node]] < x) return undefined;
    const strand = roster.activate(isForward ? previous[node] : node);
    const slot = strand.slot as Slot;
    const leaving = isForward ? node : previous[node];
    const end = 2 * (isForward ? next[node] : leaving);
    const width = (nodes[end] - x) / this.graph.thresholds.tolerance;
    const share = kind[leaving] === Kind.line ? 1 / width : width > WIDE && kind[leaving] !== Kind.other ? CLIMB : 1;
    const climb = share * (nodes[end + 1] - y);
    if (!this.isClear(slot.over, x, y + (climb + Math.abs(climb)) / 2, 1)) return undefined;
    if (!this.isClear(slot.under, x, y + (climb - Math.abs(climb)) / 2, -1)) return undefined;
    const arriving = strand.half;
    roster.exchange(strand, leaving);
    this.shortcuts.pass(arriving, roster.link(strand, node));
    return slot;
  }

  /** For a column of one or two events. False, with nothing done, unless they are lone nodes. */
  wire(): boolean {
    const { column, block } = this;
    const bottom = column.events[0];
    const top = column.events[column.count - 1];
    const { x } = bottom;
    if (!this.hasTwoStrands(bottom.node) || !this.hasTwoStrands(top.node)) return false;
    const { next } = this.graph.strands;
    if (top !== bottom && next[bottom.node] !== top.node && next[top.node] !== bottom.node) return false;
    this.load(bottom);
    if (top !== bottom) this.load(top);

    const isUp = top === bottom || bottom.after === top.before;
    const lower = (isUp ? bottom.before : bottom.after) as Active;
    const upper = (isUp ? top.after : top.before) as Active;
    const first = lower.slot;
    const second = upper.slot;
    if (first && second && first.over !== second && second.over !== first) return false;
    const lowest = first && second?.over !== first ? first : second;
    const under = lowest ? lowest.under : this.status.locate(x, bottom.y);
    const over = first && second ? under.over.over.over : lowest ? lowest.over : under.over;
    if (!first) lower.exit = lower.heightAt(column.right);
    if (!second) upper.exit = upper.heightAt(column.right);
    if (!this.isClear(under, x, Math.min(bottom.y, lower.exit, upper.exit), -1)) return false;
    if (!this.isClear(over, top.x, Math.max(top.y, lower.exit, upper.exit), 1)) return false;
    block.to = column.count;
    block.over = over;
    block.size = (first ? 1 : 0) + (second ? 1 : 0);
    return this.shortcuts.wire(block);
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
