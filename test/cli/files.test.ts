import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../src/cli/files.js';
import { area } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { curveclip, DRAWING, linesOf, SQUARE, useScratchFolder } from './support.js';

useScratchFolder();

describe('reading', () => {
  const data = 'M0 0\r\nH10 V10\r\nH0 Z\r\n';
  test.each<[string, string | Uint8Array, number]>([
    ['plain.txt', data, 100],
    ['mark.txt', `\uFEFF${data}`, 100],
    ['wide.txt', Buffer.from(`\uFEFF${data}`, 'utf16le'), 100],
    ['M1 2', data, 100],
    ['zipped.svgz', gzipSync(DRAWING), 900],
    ['not-zipped.svgz', DRAWING, 900],
    ['take #2', DRAWING, 900],
  ])('%s, by name and from standard input', async (name, contents, expected) => {
    writeFileSync(name, contents);
    expect(area((await linesOf('union', name))[0])).toBeCloseTo(expected);
    expect(area((await curveclip(['union', '-'], contents)).stdout)).toBeCloseTo(expected);
  });

  test('an id after a name with a # in it', async () => {
    writeFileSync('take #2.svg', DRAWING);
    expect(area((await linesOf('union', 'take #2.svg#tab'))[0])).toBeCloseTo(100);
  });

  test('an empty file is an empty path, with a warning', async () => {
    expect(await curveclip(['union', '-'])).toEqual({
      code: 0,
      stdout: '\n',
      stderr: expect.stringContaining('empty'),
    });
  });

  test('long work is announced', async () => {
    const { stderr } = await curveclip(['hit', '-', '-5', '-5'], `M0 0${'l1 1 1-1'.repeat(30_000)}`);
    expect(stderr).toMatch(/hit: working on 60,000 segments\n.*hit: done in/);
  });
});

describe('-o', () => {
  test("keeps the source's view box and size, and may replace the source", async () => {
    writeFileSync('part.svg', DRAWING.replace('viewBox', 'width="60mm" height="40mm" viewBox'));
    expect(await linesOf('union', SQUARE, 'part.svg', '-o', 'part.svg')).toEqual([]);
    const { shapes, viewBox, viewport } = readSvg(readFileSync('part.svg'));
    expect(viewBox).toEqual({ minX: 0, minY: -20, maxX: 60, maxY: 20 });
    expect(viewport).toEqual({ width: '60mm', height: '40mm' });
    expect(shapes.map(({ path }) => area(path))).toEqual([expect.closeTo(900)]);
    expect(readdirSync('.').sort()).toEqual(['drawing.svg', 'part.svg']);
  });

  test('a source in pixels stays in pixels, and path data gets a box around it', async () => {
    const written = async (input: string) => readSvg((await linesOf('union', input, '-o', '-')).join('\n'));
    const inPixels = await written(`<svg width="30" height="20"><path d="${SQUARE}"/></svg>`);
    expect([inPixels.viewBox, inPixels.viewport]).toEqual([undefined, { width: '30', height: '20' }]);
    const { viewBox } = await written(SQUARE);
    expect(viewBox).toEqual({
      minX: expect.closeTo(0, 0),
      minY: expect.closeTo(0, 0),
      maxX: expect.closeTo(10, 0),
      maxY: expect.closeTo(10, 0),
    });
  });

  test('a failure halfway leaves the old file and nothing else', async () => {
    function* failing() {
      yield 'x'.repeat(200_000);
      throw new Error('halfway');
    }
    await expect(writeAtomically('drawing.svg', failing())).rejects.toThrow('halfway');
    expect([readdirSync('.'), readFileSync('drawing.svg', 'utf8')]).toEqual([['drawing.svg'], DRAWING]);
  });

  test.skipIf(process.platform === 'win32')('a link and permissions are kept', async () => {
    chmodSync('drawing.svg', 0o660);
    symlinkSync('drawing.svg', 'link.svg');
    await linesOf('union', SQUARE, '-o', 'link.svg');
    expect([lstatSync('link.svg').isSymbolicLink(), statSync('drawing.svg').mode & 0o777]).toEqual([true, 0o660]);
    expect(readSvg(readFileSync('drawing.svg')).shapes).toHaveLength(1);
  });
});

describe('failures name the cause', () => {
  test.each<[string[], number, RegExp]>([
    [[], 2, /no command/],
    [['onion', SQUARE], 2, /"onion".*union/],
    [['union'], 2, /takes INPUT/],
    [['intersect', 'M0', '0', 'L1', '1'], 2, /quotes/],
    [['union', SQUARE, '--jsno'], 2, /--jsno/],
    [['union', SQUARE, '-o'], 2, /-o/],
    [['union', SQUARE, '--precision', '1.5'], 2, /--precision.*"1.5"/],
    [['union', SQUARE, '--tolerance', '-1'], 2, /--tolerance: -1/],
    [['union', SQUARE, '--fill-rule', 'odd'], 2, /nonzero or evenodd/],
    [['union', SQUARE, '--keep', 'inside'], 2, /--keep is for clip/],
    [['union', SQUARE, '--json', '-o', '-'], 2, /standard output/],
    [['union', '-', '-'], 2, /only once/],
    [['hit', SQUARE, '1,5', '2'], 2, /X: .*"1,5"/],
    [['union', 'drawnig.svg#tab'], 1, /drawnig.svg#tab: there is no such file/],
    [['union', 'm1.svg'], 1, /m1.svg: there is no such file/],
    [['union', 'map'], 1, /map: there is no such file/],
    [['union', SQUARE, 'M0 0L5 x'], 1, /input 2: at offset 7/],
    [['union', 'M0,0 L1,1 #'], 1, /input 1: at offset 10/],
    [['union', 'L1 1'], 1, /input 1: at offset 0/],
    [['union', 'drawing.svg#nope'], 1, /drawing.svg: no element has the id "nope"/],
    [['union', '<svg><g></svg>'], 1, /line 1.*malformed XML/],
    [['union', 'folder'], 1, /folder: .*directory/],
    [['union', 'cut.svgz'], 1, /cut.svgz: the zipped data is damaged/],
    [['union', SQUARE, '-o', 'missing/out.svg'], 1, /cannot write missing\/out.svg: no such file/],
  ])('%j', async (args, code, message) => {
    mkdirSync('folder');
    writeFileSync('cut.svgz', gzipSync(DRAWING).subarray(0, 40));
    expect(await curveclip(args)).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('a small file that unzips to a huge one', async () => {
    const member = gzipSync(Buffer.alloc(2 ** 20, ' '));
    const { code, stderr } = await curveclip(['union', '-'], Buffer.concat(Array(1000).fill(member)));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/limit of 134,217,728 bytes once unzipped/)]);
  });
});
