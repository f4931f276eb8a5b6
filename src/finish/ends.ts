import { endOf, partBetween, positionAt, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';

/** The curve with its ends moved a little, which moves no point of it much further. A wide arc may have to be halved. */
export function withEnds(curve: Curve, from: Point, to: Point): Curve[] {
  if (samePoint(from, startOf(curve)) && samePoint(to, endOf(curve))) return [curve];
  if (!isArc(curve) && curve.length === 1) return [[from, to]];
  if (!isArc(curve) || Math.abs(curve.sweep) <= 180) return [partBetween(curve, 0, 1, from, to)];
  // Refitting an arc whose ends nearly meet would swing it round.
  const drifting = { ...curve, from, to };
  if (isValidCurve(drifting)) return [drifting];
  const middle = positionAt(curve, 0.5);
  return [partBetween(curve, 0, 0.5, from, middle), partBetween(curve, 0.5, 1, middle, to)];
}
