// What a pen draws along one segment: its body, the caps of the dashes that end on it, and the join at its start.
import { withoutHooks } from '../curve/heading.js';
import { positionAt, startOf, velocityAt } from '../curve/operations.js';
import { norm } from '../curve/point.js';
import { Ruler } from '../curve/ruler.js';
import { type Curve, isLine } from '../curve/types.js';
import { CurveClipError } from '../errors.js';
import { type Dash, dashAt, dashNumberAt, liesOn, type Pattern, rangeOf } from '../pen/dashes.js';
import { headingAt } from '../pen/heading.js';
import { capReach, joinReach } from '../pen/pen.js';
import { feetOf } from './feet.js';
import { ORIGIN, type Probe } from './probe.js';

/** The most dashes of one segment that are tried one by one against a point. */
const MAX_DASHES = 4096;

/** A curve that pauses is slower than the default tolerance over less than this range of its parameter. */
const PAUSE = 2 ** -16;

/** A segment's place in its contour. */
interface Continuity {
  /** The segment that it is joined to, if a stroke runs in from one. */
  readonly previous: Curve | undefined;
  /** Whether a stroke that reaches its end runs on into another. */
  readonly continues: boolean;
}

export class StrokedSegment {
  private readonly curve: Curve;
  private readonly local: Curve;
  private readonly isStraight: boolean;
  private readonly feet: number[];
  /** The ends and the feet, in rising order. Between two of them the distance from the point is monotone. */
  private readonly stops: number[];

  constructor(
    segment: Curve,
    private readonly probe: Probe,
    private readonly slack: number,
  ) {
    this.curve = withoutHooks(segment, slack);
    this.local = probe.local(this.curve);
    this.isStraight = isLine(segment);
    this.feet = withoutPauses(
      this.local,
      feetOf(this.local, ORIGIN, 0, 1).sort((a, b) => a - b),
      slack,
    );
    this.stops = [0, ...this.feet, 1];
  }

  /** Whether the point is so far away that no dash, cap or join can reach it. */
  isOutOfReach(): boolean {
    const { pen, margin } = this.probe;
    if (this.distanceAt(0) <= joinReach(pen) + margin) return false;
    return this.stops.every((t) => this.distanceAt(t) > capReach(pen) + margin);
  }

  /** The stroke from `t0` to `t1`, which is capped at each end where it does not go on. */
  hitsStretch(t0: number, t1: number, { previous, continues }: Continuity): boolean {
    const { probe, curve, local, slack } = this;
    const feet = this.feet.filter((t) => t >= t0 && t <= t1);
    if (feet.some((t) => probe.hitsFoot(positionAt(local, t)))) return true;
    const start = positionAt(local, t0);
    const end = positionAt(local, t1);
    const leaving = headingAt(curve, t0, 1, probe.pen, slack);
    const arriving = t0 === t1 ? leaving : headingAt(curve, t1, -1, probe.pen, slack);
    return (
      probe.hitsBar(start, leaving) ||
      probe.hitsBar(end, arriving) ||
      (previous
        ? probe.hitsJoin(startOf(local), headingAt(previous, 1, -1, probe.pen, slack), leaving)
        : probe.hitsCap(start, leaving, -1)) ||
      (!continues && probe.hitsCap(end, arriving, 1)) ||
      this.hitsBetween([t0, ...feet, t1])
    );
  }

  /** The dashes on the segment, which runs from `from` to `to` along its contour. `continuityOf` tells how one goes on. */
  hitsDashes(pattern: Pattern, [from, to]: Dash, continuityOf: (dash: Dash) => Continuity): boolean {
    const { pen, margin } = this.probe;
    const slack = this.slack * pen.stretch;
    const ruler = new Ruler(this.local);
    const hitsDash = (number: number) => {
      const dash = dashAt(pattern, number);
      return (
        liesOn(dash, from, to, slack) && this.hitsStretch(...rangeOf(dash, ruler, from, slack), continuityOf(dash))
      );
    };
    const last = dashNumberAt(pattern, to - 2 * slack);
    const numberAt = (t: number) => Math.min(dashNumberAt(pattern, from + ruler.lengthAt(t)), last);
    const stops = this.stops.filter((t) => t === 0 || this.distanceAt(t) <= capReach(pen) + margin);
    // A dash that runs on round a corner has no cap there, so that of the one before it may stick out further.
    const nearest = new Set(stops.map(numberAt).flatMap((number) => [number, number + 1, number - 1]));
    if ([...nearest].some(hitsDash)) return true;
    if (this.nearestDashesDecide()) return false;

    for (let number = numberAt(0), tried = 0; number <= last; tried++) {
      if (tried > MAX_DASHES) {
        const cause = `more than ${MAX_DASHES} dashes of one segment are within the stroke's width of the point`;
        throw new CurveClipError('limit-exceeded', `stroke.dashes: ${cause}`);
      }
      const position = Math.max(dashAt(pattern, number)[0], from);
      // The curve cannot come into reach in less length than its distance from it.
      const next = dashNumberAt(
        pattern,
        position + this.distanceAt(ruler.parameterAt(position - from)) - capReach(pen) - margin,
      );
      if (next > number) number = next;
      else if (hitsDash(number++)) return true;
    }
    return false;
  }

  /** If not, a farther dash can stick out past them: with a square cap's corner on a bend, or into a pick radius. */
  private nearestDashesDecide(): boolean {
    const { pen, isPick } = this.probe;
    if (!isPick) return this.isStraight || pen.cap !== 'square';
    return pen.stretch === 1 && (this.isStraight || pen.cap === 'round');
  }

  /** A pick radius can reach a bar that is neither at a foot nor at an end. */
  private hitsBetween(stops: readonly number[]): boolean {
    const { pen, margin, isPick } = this.probe;
    if (!isPick || (this.isStraight && pen.stretch === 1)) return false;
    const isNear = stops.map((t) => this.distanceAt(t) <= pen.radius + margin);
    return stops.some(
      (t, i) => i > 0 && (isNear[i - 1] || isNear[i]) && this.probe.hitsSweep(this.local, stops[i - 1], t),
    );
  }

  private distanceAt(t: number): number {
    const [x, y] = positionAt(this.local, t);
    return norm(x, y);
  }
}

/** Where a curve stands still and then goes on the same way, rounding can make two feet. They are no cusp, and draw no disc. */
function withoutPauses(curve: Curve, feet: number[], slack: number): number[] {
  for (let i = feet.length - 1; i > 0; i--) {
    if (feet[i] - feet[i - 1] > PAUSE || norm(...velocityAt(curve, (feet[i] + feet[i - 1]) / 2)) > slack) continue;
    feet.splice(--i, 2);
  }
  return feet;
}
