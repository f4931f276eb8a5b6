// Where rounded fragments meet in a way that a clean fill does not allow.
import { positionAt } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { isArc, type Point } from '../curve/types.js';
import { type Hit, intersectCurves, selfIntersections } from '../intersect/index.js';
import { chainPath } from '../path/contour.js';
import type { Fragment } from './fragment.js';
import type { Grid } from './grid.js';
import { hairAt } from './hairs.js';

/** A point at which two fragments cross, lie on each other, or meet at a node that only one of them has. */
export function faultBetween(a: Fragment, b: Fragment, { tolerance, hair, pixel }: Grid): Point | undefined {
  for (const hit of intersectCurves(a.curve, b.curve, { tolerance })) {
    if (hit.kind === 'overlap') return positionAt(a.curve, (hit.t1 + hit.end.t1) / 2);
    const fault = isAllowed(a, b, hit) ? hairAt(a, hit.t1, b, hit.t2, hair, pixel / 2) : hit.point;
    if (fault) return fault;
  }
  return undefined;
}

/** Whether a fragment loops or runs back over itself. */
export function meetsItself({ curve, from, to }: Fragment, { tolerance }: Grid): boolean {
  if (isArc(curve) || curve.length === 2) return false;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const closed = samePoint(from, to);
  const advances = (point: Point, i: number) => (point[0] - curve[i][0]) * dx + (point[1] - curve[i][1]) * dy >= 0;
  if (!closed && curve.slice(1).every(advances)) return false;
  return selfIntersections(chainPath([curve], closed), { tolerance }).length > 0;
}

function isAllowed(a: Fragment, b: Fragment, { kind, t1, t2 }: Hit): boolean {
  if (kind !== 'touch') return false;
  const [p, q] = [nodeAt(a, t1), nodeAt(b, t2)];
  return p && q ? samePoint(p, q) : p === q;
}

function nodeAt({ from, to }: Fragment, t: number): Point | undefined {
  return t === 0 ? from : t === 1 ? to : undefined;
}
