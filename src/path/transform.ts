import { mapCurve } from '../curve/operations.js';
import type { Matrix } from '../curve/types.js';
import { checkMatrix } from '../curve/validate.js';
import { toPath } from './input.js';
import type { Path, PathInput } from './types.js';

/** The image under an affine map, segment for segment. Arcs stay arcs. */
export function transformPath(path: PathInput, matrix: Matrix): Path {
  const { contours, fillRule } = toPath(path, 'path');
  checkMatrix(matrix, 'matrix');
  const mapped = contours.map(({ segments, closed }) => ({
    segments: segments.map((segment) => mapCurve(segment, matrix)),
    closed,
  }));
  return toPath({ contours: mapped, fillRule }, 'the transformed path');
}
