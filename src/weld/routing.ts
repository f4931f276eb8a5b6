import { norm } from '../curve/point.js';
import type { Drawing } from './drawing.js';
import type { SiteTree } from './site-tree.js';
import type { Sites } from './sites.js';

/** A representative that a segment goes through, `gap` away from the segment's point at `t`. */
export interface Waypoint {
  readonly representative: number;
  readonly t: number;
  readonly gap: number;
}

export interface Routing {
  readonly drawing: Drawing;
  readonly sites: Sites;
  /** The representative of each node. */
  readonly targets: Int32Array;
  /** The tree of the nodes' sites. */
  readonly tree: SiteTree;
  /** The waypoints between the ends of each segment that has any, in no order. A line may have one twice. */
  readonly waypoints: (Waypoint[] | undefined)[];
  /**
   * 1 for each line that has a waypoint or may, once its ends have moved, be within the tolerance of another
   * representative.
   */
  readonly crowded: Uint8Array;
}

/** Takes a waypoint of a segment, and the point of the segment that is pulled to it. */
export type Pull = (segment: number, waypoint: Waypoint, x: number, y: number) => void;

/**
 * Whether a site is within the tolerance of either end of a segment, as drawn or as moved. Placing the nodes has closed
 * that gap, so such a site does not pull the segment to a representative that is over a tolerance from where it now
 * runs.
 */
export function facesEnd({ drawing, sites, targets }: Routing, segment: number, site: number): boolean {
  const { x, y, tolerance } = sites;
  for (let node = segment; node <= segment + 1; node++) {
    if (norm(x[site] - drawing.x[node], y[site] - drawing.y[node]) <= tolerance) return true;
    if (norm(x[site] - x[targets[node]], y[site] - y[targets[node]]) <= tolerance) return true;
  }
  return false;
}
