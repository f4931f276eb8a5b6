// Takes contours to the root's user units. `transformPath` would check and copy them, which costs more than parsing did.
import { mapArc } from '../../curve/arc.js';
import { IDENTITY } from '../../curve/point.js';
import { MAX_COORDINATE } from '../../curve/tolerance.js';
import { type Arc, type Bezier, type Box, type Curve, isArc, type Matrix, type Point } from '../../curve/types.js';
import { checkMatrix } from '../../curve/validate.js';
import { toPath } from '../../path/input.js';
import { boxContour } from '../../path/shapes.js';
import type { Contour, FillRule, Path } from '../../path/types.js';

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
  if (move(contours, matrix)) return path;
  checkMatrix(matrix, 'matrix');
  return toPath(path, 'the transformed path');
}

/** Returns whether all numbers in the result are in range. */
function move(contours: readonly Contour[], matrix: Matrix): boolean {
  const onlyShifts = matrix[0] === 1 && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === 1;
  let inRange = true;
  let start: Point | undefined;
  let last: Point | undefined;
  for (let k = 0; k < contours.length; k++) {
    const { segments } = contours[k];
    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i];
      const arc = isArc(segment) ? segment : undefined;
      if (arc && !onlyShifts && !turn(arc, matrix)) inRange = false;
      for (let j = 0, count = arc ? 2 : (segment as Bezier).length; j < count; j++) {
        const point = arc ? (j === 0 ? arc.from : arc.to) : (segment as Bezier)[j];
        if (point !== last && point !== start && !movePoint(point as [number, number], matrix)) inRange = false;
        last = point;
        if (i === 0 && j === 0) start = point;
      }
    }
  }
  return inRange;
}

function movePoint(point: [number, number], matrix: Matrix): boolean {
  if (matrix !== IDENTITY) {
    const x = point[0];
    point[0] = matrix[0] * x + matrix[2] * point[1] + matrix[4];
    point[1] = matrix[1] * x + matrix[3] * point[1] + matrix[5];
  }
  return Math.abs(point[0]) <= MAX_COORDINATE && Math.abs(point[1]) <= MAX_COORDINATE;
}

/** Maps all of an arc but its ends. */
function turn(arc: { -readonly [Key in keyof Arc]: Arc[Key] }, matrix: Matrix): boolean {
  const image = mapArc(arc, matrix);
  arc.rx = image.rx;
  arc.ry = image.ry;
  arc.rotation = image.rotation;
  arc.start = image.start;
  arc.sweep = image.sweep;
  return arc.rx <= MAX_COORDINATE && arc.ry <= MAX_COORDINATE;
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
