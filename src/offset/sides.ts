// The right side of one segment: the parallel that the end of the bar draws.
//
// On a bend tighter than the bar is long, the bar pivots about the centre of curvature, and its end runs backwards. Those
// centres, the evolute, then bound two sheets: the side follows it, and the flipped sheet beyond gets an outline of its own.
// Away from bare places all that lies deep inside the stroke, and chords of the backward parallel do as well.
import { lerp } from '../bernstein/casteljau.js';
import { bracketedRoot } from '../bernstein/sign-changes.js';
import { arcWithEnds } from '../curve/arc.js';
import { hullBox } from '../curve/bounds.js';
import { endOf, partOf, positionAt, reversed, startOf } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { type Arc, type Curve, isArc, isLine, type Point } from '../curve/types.js';
import { opposite } from '../curve/vector.js';
import { beside, roundRim, turnAngle, turnSign } from '../pen/joins.js';
import { STEP_TURN, smoothParts } from './bends.js';
import { append, lineTo } from './chain.js';
import { evoluteOf } from './evolute.js';
import { fitted } from './fit.js';
import { FITTED, FITTED_FINELY, UNSEEN } from './limits.js';
import { Parallel } from './loci.js';
import { Tracer } from './tracer.js';
import type { Drafting, Side } from './types.js';

const tracer = /* @__PURE__ */ new Tracer();

/** Curvature is sampled this often in a step. */
const SAMPLES_PER_STEP = 3;

export function sideOf(segment: Curve, leaving: Point, arriving: Point, drafting: Drafting): Side {
  const { radius } = drafting.pen;
  const from = beside(startOf(segment), leaving, radius);
  const to = beside(endOf(segment), arriving, radius);
  if (isLine(segment)) return { curves: [[from, to]], startsPlainly: true, endsPlainly: true };
  if (isCircular(segment, drafting.slack)) return sideOfArc(segment, from, to, leaving, drafting);
  return sideOfCurve(segment, leaving, arriving, drafting);
}

/** Whether radii differ by no more than rounding, as they do after a mapping. */
export function isCircular(curve: Curve, slack: number): curve is Arc {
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
    addFlippedSheet(point, [parallel], drafting);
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
  const unseen = (UNSEEN * tolerance) / radius;
  const parts = smoothParts(segment, slack, unseen);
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
    if (turnSign(incoming, outgoing) > 0) add([roundRim(centre, incoming, outgoing, radius, 1)], false);
    else
      add(
        flippedTurn([centre], roundRim(centre, opposite(incoming), opposite(outgoing), radius, -1), centre, drafting),
        false,
      );
  };

  let heading = leaving;
  let done = 0;
  for (const steps of parts) {
    if (steps[0] > done) turnOnTheSpot(done, heading, headingAt(steps[0]));
    for (const { ts, isFlipped } of stretchesOf(steps, radius, unseen)) {
      if (!isFlipped) add(fitted(parallel, ts, goal), true);
      else if (!isExposed(partOf(segment, ts[0], ts[ts.length - 1]), drafting)) add(chordsOf(parallel, ts), false);
      else {
        const evolute = evoluteOf(tracer, radius, ts, goal);
        addFlippedSheet(evolute, fitted(new Parallel(tracer, radius, -1), ts, goal), drafting);
        add(evolute, false);
      }
    }
    done = steps[steps.length - 1];
    heading = headingAt(done);
  }
  if (done < 1) turnOnTheSpot(1, heading, arriving);
  return { curves, startsPlainly, endsPlainly };
}

function headingAt(t: number): Point {
  tracer.moveTo(t);
  return [tracer.headingX, tracer.headingY];
}

interface Stretch {
  readonly ts: number[];
  readonly isFlipped: boolean;
}

/** Cuts steps at the cusps of the parallel. It is not cut where it runs backwards for less than `unseen` radians. */
function stretchesOf(steps: readonly number[], radius: number, unseen: number): Stretch[] {
  const advance = (t: number) => {
    tracer.moveTo(t);
    return tracer.speed * tracer.speed + radius * tracer.swerve;
  };
  let before = advance(steps[0]);
  let last = steps[0];
  const all: Stretch[] = [{ ts: [last], isFlipped: before < 0 }];
  for (let i = 1; i < steps.length; i++) {
    for (let k = 1; k <= SAMPLES_PER_STEP; k++) {
      const t = lerp(steps[i - 1], steps[i], k / SAMPLES_PER_STEP);
      const value = advance(t);
      if (value < 0 !== before < 0) {
        const cusp = bracketedRoot(advance, last, t, before, value);
        all[all.length - 1].ts.push(cusp);
        all.push({ ts: [cusp], isFlipped: value < 0 });
      }
      before = value;
      last = t;
    }
    all[all.length - 1].ts.push(last);
  }
  if (all.length === 1 && !all[0].isFlipped) return all;

  const kept: Stretch[] = [];
  for (const stretch of all) {
    const isFlipped = stretch.isFlipped && turnOver(stretch.ts) > unseen;
    if (kept.at(-1)?.isFlipped === isFlipped) kept[kept.length - 1].ts.push(...stretch.ts.slice(1));
    else kept.push({ ts: stretch.ts, isFlipped });
  }
  return kept;
}

function turnOver(ts: readonly number[]): number {
  const headings = ts.map(headingAt);
  return headings.reduce((sum, heading, i) => (i === 0 ? 0 : sum + turnAngle(headings[i - 1], heading)), 0);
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

function addFlippedSheet(evolute: readonly Curve[], parallel: readonly Curve[], { raw }: Drafting): void {
  const sheet = [...evolute];
  for (const curve of parallel.toReversed()) append(sheet, reversed(curve));
  lineTo(sheet, startOf(sheet[0]));
  raw.push(sheet);
}

/** Whether one position of the pen's disc could hold both a part of the curve and a bare place. */
export function isExposed(curve: Curve, { bare, pen, tolerance }: Drafting): boolean {
  return !bare.isEmpty && bare.someNear(hullBox(curve), 2 * (pen.radius + tolerance));
}
