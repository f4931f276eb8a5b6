import { CurveClipError, checkNumber, invalid } from '../errors.js';
import { arcFrame } from './arc.js';
import { MAX_DEGREE } from './cursor.js';
import { norm } from './point.js';
import { MAX_COORDINATE } from './tolerance.js';
import type { Arc, Curve, Matrix, Point } from './types.js';

// Shares of a number that rounding can account for.
/** Some hundreds of operations in double precision. */
const DOUBLE = 2 ** -44;
/** Both ends stored in single precision, with as much again to spare. */
const STORED_SINGLE = 2 ** -22;
/** A few operations in single precision. */
const SINGLE = 2 ** -20;

export function isValidPoint(point: unknown): point is Point {
  return Array.isArray(point) && point.length === 2 && isCoordinate(point[0]) && isCoordinate(point[1]);
}

export function checkPoint(point: unknown, name: string): asserts point is Point {
  if (!Array.isArray(point) || point.length !== 2) throw invalid(name, 'a point [x, y]', point);
  if (isValidPoint(point)) return;
  checkNumber(point[0], `${name}[0]`, -MAX_COORDINATE, MAX_COORDINATE);
  checkNumber(point[1], `${name}[1]`, -MAX_COORDINATE, MAX_COORDINATE);
}

/** The same verdict as `checkCurve` without building names, for hot loops. */
export function isValidCurve(curve: unknown): curve is Curve {
  if (!Array.isArray(curve)) return isValidArc(curve);
  if (curve.length === 0 || curve.length > MAX_DEGREE + 1) return false;
  for (let i = 0; i < curve.length; i++) if (!isValidPoint(curve[i])) return false;
  return true;
}

export function checkCurve(curve: unknown, name: string): asserts curve is Curve {
  if (isValidCurve(curve)) return;
  if (Array.isArray(curve)) {
    if (curve.length === 0)
      throw new CurveClipError('empty-curve', `${name}: a curve needs at least one control point`);
    if (curve.length > MAX_DEGREE + 1) {
      const message = `${name}: degree ${curve.length - 1} is above the limit of ${MAX_DEGREE}`;
      throw new CurveClipError('degree-too-high', message);
    }
    for (let i = 0; i < curve.length; i++) checkPoint(curve[i], `${name}[${i}]`);
  }
  if (typeof curve !== 'object' || curve === null || !('from' in curve)) {
    throw invalid(name, 'an array of control points or an arc', curve);
  }
  const arc: Partial<Record<keyof Arc, unknown>> = curve;
  checkPoint(arc.from, `${name}.from`);
  checkPoint(arc.to, `${name}.to`);
  for (const key of ['rx', 'ry'] as const) checkNumber(arc[key], `${name}.${key}`, 0, MAX_COORDINATE);
  for (const key of ['rotation', 'start'] as const)
    checkNumber(arc[key], `${name}.${key}`, -MAX_COORDINATE, MAX_COORDINATE);
  checkNumber(arc.sweep, `${name}.sweep`, -360, 360);
  throw new CurveClipError(
    'invalid-argument',
    `${name}: the arc's radii and angles do not lead from \`from\` to \`to\``,
  );
}

export function checkMatrix(matrix: unknown, name: string): asserts matrix is Matrix {
  if (!Array.isArray(matrix) || matrix.length !== 6) throw invalid(name, 'a matrix [a, b, c, d, e, f]', matrix);
  for (let i = 0; i < 6; i++) checkNumber(matrix[i], `${name}[${i}]`, -MAX_COORDINATE, MAX_COORDINATE);
}

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
}

function isValidArc(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const arc = value as Arc;
  const { from, rx, ry, sweep } = arc;
  if (!(isValidPoint(from) && isValidPoint(arc.to) && isCoordinate(rx) && isCoordinate(ry))) return false;
  if (!(isCoordinate(arc.rotation) && isCoordinate(arc.start) && isCoordinate(sweep))) return false;
  if (rx < 0 || ry < 0 || Math.abs(sweep) > 360) return false;
  const { driftX, driftY } = arcFrame(arc);
  return norm(driftX, driftY) <= allowedMiss(rx + ry, norm(from[0], from[1]));
}

/**
 * How far an arc's radii and angles may miss its `to`. Rounding grows with the distance from the origin, where it can
 * dwarf the arc. So the coarser the rounding that a miss needs for its excuse, the less of the radii it may amount to.
 */
function allowedMiss(radii: number, magnitude: number): number {
  const stored = Math.min(STORED_SINGLE * magnitude, radii / 8);
  const unseen = Math.min(SINGLE * magnitude, radii / 1024);
  return SINGLE * radii + Math.max(DOUBLE * magnitude, stored, unseen);
}
