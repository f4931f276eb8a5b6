// Turns a block into graph. Each vertex takes in a run of neighbouring links and sends out another in their place, so the
// graph is plane whatever the arithmetic says. A link within the column counts as leaving over all the others.
import { norm } from '../../curve/point.js';
import { FEW, sortFirst } from '../arrays.js';
import type { Graph } from '../graph.js';
import type { Neighbours } from '../neighbours/neighbours.js';
import { Kind } from '../strands/table.js';
import { FURTHEST } from '../thresholds.js';
import { lieOnEachOther } from '../together.js';
import type { Block } from './blocks.js';
import { Cells } from './cells.js';
import type { Column } from './column.js';
import type { Roster } from './roster.js';
import type { Active, Slot, Status } from './status.js';

export class Wiring {
  private readonly cells: Cells;
  /** The block's strands: those from the left in their order, then those that start. */
  private readonly strands: Active[] = [];
  /** The half by which each of the former arrives. */
  private readonly arrivals: number[] = [];
  /** The strands that go on to the right, in their new order. */
  private readonly leaving: Active[] = [];
  /** The halves that leave the vertex in hand, anticlockwise. */
  private readonly fan: number[] = [];
  private readonly byExit = (a: Active, b: Active) => a.lastCell - b.lastCell || this.neighbours.compare(a, b);

  constructor(
    private readonly graph: Graph,
    private readonly column: Column,
    private readonly status: Status,
    private readonly roster: Roster,
    private readonly neighbours: Neighbours,
    /** Receives the links that have an end off their strand. */
    private readonly moved: number[],
  ) {
    this.cells = new Cells(graph, column);
  }

  wire(block: Block): void {
    const { graph, cells, strands } = this;
    const { events } = this.column;
    let under = (block.over as Slot).under;
    for (let i = 0; i < block.size; i++) under = under.under;
    const count = this.listStrands(block, under);
    cells.place(block, strands, count);

    for (let i = 0; i < cells.count; i++) {
      const { x, y, node } = cells.all[i].point;
      cells.all[i].vertex = node < 0 ? graph.addVertex(x, y) : node;
    }
    for (let i = block.from; i < block.to; i++) {
      const { node, y } = events[i];
      const outline = node >= 0 && graph.strands.outlineOf(node);
      if (outline && node === outline.first) outline.start = cells.all[cells.cellAt(y)].vertex;
    }
    const leaving = this.addLinks(block.size, count);
    this.sortLeaving(leaving);
    this.connect(block.size, leaving, under === this.status.rim ? 0 : graph.face[under.strand.half]);
    for (let i = 0; i < count; i++) if (strands[i].x1 <= this.column.right) this.roster.retire(strands[i]);
    this.refill(under, block.size, leaving);
  }

  private listStrands(block: Block, under: Slot): number {
    const { strands } = this;
    let count = 0;
    for (let slot = under.over; count < block.size; slot = slot.over) strands[count++] = slot.strand;
    for (let i = block.from; i < block.to; i++) {
      const { before, after } = this.column.events[i];
      if (before && !before.forward) strands[count++] = before;
      if (after?.forward) strands[count++] = after;
    }
    return count;
  }

  /** Ends the links that arrive, and adds those within the column and those that leave it. Returns how many leave. */
  private addLinks(arriving: number, count: number): number {
    const { graph, roster } = this;
    const cells = this.cells.all;
    let leaving = 0;
    for (let i = 0; i < count; i++) {
      const strand = this.strands[i];
      const { firstCell, lastCell } = strand;
      graph.strands.outlineOf(strand.index).isWhole = false;
      if (i < arriving) {
        this.arrivals[i] = strand.half;
        graph.origin[strand.half ^ 1] = cells[firstCell].vertex;
        this.noteIfMoved(strand, firstCell);
      }
      for (let at = firstCell, step = firstCell < lastCell ? 1 : -1; at !== lastCell; at += step) {
        const half = roster.link(strand, cells[at].vertex);
        graph.origin[half ^ 1] = cells[at + step].vertex;
        this.noteIfMoved(strand, at);
        this.noteIfMoved(strand, at + step);
        this.addRising(step > 0 ? at : at - 1, step > 0 ? half : half ^ 1);
      }
      if (strand.x1 <= this.column.right) continue;
      roster.link(strand, cells[lastCell].vertex);
      this.noteIfMoved(strand, lastCell);
      this.leaving[leaving++] = strand;
    }
    return leaving;
  }

  /** For the strand's latest link, which has an end at the cell. */
  private noteIfMoved(strand: Active, at: number): void {
    const { x, y } = this.cells.all[at].point;
    if (x === strand.x0 ? y === strand.y0 || x === strand.x1 : x === strand.x1 && y === strand.y1) return;
    if (y === strand.y0 && y === strand.y1) return;
    const { tie, tolerance } = this.graph.thresholds;
    // An end that slides along a curve's tangent takes the rest of the curve with it.
    const toEnd = Math.min(norm(x - strand.x0, y - strand.y0), norm(x - strand.x1, y - strand.y1));
    const hasSlid = strand.kind !== Kind.line && toEnd > tie && toEnd < FURTHEST * tolerance;
    if (hasSlid || Math.abs(strand.offset(x, y)) > tie) this.moved.push(strand.half >> 1);
  }

  /** All the links between two cells are within the column's width of each other, and are one edge. */
  private addRising(at: number, half: number): void {
    const cell = this.cells.all[at];
    if (cell.rising < 0) cell.rising = half;
    else this.graph.fuse(cell.rising, half);
  }

  private sortLeaving(count: number): void {
    const { leaving, neighbours } = this;
    if (count > FEW) {
      sortFirst(leaving, count, this.byExit);
      return;
    }
    for (let i = 1; i < count; i++) {
      const strand = leaving[i];
      let j = i;
      for (; j > 0; j--) {
        const other = leaving[j - 1];
        if ((other.lastCell - strand.lastCell || neighbours.compare(other, strand)) <= 0) break;
        leaving[j] = other;
      }
      leaving[j] = strand;
    }
  }

  /** Orders the halves around each vertex, and gives the new ones their faces. `outside` is the face under the block. */
  private connect(arriving: number, leavingCount: number, outside: number): void {
    const { graph, cells, strands, leaving, fan } = this;
    let below = outside;
    let fromBelow = -1;
    for (let at = 0, arrived = 0, left = 0; at < cells.count; at++) {
      const { rising } = cells.all[at];
      const from = arrived;
      while (arrived < arriving && strands[arrived].firstCell === at) arrived++;
      const top = arrived > from ? this.arrivals[arrived - 1] : fromBelow;
      const above = top < 0 ? below : graph.face[top];

      let size = 0;
      while (left < leavingCount && leaving[left].lastCell === at) fan[size++] = leaving[left++].half;
      if (rising >= 0) fan[size++] = rising;
      if (size === 0) graph.mergeFaces(below, above);
      for (let i = 0, face = below; i < size; i++) {
        graph.face[fan[i] ^ 1] = face;
        face = i === size - 1 ? above : graph.addFace(face, fan[i]);
        graph.face[fan[i]] = face;
      }

      size = this.addArrivals(from, arrived, size);
      if (fromBelow >= 0) fan[size++] = fromBelow ^ 1;
      for (let i = 0; i < size; i++) graph.clockwise[fan[i]] = fan[(i || size) - 1];
      below = rising < 0 ? above : graph.face[rising ^ 1];
      fromBelow = rising;
    }
  }

  /** Adds to the fan the edges that arrive, from the top down. Links that have run together from one vertex are fused. */
  private addArrivals(from: number, to: number, start: number): number {
    const { graph, strands, arrivals } = this;
    let size = start;
    for (let i = to - 1, upper = -1; i >= from; i--) {
      const half = arrivals[i];
      const isLens = upper >= 0 && graph.clockwise[arrivals[upper]] === half;
      if (isLens && lieOnEachOther(graph, strands[upper], strands[i], half)) graph.fuse(arrivals[upper], half);
      else {
        upper = i;
        this.fan[size++] = half ^ 1;
      }
    }
    return size;
  }

  /** Puts the strands that leave in the slots of those that arrived, adding or removing slots as needed. */
  private refill(under: Slot, size: number, count: number): void {
    const { status, leaving } = this;
    let slot = under;
    for (let i = 0; i < count; i++) {
      if (i < size) status.put(slot.over, leaving[i]);
      else status.insert(slot, leaving[i]);
      slot = slot.over;
    }
    for (let i = count; i < size; i++) status.remove(slot.over);
  }
}
