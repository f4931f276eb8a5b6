import type { Point } from '../curve/types.js';

export interface Place {
  point: Point;
  t1: number;
  t2: number;
}

export interface PathPlace extends Place {
  contour1: number;
  segment1: number;
  contour2: number;
  segment2: number;
}

type HitAt<P> = P & ({ kind: 'cross' | 'touch' } | { kind: 'overlap'; end: P });

/** One contact between two curves. */
export type Hit = HitAt<Place>;

/** One contact between two paths. */
export type PathHit = HitAt<PathPlace>;
