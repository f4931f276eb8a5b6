// Cuts a smooth part of a segment where the bar starts or stops pivoting: at the cusps of the parallel.
import { lerp } from '../bernstein/casteljau.js';
import { bracketedRoot } from '../bernstein/sign-changes.js';
import { turnAngle } from '../curve/vector.js';
import type { Tracer } from './tracer.js';

/** A range of the segment, as rising parameters between which it is tame. */
interface Range {
  readonly ts: number[];
  /** Whether it bends to the right more tightly than the bar is long. Curvature is then monotone between two parameters. */
  readonly isFlipped: boolean;
}

/** Curvature is sampled this often in a step, and then does not double between two samples. */
const SAMPLES_PER_STEP = 3;
/** A peak of curvature is flat, so placing it to this share of the samples' distance is right to a millionth. */
const PEAK_WIDTH = 2 ** -10;

/** A range that is flipped for less than `unseen` radians counts as plain. */
export function rangesOf(tracer: Tracer, steps: number[], radius: number, unseen: number): Range[] {
  /** 1 where the centre of curvature is at the end of the bar. */
  const tightness = (t: number) => {
    tracer.moveTo(t);
    return radius / tracer.bendRadius;
  };
  const samples = [steps[0]];
  for (let i = 1; i < steps.length; i++) {
    for (let k = 1; k <= SAMPLES_PER_STEP; k++) samples.push(lerp(steps[i - 1], steps[i], k / SAMPLES_PER_STEP));
  }
  if (samples.every((t) => tightness(t) < 0.5)) return [{ ts: steps, isFlipped: false }];

  // Unlike the tightness, this stays finite where the segment stands still.
  const advance = (t: number) => {
    tracer.moveTo(t);
    return tracer.speed * tracer.speed + radius * tracer.swerve;
  };
  const ts = withPeaks(samples, tightness);
  let before = advance(ts[0]);
  const all: Range[] = [{ ts: [ts[0]], isFlipped: before < 0 }];
  for (let i = 1; i < ts.length; i++) {
    const value = advance(ts[i]);
    if (value < 0 !== before < 0) {
      const isAtSample = value === 0 || before === 0;
      const cusp = isAtSample ? ts[value === 0 ? i : i - 1] : bracketedRoot(advance, ts[i - 1], ts[i], before, value);
      all[all.length - 1].ts.push(cusp);
      all.push({ ts: [cusp], isFlipped: value < 0 });
    }
    all[all.length - 1].ts.push(ts[i]);
    before = value;
  }

  const kept: Range[] = [];
  for (const range of all) {
    if (range.ts[0] === range.ts.at(-1)) continue;
    const isFlipped = range.isFlipped && turnOver(tracer, range.ts) > unseen;
    if (kept.at(-1)?.isFlipped === isFlipped) kept[kept.length - 1].ts.push(...range.ts.slice(1));
    else kept.push({ ts: range.ts, isFlipped });
  }
  return kept;
}

/** The samples, and the places between them where `f` turns. */
function withPeaks(samples: readonly number[], f: (t: number) => number): number[] {
  const ts = [samples[0]];
  let before = f(samples[0]);
  for (let i = 1; i < samples.length; i++) {
    let low = samples[i - 1];
    let high = samples[i];
    const step = PEAK_WIDTH * (high - low);
    const value = f(high);
    const rises = f(low + step) > before;
    if (rises !== value > f(high - step)) {
      for (let share = 1; share > PEAK_WIDTH; share /= 2) {
        const middle = (low + high) / 2;
        if (f(middle + step / 4) > f(middle - step / 4) === rises) low = middle;
        else high = middle;
      }
      ts.push((low + high) / 2);
    }
    ts.push(samples[i]);
    before = value;
  }
  return ts;
}

function turnOver(tracer: Tracer, ts: readonly number[]): number {
  const headings = ts.map((t) => tracer.headingAt(t));
  return headings.reduce((sum, heading, i) => (i === 0 ? 0 : sum + turnAngle(headings[i - 1], heading)), 0);
}
