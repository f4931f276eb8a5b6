import { describe, expect, test } from 'vitest';
import { area, intersection, parsePath, pathLength, selfIntersections } from '../../src/index.js';
import { areasOf, curveclip, drawingOf, jsonOf, linesOf, near, SHIFTED, SQUARE, svg } from './support.js';

const nodesIn = (d: string) => parsePath(d).contours.flatMap(({ segments }) => segments).length;

test.each([
  [['outline', 'M0 0H10'], [10]],
  [['outline', 'M0 0H10', '--width=2', '--cap=round'], [20 + Math.PI]],
  [['outline', 'M0 0H10', '--dashes', '3,2', '--dash-offset', '-1'], [6]],
  [['outline', SQUARE, '--width=2', '--join=bevel'], [78]],
  [['outline', SQUARE, '--width=2', '--miter-limit=1.2'], [78]],
  [
    ['outline', svg(`<path d="${SQUARE}" stroke="red" stroke-width="2"/>`)],
    [100, 80],
  ],
  [['outline', svg('<path d="M0 0H10" stroke="red" stroke-linecap="square"/>'), '--width=2'], [24]],
  [['outline', svg('<path d="M0 0H10" stroke="red" transform="scale(1 3)"/>')], [30]],
  [['outline', svg(`<path d="${SQUARE}"/>`), '--width=2'], [80]],
  [['offset', '1', SQUARE], [140 + Math.PI]],
  [
    ['offset', '-1', SQUARE, SHIFTED],
    [64, 64],
  ],
  [['offset', SQUARE, '-.5e0'], [81]],
  [['offset', '1', SQUARE, '--join=miter'], [144]],
  [['offset', '1', SQUARE, '--join=miter', '--miter-limit=1.2'], [142]],
  [['offset', '0', SQUARE + SHIFTED, '--fill-rule=evenodd'], [150]],
])('%j', async (args, areas) => expect(await areasOf(...args)).toEqual(near(areas)));

test.each<[string[], number, RegExp]>([
  [['offset', SQUARE], 2, /takes DISTANCE INPUT/],
  [['offset', '1,5', SQUARE], 2, /DISTANCE: .*"1,5"/],
  [['offset', '2em', SQUARE], 2, /DISTANCE: .*mm/],
  [['offset', '1', SQUARE, '--join=sharp'], 2, /miter or round or bevel/],
  [['outline', SQUARE, '--width', '-1'], 2, /--width: -1/],
  [['outline', SQUARE, '--miter-limit=.5'], 2, /--miter-limit/],
  [['outline', SQUARE, '--dashes=1e-9'], 1, /^curveclip: the dashes: /],
  [['union', SQUARE, '--merge'], 2, /--merge is for visible, not union/],
  [['union', SQUARE, '--strokes=yes'], 2, /paint or enclose/],
  [['offset', '-6', SQUARE], 0, /1 shape has no area left/],
  [['outline', svg(`<path d="${SQUARE}"/>`)], 0, /none of its shapes has a stroke/],
])('%j says why', async (args, code, message) => {
  expect(await curveclip(args)).toMatchObject({ code, stderr: expect.stringMatching(message) });
});

test('simplify merges exactly, and fits within a tolerance', async () => {
  const [both] = await linesOf('union', 'M0 0H1V1H0Z', 'M1 0H2V1H1Z');
  expect((await linesOf('simplify', both)).map(nodesIn)).toEqual([4]);
  const points = Array.from({ length: 200 }, (_, i) => [Math.cos, Math.sin].map((f) => 10 * f((i * Math.PI) / 100)));
  const [fitted] = await linesOf('simplify', `M${points.join(' ')}Z`, '--tolerance=.01');
  expect(nodesIn(fitted)).toBeLessThan(9);
  expect(Math.abs(area(fitted) - 100 * Math.PI)).toBeLessThan(0.01 * 20 * Math.PI);
});

test.each([
  [['outline', 'M0 0C30 40 -10 40 20 .4L.3 .2', '--width=2.6']],
  [['offset', '1.3', 'M0 0H9.3V10H0ZM12.1 .4H20V10.2H12.1Z']],
  [['simplify', 'M0 0H10V.2H20V.4H10.3V10H0Z']],
  [['simplify', svg('<path d="M0 0H10V.2H20V.4H10.3V10H0"/>')]],
])('--precision leaves a clean fill: %j', async (args) => {
  const [d] = await linesOf(...args, '--precision=0');
  expect(d).toMatch(/^[^.]+$/);
  expect(d).not.toMatch(/[ML](\d+ \d+)L\1\D/);
  expect(selfIntersections(d).filter(({ kind }) => kind !== 'touch')).toEqual([]);
});

test('rounding keeps a line open, and a stroked contour within a fill', async () => {
  expect(await linesOf('simplify', 'M0 0H5V.2L9 4', '--precision=0')).toEqual(['M0 0L5 0L9 4']);
  const [d] = await linesOf('simplify', svg(`<path d="${SQUARE}M2 2H8V8H2Z" stroke="red"/>`), '--precision=0');
  expect(pathLength(d)).toBe(64);
});

describe('visible', () => {
  const path = (d: string, paint: string) => `<path d="${d}" ${paint}/>`;
  const summary = async (body: string, ...flags: string[]) =>
    (await jsonOf('visible', svg(body), '-q', ...flags)).map(({ path, fill, stroke }) =>
      fill ? `${fill} ${+area(path).toFixed(6)}` : `line ${stroke} ${+pathLength(path).toFixed(6)}`,
    );
  const [RED, BLUE, PEN] = ['fill="red"', 'fill="blue"', 'fill="none" stroke="#000"'];
  const three = path(SQUARE, RED) + path(SHIFTED, BLUE) + path('M10 0H20V5H10Z', 'fill="#F00"');

  test.each([
    ['layers', three, [], ['#ff0000 75', '#0000ff 100', '#ff0000 50']],
    ['merged layers', three, ['--merge'], ['#ff0000 125', '#0000ff 100']],
    ['all hidden', path(SQUARE, RED) + path(SQUARE, BLUE), [], ['#0000ff 100']],
    ['a hidden line', path(SQUARE, PEN) + path(SHIFTED, BLUE), [], ['line #000000 30', '#0000ff 100']],
    [
      'a line under an edge that has none',
      path(SQUARE, PEN) + path(SQUARE, RED),
      [],
      ['line #000000 40', '#ff0000 100'],
    ],
    ['a shared side', path(SQUARE, PEN) + path('M10 0H20V10H10Z', PEN), ['--merge'], ['line #000000 70']],
    [
      'outlines that hide',
      path(SQUARE, PEN) + path(SHIFTED, PEN),
      ['--strokes=enclose', '--merge'],
      ['line #000000 70'],
    ],
    ['a stroke as paint', path(SQUARE, RED) + path('M0 5H10', PEN), ['--strokes=paint'], ['#ff0000 90', '#000000 10']],
    [
      'dashes',
      path('M-3 5H17', `${PEN} stroke-dasharray="4"`) + path(SQUARE, RED),
      [],
      ['line #000000 7', '#ff0000 100'],
    ],
    [
      'dashes under an uneven scale',
      path('M0 5H10', `${PEN} stroke-dasharray="2" transform="scale(2 1)"`) + path(SQUARE, RED),
      [],
      ['line #000000 6', '#ff0000 100'],
    ],
    [
      'paints that only start alike',
      `<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>${path(SQUARE, '')}
      ${path('M20 0h1v1h-1z', 'fill="url(#g)"')}${path('M30 0h2v1h-2z', 'fill="currentColor"')}`,
      ['--merge'],
      ['#000000 100', '#000000 1', '#000000 2'],
    ],
    [
      'a translucent group',
      `${path(SQUARE, RED)}<g opacity=".5">${path(SQUARE, BLUE)}${path(SHIFTED, RED)}</g>`,
      [],
      ['#ff0000 100', '#0000ff 75', '#ff0000 100'],
    ],
    [
      'a translucent fill',
      path(SQUARE, RED) + path(SHIFTED, `${BLUE} opacity=".5"`) + path('M10 10H20V20H10Z', RED),
      [],
      ['#ff0000 100', '#0000ff 75', '#ff0000 100'],
    ],
  ])('%s', async (_, body, flags, expected) => expect(await summary(body, ...flags)).toEqual(expected));

  test('path data with no area is a line', async () => {
    expect((await linesOf('visible', 'M-5 5H15', SQUARE))[0]).toBe('M-5 5L0 5M10 5L15 5');
  });

  test('it says when rounding has parted a shared border, and how to draw it once', async () => {
    // (10, 3.333) is all but on the side from (0, 0) to (30, 10).
    const file = svg(path('M0 0L30 10H0Z', PEN) + path('M0 0L10 3.333L30 10V0Z', PEN));
    const { stderr } = await drawingOf('visible', file);
    expect(stderr).toMatch(/22% of the lines.*--tolerance 0.001 /);
    const [once] = await linesOf('visible', file, '--merge', '--tolerance=0.001');
    expect(pathLength(once)).toBeCloseTo(80 + Math.hypot(30, 10), 2);
    await linesOf('visible', svg(`<g ${PEN}><circle r="10.25"/><circle cx="20.5" r="10.25"/></g>`));
  });

  test('it says when fills still overlap', async () => {
    const { stderr } = await drawingOf('visible', svg(path(SQUARE, RED) + path(SHIFTED, 'fill="#00f8"')));
    expect(stderr).toMatch(/1 shape is translucent/);
  });

  test('a merged colour is in the groups that hold all of it', async () => {
    const file = svg(`<g id="all"><g id="one">${path(SQUARE, 'id="a"')}</g>${path('M10 0H20V10H10Z', 'id="b"')}</g>`);
    const { shapes } = await drawingOf('visible', file, '--merge');
    expect(shapes.map(({ id, groups, path }) => [id, groups, path.contours[0].segments.length])).toEqual([
      [undefined, ['all'], 4],
    ]);
  });

  test('rounded layers do not overlap', async () => {
    const discs = svg('<circle r="20.4"/><circle cx="11.7" cy="3.3" r="17.2"/><circle cx="4.4" cy="14.1" r="9.6"/>');
    const [a, b, c] = await linesOf('visible', discs, '--precision=0');
    expect(a + b + c).not.toContain('.');
    expect(
      [
        [a, b],
        [a, c],
        [b, c],
      ].map((pair) => area(intersection(pair))),
    ).toEqual(near([0, 0, 0], 6));
  });
});
