// Two lines, the commonest pair, need no subdivision: the distance between them is convex, so they have one contact at
// most, and it involves an end unless they cross.

import { distance, norm } from '../curve/point.js';
import type { Bezier, Point } from '../curve/types.js';
import { type Mark, markOf, SHALLOW } from './marks.js';

/**
 * The ends of each line that lie on the other, or failing those the crossing; undefined if there is neither.
 * A shallow crossing is left to the general method, as here its two parameters would not agree.
 */
export function lineMarks(a: Bezier, b: Bezier, tolerance: number): Mark[] | 'shallow' | undefined {
  const ax = a[1][0] - a[0][0];
  const ay = a[1][1] - a[0][1];
  const bx = b[1][0] - b[0][0];
  const by = b[1][1] - b[0][1];
  const x = b[0][0] - a[0][0];
  const y = b[0][1] - a[0][1];
  // How far each end is to the left of the other line, times that line's length.
  const cross = ax * by - ay * bx;
  const b0 = ax * y - ay * x;
  const b1 = b0 + cross;
  const a0 = by * x - bx * y;
  const a1 = a0 - cross;
  const nearA = tolerance * (Math.abs(ax) + Math.abs(ay));
  const nearB = tolerance * (Math.abs(bx) + Math.abs(by));
  let marks: Mark[] | undefined;
  if (Math.abs(a0) <= nearB) marks = withEndMark(marks, a[0], 0, b, true, tolerance);
  if (Math.abs(a1) <= nearB) marks = withEndMark(marks, a[1], 1, b, true, tolerance);
  if (Math.abs(b0) <= nearA) marks = withEndMark(marks, b[0], 0, a, false, tolerance);
  if (Math.abs(b1) <= nearA) marks = withEndMark(marks, b[1], 1, a, false, tolerance);
  if (marks || a0 * a1 >= 0 || b0 * b1 >= 0) return marks;
  if (Math.abs(cross) * tolerance * tolerance <= SHALLOW * nearA * nearB) return 'shallow';
  return [markOf('clean', a0 / cross, -b0 / cross, 0)];
}

/** Adds the mark of an end if it lies on the line. If it lies on an end of the line, that is where. */
function withEndMark(
  marks: Mark[] | undefined,
  end: Point,
  own: number,
  line: Bezier,
  isFirst: boolean,
  tolerance: number,
): Mark[] | undefined {
  const x = end[0] - line[0][0];
  const y = end[1] - line[0][1];
  const dx = line[1][0] - line[0][0];
  const dy = line[1][1] - line[0][1];
  const toStart = norm(x, y);
  const toEnd = distance(end, line[1]);
  let t = toStart <= toEnd ? 0 : 1;
  let gap = Math.min(toStart, toEnd);
  if (gap > tolerance) {
    t = (x * dx + y * dy) / (dx * dx + dy * dy);
    gap = norm(x - t * dx, y - t * dy);
    if (!(t > 0 && t < 1 && gap <= tolerance)) return marks;
  }
  const mark = isFirst ? markOf('end', own, t, gap) : markOf('end', t, own, gap);
  if (!marks) return [mark];
  if (!marks.some(({ t1, t2 }) => t1 === mark.t1 && t2 === mark.t2)) marks.push(mark);
  return marks;
}
