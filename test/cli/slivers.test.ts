import { describe, expect, test } from 'vitest';
import { area } from '../../src/index.js';
import { curveclip, linesOf, svg } from './support.js';

/** Two neighbours along y = x / 3. One has a node on that border, rounded to 1/300 below it, which leaves a gap. */
const BELOW = 'M0 0L10 3.33L30 10V-5H0Z';
const ABOVE = 'M0 0L30 10V20H0Z';
/** The same, rounded to 1/300 above the border, so that it overlaps `ABOVE`. */
const OVER = 'M0 0L20 6.67L30 10V-5H0Z';

const BOTH = `<path d="${BELOW}"/><path d="${ABOVE}"/>`;

async function advice(...args: string[]) {
  const { code, stderr } = await curveclip(args);
  expect(code).toBe(0);
  return /^curveclip: warning: .*sliver.* --tolerance (\S+) would close \w+\n$/.exec(stderr)?.[1];
}

describe('the warning names the last digit, and that tolerance closes the sliver', () => {
  test.each([
    ['a gap', ['union', BELOW, ABOVE], '0.01', 1],
    ['a hole', ['union', BELOW, ABOVE, 'M-1 -5H0V20H-1Z', 'M30 -5H31V20H30Z'], '0.01', 1],
    ['an overlap', ['intersection', OVER, ABOVE], '0.01', 0],
    ['a face', ['divide', OVER, ABOVE], '0.01', 2],
    ['relative commands', ['union', 'M.1 .2l10 3.33l20 6.67v-15h-30z', 'M.1 .2l30 10v10h-30z'], '0.01', 1],
    ['beside doubles in full', ['union', BELOW, `M0 0L30 10V${7 * Math.PI}H0Z`], '0.01', 1],
    ['an SVG', ['union', svg(BOTH)], '0.01', 1],
    ['an enlarged group', ['union', svg(`<g transform="scale(100)">${BOTH}</g>`)], '1', 1],
    ['a turned, reduced group', ['union', svg(`<g transform="rotate(31) scale(.25)">${BOTH}</g>`)], '0.0025', 1],
    [
      'a symbol',
      ['union', svg(`<symbol id="s" viewBox="0 -5 30 25">${BOTH}</symbol><use href="#s" width="300" height="250"/>`)],
      '0.1',
      1,
    ],
  ])('%s', async (_, args, tolerance, contours) => {
    expect(await advice(...args)).toBe(tolerance);
    const closed = await linesOf(...args, '--tolerance', tolerance);
    expect(closed.join('').split('M').length - 1).toBe(contours);
  });
});

describe('nothing is said', () => {
  test.each([
    ['without slivers', ['union', 'M0 0H10.25V10H0Z', 'M5.13 5H15V15H5Z']],
    ['of whole numbers', ['union', 'M0 0L1000 333L3000 1000V-500H0Z', 'M0 0L3000 1000V2000H0Z']],
    ['of whole numbers that are scaled', ['union', svg('<path transform="scale(.01)" d="M0 0L1000 333L3000 1000Z"/>')]],
    ['of doubles in full', ['union', `M0 0L10 ${10 / 3 - Math.PI / 1e6}L30 10V-5H0Z`, ABOVE]],
    ['of a part that is one digit wide', ['difference', 'M0 0H10.01V10H0Z', 'M0 0H10V10H0Z']],
    ['of a gap that the finer input can express', ['difference', 'M0 0H10.53V10H0Z', 'M0 0H10.5V10H0Z']],
    ['when rounding closes the sliver', ['intersection', OVER, ABOVE, '--precision', '0']],
    ['of lines', ['split', BELOW, ABOVE]],
    ['when told to be quiet', ['union', BELOW, ABOVE, '-q']],
  ])('%s', async (_, args) => expect((await curveclip(args)).stderr).toBe(''));
});

test('a tolerance that is too small does not silence it', async () => {
  expect(await advice('union', BELOW, ABOVE, '--tolerance', '0.0001')).toBe('0.01');
});

test('relative steps count, and not the finer place that a shape was moved to', async () => {
  const coast = 'l1.01 -5l-7.12 -1.23l-8.34 .45l-15.55 -4.22z';
  const shapes = [`m.12345 .54321l10 3.33l20 6.67${coast}`, 'm.12345 .54321l30 10v10h-30z'];
  expect(await advice('union', ...shapes)).toBe('0.01');
});

test('the result keeps its sliver', async () => {
  const { stdout } = await curveclip(['union', BELOW, ABOVE]);
  expect(area(stdout)).toBeCloseTo(30 * 25 - (30 * (10 / 3 - 3.33)) / 2, 9);
});
