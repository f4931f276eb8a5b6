import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPERTIES } from '../../src/svg/css/properties.js';
import { readSvg } from '../../src/svg/index.js';
import { svg } from './support.js';

const soup = (words: string) =>
  fc.array(fc.constantFrom(' ', ...words.split(/\s+/)), { maxLength: 6 }).map((parts) => parts.join(''));

const selector = soup(String.raw`rect g * .a #r , > + ~ | || & ( ) [ ] = ^= " \ : :: :not( :is( :has( :where( :host(
  :nth-child( :nth-last-of-type( :nth-child(2) :lang( :lang :root :empty :scope :constructor :test(0) :__proto__ of n -n+ 1 odd [id]`);
const value =
  soup(String.raw`0 1 -1 1e49 1e-320 px em % , / ( ) " \ none auto inherit initial url(#r) url(#m) url(#p) url( var(--a)
  var( calc( rgb( light-dark( color-mix( currentColor from scale(1e49) skewX(90deg) translate(1e49em) path( fill-box contents
  constructor __proto__ !important`);
const name = fc.constantFrom(
  ...Object.keys(PROPERTIES),
  ...'--a font font-size mask marker x r rx width d __proto__'.split(' '),
);
const block = fc
  .array(fc.tuple(name, value), { maxLength: 5 })
  .map((list) => list.map((pair) => pair.join(':')).join(';'));
const rule = fc
  .tuple(fc.oneof(selector, fc.constantFrom('*', 'g', 'svg', 'rect')), block)
  .map(([head, body]) => `${head}{${body}}`);
const noise = soup('@media @supports @import @layer @ screen ( ) { } ; /* */ <!-- url( "');
const sheet = fc.array(fc.oneof(rule, rule, noise), { maxLength: 6 }).map((parts) => parts.join(''));

function drawingWith(css: string) {
  const body = `<mask id="m"><circle r="3" fill="#fff"/></mask><pattern id="p" width="1" height="1"><circle r="1"/></pattern>
    <clipPath id="c" clipPathUnits="objectBoundingBox"><circle r="1"/></clipPath>
    <g mask="url(#m)" clip-path="url(#c)"><g><rect id="r" class="a" width="2" height="2"/><path d="M0 0H1"/></g></g><use href="#r"/>`;
  return readSvg(svg(`<style><![CDATA[${css} ]]></style>${body}`, 'width="9" height="9" viewBox="0 0 3 3"'));
}

test('no style sheet throws, or gives a number that is not finite', () => {
  fc.assert(
    fc.property(sheet, (css) => {
      expect(JSON.stringify(drawingWith(css.replaceAll(']]>', '')))).not.toMatch(/[:,[]null/);
    }),
  );
});

test.each([
  ['nested selectors', `${':not('.repeat(5000)}a${')'.repeat(5000)}{fill:none}`],
  ['a long selector', `rect${':not(a)'.repeat(20_000)}{fill:none}`],
  ['a long list inside one', `:is(${'a,'.repeat(20_000)}rect){fill:none}`],
  ['nested at-rules', `${'@media all{'.repeat(5000)}rect{fill:none}`],
  ['nested colours', `rect{fill:${'rgb('.repeat(900)}}`],
  ['nested variables', `rect{fill:${'var(--a,'.repeat(5000)}}`],
  ['a box beyond the range', 'g g{transform:scale(1e49)scale(1e49)}g{transform-box:fill-box;transform:scale(2)}'],
])('%s give a warning', (_, css) => {
  const { shapes, warnings } = drawingWith(css);
  expect(warnings).not.toEqual([]);
  expect(shapes.at(-1)?.fill).toBe(true);
});

test('siblings are counted once', () => {
  const { shapes } = readSvg(
    svg(`<style>:nth-child(2n of .a){fill:none}</style>${'<circle class="a" r="1"/>'.repeat(30_000)}`),
  );
  expect(shapes.filter(({ fill }) => fill)).toHaveLength(15_000);
});
