import { describe, expect, it } from 'vitest';
import { solvePair } from '../../corpus/oracle/solve.js';
import type { Bezier } from '../../corpus/tools/format.js';

const curve = (...values: number[]): Bezier => values.flatMap((x, i) => (i % 2 ? [] : [[x, values[i + 1]] as const]));
const near = (t: number) => expect.closeTo(t, 14);
const PARABOLA = curve(-1, 1, 0, -1, 1, 1);
const AXIS = curve(-1, 0, 1, 0);

describe('the exact oracle', () => {
  it('solves x² = 1/2', () => {
    const roots = [(1 - Math.SQRT1_2) / 2, (1 + Math.SQRT1_2) / 2];
    expect(solvePair(PARABOLA, curve(-1, 0.5, 1, 0.5))).toEqual({
      contacts: roots.map((t) => ({
        t1: near(t),
        t2: near(t),
        kind: 'cross',
        sine: expect.closeTo(Math.sqrt(2 / 3), 5),
      })),
    });
  });

  it('tells a tangent from lines the smallest double above and below it', () => {
    const kinds = (y: number) => solvePair(PARABOLA, curve(-1, y, 1, y)).contacts.map(({ kind }) => kind);
    expect([-Number.MIN_VALUE, 0, Number.MIN_VALUE].map(kinds)).toEqual([[], ['touch'], ['cross', 'cross']]);
  });

  it.each([
    ['a cubic tangency', curve(-3, -1, -1, 1, 1, -1, 3, 1), 'cross'],
    ['a quartic tangency', curve(-2, 1, -1, -1, 0, 1, 1, -1, 2, 1), 'touch'],
    ['a cusp', curve(-1, 3, 1, -1, -1, -1, 1, 3), undefined],
  ])('classifies %s', (_, a, kind) => {
    expect(solvePair(a, AXIS).contacts).toEqual([{ t1: 0.5, t2: 0.5, kind, sine: 0 }]);
  });

  it('finds both passes through the node of a loop', () => {
    const { contacts } = solvePair(curve(9, -18, -7, 26, -7, -26, 9, 18), curve(0, 0));
    expect(contacts).toEqual([0.25, 0.75].map((t1) => ({ t1, t2: 0, kind: 'touch', sine: 0 })));
  });

  it('gives shared ranges, up to where a curve turns back', () => {
    expect(solvePair(PARABOLA, curve(2, 4, 1, 0, 0, 0))).toEqual({ contacts: [], shared: [[0.5, 1]] });
    expect(solvePair(curve(0, 0, 3, 0), curve(0, 0, 2, 0, 1, 0)).shared).toEqual([[0, near(4 / 9)]]);
  });

  it('gives the joint of two parts of one curve', () => {
    expect(solvePair(AXIS, curve(1, 0, 2, 0))).toEqual({
      contacts: [{ t1: 1, t2: 0, kind: 'touch', sine: 0 }],
      shared: [],
    });
  });

  it('refuses degrees that would take too long', () => {
    const zigzag = Array.from({ length: 20 }, (_, i) => [i, i % 2] as const);
    expect(() => solvePair(zigzag, zigzag)).toThrow('too high');
  });
});
