// Rounded input leaves segments far shorter than the tolerance, where two sides cross just beside a node.
import { endOf, startOf } from '../curve/operations.js';
import { type Curve, isArc, isLine, type Point } from '../curve/types.js';
import type { Contour } from '../path/types.js';
import { chordOf, withEnd } from './chain.js';

/** A neighbour that is this many times as long as a speck keeps its shape when it takes that in. */
const LONG = 8;

/** Whether a segment of a simple contour stays within about `limit` of its start. Fitted cubics turn too little to loop. */
function isSpeck(curve: Curve, limit: number): boolean {
  return chordOf(curve) <= limit && (!isArc(curve) || Math.abs(curve.sweep) <= 180);
}

export function specksOf(contours: readonly Contour[], limit: number): Point[] {
  const specks: Point[] = [];
  for (const { segments } of contours)
    for (const curve of segments) if (isSpeck(curve, limit)) specks.push(startOf(curve));
  return specks;
}

/** The contour with each speck taken in by a long neighbour, if it has one. */
export function withoutSpecks(contour: Contour, limit: number): Contour {
  if (contour.segments.length < 3) return contour;
  const segments = contour.segments.slice();
  const count = segments.length;
  const gone = new Set<number>();
  /** A line is the last choice, as it may run along an axis. */
  const meritAt = (at: number, length: number) => {
    const curve = segments[at];
    return gone.has(at) || chordOf(curve) < LONG * length ? 0 : isLine(curve) ? 1 : 2;
  };
  for (let i = 0; i < count; i++) {
    const speck = segments[i];
    if (!isSpeck(speck, limit)) continue;
    const [before, after] = [(i + count - 1) % count, (i + 1) % count];
    const merits = [meritAt(before, chordOf(speck)), meritAt(after, chordOf(speck))];
    if (merits[0] + merits[1] === 0) continue;
    if (merits[0] > merits[1]) segments[before] = withEnd(segments[before], 1, endOf(speck));
    else segments[after] = withEnd(segments[after], 0, startOf(speck));
    gone.add(i);
  }
  return { segments: segments.filter((_, i) => !gone.has(i)), closed: true };
}
