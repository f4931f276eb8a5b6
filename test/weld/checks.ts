import { distance, samePoint } from '../../src/curve/point.js';
import { isValidCurve } from '../../src/curve/validate.js';
import { isArc, nearestPoint, pointAt, subcurve, union } from '../../src/index.js';
import { drawnSegments, filledSegments } from '../../src/path/contour.js';
import { isSliver } from '../../src/weld/sliver.js';
import { weld } from '../../src/weld/weld.js';

const SAMPLES = [0, 0.03, 0.14, 0.27, 0.39, 0.5, 0.62, 0.74, 0.85, 0.96, 1];

const line = (segments) => ({ contours: [{ segments, closed: false }], fillRule: 'nonzero' });

/** The furthest that a sample of one list of curves is from the other. */
function stray(curves, others) {
  const path = line(others);
  const gaps = curves.flatMap((curve) => SAMPLES.map((t) => nearestPoint(path, pointAt(curve, t)).distance));
  return gaps.reduce((a, b) => Math.max(a, b), 0);
}

/** Welds, and lists what is wrong with the form of the result. `move` is the furthest move, in tolerances. */
export function audit(paths, filled, tolerance) {
  const welded = weld(paths, filled, tolerance);
  const faults = [];
  let move = 0;
  const check = (holds, fault) => holds || faults.push(fault);
  check(welded.paths.length === paths.length, 'operands');
  for (const [operand, path] of paths.entries()) {
    const { contours, fillRule } = welded.paths[operand];
    check(fillRule === path.fillRule && contours.length === path.contours.length, 'contours');
    const segmentsOf = operand < filled ? filledSegments : drawnSegments;
    for (const [index, contour] of path.contours.entries()) {
      const [before, after] = [segmentsOf(contour), segmentsOf(contours[index])];
      check(contours[index].closed === contour.closed, 'closedness');
      check(after.every(isValidCurve), 'an invalid curve');
      check(
        after.slice(1).every((curve, i) => samePoint(pointAt(curve, 0), pointAt(after[i], 1))),
        'a gap',
      );
      if (before.length === 0) continue;
      move = Math.max(move, stray(before, after), distance(pointAt(before[0], 0), pointAt(after[0], 0)));
      let reached = 0;
      for (const [i, curve] of after.entries()) {
        const { segment, t0, t1 } = welded.originOf(operand, index, i);
        check(segment + t0 >= reached && t0 <= t1 && t1 <= 1, 'origins out of order');
        reached = segment + t1;
        const source = before[segment];
        if (!isArc(curve) && !isArc(source)) check(curve.length <= Math.max(source.length, 2), 'a higher degree');
        move = Math.max(move, stray([curve], [subcurve(source, t0, t1)]));
      }
    }
  }
  return { faults, move: move / tolerance };
}

/** An operation under a tolerance, as welding and dropping slivers make it of the exact one. */
export function combined(paths, tolerance, operation = union) {
  const { contours } = operation(weld(paths, paths.length, tolerance).paths);
  return { contours: contours.filter(({ segments }) => !isSliver(segments, tolerance)), fillRule: 'nonzero' };
}
