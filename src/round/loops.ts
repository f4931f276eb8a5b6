// From pieces that meet only at their nodes to the contours of a clean fill.
import { union } from '../boolean/index.js';
import { endOf, startOf } from '../curve/operations.js';
import { samePoint } from '../curve/point.js';
import type { Path } from '../path/types.js';
import { type Grid, keyOf } from './grid.js';
import { backwards, type Piece } from './piece.js';
import type { Suspect } from './untangle.js';

/** Pieces that each start where the one before ends, the first included. */
export type Loop = readonly Piece[];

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
 * `union` picks the pieces and their order. If it cuts or moves any, those are suspects, and `loops` must wait.
 */
export function boundaryOf(outline: readonly Piece[], grid: Grid): { loops: Loop[]; suspects: Suspect[]; path: Path } {
  const walks = walksOf(outline);
  const path = union([pathOf(walks)], { sources: true });
  const suspects: Suspect[] = [];
  const loops = path.contours.map(({ segments, sources = [] }) =>
    sources.flatMap(({ contour, segment, t0, t1 }, i) => {
      const piece = walks[contour][segment];
      const ends = [startOf(segments[i]), endOf(segments[i])];
      const nodes = t0 < t1 ? [piece.from, piece.to] : [piece.to, piece.from];
      for (const [end, point] of ends.entries()) if (!samePoint(point, nodes[end])) suspects.push({ piece, point });
      return t0 < t1 ? [piece] : backwards(piece, grid);
    }),
  );
  return { loops, suspects, path };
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
