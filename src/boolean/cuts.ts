// Step 2: where the strands meet.
import { positionAt } from '../curve/operations.js';
import { isLine } from '../curve/types.js';
import { type Contact, contactsOf } from '../intersect/contacts.js';
import { doubles, enlarged, integers } from './arrays.js';
import { visitPairs } from './sieve.js';
import type { Drawing, Strand } from './strands.js';

/** Points, and the places on strands that lie at them. The first points are the drawing's. */
export interface Cuts {
  readonly xs: number[];
  readonly ys: number[];
  count: number;
  strand: Int32Array;
  t: Float64Array;
  point: Int32Array;
  /** How far the point is from the strand. */
  gap: Float64Array;
  /** The strand that was met: its index for a clean crossing, and the complement of its index for any other contact. */
  partner: Int32Array;
}

export function findCuts(drawing: Drawing, tolerance: number): Cuts {
  const room = 2 * drawing.xs.length + 16;
  const cuts: Cuts = {
    xs: drawing.xs.slice(),
    ys: drawing.ys.slice(),
    count: 0,
    strand: integers(room),
    t: doubles(room),
    point: integers(room),
    gap: doubles(room),
    partner: integers(room),
  };
  visitPairs(drawing, tolerance, (a, b) => {
    const contacts = contactsOf(a, b, tolerance);
    for (let i = 0; i < contacts.length; i++) addContact(cuts, a, b, contacts[i]);
  });
  return cuts;
}

export function addCut(cuts: Cuts, strand: number, t: number, point: number, gap: number, partner: number): void {
  if (cuts.count === cuts.t.length) grow(cuts);
  const cut = cuts.count++;
  cuts.strand[cut] = strand;
  cuts.t[cut] = t;
  cuts.point[cut] = point;
  cuts.gap[cut] = gap;
  cuts.partner[cut] = partner;
}

function grow(cuts: Cuts): void {
  cuts.strand = enlarged(cuts.strand, integers);
  cuts.t = enlarged(cuts.t, doubles);
  cuts.point = enlarged(cuts.point, integers);
  cuts.gap = enlarged(cuts.gap, doubles);
  cuts.partner = enlarged(cuts.partner, integers);
}

function addContact(cuts: Cuts, a: Strand, b: Strand, { t1, t2, gap, clean, anchors }: Contact): void {
  if (anchors.length === 0) {
    const point = addCrossing(cuts, a, t1, b, t2);
    addCut(cuts, a.index, t1, point, gap, clean ? b.index : ~b.index);
    addCut(cuts, b.index, t2, point, gap, clean ? a.index : ~a.index);
  }
  for (let i = 0; i < anchors.length; i++) {
    const anchor = anchors[i];
    const point = anchor.t1 === a.t0 ? a.from : anchor.t1 === a.t1 ? a.to : anchor.t2 === b.t0 ? b.from : b.to;
    addCut(cuts, a.index, anchor.t1, point, anchor.gap, ~b.index);
    addCut(cuts, b.index, anchor.t2, point, anchor.gap, ~a.index);
  }
}

/** A line gives the coordinates, as it keeps an axis-parallel one exactly. */
function addCrossing({ xs, ys }: Cuts, a: Strand, t1: number, b: Strand, t2: number): number {
  const point = isLine(b.curve) && !isLine(a.curve) ? positionAt(b.curve, t2) : positionAt(a.curve, t1);
  xs.push(xs[b.from] === xs[b.to] ? xs[b.to] : point[0]);
  ys.push(ys[b.from] === ys[b.to] ? ys[b.to] : point[1]);
  return xs.length - 1;
}
