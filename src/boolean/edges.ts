// Step 4: edges. Links that lie on each other are fused into one edge, which has the number of the first of them.
import { accumulate, integers } from './arrays.js';
import { isLink, tail, widestGap } from './links.js';
import type { Stops } from './stops.js';

export interface Edges {
  readonly stops: Stops;
  /** The edge of each link; -1 for a stop that starts none. */
  readonly edgeOf: Int32Array;
  /** The next link of the same edge, or 0 after the last. */
  readonly nextLink: Int32Array;
  /** The half-edges that leave vertex `v` are in `fan`, from `fanStart[v]` up to `fanEnd[v]`. */
  readonly fan: Int32Array;
  readonly fanStart: Int32Array;
  readonly fanEnd: Int32Array;
  readonly tolerance: number;
}

export function edgesOf(stops: Stops, tolerance: number): Edges {
  const { count, vertex } = stops;
  const vertices = stops.xs.length;
  const edgeOf = integers(count);
  const fanStart = integers(vertices + 1);
  for (let link = 0; link < count; link++) {
    edgeOf[link] = isLink(stops, link) ? link : -1;
    if (edgeOf[link] < 0) continue;
    fanStart[vertex[link]]++;
    fanStart[vertex[link + 1]]++;
  }
  accumulate(fanStart);
  const fan = integers(fanStart[vertices]);
  for (let link = count - 1; link >= 0; link--) {
    if (edgeOf[link] < 0) continue;
    fan[--fanStart[vertex[link]]] = 2 * link;
    fan[--fanStart[vertex[link + 1]]] = 2 * link + 1;
  }
  const edges = { stops, edgeOf, nextLink: integers(count), fan, fanStart, fanEnd: integers(vertices), tolerance };
  for (let v = 0; v < vertices; v++) fuseAt(edges, v);
  return edges;
}

/** Drops from the fan every link that lies on an earlier one. A pair is judged once, at the lower of its vertices. */
function fuseAt(edges: Edges, vertex: number): void {
  const { stops, fan, fanStart, edgeOf, nextLink } = edges;
  let end = fanStart[vertex];
  for (let i = end; i < fanStart[vertex + 1]; i++) {
    const half = fan[i];
    const link = half >> 1;
    const head = tail(stops, half ^ 1);
    for (let j = fanStart[vertex]; j < end && head > vertex && edgeOf[link] === link; j++) {
      // Either link may be a tolerance from where the two vertices put it.
      if (tail(stops, fan[j] ^ 1) !== head || Math.abs(widestGap(stops, fan[j], half)) > 2 * edges.tolerance) continue;
      const edge = fan[j] >> 1;
      edgeOf[link] = edge;
      nextLink[link] = nextLink[edge];
      nextLink[edge] = link;
    }
    if (edgeOf[link] === link) fan[end++] = half;
  }
  edges.fanEnd[vertex] = end;
}
