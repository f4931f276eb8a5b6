import RBush from 'rbush';
import { grown } from '../curve/box.js';
import { samePoint } from '../curve/point.js';
import type { Point } from '../curve/types.js';
import { faultBetween, meetsItself } from './contacts.js';
import { route, simplify } from './cuts.js';
import { centreOf, type Grid, keyOf } from './grid.js';
import { alignment, fuse, mend } from './mend.js';
import { current, isStraight, type Piece, piecesFor } from './piece.js';

/** A piece that a check of the whole outline found at fault, and where. */
export interface Suspect {
  readonly piece: Piece;
  readonly point: Point;
}

/**
 * Refines pieces until they meet only at nodes that they share, or touch. The suspects are refined in any case.
 * Pieces are placed one by one among those that are known to get along, so the work follows the number of faults.
 */
export function untangle(pieces: readonly Piece[], suspects: readonly Suspect[], grid: Grid): Piece[] {
  const tangle = new Tangle(pieces, grid);
  const nodes = new Set(suspects.length > 0 ? pieces.map(({ from }) => keyOf(from)) : []);
  for (const suspect of suspects) tangle.refine(suspect, nodes.has(keyOf(suspect.point)));
  tangle.resolve();
  return current(pieces);
}

class Tangle {
  private readonly placed = new RBush<Piece>();
  private readonly waiting: Piece[];
  /** Where a cell is more than a unit: the nodes at a fault, which move to the centres of their cells. */
  private readonly moved = new Map<string, Point>();

  constructor(
    pieces: readonly Piece[],
    private readonly grid: Grid,
  ) {
    this.waiting = [...pieces];
  }

  refine({ piece, point }: Suspect, isAtNode: boolean): void {
    const { grid } = this;
    const nodes = isAtNode ? [piece.from, piece.to, point] : [piece.from, piece.to];
    if (piece.parts || this.centreNodes(nodes) || route(piece, centreOf(point, grid), grid)) return;
    if (!isStraight(piece)) simplify(piece, grid);
  }

  resolve(): void {
    // First in, first out, so that of several curves that run together none is cut small before the others are seen.
    for (const piece of this.waiting) {
      if (!piece.parts) this.follow(piece);
      if (!piece.parts && !this.place(piece)) this.waiting.push(piece);
      if (piece.parts) this.waiting.push(...piece.parts);
    }
  }

  /** Places the piece, or mends its first fault. False if it is left as it is and must be tried again. */
  private place(piece: Piece): boolean {
    const { grid, placed } = this;
    if (meetsItself(piece, grid)) {
      simplify(piece, grid);
      return true;
    }
    const near = placed.search(grown(piece, grid.tolerance));
    for (const other of near) {
      if (alignment(other, piece) === 0 || !this.mustFuse(other, piece) || !fuse(other, piece, grid)) continue;
      this.takeOut(other);
      return true;
    }
    for (const other of near) {
      const contact = faultBetween(piece, other, grid);
      if (!contact) continue;
      if (this.centreNodes([piece.from, piece.to, other.from, other.to])) return false;
      mend(piece, other, contact, grid);
      this.takeOut(other);
      if (piece.parts) return true;
    }
    placed.insert(piece);
    return true;
  }

  private mustFuse(a: Piece, b: Piece): boolean {
    return (isStraight(a) && isStraight(b)) || faultBetween(a, b, this.grid) !== undefined;
  }

  /** Puts the parts of a placed piece in line, if it has been given any. */
  private takeOut(piece: Piece): void {
    if (!piece.parts) return;
    this.placed.remove(piece);
    this.waiting.push(...piece.parts);
  }

  /** Moves nodes to the centres of their cells, which mending counts on. Tells whether any was not there. */
  private centreNodes(all: readonly Point[]): boolean {
    const { grid } = this;
    if (grid.cell === grid.unit) return false;
    const nodes = all.filter((node) => !samePoint(node, centreOf(node, grid)));
    for (const node of nodes) this.moved.set(keyOf(node), centreOf(node, grid));
    for (const [x, y] of nodes) {
      for (const piece of this.placed.search({ minX: x, minY: y, maxX: x, maxY: y })) {
        this.follow(piece);
        this.takeOut(piece);
      }
    }
    return nodes.length > 0;
  }

  /** Redraws a piece whose nodes have moved. */
  private follow(piece: Piece): void {
    if (this.moved.size === 0) return;
    const [from, to] = [piece.from, piece.to].map((node) => this.moved.get(keyOf(node)));
    if (from || to) piece.parts = piecesFor(piece.source, from ?? piece.from, to ?? piece.to, piece, this.grid);
  }
}
