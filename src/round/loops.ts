// From pieces that meet only at their nodes to the contours of a clean fill.
import { intersection, type ResultPath, union } from '../boolean/index.js';
import { grown } from '../curve/box.js';
import { endOf, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import { MAX_COORDINATE, magnitudeOf } from '../curve/tolerance.js';
import { parsePath, pathBounds } from '../path/index.js';
import type { Path } from '../path/types.js';
import { type Grid, keyOf } from './grid.js';
import { backwards, type Piece } from './piece.js';
import type { Suspect } from './untangle.js';

/** Pieces that each start where the one before ends, the first included. */
export type Loop = readonly Piece[];

/** The share of the size by which a frame stands off: clear of the outline, yet with little effect on the tolerance. */
const FRAME = 1 / 64;

/** The share of a piece that `union` may trim unheeded. It moves a node along curves that leave it side by side. */
const SCRAP = 2 ** -10;

export function pathOf(loops: readonly Loop[]): Path {
  const contours = loops.map((loop) => ({ segments: loop.map(({ curve }) => curve), closed: true }));
  return { contours, fillRule: 'nonzero' };
}

/** For each of `count` fills, pieces of its own: one for every time that its outline runs along one of `pieces`. */
export function outlinesOf(pieces: readonly Piece[], count: number, grid: Grid): Piece[][] {
  const outlines = Array.from({ length: count }, (): Piece[] => []);
  const once = new Map([[0, 1]]);
  for (const piece of pieces) {
    for (const [fill, times] of piece.counts) {
      for (let i = 0; i < Math.abs(times); i++) {
        const own = { ...piece, counts: once };
        outlines[fill].push(...(times > 0 ? [own] : backwards(own, grid)));
      }
    }
  }
  return outlines;
}

/**
 * The boundary of what an outline winds around, which rounding may have turned inside out or laid over itself.
 * `union` picks the pieces and their order. Where whole pieces do not make its loops, those that it cut are suspects.
 */
export function boundaryOf(outline: readonly Piece[], grid: Grid): { loops: Loop[]; suspects: Suspect[]; path: Path } {
  const walks = walksOf(outline);
  const path = woundForwards(pathOf(walks));
  const suspects: Suspect[] = [];
  const loops = path.contours.map(({ segments, sources = [] }) => {
    const shares = new Map<Piece, number>();
    const cuts: Suspect[] = [];
    for (const [i, { contour, segment, t0, t1 }] of sources.entries()) {
      const piece = walks[contour][segment];
      shares.set(piece, (shares.get(piece) ?? 0) + t1 - t0);
      const nodes = t0 < t1 ? [piece.from, piece.to] : [piece.to, piece.from];
      for (const [end, point] of [startOf(segments[i]), endOf(segments[i])].entries()) {
        if (!samePoint(point, nodes[end])) cuts.push({ piece, point });
      }
    }
    const loop = [...shares].flatMap(([piece, share]) =>
      share > 0.5 ? [piece] : share < -0.5 ? backwards(piece, grid) : [],
    );
    const isWhole = [...shares.values()].every((share) => Math.abs(share - Math.round(share)) <= SCRAP);
    if (!isWhole || !isJoined(loop)) for (const cut of cuts) suspects.push(cut);
    return loop;
  });
  return { loops: loops.filter((loop) => loop.length > 0), suspects, path };
}

function isJoined(loop: Loop): boolean {
  return loop.every(({ to }, i) => samePoint(to, loop[(i + 1) % loop.length].from));
}

/** The fill, less what is inside out and so belongs to a neighbour. A frame around the path makes that wind 0 times. */
function woundForwards(path: Path): ResultPath {
  const fill = union([path], { sources: true });
  const box = fill.contours.some(({ sources }) => sources?.some(({ t0, t1 }) => t0 > t1)) && pathBounds(path);
  if (!box) return fill;
  const frame = grown(box, FRAME * Math.max(box.maxX - box.minX, box.maxY - box.minY));
  if (magnitudeOf(frame) > MAX_COORDINATE) return fill;
  const { contours } = parsePath(`M${frame.minX} ${frame.minY}H${frame.maxX}V${frame.maxY}H${frame.minX}Z`);
  return intersection([path, { ...path, contours: [...path.contours, ...contours] }], { sources: true });
}

/** As many pieces leave each node as arrive, so a walk along unused ones can only end where it began. */
function walksOf(pieces: readonly Piece[]): Loop[] {
  const leaving = new Map<string, Piece[]>();
  for (const piece of pieces.toReversed()) {
    const key = keyOf(piece.from);
    const others = leaving.get(key);
    if (others) others.push(piece);
    else leaving.set(key, [piece]);
  }
  const used = new Set<Piece>();
  const walks: Loop[] = [];
  for (const first of pieces) {
    if (used.has(first)) continue;
    const walk: Piece[] = [];
    for (let piece = leaving.get(keyOf(first.from))?.pop(); piece; ) {
      walk.push(piece);
      used.add(piece);
      piece = samePoint(piece.to, first.from) ? undefined : leaving.get(keyOf(piece.to))?.pop();
    }
    walks.push(walk);
  }
  return walks;
}
