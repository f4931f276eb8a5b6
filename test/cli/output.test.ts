// What `-o` keeps of its input.
import { describe, expect, test } from 'vitest';
import { area, pathLength } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { drawingOf, near, SHIFTED, SQUARE, svg } from './support.js';

const LAYERS = svg(`
  <g id="layer1" inkscape:groupmode="layer" inkscape:label="Engrave &amp; fill">
    <g id="parts" transform="scale(2)">
      <rect id="plate" width="10" height="10" style="fill:teal;stroke:#f00;stroke-width:.25;stroke-linejoin:round"/>
    </g>
  </g>
  <g id="layer2" inkscape:groupmode="layer" inkscape:label="Cut"><circle id="dot" cx="40" r="5" fill="#00f"/></g>`);
const PLATE = {
  id: 'plate',
  groups: ['layer1', 'parts'],
  group: { parent: { layer: true, label: 'Engrave & fill' } },
  paint: { fill: 'teal', stroke: '#f00' },
  stroke: { width: 0.5, join: 'round' },
};
const DOT = { id: 'dot', group: { id: 'layer2', layer: true, label: 'Cut' }, paint: { fill: '#00f', stroke: 'none' } };
const FILL = { id: 'plate', groups: PLATE.groups, paint: { fill: 'teal', stroke: 'none' } };
const LINE = { ...PLATE, id: 'plate-stroke', paint: { fill: 'none', stroke: '#f00' } };
const OUTLINED = { ...FILL, id: 'plate-stroke', paint: { fill: '#f00', stroke: 'none' } };

describe('paint, ids and layers', () => {
  test.each([
    [
      ['split', LAYERS],
      [PLATE, DOT],
    ],
    [
      ['simplify', LAYERS],
      [PLATE, DOT],
    ],
    [
      ['offset', '1', LAYERS],
      [PLATE, DOT],
    ],
    [
      ['divide', LAYERS],
      [PLATE, DOT],
    ],
    [
      ['clip', LAYERS, 'M-9 -9H99V99H-9Z'],
      [PLATE, DOT],
    ],
    [
      ['clip', LAYERS, 'M5 -9H99V99H5Z'],
      [PLATE, DOT],
    ],
    [
      ['clip', LAYERS, 'M5 5H99V99H5Z'],
      [FILL, LINE],
    ],
    [
      ['slice', LAYERS, 'M5 -9V99'],
      [PLATE, { ...PLATE, id: 'plate-2' }, DOT],
    ],
    [
      ['slice', LAYERS, 'M99 0V9', '--strokes=paint'],
      [FILL, OUTLINED, DOT],
    ],
    [
      ['outline', LAYERS],
      [FILL, OUTLINED, DOT],
    ],
    [
      ['visible', LAYERS],
      [FILL, LINE, DOT],
    ],
    [['union', LAYERS], [PLATE]],
    [['xor', LAYERS, SQUARE], [PLATE]],
    [['union', LAYERS, '--strokes=paint'], [FILL]],
    [['union', SQUARE, LAYERS], [{ paint: { fill: 'black', stroke: 'none' } }]],
  ])('%#', async (args, expected) => expect((await drawingOf(...args)).shapes).toMatchObject(expected));

  test('clip cuts an area as an area, and draws no line along the cut', async () => {
    const [fill, line] = (await drawingOf('clip', LAYERS, 'M5 5H99V99H5Z', '--keep=outside')).shapes;
    expect([area(fill.path), fill.stroke, pathLength(line.path)]).toEqual([400 - 225, undefined, 50]);
    const [both, ...rest] = (await drawingOf('clip', LAYERS, 'M5 -9H99V99H5Z', '--keep=outside')).shapes;
    expect([area(both.path), pathLength(both.path), rest]).toEqual([...near([100, 30]), []]);
  });

  test.each([['M-5 5H15'], [svg('<path d="M-5 5H15"/>')]])('a clipped line with no stroke shows: %s', async (line) => {
    const [{ path, paint }] = (await drawingOf('clip', line, SQUARE)).shapes;
    expect([pathLength(path), paint]).toEqual([10, { fill: 'none', stroke: 'black' }]);
  });

  test('clip does not close an open, filled line by rounding it', async () => {
    const file = svg('<path d="M1 1H9V9" stroke="red"/>');
    expect(pathLength((await drawingOf('clip', file, SQUARE, '--precision=1')).shapes[0].path)).toBe(16);
  });

  test('split draws no line along the edge of a clip', async () => {
    const file = svg(
      `<clipPath id="c"><path d="${SHIFTED}"/></clipPath><path d="${SQUARE}" stroke="red" clip-path="url(#c)"/>`,
    );
    const [fill, line] = (await drawingOf('split', file)).shapes;
    expect([area(fill.path), fill.stroke, pathLength(line.path)]).toEqual([25, undefined, 10]);
  });

  test('the root keeps its id', async () => {
    const { shapes } = await drawingOf('simplify', svg(`<g id="g"><path d="${SQUARE}"/></g>`, 'id="Layer_1"'));
    expect(shapes[0].groups).toEqual(['Layer_1', 'g']);
  });

  test('opacities, dashes, the fill rule and the order of paint', async () => {
    const file = svg(`<g opacity=".5"><path d="${SQUARE}${SHIFTED}" opacity=".8" fill="hsl(0 100% 50% / .25)"
      fill-rule="evenodd" stroke="currentColor" stroke-dasharray="1 2" stroke-dashoffset="1" paint-order="stroke"/></g>`);
    const [[before], { shapes, text }] = [readSvg(file).shapes, await drawingOf('simplify', file)];
    const { appearance, stroke, path } = before;
    expect(shapes).toMatchObject([{ appearance, stroke, path, group: { opacity: 0.5 } }]);
    expect(text).toContain('fill="#ff0000"');
  });

  test('no id is given twice, and each shape keeps its own', async () => {
    const file =
      svg(`<defs><g id="pair"><path d="M20 0h1v1z"/><path d="M30 0h1v1z"/></g><path id="p" d="M40 0h1v1z"/></defs>
      <path id="a" d="${SQUARE}"/><path id="a-2" d="M50 0h1v1z"/><use id="u" href="#pair"/><use href="#pair"/><use id="v" href="#p"/>`);
    const { text, shapes } = await drawingOf('slice', file, 'M5 -1V11');
    const ids = [...text.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect([0, 1, 2, 7].map((i) => shapes[i].id)).toEqual(['a', 'a-3', 'a-2', 'v']);
  });

  test('what the file says stays text', async () => {
    const written = '&quot;/>&lt;script>&amp;amp;&#10;&#9;é';
    const file = svg(
      `<g id="g${written}" inkscape:label="${written}"><path id="${written}" fill="url(#x) red${written}" d="${SQUARE}"/></g>`,
    );
    const { shapes, text } = await drawingOf('simplify', file);
    const plain = '"/><script>&amp;\n\té';
    expect(shapes).toMatchObject([{ id: plain, group: { id: `g${plain}`, label: plain } }]);
    expect(text).not.toContain('<script');
  });

  test.each([
    [
      '<linearGradient id="g"><stop stop-color="red"/><stop offset="1"/></linearGradient>',
      'fill="url(#g)"',
      /a: a gradient/,
    ],
    ['', 'style="mix-blend-mode:multiply"', /a: a blend mode/],
    ['', 'stroke="red" transform="scale(1 4)"', /a: a stroke that is stretched/],
    ['<mask id="m"><rect width="9" height="9" fill="#fff"/></mask>', 'stroke="red" mask="url(#m)"', /a: a mask/],
  ])('what cannot be kept is named: %s %s', async (definitions, paint, message) => {
    const { stderr, text } = await drawingOf('simplify', svg(`${definitions}<path id="a" d="${SQUARE}" ${paint}/>`));
    expect(stderr).toMatch(message);
    expect(text).not.toContain('url(');
  });

  test('an inside stroke by a clip is named, but not a frame or a rounded rotation that changes nothing', async () => {
    const within = async (region: string, transform = '') => {
      const shape = `<path id="a" d="${SQUARE}" stroke="red" clip-path="url(#c)" transform="${transform}"/>`;
      return (await drawingOf('simplify', svg(`<clipPath id="c"><path d="${region}"/></clipPath>${shape}`))).stderr;
    };
    expect(await within(SQUARE)).toMatch(/a: a mask or clip cannot be kept/);
    expect(await within('M-.4999 -1H20V20H-.4999Z', 'matrix(.70711 .70711 -.7071 .7071 0 0)')).toBe('');
  });

  test('the two paints of a translucent shape fade as one, and so do the shapes of a translucent root', async () => {
    const shape = svg(`<path id="a" d="${SQUARE}" stroke="red" opacity=".5"/>`);
    const root = svg(`<path d="${SQUARE}"/><g><path d="${SHIFTED}"/></g>`, 'opacity=".5"');
    for (const file of [shape, root]) {
      const { text, shapes } = await drawingOf('outline', file);
      expect([text.match(/\S+ opacity="0.5"/g), shapes.length]).toEqual([['<g opacity="0.5"'], 2]);
    }
    expect((await drawingOf('simplify', shape)).shapes[0].group).toBeUndefined();
    const areas = async (file: string) =>
      (await drawingOf('visible', file, '--strokes=paint')).shapes.map(({ path }) => area(path));
    expect([await areas(shape), await areas(root)]).toEqual([near([81, 40]), [75, 100]]);
  });
});

describe('the page', () => {
  const MM = 96 / 25.4;
  test.each([
    ['width="6cm" height="40mm" viewBox="0 0 60 40"', [60 * MM, 40 * MM], [MM, 0, 0, MM, 0, 0]],
    ['style="width:60mm;height:40mm" viewBox="0 0 60 40"', [60 * MM, 40 * MM], [MM, 0, 0, MM, 0, 0]],
    ['width="9" height="9" style="width:1in;height:2in" viewBox="0 0 1 2"', [96, 192], [96, 0, 0, 96, 0, 0]],
    ['height="40mm" viewBox="0 0 60 40"', [60 * MM, 40 * MM], [MM, 0, 0, MM, 0, 0]],
    ['width="60mm" height="40mm"', [60 * MM, 40 * MM], [1, 0, 0, 1, 0, 0]],
    ['width="6e1mm"', [60 * MM], [1, 0, 0, 1, 0, 0]],
    ['width="2em" height="2em" font-size="10" viewBox="0 0 10 10"', [20, 20], [2, 0, 0, 2, 0, 0]],
    ['width="40" height="10" viewBox="0 0 10 10" preserveAspectRatio="none"', [40, 10], [4, 0, 0, 1, 0, 0]],
    ['width="20" height="20" viewBox="0 0 10 10" transform="scale(1,-1)"', [20, 20], [2, 0, 0, -2, 0, 20]],
    ['width="20" height="20" style="transform:rotate(90deg);transform-origin:0 0"', [20, 20], [0, 1, -1, 0, 0, 0]],
    ['viewBox="0 0 10 10" transform="rotate(180)"', [10, 10], [-1, 0, 0, -1, 10, 10]],
  ])('%s', async (root, size, matrix) => {
    const { page, shapes } = await drawingOf('union', svg(`<path d="${SQUARE}"/>`, root));
    expect([page.width, page.height].filter(Boolean)).toEqual(near(size, 6));
    expect([page.matrix, area(shapes[0].path)]).toEqual([near(matrix, 6), 100]);
  });

  test.each([
    [
      'viewBox="0 0 10 10" style="transform:scale(.5);transform-origin:left 2px"',
      '0.5 0 0 0.5 0 0)" transform-origin="0% 2px"',
    ],
    ['width="90" transform="scale(1 -1)"', '1 0 0 -1 0 0)"'],
  ])('a page that a window completes turns about the same point of it: %s', async (root, end) => {
    expect((await drawingOf('union', svg(`<path d="${SQUARE}"/>`, root))).text).toContain(`transform="matrix(${end}>`);
  });

  test('a file with neither size nor view box stays in pixels from its corner', async () => {
    const { page } = await drawingOf('union', svg(`<path d="${SHIFTED}"/>`));
    expect(page.matrix).toEqual(near([1, 0, 0, 1, 0, 0]));
    expect(page.width).toBeGreaterThanOrEqual(15);
  });
});
