// The sweep advances by columns: strips a few tolerances wide, each around a cluster of events.
import { sortByY } from '../arrays.js';
import type { Graph } from '../graph.js';
import { NodeOrder } from './node-order.js';
import { ContactQueue } from './queue.js';
import type { Active, Slot } from './status.js';

/** A node, or the contact of the strand in `slot` with the one over it. */
export class Event {
  x = Number.NaN;
  y = Number.NaN;
  node = -1;
  slot: Slot | undefined = undefined;
  /** The strands before and after a node along its contour, once its block has loaded them. */
  before: Active | undefined = undefined;
  after: Active | undefined = undefined;
}

export class Column {
  readonly queue = new ContactQueue();
  left = Number.NaN;
  right = Number.NaN;
  /** The first `count` are this column's, from the bottom up. */
  readonly events: Event[] = [];
  count = 0;
  private readonly order = new NodeOrder();

  constructor(private readonly graph: Graph) {}

  start(): void {
    // The graph writes these two only later.
    this.order.sort(this.graph.strands, this.graph.firstHalf, this.graph.lastHalf);
    this.right = -Infinity;
  }

  /** Moves on to the next column, if there is one. It reaches a tolerance past its events, or half way to the next. */
  advance(): boolean {
    const { queue, events } = this;
    const { thresholds } = this.graph;
    const { xs, nodes } = this.order;
    const first = this.nextX();
    if (first === Infinity) return false;
    let count = 0;
    let last = first;
    let next = first;
    do {
      if (count === events.length) events.push(new Event());
      const event = events[count++];
      event.x = last = next;
      if (next === xs[this.graph.nodesSwept]) {
        event.node = nodes[this.graph.nodesSwept++];
        event.y = this.graph.strands.nodes[2 * event.node + 1];
      } else {
        const slot = queue.pop();
        event.node = -1;
        event.slot = slot;
        event.before = event.after = undefined;
        event.y = slot.y;
      }
      next = this.nextX();
    } while (thresholds.joins(first, last, next));
    const right = last + Math.min(thresholds.tolerance, (next - last) / 2);
    this.left = Math.max(this.right, first - thresholds.tolerance);
    this.right = right < next ? right : last;
    this.count = count;
    if (count > 1) sortByY(events, count);
    return true;
  }

  private nextX(): number {
    const node = this.order.xs[this.graph.nodesSwept];
    const contact = this.queue.nextX;
    return Math.min(node, contact);
  }
}
