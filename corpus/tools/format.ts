// The corpus format, and what an adapter is. docs/corpus.md describes both.

export const FORMAT = 'curveclip-corpus';
export const VERSION = 2;

export type Point = readonly [x: number, y: number];
export type Bezier = readonly Point[];

/** Angles are in degrees and turn from +x towards +y, and t is linear in the angle. */
export interface Arc {
  readonly center: Point;
  readonly rx: number;
  readonly ry: number;
  readonly rotation: number;
  readonly start: number;
  readonly sweep: number;
  readonly from: Point;
  readonly to: Point;
}

export type Curve = Bezier | Arc;

export interface Contact {
  readonly t1: number;
  readonly t2: number;
  /** Absent where either kind will do, as at a cusp. */
  readonly kind?: 'cross' | 'touch';
  /** Of the angle between the curves, to six decimals; 0 where one of them has no direction. */
  readonly sine: number;
}

export interface CurveAnswer {
  readonly contacts: readonly Contact[];
  /** Present when both are parts of one curve: the ranges of t1 that lie on `b`. */
  readonly shared?: readonly (readonly [from: number, to: number])[];
}

export interface CurveCase extends CurveAnswer {
  readonly type: 'curves';
  readonly name: string;
  readonly a: Curve;
  readonly b: Curve;
}

export interface PathHit {
  readonly kind?: 'cross' | 'touch' | 'overlap';
  readonly point: Point;
  readonly end?: { readonly point: Point };
}

export interface PathCase {
  readonly type: 'paths';
  readonly name: string;
  readonly a: string;
  /** Absent when the question is where `a` meets itself. */
  readonly b?: string;
  readonly hits: readonly PathHit[];
}

export const OPERATIONS = ['union', 'intersection', 'difference', 'xor'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Region {
  readonly d: string;
  readonly fillRule: 'nonzero' | 'evenodd';
}

export interface BooleanCase {
  readonly type: 'boolean';
  readonly name: string;
  readonly operands: readonly Region[];
  readonly areas?: Readonly<Partial<Record<Operation, number>>>;
}

/** A boolean case whose results must be clean fills, also under a tolerance and once rounded. */
export interface CleanCase {
  readonly type: 'clean-boolean';
  readonly name: string;
  readonly operands: readonly Region[];
  readonly tolerance?: number;
  /** The decimals to which each result is rounded. */
  readonly precision?: number;
  /** How many the union has. */
  readonly contours?: number;
}

export interface TolerantPathCase extends Omit<PathCase, 'type'> {
  readonly type: 'tolerant-paths';
  readonly tolerance: number;
}

export interface SplitCase {
  readonly type: 'split';
  readonly name: string;
  readonly paths: readonly string[];
  readonly tolerance?: number;
  /** How many segments each path has afterwards. */
  readonly pieces?: readonly number[];
}

export const KEPT_SIDES = ['inside', 'outside'] as const;
export type KeptSide = (typeof KEPT_SIDES)[number];

export interface ClipCase {
  readonly type: 'clip';
  readonly name: string;
  readonly path: string;
  readonly region: Region;
  readonly tolerance?: number;
  readonly lengths?: Readonly<Partial<Record<KeptSide, number>>>;
}

export type Case = CurveCase | PathCase | BooleanCase | CleanCase | TolerantPathCase | SplitCase | ClipCase;

/** The version that brought each type of case. A version only adds types, so older cases mean what they did. */
export const SINCE: Readonly<Record<Case['type'], number>> = {
  curves: 1,
  paths: 1,
  boolean: 1,
  'clean-boolean': 2,
  'tolerant-paths': 2,
  split: 2,
  clip: 2,
};

export interface Family {
  readonly name: string;
  readonly description: string;
  readonly cases: readonly Case[];
}

export interface Place {
  readonly t1: number;
  readonly t2: number;
  readonly point: Point;
}

export interface CurveHit extends Place {
  readonly kind?: 'cross' | 'touch' | 'overlap';
  readonly end?: Place;
}

/** A library under test. A function that is left out, or returns undefined, declares the case unsupported. */
export interface Adapter {
  intersectCurves?(a: Curve, b: Curve): readonly CurveHit[] | undefined;
  intersectPaths?(a: string, b: string): readonly PathHit[] | undefined;
  selfIntersections?(path: string): readonly PathHit[] | undefined;
  combine?(operation: Operation, operands: readonly Region[]): Region | undefined;
  // Functions of their own, since an adapter that ignored a new argument would fail where it should be unsupported.
  combineWithin?(operation: Operation, operands: readonly Region[], tolerance: number): Region | undefined;
  roundRegion?(region: Region, precision: number): Region | undefined;
  intersectPathsWithin?(a: string, b: string | undefined, tolerance: number): readonly PathHit[] | undefined;
  splitPaths?(paths: readonly string[], tolerance?: number): readonly string[] | undefined;
  clipPath?(path: string, region: Region, keep: KeptSide, tolerance?: number): string | undefined;
}

/** An adapter must have one of these. */
export const QUESTIONS = [
  'intersectCurves',
  'intersectPaths',
  'selfIntersections',
  'combine',
  'combineWithin',
  'intersectPathsWithin',
  'splitPaths',
  'clipPath',
] as const satisfies readonly (keyof Adapter)[];

export function isBezier(curve: Curve): curve is Bezier {
  return Array.isArray(curve);
}
