// What some operands cover, and how near to their outlines a result is excused.
import { readOutline } from '../geometry/outline.js';
import { Figure } from '../geometry/region.js';
import { type Frame, frameOf, type Trace, traceOf } from '../geometry/trace.js';
import type { Curve, Operation, Point, Region } from '../tools/format.js';
import type { Standard } from './standard.js';

export const KEEPS: Record<Operation, (inside: readonly boolean[]) => boolean> = {
  union: (inside) => inside.includes(true),
  intersection: (inside) => !inside.includes(false),
  difference: (inside) => inside.lastIndexOf(true) === 0,
  xor: (inside) => inside.filter(Boolean).length % 2 === 1,
};

export interface Coarseness {
  readonly tolerance?: number;
  readonly precision?: number;
}

/** How far a result may stray from the outlines: four tolerances, and three units of the last digit. */
export function leewayOf({ tolerance = 0, precision }: Coarseness): number {
  return 4 * tolerance + (precision === undefined ? 0 : 3 * 10 ** -precision);
}

export class Survey {
  readonly figures: readonly Figure[];
  /** All the outlines together. */
  readonly whole: Figure;
  readonly frame: Frame;
  /** The distance from the outlines within which an exact result is not judged. */
  readonly band: number;
  /** The same, for a result of the given coarseness. */
  readonly reach: number;

  constructor(
    private readonly operands: readonly Region[],
    standard: Standard,
    coarseness: Coarseness = {},
  ) {
    this.figures = operands.map(({ d }) => new Figure(readOutline(d, true) ?? []));
    this.whole = operands.length === 1 ? this.figures[0] : new Figure(this.figures.flatMap(({ curves }) => curves));
    this.frame = frameOf(this.whole.curves);
    this.band = standard.band * this.frame.size + this.frame.rounding;
    this.reach = Math.max(this.band, leewayOf(coarseness));
  }

  /** Which of the operands cover the point. */
  inside(point: Point): boolean[] {
    return this.figures.map((figure, i) => fills(figure.winding(point), this.operands[i].fillRule));
  }

  isClear(point: Point): boolean {
    return !this.whole.isNear(point, this.reach);
  }

  /** Points all over the frame, none of them on a simple fraction of it. */
  scattered(count: number): Point[] {
    const { corner, size } = this.frame;
    const points: Point[] = [];
    for (let i = 1; i <= count; i++) {
      points.push([corner[0] + size * ((i * Math.SQRT2) % 1), corner[1] + size * ((i * Math.sqrt(3)) % 1)]);
    }
    return points;
  }

  /** The first point found on the curves that is clear of the outlines, where no result has an edge. */
  stray(curves: readonly Curve[]): Point | undefined {
    return pointsOn(curves).find((point) => this.isClear(point));
  }
}

export function fills(winding: number, fillRule: Region['fillRule']): boolean {
  return fillRule === 'evenodd' ? winding % 2 !== 0 : winding !== 0;
}

/** A parameter for the i-th of some curves, different on each and never a simple fraction. */
export function station(i: number): number {
  return (i * Math.LN2 + Math.E / 50) % 1;
}

/** One point on each curve. */
export function pointsOn(curves: readonly Curve[]): Point[] {
  return curves.map((curve, i) => traceOf(curve).at(station(i)));
}

/** The two points at `offset` from the curve at t, the one that a positive contour encloses first; none at a cusp. */
export function beside(trace: Trace, t: number, offset: number): Point[] {
  const [x, y] = trace.at(t);
  const [dx, dy] = trace.velocity(t);
  const step = offset / Math.sqrt(dx * dx + dy * dy);
  if (!(step < Infinity)) return [];
  return [
    [x - step * dy, y + step * dx],
    [x + step * dy, y - step * dx],
  ];
}
