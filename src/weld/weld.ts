// Closes the gaps that a user's tolerance names, by moving the outlines on each side onto one another. Crossings are
// left to the arrangement that follows.
import type { Path } from '../path/types.js';
import { type Rebuilt, rebuild } from './contours.js';
import { readEdges } from './edges.js';
import { curveLinks, type Link } from './links.js';
import { siteTree } from './site-tree.js';
import { emptySites, place, placeNodes } from './sites.js';
import { addStops, type Routing } from './stops.js';
import { nearTangencies } from './tangencies.js';

/** The part of an input segment that a welded one stands for, with `t0` ≤ `t1`. A closing line comes after the last. */
export interface Origin {
  readonly segment: number;
  readonly t0: number;
  readonly t1: number;
}

export interface Welded {
  /** The same operands and contours. A path, contour or segment that nothing moved is the same object. */
  readonly paths: readonly Path[];
  /** Where a welded segment came from, on the same contour of the input. It also answers for a closing line. */
  originOf(operand: number, contour: number, segment: number): Origin;
}

/** Welds valid paths, of which the first `filled` are fills and the rest lines. `limits.ts` has how far things move. */
export function weld(paths: readonly Path[], filled: number, tolerance: number): Welded {
  const edges = readEdges(paths, filled);
  const sites = emptySites(edges.x.length, tolerance);
  const targets = placeNodes(sites, edges);
  const routing: Routing = { edges, sites, targets, tree: siteTree(sites, 0), stops: new Array(targets.length) };
  addStops(routing, routing.tree);
  const links = joinTangencies(routing, curveLinks(routing));
  const rebuilt = edges.walks.map((walks) => walks.map((walk) => rebuild(routing, links, walk)));
  return {
    paths: paths.map((path, operand) => withContours(path, rebuilt[operand])),
    originOf(operand, contour, segment) {
      const origins = rebuilt[operand][contour]?.origins;
      if (!origins) return { segment, t0: 0, t1: 1 };
      return { segment: origins[3 * segment], t0: origins[3 * segment + 1], t1: origins[3 * segment + 2] };
    },
  };
}

/** Where links nearly touch with no node near, the points that face each other are welded as if they were nodes. */
function joinTangencies(routing: Routing, links: Map<number, Link[]>): Map<number, Link[]> {
  const { sites } = routing;
  const first = sites.count;
  for (const [x, y] of nearTangencies(routing, links)) place(sites, x, y, sites.count, 0);
  if (sites.count === first) return links;
  addStops(routing, siteTree(sites, first));
  return curveLinks(routing);
}

function withContours(path: Path, rebuilt: (Rebuilt | undefined)[]): Path {
  if (!rebuilt.some(Boolean)) return path;
  const contours = rebuilt.map((own, i) => (own ? { segments: own.segments, closed: own.closed } : path.contours[i]));
  return { contours, fillRule: path.fillRule };
}
