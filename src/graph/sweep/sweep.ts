// Builds the graph in one pass from left to right. Only strands that are neighbours along the sweep line are compared.
import { Graph } from '../graph.js';
import { Neighbours } from '../neighbours/neighbours.js';
import { Kind } from '../strands/table.js';
import { Blocks } from './blocks.js';
import { Column } from './column.js';
import { LoneNodes } from './lone.js';
import { Roster } from './roster.js';
import { Shortcuts } from './shortcuts.js';
import { type Slot, Status } from './status.js';
import { Wiring } from './wiring.js';
import { Zip } from './zip.js';

export class Sweep {
  readonly graph = new Graph();
  private readonly column = new Column(this.graph);
  private readonly status = new Status(this.column.queue);
  private readonly roster = new Roster(this.graph);
  private readonly neighbours = new Neighbours(this.graph, this.column);
  private readonly blocks = new Blocks(this.graph, this.column, this.status, this.roster);
  private readonly shortcuts = new Shortcuts(this.graph, this.column, this.status, this.roster, this.neighbours);
  private readonly lone = new LoneNodes(this.graph, this.column, this.status, this.roster, this.shortcuts);
  private readonly zip = new Zip(this.graph);
  private readonly wiring = new Wiring(
    this.graph,
    this.column,
    this.status,
    this.roster,
    this.neighbours,
    this.zip.moved,
  );

  /** The graph's strands and thresholds must be set. Counts its crossings on from `crossings`, and returns the sum. */
  run(crossings: number, maxCrossings: number): number {
    const { column, status } = this;
    this.graph.clear();
    status.reset();
    this.roster.start(crossings, maxCrossings);
    this.neighbours.start();
    column.start();
    while (column.advance()) {
      const slot = column.count === 1 ? this.lone.runOn(column.events[0]) : undefined;
      if (!slot) this.crossColumn();
      else {
        if (slot.under !== status.rim) this.lookAhead(slot.under);
        this.lookAhead(slot);
      }
    }
    this.chainStrands();
    this.zip.run();
    return this.roster.crossings;
  }

  private crossColumn(): void {
    const { status, blocks, shortcuts, wiring } = this;
    if (this.column.count > 2 || !this.lone.wire()) {
      blocks.find();
      for (let i = 0; i < blocks.count; i++) if (!shortcuts.wire(blocks.all[i])) wiring.wire(blocks.all[i]);
    }
    for (let i = 0; i < status.changedCount; i++) this.lookAhead(status.changed[i]);
    status.changedCount = 0;
  }

  /** Queues the next contact of the slot's strand with the one over it. */
  private lookAhead(slot: Slot): void {
    const { neighbours } = this;
    const { queue } = this.column;
    slot.isChanged = false;
    if (slot.strand.slot !== slot) return;
    if (slot.over !== this.status.rim && neighbours.meet(slot.strand, slot.over.strand)) {
      slot.x = neighbours.contact.x;
      slot.y = neighbours.contact.y;
      queue.update(slot);
    } else queue.remove(slot);
  }

  /** Chains the links of each segment over its turning points. */
  private chainStrands(): void {
    const { graph } = this;
    const { strands, firstHalf, lastHalf } = graph;
    for (let strand = 0, last = -1; strand < strands.count; strand++) {
      if (strands.kind[strand] === Kind.end) firstHalf[strand] = -1;
      if (strands.isJoint(strand)) last = -1;
      if (firstHalf[strand] < 0) continue;
      if (last >= 0) graph.chain(last, firstHalf[strand]);
      last = lastHalf[strand];
    }
  }
}
