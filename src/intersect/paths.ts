import type { Loose } from '../curve/loose.js';
import { givenTolerance, toleranceFor } from '../curve/tolerance.js';
import { drawnSegments } from '../path/contour.js';
import { toPath } from '../path/input.js';
import { pathStore } from '../path/kept.js';
import { join, type TreeNode, treeOf } from '../path/tree.js';
import type { Path, PathInput } from '../path/types.js';
import { contactsOf } from './contacts.js';
import { cleanCrossings } from './cubics.js';
import { hitsOf, pointHit } from './hits.js';
import { type CrossingOptions, crossingLimit, MAX_PATH_CROSSINGS } from './limit.js';
import type { Meeting } from './meetings.js';
import { curveOverlaps } from './overlaps.js';
import { pathOverlaps } from './path-overlaps.js';
import { addSpans, atCusps, type Cutter, type Span } from './spans.js';
import { gathered, withinLimit } from './tally.js';
import type { PathHit } from './types.js';

/** A path's spans in an R-tree. */
export type SpanTree = TreeNode<Span>;

const trees = /* @__PURE__ */ pathStore<Loose<Path>, SpanTree>();

/** Every contact between the outlines of two paths, once, in order along `a`. */
export function intersectPaths(a: Loose<PathInput>, b: Loose<PathInput>, options?: CrossingOptions): PathHit[] {
  const first = toSpanTree(a, 'a');
  const second = toSpanTree(b, 'b');
  return treeHits(first, second, givenTolerance(options), crossingLimit(options, MAX_PATH_CROSSINGS));
}

/** Whether the outlines have any contact. No pair is examined after the first that has one. */
export function pathsMeet(a: Path, b: Path, given: number | undefined): boolean {
  const first = spanTreeOf(a);
  const second = spanTreeOf(b);
  const tolerance = toleranceFor(given, first, second);
  let met = false;
  join(first, second, tolerance, (p, q) => {
    met ||= contactsOf(p, q, tolerance).length > 0;
  });
  return met;
}

export function treeHits(first: SpanTree, second: SpanTree, given: number | undefined, limit: number): PathHit[] {
  const p = loneSpan(first);
  const q = p && loneSpan(second);
  const crossings = q && cleanCrossings(p.curve, q.curve, given);
  if (crossings) return withinLimit(crossings, limit).map(({ t1, t2 }) => pointHit('cross', p, t1, q, t2));
  const tolerance = toleranceFor(given, first, second);
  const meetings = gathered<Meeting>(limit, (found, tally) =>
    join(first, second, tolerance, (a, b) => {
      for (const contact of contactsOf(a, b, tolerance)) if (tally.keepsContact(contact)) found.push({ a, b, contact });
    }),
  );
  return withinLimit(hitsOf(meetings, tolerance, q ? curveOverlaps : pathOverlaps), limit);
}

/** The tree of a valid path. It is kept unless it is a single leaf, which is quicker to make than to store. */
export function spanTreeOf(path: Path): SpanTree {
  const tree = trees.get(path) ?? treeOf(spansOfPath(path, atCusps));
  if (!tree.leaf) trees.set(path, tree);
  return tree;
}

function toSpanTree(input: Loose<PathInput>, name: string): SpanTree {
  return (typeof input === 'object' && trees.get(input)) || spanTreeOf(toPath(input, name));
}

/** A span of the tree's only curve, if that is open. Two such get to the bit what `intersectCurves` gives. */
function loneSpan(tree: SpanTree): Span | undefined {
  if (!tree.leaf || tree.children.length === 0) return undefined;
  const first = tree.children[0];
  const last = tree.children[tree.children.length - 1];
  return first.contour === last.contour && first.segment === last.segment && !first.previous ? first : undefined;
}

export function spansOfPath({ contours }: Path, cut: Cutter): Span[] {
  const spans: Span[] = [];
  for (let i = 0; i < contours.length; i++) addSpans(spans, drawnSegments(contours[i]), contours[i].closed, i, cut);
  return spans;
}
