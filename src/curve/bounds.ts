import { signChanges } from '../bernstein/sign-changes.js';
import { arcExtremes, arcFrame } from './arc.js';
import { addPoint, emptyBox } from './box.js';
import { endOf, positionAt, startOf } from './operations.js';
import { type Bezier, type Box, type Curve, isArc, isLine } from './types.js';

const NONE: readonly number[] = [];

/** The parameters strictly inside (0, 1) at which x or y turns back, in rising order. Between them the curve is monotone. */
export function turningPoints(curve: Curve): readonly number[] {
  let xs: readonly number[];
  let ys: readonly number[];
  if (isArc(curve)) {
    const { ux, uy, vx, vy, angle } = arcFrame(curve);
    xs = arcExtremes(ux, vx, angle);
    ys = arcExtremes(uy, vy, angle);
  } else {
    xs = turnsAlong(curve, 0);
    ys = turnsAlong(curve, 1);
  }
  if (xs.length === 0) return ys;
  return ys.length === 0 ? xs : xs.concat(ys).sort((a, b) => a - b);
}

/** The smallest box around the curve. */
export function tightBox(curve: Curve): Box {
  const box = emptyBox();
  addCurve(box, curve);
  return box;
}

/** Grows a box just enough to hold the curve. */
export function addCurve(box: Box, curve: Curve): void {
  const start = startOf(curve);
  const end = endOf(curve);
  addPoint(box, start[0], start[1]);
  addPoint(box, end[0], end[1]);
  if (isLine(curve)) return;
  if (!isArc(curve) && curve.length === 4) {
    addCubicExtremes(box, curve, 0);
    addCubicExtremes(box, curve, 1);
    return;
  }
  for (const t of turningPoints(curve)) {
    const point = positionAt(curve, t);
    addPoint(box, point[0], point[1]);
  }
}

/** The commonest case, in closed form and without allocating. */
function addCubicExtremes(box: Box, curve: Bezier, axis: 0 | 1): void {
  const start = curve[0][axis];
  const p = curve[1][axis] - start;
  const q = curve[2][axis] - curve[1][axis];
  const r = curve[3][axis] - curve[2][axis];
  const k = -(q + (q < 0 ? -1 : 1) * Math.sqrt(q * q - p * r));
  for (let root = 0; root < 2; root++) {
    const t = root === 0 ? k / (k + r) : p / (p + k);
    if (!(t > 0 && t < 1)) continue;
    const value = start + t * (3 * p + t * (3 * (q - p) + t * (p - 2 * q + r)));
    addPoint(box, axis === 0 ? value : curve[0][0], axis === 0 ? curve[0][1] : value);
  }
}

/** The box of the control points. An arc has none, and gets its tight box. */
export function hullBox(curve: Curve): Box {
  if (isArc(curve)) return tightBox(curve);
  const box = emptyBox();
  for (let i = 0; i < curve.length; i++) addPoint(box, curve[i][0], curve[i][1]);
  return box;
}

function turnsAlong(curve: Bezier, axis: 0 | 1): readonly number[] {
  let rises = false;
  let falls = false;
  for (let i = 1; i < curve.length; i++) {
    if (curve[i][axis] > curve[i - 1][axis]) rises = true;
    else if (curve[i][axis] < curve[i - 1][axis]) falls = true;
  }
  if (!(rises && falls)) return NONE;
  const steps: number[] = [];
  for (let i = 1; i < curve.length; i++) steps.push(curve[i][axis] - curve[i - 1][axis]);
  return signChanges(steps);
}
