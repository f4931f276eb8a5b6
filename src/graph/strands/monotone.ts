// Cuts a curved segment into strands, and describes each by control points of its own.
import { arcFrame } from '../../curve/arc.js';
import { hullBox } from '../../curve/bounds.js';
import { addBox } from '../../curve/box.js';
import { copyOf, isPoint, positionAt } from '../../curve/operations.js';
import type { Arc, Bezier, Curve } from '../../curve/types.js';
import { atTurns } from '../../intersect/spans.js';
import { Kind, type StrandTable } from './table.js';

/** Over so short a range a curve turns back by the square of it, which is rounding error. */
const HAIR = 2 ** -26;

/** Up to this angle, in degrees, the tangents at the ends of an arc meet near it. */
const WIDEST_ARC = 120;

/** For a quadratic or a cubic. */
export function addBezier(table: StrandTable, segment: number, curve: Bezier): void {
  const degree = curve.length - 1;
  const x = curve[0][0];
  const y = curve[0][1];
  const px = curve[1][0] - x;
  const py = curve[1][1] - y;
  const qx = curve[degree - 1][0] - x;
  const qy = curve[degree - 1][1] - y;
  const dx = curve[degree][0] - x;
  const dy = curve[degree][1] - y;
  const kind = degree === 3 ? Kind.cubic : Kind.conic;
  if (isSteady(px, qx, dx) && isSteady(py, qy, dy)) {
    if (dx === 0 && dy === 0) return;
    table.add(kind, segment, x, y);
    table.addShape(0, 1, px, py, degree === 3 ? qx : 1, degree === 3 ? qy : 0);
    return;
  }
  const ends = endsOf(curve);
  for (let i = 0, t0 = 0; i < ends.length; t0 = ends[i++]) {
    const t1 = ends[i];
    const startX = blossom(degree, px, qx, dx, t0, t0, t0);
    const startY = blossom(degree, py, qy, dy, t0, t0, t0);
    table.add(kind, segment, x + startX, y + startY);
    table.addShape(
      t0,
      t1,
      blossom(degree, px, qx, dx, t0, t1, t0) - startX,
      blossom(degree, py, qy, dy, t0, t1, t0) - startY,
      degree === 3 ? blossom(3, px, qx, dx, t0, t1, t1) - startX : 1,
      degree === 3 ? blossom(3, py, qy, dy, t0, t1, t1) - startY : 0,
    );
  }
}

export function addArc(table: StrandTable, segment: number, arc: Arc): void {
  if (isPoint(arc)) return;
  const { ux, uy, vx, vy, angle, driftX, driftY } = arcFrame(arc);
  const x = arc.from[0];
  const y = arc.from[1];
  // An arc that misses its end by more than rounding, as one kept in single precision does, is not quite a conic.
  const extent = (Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy)) * Math.abs(angle);
  if (Math.abs(driftX) + Math.abs(driftY) > 4 * Number.EPSILON * (4 * extent + Math.abs(x) + Math.abs(y))) {
    addOther(table, segment, arc);
    return;
  }
  if (Math.abs(arc.sweep) <= WIDEST_ARC) {
    const quarter = Math.tan(angle / 4);
    const px = tangentReach(quarter) * vx;
    const py = tangentReach(quarter) * vy;
    if (isSteady(px, px, arc.to[0] - x) && isSteady(py, py, arc.to[1] - y)) {
      table.add(Kind.conic, segment, x, y);
      table.addShape(0, 1, px, py, weightOf(quarter), quarter);
      return;
    }
  }
  const ends = arc.rx === arc.ry ? quadrantEnds(arc) : endsOf(arc);
  for (let i = 0, t0 = 0; i < ends.length; t0 = ends[i++]) {
    const sinHalf = i === 0 ? 0 : Math.sin((t0 * angle) / 2);
    const sin = i === 0 ? 0 : 2 * sinHalf * Math.cos((t0 * angle) / 2);
    const versine = 2 * sinHalf * sinHalf;
    const startX = vx * sin - ux * versine + t0 * driftX;
    const startY = vy * sin - uy * versine + t0 * driftY;
    const quarter = Math.tan(((ends[i] - t0) * angle) / 4);
    const px = tangentReach(quarter) * (vx * (1 - versine) - ux * sin);
    const py = tangentReach(quarter) * (vy * (1 - versine) - uy * sin);
    table.add(Kind.conic, segment, x + startX, y + startY);
    table.addShape(t0, ends[i], px, py, weightOf(quarter), quarter);
  }
}

/** For any curve. Its strands are evaluated on the curve itself. */
export function addOther(table: StrandTable, segment: number, given: Curve): void {
  const curve = copyOf(given);
  if (isPoint(curve)) return;
  // Rounding error follows the control points, which at a high degree can lie far outside the curve.
  addBox(table.box, hullBox(curve));
  const ends = endsOf(curve);
  for (let i = 0, t0 = 0; i < ends.length; t0 = ends[i++]) {
    table.add(Kind.other, segment, ...positionAt(curve, t0));
    table.addShape(t0, ends[i], 0, 0, 0, 0);
  }
}

/** The parameters at which the strands of a curve end. */
function endsOf(curve: Curve): number[] {
  const ends: number[] = [];
  let last = 0;
  for (const t of atTurns(curve)) {
    // Rounding puts many a turning point a hair inside a segment that ends on it.
    if (t - last < HAIR || 1 - t < HAIR) continue;
    ends.push(t);
    last = t;
  }
  ends.push(1);
  return ends;
}

/** The same for an arc of a circle, which turns at whole quarters. */
function quadrantEnds({ start, rotation, sweep }: Arc): number[] {
  const ends: number[] = [];
  const into = (Math.sign(sweep) * ((start % 90) + (rotation % 90)) + 180) % 90;
  for (let ahead = 90 - into; ahead < Math.abs(sweep) * (1 - HAIR); ahead += 90) {
    if (ahead > Math.abs(sweep) * HAIR) ends.push(ahead / Math.abs(sweep));
  }
  ends.push(1);
  return ends;
}

/** Whether the control values 0, p, q, d turn back by no more than their rounding. */
function isSteady(p: number, q: number, d: number): boolean {
  return Math.abs(p) + Math.abs(q - p) + Math.abs(d - q) <= Math.abs(d) * (1 + 64 * Number.EPSILON);
}

/** De Casteljau's algorithm with a parameter of its own for each level, on the control values 0, p, (q,) d. */
function blossom(degree: number, p: number, q: number, d: number, r: number, s: number, t: number): number {
  const first = p * r;
  const last = q + (d - q) * r;
  if (degree === 2) return first + (last - first) * s;
  const middle = p + (q - p) * r;
  const before = first + (middle - first) * s;
  return before + (middle + (last - middle) * s - before) * t;
}

/** From the tangent of a quarter of an arc's angle, that of half of it: how far along its first tangent the apex is. */
function tangentReach(quarter: number): number {
  return (2 * quarter) / (1 - quarter * quarter);
}

/** From the same, the cosine of half the angle. */
function weightOf(quarter: number): number {
  return (1 - quarter * quarter) / (1 + quarter * quarter);
}
