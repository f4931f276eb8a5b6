import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { area, parsePath, pathLength } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { expectBounds } from '../svg/support.js';
import { curveclip, jsonOf, linesOf, near, SHIFTED, SQUARE, useScratchFolder } from './support.js';

useScratchFolder();

const HOLE = 36 * Math.PI;
const areasOf = async (...args: string[]) => (await linesOf(...args)).map((d) => area(d)).sort((a, b) => a - b);

describe('booleans', () => {
  test.each([
    [['union', SQUARE, SHIFTED], [175]],
    [['intersection', SQUARE, SHIFTED], [25]],
    [['difference', SQUARE, SHIFTED, 'M0 0H2V2H0Z'], [71]],
    [['xor', SQUARE, SHIFTED], [150]],
    [
      ['divide', SQUARE, SHIFTED],
      [25, 75, 75],
    ],
    [
      ['slice', SQUARE, 'M3 -1V11'],
      [30, 70],
    ],
    [['difference', SQUARE, SQUARE], [0]],
    [['union', SQUARE, ''], [100]],
    [['union', SQUARE + SHIFTED, '--fill-rule', 'evenodd'], [150]],
    [['union', 'drawing.svg'], [900]],
    [['difference', 'drawing.svg'], [800 - HOLE]],
    [['difference', 'drawing.svg', 'drawing.svg#hole'], [900 - HOLE]],
    [['intersection', 'drawing.svg#plate', SHIFTED], [50]],
  ])('%j', async (args, areas) => expect(await areasOf(...args)).toEqual(near(areas)));

  test('divide names the operands over each face', async () => {
    const faces: { path: string }[] = await jsonOf('divide', 'drawing.svg');
    expect(faces.map((face) => ({ ...face, path: area(face.path) })).sort((a, b) => a.path - b.path)).toEqual([
      { path: expect.closeTo(100), inside: [2], names: ['tab'] },
      { path: expect.closeTo(HOLE), inside: [0, 1], names: ['plate', 'hole'] },
      { path: expect.closeTo(800 - HOLE), inside: [0], names: ['plate'] },
    ]);
  });

  test('clip-path is applied, to fills and to lines', async () => {
    const clipped = `<svg><clipPath id="c"><path d="${SHIFTED}"/></clipPath><path d="${SQUARE}" clip-path="url(#c)"/></svg>`;
    expect(await areasOf('union', clipped)).toEqual(near([25]));
    expect(pathLength((await jsonOf('clip', clipped, 'M-9 -9H99V99H-9Z')).path)).toBeCloseTo(10);
  });

  test('strokes and text are left out with a warning, unless it is told to be quiet', async () => {
    const file = `<svg>\n<path d="${SQUARE}" stroke="red"/><path d="${SHIFTED}" fill="none" stroke="red"/><text/></svg>`;
    const { code, stdout, stderr } = await curveclip(['union', '-'], file);
    expect([code, area(stdout)]).toEqual([0, 100]);
    expect(stderr).toMatch(/warning: standard input: line 2: <text>.*\n.*warning: .*strokes of 2 shapes/);
    expect(await curveclip(['union', '-', '-q'], file)).toEqual({ code, stdout, stderr: '' });
  });

  test('clip keeps either side', async () => {
    expect(pathLength((await linesOf('clip', 'M-3 5H14', SQUARE))[0])).toBeCloseTo(10);
    expect(pathLength((await linesOf('clip', 'M-3 5H14', SQUARE, '--keep=outside'))[0])).toBeCloseTo(7);
  });

  test('split adds a node at each contact', async () => {
    const paths = await linesOf('split', SQUARE, 'M-5 5H15');
    expect(paths.map((d) => parsePath(d).contours.flatMap(({ segments }) => segments).length)).toEqual([6, 3]);
  });

  test('--precision and --no-arcs shape the path data', async () => {
    const [d] = await linesOf('union', 'drawing.svg#hole', '--precision', '2', '--no-arcs');
    expect(d).not.toMatch(/A|\.\d{3}/);
    expect(area(d)).toBeCloseTo(HOLE, 0);
  });
});

describe('intersect', () => {
  test('two paths', async () => {
    expect(await jsonOf('intersect', 'M0 0L3 3', 'M0 1L3 -2', '--precision', '3')).toMatchObject([
      { kind: 'cross', point: [0.5, 0.5], t1: expect.closeTo(1 / 6, 12), contour1: 0, segment2: 0 },
    ]);
  });

  test('one path with itself', async () => {
    expect(await jsonOf('intersect', 'M0 0L4 4V0L0 4')).toMatchObject([{ kind: 'cross', point: [2, 2] }]);
  });

  test('the shapes of a file, and a path against them', async () => {
    expect(await jsonOf('intersect', 'drawing.svg')).toMatchObject([
      { kind: 'overlap', id1: 'plate', id2: 'tab', shape1: 0, shape2: 2, point: [40, -5], end: { point: [40, 5] } },
    ]);
    expect(await jsonOf('intersect', 'M-1 6H30', 'drawing.svg')).toMatchObject([
      { kind: 'cross', id1: null, id2: 'plate' },
      { kind: 'touch', id1: null, id2: 'hole' },
    ]);
  });

  test('--tolerance closes a gap', async () => {
    expect(await linesOf('intersect', 'M0 0H10', 'M5 .01V5')).toEqual(['no contacts']);
    expect(await jsonOf('intersect', 'M0 0H10', 'M5 .01V5', '--tolerance', '.1')).toMatchObject([{ kind: 'touch' }]);
  });

  test('the picture marks hits by kind, and follows an overlap past the start of a contour', async () => {
    await linesOf('intersect', SQUARE, 'M0 4V0H3M5 5V15M10 5H12', '--svg', 'hits.svg');
    const picture = readFileSync('hits.svg', 'utf8');
    const kinds = [...picture.matchAll(/class="(\w+)"/g)].map(([, kind]) => kind);
    expect(kinds.sort()).toEqual(['cross', 'overlap', 'overlap', 'touch']);
    const [band] = readSvg(picture).shapes;
    expectBounds(band.path, [0, 0, 3, 4]);
    expect(pathLength(band.path)).toBeCloseTo(7);
  });

  test("a file's ids stay text", async () => {
    writeFileSync('odd.svg', `<svg><path id="&lt;/title>&amp;&#10;&#x9B;" d="${SQUARE}"/><path d="${SHIFTED}"/></svg>`);
    const [, row] = await linesOf('intersect', 'odd.svg', '-o', 'hits.svg');
    expect(row).toContain('</title>&\\x0a\\x9b  path[1]');
    expect(readSvg(readFileSync('hits.svg'))).toMatchObject({ warnings: [], shapes: { length: 4 } });
  });
});

describe('hit', () => {
  test.each([
    [
      ['drawing.svg', '20', '-5'],
      ['hole', 'plate'],
    ],
    [['drawing.svg#plate', '2e1', '-.5'], ['plate']],
    [['drawing.svg', '-1', '0'], []],
    [['--tolerance', '1.5', 'drawing.svg', '-1', '0'], ['plate']],
    [[SQUARE, '5', '5'], ['path[0]']],
  ])('%j', async (args, ids) => expect(await linesOf('hit', ...args)).toEqual(ids));

  test('the picture has the shapes and the point', async () => {
    const { shapes } = readSvg((await linesOf('hit', 'drawing.svg', '45', '1', '-o', '-')).join('\n'));
    expect(shapes.map(({ element }) => element)).toEqual(['path', 'path', 'path', 'path', 'circle']);
    expectBounds(shapes[0].path, [40, -5, 50, 5]);
  });
});
