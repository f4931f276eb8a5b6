// From fragments that meet only at their nodes to the contours of a clean fill.
import { intersection, type ResultPath, union } from '../boolean/index.js';
import { grown, longerSide } from '../curve/box.js';
import { endOf, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { MAX_COORDINATE, magnitudeOf } from '../curve/tolerance.js';
import { asPath } from '../path/contour.js';
import { parsePath, pathBounds } from '../path/index.js';
import type { Path } from '../path/types.js';
import { type Fragment, reversedFragment } from './fragment.js';
import { type Grid, keyOf } from './grid.js';
import type { Suspect } from './untangle.js';

/** Fragments that each start where the one before ends, the first included. */
export type Cycle = readonly Fragment[];

/** The share of the size by which a frame stands off: clear of the outline, yet with little effect on the tolerance. */
const FRAME = 1 / 64;

/** The share of a fragment that `union` may trim unheeded. It moves a node along curves that leave it side by side. */
const SCRAP = 2 ** -10;

export function pathOf(cycles: readonly Cycle[]): Path {
  const contours = cycles.map((cycle) => ({ segments: cycle.map(({ curve }) => curve), closed: true }));
  return asPath(contours);
}

/**
 * For each of `count` fills, fragments of its own: one for every time that its outline runs along one of `fragments`.
 */
export function outlinesOf(fragments: readonly Fragment[], count: number, grid: Grid): Fragment[][] {
  const outlines = Array.from({ length: count }, (): Fragment[] => []);
  const once = new Map([[0, 1]]);
  for (const fragment of fragments) {
    for (const [fill, times] of fragment.counts) {
      for (let i = 0; i < Math.abs(times); i++) {
        const own = { ...fragment, counts: once };
        outlines[fill].push(...(times > 0 ? [own] : reversedFragment(own, grid)));
      }
    }
  }
  return outlines;
}

/**
 * The boundary of what an outline winds around, which rounding may have turned inside out or laid over itself. `union`
 * picks the fragments and their order. Where whole fragments do not make its cycles, those that it cut are suspects.
 */
export function boundaryOf(outline: readonly Fragment[], grid: Grid): { cycles: Cycle[]; suspects: Suspect[] } {
  const walks = walksOf(outline);
  const path = woundForwards(pathOf(walks));
  const suspects: Suspect[] = [];
  const cycles = path.contours.map(({ segments, sources = [] }) => {
    const shares = new Map<Fragment, number>();
    const cuts: Suspect[] = [];
    for (const [i, { contour, segment, t0, t1 }] of sources.entries()) {
      const fragment = walks[contour][segment];
      shares.set(fragment, (shares.get(fragment) ?? 0) + t1 - t0);
      const nodes = t0 < t1 ? [fragment.from, fragment.to] : [fragment.to, fragment.from];
      for (const [end, point] of [startOf(segments[i]), endOf(segments[i])].entries()) {
        if (!samePoint(point, nodes[end])) cuts.push({ fragment, point });
      }
    }
    const cycle = [...shares].flatMap(([fragment, share]) =>
      share > 0.5 ? [fragment] : share < -0.5 ? reversedFragment(fragment, grid) : [],
    );
    const isWhole = [...shares.values()].every((share) => Math.abs(share - Math.round(share)) <= SCRAP);
    if (!isWhole || !isJoined(cycle)) for (const cut of cuts) suspects.push(cut);
    return cycle;
  });
  return { cycles: cycles.filter((cycle) => cycle.length > 0), suspects };
}

function isJoined(cycle: Cycle): boolean {
  return cycle.every(({ to }, i) => samePoint(to, cycle[(i + 1) % cycle.length].from));
}

/** The fill, less what is inside out and so belongs to a neighbour. A frame around the path makes that wind 0 times. */
function woundForwards(path: Path): ResultPath {
  const fill = union([path], { sources: true });
  const box = fill.contours.some(({ sources }) => sources?.some(({ t0, t1 }) => t0 > t1)) && pathBounds(path);
  if (!box) return fill;
  const frame = grown(box, FRAME * longerSide(box));
  if (magnitudeOf(frame) > MAX_COORDINATE) return fill;
  const { contours } = parsePath(`M${frame.minX} ${frame.minY}H${frame.maxX}V${frame.maxY}H${frame.minX}Z`);
  return intersection([path, { ...path, contours: [...path.contours, ...contours] }], { sources: true });
}

/** As many fragments leave each node as arrive, so a walk along unused ones can only end where it began. */
function walksOf(fragments: readonly Fragment[]): Cycle[] {
  const leaving = new Map<string, Fragment[]>();
  for (const fragment of fragments.toReversed()) {
    const key = keyOf(fragment.from);
    const others = leaving.get(key);
    if (others) others.push(fragment);
    else leaving.set(key, [fragment]);
  }
  const used = new Set<Fragment>();
  const walks: Cycle[] = [];
  for (const first of fragments) {
    if (used.has(first)) continue;
    const walk: Fragment[] = [];
    for (let fragment = leaving.get(keyOf(first.from))?.pop(); fragment; ) {
      walk.push(fragment);
      used.add(fragment);
      fragment = samePoint(fragment.to, first.from) ? undefined : leaving.get(keyOf(fragment.to))?.pop();
    }
    walks.push(walk);
  }
  return walks;
}
