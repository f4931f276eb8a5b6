import { arcFrame } from '../curve/arc.js';
import { endOf, partBetween, partOf, positionAt, startOf } from '../curve/operations.js';
import { norm, RADIANS, samePoint } from '../curve/point.js';
import { type Arc, type Curve, isArc, type Point } from '../curve/types.js';
import { isValidCurve } from '../curve/validate.js';

/** The curve with its ends moved a little, which moves no point of it much further. An arc may have to be halved. */
export function withEnds(curve: Curve, from: Point, to: Point): Curve[] {
  if (samePoint(from, startOf(curve)) && samePoint(to, endOf(curve))) return [curve];
  if (!isArc(curve)) return [curve.length === 1 ? [from, to] : partBetween(curve, 0, 1, from, to)];
  if (isWellHeld(curve)) return [partBetween(curve, 0, 1, from, to)];
  const drifting = { ...curve, from, to };
  if (isValidCurve(drifting)) return [drifting];
  const middle = positionAt(curve, 0.5);
  return [...withEnds(partOf(curve, 0, 0.5), from, middle), ...withEnds(partOf(curve, 0.5, 1), middle, to)];
}

/** An arc is scaled and turned to fit its ends, which swings it round if it reaches much further than they are apart. */
function isWellHeld(arc: Arc): boolean {
  const { ux, uy, vx, vy } = arcFrame(arc);
  const half = (arc.sweep * RADIANS) / 2;
  const [cos, sin] = [Math.cos(half), Math.sin(half)];
  const chord = 2 * Math.abs(sin) * norm(vx * cos - ux * sin, vy * cos - uy * sin);
  const bulge = (1 - cos) * norm(ux * cos + vx * sin, uy * cos + vy * sin);
  return bulge <= chord;
}
