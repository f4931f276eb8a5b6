import { norm } from '../curve/point.js';
import type { Edges } from './edges.js';
import type { SiteTree } from './site-tree.js';
import type { Sites } from './sites.js';

/** A representative that an edge goes through, `gap` away from the edge's point at `t`. */
export interface Stop {
  readonly representative: number;
  readonly t: number;
  readonly gap: number;
}

export interface Routing {
  readonly edges: Edges;
  readonly sites: Sites;
  /** The representative of each node. */
  readonly targets: Int32Array;
  /** The tree of the nodes' sites. */
  readonly tree: SiteTree;
  /** The stops between the ends of each edge that has any, in no order. A line may have one twice. */
  readonly stops: (Stop[] | undefined)[];
  /** 1 for each line that has a stop or may, once its ends have moved, be within the tolerance of another representative. */
  readonly crowded: Uint8Array;
}

/** Takes a stop of an edge, and the point of the edge that is pulled to it. */
export type Pull = (edge: number, stop: Stop, x: number, y: number) => void;

/**
 * Whether a site is within the tolerance of either end of an edge, as drawn or as moved. Placing the nodes has closed
 * that gap, so such a site does not pull the edge to a representative that is over a tolerance from where it now runs.
 */
export function facesEnd({ edges, sites, targets }: Routing, edge: number, site: number): boolean {
  const { x, y, tolerance } = sites;
  for (let node = edge; node <= edge + 1; node++) {
    if (norm(x[site] - edges.x[node], y[site] - edges.y[node]) <= tolerance) return true;
    if (norm(x[site] - x[targets[node]], y[site] - y[targets[node]]) <= tolerance) return true;
  }
  return false;
}
