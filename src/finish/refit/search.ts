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

  /** A curve is taken if it gets further than a line, or as far and more smoothly. */
  private longest(from: Knot): Leg {
    const { track, end } = this;
    const next = this.plainKnot(from.joint + 1);
    const own = { curve: ownLeg(track, from, next), to: next };
    const line = this.furthest(from, own, 2, (joint) => this.leg(lineLeg, from, this.plainKnot(joint)));
    const isKinked = isLine(line.curve) && !isSmoothLeg(line.curve, from, line.to);
    if (line.to === end) return (isKinked && this.leg(cubicLeg, from, end)) || line;

    const curved = (fitter: Fitter) => (joint: number) => this.leg(fitter, from, this.smoothKnot(from, joint));
    const cubic = this.furthest(from, line, this.guess, curved(cubicLeg));
    const count = cubic.to.joint - from.joint;
    this.guess = count;
    if (cubic === line) return (isKinked && count > 1 && curved(cubicLeg)(line.to.joint)) || line;
    const arc = this.furthest(from, cubic, Math.ceil(count * (1 + 2 * SEARCH)), curved(arcLeg), true);
    return arc === cubic ? cubic : { curve: arc.curve, to: { ...arc.to, leaving: endHeading(arc.curve, 1, 0) } };
  }

  /**
   * The longest leg found that is longer than `known`, or that one. It gallops from a guess at the count of segments, so
   * its work is in proportion to the leg. A `longShot` is given up if that first guess fails.
   */
  private furthest(
    from: Knot,
    known: Leg,
    guess: number,
    attempt: (joint: number) => Leg | undefined,
    longShot = false,
  ): Leg {
    const most = this.end.joint - from.joint;
    let best = known;
    let good = known.to.joint - from.joint;
    let bad = Infinity;
    let count = Math.min(Math.max(guess, good + 1), most);
    for (let growth = 2 * SEARCH; good < most; growth = Math.min(2 * growth, 1)) {
      const leg = attempt(from.joint + count);
      if (leg) [best, good] = [leg, count];
      else bad = count;
      if (bad - good <= Math.max(1, SEARCH * good) || (longShot && best === known)) break;
      if (bad === Infinity) count = Math.min(Math.ceil(good * (1 + growth)), most);
      else count = best === known ? Math.max(Math.floor(bad / (1 + growth)), good + 1) : (good + bad) >> 1;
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
