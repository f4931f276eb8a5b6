import { lerp } from '../bernstein/casteljau.js';
import { CurveClipError } from '../errors.js';
import { coefficientsOn, eachLine, mapLines, sizeOf } from './axes.js';
import { type Equation, equationOf, largestOf } from './equation.js';
import { decoupled, hullInterval } from './hull.js';
import { elevated } from './line.js';
import type { Interval, Tensor } from './types.js';

export type Region = readonly Interval[];

/** In arithmetic operations, roughly: some seconds' worth. */
const MAX_WORK = 2 ** 32;

/** What a visit to a small tensor costs beside its arithmetic, in coefficients. */
const OVERHEAD = 512;

/** Equations brought to common degrees, and the search for their zeros. It throws once it has worked too long. */
export class System {
  private readonly degrees: readonly number[];
  private readonly equations: readonly Equation[];
  private readonly workPerBox: number;
  private work = 0;

  constructor(tensors: readonly Tensor[], tolerance: number | undefined) {
    const degrees = tensors[0].degrees.map((_, axis) => largestOf(tensors.map((tensor) => tensor.degrees[axis])));
    const totalDegree = degrees.reduce((sum, degree) => sum + degree);
    const passes = totalDegree + tensors.length * degrees.length;
    this.degrees = degrees;
    this.workPerBox = tensors.length * (sizeOf(degrees) + OVERHEAD) * passes;
    this.spend();
    this.equations = tensors.map((tensor) => {
      const raise = (lower: Tensor, degree: number, axis: number) =>
        mapLines(lower, axis, degree, (line) => elevated(line, degree));
      return equationOf(degrees.reduce(raise, tensor).coefficients, totalDegree, tolerance);
    });
  }

  /** False only if the box has no solution. */
  mayVanishIn(box: Region): boolean {
    return this.shrunk(box, this.on(box, 1)) !== undefined;
  }

  /**
   * Points of the box, depth first, at which every equation is within twice `slack` times its tolerance. They stand
   * for all points within `slack` times it, except those in boxes that `isKnown` accepts.
   */
  *solutionsIn(start: Region, slack: number, isKnown?: (box: Region) => boolean): Generator<number[]> {
    const pending = [start];
    for (let box = pending.pop(); box; box = pending.pop()) {
      if (isKnown?.(box)) continue;
      const equations = this.on(box, slack);
      const smaller = this.shrunk(box, equations);
      if (!smaller) continue;
      const axis = this.steepestAxis(box, equations);
      if (axis === undefined) yield smaller.map(middleOf);
      else if (widthOf(smaller[axis]) <= widthOf(box[axis]) / 2) pending.push(smaller);
      else pending.push(...halves(smaller, axis).reverse());
    }
  }

  private on(box: Region, slack: number): Equation[] {
    this.spend();
    return this.equations.map(({ coefficients, tolerance }) => ({
      coefficients: coefficientsOn({ degrees: this.degrees, coefficients }, box),
      tolerance: slack * tolerance,
    }));
  }

  /** The part of the box that the convex hulls of the equations on it leave, if any. */
  private shrunk(box: Region, equations: readonly Equation[]): Region | undefined {
    const all = equations.length > 1 ? equations.concat(decoupled(equations, this.degrees)) : equations;
    const smaller: Interval[] = [];
    for (const [axis, [low, high]] of box.entries()) {
      const [from, to] = hullInterval(all, this.degrees, axis);
      if (from > to) return undefined;
      smaller.push([lerp(low, high, from), lerp(low, high, to)]);
    }
    return smaller;
  }

  /** The axis along which the equations not yet settled change most; undefined if there is nothing left to resolve. */
  private steepestAxis(box: Region, equations: readonly Equation[]): number | undefined {
    let steepest: number | undefined;
    let most = 0;
    for (const { coefficients, tolerance } of equations) {
      if (largestOf(coefficients) <= 2 * tolerance) continue;
      for (const axis of box.keys()) {
        if (widthOf(box[axis]) <= Number.EPSILON) continue;
        eachLine(this.degrees, axis, (at, count, stride) => {
          for (let i = at + stride; i < at + count * stride; i += stride) {
            const change = Math.abs(coefficients[i] - coefficients[i - stride]) * (count - 1);
            if (change > most) [most, steepest] = [change, axis];
          }
        });
      }
    }
    return steepest;
  }

  private spend(): void {
    this.work += this.workPerBox;
    if (this.work <= MAX_WORK) return;
    throw new CurveClipError(
      'limit-exceeded',
      'system: too much work to settle; it is very large, or nearly solved over a long stretch, ' +
        'which a larger options.tolerance would report as not isolated',
    );
  }
}

export function halves(box: Region, axis: number): [Region, Region] {
  const [from, to] = box[axis];
  const middle = middleOf(box[axis]);
  return [box.with(axis, [from, middle]), box.with(axis, [middle, to])];
}

function middleOf([from, to]: Interval): number {
  return (from + to) / 2;
}

function widthOf([from, to]: Interval): number {
  return to - from;
}
