import fc from 'fast-check';
import grammar from 'svg-path-parser';
import { describe, expect, it } from 'vitest';
import { type CurveClipError, formatPath, type ParseOptions, parsePath } from '../../src/index.js';
import { readCommand } from '../../src/path/authority.js';
import { PathBuilder } from '../../src/path/builder.js';
import { scan } from '../../src/path/scanner.js';
import { expectError } from '../curve/support.js';
import { damagedData, pathData, segmentsOf } from './support.js';

function forgiving(d: string) {
  const errors: CurveClipError[] = [];
  return { path: parsePath(d, { onError: (error) => errors.push(error) }), errors };
}

describe('parsePath', () => {
  it('makes one segment of each command, and a line of Z', () => {
    // biome-ignore format: one segment a group
    const segments = [[[0, 0], [4, 0]], [[4, 0], [5, 1], [4, 2]], [[4, 2], [0, 0]]];
    expect(parsePath('M0 0H4Q5 1 4 2Z', { fillRule: 'evenodd' })).toEqual({
      contours: [{ segments, closed: true }],
      fillRule: 'evenodd',
    });
  });

  it.each([
    ['nothing', ' \n', ''],
    ['a moveto alone', 'M1 1M2 2', ''],
    ['relative commands', 'm1 1l1 0h1v1c1 0 1 1 0 1q-1 1-2 0', 'M1 1L2 1L3 1L3 2C4 2 4 3 3 3Q2 4 1 3'],
    ['lines after a moveto', 'M1 1 2 2m1 1 1 1', 'M1 1L2 2M3 3L4 4'],
    [
      'mirrored handles',
      'M0 0C1 1 2 1 3 0S5 0 6 0Q7 1 8 0T9 0t1 0',
      'M0 0C1 1 2 1 3 0C4 -1 5 0 6 0Q7 1 8 0Q9 -1 9 0Q9 1 10 0',
    ],
    ['handles of the other degree', 'M0 0Q1 1 2 0S3 1 4 0T5 0', 'M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 5 0'],
    ['drawing on after Z', 'M1 1h1v1zl0 5', 'M1 1L2 1L2 2ZM1 1L1 6'],
    ['a repeated Z', 'M0 0H1ZZ', 'M0 0L1 0Z'],
    ['packed numbers', 'M.5.5-1.e1+2E-1', 'M0.5 0.5L-10 0.2'],
    ['packed flags', 'M0 0a5 5 0 016 0', 'M0 0A5 5 0 0 1 6 0'],
    ['signed radii', 'M0 0A-5+5 0 0 1 6. 0', 'M0 0A5 5 0 0 1 6 0'],
    ['radii that are too small', 'M0 0A1 2 0 0 1 6 0', 'M0 0A3 6 0 0 1 6 0'],
    ['a zero radius', 'M0 0A0 5 0 0 1 6 0', 'M0 0L6 0'],
    ['an arc to its own start', 'M0 0Q1 1 2 0A5 5 0 1 1 2 0T3 0', 'M0 0Q1 1 2 0Q2 0 3 0'],
    ['commas before commands', 'M10,10, L50,10, L50,50 Z', 'M10 10L50 10L50 50Z'],
    ['a comma after each number', 'M0,0 ,h1,a5,5,0,0,1,6,0,\nz m1,1,v1, ', 'M0 0L1 0A5 5 0 0 1 7 0ZM1 1L1 2'],
    ['form feeds', '\fM0\f0\fL1.\f1\f', 'M0 0L1 1'],
  ])('reads %s', (_, d, expected) => {
    expect(formatPath(parsePath(d))).toBe(expected);
  });

  it('keeps subpaths of no length', () => {
    expect(parsePath('M1 1Z').contours).toEqual([{ segments: [[[1, 1]]], closed: true }]);
    expect(segmentsOf(parsePath('M1 1L1 1'))[0]).toHaveLength(2);
  });

  it('rounds every number as JavaScript does', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^-?\d{0,12}\.\d{1,12}$/), (text) => {
        expect(segmentsOf(parsePath(`M${text} 0Z`))).toEqual([[[Number(text) + 0, 0]]]);
      }),
    );
  });
});

describe('errors in path data', () => {
  it.each([
    ['L1 1', 'path-syntax', 0, 'moveto', ''],
    ['1 1', 'path-syntax', 0, 'moveto', ''],
    ['M 10,10 L 20,20,30', 'path-syntax', 18, 'found the end', 'M10 10L20 20'],
    ['M0 0L1 1 😀', 'path-syntax', 9, 'found "😀"', 'M0 0L1 1'],
    ['M0 0L1 1,,L2 2', 'path-syntax', 9, 'found ","', 'M0 0L1 1'],
    ['M0 0H1Z,M2 2H3', 'path-syntax', 7, 'found ","', 'M0 0L1 0Z'],
    ['M0 0H1L,2 2', 'path-syntax', 7, 'found ","', 'M0 0L1 0'],
    [',M0 0H1', 'path-syntax', 0, 'moveto', ''],
    ['M0 0H1Z 2', 'path-syntax', 8, 'a command', 'M0 0L1 0Z'],
    ['M0 0H1A-1 -1 0 2 0 5 5', 'path-syntax', 15, 'a flag', 'M0 0L1 0'],
    ['M0 0H1HNaN', 'path-syntax', 7, 'a number for H', 'M0 0L1 0'],
    ['M0 0H1L2 1e999', 'non-finite', 9, '1e999', 'M0 0L1 0'],
    ['M0 0H1A1 -1e60 0 0 0 5 5', 'out-of-range', 9, '-1e60', 'M0 0L1 0'],
    ['M0 0h1e50 1e50', 'out-of-range', 10, 'limit', 'M0 0L1e+50 0'],
    ['M0 0H1A1e40 1e-40 0 0 0 1 5', 'out-of-range', 6, 'limit', 'M0 0L1 0'],
  ])('%s is %s at %d', (d, code, offset, text, kept) => {
    expectError(() => parsePath(d), code, text, offset);
    const { path, errors } = forgiving(d);
    expect(formatPath(path)).toBe(kept);
    expect(errors).toMatchObject([{ code, offset }]);
  });

  it('names bad arguments', () => {
    const withOptions = (options: unknown) => () => parsePath('', options as ParseOptions);
    expectError(() => parsePath(null as unknown as string), 'invalid-argument', 'd:');
    expectError(withOptions(null), 'invalid-argument', 'options');
    expectError(withOptions({ fillRule: 'even-odd' }), 'invalid-argument', 'options.fillRule');
    expectError(withOptions({ onError: true }), 'invalid-argument', 'options.onError');
  });
});

describe('the scanner and svg-path-parser', () => {
  it('read the same contours and stop at the same error', () => {
    fc.assert(
      fc.property(fc.oneof(pathData, damagedData), (d) => {
        const builder = new PathBuilder();
        let at: number | CurveClipError = 0;
        while (typeof at === 'number' && at < d.length) at = readCommand(d, at, builder, 'd');
        const { path, errors } = forgiving(d);
        expect(path.contours).toEqual(builder.contours);
        expect(errors).toEqual(typeof at === 'number' ? [] : [at]);
      }),
    );
  });

  it('give the verdict and offset that svg-path-parser gives on the whole data', () => {
    // Its own faults are kept out: it refuses form feeds, signed radii, and a comma after a command's last number.
    const plain = fc
      .oneof(pathData, damagedData)
      .map((d) => d.replaceAll('\f', ' ').replace(/a[^a-df-z]*/gi, (arc) => arc.replace(/[+-]/g, ' ')))
      .map((d) => d.replace(/,(?=[\s,]*(?:[^-+.\d\s,]|$))/g, ' '));
    fc.assert(
      fc.property(plain, (d) => {
        const [error] = forgiving(d).errors;
        fc.pre(!error || error.code === 'path-syntax');
        const whole = () => grammar.parseSVG(d);
        const location = expect.objectContaining({ start: expect.objectContaining({ offset: error?.offset }) });
        if (error) expect(whole).toThrow(expect.objectContaining({ location }));
        else expect(whole).not.toThrow();
      }),
    );
  });

  it('leave no well-formed data to the slow reader', () => {
    fc.assert(fc.property(pathData, (d) => scan(d, 0, new PathBuilder()) === d.length));
  });
});

describe('huge data', () => {
  it.each([
    ['commands', `M0 0${'l1 1'.repeat(200_000)}`, 200_000],
    ['subpaths', 'm1 1h1'.repeat(200_000), 200_000],
    ['repeats of one command', `M0 0l${'1 1 '.repeat(200_000)}`, 200_000],
    ['spaces and digits', `M0 0${' '.repeat(200_000)}H1.${'0'.repeat(200_000)}${' '.repeat(200_000)}`, 1],
  ])('of many %s is read up to an error at its end', (_, d, count) => {
    const { path, errors } = forgiving(`${d}?`);
    expect(segmentsOf(path).length).toBe(count);
    expect(errors).toMatchObject([{ code: 'path-syntax', offset: d.length }]);
  });
});
