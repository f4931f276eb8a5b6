import { describe, expect, it } from 'vitest';
import { type Curve, type PathInput, parsePath, pointAt } from '../../src/index.js';
import { toPath, toPaths } from '../../src/path/input.js';
import { arcAbout, expectError, expectNear, reference } from '../curve/support.js';
import { pathOf, segmentsOf } from './support.js';

const [LINE] = segmentsOf(parsePath('M0 0H10'));

describe('toPath', () => {
  it('parses a string, and returns a sound path itself', () => {
    const path = toPath('M0 0H10', 'a');
    expect(path).toEqual(pathOf(LINE));
    expect(toPath(path, 'a')).toBe(path);
  });

  it.each([
    [7, 'invalid-argument', 'a: expected a path'],
    [[], 'invalid-argument', 'a: expected a path'],
    [{}, 'invalid-argument', 'a.contours:'],
    [{ contours: [] }, 'invalid-argument', 'a.fillRule:'],
    [{ ...pathOf(), contours: [null] }, 'invalid-argument', 'a.contours[0]:'],
    [{ ...pathOf(), contours: [{ closed: true }] }, 'invalid-argument', 'a.contours[0].segments:'],
    [{ ...pathOf(), contours: [{ segments: [] }] }, 'invalid-argument', 'a.contours[0].closed:'],
    [pathOf(LINE, []), 'empty-curve', 'a.contours[0].segments[1]:'],
    [pathOf([[0, Number.NaN]]), 'non-finite', 'a.contours[0].segments[0][0][1]:'],
    [pathOf(LINE, [[10, 1e-8]]), 'invalid-argument', 'a.contours[0].segments[1]: starts 1e-8 away'],
    ['M0 0L', 'path-syntax', 'a: at offset 5'],
  ])('names the fault in case %#', (input, code, text) => {
    expectError(() => toPath(input as PathInput, 'a'), code, text);
  });

  it('welds gaps within the tolerance, in a copy', () => {
    const nearlyWhole = arcAbout([10, 5 + 1e-12], 5, 5, 0, -90, 360 - 1e-9);
    const parts: Curve[] = [LINE, [[10, -1e-12]], nearlyWhole];
    const path = pathOf(...structuredClone(parts));
    const [, dot, arc] = segmentsOf(toPath(path, 'a'));
    expect([pointAt(dot, 0), pointAt(arc, 0)]).toEqual([pointAt(LINE, 1), pointAt(LINE, 1)]);
    expectNear(pointAt(arc, 0.5), reference(nearlyWhole, 0.5));
    expect(segmentsOf(path)).toEqual(parts);
  });
});

describe('toPaths', () => {
  it('names the place in the list, holes included', () => {
    expect(toPaths(['M0 0H10'], 'paths')).toEqual([pathOf(LINE)]);
    expectError(() => toPaths(['', 'x'], 'paths'), 'path-syntax', 'paths[1]:');
    expectError(() => toPaths(new Array(1), 'paths'), 'invalid-argument', 'paths[0]:');
    expectError(() => toPaths('M0 0' as unknown as string[], 'paths'), 'invalid-argument', 'an array of paths');
  });
});
