import { describe, expect, test } from 'vitest';
import { readSvg } from '../../src/svg/index.js';
import { expectBounds, onlyShape, shapesOf, svg } from './support.js';

function fillWith(css: string, attributes = ''): string {
  const body = `<g id="outer" fill="silver"><desc/><rect id="r" class="a b" width="1" height="1" ${attributes}/></g>`;
  return onlyShape(`${body}<defs><style>${css}</style></defs>`).paint.fill;
}

describe('the cascade', () => {
  test.each([
    ['an attribute beats inheritance', '', 'fill="green"'],
    ['a rule beats an attribute', '* { fill: green }', 'fill="red"'],
    ['a class beats names', '.a { fill: green } svg g rect { fill: red }', ''],
    ['an id beats classes', '#r { fill: green } .a.b[id=r] { fill: red }', ''],
    ['the later of equals wins', '.b { fill: red } .a { fill: green }', ''],
    ['style beats an id', '#r { fill: red }', 'style="fill:green"'],
    ['important beats style', 'rect { fill: green ! important }', 'style="fill:red"'],
    ['important style beats all', '#r { fill: red !important }', 'style="fill:green!important;fill:red"'],
    [':where counts for nothing', 'rect { fill: green } :where(#r) { fill: red }', ''],
    [':not counts as its argument', ':not(#x) { fill: green } .a.b { fill: red }', ''],
    [
      'combinators',
      '#outer > desc + rect:nth-child(even):nth-last-child(1) { fill: green } svg > rect { fill: red }',
      '',
    ],
    ['a state never holds', 'rect { fill: green } rect:hover, rect:focus, rect::after { fill: red }', ''],
    ['media', '@media screen { rect { fill: green } } @media print { rect { fill: red } }', ''],
    ['comments and strings', '/* } */ rect /* x */ { content: ";fill:red"; fill: /* red */ green', ''],
    ['a repeated rule counts where it is last', '.a { fill: green } .b { fill: red } .a { fill: green }', ''],
    ['at-rules end at a semicolon', '@charset "utf-8"; @font-face { src: url(a;b) } rect { fill: green }', ''],
    ['currentColor', 'g { color: red; fill: currentcolor } rect { color: green }', ''],
    ['variables', ':root { --a: var(--b); --b: green } rect { fill: var(--a, red) }', ''],
    ['fallbacks', 'rect { --loop: var(--loop); fill: var(--loop, var(--none, green)) }', ''],
    ['inherit', 'g { fill: green } rect { FILL: Inherit }', 'fill="red"'],
  ])('%s', (_, css, attributes) => expect(fillWith(css, attributes)).toBe('green'));

  test('an invalid value leaves the one before it, with a warning', () => {
    const { shapes, warnings } = readSvg(svg('<circle r="1" fill="none" style="fill: bleu"/>'));
    expect(shapes[0].fill).toBe(false);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"bleu"')]);
  });

  test('CSS sets geometry', () => {
    expectBounds(onlyShape('<circle r="1" style="r: 5px; cx: 5px"/>').path, [0, -5, 10, 5]);
    expectBounds(onlyShape(`<path d="M0 0H1" style="d: path('M0 0L3 4')"/>`).path, [0, 0, 3, 4]);
  });
});

describe('paint', () => {
  test('by default a shape is filled and not stroked', () => {
    const shape = onlyShape('<circle r="1"/>');
    expect(shape).toMatchObject({
      fill: true,
      path: { fillRule: 'nonzero' },
      paint: { fill: 'black', stroke: 'none' },
    });
    expect(shape.stroke).toBeUndefined();
  });

  test('the fill rule and every stroke property inherit', () => {
    const shape =
      onlyShape(`<g fill-rule="evenodd" stroke="#abc" stroke-width="2em" font-size="3" stroke-linecap="round"
      style="stroke-linejoin: bevel; stroke-miterlimit: 9; stroke-dasharray: 1, 2 3px; stroke-dashoffset: -4">
      <circle r="1" font-size="99"/></g>`);
    expect(shape.path.fillRule).toBe('evenodd');
    expect(shape.stroke).toEqual({
      width: 6,
      cap: 'round',
      join: 'bevel',
      miterLimit: 9,
      dashes: [1, 2, 3],
      dashOffset: -4,
    });
  });

  test('a missing gradient paints its fallback, or nothing', () => {
    const { shapes, warnings } = readSvg(svg('<circle r="1" fill="url(#gone)" stroke="url(#gone) teal"/>'));
    expect(shapes[0].paint).toEqual({ fill: 'none', stroke: 'teal' });
    expect(warnings).toHaveLength(2);
  });

  test('pathLength scales dashes', () => {
    const { stroke } = onlyShape('<path d="M0 0h30v20" pathLength="5" stroke="red" stroke-dasharray="2 1"/>');
    expect(stroke?.dashes).toEqual([20, 10]);
  });

  test('a stroke of no width is none', () => {
    expect(onlyShape('<circle r="1" stroke="red" stroke-width="0"/>').stroke).toBeUndefined();
  });

  test('a copy can take the paint of its use', () => {
    const body = '<defs><circle id="c" r="1" fill="context-stroke"/></defs><use href="#c" stroke="teal"/>';
    expect(onlyShape(body).paint.fill).toBe('teal');
  });

  test('a child can undo visibility, but not display', () => {
    const shapes = shapesOf(`<g display="none"><circle id="a" r="1" display="inline"/><text>unseen</text></g>
      <g style="visibility: hidden"><circle id="b" r="1"/><circle id="c" r="1" visibility="visible"/></g>`);
    expect(shapes.map(({ id }) => id)).toEqual(['c']);
  });
});
