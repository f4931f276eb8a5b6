// The recursion: compare the hulls of two pieces, and halve the larger until the pair is apart or simple.
import type { Cursor } from '../curve/cursor.js';
import { conesDisjoint, type Hull } from './hull.js';
import { isClean, isFlat, isSpeck, type Mark, mark, pair } from './pair.js';
import { studyParallel } from './parallel.js';
import { feetOn } from './project.js';

/** Called with each pair of hulls that survives the rejection tests. Returning false prunes it. */
export type Observer = (a: Hull, b: Hull, depth: number, settled: boolean) => boolean;

/**
 * Whether boxes or strips prove two pieces out of contact, or for `transversal` ones that they do not cross.
 * If not, both are measured.
 */
export function apart(a: Hull, b: Hull, transversal: boolean): boolean {
  const margin = transversal ? pair.noise : pair.tolerance + pair.noise;
  if (Math.abs(a.centreX - b.centreX) > a.halfX + b.halfX + margin) return true;
  if (Math.abs(a.centreY - b.centreY) > a.halfY + b.halfY + margin) return true;
  if (!a.measured) a.measure(pair);
  if (!b.measured) b.measure(pair);
  return a.clearance(b) > margin || b.clearance(a) > margin;
}

/** Marks the ends of each loaded piece that lie on the other. */
export function markEnds(): void {
  const { a, b, hullA, hullB, top } = pair;
  markPoint('end', a, hullA, false, hullB, top);
  markPoint('end', a, hullA, true, hullB, top);
  markPoint('end', b, hullB, false, hullA, top);
  markPoint('end', b, hullB, true, hullA, top);
}

/** Marks every other contact of the loaded pieces, which must not be `apart`. */
export function markInterior(observer?: Observer): void {
  subdivide(pair.hullA, pair.hullB, pair.top, false, 0, observer);
}

/** `transversal` says that an ancestor's cones were disjoint: only a true crossing counts, and no near miss. */
function subdivide(a: Hull, b: Hull, top: Hull, transversal: boolean, depth: number, observer?: Observer): void {
  const steep = transversal || conesDisjoint(a, b);
  const settled = (steep && markCrossing(a, b)) || markIfSimple(a, b, top, steep);
  if ((observer && !observer(a, b, depth, settled)) || settled) return;

  const right = top.above();
  const splitA = pair.a.degree !== 1 && (pair.b.degree === 1 || a.halfX + a.halfY >= b.halfX + b.halfY);
  (splitA ? a : b).split(splitA ? pair.a : pair.b, top, right);
  for (let half = top; ; half = right) {
    const nextA = splitA ? half : a;
    const nextB = splitA ? b : half;
    if (!apart(nextA, nextB, steep)) subdivide(nextA, nextB, right.above(), steep, depth + 1, observer);
    if (half === right) return;
  }
}

/** Settles a pair in which one piece is a speck, or both are flat and run side by side. */
function markIfSimple(a: Hull, b: Hull, top: Hull, steep: boolean): boolean {
  if (isSpeck(a)) markPoint('sample', pair.a, a, false, b, top);
  else if (isSpeck(b)) markPoint('sample', pair.b, b, false, a, top);
  else return !steep && isFlat(a) && isFlat(b) && studyParallel(a, b, top);
  return true;
}

/** Marks where the start or the end of `own`, a piece of the curve in `cursor`, lies on the other curve's piece. */
function markPoint(kind: Mark['kind'], cursor: Cursor, own: Hull, atEnd: boolean, hull: Hull, top: Hull): void {
  const other = cursor === pair.a ? pair.b : pair.a;
  const feet = feetOn(other, hull, atEnd ? own.x3 : own.x0, atEnd ? own.y3 : own.y0, pair.tolerance, top);
  for (let i = 0; i < feet.length; i++) mark(kind, cursor, atEnd ? own.t1 : own.t0, feet[i].t, feet[i].gap);
}

/** Looks for the one crossing of pieces with disjoint cones by Newton's method. False leaves it to subdivision. */
function markCrossing(a: Hull, b: Hull): boolean {
  const a0 = a.t0;
  const a1 = a.t1;
  const b0 = b.t0;
  const b1 = b.t1;
  const { marks, a: first, b: second } = pair;
  for (let i = 0; i < marks.length && marks[i].kind === 'end'; i++) {
    const { t1, t2 } = marks[i];
    if (t1 >= a0 && t1 <= a1 && t2 >= b0 && t2 <= b1) return true;
  }

  // Start where the chords cross.
  const ax = a.x3 - a.x0;
  const ay = a.y3 - a.y0;
  const bx = b.x3 - b.x0;
  const by = b.y3 - b.y0;
  let ex = b.x0 - a.x0;
  let ey = b.y0 - a.y0;
  let cross = ax * by - ay * bx;
  let t1 = a0 + (a1 - a0) * Math.max(0, Math.min(1, (ex * by - ey * bx) / cross));
  let t2 = b0 + (b1 - b0) * Math.max(0, Math.min(1, (ex * ay - ey * ax) / cross));
  const lines = first.degree === 1 && second.degree === 1;

  for (let previous = Infinity; ; ) {
    first.moveTo(t1);
    second.moveTo(t2);
    ex = second.x - first.x;
    ey = second.y - first.y;
    const residual = Math.abs(ex) + Math.abs(ey);
    // Near a simple root each step squares the error. Anything slower is better served by a smaller piece.
    if (!(residual <= previous / 2)) return lines;
    previous = residual;
    cross = first.dx * second.dy - first.dy * second.dx;
    // The last step only polishes, and where a curve stalls it would divide rounding error by rounding error.
    if (residual > pair.noise || isClean()) {
      t1 += (ex * second.dy - ey * second.dx) / cross;
      t2 += (ex * first.dy - ey * first.dx) / cross;
    }
    // A root on a cut may be computed just outside both neighbours, by far less than 2^-24; each then takes it.
    const slack = residual <= pair.noise ? 1 + 2 ** -23 : 1.5;
    const inside = Math.abs(2 * t1 - a0 - a1) <= slack * (a1 - a0) && Math.abs(2 * t2 - b0 - b1) <= slack * (b1 - b0);
    if (!inside) return lines;
    if (residual <= pair.noise) break;
  }

  const { hullA, hullB } = pair;
  // A root beyond an end of the whole piece is that end's contact, if it is one.
  if (t1 >= hullA.t0 && t1 <= hullA.t1 && t2 >= hullB.t0 && t2 <= hullB.t1) {
    marks.push({ kind: isClean() ? 'clean' : 'feature', t1, t2, gap: 0 });
  }
  return true;
}
