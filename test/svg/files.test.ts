import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { formatPath } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { expectBounds, fixture, refusal, svg } from './support.js';

const BODY = '\n<path id="café" d="M0 0\nL3 4"/>\n';
const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${svg(BODY)}`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('one drawing, saved in many ways', () => {
  test.each<[string, string | Uint8Array]>([
    ['UTF-8', new TextEncoder().encode(svg(BODY))],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${declared('utf-8')}`)],
    ['a string with a mark', `\uFEFF${declared('UTF-16')}`],
    ['UTF-16LE', utf16(`\uFEFF${declared('UTF-16')}`)],
    ['UTF-16BE', utf16(`\uFEFF${declared('UTF-16')}`).swap16()],
    ['UTF-16 without a mark', utf16(svg(BODY))],
    ['UTF-8 that claims to be UTF-16', Buffer.from(declared('UTF-16'))],
    ['ISO-8859-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['CRLF', svg(BODY).replaceAll('\n', '\r\n')],
    ['CR', svg(BODY).replaceAll('\n', '\r')],
    ['space before the declaration', `  ${declared('UTF-8')}`],
    ['character references', svg('\n<path id="caf&#233;" d="&#77;0&#x20;0&#xD;&#xA;L3&#9;4"/>')],
    ['no namespace', `<svg>${BODY}</svg>`],
    ['a prefix', `<s:svg xmlns:s="http://www.w3.org/2000/svg">${BODY.replace('<', '<s:')}</s:svg>`],
    ['an undeclared prefix', `<svg:svg>${BODY.replace('<', '<svg:')}</svg:svg>`],
    [
      'entities',
      `<!DOCTYPE svg [<!ENTITY e 'é'><!ENTITY id "caf&e;"><!ENTITY x "">]>${svg(`&x;${BODY.replace('café', '&id;')}`)}`,
    ],
  ])('%s', (_, source) => {
    const { shapes, warnings } = readSvg(source);
    expect(warnings).toEqual([]);
    expect(shapes.map(({ id, line, path }) => [id, line, formatPath(path)])).toEqual([
      ['café', 2, formatPath('M0 0L3 4')],
    ]);
  });

  test.each([
    ['windows-1252', [0x80, 0x9c], '€œ'],
    ['windows-1251', [0xc4, 0xe0], 'Да'],
    ['Shift_JIS', [0x93, 0xfa], '日'],
  ])('%s', (encoding, bytes, id) => {
    const source = Buffer.from(declared(encoding).replace('café', String.fromCharCode(...bytes)), 'latin1');
    expect(readSvg(source).shapes[0].id).toBe(id);
  });
});

describe("editors' own data is passed over", () => {
  test('entities for namespaces, styles and markup', () => {
    const { shapes, warnings } = readSvg(fixture('entities'));
    expect(warnings).toEqual([]);
    expect(shapes).toMatchObject([
      { id: 'wave', fill: false, stroke: { width: 12 }, line: 14 },
      { id: 'dot', fill: true, line: 15 },
    ]);
  });

  test('elements of other namespaces', () => {
    const { shapes, warnings } = readSvg(fixture('prefixed'));
    expect(warnings).toEqual([]);
    expect(shapes.map(({ id }) => id)).toEqual(['moon', 'twin']);
    expectBounds(shapes[1].path, [2, 2, 38, 38]);
  });
});

describe('warnings name the element and the line', () => {
  test.each([
    ['<text>Hello</text>', 'text', /no geometry/],
    ['<image href="photo.png"/>', 'image', /no geometry/],
    ['<foreignObject/>', 'foreignObject', /no geometry/],
    ['<g mask="url(#m)"><circle r="1"/></g>', 'g', /mask/],
    ['<circle r="1" style="filter: blur(1px)"/>', 'circle', /filter/],
    ['<path d="M0 0H1" style="marker: url(#m)"/>', 'path', /markers/],
    ['<circle r="1"><animate attributeName="r"/></circle>', 'animate', /not run/],
    ['<use href="other.svg#a"/>', 'use', /not loaded/],
    ['<circle r="1" fill="url(other.svg#a)"/>', 'circle', /not loaded/],
    ['<style>@import "other.css";</style>', 'style', /not loaded/],
    ['<style>@media (min-width: 5px) { g { fill: none } }</style>', 'style', /min-width/],
    ['<style>g:unheard-of { fill: none }</style>', 'style', /unheard-of/],
    ['<style>g { fill: red }; a { fill: red }</style>', 'style', /"; a"/],
    ['<style>g { a { fill: red } }</style>', 'style', /not a declaration/],
    ['<circle r="1" style="fill none"/>', 'circle', /not a declaration/],
    ['<circle r="1" style="clip-path: inset(1px)"/>', 'circle', /inset/],
    ['<circle r="1" style="rotate: 5deg"/>', 'circle', /rotate/],
    ['<circle r="1e999"/>', 'circle', /1e999/],
    ['<circle r="1" transform="scale(0)"/>', 'circle', /flattens/],
    ['<circle r="1e40" transform="scale(1e40)"/>', 'circle', /limit/],
    ['<svg viewBox="0 0 5"/>', 'svg', /viewBox/],
  ])('%s', (markup, element, cause) => {
    const { warnings } = readSvg(svg(`<!-- 😀 -->\r\n\r\n${markup}`));
    expect(warnings).toEqual([{ element, line: 3, message: expect.stringMatching(cause) }]);
    expect(warnings[0].message).toContain(`line 3: <${element}>`);
  });

  test('malformed shapes keep what a browser keeps', () => {
    const { shapes, warnings } = readSvg(fixture('malformed'));
    expect(warnings.map(({ line }) => line)).toEqual([2, 3, 4, 6, 6, 8, 9, 10, 11]);
    expect(shapes.map(({ id }) => id)).toEqual(['cut-short', 'odd', 'bad-transform', 'bad-paint', 'bad-clip']);
    expect(formatPath(shapes[0].path)).toBe(formatPath('M10 10H60V60L10 60'));
    expect(formatPath(shapes[1].path)).toBe(formatPath('M80 10H130L105 60Z'));
  });

  test('an element that is used many times warns once', () => {
    expect(readSvg(svg('<text id="t"/><use href="#t"/><use href="#t"/>')).warnings).toHaveLength(1);
  });

  test('external sheets and entities are not loaded', () => {
    const prolog = '<?xml-stylesheet href="a.css"?>\n<!DOCTYPE svg [<!ENTITY more SYSTEM "more.xml">]>';
    expect(readSvg(prolog + svg('&more;'))).toMatchObject({
      shapes: [],
      warnings: [1, 2].map((line) => ({ line, message: expect.stringContaining('not loaded') })),
    });
  });
});

describe('refusals', () => {
  const levels = (count: number, level: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => level(i)).join('');
  const nested = (depth: number, inner: string) => '<g>'.repeat(depth) + inner + '</g>'.repeat(depth);
  const doubling = (count: number, leaf: string) =>
    svg(`<defs>${levels(count, (i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(2)}</g>`)}
      <g id="g${count}">${leaf}</g></defs><use href="#g0"/>`);
  const entities = (declarations: string) => `<!DOCTYPE svg [${declarations}]>\n${svg('<desc>&e0;</desc>')}`;
  const clipChain = levels(99, (i) => `<clipPath id="c${i}" clip-path="url(#c${i + 1})"/>`);

  test.each<[string, string | Uint8Array, string, RegExp]>([
    ['nothing', '', 'invalid-svg', /line 1.*empty/],
    ['an unclosed element', svg('\n<g>'), 'invalid-svg', /line 2.*end tag.* g/],
    ['another kind of XML', '<html/>', 'invalid-svg', /<html>.*not <svg>/],
    ['an undeclared code page', Buffer.from(svg(BODY), 'latin1'), 'invalid-svg', /line 2.*utf-8/],
    ['an unknown encoding', Buffer.from(declared('runes')), 'invalid-svg', /"runes"/],
    ['zipped bytes', gzipSync(svg('')), 'invalid-svg', /svgz/],
    ['a use of itself', svg('<use id="a" href="#a"/>'), 'invalid-svg', /<use id="a">.*cyclic/],
    ['a use of its ancestor', svg('<g id="a"><g>\n<use href="#a"/></g></g>'), 'invalid-svg', /line 2.*cyclic/],
    ['doubling uses', doubling(60, '<circle r="1"/>'), 'limit-exceeded', /elements/],
    ['copies of a long path', doubling(12, `<path d="M0 0${'h1'.repeat(5000)}"/>`), 'limit-exceeded', /segments/],
    [
      'a long chain of uses',
      svg(levels(5000, (i) => `<use id="u${i}" href="#u${i + 1}"/>`)),
      'limit-exceeded',
      /nesting/,
    ],
    ['copies of a long attribute', doubling(12, `<g class="${'a'.repeat(1e5)}"/>`), 'limit-exceeded', /attributes/],
    ['a long chain of clips', svg(`${clipChain}<circle r="1" clip-path="url(#c0)"/>`), 'limit-exceeded', /clip paths/],
    ['cyclic entities', entities('<!ENTITY e0 "&e1;"><!ENTITY e1 "&e0;">'), 'invalid-svg', /line 2.*cyclic/],
    [
      'doubling entities',
      entities(levels(50, (i) => `<!ENTITY e${i} "&e${i + 1};&e${i + 1};">`)),
      'limit-exceeded',
      /entities/,
    ],
    ['deep nesting', svg(nested(1100, '')), 'limit-exceeded', /nesting/],
    ['nesting past the stack', svg(nested(100_000, '')), 'limit-exceeded', /nesting/],
    ['a huge file', new Uint8Array(2 ** 27 + 1), 'limit-exceeded', /bytes/],
    ['a number', 5 as never, 'invalid-argument', /source/],
  ])('%s', (_, source, code, message) => expect(() => readSvg(source)).toThrow(refusal(code, message)));

  test('what is within the limits is read', () => {
    expect(readSvg(svg(nested(1000, '<circle r="1"/>'))).shapes).toHaveLength(1);
    expect(readSvg(doubling(10, '<circle r="1"/>')).shapes).toHaveLength(1024);
  });
});
