// A drawing under test. Membership and areas come from the corpus's geometry, which shares no code with src.
import { readOutline } from '../../corpus/geometry/outline.js';
import { areaOf, Figure } from '../../corpus/geometry/region.js';
import { traceOf } from '../../corpus/geometry/trace.js';
import { crossingAmong, flawOf } from '../../corpus/score/clean.js';
import { STRICT } from '../../corpus/score/standard.js';
import { beside, Survey, station } from '../../corpus/score/survey.js';

const SCATTERED_PROBES = 40;

/** A drawing is what `generators.ts` makes. */
export class Subject {
  #probes;
  #areas = new Map();

  constructor(
    readonly drawing,
    readonly library,
  ) {
    this.paths = drawing.operands.map(({ d, fillRule }) => library.parsePath(d, { fillRule }));
    this.options = { tolerance: drawing.tolerance };
    this.survey = new Survey(drawing.operands, STRICT, drawing);
    this.isExact = drawing.tolerance === undefined && drawing.precision === undefined;
  }

  /** Points all over the operands and just out of reach of their curves, each with the operands that cover it. */
  get probes() {
    if (this.#probes) return this.#probes;
    const { survey } = this;
    const points = survey.scattered(SCATTERED_PROBES);
    const offset = Math.max(2 * survey.band, 1.05 * survey.reach);
    survey.whole.curves.forEach((curve, i) => {
      const trace = traceOf(curve);
      points.push(...beside(trace, station(i), offset), ...beside(trace, (station(i) + 0.5) % 1, offset));
    });
    this.#probes = points.map((point) => ({ point, inside: survey.inside(point) }));
    return this.#probes;
  }

  /** A fill as its user would save it, and as a reader then gets it. */
  write(path) {
    const { precision } = this.drawing;
    const saved = precision === undefined ? path : this.library.roundPath(path, precision);
    const d = this.library.formatPath(saved, { precision });
    return { saved, d, figure: new Figure(readOutline(d, true)) };
  }

  /** Where the figure's winding is not what `expected` says of the operands that cover a probe. */
  misfilled(figure, expected) {
    const wrong = this.probes.find(
      ({ point, inside }, i) => figure.winding(point) !== Number(expected(inside, i)) && this.survey.isClear(point),
    );
    return wrong && `is wrong at (${wrong.point.join(', ')})`;
  }

  /** Why a written result is no clean fill along the outlines. The search for crossings is dear, and may be left out. */
  unclean({ d, figure }, seekCrossings = true) {
    if (this.drawing.fillOnly) return undefined;
    const stray = this.isExact ? undefined : this.survey.stray(figure.curves);
    if (stray) return `has an edge far from every outline, at (${stray.join(', ')})`;
    const flaw = flawOf(figure, this.survey.whole);
    return flaw ?? (seekCrossings ? this.#crossingIn(d) : undefined);
  }

  #crossingIn(d) {
    const crossing = crossingAmong(this.library.selfIntersections(d));
    if (!crossing || !this.isExact) return crossing;
    // An exact result keeps slivers as thin as the default tolerance, whose two sides no intersector can put in order.
    // Contours that touch beside such a sliver can be misread as crossing, but a true crossing shows at any finer tolerance.
    const crossingAt = (tolerance) => crossingAmong(this.library.selfIntersections(d, { tolerance }));
    return crossingAt(0) && crossingAt(this.contact);
  }

  /** Curves further apart than this are not in contact, by any reading. */
  get contact() {
    return STRICT.contact * this.survey.frame.size + this.survey.frame.rounding;
  }

  /** The area of the union of all the operands, or of one alone. */
  area(operand?: number) {
    if (!this.#areas.has(operand)) {
      const paths = operand === undefined ? this.paths : [this.paths[operand]];
      this.noteArea(operand, this.write(this.library.union(paths)).figure);
    }
    return this.#areas.get(operand);
  }

  noteArea(operand, figure) {
    this.#areas.set(operand, areaOf(figure.curves));
  }

  areasDiffer(a, b) {
    return !(Math.abs(a - b) <= STRICT.band * this.survey.frame.size ** 2);
  }
}
