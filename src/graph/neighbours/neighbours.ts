// What the sweep asks about two strands that are next to each other. Cheap tests answer nearly all of it; what they leave
// goes to `subdivision.ts`, and what that leaves to `close.ts`.
import type { Graph } from '../graph.js';
import type { Strand } from '../strands/strand.js';
import { Kind } from '../strands/table.js';
import type { Column } from '../sweep/column.js';
import type { Active } from '../sweep/status.js';
import type { Thresholds } from '../thresholds.js';
import { CloseStrands } from './close.js';
import { Subdivision } from './subdivision.js';

const { line: LINE, other: OTHER } = Kind;

/** Lines that leave a cell at this angle have crossed, if at all, within a few thousand tolerances. */
const CLEAR_TURN = 2 ** -9;

export class Neighbours {
  /** Where `meet` last found a contact. */
  readonly contact = { x: Number.NaN, y: Number.NaN };
  private readonly thresholds: Thresholds;
  private readonly subdivision: Subdivision;
  private readonly close: CloseStrands;

  constructor(
    graph: Graph,
    private readonly column: Column,
  ) {
    this.thresholds = graph.thresholds;
    this.subdivision = new Subdivision(graph.thresholds, column, this.contact);
    this.close = new CloseStrands(graph, column, this.contact);
  }

  start(): void {
    this.close.forget();
  }

  /** Whether two strands cross or touch to the right of the column, other than at an end. */
  meet(lower: Strand, upper: Strand): boolean {
    const { tolerance } = this.thresholds;
    if (lower.top + tolerance < upper.bottom) return false;
    // One that falls under one that rises only parts from it; and the other way round they meet once, which may be at their end.
    if (lower.y1 <= lower.y0 && upper.y1 >= upper.y0) return false;
    if (lower.x1 === upper.x1 && lower.y1 === upper.y1 && lower.y1 >= lower.y0 && upper.y1 <= upper.y0) return false;
    if (lower.kind === LINE && upper.kind === LINE)
      return this.linesCross(lower, upper) && this.keepAhead(lower, upper);
    const from = this.column.right;
    const start = upper.y0 + upper.slope * (from - upper.x0) - lower.y0 - lower.slope * (from - lower.x0);
    const end = start + (upper.slope - lower.slope) * (Math.min(lower.x1, upper.x1) - from);
    const doubt = lower.above + upper.below + tolerance * (2 + Math.abs(lower.slope) + Math.abs(upper.slope));
    if (start > doubt && end > doubt) return false;
    // Copies this close share their vertices and become one edge, in whichever order they are.
    if (lower.isCopyOf(upper, 2 * tolerance)) return false;
    const verdict = lower.kind === OTHER || upper.kind === OTHER ? 'unsure' : this.subdivision.search(lower, upper);
    return (verdict === 'unsure' ? this.close.meet(lower, upper) : verdict === 'cross') && this.keepAhead(lower, upper);
  }

  /** Orders two strands that leave one vertex, from the bottom up: by where they leave the column, or else by how they go on. */
  compare(a: Active, b: Active): number {
    const { tie, tolerance } = this.thresholds;
    if (a.kind === LINE && b.kind === LINE) {
      // From one vertex, lines go their ways, even if their strands would only cross a little further on.
      const turn = b.slope - a.slope;
      if (Math.abs(turn) > CLEAR_TURN * (1 + Math.abs(a.slope)) * (1 + Math.abs(b.slope))) return turn > 0 ? -1 : 1;
    }
    const climb = Math.abs(a.exit - a.entry) + Math.abs(b.exit - b.entry);
    if (Math.abs(a.exit - b.exit) * tolerance > tie * (tolerance + climb)) return a.exit < b.exit ? -1 : 1;
    const gap = a.kind === LINE && b.kind === LINE ? gapAtEnd(a, b) : this.parting(a, b);
    return Math.abs(gap) <= tie ? b.index - a.index : gap > 0 ? -1 : 1;
  }

  /** How far `b` is above `a` as they go on. */
  private parting(a: Strand, b: Strand): number {
    if (a.isCopyOf(b, this.thresholds.tie)) return 0;
    if (a.isCopyOf(b, 2 * this.thresholds.tolerance))
      return b.y0 + b.y1 - a.y0 - a.y1 - a.slope * (b.x0 + b.x1 - a.x0 - a.x1);
    const side = a.kind === OTHER || b.kind === OTHER ? 0 : this.subdivision.steeper(a, b);
    return side === 0 ? this.close.parting(a, b) : side * Infinity;
  }

  private linesCross(lower: Strand, upper: Strand): boolean {
    if (gapAtEnd(lower, upper) >= -this.thresholds.slack) return false;
    // Measured along one and across the other, the point is on both however small the angle. The earlier line gives it.
    const along = lower.index < upper.index ? lower : upper;
    const across = along === lower ? upper : lower;
    const width = across.x1 - across.x0;
    const height = across.y1 - across.y0;
    const before = width * (along.y0 - across.y0) - height * (along.x0 - across.x0);
    const change = before - (width * (along.y1 - across.y0) - height * (along.x1 - across.x0));
    this.contact.x = along.x0 + ((along.x1 - along.x0) * before) / change;
    this.contact.y = height === 0 ? across.y0 : along.y0 + ((along.y1 - along.y0) * before) / change;
    // Lines that are parallel and out of order have their crossing behind them, whichever way rounding puts it.
    if (!(this.contact.x <= Math.min(lower.x1, upper.x1) + this.thresholds.tolerance)) this.contact.x = -Infinity;
    return true;
  }

  /** Strands that should have changed places already do so at once. False if one ends first, which settles it too. */
  private keepAhead(lower: Strand, upper: Strand): boolean {
    const { contact } = this;
    const { right } = this.column;
    if (!(contact.x > right)) {
      const x = right + this.thresholds.slack;
      const climb = (strand: Strand) => Math.abs(strand.heightAt(x) - strand.heightAt(right));
      contact.x = x;
      contact.y = (climb(lower) < climb(upper) ? lower : upper).heightAt(x);
    }
    return contact.x < Math.min(lower.x1, upper.x1);
  }
}

/** How far `upper` is above `lower` where the first of them ends. */
function gapAtEnd(lower: Strand, upper: Strand): number {
  const isUpper = upper.x1 < lower.x1 || (upper.x1 === lower.x1 && Math.abs(upper.slope) > Math.abs(lower.slope));
  return isUpper ? lower.clearance(upper.x1, upper.y1) : -upper.clearance(lower.x1, lower.y1);
}
