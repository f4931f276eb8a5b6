import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as curveclip from '../../corpus/adapters/curveclip.js';
import { score } from '../../corpus/score/score.js';
import { drawFailure } from '../../corpus/tools/draw.js';
import { appendCase, loadCorpus } from '../../corpus/tools/store.js';

const STORED = fileURLToPath(new URL('fixtures/version-1', import.meta.url));
const linesIn = (folder) => readFileSync(join(folder, 'stored.jsonl'), 'utf8').trim().split('\n');
const region = (d) => ({ d, fillRule: 'nonzero' });
const { intersectCurves, intersectPaths, selfIntersections, combine } = curveclip;
const versionOne = { intersectCurves, intersectPaths, selfIntersections, combine };

const operands = [region('M0 0H10V10H0Z'), region('M10.06 0H20V10H10.06Z')];
const gap = { type: 'clean-boolean', name: 'gap', operands, tolerance: 0.1, contours: 1 };
const square = { type: 'clean-boolean', name: 'square', operands: [operands[0]], precision: 0 };
const split = { type: 'split', name: 'plus', paths: ['M-1 0H1', 'M0 -1V1'], pieces: [2, 2] };
const clip = { type: 'clip', name: 'edge', path: 'M-5 0H15', region: operands[0], lengths: { inside: 10 } };
const hits = [{ kind: 'touch', point: [5, 0] }];
const tee = { type: 'tolerant-paths', name: 'tee', a: 'M0 0H10', b: 'M5 .004V5', tolerance: 0.01, hits };

describe('version 1', () => {
  it('loads whole, and passes with an adapter of its time', () => {
    const [{ cases }] = loadCorpus(STORED);
    expect(cases).toEqual(
      linesIn(STORED)
        .slice(1)
        .map((line) => JSON.parse(line)),
    );
    expect(cases.map((given) => score(given, versionOne)?.faults)).toEqual([[], [], [], [], []]);
  });

  it('has adapters that are asked only what they can answer', () => {
    for (const given of [gap, square, split, clip, tee]) expect(score(given, versionOne)).toBeUndefined();
    expect(score({ ...gap, tolerance: undefined, contours: 2 }, versionOne)?.faults).toEqual([]);
  });

  it('rises to 2 only for a case that needs it, and keeps its cases', () => {
    const folder = mkdtempSync(join(tmpdir(), 'corpus-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(STORED, folder, { recursive: true });
    const added = [{ type: 'boolean', name: 'old', operands }, gap, split, clip];
    const versions = added.map((given) => {
      appendCase('stored', given, folder);
      return JSON.parse(linesIn(folder)[0]).version;
    });
    expect(versions).toEqual([1, 2, 2, 2]);
    const [before] = loadCorpus(STORED);
    expect(loadCorpus(folder)).toEqual([{ ...before, cases: [...before.cases, ...added] }]);
  });
});

describe('scoring version 2', () => {
  const rounding = (d) => ({ roundRegion: () => region(d) });

  it.each([
    ['passed', gap, {}],
    ['2 contours, not 1', gap, { combineWithin: (operation, given) => combine(operation, given) }],
    ['passed', square, rounding('M0 0V10H10V-2Z')],
    ['is outside', square, rounding('M0 0V10H14V0Z')],
    ['no length', square, rounding('M0 0H10H10V10H0Z')],
    ['crosses itself', square, rounding('M0 0H10V10H0ZM2 -1L4 -1L3 .0001Z')],
    ['passed', split, {}],
    ['pieces cross', split, { splitPaths: (paths) => paths }],
    ['3, 2 pieces', split, { splitPaths: () => ['M-1 0H0H.5H1', 'M0 -1V0V1'] }],
    ['passed', clip, {}],
    ['0 long, not 10', clip, { clipPath: (path, _, keep) => (keep === 'inside' ? '' : path) }],
    ['passed', tee, {}],
    ['missed the touch', tee, { intersectPathsWithin: (a, b) => intersectPaths(a, b) }],
  ])('answer %#: %s', (expected, given, changes) => {
    const verdict = score(given, { ...curveclip, ...changes });
    expect(verdict.faults[0] ?? 'passed').toContain(expected);
    expect(drawFailure(given, verdict)).not.toContain('NaN');
  });
});
