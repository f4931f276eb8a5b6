// The checks have teeth: each fault that is planted in the library is found, and by the check that is meant for it.
import { expect, test } from 'vitest';
import * as curveclip from '../../src/index.js';
import { seeded } from '../support/random.js';
import { firstFailure } from './checks.js';

const real = { ...curveclip };
const { parsePath, formatPath } = real;
const drawingOf = (paths, rest = {}) => ({ operands: paths.map((d) => ({ d, fillRule: 'nonzero' })), ...rest });
const SQUARES = ['M0 0H10V10H0Z', 'M5 5H15V15H5Z'];
const [exact, coarse] = [drawingOf(SQUARES), drawingOf(SQUARES, { tolerance: 0.1 })];
const rounded = drawingOf(SQUARES, { precision: 1 });
const apart = drawingOf(['M0 0H4V4H0Z', 'M6 0H10V4H6Z']);
const gap = drawingOf(['M0 0H10V10H0Z', 'M10.06 0H20V10H10.06Z'], { tolerance: 0.1, contours: 1, border: 10 });

/** The union of the squares, with its first side drawn as given. */
const unionWith = (side, more = '') => ({
  union: () => parsePath(`M0 0${side}L10 5L15 5L15 15L5 15L5 10L0 10Z${more}`),
});
const altered = (name, change) => ({ [name]: (...given) => change(real[name](...given), ...given) });
const answering = (name, ...results) => ({ [name]: () => results.map((d) => parsePath(d)) });
const shifted = (path, by) =>
  curveclip.transformPath(parsePath(typeof path === 'string' ? path : formatPath(path)), [1, 0, 0, 1, by, 0]);
const FILLS = ['union', 'intersection', 'difference', 'xor'];

/** Each fault that turns up in several runs, as some checks draw lots. */
function faults(drawing, check, planted) {
  // Whole numbers need no rounding.
  const library = { ...curveclip, roundPath: (path) => path, ...planted };
  const failures = Array.from({ length: 24 }, (_, seed) => firstFailure(drawing, [check], () => seeded(seed), library));
  return [...new Set(failures.flatMap((failure) => (failure ? [failure.fault] : [])))].join('\n');
}

test.each([
  ['a bump within four tolerances', coarse, 'combine', unionWith('L5 -.39L10 0')],
  ['a bump within three units', rounded, 'combine', unionWith('L5 -.3L10 0')],
  ...['divide', 'slice', 'components', 'clip', 'split', 'far'].map((check) => [check, coarse, check, {}]),
  ['a gap that closes', gap, 'gaps', {}],
])('passes: %s', (_, drawing, check, planted) => {
  expect(faults(drawing, check, planted)).toBe('');
});

test.each([
  ['union is wrong', exact, 'combine', unionWith('L5 -.00002L10 0')],
  ['union is wrong', coarse, 'combine', unionWith('L0 -.45L10 -.45')],
  ['union is wrong', rounded, 'combine', unionWith('L0 -.4L10 -.4')],
  ['difference is wrong', coarse, 'combine', { difference: (paths) => curveclip.difference(paths.toReversed()) }],
  ['far from every outline', coarse, 'combine', unionWith('L10 0', 'M2 2L2 2.01L2.01 2Z')],
  ['no length', coarse, 'combine', unionWith('L10 0L10 0')],
  ['a segment twice', exact, 'combine', unionWith('L10 0L10.001 0L10 0')],
  ['lie on each other', coarse, 'combine', unionWith('L10 0', 'M1 0L1 -.1L9 -.1L9 0Z')],
  ['winding 2', coarse, 'combine', unionWith('L10 0', 'M2 .1L2.1 .1L2 .2Z')],
  ['winding -1', coarse, 'combine', unionWith('L10 0', 'M2 -.1L2.1 -.1L2 -.2Z')],
  ['crosses itself', coarse, 'combine', unionWith('L10 0', 'M2 -.1L2.2 -.1L2.1 1e-6Z')],
  ['crosses itself', exact, 'combine', unionWith('L10 0', 'M2 -1e-6L2.2 -1e-6L2.1 1e-6Z')],
  ['rounded again', rounded, 'combine', { roundPath: (path) => shifted(path, 0.1) }],
  ['rounded, has winding -1', drawingOf(['M0 0V.2H.2Z'], { precision: 1 }), 'round', {}],
  ['union has 2 contours', gap, 'gaps', { union: (paths) => curveclip.union(paths) }],
  ['clip loses', gap, 'gaps', { clip: (line, region) => curveclip.clip(line, region) }],
  ['is in 0 parts', coarse, 'divide', altered('divide', (faces) => faces.slice(1))],
  ['is in 2 parts', coarse, 'divide', altered('divide', (faces) => [...faces, faces[0]])],
  ['does not belong', coarse, 'divide', altered('divide', (faces) => faces.map((face) => ({ ...face, inside: [0] })))],
  ['does not belong', coarse, 'slice', answering('slice', SQUARES[0])],
  ['is in 0 parts', coarse, 'slice', altered('slice', (parts) => parts.slice(1))],
  ['not one outline', apart, 'components', { components: (path) => [path] }],
  [
    'lie on each other',
    drawingOf([SQUARES[0]]),
    'components',
    answering('components', 'M0 0H5V3V10H0Z', 'M5 0H10V10H5Z'),
  ],
  [
    'inside lacks',
    coarse,
    'clip',
    {
      clip: (line, region, { keep }) =>
        curveclip.clip(line, region, { keep: keep === 'inside' ? 'outside' : 'inside' }),
    },
  ],
  ['which is not', coarse, 'clip', { clip: (line) => line }],
  [
    'leaves the line',
    exact,
    'clip',
    altered('clip', (path) => ({ ...path, contours: [...path.contours, ...parsePath('M6 6H7').contours] })),
  ],
  ['pieces cross', coarse, 'split', { splitAtIntersections: (paths) => paths }],
  ['another is not cut', coarse, 'split', answering('splitAtIntersections', 'M0 0H10V5V10H5H0Z', SQUARES[1])],
  ['different coordinates', exact, 'split', altered('splitAtIntersections', ([a, b]) => [a, shifted(b, 1e-14)])],
  ['pieces of path 1', coarse, 'split', altered('splitAtIntersections', ([a, b]) => [a, shifted(b, 0.5)])],
  ['no length', coarse, 'split', answering('splitAtIntersections', 'M0 0H10H10V10H0Z', SQUARES[1])],
  ['pieces touch', drawingOf(['M0 0Q1 2 2 0', 'M0 1H2']), 'split', { splitAtIntersections: (paths) => paths }],
  [
    'changes at',
    gap,
    'far',
    Object.fromEntries(
      FILLS.map((name) => [name, (paths, options) => real[name](paths, paths.length > 2 ? {} : options)]),
    ),
  ],
  [
    'split changes at',
    coarse,
    'far',
    altered('splitAtIntersections', (paths) => paths.map((path) => shifted(path, paths.length / 100))),
  ],
])('finds %#: %s', (expected, drawing, check, planted) => {
  expect(faults(drawing, check, planted)).toContain(expected);
});
