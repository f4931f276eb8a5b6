// The strands that the sweep has loaded, and the links that it gives them.
import { tooManyCrossings } from '../../intersect/limit.js';
import { roomFor } from '../arrays.js';
import type { Graph } from '../graph.js';
import { Active } from './status.js';

export class Roster {
  private readonly pool: Active[] = [];
  /** The places in the pool that are free. */
  private readonly free: number[] = [];
  /** For each strand, one more than its place in the pool, or 0. */
  private places = new Int32Array(0);
  /** Half of how often strands have been cut, which a crossing does to two. */
  crossings = Number.NaN;
  private maxCrossings = Number.NaN;

  constructor(private readonly graph: Graph) {}

  start(crossings: number, maxCrossings: number): void {
    const { count } = this.graph.strands;
    if (count > this.places.length) this.places = new Int32Array(roomFor(count));
    this.maxCrossings = maxCrossings;
    this.crossings = crossings;
  }

  /** The strand, which is loaded if it was not. */
  activate(index: number): Active {
    if (this.places[index] > 0) return this.pool[this.places[index] - 1];
    const place = this.free.pop() ?? this.pool.push(new Active());
    this.places[index] = place;
    const strand = this.pool[place - 1];
    strand.half = -1;
    return strand.load(this.graph.strands, index);
  }

  /** Starts a link of the strand at a vertex, and returns its half that runs on from there. */
  link(strand: Active, vertex: number): number {
    const { graph } = this;
    const half = graph.addLink(strand.index) + (strand.forward ? 0 : 1);
    graph.origin[half] = vertex;
    if (strand.half >= 0) {
      this.crossings += 0.5;
      if (this.crossings > this.maxCrossings) throw tooManyCrossings(this.maxCrossings);
      graph.chain(strand.half, half);
    } else if (strand.forward) graph.firstHalf[strand.index] = half;
    else graph.lastHalf[strand.index] = half ^ 1;
    strand.half = half;
    return half;
  }

  retire(strand: Active): void {
    strand.slot = undefined;
    this.free.push(this.unload(strand));
  }

  /** Retires a strand, and loads another in its stead and its slot. */
  exchange(strand: Active, index: number): void {
    this.places[index] = this.unload(strand);
    strand.half = -1;
    strand.load(this.graph.strands, index);
  }

  /** Returns what `places` had for it. */
  private unload({ index, half, forward }: Active): number {
    const { graph } = this;
    if (half < 0) graph.firstHalf[index] = -1;
    else if (forward) graph.lastHalf[index] = half;
    else graph.firstHalf[index] = half ^ 1;
    const place = this.places[index];
    this.places[index] = 0;
    return place;
  }
}
