import { describe, expect, it } from 'vitest';
import { score } from '../../corpus/score/score.js';
import { LENIENT } from '../../corpus/score/standard.js';
import type { Adapter, Case, CurveHit, Operation, PathHit } from '../../corpus/tools/format.js';
import { loadCorpus } from '../../corpus/tools/store.js';

const cases = loadCorpus().flatMap((family) => family.cases);
const named = (type: Case['type'], name: string) => cases.find((c) => c.type === type && c.name === name) as Case;
const verdict = (given: Case, adapter: Adapter) => score(given, adapter)?.faults[0] ?? 'passed';

describe('scoring curves', () => {
  const onCircle = (angle: number) => [5 * Math.cos(angle), 5 * Math.sin(angle)] as const;
  // A half circle of radius 5, against lines from x = -10 to 10.
  const hit = (t1: number, kind: CurveHit['kind']): CurveHit => {
    const point = onCircle(Math.PI * t1);
    return { t1, t2: (point[0] + 10) / 20, point, kind };
  };
  const tangent = hit(0.5, 'touch');
  const crossing = Math.atan2(3, 4) / Math.PI;

  it.each([
    ['line-tangent', [tangent], 'passed'],
    ['line-tangent', [hit(0.500001, 'touch')], 'passed'],
    ['line-tangent', [], 'missed'],
    ['line-tangent', [hit(0.5, 'cross')], 'is called cross'],
    ['line-tangent', [tangent, hit(0.500001, 'touch')], 'more than once'],
    ['line-tangent', [{ ...tangent, point: [0, 0] as const }], 'is not there'],
    ['line-tangent', [{ ...tangent, t2: Number.NaN }], 'not on the curves'],
    ['line-tangent', [{ ...hit(0.499999, 'overlap'), end: hit(0.500001, 'touch') }], 'not an overlap'],
    ['line-just-missing', [tangent], 'apart'],
    ['line-through-half-circle', [hit(crossing, 'cross'), hit(1 - crossing, 'cross')], 'passed'],
    ['line-through-half-circle', [hit(crossing + 5e-10, 'cross'), hit(1 - crossing, 'cross')], 'misplaced'],
    ['line-through-half-circle', [{ ...hit(crossing, 'overlap'), end: hit(1 - crossing, 'cross') }], 'part within'],
    ['one-circle-twice', [], 'no overlap covers'],
  ])('%s, answer %#', (name, hits, expected) => {
    expect(verdict(named('curves', name), { intersectCurves: () => hits })).toContain(expected);
  });

  it('asks less when lenient, counts a throw, and skips what is unsupported', () => {
    const given = named('curves', 'line-tangent');
    expect(score(given, { intersectCurves: () => [hit(0.5001, undefined)] }, LENIENT)?.faults).toEqual([]);
    expect(verdict(given, { intersectCurves: () => JSON.parse('') })).toContain('threw');
    expect(score(given, {})).toBeUndefined();
  });
});

describe('scoring paths', () => {
  const edge: PathHit = { kind: 'overlap', point: [10, 10], end: { point: [10, 0] } };
  it.each<[PathHit[], string]>([
    [[edge], 'passed'],
    [[edge, { kind: 'touch', point: [10, 0] }], 'unexpected touch'],
    [[{ ...edge, point: [10, 9] }], 'missed the overlap'],
  ])('answer %#', (hits, expected) => {
    expect(verdict(named('paths', 'squares-sharing-edge'), { intersectPaths: () => hits })).toContain(expected);
  });
});

describe('scoring booleans', () => {
  const [square, disc] = ['M0 0H10V10H0Z', 'M0 5A5 5 0 0 0 10 5A5 5 0 0 0 0 5Z'];
  const right = { union: square, intersection: disc, difference: square + disc, xor: square + disc };
  const answering = (changes: Partial<Record<Operation, string>>): Adapter => ({
    combine: (operation) => ({ d: { ...right, ...changes }[operation], fillRule: 'nonzero' }),
  });
  const given = named('boolean', 'circle-in-square');

  it.each([
    [{}, 'passed'],
    [{ intersection: '' }, 'is inside'],
    [{ xor: square }, 'is outside'],
    [{ union: square + square }, 'winding 2'],
    [{ union: 'M0 0H10.00001V10H0Z' }, 'is outside'],
    [{ union: `${square}M3 3v.001h.001z` }, 'is inside'],
    [{ union: 'M0' }, 'not path data'],
  ])('with %o', (changes, expected) => {
    expect(verdict(given, answering(changes))).toContain(expected);
  });

  it('checks the area', () => {
    expect(verdict({ ...given, areas: { union: 100.001 } } as Case, answering({}))).toContain('the area is');
  });
});
