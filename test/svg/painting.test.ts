import { describe, expect, test } from 'vitest';
import { area, union } from '../../src/index.js';
import { clippedFill, paintedArea, readSvg } from '../../src/svg/index.js';
import { COLORS, MASKS, PAGE, PAGES, STYLES, TRANSPARENCY } from './cases.js';
import { idsAt, onlyShape, refusal, shapesOf, svg } from './support.js';

const PAGE_CLIP = [['M0 0H50V50H0Z']];

describe.each([
  ['transparency', TRANSPARENCY],
  ['masks', MASKS],
  ['styles', STYLES],
])('%s', (_, cases) => {
  test.each(cases)('%s', (_, body, expected) => {
    const painted = readSvg(svg(body, PAGE)).shapes.map((shape) => paintedArea(shape));
    expect(area(clippedFill({ path: union(painted), clips: PAGE_CLIP }))).toBeCloseTo(expected, 8);
  });
});

describe('booleans and hits differ', () => {
  test.each([
    ['<rect id="a" width="24" height="24" opacity="0"/><rect x="8" y="8" width="8" height="8"/>', 64],
    [
      '<mask id="m"><rect width="5" height="5" fill="#fff"/></mask><rect id="a" width="24" height="24" mask="url(#m)"/>',
      25,
    ],
  ])('%s', (body, expected) => {
    const shapes = shapesOf(body);
    expect(area(union(shapes.filter(({ fill }) => fill).map((shape) => clippedFill(shape))))).toBe(expected);
    expect(idsAt({ shapes }, [20, 20])).toEqual(['a']);
  });
});

describe('masks that are not geometry', () => {
  test.each([
    '<rect width="5" height="5" fill="gray"/>',
    '<g opacity=".5"><rect width="5" height="5" fill="#fff"/></g>',
    '<rect width="5" height="5" fill="#fff" stroke="red"/>',
    '<linearGradient id="g"><stop stop-color="#fff"/><stop offset="1"/></linearGradient><rect width="5" height="5" fill="url(#g)"/>',
    '<rect width="5" height="5" fill="#fff" filter="blur(1px)"/>',
    '<rect width="5" height="5" fill="#fff"/><text>A</text>',
    '<image href="a.png"/>',
    '<use id="u" href="#u"/>',
    '<path d="M0 0H9" stroke="#fff" stroke-dasharray="1e-8"/>',
    '<mask id="n"><text>A</text></mask><rect width="5" height="5" fill="#fff" mask="url(#n)"/>',
  ])('%s', (contents) => {
    const user = '\n<rect width="24" height="24" mask="url(#m)"/>';
    const { shapes, warnings } = readSvg(svg(`<mask id="m">${contents}</mask>${user}${user}`));
    expect(shapes.map((shape) => [area(paintedArea(shape)), shape.appearance?.fill?.opaque])).toEqual([
      [576, false],
      [576, false],
    ]);
    const message = expect.stringContaining('mask is ignored');
    expect(warnings).toEqual([2, 3].map((line) => ({ element: 'rect', line, message })));
  });

  test('a long chain is refused', () => {
    const chain = Array.from({ length: 99 }, (_, i) => `<mask id="m${i}"><g mask="url(#m${i + 1})"/></mask>`);
    expect(() => readSvg(svg(`${chain.join('')}<g mask="url(#m0)"/>`))).toThrow(refusal('limit-exceeded', /masks/));
  });
});

test("the root's clip and mask are in the page's pixels", () => {
  const body =
    '<mask id="m"><rect width="8" height="8" fill="#fff"/></mask><clipPath id="c"><rect width="4" height="40"/></clipPath>';
  const root = 'width="100" height="100" viewBox="0 0 50 50" mask="url(#m)" clip-path="url(#c)"';
  expect(area(paintedArea(onlyShape(`${body}<rect width="24" height="24"/>`, root)))).toBe(8);
});

describe('paintedArea', () => {
  test('takes any shape', () => {
    const ring = 'M0 0H10V10H0ZM2 2H8V8H2Z';
    expect(area(paintedArea({ path: ring, fillRule: 'evenodd' }))).toBe(64);
    expect(area(paintedArea({ path: 'M0 0H10', stroke: { width: 2, cap: 'round' } }))).toBeCloseTo(20 + Math.PI, 10);
  });

  test.each([
    [null, /^shape:/],
    [{ path: '', stroke: { width: -1 } }, /^shape\.stroke\.width/],
    [{ path: '', masks: [5] }, /^shape\.masks\[0\]/],
  ])('names what is wrong with %j', (shape, name) => expect(() => paintedArea(shape as never)).toThrow(name));
});

describe('appearance', () => {
  const fillOf = (attributes: string, before = '') =>
    onlyShape(`${before}<circle r="1" ${attributes}/>`).appearance?.fill;

  test.each(COLORS)('%s', (text, color, opacity) => {
    expect(fillOf(`fill="${text}"`)).toEqual({ color, opacity: expect.closeTo(opacity, 10), opaque: opacity === 1 });
  });

  test('opacities multiply', () => {
    const body = '<g opacity=".5"><circle r="1" opacity="50%" stroke="rgba(0,0,255,.5)" stroke-opacity=".25"/></g>';
    expect(onlyShape(body).appearance).toEqual({
      opacity: 0.25,
      strokeFirst: false,
      fill: { color: '#000000', opacity: 1, opaque: false },
      stroke: { color: '#0000ff', opacity: 0.125, opaque: false },
    });
  });

  test('a blended fill hides nothing', () => expect(fillOf('style="mix-blend-mode:multiply"')?.opaque).toBe(false));

  test('currentColor is told from black', () => {
    const fills = ['fill="currentColor"', 'fill="currentColor" color="black"', ''].map((text) => fillOf(text));
    expect(fills.map((fill) => fill?.current)).toEqual([true, undefined, undefined]);
  });

  test.each([
    ['<stop stop-color="red"/><stop stop-color="#f00"/>', { opaque: true }],
    ['<stop stop-color="red"/><stop/>', { opaque: true, server: 'gradient' }],
    ['<stop stop-opacity="0"/><stop stop-color="red"/>', { opaque: false, server: 'gradient' }],
  ])('a gradient of %s', (stops, expected) => {
    const fill = fillOf('fill="url(#g)"', `<radialGradient id="g">${stops}</radialGradient>`);
    expect(fill).toEqual({ color: '#ff0000', opacity: 1, ...expected });
  });

  test('a pattern of an image paints, with no warning', () => {
    const fill = fillOf('fill="url(#p)"', '<pattern id="p" width="1" height="1"><image href="a.png"/></pattern>');
    expect(fill).toMatchObject({ server: 'pattern', opaque: false });
  });
});

test('shapes share their groups, with the names of layers', () => {
  const [a, b, c] = shapesOf(
    '<g id="cut" i:groupmode="layer" i:label="Cut"><g><circle r="1" i:label="Hole"/><circle r="2"/></g></g><circle r="3"/>',
    'id="root" xmlns:i="http://www.inkscape.org/namespaces/inkscape"',
  );
  const parent = { element: 'g', id: 'cut', label: 'Cut', layer: true, opacity: 1 };
  expect(a.group).toEqual({ element: 'g', layer: false, opacity: 1, parent });
  expect(b.group).toBe(a.group);
  expect([a.label, c.group]).toEqual(['Hole', undefined]);
});

describe('the page', () => {
  const pageOf = (attributes: string) => readSvg(svg('', attributes)).page;

  test.each(PAGES)('%s', (attributes, matrix) => {
    expect(pageOf(attributes).matrix).toEqual(matrix.map((value) => expect.closeTo(value, 9)));
  });

  test.each([
    ['width="1in" viewBox="0 0 8 4"', 96, 48, 'in'],
    ['style="height:25.4MM" viewBox="0 0 8 4"', 192, 96, 'mm'],
    ['width="72pt" height="36pt" style="width:100%;height:auto"', 96, 48, 'pt'],
    ['width="10" height="5" style="width:1in;height:auto"', 96, 48, 'in'],
    ['width="1in"', 96, undefined, 'in'],
    ['width="24" height="2em"', 24, 32, 'px'],
    ['width="100%" height="100%" viewBox="0 0 8 4"', 8, 4, undefined],
    ['', undefined, undefined, undefined],
  ])('the size of %s', (attributes, width, height, unit) => {
    const page = pageOf(attributes);
    expect([page.width, page.height, page.unit]).toEqual([
      width && expect.closeTo(width, 9),
      height && expect.closeTo(height, 9),
      unit,
    ]);
  });
});
