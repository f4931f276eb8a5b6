// Takes contours to the root's user units. `transformPath` would check and copy them, which costs more than parsing did.
import { mapArc } from '../../curve/arc.js';
import { MAX_COORDINATE } from '../../curve/tolerance.js';
import { type Box, type Curve, isArc, type Matrix, type Point } from '../../curve/types.js';
import { checkMatrix } from '../../curve/validate.js';
import { toPath } from '../../path/input.js';
import { boxContour } from '../../path/shapes.js';
import type { Contour, FillRule, Path } from '../../path/types.js';
import { IDENTITY } from '../matrix.js';

/** The contours as a path in another space. It throws if a coordinate is then out of range. */
export function placedPath(contours: readonly Contour[], fillRule: FillRule, matrix: Matrix): Path {
  return movedPath(matrix === IDENTITY ? contours : contours.map(copyOf), fillRule, matrix);
}

export function placedBox(box: Box, matrix: Matrix): Path {
  return movedPath([boxContour(box)], 'nonzero', matrix);
}

/**
 * `placedPath` for contours that nothing else holds, which are changed. As in all that is parsed or made from numbers, a
 * point may be the same object as the point before it, or as the start of its contour or of the one before.
 */
export function movedPath(contours: readonly Contour[], fillRule: FillRule, matrix: Matrix): Path {
  const path = { contours, fillRule };
  if (move(contours, matrix) <= MAX_COORDINATE) return path;
  checkMatrix(matrix, 'matrix');
  return toPath(path, 'the transformed path');
}

/** Returns the largest size of a number in the result. */
function move(contours: readonly Contour[], matrix: Matrix): number {
  const moves = matrix !== IDENTITY;
  let largest = 0;
  let start: Point | undefined;
  let last: Point | undefined;
  for (const { segments } of contours) {
    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i];
      const points = isArc(segment) ? [segment.from, segment.to] : segment;
      if (isArc(segment) && moves) {
        const { rx, ry, rotation, start, sweep } = mapArc(segment, matrix);
        (segments as Curve[])[i] = { from: segment.from, to: segment.to, rx, ry, rotation, start, sweep };
        largest = Math.max(largest, rx, ry);
      }
      for (let j = 0; j < points.length; j++) {
        const point = points[j];
        if (point !== last && point !== start) {
          const x = matrix[0] * point[0] + matrix[2] * point[1] + matrix[4];
          const y = matrix[1] * point[0] + matrix[3] * point[1] + matrix[5];
          if (moves) {
            (point as [number, number])[0] = x;
            (point as [number, number])[1] = y;
          }
          largest = Math.max(largest, Math.abs(x), Math.abs(y));
        }
        last = point;
        if (i === 0 && j === 0) start = point;
      }
    }
  }
  return largest;
}

/** Neighbours share the point at their joint, as parsed ones do. */
function copyOf({ segments, closed }: Contour): Contour {
  let joint: Point | undefined;
  const copies = segments.map((segment): Curve => {
    const first = isArc(segment) ? segment.from : segment[0];
    const from: Point = joint ?? [first[0], first[1]];
    if (isArc(segment)) {
      const { to, rx, ry, rotation, start, sweep } = segment;
      joint = [to[0], to[1]];
      return { from, to: joint, rx, ry, rotation, start, sweep };
    }
    const points = segment.map((point, i): Point => (i === 0 ? from : [point[0], point[1]]));
    joint = points[points.length - 1];
    return points;
  });
  return { segments: copies, closed };
}
