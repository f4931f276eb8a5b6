// Checks of `divide`, `slice` and `components`.
import { readOutline, startOf } from '../../corpus/geometry/outline.js';
import { areaOf, Figure } from '../../corpus/geometry/region.js';
import { traceOf } from '../../corpus/geometry/trace.js';
import { flawOf } from '../../corpus/score/clean.js';
import { beside } from '../../corpus/score/survey.js';
import { pick } from '../support/random.js';
import { Subject } from './subject.js';

const isListOf = (inside, list) =>
  list.length === inside.filter(Boolean).length && list.every((i, k) => inside[i] && !(list[k - 1] >= i));

/** The faces tile the union, and each names the operands that cover it. */
export function divideFault(subject) {
  const faces = subject.library.divide(subject.paths, subject.options);
  const parts = faces.map(({ path }) => subject.write(path));
  const fault = tilingFault(subject, parts, {
    isCovered: (inside) => inside.includes(true),
    belongs: (inside, part) => isListOf(inside, faces[part].inside),
  });
  if (fault) return `divide: ${fault}`;
  if (!subject.isExact) return undefined;

  const areas = parts.map(({ figure }) => areaOf(figure.curves));
  const total = (isCounted) => areas.reduce((sum, area, i) => (isCounted(faces[i].inside) ? sum + area : sum), 0);
  const all = total(() => true);
  if (subject.areasDiffer(all, subject.area())) return 'divide: the faces do not sum to the union';
  for (const i of subject.paths.keys()) {
    const own = total((inside) => inside.includes(i));
    if (subject.areasDiffer(own, subject.area(i))) return `divide: the faces inside operand ${i} do not sum to it`;
  }
}

/** The parts tile the first operand, and none lies on both sides of the knife: the other operands, or a line. */
export function sliceFault({ drawing, library, survey }, random) {
  const [shape, ...others] = drawing.operands;
  const { knife, sides } = others.length > 0 && random() < 0.6 ? closedKnife(others) : straightKnife(survey, random);
  const subject = new Subject({ ...drawing, operands: [shape, { d: knife, fillRule: 'nonzero' }] }, library);
  const parts = library.slice(subject.paths[0], knife, subject.options).map((path) => subject.write(path));
  const sideOf = [];
  const fault = tilingFault(subject, parts, {
    isCovered: (inside) => inside[0],
    belongs(inside, part, point) {
      if (sideOf[part] === undefined && subject.survey.isClear(point)) sideOf[part] = sides(point);
      return inside[0] && sideOf[part] === sides(point);
    },
  });
  return fault && `slice by ${knife.length < 200 ? knife : 'the other operands'}: ${fault}`;
}

/** The parts tile all the operands taken as one path, and share no edge. */
export function componentsFault({ drawing, library }) {
  const whole = { d: drawing.operands.map(({ d }) => d).join(''), fillRule: drawing.operands[0].fillRule };
  const subject = new Subject({ ...drawing, operands: [whole] }, library);
  const parts = library.components(subject.paths[0], subject.options).map((path) => subject.write(path));
  const fault = tilingFault(subject, parts, { isCovered: (inside) => inside[0], belongs: (inside) => inside[0] });
  if (fault) return `components: ${fault}`;
  // Parts that were rounded one by one may come to touch.
  if (drawing.precision !== undefined || drawing.fillOnly) return undefined;
  const flaw = flawOf(new Figure(parts.flatMap(({ figure }) => figure.curves)), subject.survey.whole);
  return flaw && `components: the parts together ${flaw.replace('has', 'have')}`;
}

/** Each part is clean and in one piece; each covered probe is in just one part, which it `belongs` to. */
function tilingFault(subject, parts, { isCovered, belongs }) {
  const { survey } = subject;
  const probes = [...subject.probes];
  for (const [i, part] of parts.entries()) {
    // A face of an exact drawing has the edges of the four operations, which are searched for crossings.
    const fault = subject.unclean(part, !subject.isExact) ?? nestingFault(subject, part);
    if (fault) return `part ${i} ${fault}`;
    // So that a part too small for the other probes has its own.
    const [first] = part.figure.curves;
    const [point] = first ? beside(traceOf(first), 0.47, 2 * survey.reach) : [];
    if (point) probes.push({ point, inside: survey.inside(point) });
  }
  for (const { point, inside } of probes) {
    let count = 0;
    let misplaced: number | undefined;
    for (let i = 0; i < parts.length; i++) {
      if (parts[i].figure.winding(point) === 0) continue;
      count++;
      if (!belongs(inside, i, point)) misplaced = i;
    }
    if ((count === Number(isCovered(inside)) && misplaced === undefined) || !survey.isClear(point)) continue;
    return `(${point.join(', ')}) ${count === 1 ? `does not belong in part ${misplaced}` : `is in ${count} parts`}`;
  }
}

/** A part has one outline, first, and then only holes. Rounding may pinch it in two. */
function nestingFault(subject, { d }) {
  if (subject.drawing.precision !== undefined) return undefined;
  if (d === '') return 'is empty';
  if (d.lastIndexOf('M') === 0) return undefined;
  const areas = d.split(/(?=M)/).map((contour) => areaOf(readOutline(contour, true)));
  const isWrong = (area, i) => area > 0 !== (i === 0) && subject.areasDiffer(area, 0);
  if (areas.some(isWrong)) return 'is not one outline followed by its holes';
}

/** The knife's winding number is the same all over a part. */
function closedKnife(operands) {
  const knife = operands.map(({ d }) => d.replace(/(?<![Zz])(?=M|$)(?!^)/g, 'Z')).join('');
  const figure = new Figure(readOutline(knife, true));
  return { knife, sides: (point) => figure.winding(point) };
}

/** A line right across the drawing, through one of its nodes. */
function straightKnife({ whole, frame }, random) {
  const [x, y] = startOf(pick(random, whole.curves));
  const angle = 7 * random();
  const [dx, dy] = pick(random, [
    [1, 0],
    [0, 1],
    [1, 1],
    [Math.cos(angle), Math.sin(angle)],
  ]).map((step) => 1.5 * step * frame.size);
  return {
    knife: `M${x - dx} ${y - dy}L${x + dx} ${y + dy}`,
    sides: (point) => (point[0] - x) * dy > (point[1] - y) * dx,
  };
}
