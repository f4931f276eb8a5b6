// Checks of the four operations and of `roundPath`.
import { areaOf } from '../../corpus/geometry/region.js';
import { KEEPS } from '../../corpus/score/survey.js';
import { OPERATIONS } from '../../corpus/tools/format.js';
import { pick } from '../support/random.js';

/** Each operation keeps the right side and gives a clean fill. */
export function combineFault(subject, random) {
  const { library, paths, options, isExact } = subject;
  // The four results share their edges, so the dearest questions go to one: rounding again, and crossings if it is exact.
  const searched = pick(random, OPERATIONS);
  const figures = {};
  for (const operation of OPERATIONS) {
    const result = subject.write(library[operation](paths, options));
    const fault =
      subject.misfilled(result.figure, KEEPS[operation]) ??
      subject.unclean(result, !isExact || operation === searched) ??
      (operation === searched ? changeOnRounding(subject, result) : undefined);
    if (fault) return `${operation} ${fault}`;
    figures[operation] = result.figure;
  }
  if (!isExact) return undefined;
  subject.noteArea(undefined, figures.union);
  if (paths.length !== 2) return undefined;
  const sum = subject.area() + areaOf(figures.intersection.curves);
  if (subject.areasDiffer(sum, subject.area(0) + subject.area(1))) return 'the areas do not add up';
}

/** An operand is rounded as it is, with its overlaps and by its own fill rule. */
export function roundFault(subject, random) {
  const operand = pick(random, [...subject.paths.keys()]);
  const result = subject.write(subject.paths[operand]);
  const fault =
    subject.misfilled(result.figure, (inside) => inside[operand]) ??
    subject.unclean(result) ??
    changeOnRounding(subject, result);
  return fault && `operand ${operand}, rounded, ${fault}`;
}

/** Rounds again what was returned, and what was written. */
function changeOnRounding({ drawing: { precision }, library }, { saved, d }) {
  if (precision === undefined) return undefined;
  for (const path of [saved, d]) {
    if (library.formatPath(library.roundPath(path, precision), { precision }) === d) continue;
    return `changes when ${path === d ? 'read back and ' : ''}rounded again`;
  }
}

/** For neighbours that only a gap or an overlap thinner than the tolerance keeps from fitting. */
export function gapFault({ library, paths, options, drawing: { contours, border } }) {
  for (const operation of ['union', 'xor']) {
    const count = library[operation](paths, options).contours.length;
    if (count !== contours) return `${operation} has ${count} contours, not ${contours}`;
  }
  if (library.intersection(paths, options).contours.length > 0) return 'intersection keeps a sliver';
  const faces = library.divide(paths, options).length;
  if (faces !== paths.length) return `divide has ${faces} faces, not ${paths.length}`;
  // A stretch along the region's outline is inside.
  const along = library.pathLength(library.clip(paths[0], paths[1], options));
  if (along < border - 8 * options.tolerance) return `clip loses the border, and keeps a length of ${along}`;
}

/** Feeds each result, as text, back in with one of the operands, and follows the probes through the same steps. */
export function chainFault(subject, random, steps = 50) {
  const { library, paths, probes } = subject;
  let result = paths[0];
  let expected = probes.map(({ inside }) => inside[0]);
  for (let step = 0; step < steps; step++) {
    const operation = pick(random, OPERATIONS);
    const other = Math.floor(random() * paths.length);
    const order = random() < 0.5 ? (pair) => pair : (pair) => pair.reverse();
    const { d, figure } = subject.write(library[operation](order([result, paths[other]])));
    expected = probes.map(({ inside }, i) => KEEPS[operation](order([expected[i], inside[other]])));
    const fault = subject.misfilled(figure, (_, i) => expected[i]);
    if (fault) return `step ${step}, ${operation}, ${fault}`;
    result = library.parsePath(d);
  }
}
