import type { Loose } from '../curve/loose.js';
import { endOf, mapCurve } from '../curve/operations.js';
import { mapPoint } from '../curve/point.js';
import { type Curve, isArc, type Matrix, type Point } from '../curve/types.js';
import { checkMatrix } from '../curve/validate.js';
import { toPath } from './input.js';
import type { Path, PathInput } from './types.js';

/** The image under an affine map, segment for segment. Arcs stay arcs. */
export function transformPath(path: Loose<PathInput>, matrix: Loose<Matrix>): Path {
  const { contours, fillRule } = toPath(path, 'path');
  checkMatrix(matrix, 'matrix');
  const mapped = contours.map(({ segments, closed }) => ({ segments: mapSegments(segments, matrix), closed }));
  return toPath({ contours: mapped, fillRule }, 'the transformed path');
}

/** Neighbours share the point at their joint, as parsed ones do, which saves a quarter of the memory. */
function mapSegments(segments: readonly Curve[], matrix: Matrix): Curve[] {
  let joint: Point | undefined;
  return segments.map((segment) => {
    const image = isArc(segment)
      ? mapCurve(segment, matrix)
      : segment.map((point, i) => (i === 0 && joint) || mapPoint(point, matrix));
    joint = endOf(image);
    return image;
  });
}
