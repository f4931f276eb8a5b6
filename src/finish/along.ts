// Points and parts of a path, by their length along it.

import { MAX_DEGREE } from '../curve/cursor.js';
import { headingAlong } from '../curve/heading.js';
import type { Loose } from '../curve/loose.js';
import { copyOf, partOf, positionAt, velocityAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import type { Curve, Point } from '../curve/types.js';
import { checkNumber } from '../errors.js';
import type { Contour, Path, PathInput } from '../path/types.js';
import { type PathRuler, rulerOf } from './path-ruler.js';
import { reversedPath } from './reverse.js';

export interface PathPoint {
  readonly point: Point;
  /** The direction of travel, as a unit vector. */
  readonly tangent: Point;
  readonly contour: number;
  /** An implied closing line is one past the contour's last segment. */
  readonly segment: number;
  readonly t: number;
}

/** The place at a length along the path, which is clamped to it, or undefined if it has no segments. */
export function pointAtLength(path: Loose<PathInput>, length: number): PathPoint | undefined {
  const ruler = rulerOf(path, 'path');
  checkLength(length, 'length');
  if (ruler.segments.length === 0) return undefined;
  const at = ruler.settled(length);
  const { index, t } = at < ruler.length ? ruler.leaving(at) : at > 0 ? ruler.arriving(at) : { index: 0, t: 0 };
  const curve = ruler.segments[index];
  const contour = ruler.contourOf(index);
  const segment = index - ruler.firsts[contour];
  const [x, y] = positionAt(curve, t);
  return { point: [x, y], tangent: tangentAt(curve, t, ruler.slack), contour, segment, t };
}

/** The part between two lengths, which are clamped to the path. It runs backwards if `from` is the larger. */
export function trimPath(path: Loose<PathInput>, from: number, to: number): Path {
  const ruler = rulerOf(path, 'path');
  checkLength(from, 'from');
  checkLength(to, 'to');
  const contours = contoursBetween(ruler, ruler.settled(Math.min(from, to)), ruler.settled(Math.max(from, to)));
  const part = { contours, fillRule: ruler.path.fillRule };
  return from > to ? reversedPath(part) : part;
}

/** An infinite length is clamped like any other. */
function checkLength(length: number, name: string): void {
  if (length !== Infinity && length !== -Infinity) checkNumber(length, name);
}

function tangentAt(curve: Curve, t: number, slack: number): Point {
  const [x, y] = velocityAt(curve, t);
  const speed = norm(x, y);
  // A handle is a share of the speed, by the degree, and one within the slack is a hook that a pen ignores.
  if (speed > MAX_DEGREE * slack) return [x / speed + 0, y / speed + 0];
  return headingAlong(curve, t, 1, slack);
}

/** They are copies, so that a caller who edits them does not edit what is kept. */
function contoursBetween(ruler: PathRuler, from: number, to: number): Contour[] {
  if (from === to) return [];
  const { path, segments, firsts, stations } = ruler;
  // What has no length belongs to the part that goes on from it, or to the one that ends the path.
  const start = ruler.leaving(from);
  const end = to === ruler.length ? { index: segments.length - 1, t: 1 } : ruler.arriving(to);
  let contour = ruler.contourOf(start.index);
  while (contour > 0 && stations[firsts[contour - 1]] === from) contour--;

  const contours: Contour[] = [];
  for (; firsts[contour] <= end.index; contour++) {
    const [first, next] = [firsts[contour], firsts[contour + 1]];
    if (first === next) continue;
    if (stations[first] >= from && stations[next] <= to) {
      const whole = path.contours[contour];
      contours.push({ segments: whole.segments.map(copyOf), closed: whole.closed });
      continue;
    }
    const parts: Curve[] = [];
    for (let i = Math.max(first, start.index); i < next && i <= end.index; i++) {
      parts.push(copyOf(partOf(segments[i], i === start.index ? start.t : 0, i === end.index ? end.t : 1)));
    }
    contours.push({ segments: parts, closed: false });
  }
  return contours;
}
