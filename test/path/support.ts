import fc from 'fast-check';
import type { Curve, Path } from '../../src/index.js';
import { arity, isFlag } from '../../src/path/builder.js';

export const pathOf = (...segments: Curve[]): Path => ({
  contours: [{ segments, closed: false }],
  fillRule: 'nonzero',
});

export const segmentsOf = ({ contours }: Path) => contours.flatMap(({ segments }) => segments);

const numbers = fc.oneof(
  fc.integer({ min: -3, max: 3 }).map(String),
  fc
    .double({ min: -1e6, max: 1e6, noNaN: true })
    .filter((n) => Math.abs(n) > 1e-9)
    .map(String),
  fc.stringMatching(/^[+-]?(\d{1,9}|\d{1,9}\.|\d{0,9}\.\d{1,9})([eE][+-]?\d)?$/),
);
const separators = fc.constantFrom(' ', ',', ' , ', '\t', '\r\n', '\f');

function commands(letters: string): fc.Arbitrary<string> {
  return fc.tuple(fc.constantFrom(...letters), fc.integer({ min: 1, max: 3 })).chain(([letter, repeats]) => {
    const count = arity(letter);
    const values = Array.from({ length: count * repeats }, (_, i) =>
      fc.tuple(isFlag(count, i % count) ? fc.constantFrom('0', '1') : numbers, separators, fc.boolean()),
    );
    return fc.tuple(...values).map((parts) => {
      const texts = parts.map(([value, separator, tight], i) => {
        const canAbut = /^[+-]/.test(value) || isFlag(count, (i - 1) % count);
        return i === 0 || (tight && canAbut) ? value : separator + value;
      });
      return letter + texts.join('');
    });
  });
}

/** Valid path data, in every spelling. */
export const pathData = fc
  .tuple(commands('Mm'), fc.array(commands('MmLlHhVvCcSsQqTtAaZz')), fc.constantFrom('', ' ', '\n'))
  .map(([first, rest, space]) => ['', first, ...rest, ''].join(space));

/** Path data with a few characters replaced, which may or may not still be valid. */
export const damagedData = fc
  .tuple(pathData, fc.nat(), fc.nat(2), fc.stringMatching(/^[-+.,eE019 LZAx#]{0,2}$/))
  .map(([d, at, cut, added]) => d.slice(0, at % d.length) + added + d.slice((at % d.length) + cut));
