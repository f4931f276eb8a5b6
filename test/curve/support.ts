import fc from 'fast-check';
import { expect } from 'vitest';
import type { Arc, Bezier, Curve, Matrix, Point } from '../../src/index.js';

const DEGREE = Math.PI / 180;

/** Evenly spread, and with all 53 bits in use. */
export const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 999_983 })).map((n) => min + ((max - min) * n) / 999_983);

export const parameters = fc.oneof(between(0, 1), fc.constantFrom(0, 0.5, 1));
export const points: fc.Arbitrary<Point> = fc.tuple(between(-100, 100), between(-100, 100));
export const matrices: fc.Arbitrary<Matrix> = fc
  .tuple(between(-2, 2), between(-2, 2), between(-2, 2), between(-2, 2), points)
  .map(([a, b, c, d, [e, f]]) => [a, b, c, d, e, f]);

export const beziers = (least: number, most: number): fc.Arbitrary<Bezier> =>
  fc.array(points, { minLength: least + 1, maxLength: most + 1, size: 'max' });

export const arcs = fc
  .tuple(points, between(1, 50), between(1, 50), between(-180, 180), between(-180, 180), between(-360, 360))
  .map((values) => arcAbout(...values));

export const curves: fc.Arbitrary<Curve> = fc.oneof(beziers(0, 3), beziers(4, 64), arcs);

/** An arc with its centre, from which `reference` measures it. */
export function arcAbout(center: Point, rx: number, ry: number, rotation: number, start: number, sweep: number) {
  const shape = { center, rx, ry, rotation, start, sweep };
  return { ...shape, from: onEllipse(shape, 0), to: onEllipse(shape, 1) };
}

/** The point at t by the textbook definition: an angle about the centre, or repeated interpolation. */
export function reference(curve: Curve, t: number): Point {
  if ('from' in curve) {
    const [x, y] = onEllipse({ ...curve, center: [0, 0] }, 0);
    return onEllipse({ ...curve, center: [curve.from[0] - x, curve.from[1] - y] }, t);
  }
  const mixed = curve
    .slice(1)
    .map(([x, y], i): Point => [(1 - t) * curve[i][0] + t * x, (1 - t) * curve[i][1] + t * y]);
  return mixed.length === 0 ? curve[0] : reference(mixed, t);
}

export const shares = (steps: number) => Array.from({ length: steps + 1 }, (_, i) => i / steps);

export function expectNear(actual: Point, expected: Point, within = 1e-11): void {
  expect(Math.hypot(actual[0] - expected[0], actual[1] - expected[1])).toBeLessThanOrEqual(within);
}

export function expectError(call: () => unknown, code: string, text: string, offset?: number): void {
  const fields = { name: 'CurveClipError', code, message: expect.stringContaining(text) };
  expect(call).toThrow(expect.objectContaining(offset === undefined ? fields : { ...fields, offset }));
}

function onEllipse(arc: Omit<Arc, 'from' | 'to'> & { center: Point }, t: number): Point {
  const angle = (arc.start + t * arc.sweep) * DEGREE;
  const [x, y] = [arc.rx * Math.cos(angle), arc.ry * Math.sin(angle)];
  const [cos, sin] = [Math.cos(arc.rotation * DEGREE), Math.sin(arc.rotation * DEGREE)];
  return [arc.center[0] + cos * x - sin * y, arc.center[1] + sin * x + cos * y];
}
