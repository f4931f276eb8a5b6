// Closes the gaps that a user's tolerance names, by moving the outlines on each side onto one another. Crossings are
// left to the arrangement that follows.
import type { Path } from '../path/types.js';
import { type Origin, originIn, type Rebuilt, rebuild } from './contours.js';
import { readEdges } from './edges.js';
import { curveLinks, type Link } from './links.js';
import type { Routing } from './routing.js';
import { siteTree } from './site-tree.js';
import { emptySites, placeNodes, placePoint } from './sites.js';
import { addStops } from './stops.js';
import { nearTangencies } from './tangencies.js';

export interface Welded {
  /** The same operands and contours. A path, contour or segment that nothing moved is the same object. */
  readonly paths: readonly Path[];
  /** Where a welded segment came from, on the same contour of the input. It also answers for a closing line. */
  originOf(operand: number, contour: number, segment: number): Origin;
}

/** Welds valid paths, of which the first `filled` are fills and the rest lines. `limits.ts` has how far things move. */
export function weld(paths: readonly Path[], filled: number, tolerance: number): Welded {
  const edges = readEdges(paths, filled);
  const sites = emptySites(edges, tolerance);
  const targets = placeNodes(sites, edges);
  const stops = new Array(targets.length);
  const routing: Routing = {
    edges,
    sites,
    targets,
    tree: siteTree(sites, 0),
    stops,
    crowded: new Uint8Array(targets.length),
  };
  addStops(routing, routing.tree);
  const links = joinTangencies(routing, curveLinks(routing));
  const rebuilt = edges.walks.map((walks) => walks.map((walk) => rebuild(routing, links, walk)));
  return {
    paths: paths.map((path, operand) => withContours(path, rebuilt[operand])),
    originOf(operand, contour, segment) {
      const own = rebuilt[operand][contour];
      return own ? originIn(own, segment) : { segment, t0: 0, t1: 1 };
    },
  };
}

/** Where links nearly touch with no node near, the points that face each other are welded as if they were nodes. */
function joinTangencies(routing: Routing, links: Map<number, Link[]>): Map<number, Link[]> {
  const { sites } = routing;
  const first = sites.count;
  for (const point of nearTangencies(routing, links)) placePoint(sites, point);
  if (sites.count === first) return links;
  addStops(routing, siteTree(sites, first));
  return curveLinks(routing);
}

function withContours(path: Path, rebuilt: (Rebuilt | undefined)[]): Path {
  if (!rebuilt.some(Boolean)) return path;
  const contours = path.contours.map((contour, i) => {
    const own = rebuilt[i];
    return own ? { segments: own.segments, closed: contour.closed } : contour;
  });
  return { contours, fillRule: path.fillRule };
}
