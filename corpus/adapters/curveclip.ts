// This library, from its source.
import { difference, formatPath, intersection, parsePath, union, xor } from '../../src/index.js';
import type { Operation, Region } from '../tools/format.js';

export { intersectCurves, intersectPaths, selfIntersections } from '../../src/index.js';

export function combine(operation: Operation, operands: readonly Region[]): Region {
  const paths = operands.map(({ d, fillRule }) => parsePath(d, { fillRule }));
  const result = { union, intersection, difference, xor }[operation](paths);
  return { d: formatPath(result), fillRule: result.fillRule };
}
