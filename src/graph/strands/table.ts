// The operands as strands, in flat arrays. Strand `i` starts at node `i`, and strands are numbered along their contours.
import { addPoint, emptyBox } from '../../curve/box.js';
import type { Box, Curve } from '../../curve/types.js';
import { enlarged, roomFor } from '../arrays.js';

/**
 * How a strand is evaluated. A conic is a rational quadratic: an arc or a quadratic Bézier. `end` is no strand, only the
 * last node of an open contour or the one node of a contour that is a point.
 */
export const Kind = { line: 0, conic: 1, cubic: 2, other: 3, end: 4 } as const;

/** A contour of an operand, with its strands from `first` up to `end`. */
export interface Outline {
  readonly operand: number;
  readonly contour: number;
  /** With the line that closes it, if it has one. */
  readonly segments: readonly Curve[];
  /** Whether it bounds a fill. If not, it is only a line. */
  readonly fills: boolean;
  readonly first: number;
  end: number;
  /** The vertex of its first node. */
  start: number;
  /** Whether the graph has it as it was drawn: it meets nothing, and has no segment of no length. */
  isWhole: boolean;
}

const ROOM = 256;

export class StrandTable {
  count = 0;
  outlines: Outline[] = [];
  /** For each operand, whether its rule is even-odd. */
  evenOdd: boolean[] = [];
  box: Box = emptyBox();
  /** The nodes, as x, y pairs. The graph puts its other vertices after them. */
  nodes = new Float64Array(2 * ROOM);
  kind = new Uint8Array(ROOM);
  /** The strand that ends at each node, or -1; and the node at which each strand ends. */
  previous = new Int32Array(ROOM);
  next = new Int32Array(ROOM);
  outline = new Int32Array(ROOM);
  segment = new Int32Array(ROOM);
  /** Where in `shapes` a curved strand is described. */
  shape = new Int32Array(ROOM);
  /**
   * Six numbers each: the range on the segment, then two inner control points, measured from the strand's start.
   * A conic has one, then its weight and the tangent of a quarter of its angle, which is 0 for a Bézier.
   */
  shapes = new Float64Array(6 * ROOM);
  private shapesEnd = 0;

  clear(): void {
    this.count = 0;
    this.shapesEnd = 0;
    this.outlines = [];
    this.evenOdd = [];
    this.box = emptyBox();
  }

  reserve(strands: number): void {
    if (strands > this.kind.length) this.grow(roomFor(strands));
  }

  /** Appends a strand of the last outline that starts at (x, y). */
  add(kind: number, segment: number, x: number, y: number): void {
    const strand = this.count++;
    if (strand === this.kind.length) this.grow(roomFor(strand + (strand >> 1)));
    this.nodes[2 * strand] = x;
    this.nodes[2 * strand + 1] = y;
    this.kind[strand] = kind;
    this.previous[strand] = strand - 1;
    this.next[strand] = strand + 1;
    this.outline[strand] = this.outlines.length - 1;
    this.segment[strand] = segment;
    addPoint(this.box, x, y);
  }

  /** Describes the last strand. */
  addShape(t0: number, t1: number, px: number, py: number, qx: number, qy: number): void {
    const at = this.shapesEnd;
    if (at === this.shapes.length) this.shapes = enlarged(this.shapes, 6 * this.kind.length);
    const { shapes } = this;
    shapes[at] = t0;
    shapes[at + 1] = t1;
    shapes[at + 2] = px;
    shapes[at + 3] = py;
    shapes[at + 4] = qx;
    shapes[at + 5] = qy;
    this.shape[this.count - 1] = at;
    this.shapesEnd = at + 6;
  }

  outlineOf(strand: number): Outline {
    return this.outlines[this.outline[strand]];
  }

  curveOf(strand: number): Curve {
    return this.outlineOf(strand).segments[this.segment[strand]];
  }

  /** Whether the node is an end of a segment, and not just a turning point. */
  isJoint(node: number): boolean {
    return node === 0 || this.segment[node] !== this.segment[node - 1] || this.outline[node] !== this.outline[node - 1];
  }

  private grow(room: number): void {
    if (2 * room > this.nodes.length) this.nodes = enlarged(this.nodes, 2 * room);
    this.kind = enlarged(this.kind, room);
    this.previous = enlarged(this.previous, room);
    this.next = enlarged(this.next, room);
    this.outline = enlarged(this.outline, room);
    this.segment = enlarged(this.segment, room);
    this.shape = enlarged(this.shape, room);
  }
}
