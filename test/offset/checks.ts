// What must hold of an outline or an offset. The result is read back with the corpus's geometry, and held against
// `strokeContains` and `nearestPoint`, which find the feet of a point and build no outline.
import { readOutline } from '../../corpus/geometry/outline.js';
import { areaOf, Figure } from '../../corpus/geometry/region.js';
import { gap, samples, traceOf } from '../../corpus/geometry/trace.js';
import { crossingAmong, flawOf } from '../../corpus/score/clean.js';
import { beside } from '../../corpus/score/survey.js';
import {
  contains,
  derivativeAt,
  formatPath,
  nearestPoint,
  offset,
  outlineStroke,
  parsePath,
  pointAt,
  selfIntersections,
  strokeContains,
  union,
} from '../../src/index.js';
import { pick, several } from '../support/random.js';

const PROBES = 30;

export const CHECKS = { outline: outlineFault, offset: offsetFault, repeat: repeatFault };

/** The first of the named checks to fail, as `{ check, fault }`. A throw is a fault. */
export function firstFailure(drawing, checks, randomFor) {
  for (const check of checks) {
    try {
      const [{ d, fillRule }] = drawing.operands;
      const fault = CHECKS[check](drawing.path ?? parsePath(d, { fillRule }), drawing, randomFor());
      if (fault) return { check, fault };
    } catch (error) {
      return { check, fault: `threw ${error}` };
    }
  }
}

function outlineFault(path, { stroke, tolerance }, random) {
  const result = outlineStroke(path, stroke, { tolerance });
  const [a, b, c, d] = stroke.transform ?? [1, 0, 0, 1];
  const stretch = (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
  const radius = (stretch * stroke.width) / 2;
  const reach = tolerance ?? radius / 500;
  const covers = (point, change = 0) =>
    strokeContains(path, point, { ...stroke, width: stroke.width + (2 * change) / stretch }, { tolerance: 0 });
  // A hairline is too thin to hit, but another width shows it, or it is the bar at the end of a trail.
  const isNear = (point, answer) =>
    covers(point, answer ? reach : -reach) === answer ||
    (answer
      ? strokeContains(path, point, stroke, { tolerance: reach })
      : ringsAround(point, reach).some((other) => !covers(other)));
  // Two sides that are each known to the tolerance meet at a tip that is known to that over the sine of their angle.
  const isInTip = (point) =>
    wedgesOf(result).some(({ tip, way, sine }) => {
      const length = Math.min(reach / sine, radius);
      const axis = several(16, (_, i) => tip.map((value, k) => value + ((i + 1) / 8) * length * way[k]));
      return gap(tip, point) <= length && axis.some((other) => isNear(other, false));
    });
  const agrees = (point, answer) => covers(point) === answer || isNear(point, answer) || (!answer && isInTip(point));
  // Bars between butt caps may be as thin as they are asked to be.
  const speck = stroke.cap === 'butt' || stroke.transform ? undefined : speckIn(result, -1, reach);
  return speck ?? fillFault(result, path, radius, reach, agrees, random);
}

function offsetFault(path, { distance, join, miterLimit, tolerance }, random) {
  const result = offset(path, distance, { join, miterLimit, tolerance });
  const reach = tolerance ?? Math.abs(distance) / 1000;
  const fill = union([path]);
  const agrees = agreementWith(fill, distance, reach, { join, miterLimit });
  return (
    speckIn(result, -Math.sign(distance), reach) ?? fillFault(result, fill, Math.abs(distance), reach, agrees, random)
  );
}

/** Round offsets in one direction add up. Those that go to and fro, or have miters, must at least stay clean and small. */
function repeatFault(path, { distance, join, isToAndFro }, random) {
  const fill = union([path]);
  let [before, result, first] = [fill, fill, 0];
  for (let i = 0; i < 10; i++) {
    before = result;
    result = offset(before, isToAndFro && i % 2 === 1 ? -distance : distance, { join });
    if (i < 2) first = Math.max(first, countOf(result), countOf(before));
  }
  const most = 2 * first + 12;
  if (countOf(result) > most) return `has ${countOf(result)} segments after ten offsets, and had ${first} after two`;
  const radius = Math.abs(distance);
  if (join === 'round' && !isToAndFro)
    return fillFault(result, fill, 10 * radius, radius / 100, agreementWith(fill, 10 * distance, radius / 100), random);
  const agrees = agreementWith(union([before]), isToAndFro ? -distance : distance, radius / 1000, { join });
  return fillFault(result, before, radius, radius / 1000, agrees, random);
}

const countOf = ({ contours }) => contours.reduce((sum, { segments }) => sum + segments.length, 0);

/**
 * Whether an offset of a clean fill may give an answer at a point. With round joins the distance decides. With others, the
 * pen covers no more than the stroke of the boundary does, and at least the points whose nearest is no corner.
 */
function agreementWith(fill, distance, reach, { join = 'round', miterLimit = 4 } = {}) {
  const radius = Math.abs(distance);
  const isGrown = distance > 0;
  return (point, answer) => {
    const nearest = nearestPoint(fill, point);
    if (!nearest) return !answer;
    const isSwept = answer === isGrown;
    if (nearest.distance <= reach && join !== 'round') return true;
    if (contains(fill, point) === isGrown) return isSwept;
    if (join === 'round') return isSwept ? nearest.distance <= radius + reach : nearest.distance >= radius - reach;
    const stroke = { width: 2 * radius, join, miterLimit };
    if (isSwept) return strokeContains(fill, point, stroke, { tolerance: reach });
    const curve = fill.contours[nearest.contour].segments[nearest.segment];
    const ends = [pointAt(curve, 0), pointAt(curve, 1)];
    // What looks like a cusp may be a loop too thin to see, and then the boundary has a corner where that crosses itself.
    if (Math.hypot(...derivativeAt(curve, nearest.t)) <= 1e-4 * gap(...ends)) ends.push(nearest.point);
    return (
      nearest.distance >= radius - reach ||
      ends.some((end) => gap(end, point) ** 2 <= nearest.distance ** 2 + reach ** 2)
    );
  };
}

/** Why a result is no clean fill, or where it gives an answer that `agrees` refuses. Its edges must allow both answers. */
function fillFault(result, input, radius, reach, agrees, random) {
  const d = formatPath(result);
  const figure = new Figure(readOutline(d, true));
  const flaw = flawOf(figure, figure) ?? crossingAmong(selfIntersections(d));
  if (flaw) return flaw;
  const some = (curves, make) =>
    curves.length === 0 ? [] : several(PROBES, () => make(traceOf(pick(random, curves)))).flat();
  const edge = some(figure.curves, (trace) => [trace.at(random())]).find((p) => !agrees(p, true) || !agrees(p, false));
  if (edge) return `has an edge away from the rim at (${edge.join(', ')})`;

  const sources = readOutline(formatPath(input), false);
  const scattered = ([x, y]) => [x + 2.4 * radius * (random() - 0.5), y + 2.4 * radius * (random() - 0.5)];
  const probes = [
    ...some(figure.curves, (trace) => beside(trace, random(), 1.1 * reach)),
    ...some(sources, (trace) => beside(trace, random(), pick(random, [radius - 1.1 * reach, radius * random()]))),
    ...some(sources, (trace) => [scattered(trace.at(pick(random, [0, 1, random()])))]),
  ];
  const wrong = probes.find((point) => {
    const answer = figure.winding(point) !== 0;
    return !agrees(point, answer) || (answer !== contains(result, point) && !figure.isNear(point, reach));
  });
  return wrong && `${figure.winding(wrong) === 0 ? 'misses' : 'covers'} (${wrong.join(', ')})`;
}

/** A contour whose area has this sign, and that is on average far thinner than the tolerance. */
function speckIn({ contours }, sign, tolerance) {
  for (const contour of contours) {
    const curves = readOutline(formatPath({ contours: [contour], fillRule: 'nonzero' }), true);
    const points = curves.flatMap((curve) => samples(traceOf(curve), 4));
    const length = points.reduce((sum, point, i) => sum + gap(point, points.at(i - 1)), 0);
    const area = sign * areaOf(curves);
    if (area >= 0 && area < (length * tolerance) / 16) return `has a speck or a hairline at (${points[0].join(', ')})`;
  }
}

/** The corners at which a gap in the fill opens by less than a right angle, with the way that it opens. */
function wedgesOf({ contours }) {
  const unit = ([x, y]) => [x / Math.hypot(x, y), y / Math.hypot(x, y)];
  return contours.flatMap(({ segments }) =>
    segments.flatMap((curve, i) => {
      const [before, way] = [unit(derivativeAt(segments.at(i - 1), 1)), unit(derivativeAt(curve, 0))];
      const sine = before[1] * way[0] - before[0] * way[1];
      const isWedge = sine >= 0 && before[0] * way[0] + before[1] * way[1] < 0;
      return isWedge ? [{ tip: pointAt(curve, 0), way, sine }] : [];
    }),
  );
}

function ringsAround([x, y], reach) {
  return [1, 0.5, 0.1, 1e-2, 1e-4].flatMap((share) =>
    several(64, (_, i) => [x + share * reach * Math.cos(i / 10 + share), y + share * reach * Math.sin(i / 10 + share)]),
  );
}
