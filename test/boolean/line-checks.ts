// Checks of `clip` and `splitAtIntersections`, which take their paths as lines.
import { isPoint, readOutline } from '../../corpus/geometry/outline.js';
import { clipFault } from '../../corpus/score/clip.js';
import { coverFault, meetingFault } from '../../corpus/score/split.js';
import { STRICT } from '../../corpus/score/standard.js';
import { KEPT_SIDES } from '../../corpus/tools/format.js';

/** The first operand is clipped by the last. Each side gets its own parts of the line, and together they are all of it. */
export function clipCheckFault({ drawing: { operands, tolerance }, library, paths, survey }) {
  const [inside, outside] = KEPT_SIDES.map((keep) => library.clip(paths[0], paths.at(-1), { keep, tolerance }));
  const written = { inside: library.formatPath(inside), outside: library.formatPath(outside) };
  const fault = clipFault({ path: operands[0].d, region: operands.at(-1), tolerance }, written, STRICT);
  if (fault) return `clip: ${fault}`;
  const lost = library.pathLength(paths[0]) - library.pathLength(inside) - library.pathLength(outside);
  if (!(Math.abs(lost) <= survey.band)) return 'clip: the parts do not sum to the whole';
}

/** The pieces draw the same contours, and meet only at their ends. */
export function splitFault({ drawing: { operands, tolerance }, library, paths, contact }) {
  const split = library.splitAtIntersections(paths, { tolerance });
  const closures = (some) => JSON.stringify(some.map(({ contours }) => contours.map(({ closed }) => closed)));
  if (closures(split) !== closures(paths)) return 'split: the contours are not those that were given';
  const contours = split.flatMap((path) => path.contours);
  if (contours.some(({ segments }) => segments.length > 1 && segments.some(isPoint))) {
    return 'split: there is a segment of no length';
  }
  const sources = operands.map(({ d }) => readOutline(d));
  const pieces = split.map((path) => path.contours.flatMap(({ segments }) => segments));
  const options = { tolerance: contact };
  const fault =
    coverFault(sources, pieces, { tolerance }, STRICT) ??
    meetingFault(pieces.flat(), (a, b) => library.intersectCurves(a, b, options), STRICT);
  return fault && `split: ${fault}`;
}
