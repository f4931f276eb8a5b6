// Joins ends that are the very same point, a node. Where more than two meet there is a choice, which a walk makes.
import { isPoint } from '../curve/operations.js';
import { FREE, type Links } from './links.js';

/** Leaves at most one free end at each node, but for the two of a chain that is only a point. */
export function linkEqualEnds(links: Links): void {
  const walk = new Walk(links);
  const isDot = links.contours.map(({ segments }) => segments.every(isPoint));
  // Starts are offered before ends, so that a contour is reversed only where it must be.
  for (const side of [1, 0]) {
    for (let i = isDot.length - 1; i >= 0; i--) if (!isDot[i]) walk.offer(2 * i + side);
  }
  for (let i = 0; i < isDot.length; i++) if (!isDot[i]) walk.from(i);

  // A dot would count as coming round, so it is let in afterwards, beside any end at its node.
  const hosts = new Int32Array(links.partners.length).fill(FREE);
  for (const [end, node] of walk.nodes.entries()) if (!isDot[end >> 1]) hosts[node] = end;
  for (let i = 0; i < isDot.length; i++) {
    if (!isDot[i]) continue;
    const host = hosts[walk.nodes[2 * i]];
    const exit = 2 * i + (host & 1);
    hosts[walk.nodes[2 * i]] = exit;
    if (host === FREE) continue;
    links.link(exit, links.partners[host]);
    links.link(exit ^ 1, host);
  }
}

class Walk {
  /** For each end, the first end at the same point, which names the node. */
  readonly nodes: Int32Array;
  /** The ends on offer at each node, as linked lists. */
  private readonly heads: Int32Array;
  private readonly nexts: Int32Array;
  private readonly isUsed: Uint8Array;
  /** For each node, the place in the trail of the contour that leaves it, or -1. */
  private readonly places: Int32Array;

  constructor(private readonly links: Links) {
    const count = links.partners.length;
    this.nodes = nodesOf(links);
    this.heads = new Int32Array(count).fill(FREE);
    this.nexts = new Int32Array(count);
    this.isUsed = new Uint8Array(count / 2);
    this.places = new Int32Array(count).fill(-1);
  }

  offer(end: number): void {
    this.nexts[end] = this.heads[this.nodes[end]];
    this.heads[this.nodes[end]] = end;
  }

  /** Chains all that can be reached from a contour in one stroke, forwards and then backwards. */
  from(contour: number): void {
    if (this.isUsed[contour]) return;
    this.isUsed[contour] = 1;
    const forwards = this.extended([2 * contour]);
    this.linkAlong(this.extended(forwards.map((entry) => entry ^ 1).reverse()));
  }

  /** Goes on while it can. Whenever it returns to a node, the loop since then is closed and taken out of the trail. */
  private extended(trail: number[]): number[] {
    const { nodes, places } = this;
    for (const [i, entry] of trail.entries()) places[nodes[entry]] = i;
    while (trail.length > 0) {
      const exit = trail[trail.length - 1] ^ 1;
      if (places[nodes[exit]] >= 0) {
        const loop = trail.splice(places[nodes[exit]]);
        for (const entry of loop) places[nodes[entry]] = -1;
        this.linkAlong(loop);
        this.links.link(exit, loop[0]);
        continue;
      }
      const next = this.takeAfter(exit);
      if (next === FREE) break;
      places[nodes[next]] = trail.push(next) - 1;
    }
    for (const entry of trail) places[nodes[entry]] = -1;
    return trail;
  }

  /** The neighbour in the input is preferred, which puts shapes that were only taken apart back as they were. */
  private takeAfter(exit: number): number {
    const { nodes, heads, nexts, isUsed } = this;
    const node = nodes[exit];
    while (heads[node] !== FREE && isUsed[heads[node] >> 1]) heads[node] = nexts[heads[node]];
    const neighbour = exit & 1 ? exit + 1 : exit - 1;
    const isOnOffer = nodes[neighbour] === node && nodes[neighbour ^ 1] !== node && !isUsed[neighbour >> 1];
    const next = isOnOffer ? neighbour : heads[node];
    if (next !== FREE) isUsed[next >> 1] = 1;
    return next;
  }

  private linkAlong(trail: readonly number[]): void {
    for (let i = 1; i < trail.length; i++) this.links.link(trail[i - 1] ^ 1, trail[i]);
  }
}

function nodesOf(links: Links): Int32Array {
  const byX = new Map<number, Map<number, number>>();
  return links.partners.map((_, end) => {
    const [x, y] = links.pointOf(end);
    const byY = byX.get(x) ?? new Map<number, number>();
    const node = byY.get(y) ?? end;
    byX.set(x, byY.set(y, node));
    return node;
  });
}
