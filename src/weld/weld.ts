// Closes the gaps that a user's tolerance names, by moving the outlines on each side onto one another. Crossings are
// left to the arrangement that follows.
import type { Path } from '../path/types.js';
import { type Origin, originIn, type Rebuilt, rebuild } from './contours.js';
import { readDrawing } from './drawing.js';
import { curveHops, type Hop } from './hops.js';
import type { Routing } from './routing.js';
import { siteTree } from './site-tree.js';
import { emptySites, placeNodes, placePoint } from './sites.js';
import { nearTangencies } from './tangencies.js';
import { addWaypoints } from './waypoints.js';

export interface Welded {
  /** The same operands and contours. A path, contour or segment that nothing moved is the same object. */
  readonly paths: readonly Path[];
  /** Where a welded segment came from, on the same contour of the input. It also answers for a closing line. */
  originOf(operand: number, contour: number, segment: number): Origin;
}

/**
 * Welds valid paths, of which the first `filled` are fills and the rest lines. `limits.ts` has how far things move.
 * Without `tangencies`, only gaps beside a node close.
 */
export function weld(paths: readonly Path[], filled: number, tolerance: number, tangencies = true): Welded {
  const drawing = readDrawing(paths, filled);
  const sites = emptySites(drawing, tolerance);
  const targets = placeNodes(sites, drawing);
  const waypoints = new Array(targets.length);
  const routing: Routing = {
    drawing,
    sites,
    targets,
    tree: siteTree(sites, 0),
    waypoints,
    crowded: new Uint8Array(targets.length),
  };
  addWaypoints(routing, routing.tree);
  const hops = tangencies ? joinTangencies(routing, curveHops(routing)) : curveHops(routing);
  const rebuilt = drawing.walks.map((walks) => walks.map((walk) => rebuild(routing, hops, walk)));
  return {
    paths: paths.map((path, operand) => withContours(path, rebuilt[operand])),
    originOf(operand, contour, segment) {
      const own = rebuilt[operand][contour];
      return own ? originIn(own, segment) : { segment, t0: 0, t1: 1 };
    },
  };
}

/** Where hops nearly touch with no node near, the points that face each other are welded as if they were nodes. */
function joinTangencies(routing: Routing, hops: Map<number, Hop[]>): Map<number, Hop[]> {
  const { sites } = routing;
  const first = sites.count;
  for (const point of nearTangencies(routing, hops)) placePoint(sites, point);
  if (sites.count === first) return hops;
  addWaypoints(routing, siteTree(sites, first));
  return curveHops(routing);
}

function withContours(path: Path, rebuilt: (Rebuilt | undefined)[]): Path {
  if (!rebuilt.some(Boolean)) return path;
  const contours = path.contours.map((contour, i) => {
    const own = rebuilt[i];
    return own ? { segments: own.segments, closed: contour.closed } : contour;
  });
  return { contours, fillRule: path.fillRule };
}
