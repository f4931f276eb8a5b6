import { describe, expect, test } from 'vitest';
import { area, formatPath, parsePath, pathLength, visibleParts } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { several } from '../support/random.js';
import { box, disc } from './drawings.js';

const line = (path: string) => ({ path, fill: false });
const outlines = (shapes, options?) =>
  visibleParts(shapes, options).map(({ outline }) => formatPath(outline, { precision: 9 }));
const areas = (shapes, options?) => visibleParts(shapes, options).map(({ fill }) => area(fill));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 7));

const SQUARE = box(0, 0, 10, 10);
const WHOLE = 'M0 0L10 0L10 10L0 10Z';

describe('fills', () => {
  test.each([
    ['nothing', [], []],
    ['an empty path', [SQUARE, ''], [100, 0]],
    ['an overlap', [SQUARE, box(5, 5, 10, 10)], [75, 100]],
    ['a hole', [SQUARE, disc(5, 5, 2)], [100 - 4 * Math.PI, 4 * Math.PI]],
    ['a copy', [SQUARE, SQUARE], [0, 100]],
    ['a line hides nothing', [SQUARE, line(box(2, 2, 20, 20))], [100, 0]],
    ['nor does a stroke', [SQUARE, { ...line('M0 5H10'), stroke: { width: 4 } }], [100, 0]],
    ['a fill hides only within its clips', [SQUARE, { path: SQUARE, clips: [[box(0, 0, 3, 10)]] }], [70, 30]],
    ['an entry is a union', [{ path: SQUARE, clips: [[box(0, 0, 3, 10), box(2, 0, 3, 10)]] }], [50]],
    ['entries intersect', [{ path: SQUARE, clips: [[box(0, 0, 3, 10)], [box(2, 0, 3, 10)]] }], [10]],
    ['an empty entry lets nothing through', [SQUARE, { path: SQUARE, clips: [[]] }], [100, 0]],
    ['even-odd', [SQUARE, parsePath(SQUARE + box(2, 2, 2, 2), { fillRule: 'evenodd' })], [4, 96]],
  ])('%s', (_, shapes, expected) => expect(areas(shapes)).toEqual(near(expected)));
});

describe('outlines', () => {
  test.each([
    ['cut, and not at its start', [SQUARE, box(5, 5, 10, 10)], 'M5 10L0 10L0 0L10 0L10 5'],
    ['whole under lines', [SQUARE, line('M-5 5H15M5 -5V15M0 0L-3 -3')], WHOLE],
    ['whole where a fill touches it', [SQUARE, disc(12, 5, 2), 'M5 10L7 12H3Z'], WHOLE],
    ['hidden by two that abut along it', [line('M5 2V8'), box(0, 0, 5, 10), box(5, 0, 5, 10)], ''],
    ['shared in part, the other way', [line('M0 0H10'), line('M7 0H3')], 'M0 0L3 0M7 0L10 0'],
    ['shared with a neighbour', [SQUARE, box(10, 0, 10, 10)], 'M10 10L0 10L0 0L10 0'],
    ['not given up to a line that is clipped away', [SQUARE, { ...line(SQUARE), clips: [[box(20, 0, 1, 1)]] }], WHOLE],
    ['going back over itself', [line('M0 0H10H4')], 'M0 0L10 0'],
    ['closed on itself', ['M0 0H10Z'], 'M0 0L10 0'],
    ['twice in one shape', [SQUARE + SQUARE], WHOLE],
    ['open though it is filled', ['M0 0H10V10'], 'M0 0L10 0L10 10'],
    ['along an edge that no line is drawn on', [line('M2 2L8 8'), 'M0 0H10V10'], 'M2 2L8 8'],
    ['along its clip', [{ path: SQUARE, clips: [[SQUARE]] }], WHOLE],
    ['clipped', [{ path: SQUARE, clips: [[box(-1, -1, 5, 20)]] }], 'M4 10L0 10L0 0L4 0'],
    ['a part of a cubic', [line('M0 0C0 4 4 4 4 0'), box(2, -1, 5, 5)], 'M0 0C0 2 1 3 2 3'],
    ['dots', [line('M20 5ZM5 5ZM20 5ZM30 5Z'), SQUARE, line('M30 5Z')], 'M20 5Z'],
  ])('%s', (_, shapes, expected) => expect(outlines(shapes)[0]).toBe(expected));

  test('a circle under a half of itself keeps the other half', () => {
    const [{ outline }] = visibleParts([line(disc(0, 0, 5)), line('M3 4A5 5 0 0 0 -3 -4')]);
    expect([outline.contours.length, pathLength(outline)]).toEqual(near([1, 5 * Math.PI]));
  });
});

describe('with a tolerance', () => {
  const tolerance = 0.01;

  test('outlines that nearly coincide are drawn once, and stay where they were', () => {
    const [lower, upper] = outlines([SQUARE, box(10.004, 0, 10, 10)], { tolerance });
    expect([lower, upper]).toEqual(['M10 10L0 10L0 0L10 0', formatPath(box(10.004, 0, 10, 10), { precision: 9 })]);
  });

  test('no rim is left of a shape under a rounded copy', () => {
    const [lower] = visibleParts([disc(0, 0, 5.003), disc(0.002, 0, 5)], { tolerance });
    expect([lower.fill.contours, lower.outline.contours]).toEqual([[], []]);
  });

  test('a line does not show through a gap that closes', () => {
    expect(outlines([line('M2 5H18'), SQUARE, box(10.006, 0, 10, 10)], { tolerance })[0]).toBe('');
  });

  test('the end of a line beside an outline leaves no node in it', () => {
    expect(outlines([SQUARE, line('M5 -.005V-4')], { tolerance })[0]).toBe(WHOLE);
  });
});

test('path data is filled by the rule beside it', () => {
  const ring = SQUARE + box(2, 2, 2, 2);
  expect(areas([SQUARE, ring], { fillRule: 'evenodd' })).toEqual(near([4, 96]));
  expect(areas([SQUARE, { path: ring, fillRule: 'evenodd' }])).toEqual(near([4, 96]));
});

test('the shapes of a file hide only what they paint', () => {
  const { shapes } = readSvg(`<svg><mask id="m"><rect width="5" height="5" fill="#fff"/></mask>
    <path d="${SQUARE}"/><path d="${SQUARE}" mask="url(#m)"/><path d="${SQUARE}" opacity="0"/></svg>`);
  expect(areas(shapes)).toEqual(near([75, 25, 0]));
  expect(visibleParts(shapes).map(({ outline }) => pathLength(outline))).toEqual(near([30, 10, 0]));
});

test('hidden crossings of a deep pile do not count against the limit', () => {
  // Each pair of the 1,500 squares crosses twice. Each but the last shows an L along two of its sides.
  const shapes = several(1500, (_, i) => box(i, i, 2000, 2000));
  const parts = visibleParts(shapes, { maxCrossings: 100_000 });
  expect(parts.map(({ fill }) => area(fill))).toEqual(near([...several(1499, () => 3999), 4e6]));
  expect(parts.map(({ outline }) => pathLength(outline))).toEqual(near([...several(1499, () => 4002), 8000]));
  expect(parts.slice(0, -1).every(({ fill }) => fill.contours[0].segments.length === 6)).toBe(true);
});

test('in a pile too, a line along its clip is hidden with its inside, and leaves the edge to a line below', () => {
  const pile = several(64, (_, i) => box(20 + i, i, 100, 100));
  const clipped = { ...line(SQUARE), clips: [[SQUARE]] };
  const [lower, upper] = outlines([line('M0 10V0'), clipped, ...pile, 'M0 0H10V10H0']);
  expect([lower, upper]).toEqual(['M0 10L0 0', '']);
});

test.each([
  [SQUARE, undefined, /^shapes: expected an array/],
  [[SQUARE, null], undefined, /^shapes\[1\]: /],
  [[{ path: SQUARE, fill: 'red' }], undefined, /^shapes\[0\]\.fill: /],
  [[{ path: SQUARE, clips: [SQUARE] }], undefined, /^shapes\[0\]\.clips\[0\]: /],
  [[{ path: 'M0 0L' }], undefined, /^shapes\[0\]\.path: /],
  [[SQUARE], { tolerance: -1 }, /^options\.tolerance: /],
  [[SQUARE, box(5, 5, 10, 10)], { maxCrossings: 1 }, /cross more than 1 times/],
])('bad input is named: %j %j', (shapes, options, message) => {
  expect(() => visibleParts(shapes as never, options)).toThrow(message);
});
