// This library, from its source.
import * as curveclip from '../../src/index.js';
import type { KeptSide, Operation, Region } from '../tools/format.js';

export { intersectCurves, intersectPaths, selfIntersections } from '../../src/index.js';

const { formatPath } = curveclip;
const pathOf = ({ d, fillRule }: Region) => curveclip.parsePath(d, { fillRule });

export function combineWithin(operation: Operation, operands: readonly Region[], tolerance?: number): Region {
  const { union, intersection, difference, xor } = curveclip;
  const result = { union, intersection, difference, xor }[operation](operands.map(pathOf), { tolerance });
  return { d: formatPath(result), fillRule: result.fillRule };
}

export { combineWithin as combine };

export function roundRegion(region: Region, precision: number): Region {
  const result = curveclip.roundPath(pathOf(region), precision);
  return { d: formatPath(result, { precision }), fillRule: result.fillRule };
}

export function intersectPathsWithin(a: string, b: string | undefined, tolerance: number) {
  return b === undefined
    ? curveclip.selfIntersections(a, { tolerance })
    : curveclip.intersectPaths(a, b, { tolerance });
}

export function splitPaths(paths: readonly string[], tolerance?: number): string[] {
  return curveclip.splitAtIntersections(paths, { tolerance }).map((path) => formatPath(path));
}

export function clipPath(path: string, region: Region, keep: KeptSide, tolerance?: number): string {
  return formatPath(curveclip.clip(path, pathOf(region), { keep, tolerance }));
}
