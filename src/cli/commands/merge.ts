// `visible --merge`: what has one colour, united.
import { union } from '../../boolean/index.js';
import { simplifyPath } from '../../finish/index.js';
import { asPath } from '../../path/contour.js';
import type { Job } from '../command.js';
import type { InputShape } from '../input/types.js';
import { chainOf } from '../output/groups.js';
import { penOf } from '../output/paint.js';
import { isSheer, type Piece } from '../output/pieces.js';

/** One piece for each colour of fill, and for each pen. What lies over the opaque fills comes after them. */
export function merged(pieces: readonly Piece[], job: Job): Piece[] {
  const sets = new Map<string, Piece[]>();
  const rank = (piece: Piece) => (piece.stroke ? 2 : Number(isSheer(piece)));
  for (const piece of pieces.toSorted((p, q) => rank(p) - rank(q))) {
    const { appearance, paint, stroke = {} } = piece.shape;
    const role = piece.fill ?? 'stroke';
    const { color, opacity = 1, current, server } = appearance[role] ?? {};
    // A gradient is not its first colour, nor `currentColor` black.
    const ink = server ? paint[role] : [color, current];
    const key = JSON.stringify([rank(piece), ink, opacity * appearance.opacity, piece.stroke && penOf(stroke)]);
    if (!sets.get(key)?.push(piece)) sets.set(key, [piece]);
  }
  return [...sets.values()].map((set) => {
    if (set.length === 1) return set[0];
    const paths = set.map(({ path }) => path);
    // The pieces have been welded once, and their common borders are exact.
    const path = set[0].fill
      ? simplifyPath(union(paths, { maxCrossings: job.settings.maxCrossings }))
      : asPath(paths.flatMap(({ contours }) => contours));
    return { ...set[0], path, shape: standIn(set.map(({ shape }) => shape)) };
  });
}

/** The first of the shapes, without its names unless it is the only one, in the groups that hold them all. */
function standIn(shapes: readonly InputShape[]): InputShape {
  const [first] = shapes;
  if (shapes.every((shape) => shape === first)) return first;
  const chains = shapes.map(({ group }) => chainOf(group));
  const group = chains[0].findLast((link, depth) => chains.every((chain) => chain[depth] === link));
  return { ...first, id: undefined, label: undefined, group };
}
