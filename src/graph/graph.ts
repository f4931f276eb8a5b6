// The plane graph, as half-edges in flat arrays. Link `l` is the part of a strand between two vertices; half `2l` runs
// along its contour, and `2l + 1` against it. Left is a quarter turn from +x towards +y, and +y is called up.
import { enlarged, Reused, roomFor, rootIn } from './arrays.js';
import { Strand } from './strands/strand.js';
import { StrandTable } from './strands/table.js';
import { Thresholds } from './thresholds.js';

const ROOM = 256;

export class Graph {
  readonly strands = new StrandTable();
  readonly thresholds = new Thresholds();

  nodesSwept = 0;

  /** A vertex at a node has that node's number, and the others follow those. No two that are in use are equal. */
  vertexCount = 0;
  /** The vertices of the links that are off their strands. Most graphs have none. */
  readonly disturbed = new Set<number>();
  /** For each strand, the first and the last of its halves along its contour; -1 if it lies within one vertex. */
  firstHalf = new Int32Array(ROOM);
  lastHalf = new Int32Array(ROOM);

  linkCount = 0;
  strandOf = new Int32Array(ROOM);
  /**
   * Links that lie on each other are one edge, and one of them stands for it. Both lists hold 0 for a link that is an edge
   * by itself, so that memory which is never written need not be provided. Read them through `edgeAlong` and `nextFused`.
   */
  private edgeBits = new Int32Array(ROOM);
  private fused = new Int32Array(ROOM);
  /** For each half: the vertex that it leaves, and the half that goes on from it within its segment, or -1. */
  origin = new Int32Array(2 * ROOM);
  onward = new Int32Array(2 * ROOM);
  /** For each half of an edge: the face on its left, and the next such half clockwise around its origin. */
  face = new Int32Array(2 * ROOM);
  clockwise = new Int32Array(2 * ROOM);

  /** Face 0 is the outside. The sweep may give a face several numbers, and `sameFace` is the union-find forest of those. */
  faceCount = 0;
  sameFace = new Int32Array(ROOM);
  /** The faces form a tree: each was opened beside an earlier one, from which a half with it on the left parts it. */
  firstChild = new Int32Array(ROOM);
  nextSibling = new Int32Array(ROOM);
  entrance = new Int32Array(ROOM);

  /** Working space for the steps that read the graph. */
  readonly spare = {
    strand: new Strand(),
    otherStrand: new Strand(),
    windings: new Reused(),
    covering: new Reused(),
    coverPlaces: new Reused(),
    labels: new Reused(),
    traced: new Reused(),
    walkPlaces: new Reused(),
  };

  /** The vertices, as x, y pairs. */
  get points(): Float64Array {
    return this.strands.nodes;
  }

  /** Empties the graph, for the strands that have been read. */
  clear(): void {
    const { count } = this.strands;
    if (count > this.firstHalf.length) {
      this.firstHalf = new Int32Array(roomFor(count));
      this.lastHalf = new Int32Array(roomFor(count));
    }
    for (let link = 0; link < this.linkCount; link++) this.edgeBits[link] = this.fused[link] = 0;
    if (count > this.strandOf.length) this.growLinks(roomFor(count));
    if (this.disturbed.size > 0) this.disturbed.clear();
    this.nodesSwept = 0;
    this.vertexCount = count;
    this.linkCount = 0;
    this.faceCount = 1;
    this.sameFace[0] = 0;
    this.firstChild[0] = -1;
  }

  /** Adds a vertex that is at no node. */
  addVertex(x: number, y: number): number {
    const { strands } = this;
    const vertex = this.vertexCount++;
    if (2 * vertex === strands.nodes.length) {
      strands.nodes = enlarged(strands.nodes, 2 * roomFor(strands.count + this.forecast(vertex - strands.count)));
    }
    strands.nodes[2 * vertex] = x;
    strands.nodes[2 * vertex + 1] = y;
    return vertex;
  }

  /** Returns the half of the new link that runs along the contour. */
  addLink(strand: number): number {
    const link = this.linkCount++;
    if (link === this.strandOf.length) this.growLinks(this.forecast(link));
    this.strandOf[link] = strand;
    this.onward[2 * link] = -1;
    this.onward[2 * link + 1] = -1;
    return 2 * link;
  }

  /** Opens a face on the left of `half`, which has `parent` on its right. */
  addFace(parent: number, half: number): number {
    const face = this.faceCount++;
    if (face === this.sameFace.length) this.growFaces(this.forecast(face));
    this.sameFace[face] = face;
    this.firstChild[face] = -1;
    this.nextSibling[face] = this.firstChild[parent];
    this.firstChild[parent] = face;
    this.entrance[face] = half;
    return face;
  }

  mergeFaces(a: number, b: number): void {
    const p = rootIn(this.sameFace, a);
    const q = rootIn(this.sameFace, b);
    this.sameFace[Math.max(p, q)] = Math.min(p, q);
  }

  /** Records that `after` goes on from `before`. */
  chain(before: number, after: number): void {
    this.onward[before] = after;
    this.onward[after ^ 1] = before ^ 1;
  }

  /** Makes the half `lower` a part of the edge of `upper`. It must be the next clockwise, and end at the same vertex. */
  fuse(upper: number, lower: number): void {
    this.clockwise[upper] = this.clockwise[lower];
    this.face[upper ^ 1] = this.face[lower ^ 1];
    this.addToEdge(upper, lower);
  }

  /** Adds a link to an edge. The two halves run the same way. */
  addToEdge(edge: number, half: number): void {
    this.edgeBits[half >> 1] = edge ^ half;
    this.fused[half >> 1] = this.fused[edge >> 1];
    this.fused[edge >> 1] = (half >> 1) + 1;
  }

  /** The half of one of an edge's links that runs along a half of that edge. */
  halfAlong(link: number, edge: number): number {
    return edge ^ this.edgeBits[link];
  }

  /** The half of an edge that a half of any link runs along. */
  edgeAlong(half: number): number {
    return half ^ this.edgeBits[half >> 1];
  }

  /** The next link of the same edge, starting from the one that stands for it; -1 after the last. */
  nextFused(link: number): number {
    return this.fused[link] - 1;
  }

  /** Room for what there will be if the sweep goes on as it began. Every copy that is saved is memory saved. */
  private forecast(count: number): number {
    return roomFor(Math.ceil(count * Math.max(1.25, Math.min(this.strands.count / this.nodesSwept, 8))));
  }

  private growLinks(room: number): void {
    this.strandOf = enlarged(this.strandOf, room);
    this.edgeBits = enlarged(this.edgeBits, room);
    this.fused = enlarged(this.fused, room);
    this.origin = enlarged(this.origin, 2 * room);
    this.onward = enlarged(this.onward, 2 * room);
    this.face = enlarged(this.face, 2 * room);
    this.clockwise = enlarged(this.clockwise, 2 * room);
  }

  private growFaces(room: number): void {
    this.sameFace = enlarged(this.sameFace, room);
    this.firstChild = enlarged(this.firstChild, room);
    this.nextSibling = enlarged(this.nextSibling, room);
    this.entrance = enlarged(this.entrance, room);
  }
}
