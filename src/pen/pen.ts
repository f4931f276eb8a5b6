import type { Loose } from '../curve/loose.js';
import { IDENTITY } from '../curve/point.js';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import type { Matrix } from '../curve/types.js';
import { checkMatrix } from '../curve/validate.js';
import { checkNumber, invalid } from '../errors.js';
import { checkDashes, type Pattern, patternOf } from './dashes.js';
import type { Stroke } from './types.js';

/** A valid stroke. Its lengths are in pen space, where the pen is round, scaled so that none is longer in the path's space. */
export interface Pen {
  readonly radius: number;
  readonly cap: NonNullable<Stroke['cap']>;
  readonly join: NonNullable<Stroke['join']>;
  readonly miterLimit: number;
  readonly pattern: Pattern | undefined;
  readonly toPath: Matrix;
  readonly fromPath: Matrix;
  /** The most that `fromPath` lengthens anything: 1 if the pen is round in the path's space too. */
  readonly stretch: number;
}

const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;

/** The pen for an argument that errors call `name`, or undefined if it draws nothing. */
export function toPen(stroke: Loose<Stroke>, name: string): Pen | undefined {
  if (typeof stroke !== 'object' || stroke === null || Array.isArray(stroke)) throw invalid(name, 'an object', stroke);
  const {
    width = 1,
    cap = 'butt',
    join = 'miter',
    miterLimit = 4,
    dashes = [],
    dashOffset = 0,
    transform = IDENTITY,
  } = stroke;
  checkNumber(width, `${name}.width`, 0, MAX_COORDINATE);
  if (!isOneOf(CAPS, cap)) throw invalid(`${name}.cap`, '"butt", "round" or "square"', cap);
  checkJoin(join, miterLimit, name);
  checkDashes(dashes, dashOffset, `${name}.`);
  if (transform !== IDENTITY) checkMatrix(transform, `${name}.transform`);

  const { scale, toPath, fromPath, stretch } = transform === IDENTITY ? UNMOVED : spaceOf(transform);
  const pattern = patternOf(
    dashes.map((length) => length * scale),
    dashOffset * scale,
    cap !== 'butt',
  );
  const isSingular = !(stretch < 1 / Number.EPSILON);
  if (width === 0 || isSingular || pattern?.dashes.length === 0) return undefined;
  return { radius: (width * scale) / 2, cap, join, miterLimit, pattern, toPath, fromPath, stretch };
}

/** A solid, even pen, with a join from an argument that errors call `name`. */
export function roundPen(radius: number, join: string, miterLimit: number, name: string): Pen {
  checkJoin(join, miterLimit, name);
  const { toPath, fromPath, stretch } = UNMOVED;
  return { radius, cap: 'butt', join, miterLimit, pattern: undefined, toPath, fromPath, stretch };
}

function checkJoin(join: string, miterLimit: number, name: string): asserts join is Pen['join'] {
  if (!isOneOf(JOINS, join)) throw invalid(`${name}.join`, '"miter", "round" or "bevel"', join);
  checkNumber(miterLimit, `${name}.miterLimit`, 1);
}

function isOneOf<Word extends string>(words: readonly Word[], word: string): word is Word {
  return (words as readonly string[]).includes(word);
}

/** How far from its segment the body or a cap can be. */
export function capReach({ radius, cap }: Pen): number {
  return cap === 'square' ? radius * Math.SQRT2 : radius;
}

/** How far from its corner a join can be. */
export function joinReach({ radius, join, miterLimit }: Pen): number {
  return join === 'miter' ? radius * miterLimit : radius;
}

type Space = Pick<Pen, 'toPath' | 'fromPath' | 'stretch'> & { readonly scale: number };

const UNMOVED: Space = { scale: 1, toPath: IDENTITY, fromPath: IDENTITY, stretch: 1 };

/** A linear map is a scaled rotation plus a scaled reflection; the sum and difference of the scales are its singular values. */
function spaceOf(m: Loose<Matrix>): Space {
  const rotation = Math.hypot(m[0] + m[3], m[1] - m[2]) / 2;
  const reflection = Math.hypot(m[0] - m[3], m[1] + m[2]) / 2;
  const scale = rotation + reflection;
  const [a, b, c, d] = m.map((entry) => entry / scale);
  const determinant = a * d - b * c;
  return {
    scale,
    toPath: [a, b, c, d, 0, 0],
    fromPath: [d / determinant, -b / determinant, -c / determinant, a / determinant, 0, 0],
    stretch: determinant === 0 ? Infinity : scale / Math.abs(rotation - reflection),
  };
}
