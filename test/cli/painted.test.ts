// What counts of a drawing: transparency, masks, strokes, backgrounds and units.
import { describe, expect, test } from 'vitest';
import { area, pathBounds, pathLength } from '../../src/index.js';
import { areasOf, curveclip, drawingOf, jsonOf, linesOf, near, SQUARE, svg } from './support.js';

const ICON = '<rect x="8" y="8" width="8" height="8"/>';
const CUT = 'fill="none" stroke="red" stroke-width=".1"';

describe('what is invisible', () => {
  const box = (paint: string) => `<rect width="24" height="24" ${paint}/>`;
  test.each([
    box('opacity="0"'),
    box('fill-opacity="0"'),
    box('fill="transparent"'),
    box('style="fill:rgba(1,2,3,0)"'),
    box('fill="none" stroke="#0000"'),
    box('fill="none"'),
    `<g opacity="0">${box('stroke="red"')}</g>`,
  ])('is no operand: %s', async (hidden) => {
    for (const command of ['union', 'intersection', 'difference', 'xor', 'divide', 'visible']) {
      for (const strokes of [[], ['--strokes=paint'], ['--strokes=enclose']]) {
        expect(await areasOf(command, svg(hidden + ICON), ...strokes)).toEqual([64]);
      }
    }
  });

  test('is no line, but is hit', async () => {
    const file = svg(box('opacity="0"') + ICON);
    expect(await linesOf('split', file)).toHaveLength(1);
    expect(pathLength((await linesOf('clip', file, 'M-1 -1H30V30H-1Z'))[0])).toBe(32);
    expect(await linesOf('hit', file, '1', '1')).toEqual(['rect[0]']);
  });

  test('a stroke of width 0 is named where it is left out, and kept where its line is', async () => {
    const file = svg(`<path d="${SQUARE}" fill="none" stroke="red" stroke-width="0"/>`);
    for (const args of [['union', '--strokes=enclose'], ['visible'], ['outline']]) {
      expect((await curveclip([...args, file])).stderr).toMatch(/none of its shapes.*\n.*stroke of width 0/);
    }
    for (const args of [
      ['simplify', file],
      ['split', file],
      ['clip', file, 'M5 -1H20V20H5Z'],
    ]) {
      expect((await drawingOf(...args)).text).toContain('fill="none" stroke="red" stroke-width="0"');
    }
  });

  test('a knife needs no paint', async () => {
    for (const paint of ['fill="none"', 'opacity="0"']) {
      expect(await areasOf('slice', SQUARE, svg(`<path d="M5 -1V11" ${paint}/>`))).toEqual([50, 50]);
    }
  });

  test('a mask is geometry, except to hit', async () => {
    const file = svg(`<mask id="m"><rect width="5" height="5" fill="#fff"/></mask>${box('mask="url(#m)"')}`);
    for (const command of ['union', 'split', 'simplify', 'visible']) expect(await areasOf(command, file)).toEqual([25]);
    expect(await linesOf('hit', file, '20', '20')).toEqual(['rect[0]']);
  });
});

describe('--strokes', () => {
  const frame = svg('<rect width="10" height="10" fill="none" stroke="red" stroke-width="2"/>');

  test('without it, the warning names both ways', async () => {
    const stderr = expect.stringMatching(/--strokes paint.*--strokes enclose/);
    expect(await curveclip(['union', frame])).toEqual({ code: 0, stdout: '\n', stderr });
  });

  test.each([
    [['union', frame], 144 - 64, 100],
    [['intersection', frame, 'M-5 -5H5V15H-5Z'], 40, 50],
    [['offset', '.5', frame, '--join=miter'], 169 - 49, 121],
    [['union', svg('<rect width="10" height="10" stroke="red" stroke-width="2"/>')], 144, 100],
  ])('%j', async (args, painted, enclosed) => {
    expect(await areasOf(...args, '--strokes', 'paint')).toEqual(near([painted]));
    expect(await areasOf(...args, '--strokes', 'enclose')).toEqual(near([enclosed]));
  });

  test.each([
    ['a hole that runs the same way', [`${SQUARE}M2 2H8V8H2Z`], 64],
    ['an island in it', [`${SQUARE}M2 2H8V8H2ZM4 4H6V6H4Z`], 68],
    ['loops that overlap, either way round', [`${SQUARE}M5 5V15H15V5Z`], 175],
    ['a loop without a Z', ['M0 0H10V10H0V0'], 100],
    ['a cut past its start', ['M-1 0H10V10H0V-1'], 100],
    ['loose lines', ['M0 0H10', 'M0 10H10', 'M0 0V10', 'M10 10V0'], 100],
    ['loose lines with a hole', ['M0 0H10V10', 'M0 0V10H10', 'M2 2H8V8', 'M8 8H2V2'], 64],
    ['ends that are rounded apart', ['M0 0H10V10', 'M10.001 10H0V.001'], 100],
  ])('enclose takes %s', async (_, lines, expected) => {
    const file = svg(lines.map((d) => `<path d="${d}" ${CUT}/>`).join(''));
    expect(await areasOf('union', file, '--strokes=enclose')).toEqual(near([expected], 1));
  });

  test('a straight line has no fill, although the file does not say so', async () => {
    const sides = svg(
      '<g stroke="red"><path d="M0 0H4H10M0 10H10"/><polyline points="0 0 0 10"/><path d="M10 0V10"/></g>',
    );
    expect(await areasOf('union', sides, '--strokes=enclose')).toEqual([100]);
    for (const [strokes, paint] of [
      ['paint', { fill: 'red', stroke: 'none' }],
      ['enclose', { fill: 'none', stroke: 'red' }],
    ] as const) {
      expect((await drawingOf('union', sides, '--strokes', strokes)).shapes).toMatchObject([{ paint }]);
    }
    expect(await linesOf('simplify', sides, '--exclude=red')).toEqual([]);
    expect(await linesOf('simplify', sides, '--exclude=black')).toHaveLength(3);
  });

  test('offset moves an unfilled outline by default, says so, and keeps every stroke', async () => {
    const { shapes, stderr } = await drawingOf('offset', '1', frame, '--join=miter');
    expect([area(shapes[0].path), shapes[0].paint]).toEqual([144, { fill: 'none', stroke: 'red' }]);
    expect(stderr).toMatch(/1 unfilled outline.*--strokes enclose.*--strokes paint/);
    expect(await areasOf('offset', '-1', svg(`<path d="${SQUARE}" stroke="red"/>`))).toEqual([64]);
  });

  test('an open line encloses nothing, unless the tolerance closes it', async () => {
    const args = ['union', svg(`<path d="M0 0H10V10H0V1" ${CUT}/>`), '--strokes=enclose'];
    expect(await curveclip(args)).toMatchObject({ stdout: '\n', stderr: expect.stringContaining('1 open line') });
    expect(await areasOf(...args, '--tolerance', '1.5')).toEqual([expect.closeTo(100, -1.1)]);
  });

  test('a kerf grows a part and shrinks its hole', async () => {
    const part = svg(`<g ${CUT}><rect width="10" height="10"/><circle cx="5" cy="5" r="2"/></g>`);
    const kerf = ['offset', '.5', '--strokes=enclose', '--join=miter'];
    expect((await curveclip([...kerf, part])).stderr).toMatch(/1 outline lies within another.*xor/);
    const { text } = await drawingOf('xor', part, '--strokes=enclose');
    expect(await areasOf(...kerf, text)).toEqual(near([121 - 2.25 * Math.PI]));
  });
});

describe('a background', () => {
  const page = svg(
    `<g id="back" inkscape:label="Paper"><rect id="sheet" width="24" height="24" fill="#FFF"/></g>${ICON}`,
    'viewBox="0 0 24 24"',
  );

  test.each([
    [['union', page], /sheet fills the page.*background.*--exclude "sheet".*#ffffff/],
    [['intersection', page, SQUARE], /sheet fills the page/],
    [
      [
        'union',
        svg(ICON, 'width="24mm" viewBox="0 0 24 24"'),
        svg('<rect width="1" height="1"/>', 'width="24mm" viewBox="0 0 1 1"'),
      ],
      /input 2: rect\[0\] fills the page/,
    ],
    [['union', svg(`<circle r="50"/>${ICON}`)], /circle\[0\] covers all the other shapes.*background/],
  ])('is named: %j', async (args, message) => expect((await curveclip(args)).stderr).toMatch(message));

  test('is not suspected in a shape that only surrounds the rest', async () => {
    expect(await areasOf('union', svg(`<path d="M0 0H24V24H0ZM1 1V23H23V1Z"/>${ICON}`))).toEqual([92 + 64]);
  });

  test.each([
    'sheet',
    '#sheet',
    'back',
    'Paper',
    'white',
    '#fff',
    'FFFFFF',
    'sheet, rgb(255,255,255)',
    'rgb(100% 100% 100%)',
    'hsl(0, 0%, 100%)',
  ])('is left out by --exclude %s', async (word) =>
    expect(await areasOf('union', page, '--exclude', word)).toEqual([64]),
  );

  test('--exclude may be repeated, keeps the numbers of shapes, and says when it finds nothing', async () => {
    expect(await linesOf('hit', page, '9', '9', '--exclude=sheet', '--exclude=rect[1]')).toEqual([]);
    expect(await jsonOf('hit', page, '9', '9', '--exclude=white')).toMatchObject([{ shape: 1 }]);
    expect((await curveclip(['xor', page, '--exclude=blue'])).stderr).toMatch(/--exclude "blue": no shape/);
  });

  test('an id may be spelt like a colour that no shape has', async () => {
    expect(await areasOf('union', page.replace('sheet', 'bed'), '--exclude=#bed')).toEqual([64]);
  });

  test('the colour of a stroke takes only the stroke from a filled shape', async () => {
    const file = svg(`<path d="${SQUARE}" stroke="red"/><path d="M20 0V9" fill="none" stroke="#f00"/>`);
    expect(await areasOf('union', file, '--strokes=paint', '--exclude=red')).toEqual([100]);
  });
});

describe('units', () => {
  const square = (side: number, root: string) => svg(`<rect width="${side}" height="${side}"/>`, root);
  const first = svg('', 'width="100mm" height="100mm" viewBox="0 0 100 100"');

  test.each([
    [square(5000, 'width="100mm" height="100mm" viewBox="0 0 10000 10000"'), [0, 0, 50, 50]],
    [square(72, 'width="2in" viewBox="0 0 144 144"'), [0, 0, 25.4, 25.4]],
    [square(96, 'style="width:5cm;height:5cm"'), [0, 0, 25.4, 25.4]],
    [square(1, 'width="96" height="96" viewBox="-1 0 2 2"'), [12.7, 0, 25.4, 12.7]],
    [square(10, 'width="40mm" height="20mm" viewBox="0 0 10 10"'), [10, 0, 30, 20]],
    [square(10, 'width="100mm" height="100mm" viewBox="0 0 100 100" transform="scale(1 -1)"'), [0, 90, 10, 100]],
    [square(7, 'viewBox="0 0 10 10"'), [0, 0, 7, 7]],
    [square(7, 'width="100%" height="100%" viewBox="0 0 10 10"'), [0, 0, 7, 7]],
  ])('%s', async (second, expected) => {
    const [d] = await linesOf('union', first, second, '-q');
    expect(Object.values(pathBounds(d) ?? {})).toEqual(near(expected));
  });

  test('strokes and clips move with their shapes', async () => {
    const second = svg(
      '<clipPath id="c"><rect width="500" height="900"/></clipPath><path d="M0 500H900" stroke="red" stroke-width="200" clip-path="url(#c)"/>',
      'width="100mm" viewBox="0 0 10000 10000"',
    );
    expect(await areasOf('union', first, second, '--strokes=paint', '-q')).toEqual(near([10]));
  });

  test('icons of one grid stay together at any size, and a file with no size is mentioned', async () => {
    const icons = ['24', '48'].map((size) => square(10, `width="${size}" viewBox="0 0 24 24"`));
    expect(await linesOf('xor', ...icons)).toEqual(['']);
    expect((await curveclip(['union', first, square(7, 'viewBox="0 0 9 9"')])).stderr).toMatch(/no physical size/);
  });

  test('a length may have a unit, if a file has a size', async () => {
    const file = square(1000, 'width="100mm" viewBox="0 0 10000 10000"');
    const grownBy = async (distance: string) => area((await linesOf('offset', distance, file, '--join=miter'))[0]);
    expect([await grownBy('1'), await grownBy('1mm'), await grownBy('-.1in')]).toEqual(
      near([1002 ** 2, 1200 ** 2, 492 ** 2], 5),
    );
    expect(await curveclip(['offset', '1mm', SQUARE])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/DISTANCE: 1mm.*size/),
    });
  });
});
