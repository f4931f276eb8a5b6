// Cuts the operands into strands, which are monotone in both x and y.
import { arcFrame } from '../../curve/arc.js';
import { hullBox } from '../../curve/bounds.js';
import { addBox } from '../../curve/box.js';
import { copyOf, endOf, isPoint, positionAt, startOf } from '../../curve/operations.js';
import { type Arc, type Bezier, type Curve, isArc } from '../../curve/types.js';
import { atTurns } from '../../intersect/spans.js';
import { drawnSegments, filledSegments } from '../../path/contour.js';
import type { Path } from '../../path/types.js';
import { Kind, type Outline, type StrandTable } from './table.js';

/** Over so short a range a curve turns back by the square of it, which is rounding error. */
const HAIR = 2 ** -26;

/** The first `filled` paths are fills, closed as SVG closes them; the rest are lines. */
export function readStrands(table: StrandTable, paths: readonly Path[], filled: number): void {
  table.clear();
  for (let operand = 0; operand < paths.length; operand++) {
    const { contours, fillRule } = paths[operand];
    const fills = operand < filled;
    table.evenOdd.push(fillRule === 'evenodd');
    for (let contour = 0; contour < contours.length; contour++) {
      const segments = fills ? filledSegments(contours[contour]) : drawnSegments(contours[contour]);
      if (segments.length === 0) continue;
      const outline = { operand, contour, segments, fills, first: table.count, end: 0 };
      addOutline(table, outline, fills || contours[contour].closed);
    }
  }
}

function addOutline(table: StrandTable, outline: Outline, closed: boolean): void {
  const { segments, first } = outline;
  table.outlines.push(outline);
  for (let segment = 0; segment < segments.length; segment++) {
    const curve = segments[segment];
    if (isPoint(curve)) continue;
    if (isArc(curve)) addArc(table, segment, copyOf(curve) as Arc);
    else if (curve.length === 2) table.add(Kind.line, segment, curve[0][0], curve[0][1]);
    else if (curve.length <= 4) addBezier(table, segment, curve);
    else addOther(table, segment, copyOf(curve));
  }
  if (closed && table.count > first) {
    table.previous[first] = table.count - 1;
    table.next[table.count - 1] = first;
  } else {
    const end = endOf(segments[segments.length - 1]);
    table.add(Kind.end, segments.length, end[0], end[1]);
    table.previous[first] = -1;
  }
  outline.end = table.count;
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

const WHOLE: readonly number[] = [1];

function addBezier(table: StrandTable, segment: number, curve: Bezier): void {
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
  const ends = isSteady(px, qx, dx) && isSteady(py, qy, dy) ? WHOLE : endsOf(curve);
  for (let i = 0, t0 = 0; i < ends.length; t0 = ends[i++]) {
    const t1 = ends[i];
    const startX = t0 === 0 ? 0 : blossom(degree, px, qx, dx, t0, t0, t0);
    const startY = t0 === 0 ? 0 : blossom(degree, py, qy, dy, t0, t0, t0);
    table.add(kind, segment, x + startX, y + startY);
    const at = table.addShape();
    const { shapes } = table;
    shapes[at] = t0;
    shapes[at + 1] = t1;
    shapes[at + 2] = ends === WHOLE ? px : blossom(degree, px, qx, dx, t0, t1, t0) - startX;
    shapes[at + 3] = ends === WHOLE ? py : blossom(degree, py, qy, dy, t0, t1, t0) - startY;
    shapes[at + 4] = degree === 2 ? 1 : ends === WHOLE ? qx : blossom(3, px, qx, dx, t0, t1, t1) - startX;
    shapes[at + 5] = degree === 2 ? 0 : ends === WHOLE ? qy : blossom(3, py, qy, dy, t0, t1, t1) - startY;
  }
}

/** Whether the control values 0, p, q, d never turn back. */
function isSteady(p: number, q: number, d: number): boolean {
  return d >= 0 ? p >= 0 && q >= p && d >= q : p <= 0 && q <= p && d <= q;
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

function addArc(table: StrandTable, segment: number, arc: Arc): void {
  const { ux, uy, vx, vy, angle, driftX, driftY } = arcFrame(arc);
  const x = arc.from[0];
  const y = arc.from[1];
  // An arc that misses its end by more than rounding, as one kept in single precision does, is not quite a conic.
  const extent = (Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy)) * Math.abs(angle);
  if (Math.abs(driftX) + Math.abs(driftY) > 4 * Number.EPSILON * (4 * extent + Math.abs(x) + Math.abs(y))) {
    addOther(table, segment, arc);
    return;
  }
  const ends = endsOf(arc);
  for (let i = 0, t0 = 0; i < ends.length; t0 = ends[i++]) {
    const sinHalf = t0 === 0 ? 0 : Math.sin((t0 * angle) / 2);
    const sin = t0 === 0 ? 0 : 2 * sinHalf * Math.cos((t0 * angle) / 2);
    const versine = 2 * sinHalf * sinHalf;
    table.add(
      Kind.conic,
      segment,
      x + (vx * sin - ux * versine + t0 * driftX),
      y + (vy * sin - uy * versine + t0 * driftY),
    );
    const quarter = Math.tan(((ends[i] - t0) * angle) / 4);
    const reach = (2 * quarter) / (1 - quarter * quarter);
    const at = table.addShape();
    const { shapes } = table;
    shapes[at] = t0;
    shapes[at + 1] = ends[i];
    shapes[at + 2] = reach * (vx * (1 - versine) - ux * sin);
    shapes[at + 3] = reach * (vy * (1 - versine) - uy * sin);
    shapes[at + 4] = (1 - quarter * quarter) / (1 + quarter * quarter);
    shapes[at + 5] = quarter;
  }
}

function addOther(table: StrandTable, segment: number, curve: Curve): void {
  // Rounding error follows the control points, which at a high degree can lie far outside the curve.
  addBox(table.box, hullBox(curve));
  const ends = endsOf(curve);
  for (let i = 0, t0 = 0; i < ends.length; t0 = ends[i++]) {
    const start = t0 === 0 ? startOf(curve) : positionAt(curve, t0);
    table.add(Kind.other, segment, start[0], start[1]);
    const at = table.addShape();
    table.shapes[at] = t0;
    table.shapes[at + 1] = ends[i];
  }
}
