import { lengthOf } from '../curve/length.js';
import type { Loose } from '../curve/loose.js';
import { lastAtOrBelow, Ruler } from '../curve/ruler.js';
import { toleranceFor } from '../curve/tolerance.js';
import type { Curve } from '../curve/types.js';
import { drawnSegments } from '../path/contour.js';
import { Kept } from '../path/kept.js';
import { boundsOf } from '../path/measure.js';
import type { Path, PathInput } from '../path/types.js';
import { Fingerprint } from './fingerprint.js';

/** A parameter on one of a ruler's segments. */
interface Place {
  readonly index: number;
  readonly t: number;
}

/** Lengths that were added up in another order differ by up to this share, and still mean the same joint. */
const SAME_LENGTH = 2 ** -46;

/** How many segments' rulers are kept, at about a kilobyte each. */
const KEPT_RULERS = 64;

/** Finds lengths along all that a pen would draw of a path, in logarithmic time. */
export class PathRuler {
  /** The drawn segments of all contours. */
  readonly segments: Curve[] = [];
  /** The index of each contour's first segment, and then their count. */
  readonly firsts = [0];
  /** The length to the start of each segment, and then to the end of the last. */
  readonly stations = [0];
  readonly length: number;
  /** A segment no longer than this is rounding error, such as relative path data leaves before a `Z`, and has no length. */
  readonly slack: number;
  private readonly rulers: Ruler[] = [];

  constructor(readonly path: Path) {
    this.slack = toleranceFor(undefined, boundsOf(path.contours));
    let length = 0;
    for (const contour of path.contours) {
      for (const segment of drawnSegments(contour)) {
        const own = lengthOf(segment);
        if (own > this.slack) length += own;
        this.segments.push(segment);
        this.stations.push(length);
      }
      this.firsts.push(this.segments.length);
    }
    this.length = length;
  }

  /** The length, clamped to the path, and put on a joint that it misses only by rounding. */
  settled(length: number): number {
    const { stations } = this;
    if (length <= 0 || length >= this.length) return length <= 0 ? 0 : this.length;
    const index = lastAtOrBelow(stations, length);
    const past = length - stations[index];
    const short = stations[index + 1] - length;
    return Math.min(past, short) > SAME_LENGTH * length ? length : stations[past <= short ? index : index + 1];
  }

  /** Where the path goes on from a length that is below its own. At a joint, that is the next segment with a length. */
  leaving(length: number): Place {
    const index = lastAtOrBelow(this.stations, length);
    const rest = length - this.stations[index];
    if (rest === 0) return { index, t: 0 };
    const slot = index % KEPT_RULERS;
    if (this.rulers[slot]?.curve !== this.segments[index]) this.rulers[slot] = new Ruler(this.segments[index]);
    return { index, t: this.rulers[slot].parameterAt(rest) };
  }

  /** Where the path arrives at a length above 0. At a joint, that is the last segment with a length. */
  arriving(length: number): Place {
    let index = lastAtOrBelow(this.stations, length * (1 - Number.EPSILON));
    while (this.stations[index + 1] < length) index++;
    return this.stations[index + 1] === length ? { index, t: 1 } : this.leaving(length);
  }

  contourOf(index: number): number {
    return lastAtOrBelow(this.firsts, index);
  }
}

const kept = /* @__PURE__ */ new Kept((path, input) => ({
  ruler: new PathRuler(path),
  fingerprint: typeof input === 'string' ? undefined : new Fingerprint(input),
}));

/** The ruler of an argument that errors call `name`. It is made when the path is first seen, or seen to have changed. */
export function rulerOf(input: Loose<PathInput>, name: string): PathRuler {
  const { ruler, fingerprint } = kept.of(input, name);
  if (typeof input === 'string' || fingerprint?.matches(input)) return ruler;
  kept.forget(input);
  return kept.of(input, name).ruler;
}
