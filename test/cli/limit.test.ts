import { expect, test } from 'vitest';
import { curveclip } from './support.js';

// A cross of two bars, whose outlines cross four times.
const BARS = ['M0 4H10V6H0Z', 'M4 0H6V10H4Z'];
const svgOf = (paths) =>
  `<svg xmlns="http://www.w3.org/2000/svg">${paths.map((d) => `<path d="${d}"/>`).join('')}</svg>`;

test.each([
  ...['intersect', 'union', 'intersection', 'difference', 'xor', 'divide', 'clip', 'slice', 'split'].map((name) => [
    name,
    ...BARS,
  ]),
  ['intersect', BARS.join('')],
  ['intersect', svgOf(BARS)],
  ['intersect', svgOf(['M0 4H10', 'M0 6H10']), BARS[1]],
])('--max-crossings holds for %s %s', async (...args) => {
  expect(await curveclip([...args, '--max-crossings', '3'])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('more than 3 times; raise --max-crossings'),
  });
  const unlimited = await curveclip([...args, '--max-crossings', 'Infinity']);
  expect(unlimited.code).toBe(0);
  expect(await curveclip([...args, '--max-crossings', '4'])).toEqual(unlimited);
});

test.each([
  ['union', BARS[0], '--max-crossings', '-1'],
  ['union', BARS[0], '--max-crossings', 'many'],
  ['hit', BARS[0], '1', '1', '--max-crossings', '9'],
])('%s %s %s %s is a wrong command line', async (...args) => {
  expect(await curveclip(args)).toMatchObject({ code: 2, stderr: expect.stringContaining('--max-crossings') });
});
