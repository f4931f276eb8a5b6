// One curve for two that follow each other.
import { arcBetween, arcFrame, arcFromEndpoints, arcWithEnds } from '../curve/arc.js';
import { positionAt } from '../curve/operations.js';
import { distance, norm, samePoint } from '../curve/point.js';
import { toleranceAt } from '../curve/tolerance.js';
import { type Arc, type Bezier, type Curve, isArc } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';
import { pointwiseBound } from '../path/endpoint-form.js';
import { cutParameter, uncut } from './uncut.js';

/** A curve, and how far it can be from what it stands for, both ways. */
interface Fit {
  readonly curve: Curve;
  readonly error: number;
}

/** Radii of one ellipse agree to this share, even if they were worked out from the ends of a short arc. */
const SAME_RADIUS = 2 ** -20;

/** Beyond three quarters of a turn, an arc's chord is too short a lever to fit it to its ends by. */
const WIDEST_REFIT = 270;

/** Far from the origin, an arc's ends may have been rounded by each of some cuts. */
const DRIFT_ROUNDINGS = 4;

/** A quick test, which allocates nothing, and passes all pairs that are one curve within `tolerance` and few others. */
export function mayMerge(a: Curve, b: Curve, tolerance: number): boolean {
  if (isArc(a)) return isArc(b) && a.sweep * b.sweep > 0 && haveSameRadii(a, b, tolerance);
  if (isArc(b)) return false;
  if (strayFromLine(a, b) <= tolerance) return true;
  return a.length === b.length && a.length > 2 && cutParameter(a, b, tolerance) > 0;
}

/** The one curve of their own kind that comes closest to a pair that `mayMerge` has passed. */
export function mergedPair(a: Curve, b: Curve, tolerance: number): Fit | undefined {
  if (isArc(a) || isArc(b)) return isArc(a) && isArc(b) ? mergedArcs(a, b, tolerance) : undefined;
  if (a.length !== b.length) return undefined;
  return a.length === 2 ? straightPair(a, b) : uncut(a, b, cutParameter(a, b, Infinity));
}

/** The line for two Béziers of any degrees. */
export function straightPair(a: Curve, b: Curve): Fit | undefined {
  return isArc(a) || isArc(b) ? undefined : { curve: [a[0], b[b.length - 1]], error: strayFromLine(a, b) };
}

/** How far the control points of both are from the line between their outer ends, or Infinity if they turn back. */
function strayFromLine(a: Bezier, b: Bezier): number {
  const from = a[0];
  const dx = b[b.length - 1][0] - from[0];
  const dy = b[b.length - 1][1] - from[1];
  let widest = 0;
  for (let i = 1, before = from; i < a.length + b.length - 1; i++) {
    const point = i < a.length ? a[i] : b[i - a.length + 1];
    if ((point[0] - before[0]) * dx + (point[1] - before[1]) * dy < 0) return Infinity;
    widest = Math.max(widest, Math.abs((point[0] - from[0]) * dy - (point[1] - from[1]) * dx));
    before = point;
  }
  return dx === 0 && dy === 0 ? Infinity : widest / norm(dx, dy);
}

function haveSameRadii(a: Arc, b: Arc, tolerance: number): boolean {
  const major = Math.max(a.rx, a.ry);
  const apart = Math.abs(major - Math.max(b.rx, b.ry)) + Math.abs(Math.min(a.rx, a.ry) - Math.min(b.rx, b.ry));
  return apart <= SAME_RADIUS * major + 2 * tolerance;
}

/** Ends that meet mean a whole turn, except at the tip of a flat ellipse, where they meet a little sooner. */
function mergedArcs(a: Arc, b: Arc, tolerance: number): Fit | undefined {
  const total = a.sweep + b.sweep;
  const isWhole = Math.abs(total) > 360 || (Math.abs(total) > WIDEST_REFIT && samePoint(a.from, b.to));
  const whole = isWhole ? arcOver(a, b, 360 * Math.sign(total)) : undefined;
  return (whole && whole.error <= tolerance) || Math.abs(total) > 360 ? whole : arcOver(a, b, onHalfTurn(total));
}

/** The wider arc, which knows its ellipse better, is drawn on over the other. */
function arcOver(a: Arc, b: Arc, sweep: number): Fit | undefined {
  const { rx, ry, rotation, start } =
    Math.abs(a.sweep) >= Math.abs(b.sweep) ? a : arcBetween(b, -a.sweep / b.sweep, 1, a.from, b.to);
  const drawnOn = { from: a.from, to: b.to, rx, ry, rotation, start, sweep };
  const curve = Math.abs(sweep) > WIDEST_REFIT ? wideArc(drawnOn) : arcWithEnds(drawnOn, a.from, b.to);
  if (!isArc(curve) || !isValidCurve(curve)) return undefined;
  const t = a.sweep / (a.sweep + b.sweep);
  const joint = positionAt(curve, t);
  const before = pointwiseBound(a, arcBetween(curve, 0, t, a.from, joint));
  const after = pointwiseBound(b, arcBetween(curve, t, 1, joint, b.to));
  return { curve, error: Math.max(before, after, distance(joint, a.to)) };
}

/** Path data cannot say that an arc misses its end, so one that does by more than rounding is placed as a reader would. */
function wideArc(arc: Arc): Curve {
  const { from, to, rx, ry, rotation, sweep } = arc;
  const { driftX, driftY } = arcFrame(arc);
  const rounding = toleranceAt(undefined, 2 * Math.max(rx, ry), DRIFT_ROUNDINGS * norm(from[0], from[1]));
  return norm(driftX, driftY) <= rounding ? arc : arcFromEndpoints(from, to, rx, ry, rotation, true, sweep > 0);
}

/** A half turn that rounding has left a few digits off is made exact again. */
function onHalfTurn(sweep: number): number {
  return Math.abs(Math.abs(sweep) / 180 - 1) <= 8 * Number.EPSILON ? 180 * Math.sign(sweep) : sweep;
}
