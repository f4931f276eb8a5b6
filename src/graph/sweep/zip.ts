// A vertex moves the links that end at it, and can lay one on a vertex that its strand passed at a safe distance, or past
// it. Such a link is zipped up with the edge that leads to that vertex. This slides one end of an edge along its neighbour
// within a face, so the graph stays plane; and it shortens the edge, so it comes to an end.
import { norm } from '../../curve/point.js';
import type { Graph } from '../graph.js';
import type { Strand } from '../strands/strand.js';
import { Kind } from '../strands/table.js';
import { FURTHEST } from '../thresholds.js';
import { lieOnEachOther } from '../together.js';

/** An edge shorter than this many tolerances is straight: on a radius of a thousandth of the size it sags by far less than one. */
const STRAIGHT = 2 ** 10;

/** The sine of an angle so narrow that edges which seem to lie the wrong way round in it have truly changed places. */
const NARROW = 1 / 8;

export class Zip {
  /** The links that have an end off their strand. */
  readonly moved: number[] = [];
  private readonly own: Strand;

  constructor(private readonly graph: Graph) {
    this.own = graph.spare.strand;
  }

  run(): void {
    const { graph, moved } = this;
    if (moved.length === 0) return;
    // Many links may be one edge, which one look will do for. A set is walked on over what is added meanwhile.
    const pending = new Set<number>();
    const takeMoved = () => {
      for (const link of moved.splice(0)) pending.add(graph.edgeAlong(2 * link) >> 1);
    };
    takeMoved();
    for (const link of pending) {
      pending.delete(link);
      graph.disturbed.add(graph.origin[2 * link]).add(graph.origin[2 * link + 1]);
      if (!this.zipFrom(graph.edgeAlong(2 * link)) && !this.zipFrom(graph.edgeAlong(2 * link + 1))) continue;
      moved.push(link);
      takeMoved();
    }
  }

  /** Whether the half-edge could be zipped up with a neighbour at its origin, whichever of them is the longer. */
  private zipFrom(half: number): boolean {
    const right = this.graph.clockwise[half];
    if (right === half) return false;
    const left = this.anticlockwise(half);
    const isOnBoth = left === right;
    return (
      this.zip(half, right, -1, isOnBoth) ||
      this.zip(half, left, 1, isOnBoth) ||
      this.zip(right, half, 1, isOnBoth) ||
      this.zip(left, half, -1, isOnBoth)
    );
  }

  /** `side` is 1 if the neighbour is on the left. At a vertex of two edges it is on both, and the strand tells which is meant. */
  private zip(half: number, neighbour: number, side: number, isOnBoth: boolean): boolean {
    const { graph } = this;
    const { origin, points, clockwise, thresholds } = graph;
    const vertex = origin[neighbour ^ 1];
    if (vertex === origin[half ^ 1]) {
      if (side > 0 || clockwise[neighbour ^ 1] !== (half ^ 1) || !this.runsAlong(half, neighbour)) return false;
      this.closeLens(half, neighbour);
      return true;
    }
    // Any link of the edge may be the one that the result shows.
    let isOn = false;
    const reach = norm(
      points[2 * vertex] - points[2 * origin[half]],
      points[2 * vertex + 1] - points[2 * origin[half] + 1],
    );
    for (let link = half >> 1; link >= 0 && !isOn; link = graph.nextFused(link)) {
      const own = graph.halfAlong(link, half);
      const offset = side * this.offsetFrom(own, vertex);
      // The links of an edge are close, so a vertex that is far from one is far from all.
      if (!(Math.abs(offset) <= FURTHEST * thresholds.tolerance)) return false;
      const unmoved = side * this.leftOfStrand(own, points[2 * vertex], points[2 * vertex + 1]);
      // A neighbour whose end the strand itself has on the other side is mostly one that lies the long way round the vertex.
      if (unmoved < 0 && (isOnBoth || -offset > NARROW * reach)) continue;
      // Curves can part so slowly that their tip is a hair, so they are zipped as far as they would be fused.
      const mayBeHair = this.own.kind !== Kind.line && reach > thresholds.hair;
      isOn = offset <= thresholds.zip || (mayBeHair && unmoved <= 2 * thresholds.tolerance);
    }
    if (!isOn) return false;
    if (!this.runsAlong(half, neighbour)) return false;
    this.slide(half, neighbour, side);
    this.moved.push(half >> 1, neighbour >> 1);
    return true;
  }

  /** How far a vertex is to the left of the half, as its ends have moved it. NaN unless the vertex lies between those. */
  private offsetFrom(half: number, vertex: number): number {
    const { origin, points, thresholds } = this.graph;
    const from = 2 * origin[half];
    const to = 2 * origin[half ^ 1];
    const at = 2 * vertex;
    const dx = points[to] - points[from];
    const dy = points[to + 1] - points[from + 1];
    const x = points[at] - points[from];
    const y = points[at + 1] - points[from + 1];
    const length = norm(dx, dy);
    if (!(norm(x, y) < length && norm(points[to] - points[at], points[to + 1] - points[at + 1]) < length))
      return Number.NaN;
    const own = this.own.load(this.graph.strands, this.graph.strandOf[half >> 1]);
    if (own.kind === Kind.line || length < STRAIGHT * thresholds.tolerance) return (dx * y - dy * x) / length;
    const here = this.leftOfStrand(half, points[at], points[at + 1]);
    if (Math.abs(here) > 2 * FURTHEST * thresholds.tolerance) return here;
    const start = this.leftOfStrand(half, points[from], points[from + 1]);
    const end = this.leftOfStrand(half, points[to], points[to + 1]);
    return here - start - ((end - start) * norm(x, y)) / length;
  }

  private leftOfStrand(half: number, x: number, y: number): number {
    return (this.own.forward === ((half & 1) === 0) ? 1 : -1) * this.own.offset(x, y);
  }

  private runsAlong(half: number, neighbour: number): boolean {
    const { strands, strandOf, spare } = this.graph;
    const other = spare.otherStrand.load(strands, strandOf[neighbour >> 1]);
    return lieOnEachOther(this.graph, other, this.own.load(strands, strandOf[half >> 1]), neighbour);
  }

  /** Routes every link of the half's edge along the neighbour, so that the edge starts where that ends. */
  private slide(half: number, neighbour: number, side: number): void {
    const { graph } = this;
    const { clockwise, face } = graph;
    clockwise[this.anticlockwise(half)] = clockwise[half];
    const before = side < 0 ? neighbour ^ 1 : this.anticlockwise(neighbour ^ 1);
    clockwise[half] = clockwise[before];
    clockwise[before] = half;
    if (side < 0) face[neighbour] = face[half];
    else face[neighbour ^ 1] = face[half ^ 1];
    for (let link = half >> 1; link >= 0; link = graph.nextFused(link)) {
      const rest = graph.halfAlong(link, half);
      const strand = graph.strandOf[link];
      const start = graph.addLink(strand) + (rest & 1);
      graph.origin[start] = graph.origin[rest];
      graph.origin[start ^ 1] = graph.origin[rest] = graph.origin[neighbour ^ 1];
      if (graph.onward[rest ^ 1] >= 0) graph.chain(graph.onward[rest ^ 1] ^ 1, start);
      graph.chain(start, rest);
      if (graph.firstHalf[strand] === rest) graph.firstHalf[strand] = start;
      graph.addToEdge(neighbour, start);
    }
  }

  /** Makes one edge of two that have the same ends and nothing between them. */
  private closeLens(upper: number, lower: number): void {
    const { graph } = this;
    graph.clockwise[this.anticlockwise(lower ^ 1)] = upper ^ 1;
    for (let link = graph.nextFused(lower >> 1), next = 0; link >= 0; link = next) {
      next = graph.nextFused(link);
      graph.addToEdge(upper, graph.halfAlong(link, lower));
    }
    graph.fuse(upper, lower);
  }

  private anticlockwise(half: number): number {
    const { clockwise } = this.graph;
    let before = half;
    while (clockwise[before] !== half) before = clockwise[before];
    return before;
  }
}
