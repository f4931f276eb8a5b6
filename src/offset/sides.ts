// The right side of one segment: the parallel that the end of the bar draws.
//
// On a bend tighter than the bar is long, the bar pivots about the centre of curvature, and its end runs backwards. Near a
// bare place that takes a flipped sheet. Elsewhere it lies deep inside the stroke, and chords of the parallel do as well.
import { arcWithEnds } from '../curve/arc.js';
import { hullBox } from '../curve/bounds.js';
import { longerSide } from '../curve/box.js';
import { endOf, partOf, positionAt, startOf } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Arc, type Curve, isArc, isLine, type Point } from '../curve/types.js';
import { opposite, turnAngle } from '../curve/vector.js';
import { beside, isOuter, roundRim } from '../pen/joins.js';
import { STEP_TURN, smoothParts } from './bends.js';
import { append } from './chain.js';
import type { Drafting } from './drafting.js';
import { fitted } from './fit.js';
import { FITTED, FITTED_FINELY, UNRESOLVED, UNSEEN } from './limits.js';
import { Parallel } from './loci.js';
import { rangesOf } from './ranges.js';
import { drawBack, outlineOfSheet, sheetOf } from './sheets.js';
import { Tracer } from './tracer.js';

/** The right side of one segment. */
interface Side {
  /** A chain, with at least one curve. */
  readonly curves: Curve[];
  /** Whether its first and last curves run along with the segment, at the end of the bar. */
  readonly startsPlainly: boolean;
  readonly endsPlainly: boolean;
}

const tracer = /* @__PURE__ */ new Tracer();

export function sideOf(segment: Curve, leaving: Point, arriving: Point, drafting: Drafting): Side {
  const { radius } = drafting.pen;
  const from = beside(startOf(segment), leaving, radius);
  const to = beside(endOf(segment), arriving, radius);
  if (isLine(segment)) return { curves: [[from, to]], startsPlainly: true, endsPlainly: true };
  if (isCircular(segment, drafting.slack)) return sideOfArc(segment, from, to, leaving, drafting);
  return sideOfCurve(segment, leaving, arriving, drafting);
}

/** Whether radii differ by no more than rounding, as they do after a mapping. */
function isCircular(curve: Curve, slack: number): curve is Arc {
  if (!isArc(curve)) return false;
  return curve.rx === curve.ry || Math.abs(curve.rx - curve.ry) <= Math.min(slack, 2 ** -40 * curve.rx);
}

function sideOfArc(arc: Arc, from: Point, to: Point, leaving: Point, drafting: Drafting): Side {
  const { rotation, start, sweep } = arc;
  const size = arc.rx + Math.sign(sweep) * drafting.pen.radius;
  if (Math.abs(size) <= UNSEEN * drafting.strict)
    return { curves: [[from, to]], startsPlainly: false, endsPlainly: false };
  const rx = Math.abs(size);
  const parallel = arcWithEnds(
    { from, to, rx, ry: rx, rotation, start: size > 0 ? start : start + 180, sweep },
    from,
    to,
  );
  if (size > 0) return { curves: [parallel], startsPlainly: true, endsPlainly: true };
  const curves = flippedTurn(arc, parallel, beside(arc.from, leaving, arc.rx), drafting);
  return { curves, startsPlainly: false, endsPlainly: false };
}

/** The side where the bar pivots about one point, while its end draws an arc backwards. */
function flippedTurn(source: Curve, parallel: Arc, centre: Point, drafting: Drafting): Curve[] {
  if (isExposed(source, drafting)) {
    const point: Curve[] = [[centre, centre]];
    drafting.raw.push(outlineOfSheet({ evolute: point, parallel: [parallel] }));
    return point;
  }
  if (Math.abs(parallel.sweep) <= 180) return [[parallel.from, parallel.to]];
  const middle = positionAt(parallel, 0.5);
  return [
    [parallel.from, middle],
    [middle, parallel.to],
  ];
}

function sideOfCurve(segment: Curve, leaving: Point, arriving: Point, drafting: Drafting): Side {
  const { pen, tolerance, slack, narrows } = drafting;
  const { radius } = pen;
  const isFine = !narrows.isEmpty && narrows.someNear(hullBox(segment), radius + 2 * tolerance);
  const goal = (isFine ? FITTED_FINELY : FITTED) * tolerance;
  const spare = goal - FITTED_FINELY * tolerance;
  const unseen = (UNSEEN * tolerance) / radius;
  const parts = partsOf(segment, unseen, drafting);
  const parallel = new Parallel(tracer.load(segment, slack), radius);
  const curves: Curve[] = [];
  let startsPlainly = true;
  let endsPlainly = true;
  const add = (added: readonly Curve[], isPlain: boolean) => {
    if (curves.length === 0) startsPlainly = isPlain;
    endsPlainly = isPlain;
    for (const curve of added) append(curves, curve);
  };
  const turnOnTheSpot = (t: number, incoming: Point, outgoing: Point) => {
    if (turnAngle(incoming, outgoing) <= unseen && parts.length > 0) return;
    const centre = positionAt(segment, t);
    const flipped = () => {
      const rim = roundRim(centre, opposite(incoming), opposite(outgoing), radius, -1);
      return flippedTurn([centre], rim, centre, drafting);
    };
    if (!isOuter(incoming, outgoing)) return add(flipped(), false);
    add([roundRim(centre, incoming, outgoing, radius, 1)], false);
    // Where both sides take themselves for the outer one, the rest of the disc still needs its sheet.
    if (isOuter(outgoing, incoming)) flipped();
  };

  let heading = leaving;
  let done = 0;
  for (const steps of parts) {
    if (steps[0] > done) turnOnTheSpot(done, heading, tracer.headingAt(steps[0]));
    const ranges = rangesOf(tracer, steps, radius, unseen);
    const sheets = ranges.map(({ ts, isFlipped }) =>
      isFlipped && isExposed(partOf(segment, ts[0], ts[ts.length - 1]), drafting)
        ? sheetOf(tracer, ts, radius, FITTED_FINELY * tolerance)
        : undefined,
    );
    const chains = ranges.map(({ ts, isFlipped }, i) => {
      if (isFlipped) return sheets[i]?.evolute ?? chordsOf(parallel, ts);
      // A parallel feels at most half of a move along its end.
      return fitted(parallel, ts, sheets[i - 1] || sheets[i + 1] ? goal - spare / 2 : goal);
    });
    sheets.forEach((sheet, i) => {
      if (!sheet) return;
      const { ts } = ranges[i];
      if (i > 0) drawBack(sheet, chains[i - 1], 0, tracer.headingAt(ts[0]), spare);
      if (i + 1 < ranges.length) drawBack(sheet, chains[i + 1], 1, tracer.headingAt(ts[ts.length - 1]), spare);
      drafting.raw.push(outlineOfSheet(sheet));
    });
    for (let i = 0; i < ranges.length; i++) add(chains[i], !ranges[i].isFlipped);
    done = steps[steps.length - 1];
    heading = tracer.headingAt(done);
  }
  if (done < 1) turnOnTheSpot(1, heading, arriving);
  return { curves, startsPlainly, endsPlainly };
}

/** The segment's smooth parts. The places between them are noted as curls. */
function partsOf(segment: Curve, unseen: number, { slack, curls }: Drafting): number[][] {
  const parts = smoothParts(segment, UNRESOLVED * slack, unseen);
  const count = curls.length;
  let done = 0;
  for (const steps of parts) {
    if (steps[0] > done) curls.push(positionAt(segment, done));
    done = steps[steps.length - 1];
  }
  if (done < 1) curls.push(endOf(segment));
  if (curls.length === count) return parts;
  // Within a stall the heading can swing out and back, by about the root of the stall's share of the segment.
  const still = Math.max(longerSide(hullBox(segment)) * (unseen / 4) ** 2, slack / 1024);
  return still < UNRESOLVED * slack ? smoothParts(segment, still, unseen) : parts;
}

/** Chords that each span less than a quarter turn, and so cut off only what the bar sweeps. */
function chordsOf(parallel: Parallel, ts: readonly number[]): Curve[] {
  const chords: Curve[] = [];
  parallel.moveTo(ts[0]);
  let from: Point = [parallel.x, parallel.y];
  let { headingX, headingY } = parallel;
  for (let i = 1; i < ts.length; i++) {
    parallel.moveTo(ts[i]);
    if (i < ts.length - 1 && norm(parallel.headingX - headingX, parallel.headingY - headingY) < STEP_TURN) continue;
    const to: Point = [parallel.x, parallel.y];
    chords.push([from, to]);
    from = to;
    ({ headingX, headingY } = parallel);
  }
  return chords;
}

/** Whether one position of the pen's disc could hold both a part of the curve and a bare place. */
export function isExposed(curve: Curve, { bare, pen, tolerance }: Drafting): boolean {
  return !bare.isEmpty && bare.someNear(hullBox(curve), 2 * (pen.radius + tolerance));
}
