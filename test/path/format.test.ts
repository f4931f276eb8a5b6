import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readOutline } from '../../corpus/geometry/outline.js';
import { comesNear, traceOf } from '../../corpus/geometry/trace.js';
import type { Curve as PlainCurve } from '../../corpus/tools/format.js';
import { type Bezier, type FormatOptions, formatPath, isArc, parsePath, transformPath } from '../../src/index.js';
import { arcAbout, arcs, beziers, expectError, shares } from '../curve/support.js';
import { pathData, pathOf, segmentsOf } from './support.js';

/** Asserts that the curves and the original each stay within `reach` of the other. */
function expectAlong(original: PlainCurve, curves: readonly unknown[], reach: number): void {
  const source = traceOf(original);
  const parts = curves.map((curve) => traceOf(curve as PlainCurve));
  const some = parts.filter((_, i) => i % Math.ceil(parts.length / 8) === 0);
  expect(shares(9).filter((t) => !parts.some((part) => comesNear(part, source.at(t), reach)))).toEqual([]);
  expect(shares(5).filter((t) => !some.every((part) => comesNear(source, part.at(t), reach)))).toEqual([]);
}

const reread = (curve: PlainCurve, options?: FormatOptions) =>
  segmentsOf(parsePath(formatPath(pathOf(curve), options)));
const lettersOf = (d: string) => d.replace(/[^A-Z]/g, '');

/** Arcs that end a hair before or after a half or a whole turn. */
const awkwardArcs = fc
  .tuple(arcs, fc.constantFrom([180, 1], [180, -1], [-180, 1], [360, -1], [-360, 1]), fc.integer({ min: 0, max: 16 }))
  .map(([{ center, rx, ry, rotation, start }, [turn, side], digits]) =>
    arcAbout(center, rx, ry, rotation, start, turn + side * 10 ** -digits),
  );
const thinArcs = fc
  .tuple(arcs, fc.integer({ min: 1, max: 20 }))
  .map(([{ center, rx, rotation, start, sweep }, digits]) =>
    arcAbout(center, rx, 10 ** -digits, rotation, start, sweep),
  );

describe('formatPath', () => {
  it('is lossless for whatever was parsed', () => {
    fc.assert(
      fc.property(pathData, (d) => {
        const path = parsePath(d);
        expect(parsePath(formatPath(path))).toEqual(path);
        expect(JSON.parse(JSON.stringify(path))).toEqual(path);
      }),
    );
  });

  it.each(['M1 1Z', 'M1 1L1 1', 'M1 1L1 1Z', 'M0 0L1 0L0 0', 'M0 0L1 0L0 0L0 0Z', 'M0 0Q1 1 0 0Z'])('keeps %s', (d) => {
    expect(formatPath(d)).toBe(d);
  });

  it('writes a closing line as Z, rounds, and never writes -0', () => {
    expect(formatPath('M0 0H1V1L0 0Z')).toBe('M0 0L1 0L1 1Z');
    expect(formatPath('M-0.004 1.256L2.5 1e3', { precision: 2 })).toBe('M0 1.26L2.5 1000');
    expect(formatPath(pathOf([[-0, -0]]))).toBe('M0 0L0 0');
  });

  it.each([
    [{ precision: -1 }, 'out-of-range'],
    [{ precision: 1.5 }, 'invalid-argument'],
    [{ arcs: 0 }, 'invalid-argument'],
    [{ tolerance: Number.NaN }, 'non-finite'],
  ])('refuses %o', (options, code) => {
    expectError(() => formatPath('', options as FormatOptions), code, `options.${Object.keys(options)[0]}`);
  });
});

describe('arcs in endpoint form', () => {
  it('come back to 1e-12 of their size, however awkward', () => {
    fc.assert(
      fc.property(fc.oneof(arcs, awkwardArcs, thinArcs), (arc) => {
        expectAlong(arc, reread(arc), 4e-12 * Math.max(arc.rx, arc.ry));
      }),
    );
  });

  it('come back to about the last digit written, for another reader too', () => {
    fc.assert(
      fc.property(fc.oneof(arcs, awkwardArcs, thinArcs), fc.integer({ min: 0, max: 5 }), (arc, precision) => {
        const d = formatPath(pathOf(arc), { precision });
        expect(d).not.toMatch(new RegExp(`\\.\\d{${precision + 1}}`));
        expectAlong(arc, readOutline(d) ?? [], 2 * 10 ** -precision);
      }),
    );
  });

  it('are split only when they must be', () => {
    const letters = (sweep: number, options?: FormatOptions) =>
      lettersOf(formatPath(pathOf(arcAbout([1000.1, 7], Math.PI, Math.PI, 0, 17, sweep)), options));
    expect([90, 179, 180, 181, 359].map((sweep) => letters(sweep))).toEqual(new Array(5).fill('MA'));
    expect(letters(180, { precision: 3 })).toBe('MA');
    expect([180 - 1e-6, 360].map((sweep) => letters(sweep))).toEqual(['MAA', 'MAA']);
    // At worst a whole turn gives two awkward halves, and those give quarters.
    fc.assert(fc.property(awkwardArcs, (arc) => reread(arc).length <= 4));
  });

  it('are lines through the turning points when the ellipse is flat', () => {
    const flat = transformPath('M3 4A5 5 0 1 1 3 -4', [1, 0, 0, 0, 0, 0]);
    expect(formatPath(flat, { precision: 9 })).toBe('M3 0L-5 0L3 0');
    expect(formatPath(pathOf(arcAbout([0, 0], 0, 2, 0, 0, 360)), { precision: 9 })).toBe('M0 0L0 2L0 -2L0 0');
  });
});

describe('cubics in place of other curves', () => {
  it('stay within the tolerance', () => {
    fc.assert(
      fc.property(fc.oneof(arcs, beziers(4, 12)), fc.constantFrom(1, 1e-3, undefined), (curve, tolerance) => {
        const cubics = reread(curve, { arcs: false, tolerance });
        expect(cubics.every((cubic) => !isArc(cubic) && cubic.length === 4)).toBe(true);
        expectAlong(curve, cubics, 1.15 * (tolerance ?? 2 ** -37 * 200));
      }),
      { numRuns: 40 },
    );
  });

  it('are four for a circle at a coarse precision, with the usual handles', () => {
    const d = formatPath('M1 0A1 1 0 0 1 -1 0A1 1 0 0 1 1 0Z', { arcs: false, precision: 3 });
    expect(d).toBe('M1 0C1 0.552 0.552 1 0 1C-0.552 1 -1 0.552 -1 0C-1 -0.552 -0.552 -1 0 -1C0.552 -1 1 -0.552 1 0Z');
  });

  it('are one for a cubic whose degree was raised', () => {
    // biome-ignore format: one curve a line
    const raised: Bezier = [[0, 0], [0, 3], [2, 4], [4, 3], [4, 0]];
    expect(formatPath(pathOf(raised))).toBe('M0 0C0 4 4 4 4 0');
  });
});
