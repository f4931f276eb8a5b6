// Nine blocks in ten are a contour that meets nothing there, or one plain crossing. These get the graph that
// `wiring.ts` would give them, without its lists and cells.
import type { Graph } from '../graph.js';
import type { Neighbours } from '../neighbours/neighbours.js';
import type { Block } from './blocks.js';
import type { Column, Event } from './column.js';
import type { Roster } from './roster.js';
import type { Active, Slot, Status } from './status.js';

export class Shortcuts {
  constructor(
    private readonly graph: Graph,
    private readonly column: Column,
    private readonly status: Status,
    private readonly roster: Roster,
    private readonly neighbours: Neighbours,
  ) {}

  /** False, with nothing done, if the block is of no kind that has a shortcut. */
  wire(block: Block): boolean {
    const { events } = this.column;
    const event = events[block.from];
    if (block.to - block.from === 2) return this.wireUpright(block, event, events[block.from + 1]);
    if (block.to - block.from > 2) return false;
    return event.node < 0 ? block.size === 2 && this.wireCrossing(event) : this.wireNode(block, event);
  }

  private wireNode(block: Block, event: Event): boolean {
    const { roster } = this;
    const { before, after } = event;
    if (!before || !after || block.size !== (before.slot ? 1 : 0) + (after.slot ? 1 : 0)) return false;
    if (before.slot && after.slot) {
      const upper = before.slot.over === after.slot ? after : before;
      const lower = upper === after ? before : after;
      // Links from one vertex may lie on each other.
      if (this.graph.clockwise[upper.half] === lower.half) return false;
      this.close(lower.half, upper.half, event.node);
      this.remove(lower);
      this.remove(upper);
    } else if (before.slot || after.slot) {
      const arriving = before.slot ? before : after;
      const leaving = before.slot ? after : before;
      this.pass(arriving.half, roster.link(leaving, event.node));
      this.replace(arriving, leaving);
    } else {
      const lower = this.neighbours.compare(before, after) <= 0 ? before : after;
      const upper = lower === before ? after : before;
      const { under } = block.over as Slot;
      this.open(roster.link(lower, event.node), roster.link(upper, event.node), under);
      this.status.insert(this.status.insert(under, lower), upper);
    }
    return true;
  }

  /** Two nodes with a strand between them, while the strand at the lower one stays well under that at the upper one. */
  private wireUpright(block: Block, bottom: Event, top: Event): boolean {
    const rises = bottom.after === top.before;
    const upright = rises ? bottom.after : bottom.before;
    const lower = rises ? bottom.before : bottom.after;
    const upper = rises ? top.after : top.before;
    if (!upright || !lower || !upper || lower === upper || (!rises && upright !== top.after)) return false;
    if (block.size !== (lower.slot ? 1 : 0) + (upper.slot ? 1 : 0)) return false;
    const clear = Math.min(upper.entry, upper.exit) - Math.max(lower.entry, lower.exit);
    if (!(clear > 2 * this.graph.thresholds.tolerance)) return false;
    if (lower.slot && upper.slot && lower.slot.over !== upper.slot) return false;

    const { under } = lower.slot ?? upper.slot ?? (block.over as Slot);
    const { roster } = this;
    // One that leans left runs downwards for the sweep.
    const rising = upright.y0 < upright.y1 ? roster.link(upright, bottom.node) : roster.link(upright, top.node) ^ 1;
    this.graph.origin[rising] = bottom.node;
    if (lower.slot) this.pass(lower.half, rising);
    else this.open(roster.link(lower, bottom.node), rising, under);
    if (upper.slot) this.close(rising, upper.half, top.node);
    else this.pass(rising, roster.link(upper, top.node));
    roster.retire(upright);
    if (lower.slot && upper.slot) {
      this.remove(lower);
      this.remove(upper);
    } else if (lower.slot) this.replace(lower, upper);
    else if (upper.slot) this.replace(upper, lower);
    else this.status.insert(this.status.insert(under, lower), upper);
    return true;
  }

  private wireCrossing({ x, y, slot }: Event): boolean {
    const { graph, roster, status } = this;
    const { strand: lower, over } = slot as Slot;
    const upper = over.strand;
    const lowerIn = lower.half;
    const upperIn = upper.half;
    if (graph.clockwise[upperIn] === lowerIn || !this.catches(y, lower) || !this.catches(y, upper)) return false;
    if (this.neighbours.compare(lower, upper) <= 0) return false;
    graph.strands.outlineOf(lower.index).isWhole = graph.strands.outlineOf(upper.index).isWhole = false;
    const vertex = graph.addVertex(x, y);
    const lowerOut = roster.link(upper, vertex);
    const upperOut = roster.link(lower, vertex);
    const { origin, face, clockwise } = graph;
    origin[lowerIn ^ 1] = origin[upperIn ^ 1] = vertex;
    face[lowerOut ^ 1] = face[lowerIn ^ 1];
    face[lowerOut] = face[upperOut ^ 1] = graph.addFace(face[lowerOut ^ 1], lowerOut);
    face[upperOut] = face[upperIn];
    clockwise[lowerOut] = lowerIn ^ 1;
    clockwise[upperOut] = lowerOut;
    clockwise[upperIn ^ 1] = upperOut;
    clockwise[lowerIn ^ 1] = upperIn ^ 1;
    status.put(slot as Slot, upper);
    status.put(over, lower);
    return true;
  }

  private catches(y: number, { entry, exit }: Active): boolean {
    const { tolerance } = this.graph.thresholds;
    return (entry >= y - tolerance || exit >= y - tolerance) && (entry < y + tolerance || exit < y + tolerance);
  }

  /** A vertex at which one link arrives and one leaves. */
  pass(arriving: number, leaving: number): void {
    const { origin, face, clockwise } = this.graph;
    origin[arriving ^ 1] = origin[leaving];
    face[leaving] = face[arriving];
    face[leaving ^ 1] = face[arriving ^ 1];
    clockwise[leaving] = arriving ^ 1;
    clockwise[arriving ^ 1] = leaving;
  }

  /** One at which two leave, over the slot `under`. */
  private open(lower: number, upper: number, under: Slot): void {
    const { graph } = this;
    const { face, clockwise } = graph;
    face[lower ^ 1] = face[upper] = under === this.status.rim ? 0 : face[under.strand.half];
    face[lower] = face[upper ^ 1] = graph.addFace(face[upper], lower);
    clockwise[lower] = upper;
    clockwise[upper] = lower;
  }

  /** One at which two arrive. */
  private close(lower: number, upper: number, vertex: number): void {
    const { origin, face, clockwise } = this.graph;
    origin[lower ^ 1] = origin[upper ^ 1] = vertex;
    clockwise[lower ^ 1] = upper ^ 1;
    clockwise[upper ^ 1] = lower ^ 1;
    this.graph.mergeFaces(face[lower ^ 1], face[upper]);
  }

  private replace(ending: Active, starting: Active): void {
    this.status.put(ending.slot as Slot, starting);
    this.roster.retire(ending);
  }

  private remove(strand: Active): void {
    this.status.remove(strand.slot as Slot);
    this.roster.retire(strand);
  }
}
