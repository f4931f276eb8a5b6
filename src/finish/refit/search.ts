// Covers the track between two fixed knots with legs, each about as long as it can be.
import { endHeading } from '../../curve/heading.js';
import { type Curve, isLine } from '../../curve/types.js';
import { joinsLines } from './joints.js';
import { cornerAt, isSmoothAt, type Knot, ownKnotAt, trendKnotAt } from './knots.js';
import { arcLeg, cubicLeg, filletLeg, isSmoothLeg, lineLeg, ownLeg } from './legs.js';
import type { Track } from './track.js';

interface Leg {
  readonly curve: Curve;
  readonly to: Knot;
}

type Fitter = typeof lineLeg;

/** The longest leg is sought to within this share of its segments. */
const SEARCH = 1 / 8;

/** The share of a leg's length, to either side of its end, over which the trend there is taken. */
const TREND = 1 / 3;

/** Over up to this many curves, their own directions are better than a trend, even if they were rounded. */
const FEW_CURVES = 3;

export class Search {
  /** How many segments the last curved leg stood for, which is the first guess for the next. */
  private guess = 4;

  constructor(
    private readonly track: Track,
    private readonly start: Knot,
    private readonly end: Knot,
  ) {}

  /** Each leg stands for at least one whole segment, so there are never more of them. */
  addLegs(legs: Curve[]): void {
    for (let from = this.start; from.joint < this.end.joint; ) {
      const { curve, to } = (from === this.start ? this.whole() : undefined) ?? this.longest(from);
      legs.push(curve);
      from = to;
    }
  }

  private whole(): Leg | undefined {
    const { track, start, end } = this;
    if (end.joint - start.joint === 1) return { curve: ownLeg(track, start, end), to: end };
    const line = lineLeg(track, start, end);
    if (line && isSmoothLeg(line, start, end)) return { curve: line, to: end };
    const curve = arcLeg(track, start, end) ?? cubicLeg(track, start, end) ?? filletLeg(track, start, end) ?? line;
    return curve && { curve, to: end };
  }

  /** A cubic is taken if it gets further than a line, or half as far as one that would spoil a smooth knot. */
  private longest(from: Knot): Leg {
    const { track, end } = this;
    const countOf = (leg: Leg) => leg.to.joint - from.joint;
    const next = this.plainKnot(from.joint + 1);
    const straight = (joint: number) => this.leg(lineLeg, from, this.plainKnot(joint));
    const line = this.furthest(from, 1, 2, straight) ?? { curve: ownLeg(track, from, next), to: next };
    const isKinked = isLine(line.curve) && !isSmoothLeg(line.curve, from, line.to);
    if (line.to === end) return (isKinked && this.leg(cubicLeg, from, end)) || line;

    const curved = (fitter: Fitter) => (joint: number) => this.leg(fitter, from, this.smoothKnot(from, joint));
    const toBeat = isKinked ? Math.max(countOf(line) >> 1, 1) : countOf(line);
    const cubic = this.furthest(from, toBeat, this.guess, curved(cubicLeg));
    this.guess = countOf(cubic ?? line);
    if (!cubic) return line;
    const beyond = Math.ceil(this.guess * (1 + 2 * SEARCH));
    const arc = this.furthest(from, this.guess, beyond, curved(arcLeg), true);
    return arc ? { curve: arc.curve, to: { ...arc.to, leaving: endHeading(arc.curve, 1, 0) } } : cubic;
  }

  /**
   * The longest leg found that stands for more segments than `toBeat`. It gallops from a guess at their count, so its
   * work is in proportion to the leg. A `longShot` is given up if that first guess fails.
   */
  private furthest(
    from: Knot,
    toBeat: number,
    guess: number,
    attempt: (joint: number) => Leg | undefined,
    longShot = false,
  ): Leg | undefined {
    const most = this.end.joint - from.joint;
    let best: Leg | undefined;
    let good = toBeat;
    let bad = Infinity;
    let count = Math.min(Math.max(guess, good + 1), most);
    for (let growth = 2 * SEARCH; good < most; growth = Math.min(2 * growth, 1)) {
      const leg = attempt(from.joint + count);
      if (leg) [best, good] = [leg, count];
      else bad = count;
      if (bad - good <= Math.max(1, SEARCH * good) || (longShot && !best)) break;
      if (bad === Infinity) count = Math.min(Math.ceil(good * (1 + growth)), most);
      else count = best ? (good + bad) >> 1 : Math.max(Math.floor(bad / (1 + growth)), good + 1);
    }
    return best;
  }

  private leg(fitter: Fitter, from: Knot, to: Knot | undefined): Leg | undefined {
    const curve = to && fitter(this.track, from, to);
    return curve && { curve, to };
  }

  /** Where a line or an unchanged segment ends. */
  private plainKnot(joint: number): Knot {
    if (joint === this.end.joint) return this.end;
    return joinsLines(this.track, joint) ? cornerAt(this.track, joint) : ownKnotAt(this.track, joint);
  }

  private smoothKnot(from: Knot, joint: number): Knot | undefined {
    const { track, start, end } = this;
    if (joint === end.joint) return end;
    const isFew = joint - from.joint <= FEW_CURVES && !joinsLines(track, joint);
    if (isFew || isSmoothAt(track, joint)) return ownKnotAt(track, joint);
    const width = TREND * (track.stationAt(joint) - track.stationAt(from.joint));
    return trendKnotAt(track, joint, width, track.stationAt(start.joint), track.stationAt(end.joint));
  }
}
