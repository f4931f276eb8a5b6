// Joins the free ends of chains across gaps, the narrowest first, so that no end takes a partner from a nearer one.
import RBush from 'rbush';
import { addBox, boxDistance, emptyBox } from '../curve/box.js';
import { distance, norm } from '../curve/point.js';
import type { Box } from '../curve/types.js';
import { boundsOf } from '../path/measure.js';
import { rootOf, type TreeNode, treeOf } from '../path/tree.js';
import { FREE, type Links } from './links.js';

/** A free end, as a box of no size. */
interface Tip extends Box {
  readonly end: number;
  /** The other end of its chain, and the chain's box. */
  mate: number;
  box: Box;
}

/** Follows nearest neighbours until two are each other's, which is the greedy matching without a list of all pairs. */
export function linkNearEnds(links: Links, tolerance: number): void {
  const tips = tipsOf(links);
  const tree = new RBush<Tip>().load([...tips.values()]);
  const isFree = (tip: Tip) => links.partners[tip.end] === FREE;
  for (const seed of tips.values()) {
    for (const stack = [seed]; stack.length > 0; ) {
      const [tip, before] = [stack[stack.length - 1], stack.at(-2)];
      const other = isFree(tip) ? nearestTo(tip, rootOf<Tip>(tree), tolerance) : undefined;
      if (!other) stack.pop();
      else if (before && isFree(before) && gapBetween(tip, before, tolerance) <= gapBetween(tip, other, tolerance)) {
        links.link(tip.end, before.end);
        tree.remove(tip).remove(before);
        addBox(tip.box, before.box);
        const [first, last] = [tips.get(tip.mate), tips.get(before.mate)];
        if (first && last) [first.mate, last.mate, last.box] = [last.end, first.end, tip.box];
      } else stack.push(other);
    }
  }
  const specks = [...tips.values()].filter((tip) => isFree(tip) && tip.end < tip.mate && isSpeck(tip, tolerance));
  if (specks.length > 0) letIn(specks, links, tolerance);
}

/** The neighbours of a very short chain may have been nearer to each other than to it. It then goes between them. */
function letIn(specks: readonly Tip[], links: Links, tolerance: number): void {
  const isInSpeck = new Uint8Array(links.contours.length);
  for (const { end } of specks) for (const entry of links.chainThrough(end >> 1)) isInSpeck[entry >> 1] = 1;
  const hosts: Tip[] = [];
  for (const [end, partner] of links.partners.entries()) {
    if (partner !== FREE && !isInSpeck[end >> 1]) hosts.push(tipAt(links, end, FREE, emptyBox()));
  }
  const root = treeOf(hosts);
  for (const speck of specks) {
    const host = nearestTo(speck, root, tolerance);
    if (!host || distance(links.pointOf(speck.mate), links.pointOf(links.partners[host.end])) > tolerance) continue;
    links.link(speck.mate, links.partners[host.end]);
    links.link(speck.end, host.end);
  }
}

function tipsOf(links: Links): Map<number, Tip> {
  const tips = new Map<number, Tip>();
  for (const [end, partner] of links.partners.entries()) {
    if (partner !== FREE || tips.has(end)) continue;
    const chain = links.chainThrough(end >> 1);
    const box = boundsOf(chain.map((entry) => links.contours[entry >> 1]));
    const ends = [chain[0], chain[chain.length - 1] ^ 1];
    for (const [i, own] of ends.entries()) tips.set(own, tipAt(links, own, ends[1 - i], box));
  }
  return tips;
}

function tipAt(links: Links, end: number, mate: number, box: Box): Tip {
  const [x, y] = links.pointOf(end);
  return { minX: x, minY: y, maxX: x, maxY: y, end, mate, box };
}

function nearestTo(tip: Tip, root: TreeNode<Tip>, tolerance: number): Tip | undefined {
  let nearest: Tip | undefined;
  let reach = tolerance;
  const search = (node: TreeNode<Tip>): void => {
    if (node.leaf) {
      for (const other of node.children) {
        const gap = gapBetween(tip, other, tolerance);
        if (gap <= reach) [nearest, reach] = [other, gap];
      }
      return;
    }
    // The boxes around the tip come first, and what they hold rules out most of the others.
    for (const child of node.children) if (boxDistance(child, tip.minX, tip.minY) === 0) search(child);
    for (const child of node.children) {
      const gap = boxDistance(child, tip.minX, tip.minY);
      if (gap > 0 && gap <= reach) search(child);
    }
  };
  search(root);
  return nearest;
}

/** Infinite for two that may not be joined: a chain no larger than the tolerance has not come round. */
function gapBetween(a: Tip, b: Tip, tolerance: number): number {
  if (a === b || (a.mate === b.end && isSpeck(a, tolerance))) return Infinity;
  return norm(a.minX - b.minX, a.minY - b.minY);
}

function isSpeck({ box }: Tip, tolerance: number): boolean {
  return norm(box.maxX - box.minX, box.maxY - box.minY) <= tolerance;
}
