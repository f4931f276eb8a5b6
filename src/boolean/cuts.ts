// Step 2: where the strands meet.
import { positionAt } from '../curve/operations.js';
import { isLine } from '../curve/types.js';
import { contactsOf } from '../intersect/contacts.js';
import { selfJoin, treeOf } from '../path/tree.js';
import type { Drawing, Strand } from './strands.js';

/** Strands that cross cleanly, at a sine of 2^-10 or more, are well out of contact this many tolerances away. */
export const STEEP_REACH = 2 ** 12;

/** Points, and the places on strands that lie at them. The first points are the drawing's. */
export class Cuts {
  readonly xs: number[];
  readonly ys: number[];
  readonly strand: number[] = [];
  readonly t: number[] = [];
  readonly point: number[] = [];
  /** How far the point is from the strand. */
  readonly gap: number[] = [];
  /** The strand that was met: its index for a clean crossing, and the complement of its index for any other contact. */
  readonly partner: number[] = [];

  constructor(drawing: Drawing) {
    this.xs = drawing.xs.slice();
    this.ys = drawing.ys.slice();
  }

  add(strand: number, t: number, point: number, gap: number, partner: number): void {
    this.strand.push(strand);
    this.t.push(t);
    this.point.push(point);
    this.gap.push(gap);
    this.partner.push(partner);
  }
}

export function findCuts(drawing: Drawing, tolerance: number): Cuts {
  const cuts = new Cuts(drawing);
  selfJoin(treeOf(drawing.strands), tolerance, (p, q) => {
    const a = p.index < q.index ? p : q;
    const b = p.index < q.index ? q : p;
    if (
      (a.to === b.from && diverge(drawing, a, b, tolerance)) ||
      (b.to === a.from && diverge(drawing, b, a, tolerance))
    )
      return;
    for (const { t1, t2, gap, clean, anchors } of contactsOf(a, b, tolerance)) {
      if (anchors.length === 0) {
        const point = addCrossing(cuts, a, t1, b, t2);
        cuts.add(a.index, t1, point, gap, clean ? b.index : ~b.index);
        cuts.add(b.index, t2, point, gap, clean ? a.index : ~a.index);
      }
      for (const anchor of anchors) {
        const point = anchor.t1 === a.t0 ? a.from : anchor.t1 === a.t1 ? a.to : anchor.t2 === b.t0 ? b.from : b.to;
        cuts.add(a.index, anchor.t1, point, anchor.gap, ~b.index);
        cuts.add(b.index, anchor.t2, point, anchor.gap, ~a.index);
      }
    }
  });
  return cuts;
}

/**
 * Whether a strand and the one that follows it have nothing in common but their joint. Being monotone, they are on
 * either side of a line through it if they keep going the same way along both axes, or clearly so along one.
 */
function diverge({ xs, ys }: Drawing, first: Strand, second: Strand, tolerance: number): boolean {
  const ax = xs[first.to] - xs[first.from];
  const ay = ys[first.to] - ys[first.from];
  const bx = xs[second.to] - xs[second.from];
  const by = ys[second.to] - ys[second.from];
  if (ax * bx >= 0 && ay * by >= 0) return true;
  const clear = STEEP_REACH * tolerance;
  if (ax * bx > 0) return Math.abs(ax) > clear && Math.abs(bx) > clear;
  return ay * by > 0 && Math.abs(ay) > clear && Math.abs(by) > clear;
}

/** A line gives the coordinates, as it keeps an axis-parallel one exactly. */
function addCrossing({ xs, ys }: Cuts, a: Strand, t1: number, b: Strand, t2: number): number {
  const point = isLine(b.curve) && !isLine(a.curve) ? positionAt(b.curve, t2) : positionAt(a.curve, t1);
  xs.push(b.minX === b.maxX ? b.minX : point[0]);
  ys.push(b.minY === b.maxY ? b.minY : point[1]);
  return xs.length - 1;
}
