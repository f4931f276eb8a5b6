// Step 5: the faces, and the proof that the graph is plane. If it is not, all is done again with another tolerance.

import { givenTolerance, magnitudeOf, type Options, toleranceFor } from '../curve/tolerance.js';
import { CurveClipError } from '../errors.js';
import { integers, releaseArrays, rootIn, singletons, sortRange } from './arrays.js';
import { findCuts } from './cuts.js';
import { type Edges, edgesOf } from './edges.js';
import { compareTurning } from './links.js';
import type { Drawing } from './strands.js';
import { findStops } from './vertices.js';

export interface Graph {
  readonly drawing: Drawing;
  readonly edges: Edges;
  /** The half-edge that follows each around the face on its left, where left is a quarter turn from +x towards +y. */
  readonly next: Int32Array;
  /** That face. Each connected part of the graph has its own, even the one around it. */
  readonly face: Int32Array;
  readonly faces: number;
  /** A union-find forest of the vertices; the root of each connected part is its vertex with the least x. */
  readonly parts: Int32Array;
  /** For each connected part, a half-edge that leaves its root and has the outside on its left. */
  readonly outsides: readonly number[];
}

/**
 * A graph fails when some distance is just about the tolerance, so any clearly different one mends it. The last of these
 * multiples of the default is 7e-9 of the size.
 */
const RETRIES = [1, 4, 1 / 4, 16, 1 / 16, 64, 256, 1024];

/** What `build` makes of the drawing's graph. It too may ask for another tolerance, by returning undefined. */
export function withGraph<T>(
  drawing: Drawing,
  options: Options | undefined,
  build: (graph: Graph) => T | undefined,
): T {
  const given = givenTolerance(options);
  const standard = toleranceFor(undefined, drawing.box);
  // A vertex is stored rounded to the input's magnitude, so nothing much finer than that can be decided.
  const finest = Math.max(8 * Number.EPSILON * magnitudeOf(drawing.box), toleranceFor(0, drawing.box));
  const tolerances: number[] = [];
  if (given !== undefined) {
    // A coarse tolerance is a bound on how far the user lets things move, so retries only go below it.
    tolerances.push(Math.max(given, finest));
    for (let smaller = given / 2; smaller > standard; smaller /= 4) tolerances.push(smaller);
  }
  for (const factor of RETRIES) tolerances.push(Math.max(Math.max(standard, finest) * factor, finest));
  for (const tolerance of tolerances) {
    // A crowded vertex may grow on its own as far as the last retry would take them all.
    const limit = Math.max(8 * tolerance, Math.max(...RETRIES) * standard);
    releaseArrays();
    const stops = findStops(drawing, findCuts(drawing, tolerance), tolerance, limit);
    const graph = stops && planeGraph(drawing, edgesOf(stops, tolerance));
    const result = graph && build(graph);
    if (result) return result;
  }
  const message = `paths: their outlines form no consistent graph at any tolerance up to ${Math.max(...tolerances)}`;
  throw new CurveClipError('topology', message);
}

/**
 * Every contour is a closed walk, so windings balance at each vertex by construction. They agree around every loop of
 * faces exactly when the graph is plane, which Euler's formula tells: V - E + F is 2 for each connected part.
 */
function planeGraph(drawing: Drawing, edges: Edges): Graph | undefined {
  const { fan, fanStart, fanEnd, edgeOf } = edges;
  const { xs, ys, vertex, count } = edges.stops;
  const parts = singletons(xs.length);
  let characteristic = 0;
  for (let edge = 0; edge < count; edge++) {
    if (edgeOf[edge] !== edge) continue;
    characteristic--;
    const p = rootIn(parts, vertex[edge]);
    const q = rootIn(parts, vertex[edge + 1]);
    if ((xs[p] - xs[q] || ys[p] - ys[q]) <= 0) parts[q] = p;
    else parts[p] = q;
  }

  const next = integers(2 * count);
  const outsides: number[] = [];
  const byTurning = (p: number, q: number) => compareTurning(edges.stops, p, q);
  for (let v = 0; v < xs.length; v++) {
    const start = fanStart[v];
    const end = fanEnd[v];
    if (start === end) continue;
    characteristic++;
    if (end - start > 2 || parts[v] === v) sortRange(fan, start, end, byTurning);
    if (parts[v] === v) outsides.push(fan[end - 1]);
    for (let i = start; i < end; i++) next[fan[i] ^ 1] = fan[i === start ? end - 1 : i - 1];
  }

  const face = integers(2 * count).fill(-1);
  let faces = 0;
  for (let half = 0; half < 2 * count; half++) {
    if (face[half] >= 0 || edgeOf[half >> 1] !== half >> 1) continue;
    for (let walk = half; face[walk] < 0; walk = next[walk]) face[walk] = faces;
    faces++;
  }
  return characteristic + faces === 2 * outsides.length
    ? { drawing, edges, next, face, faces, parts, outsides }
    : undefined;
}
