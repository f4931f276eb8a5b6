// Strands that touch, cross at a small angle or run side by side. The intersector finds their contacts. Between two of
// those the strands keep their order, which is read off samples of the gap.
import { lerp } from '../../bernstein/casteljau.js';
import { bracketedRoot } from '../../bernstein/sign-changes.js';
import { copyOf, positionAt } from '../../curve/operations.js';
import { isLine, type Point } from '../../curve/types.js';
import { type Contact, contactsOf } from '../../intersect/contacts.js';
import type { Piece } from '../../intersect/pair.js';
import type { Graph } from '../graph.js';
import type { Strand } from '../strands/strand.js';
import type { Column } from '../sweep/column.js';
import { freedomOf } from '../together.js';
import { touchesOf } from './touch.js';

/** A place on one of the strands, and how far the second strand is above the first there. */
interface Sample {
  readonly u: number;
  readonly gap: number;
}

/** The gap between two strands from the column to their next contact, as a function of the parameter of one. */
interface Survey {
  readonly along: Strand;
  readonly gapAt: (u: number) => number;
  readonly samples: readonly Sample[];
}

/** A share of the tolerance that is safely within it. */
const WITHIN = 0.75;

/** A pair is asked about again soon or never, so the memory of pairs is emptied at this size. */
const REMEMBERED = 4096;

export class CloseStrands {
  private readonly known = new Map<number, readonly Point[] | null>();

  constructor(
    private readonly graph: Graph,
    private readonly column: Column,
    private readonly contact: { x: number; y: number },
  ) {}

  forget(): void {
    if (this.known.size > 0) this.known.clear();
  }

  /** Whether the strands need a vertex ahead: at a contact, to change places, or where a hair ends. It is put in `contact`. */
  meet(lower: Strand, upper: Strand): boolean {
    const { contact } = this;
    if (!this.pointsOf(lower, upper)) return false;
    const next = this.nextContact(lower, upper);
    const survey = this.survey(lower, upper, next);
    const u = this.disorderIn(survey) ?? this.hairIn(survey);
    if (u === undefined) {
      if (next) [contact.x, contact.y] = next;
      return next !== undefined;
    }
    const { along } = survey;
    along.moveTo(Math.max(u, 0));
    contact.x = u < 0 ? -Infinity : along.x0 + along.x;
    contact.y = along.y0 + along.y;
    return true;
  }

  /** How far `b` is above `a` where they have first parted or, if they do not before the next contact, where they are widest apart. */
  parting(a: Strand, b: Strand): number {
    let widest = 0;
    for (const { gap } of this.survey(a, b, this.nextContact(a, b)).samples.slice(1)) {
      if (Math.abs(gap) > this.graph.thresholds.tolerance) return gap;
      if (Math.abs(gap) > Math.abs(widest)) widest = gap;
    }
    return widest;
  }

  /** Where the strands cross within a long contact, which the intersector reports by another point; -1 if they already have. */
  private disorderIn({ gapAt, samples }: Survey): number | undefined {
    const wrong = samples.findIndex(({ gap }, i) => i > 0 && gap < -this.graph.thresholds.tolerance);
    if (wrong < 0) return undefined;
    const right = samples.findLast(({ gap }, i) => i < wrong && gap > 0);
    return right ? bracketedRoot(gapAt, right.u, samples[wrong].u, right.gap, samples[wrong].gap) : -1;
  }

  /**
   * A sliver can end in a hair: a long tip whose sides, once they share a vertex, differ only by rounding. A vertex where they are just
   * within the tolerance makes the tip one edge. The tip of an ordinary tangency is far shorter, and stays whole.
   */
  private hairIn({ along, gapAt, samples }: Survey): number | undefined {
    const { tolerance, tie, slack, hair } = this.graph.thresholds;
    const isWide = ({ gap }: Sample) => gap > tolerance;
    const [first, last] = [samples[0], samples[samples.length - 1]];
    const sign = along.y1 < along.y0 ? -1 : 1;
    for (const [end, wide, way] of [
      [first, samples.find(isWide), 1],
      [last, samples.findLast(isWide), -1],
    ] as const) {
      if (!wide || Math.abs(end.gap) > slack) continue;
      along.moveTo(end.u);
      const u = along.solve(sign, along.x + sign * along.y + way * hair);
      const gap = gapAt(u);
      if (way * (wide.u - u) <= 0 || Math.abs(gap - end.gap) > tie) continue;
      const width = WITHIN * tolerance;
      return bracketedRoot((at) => gapAt(at) - width, u, wide.u, gap - width, wide.gap - width);
    }
    return undefined;
  }

  /** The first contact to the right of the column that involves no end. */
  private nextContact(a: Strand, b: Strand): Point | undefined {
    return this.pointsOf(a, b)?.find(([x]) => x > this.column.right);
  }

  /** The contacts that involve no end, from left to right; null if the strands have none of any kind. */
  private pointsOf(a: Strand, b: Strand): readonly Point[] | null {
    if (a.index > b.index) return this.pointsOf(b, a);
    const touches = touchesOf(this.graph, a, b);
    if (touches !== undefined) return touches;
    const key = a.index * this.graph.strands.count + b.index;
    const known = this.known.get(key);
    if (known !== undefined) return known;
    const [first, second] = [this.pieceOf(a), this.pieceOf(b)];
    const { tolerance, tie } = this.graph.thresholds;
    const contacts = contactsOf(first, second, tolerance);
    // A contact at an end can hide a crossing beside it. That would show in a small result, whose own tolerance is finer.
    const mayHide = contacts.some(isAtEnd) && contacts.every((contact) => contact.clean || isAtEnd(contact));
    const points = (mayHide ? contactsOf(first, second, 2 * tie) : contacts)
      .filter((contact) => !isAtEnd(contact))
      .map(({ t1, t2 }) => (isLine(second.curve) ? positionAt(second.curve, t2) : positionAt(first.curve, t1)))
      .sort((p, q) => p[0] - q[0]);
    if (this.known.size === REMEMBERED) this.known.clear();
    this.known.set(key, contacts.length > 0 ? points : null);
    return contacts.length > 0 ? points : null;
  }

  private pieceOf(strand: Strand): Piece {
    const [left, right] = [strand.segmentParameter(0), strand.segmentParameter(1)];
    return {
      curve: copyOf(this.graph.strands.curveOf(strand.index)),
      t0: Math.min(left, right),
      t1: Math.max(left, right),
    };
  }

  /** Samples from the column to the next contact or end, both included, along the strand that climbs more on the way. */
  private survey(a: Strand, b: Strand, next: Point | undefined): Survey {
    const from = this.column.right;
    const to = Math.min(a.x1, b.x1, next ? next[0] : Infinity);
    const climb = (strand: Strand) => Math.abs(strand.heightAt(to) - strand.heightAt(from));
    const along = (climb(a) - climb(b) || b.index - a.index) > 0 ? a : b;
    const gapAt = (u: number) => {
      along.moveTo(u);
      const [x, y] = [along.x0 + along.x, along.y0 + along.y];
      return along === a ? -b.clearance(x, y) : a.clearance(x, y);
    };
    const [u0, u1] = [along.solve(0, from - along.x0), along.solve(0, to - along.x0)];
    const samples: Sample[] = [];
    for (let i = 0, count = freedomOf(this.graph, a, b) + 1; i <= count; i++) {
      const u = lerp(u0, u1, i / count);
      samples.push({ u, gap: gapAt(u) });
    }
    return { along, gapAt, samples };
  }
}

function isAtEnd({ anchors }: Contact): boolean {
  return anchors.length > 0;
}
