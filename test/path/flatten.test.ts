import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { comesNear, traceOf } from '../../corpus/geometry/trace.js';
import { type Bezier, flatten, formatPath, type Point, parsePath } from '../../src/index.js';
import { arcs, beziers, expectError, reference, shares } from '../curve/support.js';
import { pathOf, segmentsOf } from './support.js';

const CIRCLE = 'M-1 0A1 1 0 0 1 1 0A1 1 0 0 1 -1 0Z';

function distanceToLine([x, y]: Point, [[x0, y0], [x1, y1]]: Bezier): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const t = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x0 - t * dx, y - y0 - t * dy);
}

describe('flatten', () => {
  it('keeps the curve and its lines within the tolerance of each other', () => {
    fc.assert(
      fc.property(fc.oneof(beziers(0, 3), beziers(4, 16), arcs), fc.constantFrom(30, 1, 0.03), (curve, tolerance) => {
        const lines = segmentsOf(flatten(pathOf(curve), tolerance)) as Bezier[];
        expect(lines.every((line) => line.length === 2)).toBe(true);
        const away = (point: Point) => Math.min(...lines.map((line) => distanceToLine(point, line)));
        expect(Math.max(...shares(101).map((t) => away(reference(curve, t))))).toBeLessThanOrEqual(tolerance);
        const trace = traceOf(curve);
        expect(lines.every((line) => comesNear(trace, reference(line, 0.5), (tolerance * 8) / 7))).toBe(true);
      }),
    );
  });

  it('uses the fewest lines on a circle', () => {
    expect(segmentsOf(flatten(CIRCLE, 1e-3))).toHaveLength(2 * Math.ceil(Math.PI / (2 * Math.acos(1 - 1e-3))));
  });

  it('keeps lines, dots, closure and the fill rule, and makes one line of a straight curve', () => {
    const flat = flatten(parsePath('M0 0C0 0 9 0 9 0V5ZM1 1Z', { fillRule: 'evenodd' }), 1e-6);
    expect([formatPath(flat), flat.fillRule]).toEqual(['M0 0L9 0L9 5ZM1 1L1 1Z', 'evenodd']);
  });

  it('follows a straight curve past its end', () => {
    const xs = (segmentsOf(flatten('M0 0Q10 0 0 0', 0.01)) as Bezier[]).map(([, [x]]) => x);
    expect(Math.max(...xs)).toBeGreaterThanOrEqual(5 - 0.01);
  });

  it('refuses a tolerance that it cannot keep', () => {
    expectError(() => flatten(CIRCLE, 0), 'out-of-range', 'above 0');
    expectError(() => flatten(CIRCLE, Number.NaN), 'non-finite', 'tolerance');
    expectError(() => flatten(CIRCLE, 1e-20), 'out-of-range', 'rounding');
    expectError(() => flatten(CIRCLE.repeat(3), 1e-12), 'limit-exceeded', 'lines');
  });
});
