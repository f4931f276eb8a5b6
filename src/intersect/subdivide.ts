// The recursion: compare the hulls of two pieces, and halve one until the pair is apart or simple.
import type { Cursor } from '../curve/cursor.js';
import { conesDisjoint, type Hull } from './hull.js';
import { type Mark, SHALLOW } from './marks.js';
import { effectiveDegree, isClean, isFlat, isSpeck, mark, pair } from './pair.js';
import { studyParallel } from './parallel.js';
import { feetNear, isAway } from './project.js';

/** Cones may overlap by an angle that moves a piece this many tolerances over its length, and still count as touching. */
const CONE_SLACK = 1 / 64;

/** Called with each pair of hulls that survives the rejection tests. Returning false prunes it. */
type Observer = (a: Hull, b: Hull, settled: boolean) => boolean;

/** Whether boxes or strips prove two pieces further apart than the pair's margin. If not, both are measured. */
export function apart(a: Hull, b: Hull): boolean {
  const { margin } = pair;
  if (Math.abs(a.centreX - b.centreX) > a.halfX + b.halfX + margin) return true;
  if (Math.abs(a.centreY - b.centreY) > a.halfY + b.halfY + margin) return true;
  if (!a.measured) a.measure(pair);
  if (a.excludes(b, pair)) return true;
  if (!b.measured) b.measure(pair);
  return b.excludes(a, pair);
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
  subdivide(pair.hullA, pair.hullB, pair.top, false, observer);
}

/** `transversal` says that an ancestor's cones were disjoint: only a true crossing counts, and no near miss. */
function subdivide(a: Hull, b: Hull, top: Hull, transversal: boolean, observer?: Observer): void {
  const steep = transversal || conesDisjoint(a, b, SHALLOW);
  const settled =
    (pair.marks.length > 0 && isEndContact(a, b, steep)) ||
    (steep && markCrossing(a, b)) ||
    ((isSpeck(a) || isSpeck(b)) && markSpeck(a, b, top)) ||
    (!steep && isFlat(a) && isFlat(b) && runSideBySide(a, b) && studyParallel(a, b, top));
  if ((observer !== undefined && !observer(a, b, settled)) || settled) return;

  // Halving a bent piece narrows its strip and cone most, but a straight one that is far larger must have its turn.
  const needA = (a.halfX + a.halfY) * (a.steepness < 2 ? a.steepness + 0.125 : 2);
  const needB = (b.halfX + b.halfY) * (b.steepness < 2 ? b.steepness + 0.125 : 2);
  const splitA = pair.a.degree !== 1 && (pair.b.degree === 1 || needA >= needB);
  const other = splitA ? b : a;
  const right = top.above();
  const free = right.above();
  (splitA ? a : b).split(splitA ? pair.a : pair.b, top, right);
  pair.margin = steep ? pair.noise : pair.tolerance + pair.noise;
  const dropLeft = apart(other, top);
  const dropRight = apart(other, right);
  if (!dropLeft) subdivide(splitA ? top : a, splitA ? b : top, free, steep, observer);
  if (!dropRight) subdivide(splitA ? right : a, splitA ? b : right, free, steep, observer);
}

/**
 * Whether a marked end is all the contact that two pieces can have. So it is if they only part from there on: if their
 * cones at most touch, as those of a line and a curve that leaves it do, or overlap too little to undo the tolerance.
 */
function isEndContact(a: Hull, b: Hull, steep: boolean): boolean {
  const { marks } = pair;
  for (let i = 0; i < marks.length && marks[i].kind === 'end'; i++) {
    const { t1, t2 } = marks[i];
    if (t1 < a.t0 || t1 > a.t1 || t2 < b.t0 || t2 > b.t1) continue;
    return steep || (a.steepness + b.steepness < 4 && conesDisjoint(a, b, (-CONE_SLACK * pair.tolerance) / pair.size));
  }
  return false;
}

/** Flat pieces whose chords are over 2° apart have disjoint cones a few halvings later, which is the cheaper end. */
function runSideBySide(a: Hull, b: Hull): boolean {
  return Math.abs(a.ux * b.uy - a.uy * b.ux) < 1 / 32;
}

function markSpeck(a: Hull, b: Hull, top: Hull): true {
  if (isSpeck(a)) markPoint('sample', pair.a, a, false, b, top);
  else markPoint('sample', pair.b, b, false, a, top);
  return true;
}

/** Marks where the start or the end of `own`, a piece of the curve in `cursor`, lies on the other curve's piece. */
function markPoint(kind: Mark['kind'], cursor: Cursor, own: Hull, atEnd: boolean, hull: Hull, top: Hull): void {
  const x = atEnd ? own.x3 : own.x0;
  const y = atEnd ? own.y3 : own.y0;
  if (isAway(hull, x, y, pair.tolerance)) return;
  const feet = feetNear(cursor === pair.a ? pair.b : pair.a, hull, x, y, pair.tolerance, top);
  for (let i = 0; i < feet.length; i++) mark(kind, cursor, atEnd ? own.t1 : own.t0, feet[i].t, feet[i].gap);
}

/** Looks for the one crossing of pieces with disjoint cones by Newton's method. False leaves it to subdivision. */
function markCrossing(a: Hull, b: Hull): boolean {
  const a0 = a.t0;
  const a1 = a.t1;
  const b0 = b.t0;
  const b1 = b.t1;
  const { a: first, b: second } = pair;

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

  const lastStep = 2 ** -26 / (effectiveDegree(first) + effectiveDegree(second));
  let clean: boolean;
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
    const step1 = (ex * second.dy - ey * second.dx) / cross;
    const step2 = (ex * first.dy - ey * first.dx) / cross;
    // A step leaves an error of its square times the acceleration, so one this short is the last.
    clean = (residual <= pair.noise || Math.abs(step1) + Math.abs(step2) < lastStep) && isClean();
    const converged = clean || residual <= pair.noise;
    // Where a curve stalls, a step from a root would divide rounding error by rounding error.
    if (clean || !converged) {
      t1 += step1;
      t2 += step2;
    }
    // A root on a cut may be computed just outside both neighbours, by far less than 2^-24; each then takes it.
    const slack = converged ? 1 + 2 ** -23 : 1.5;
    const inside = Math.abs(2 * t1 - a0 - a1) <= slack * (a1 - a0) && Math.abs(2 * t2 - b0 - b1) <= slack * (b1 - b0);
    if (!inside) return lines;
    if (converged) break;
  }

  const { hullA, hullB } = pair;
  // A root beyond an end of the whole piece is that end's contact, if it is one.
  if (t1 >= hullA.t0 && t1 <= hullA.t1 && t2 >= hullB.t0 && t2 <= hullB.t1) {
    mark(clean ? 'clean' : 'feature', first, t1, t2, 0);
  }
  return true;
}
