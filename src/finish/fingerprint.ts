import type { Loose } from '../curve/loose.js';
import { copyOf } from '../curve/operations.js';
import { type Arc, type Curve, isArc, type Point } from '../curve/types.js';
import { segmentCount } from '../path/contour.js';
import type { FillRule, Path } from '../path/types.js';

/** How many segments are compared. It takes about as long as the query that it guards. */
const COMPARED = 32;

/** A contour as it was, with one of its segments unless it had none. */
interface Witness {
  readonly contour: number;
  readonly count: number;
  readonly closed: boolean;
  readonly segment: number;
  readonly curve: Curve | undefined;
}

/**
 * Tells in constant time that a path was edited in place: always if it is short, and otherwise from segments spread
 * evenly from its first to its last, which show that it was moved or drawn on.
 */
export class Fingerprint {
  private readonly contourCount: number;
  private readonly fillRule: FillRule;
  private readonly witnesses: Witness[] = [];

  constructor(path: Path) {
    const { contours } = path;
    this.contourCount = contours.length;
    this.fillRule = path.fillRule;
    const last = segmentCount([path]) - 1;
    const step = Math.ceil((last + 1) / COMPARED);
    let index = 0;
    contours.forEach(({ segments, closed }, contour) => {
      const add = (segment: number, curve?: Curve) =>
        this.witnesses.push({ contour, count: segments.length, closed, segment, curve });
      if (segments.length === 0 && contour >= contours.length - COMPARED) add(0);
      for (let i = 0; i < segments.length; i++, index++) {
        if (index % step === 0 || index === last) add(i, copyOf(segments[i]));
      }
    });
  }

  /** The path may have become invalid in any way. */
  matches({ contours, fillRule }: Loose<Path>): boolean {
    if (contours?.length !== this.contourCount || fillRule !== this.fillRule) return false;
    for (const { contour, count, closed, segment, curve } of this.witnesses) {
      const now = contours[contour];
      if (now?.segments?.length !== count || now.closed !== closed) return false;
      if (curve && !isSame(curve, now.segments[segment])) return false;
    }
    return true;
  }
}

function isSame(was: Curve, now: Loose<Curve>): boolean {
  if (typeof now !== 'object' || now === null) return false;
  if (isArc(was)) return isArc(now) && isSameArc(was, now);
  if (!('length' in now) || was.length !== now.length) return false;
  for (let i = 0; i < was.length; i++) if (!isAt(was[i], now[i])) return false;
  return true;
}

function isSameArc(was: Arc, now: Loose<Arc>): boolean {
  if (!(isAt(was.from, now.from) && isAt(was.to, now.to) && was.rx === now.rx && was.ry === now.ry)) return false;
  return was.rotation === now.rotation && was.start === now.start && was.sweep === now.sweep;
}

function isAt(was: Point, now: Loose<Point> | undefined): boolean {
  return was[0] === now?.[0] && was[1] === now[1];
}
