// The exact half of simplifying: nodes go where the curve is the same without them.
import { endOf, startOf } from '../curve/operations.js';
import { distance, RADIANS } from '../curve/point.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { filledSegments } from '../path/contour.js';
import { withEnds } from './ends.js';
import { mayMerge, mergedPair, straightPair } from './merge-pair.js';

/** A curve that stands for the segments from `first` to `last`, and is within `error` of them. */
interface Merged {
  readonly curve: Curve;
  readonly error: number;
  readonly first: number;
  readonly last: number;
}

/**
 * A contour's segments without those of no length, and with lines on one line, arcs of one ellipse and parts of one
 * Bézier made one, all within `tolerance`. With nothing to do, it is the same array. A closed contour may get another
 * start, and one that never leaves its start comes back empty.
 */
export function mergedSegments(segments: readonly Curve[], closed: boolean, tolerance: number): readonly Curve[] {
  const drawn = closed ? filledSegments({ segments, closed }) : segments;
  if (!mayShorten(drawn, closed, tolerance)) return segments;
  let parts = mergedAlong(withoutSpecks(drawn, tolerance), closed, tolerance, mergedPair);
  // Lines come second, or they would take the straight parts out of a curve.
  if (parts.some(({ curve }) => !isArc(curve) && curve.length > 2)) {
    const renumbered = parts.map(({ curve, error }, i) => ({ curve, error, first: i, last: i }));
    parts = mergedAlong(renumbered, closed, tolerance, straightPair);
  }
  const curves = parts.map(({ curve }) => curve);
  return curves.length < drawn.length ? curves : segments;
}

function mayShorten(segments: readonly Curve[], closed: boolean, tolerance: number): boolean {
  const count = segments.length;
  for (let i = 0; i < count; i++) {
    if (staysAt(segments[i], startOf(segments[i]), tolerance)) return true;
    if (i > 0 && mayMerge(segments[i - 1], segments[i], tolerance)) return true;
  }
  return closed && count > 1 && mayMerge(segments[count - 1], segments[0], tolerance);
}

/** Each speck is measured from the last node that stays, so a row of them cannot carry a segment's start away. */
function withoutSpecks(segments: readonly Curve[], tolerance: number): Merged[] {
  const parts: Merged[] = [];
  const add = (curve: Curve, from: Point, to: Point) => {
    const error = Math.max(distance(from, startOf(curve)), distance(to, endOf(curve)));
    for (const moved of withEnds(curve, from, to)) {
      parts.push({ curve: moved, error, first: parts.length, last: parts.length });
    }
  };
  let held: Curve | undefined;
  let from = startOf(segments[0]);
  for (const segment of segments) {
    if (staysAt(segment, held ? endOf(held) : from, tolerance)) continue;
    if (held) {
      add(held, from, endOf(held));
      from = endOf(held);
    }
    held = segment;
  }
  if (held) add(held, from, endOf(segments[segments.length - 1]));
  return parts;
}

function staysAt(curve: Curve, point: Point, tolerance: number): boolean {
  if (distance(endOf(curve), point) > tolerance) return false;
  if (!isArc(curve)) return curve.every((control) => distance(control, point) <= tolerance);
  const reach = Math.max(curve.rx, curve.ry) * Math.min(Math.abs(curve.sweep) * RADIANS, 2);
  return distance(curve.from, point) + reach <= tolerance;
}

/**
 * Tries each joint once, in the order of a balanced tree. So parts meet others of about their size, and a bound on the
 * error, which each merge hands on to the next, has a term for each level and not for each segment.
 */
function mergedAlong(parts: Merged[], closed: boolean, tolerance: number, pairOf: typeof mergedPair): Merged[] {
  for (let width = 1; width < parts.length; width *= 2) {
    for (let joint = width; joint < parts.length; joint += 2 * width) {
      const both = merge(parts[joint - 1], parts[joint], tolerance, pairOf);
      if (both) parts[both.first] = parts[both.last] = both;
    }
  }
  const left: Merged[] = [];
  for (let i = 0; i < parts.length; i = parts[i].last + 1) left.push(parts[i]);
  const around = closed && left.length > 1 && merge(left[left.length - 1], left[0], tolerance, pairOf);
  return around ? [around, ...left.slice(1, -1)] : left;
}

function merge(a: Merged, b: Merged, tolerance: number, pairOf: typeof mergedPair): Merged | undefined {
  const used = Math.max(a.error, b.error);
  const pair = mayMerge(a.curve, b.curve, tolerance) && pairOf(a.curve, b.curve, tolerance - used);
  if (!pair) return undefined;
  const error = pair.error + used;
  return error <= tolerance ? { curve: pair.curve, error, first: a.first, last: b.last } : undefined;
}
