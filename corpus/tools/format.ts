// Version 1 of the corpus format, and what an adapter is. docs/corpus.md describes both.

export const FORMAT = 'curveclip-corpus';
export const VERSION = 1;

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

export type Case = CurveCase | PathCase | BooleanCase;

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
}

export function isBezier(curve: Curve): curve is Bezier {
  return Array.isArray(curve);
}
