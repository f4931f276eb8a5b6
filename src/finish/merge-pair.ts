// One curve for two that follow each other.
import { arcBetween, arcWithEnds } from '../curve/arc.js';
import { positionAt } from '../curve/operations.js';
import { distance, norm, samePoint } from '../curve/point.js';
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

/** A quick test, which allocates nothing, and passes all pairs that are one curve within `tolerance` and few others. */
export function mayMerge(a: Curve, b: Curve, tolerance: number): boolean {
  if (isArc(a)) return isArc(b) && a.sweep * b.sweep > 0 && haveSameRadii(a, b, tolerance);
  if (isArc(b) || a.length !== b.length) return false;
  return a.length === 2 ? bendOf(a, b) <= tolerance : cutParameter(a, b, tolerance) > 0;
}

/** The one curve that comes closest to a pair that `mayMerge` has passed. */
export function mergedPair(a: Curve, b: Curve): Fit | undefined {
  if (isArc(a) || isArc(b)) return isArc(a) && isArc(b) ? mergedArcs(a, b) : undefined;
  if (a.length === 2) return { curve: [a[0], b[1]], error: bendOf(a, b) };
  return uncut(a, b, cutParameter(a, b, Infinity));
}

/** How far the joint of two lines is from the line between their other ends, or Infinity if they turn back. */
function bendOf(a: Bezier, b: Bezier): number {
  const ax = a[1][0] - a[0][0];
  const ay = a[1][1] - a[0][1];
  const bx = b[1][0] - b[0][0];
  const by = b[1][1] - b[0][1];
  return ax * bx + ay * by > 0 ? Math.abs(ax * by - ay * bx) / norm(ax + bx, ay + by) : Infinity;
}

function haveSameRadii(a: Arc, b: Arc, tolerance: number): boolean {
  const major = Math.max(a.rx, a.ry);
  const apart = Math.abs(major - Math.max(b.rx, b.ry)) + Math.abs(Math.min(a.rx, a.ry) - Math.min(b.rx, b.ry));
  return apart <= SAME_RADIUS * major + 2 * tolerance;
}

/** The wider arc, which knows its ellipse better, is drawn on over the other. */
function mergedArcs(a: Arc, b: Arc): Fit | undefined {
  const total = a.sweep + b.sweep;
  const isWhole = Math.abs(total) > 360 || (Math.abs(total) > WIDEST_REFIT && samePoint(a.from, b.to));
  const sweep = isWhole ? 360 * Math.sign(total) : onHalfTurn(total);
  const { rx, ry, rotation, start } =
    Math.abs(a.sweep) >= Math.abs(b.sweep) ? a : arcBetween(b, -a.sweep / b.sweep, 1, a.from, b.to);
  const drawnOn = { from: a.from, to: b.to, rx, ry, rotation, start, sweep };
  const curve = Math.abs(sweep) > WIDEST_REFIT ? drawnOn : arcWithEnds(drawnOn, a.from, b.to);
  if (!isValidCurve(curve)) return undefined;
  const t = a.sweep / total;
  const joint = positionAt(curve, t);
  const before = pointwiseBound(a, arcBetween(curve, 0, t, a.from, joint));
  const after = pointwiseBound(b, arcBetween(curve, t, 1, joint, b.to));
  return { curve, error: Math.max(before, after, distance(joint, a.to)) };
}

/** A half turn that rounding has left a few digits off is made exact again. */
function onHalfTurn(sweep: number): number {
  return Math.abs(Math.abs(sweep) / 180 - 1) <= 8 * Number.EPSILON ? 180 * Math.sign(sweep) : sweep;
}
