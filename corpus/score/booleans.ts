import { readOutline } from '../geometry/outline.js';
import { areaOf, Figure } from '../geometry/region.js';
import { traceOf } from '../geometry/trace.js';
import type { BooleanCase, CleanCase, Curve, Operation, Point, Region } from '../tools/format.js';
import { flawOf } from './clean.js';
import type { Standard } from './standard.js';
import { beside, fills, KEEPS, Survey } from './survey.js';

const SCATTERED_PROBES = 200;

/** What is wrong with the result of a boolean operation, judged by which points it fills: nothing, if it is right. */
export function booleanFaults(
  given: BooleanCase | CleanCase,
  operation: Operation,
  result: Region,
  standard: Standard,
): string[] {
  const outline = readOutline(result.d, true);
  if (!outline) return [`${operation}: the result is not path data`];
  const survey = new Survey(given.operands, standard, given.type === 'boolean' ? {} : given);
  const drawn = new Figure(outline);

  for (const point of probes(survey, outline)) {
    const expected = KEEPS[operation](survey.inside(point));
    const winding = drawn.winding(point);
    const isRight = standard.exacting
      ? Math.abs(winding) === Number(expected)
      : fills(winding, result.fillRule) === expected;
    if (isRight || !survey.isClear(point)) continue;
    return [`${operation}: (${point.join(', ')}) is ${expected ? 'inside' : 'outside'}, but has winding ${winding}`];
  }

  const area = areaOf(outline);
  if (given.type === 'clean-boolean') {
    const count = result.d.match(/m/gi)?.length ?? 0;
    if (operation === 'union' && given.contours !== undefined && count !== given.contours) {
      return [`union: there are ${count} contours, not ${given.contours}`];
    }
    const flaw = standard.exacting && flawOf(drawn, survey.whole, area < 0 ? -1 : 1);
    return flaw ? [`${operation}: the result ${flaw}`] : [];
  }
  const exact = given.areas?.[operation];
  if (!standard.exacting || exact === undefined) return [];
  const isRight = Math.abs(Math.abs(area) - exact) <= survey.band * survey.frame.size;
  return isRight ? [] : [`${operation}: the area is ${Math.abs(area)}, not ${exact}`];
}

/** Points all over the frame, and on both sides of every curve: each wrong face borders on one of them. */
function* probes(survey: Survey, result: readonly Curve[]): Generator<Point> {
  yield* survey.scattered(SCATTERED_PROBES);
  const { band, reach } = survey;
  const offsets = reach > band ? [2 * band, 1.1 * reach, 2 * reach] : [2 * band, 100 * band];
  for (const trace of [...survey.whole.curves, ...result].map(traceOf)) {
    for (const t of [0.03, 0.27, 0.52, 0.76, 0.98]) for (const offset of offsets) yield* beside(trace, t, offset);
  }
}
