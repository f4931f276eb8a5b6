// What a clean fill may not have, wherever it is: a segment of no length, edges on each other, a winding beyond 0 and 1.
import { endOf, isPoint, startOf } from '../geometry/outline.js';
import type { Figure } from '../geometry/region.js';
import { traceOf } from '../geometry/trace.js';
import { type Curve, isBezier, type PathHit } from '../tools/format.js';
import { beside, station } from './survey.js';

/** Edges closer than this share of the size lie on each other: about a hundred roundings. */
const SEAM = 2e-14;
/** Windings are taken this share of the size from an edge: above the 1e-8 by which readers differ on a half turn. */
const OFFSET = 2e-7;
const SCANS = 16;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The first flaw of a result that was made from `input`. `sign` is the winding that it should have inside. */
export function flawOf(result: Figure, input: Figure, sign = 1): string | undefined {
  const { low, high } = input;
  // Far from the origin, the rounding of coordinates counts and not the size.
  const size = Math.max(high[0] - low[0], high[1] - low[1], 1e-3 * Math.max(-low[0], -low[1], high[0], high[1]));
  const point = result.curves.find(isPoint);
  if (point) return `has a segment of no length at (${startOf(point).join(', ')})`;
  const twice = doubled(result.curves);
  if (twice) return `has a segment twice, from (${startOf(twice).join(', ')})`;
  return seamIn(result, input, SEAM * size) ?? wrongWinding(result, OFFSET * size, sign);
}

/** From what an intersector says of the result as it is written. */
export function crossingAmong(hits: readonly PathHit[]): string | undefined {
  const hit = hits.find(({ kind }) => kind === 'cross');
  return hit && `crosses itself at (${hit.point.join(', ')})`;
}

/** A curve that occurs twice, in either direction. */
function doubled(curves: readonly Curve[]): Curve | undefined {
  const byEnds = new Map<number, Curve[]>();
  for (const curve of curves) {
    const [p, q] = [startOf(curve), endOf(curve)];
    const key = p[0] + q[0] + Math.PI * (p[1] + q[1]);
    const others = byEnds.get(key);
    if (others?.some((other) => spellings(curve).includes(spellings(other)[0]))) return curve;
    if (others) others.push(curve);
    else byEnds.set(key, [curve]);
  }
}

/** The curve as text, forwards and backwards. */
function spellings(curve: Curve): string[] {
  if (isBezier(curve)) return [String(curve), String(curve.toReversed())];
  const { from, to, rx, ry, rotation, sweep } = curve;
  return [String([from, to, rx, ry, rotation, sweep]), String([to, from, rx, ry, rotation, -sweep])];
}

/** One scan line may pass through a point where contours touch. Two that find edges together have found a stretch. */
function seamIn(result: Figure, { low, high }: Figure, width: number): string | undefined {
  let seams = 0;
  for (const axis of [0, 1]) {
    for (let scan = 0; scan < SCANS; scan++) {
      const level = low[axis] + ((high[axis] - low[axis]) * (scan + GOLDEN)) / SCANS;
      const along = result.crossings(axis, level).find((value, i, all) => i > 0 && value - all[i - 1] <= width);
      if (along !== undefined && ++seams > 1) {
        return `has edges that lie on each other at (${(axis === 0 ? [level, along] : [along, level]).join(', ')})`;
      }
    }
  }
}

function wrongWinding(result: Figure, offset: number, sign: number): string | undefined {
  for (const [i, curve] of result.curves.entries()) {
    for (const point of beside(traceOf(curve), station(i), offset)) {
      const winding = result.winding(point);
      if (winding === 0 || winding === sign || result.isNear(point, offset / 2)) continue;
      return `has winding ${winding} at (${point.join(', ')})`;
    }
  }
}
