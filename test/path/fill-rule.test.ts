// The rule beside path data, and the calls that look right but would give a wrong answer unless they are refused.
import { describe, expect, it } from 'vitest';
import {
  area,
  clip,
  components,
  contains,
  difference,
  divide,
  intersection,
  intersectPaths,
  nearestPoint,
  outlineStroke,
  overlaps,
  parsePath,
  pathLength,
  rect,
  roundPath,
  Scene,
  selfIntersections,
  slice,
  splitAtIntersections,
  strokeContains,
  union,
  xor,
} from '../../src/index.js';
import { expectError } from '../curve/support.js';

/** Both squares turn the same way, so the inner one, of area 16, is a hole only under evenodd. */
const FRAME = 'M0 0H10V10H0Z M3 3H7V7H3Z';
const LEFT = 'M0 0H5V10H0Z';
const EVEN_ODD = { fillRule: 'evenodd' };
const total = (paths) => paths.map(area).reduce((sum, part) => sum + part);

describe.each([
  ['contains', (path, options) => contains(path, [5, 5], options), true, false],
  ['overlaps, first', (path, options) => overlaps(path, 'M4 4h1v1z', options), true, false],
  ['overlaps, second', (path, options) => overlaps('M4 4h1v1z', path, options), true, false],
  ['union', (path, options) => area(union([path], options)), 100, 84],
  ['intersection', (path, options) => area(intersection([LEFT, path], options)), 50, 42],
  ['difference', (path, options) => area(difference([LEFT, path], options)), 0, 8],
  ['xor', (path, options) => area(xor([path], options)), 100, 84],
  ['divide', (path, options) => total(divide([path], options).map((face) => face.path)), 100, 84],
  ['slice', (path, options) => total(slice(path, 'M5 -1V11', options)), 100, 84],
  ['components', (path, options) => total(components(path, options)), 100, 84],
  ['clip', (path, options) => pathLength(clip('M-1 5H11', path, options)), 10, 6],
  ['splitAtIntersections', (path, options) => splitAtIntersections([path], options)[0].fillRule, 'nonzero', 'evenodd'],
  ['roundPath', (path, options) => area(roundPath(path, 0, options)), 100, 84],
  ['a shape', (path, options) => new Scene([{ path, ...options }]).hitTest([5, 5]), [0], []],
  ['a clip', (path, options) => new Scene([{ path: LEFT, clips: [[path]], ...options }]).hitTest([4, 5]), [0], []],
])('%s', (_, answer, nonzero, evenOdd) => {
  it('fills path data by the rule beside it, whichever was asked for before', () => {
    const answers = [undefined, EVEN_ODD, { fillRule: 'nonzero' }, EVEN_ODD].map((options) => answer(FRAME, options));
    expect(answers).toEqual([nonzero, evenOdd, nonzero, evenOdd]);
  });

  it('leaves a Path its own', () => {
    expect(answer(parsePath(FRAME), EVEN_ODD)).toEqual(nonzero);
    expect(answer(parsePath(FRAME, EVEN_ODD), { fillRule: 'nonzero' })).toEqual(evenOdd);
  });

  it('refuses an unknown rule', () => {
    expectError(() => answer(FRAME, { fillRule: 'evenOdd' }), 'invalid-argument', '.fillRule: expected "nonzero" or');
  });
});

it.each([
  [() => difference([FRAME], [LEFT]), 'options: expected an object of options, got a list or a path'],
  [() => union([FRAME], parsePath(LEFT)), 'got a list or a path'],
  [() => intersection([FRAME], new Set([LEFT])), 'got a list or a path'],
  [() => xor([FRAME], LEFT), 'options: expected an object'],
  [() => slice(FRAME, 'M1 0V9', parsePath('M2 0V9')), 'got a list or a path'],
  [() => intersectPaths(FRAME, LEFT, parsePath(LEFT)), 'got a list or a path'],
  [() => selfIntersections(FRAME, parsePath(LEFT)), 'got a list or a path'],
  [() => new Scene([FRAME]).intersections(parsePath(LEFT)), 'got a list or a path'],
  [() => contains(FRAME, [1, 1], [2, 2]), 'got a list or a path'],
  [() => area(FRAME, EVEN_ODD), 'area(union([path], { fillRule }))'],
  [() => outlineStroke(LEFT, { lineWidth: 4 }), 'stroke.lineWidth: there is no such property; it is called width'],
  [() => rect(0, 0, 4, 4, { radius: 1 }), 'it is called rx'],
])('refuses an argument that it would have to ignore, case %#', (call, text) => {
  expectError(call, 'invalid-argument', text);
});

it('lets objects carry properties of their owner', () => {
  expect(strokeContains(LEFT, [1, 1], { width: 4, lineCap: 'butt', color: 'red' })).toBe(true);
  expect(area(union([LEFT], { path: 'out.svg', contours: true }))).toBe(50);
});

it('nearestPoint takes maxDistance, as a scene does', () => {
  expect(nearestPoint('M0 0H10', [5, 3], { maxDistance: 3 })?.point).toEqual([5, 0]);
  expect(nearestPoint('M0 0H10', [5, 3], { maxDistance: 2 })).toBeUndefined();
});
