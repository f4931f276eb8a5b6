// Most strands whose boxes meet are neighbours, or pass each other at a distance. These tests drop them from what is
// already known of each strand, before the intersector loads the curves.
import { RADIANS } from '../curve/point.js';
import { isArc } from '../curve/types.js';
import { selfJoin, treeOf } from '../path/tree.js';
import { doubles } from './arrays.js';
import { addBundles, type Bundle, type Drawing, type Strand } from './strands.js';

/** Strands that cross cleanly, at a sine of 2^-10 or more, are well out of contact this many tolerances away. */
export const STEEP_REACH = 2 ** 12;

interface Sieve {
  readonly strands: readonly Strand[];
  readonly visit: (a: Strand, b: Strand) => void;
  /** For each strand: its start, its chord, and how far it can bulge to the right and left, times the chord's length. */
  readonly table: Float64Array;
  readonly tolerance: number;
}

/** Visits, once, every pair of strands that may have a contact other than a joint. */
export function visitPairs(drawing: Drawing, tolerance: number, visit: (a: Strand, b: Strand) => void): void {
  const { strands, chains, xs, ys } = drawing;
  const table = doubles(6 * strands.length);
  for (let i = 0; i < strands.length; i++) {
    const { from, to } = strands[i];
    table[6 * i] = xs[from];
    table[6 * i + 1] = ys[from];
    table[6 * i + 2] = xs[to] - xs[from];
    table[6 * i + 3] = ys[to] - ys[from];
    measureBulge(table, strands[i], 6 * i);
  }
  const sieve = { strands, table, tolerance, visit };
  const bundles: Bundle[] = [];
  for (const chain of chains) addBundles(bundles, drawing, chain);
  for (const bundle of bundles) sift(sieve, bundle, bundle);
  selfJoin(treeOf(bundles), tolerance, (p, q) => sift(sieve, p, q));
}

/** Boxes are compared by twice their centres, with the tolerance once more for the rounding of that. */
function sift(sieve: Sieve, first: Bundle, second: Bundle): void {
  const { strands, table, tolerance } = sieve;
  for (let i = first.first; i < first.end; i++) {
    const p = 6 * i;
    const x = 2 * table[p] + table[p + 2];
    const y = 2 * table[p + 1] + table[p + 3];
    const width = Math.abs(table[p + 2]) + 4 * tolerance;
    const height = Math.abs(table[p + 3]) + 4 * tolerance;
    const alongX = +(Math.abs(x - second.minX - second.maxX) <= width + (second.maxX - second.minX));
    if (!(alongX & +(Math.abs(y - second.minY - second.maxY) <= height + (second.maxY - second.minY)))) continue;
    const a = strands[i];
    for (let j = first === second ? i + 1 : second.first; j < second.end; j++) {
      const q = 6 * j;
      const meetX = +(Math.abs(x - 2 * table[q] - table[q + 2]) <= width + Math.abs(table[q + 2]));
      if (!(meetX & +(Math.abs(y - 2 * table[q + 1] - table[q + 3]) <= height + Math.abs(table[q + 3])))) continue;
      const b = strands[j];
      const inARow = a.to === b.from || b.to === a.from;
      if (!(inARow ? diverge(sieve, p, q) : isBeside(sieve, p, q) || isBeside(sieve, q, p))) sieve.visit(a, b);
    }
  }
}

function measureBulge(table: Float64Array, { curve, t0, t1 }: Strand, at: number): void {
  const dx = table[at + 2];
  const dy = table[at + 3];
  // A monotone curve stays in the box of its ends.
  let left = Math.abs(dx * dy);
  let right = left;
  if (isArc(curve)) {
    // Chord times sagitta is 2 sin h (1 - cos h) on the unit circle, for half the angle h, and that is below h³.
    const half = (curve.sweep * (t1 - t0) * RADIANS) / 2;
    const bulge = curve.rx * curve.ry * half * half * half;
    left = Math.min(left, Math.max(0, -bulge));
    right = Math.min(right, Math.max(0, bulge));
  } else if (t0 === 0 && t1 === 1) {
    let low = 0;
    let high = 0;
    for (let i = 1; i < curve.length - 1; i++) {
      const offset = dx * (curve[i][1] - table[at + 1]) - dy * (curve[i][0] - table[at]);
      low = Math.min(low, offset);
      high = Math.max(high, offset);
    }
    left = Math.min(left, high);
    right = Math.min(right, -low);
  }
  table[at + 4] = right;
  table[at + 5] = left;
}

/** Whether the rectangle along the chord of `q` lies wholly to one side of that of `p`. */
function isBeside({ table, tolerance }: Sieve, p: number, q: number): boolean {
  const px = table[p + 2];
  const py = table[p + 3];
  const qx = table[q + 2];
  const qy = table[q + 3];
  const along = px * qy - py * qx;
  const lean = (px * qx + py * qy) / (qx * qx + qy * qy);
  const centre = 2 * (px * (table[q + 1] - table[p + 1]) - py * (table[q] - table[p])) + along;
  const offset = centre + lean * (table[q + 5] - table[q + 4]) - (table[p + 5] - table[p + 4]);
  const width = Math.abs(along) + Math.abs(lean) * (table[q + 4] + table[q + 5]) + table[p + 4] + table[p + 5];
  // All is doubled. Besides the tolerance itself, either strand may be short of monotone by up to one more.
  return Math.abs(offset) > width + 6 * tolerance * (Math.abs(px) + Math.abs(py));
}

/**
 * Whether two strands in a row have nothing in common but their joint. Being monotone, they are on either side of a
 * line through it if they keep going the same way along both axes, or clearly so along one.
 */
function diverge({ table, tolerance }: Sieve, p: number, q: number): boolean {
  const alongX = table[p + 2] * table[q + 2];
  const alongY = table[p + 3] * table[q + 3];
  if (alongX >= 0 && alongY >= 0) return true;
  const axis = alongX > 0 ? 2 : 3;
  const clear = STEEP_REACH * tolerance;
  return (alongX > 0 || alongY > 0) && Math.abs(table[p + axis]) > clear && Math.abs(table[q + axis]) > clear;
}
