import { describe, expect, test } from 'vitest';
import { circle, formatPath, parsePath, polygon, rect, Scene, transformPath } from '../../src/index.js';
import { expectError } from '../curve/support.js';
import { SQUARE } from '../hit/support.js';

const box = (minX, minY, maxX, maxY) => ({ minX, minY, maxX, maxY });
const line = (path, stroke) => ({ path, fill: false, stroke });
const FRAME = 'M-5 -5H15V15H-5Z M0 0H10V10H0Z';

function verdict(shape, region, options = {}) {
  const scene = new Scene([shape]);
  const [touching, enclosed] = ['touching', 'enclosed'].map(
    (mode) => scene.select(region, { ...options, mode }).length,
  );
  expect(enclosed).toBeLessThanOrEqual(touching);
  return ['clear', 'touching', 'enclosed'][touching + enclosed];
}

/** A box is also tried as a path, which takes the lasso's route. */
function expectVerdict(shape, region, expected, options?) {
  expect(verdict(shape, region, options)).toBe(expected);
  if (typeof region === 'string' || 'contours' in region) return;
  const { minX, minY, maxX, maxY } = region;
  expect(verdict(shape, `M${minX} ${minY}H${maxX}V${maxY}H${minX}Z`, options)).toBe(expected);
}

test('gives ids in paint order, of the shapes that the scene has now', () => {
  const scene = new Scene([rect(0, 0, 2, 2), rect(9, 9, 2, 2), rect(4, 4, 2, 2), '', rect(20, 0, 2, 2)]);
  expect(scene.select(box(-1, -1, 10, 10))).toEqual([0, 1, 2]);
  expect(scene.select(box(-1, -1, 10, 10), { mode: 'enclosed' })).toEqual([0, 2]);
  scene.remove(2);
  scene.update(4, circle(5, 5, 1));
  expect(scene.select(box(-1, -1, 10, 10))).toEqual([0, 1, 4]);
  expect(new Scene().select(box(0, 0, 1, 1))).toEqual([]);
  expect(scene.select('')).toEqual([]);
});

test('a box may be dragged in any direction, be endless, or hold nothing', () => {
  const scene = new Scene([SQUARE, rect(20, 20, 1, 1), rect(40, 0, 1, 1)]);
  for (const query of [(region) => scene.select(region), (region) => scene.search(region)]) {
    for (const dragged of [box(25, 25, 5, 5), box(5, 25, 25, 5), box(25, 5, 5, 25)])
      expect(query(dragged)).toEqual([0, 1]);
    expect(query(box(15, -Infinity, Infinity, Infinity))).toEqual([1, 2]);
    expect(query(box(Infinity, Infinity, -Infinity, -Infinity))).toEqual([]);
  }
  expect(scene.select(box(-Infinity, -1e300, 1e300, Infinity), { mode: 'enclosed' })).toEqual([0, 1, 2]);
});

describe.each([
  ['a marquee within a fill', SQUARE, box(4, 4, 6, 6), 'touching'],
  ['a marquee within an outline', line(SQUARE, {}), box(4, 4, 6, 6), 'clear'],
  ['a marquee in a hole', { path: FRAME, fillRule: 'evenodd' }, box(4, 4, 6, 6), 'clear'],
  ['a click', SQUARE, box(4, 4, 4, 4), 'touching'],
  ['a click beside a circle', circle(0, 0, 5), box(4, 4, 4, 4), 'clear'],
  ['a marquee of no height', SQUARE, box(-9, 4, 19, 4), 'touching'],
  ['a line in a marquee of no height', 'M0 4H9', box(-9, 4, 19, 4), 'enclosed'],
  ['a corner in common', SQUARE, box(10, 10, 12, 12), 'touching'],
  ['the same box', SQUARE, box(0, 0, 10, 10), 'enclosed'],
  ['a circle in its bounds', circle(0, 0, 5), box(-5, -5, 5, 5), 'enclosed'],
  ['a circle in itself', circle(0, 0, 5), circle(0, 0, 5), 'enclosed'],
  ['a corner just off a circle', circle(0, 0, 5), box(3, 4 + 1e-8, 9, 9), 'clear'],
  ['a corner on a circle', circle(0, 0, 5), box(3, 4, 9, 9), 'touching'],
  ['a bulge between nodes', 'M0 0Q5 10 10 0', box(-1, -1, 11, 5 - 1e-8), 'touching'],
  ['a handle outside', 'M0 0Q5 10 10 0', box(-1, -1, 11, 5), 'enclosed'],
  ['the line that closes a fill', 'M0 0V10H10', 'M6 4L5 5L9 4', 'touching'],
  ['a notch in the lasso', SQUARE, 'M-1 -1H4L5 1L6 -1H11V11H-1', 'touching'],
  ['a hole of the lasso within a fill', SQUARE, 'M-5 -5H15V15H-5Z M4 4V6H6V4Z', 'touching'],
  ['a hole of the lasso within an outline', line(SQUARE, {}), 'M-5 -5H15V15H-5Z M4 4V6H6V4Z', 'enclosed'],
  ['a fill that is the hole of the lasso', SQUARE, parsePath(FRAME, { fillRule: 'evenodd' }), 'touching'],
  ['a lasso that runs over itself', SQUARE, 'M-5 -5H15V15H-5V-3H5V5H-5Z', 'enclosed'],
  ['no paint', { path: SQUARE, fill: false }, box(-9, -9, 19, 19), 'clear'],
  ['no width', line(SQUARE, { width: 0 }), box(-9, -9, 19, 19), 'clear'],
  ['the edge of a stroke', line('M0 0H10', { width: 2 }), box(4, 1, 6, 3), 'touching'],
  ['just off a stroke', line('M0 0L8 6', { width: 10 }), box(7 + 1e-7, -9, 19, -1), 'clear'],
  ['a stroke that sticks out', { path: SQUARE, stroke: { width: 2 } }, box(-0.9, -2, 12, 12), 'touching'],
  ['a stroke that just fits', { path: SQUARE, stroke: { width: 2 } }, box(-1, -1, 11, 11), 'enclosed'],
  ['beyond a butt cap', line('M0 0H10', { width: 4 }), box(10.1, -1, 13, 1), 'clear'],
  ['butt caps that fit', line('M0 0H10', { width: 4 }), box(0, -2, 10, 2), 'enclosed'],
  ['beside a round cap', line('M0 0H10', { width: 4, cap: 'round' }), box(11.5, 1.5, 13, 3), 'clear'],
  ['a square cap', line('M0 0H10', { width: 4, cap: 'square' }), box(11.5, 1.5, 13, 3), 'touching'],
  ['a miter', line(SQUARE, { width: 2 }), box(10.9, 10.9, 13, 13), 'touching'],
  ['the side of a miter', line('M0 0H10L0 10', { width: 2 }), box(11, -1.5, 11.5, -0.9), 'touching'],
  ['beside a miter', line('M0 0H10L0 10', { width: 2 }), box(11.5, 0, 13, 1), 'clear'],
  ['beside a bevel', line(SQUARE, { width: 2, join: 'bevel' }), box(10.6, 10.6, 13, 13), 'clear'],
  ['the bevel at a start', line(SQUARE, { width: 2, join: 'bevel' }), 'M-2 1.1L1.1 -2H-2', 'touching'],
  ['beside that bevel', line(SQUARE, { width: 2, join: 'bevel', cap: 'square' }), 'M-2 0.9L0.9 -2H-2', 'clear'],
  [
    'a turned dot',
    line('M0 0L9 9', { width: 2, cap: 'square', dashes: [0, 99] }),
    box(-0.1, -3, 0.1, -1.4),
    'touching',
  ],
  [
    'beside a turned dot',
    line('M0 0L9 9', { width: 2, cap: 'square', dashes: [0, 99] }),
    box(-3, -3, -0.8, -0.8),
    'clear',
  ],
  ['a gap between dashes', line('M0 0H10', { dashes: [3, 4] }), box(3.1, -5, 6.9, 5), 'clear'],
  ['the only dash', line('M0 0H10', { dashes: [3, 40] }), box(-1, -1, 4, 1), 'enclosed'],
  ['no dash at all', line('M0 0H10', { dashes: [3, 40], dashOffset: 5 }), box(-9, -9, 19, 9), 'clear'],
  ['a dot', line('M1 1Z', { width: 2, cap: 'round' }), box(1.5, 1.5, 3, 3), 'touching'],
  ['a dot with butt caps', line('M1 1Z', { width: 2 }), box(-9, -9, 9, 9), 'clear'],
  ['a wide pen', line('M0 0V10', { width: 2, transform: [3, 0, 0, 1, 0, 0] }), box(2.9, 4, 5, 6), 'touching'],
  ['a narrow pen', line('M0 0H10', { width: 2, transform: [3, 0, 0, 1, 0, 0] }), box(-1, -1, 11, 1), 'enclosed'],
  ['what is clipped away', { path: SQUARE, clips: [[rect(0, 0, 4, 20)]] }, box(5, 5, 12, 12), 'clear'],
  ['what a clip leaves', { path: SQUARE, clips: [[circle(5, 5, 1)]] }, box(4, 4, 6, 6), 'enclosed'],
  ['a clip that misses the fill', { path: circle(0, 0, 5), clips: [[rect(4, 4, 2, 2)]] }, box(-9, -9, 9, 9), 'clear'],
  [
    'clips that miss each other',
    { path: SQUARE, clips: [[circle(2, 2, 1)], [circle(7, 7, 1)]] },
    box(-1, -1, 11, 11),
    'clear',
  ],
  ['an empty clip', { path: SQUARE, clips: [[]] }, box(-1, -1, 11, 11), 'clear'],
  ['a clipped line', { path: 'M0 5H10', clips: [[circle(5, 5, 1)]] }, box(3, 3, 7, 7), 'enclosed'],
  ['a clipped stroke', { ...line('M0 0H10', { width: 4 }), clips: [[rect(4, 1, 2, 9)]] }, box(4, 1, 6, 2), 'enclosed'],
  ['a clip that leaves one point', { path: SQUARE, clips: [[circle(-5, 5, 5)]] }, box(-1, 4, 1, 6), 'enclosed'],
  ['the same, outside the box', { path: SQUARE, clips: [[circle(-5, 5, 5)]] }, box(-1, 6, 1, 8), 'clear'],
  ['a node in a gap', line('M0 0H10V10', { dashes: [8, 4] }), box(9, -1, 11, 1), 'clear'],
  ['a node in a dash', line('M0 0H10V10', { dashes: [8, 1] }), box(9.9, -0.1, 10.1, 0.1), 'touching'],
  ['a box beyond a butt end', line('M0 0C5 0 5 9 10 9', { width: 4 }), box(10.1, 0, 20, 20), 'clear'],
  ['a loop with both ends near', line('M0 0C20 0 20 9 0 9', { width: 4 }), box(-0.1, -3, 18, 12), 'enclosed'],
])('%s', (_, shape, region, expected) => {
  test(`is ${expected}`, () => expectVerdict(shape, region, expected));
});

test('a box that runs far past the scene encloses a curved stroke whose rim decides', () => {
  // The left side is within the pen's reach of the butt ends, and the bulge on the right is the edge of the scene.
  for (let reach = 10; reach < 30; reach++) {
    const shape = line(`M0 0C${reach} 0 20 9 0 9`, { width: 4 });
    expect(verdict(shape, box(-0.1, -1e3, 1e3, 1e3))).toBe('enclosed');
  }
});

test('path data for a lasso is filled by the rule beside it', () => {
  expect(verdict(circle(5, 5, 1), FRAME)).toBe('enclosed');
  expect(verdict(circle(5, 5, 1), FRAME, { fillRule: 'evenodd' })).toBe('clear');
});

test('a tolerance grows the region all round', () => {
  expectVerdict(SQUARE, box(13, 14, 20, 20), 'clear', { tolerance: 4.99 });
  expectVerdict(SQUARE, box(13, 14, 20, 20), 'touching', { tolerance: 5.01 });
  expectVerdict(SQUARE, box(3, 4, 7, 6), 'enclosed', { tolerance: 5.01 });
  expectVerdict(SQUARE, box(11, 5, 11, 5), 'touching', { tolerance: 1.01 });
});

test.each([1e-9, 1, 1e9])('is free of a scale of %d, and of a far shape', (scale) => {
  const scaled = (path) => transformPath(path, [scale, 0, 0, scale, 1000 * scale, 0]);
  const ring = line(scaled(circle(0, 0, 4)), { width: 2 * scale });
  const scene = new Scene([ring, scaled(rect(1e9, 0, 1, 1))]);
  const lassos = [2.999999, 3.000001, 4.999999, 5.000001].map((r) => formatPath(scaled(circle(0, 0, r))));
  expect(lassos.map((lasso) => scene.select(lasso))).toEqual([[], [0], [0], [0]]);
  expect(lassos.map((lasso) => scene.select(lasso, { mode: 'enclosed' }))).toEqual([[], [], [], [0]]);
});

test('sees a lasso that grows in place', () => {
  const scene = new Scene([circle(0, -20, 1)]);
  const lasso = polygon(Array.from({ length: 100 }, (_, i) => [Math.cos(i / 20), Math.sin(i / 20)]));
  expect(scene.select(lasso)).toEqual([]);
  lasso.contours[0].segments.push(...parsePath('M1 0L9 -30H-9').contours[0].segments);
  expect(scene.select(lasso)).toEqual([0]);
});

test.each([
  [[[0, 0]], undefined, 'region: expected a path, path data or a box'],
  [undefined, undefined, 'region: expected a path, path data or a box'],
  [{ x: 0, y: 0, width: 1, height: 1 }, undefined, 'region.minX: expected a number'],
  [box(0, 0, Number.NaN, 1), undefined, 'region.maxX:'],
  [SQUARE, { mode: 'inside' }, 'options.mode: expected "touching" or "enclosed"'],
  [SQUARE, 'enclosed', 'options: expected an object'],
])('names the fault in case %#', (region, options, text) => {
  expectError(() => new Scene().select(region, options), 'invalid-argument', text);
});
