import { samePoint } from '../curve/point.js';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import { type Curve, isArc, type Point } from '../curve/types.js';
import { readArc } from './endpoint-form.js';
import type { Contour } from './types.js';

/** How many numbers the command with this letter takes, or -1 if it is not a command. */
export function arity(letter: string): number {
  return ARITIES[LETTERS.indexOf(letter) >> 1] ?? -1;
}

const LETTERS = 'CcLlHhVvMmZzAaSsQqTt';
const ARITIES = [6, 2, 1, 1, 2, 0, 7, 4, 4, 2];

/** Of an arc's seven numbers, the fourth and fifth are flags: one digit each, with no separator needed. */
export function isFlag(count: number, index: number): boolean {
  return count === 7 && (index === 3 || index === 4);
}

/** Turns SVG's commands into contours. Both readers of path data feed it, so they differ in syntax only. */
export class PathBuilder {
  /** V8 forgets the layout of a class that has no instance at a full collection, and all code compiled for it. */
  static readonly resident = /* @__PURE__ */ new PathBuilder();

  readonly contours: Contour[] = [];
  /** The command that further numbers repeat: '' before the first command. */
  repeated = '';
  private start: Point = [0, 0];
  private pen: Point = this.start;
  /** The contour being drawn, from its first segment on. */
  private current: { segments: Curve[]; closed: boolean } | undefined;
  /** The last control point before the pen, and the degree of its curve; 0 if there is nothing to mirror. */
  private handle: Point = this.start;
  private handleDegree = 0;

  /** Whether there is a last command, and it took numbers. */
  get endsInNumber(): boolean {
    return this.repeated !== '' && arity(this.repeated) > 0;
  }

  /** Draws one command. Returns false, with nothing changed, if it leads beyond the limit on coordinates. */
  draw(letter: string, numbers: ArrayLike<number>): boolean {
    const relative = letter >= 'a';
    // Adding these also turns -0 into 0.
    const x = relative ? this.pen[0] : 0;
    const y = relative ? this.pen[1] : 0;
    if (!this.perform(letter, numbers, x, y)) return false;
    this.repeated = letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter;
    return true;
  }

  private perform(letter: string, n: ArrayLike<number>, x: number, y: number): boolean {
    switch (letter) {
      case 'C':
      case 'c':
        return this.cubic([x + n[0], y + n[1]], [x + n[2], y + n[3]], [x + n[4], y + n[5]]);
      case 'L':
      case 'l':
        return this.line([x + n[0], y + n[1]]);
      case 'H':
      case 'h':
        return this.line([x + n[0], this.pen[1]]);
      case 'V':
      case 'v':
        return this.line([this.pen[0], y + n[0]]);
      case 'M':
      case 'm':
        return this.move([x + n[0], y + n[1]]);
      case 'A':
      case 'a':
        return this.arc(n, [x + n[5], y + n[6]]);
      case 'S':
      case 's':
        return this.cubic(this.mirrored(3), [x + n[0], y + n[1]], [x + n[2], y + n[3]]);
      case 'Q':
      case 'q':
        return this.quadratic([x + n[0], y + n[1]], [x + n[2], y + n[3]]);
      case 'T':
      case 't':
        return this.quadratic(this.mirrored(2), [x + n[0], y + n[1]]);
      default:
        return this.close();
    }
  }

  private move(to: Point): boolean {
    if (!inRange(to)) return false;
    this.start = this.pen = to;
    this.current = undefined;
    this.handleDegree = 0;
    return true;
  }

  private line(to: Point): boolean {
    return inRange(to) && this.append([this.pen, to], to, to, 0);
  }

  private quadratic(handle: Point, to: Point): boolean {
    return inRange(handle) && inRange(to) && this.append([this.pen, handle, to], to, handle, 2);
  }

  private cubic(first: Point, second: Point, to: Point): boolean {
    return (
      inRange(first) && inRange(second) && inRange(to) && this.append([this.pen, first, second, to], to, second, 3)
    );
  }

  private arc(n: ArrayLike<number>, to: Point): boolean {
    if (samePoint(this.pen, to)) {
      this.handleDegree = 0;
      return true;
    }
    const curve = readArc(this.pen, to, n[0], n[1], n[2] + 0, n[3] === 1, n[4] === 1);
    return inRange(to) && (!isArc(curve) || inRange([curve.rx, curve.ry])) && this.append(curve, to, to, 0);
  }

  private close(): boolean {
    const { start } = this;
    if (!samePoint(this.pen, start)) this.line(start);
    else if (!this.current && arity(this.repeated) > 0) this.append([start], start, start, 0);
    if (this.current) this.current.closed = true;
    return this.move(start);
  }

  private append(segment: Curve, end: Point, handle: Point, handleDegree: number): true {
    if (this.current) this.current.segments.push(segment);
    else {
      this.current = { segments: [segment], closed: false };
      this.contours.push(this.current);
    }
    this.pen = end;
    this.handle = handle;
    this.handleDegree = handleDegree;
    return true;
  }

  private mirrored(degree: number): Point {
    const { pen, handle } = this;
    return this.handleDegree === degree ? [2 * pen[0] - handle[0], 2 * pen[1] - handle[1]] : pen;
  }
}

function inRange(point: Point): boolean {
  return Math.abs(point[0]) <= MAX_COORDINATE && Math.abs(point[1]) <= MAX_COORDINATE;
}
