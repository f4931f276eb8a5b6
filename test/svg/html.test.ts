import { describe, expect, test } from 'vitest';
import { readSvg } from '../../src/svg/index.js';
import { expectBounds, fixture, refusal, svg } from './support.js';

const RECT = '<rect width="5" height="4"/>';
const VIEW = 'viewBox="0 0 8 8"';

describe('SVG out of a web page', () => {
  test.each([
    `<svg ${VIEW}><title>a&nbsp;b &copy; c & d < e</title>${RECT}</svg>`,
    `<svg ${VIEW}><rect width=5 height=4 /></svg>`,
    `<svg ${VIEW} data-v-1a2b><rect data-v-1a2b width="5" height="4"></rect></svg>`,
    `<svg viewbox="0 0 8 8">${RECT}</svg>`,
    '<SVG VIEWBOX="0 0 8 8"><RECT WIDTH="5" HEIGHT="4"/></SVG>',
    `<svg ${VIEW} class="a" class="b" @click="go()"><!-- -- --><rect width="5"height="4"/></svg>`,
    `<button class="icon"><svg ${VIEW}>${RECT}</svg> Save</button>`,
    `<svg ${VIEW}><desc>one<br>two</desc>${RECT}</svg>`,
    `<svg ${VIEW} hidden><style>defs > rect { height: 4px }</style><style><![CDATA[#r { height: 4px }]]></style>
      <defs><rect id=r width=5 /></defs><use xlink:href="#r"/></svg>`,
    `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY w "5">]><svg ${VIEW}>&nbsp;<x:view/><rect width="&w;" height="4"/></svg>`,
  ])('%s', (source) => {
    const { shapes, warnings, viewBox } = readSvg(source);
    expect(warnings).toEqual([{ element: 'svg', line: 1, message: expect.stringContaining('read as HTML') }]);
    expect(viewBox).toEqual({ minX: 0, minY: 0, maxX: 8, maxY: 8 });
    expect(shapes).toHaveLength(1);
    expectBounds(shapes[0].path, [0, 0, 5, 4]);
  });

  test('names of elements get their capitals, and lines their numbers', () => {
    const { shapes } = readSvg(
      `<svg>\r\n<clippath id="c">${RECT}</clippath>\r\n<circle r="9" clip-path="url(#c)"/></svg>`,
    );
    expect(shapes).toMatchObject([{ line: 3, clips: [[{}]] }]);
  });

  test('a shape with no end tag swallows the next, with a warning', () => {
    const { shapes, warnings } = readSvg('<svg><circle r=1>\n<circle r=2 /></svg>');
    expect(shapes).toHaveLength(1);
    expect(warnings.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/line 1: <circle>.*no end tag/),
    );
  });
});

describe('damage is refused', () => {
  test.each([
    ['a lost quote', `<svg>&nbsp;\n<rect x="1 y="2"/>${RECT}</svg>`, /line 2 a tag is damaged/],
    ['a lost bracket', `<svg><rect x="1" ${RECT}</svg>`, /line 1.*malformed/],
    ['a split tag', '<svg>< rect width="5" height="4"/></svg>', /line 1.*malformed/],
    ['a lost end tag', `<svg><g>${RECT}</svg>`, /end tag.* g/],
    ['a lost start tag', `<svg>${RECT}</g></svg>`, /end tag/],
    ['HTML that ends the drawing', `<svg hidden>\n<div></div>${RECT}</svg>`, /line 1.*malformed/],
    ['shapes after the end', `<svg hidden></svg>\n${RECT}</svg>`, /line 2 <rect> is outside/],
    ['two drawings', `<svg/>\n<svg>${RECT}</svg>`, /line 2.*Extra content/],
    ['a whole page', `<html><body><svg>${RECT}</svg></body></html>`, /not <svg>/],
  ])('%s', (_, source, message) => expect(() => readSvg(source)).toThrow(refusal('invalid-svg', message)));

  test('a file that is cut short anywhere', () => {
    const source = String(fixture('use')).replace('<svg', '<svg data-v-1').trim();
    for (let end = 0; end < source.length; end += 1 + (end % 5)) {
      expect(() => readSvg(source.slice(0, end))).toThrow(refusal('invalid-svg', /line \d/));
    }
  });

  test('deep nesting', () => {
    expect(() => readSvg(`<svg hidden>${'<g>'.repeat(1e5)}`)).toThrow(refusal('limit-exceeded', /nesting/));
  });
});

describe('well-formed XML is read with no warning', () => {
  test.each([
    ['<!-- ]> -->', RECT],
    [`<!-- it's ] > --><?note ]> ?><!ENTITY a "]>"><!ELEMENT svg ANY>`, RECT],
    ['<!ATTLIST rect id ID #IMPLIED kind (a|b) "a" width CDATA #FIXED "5" height CDATA "]>">', '<rect height="4"/>'],
    ['<!ENTITY w "5"><!ATTLIST rect width CDATA "&w;">', '<rect height="4"/>'],
    [`<!ENTITY % p "<!ENTITY w '5'>">%p;`, '<rect width="&w;" height="4"/>'],
    [`<!ENTITY r "&#60;rect width=&#34;5&#34; height='4'/&#x3E;">`, '&r;'],
    ['', `<g xml:space="">${RECT}</g>`],
  ])('%s %s', (subset, body) => {
    const { shapes, warnings } = readSvg(`<!DOCTYPE svg SYSTEM "a[1]>.dtd" [\n${subset}\n]>${svg(body)}`);
    expect(warnings).toEqual([]);
    expect(shapes).toMatchObject([{ line: 3 }]);
    expectBounds(shapes[0].path, [0, 0, 5, 4]);
  });

  test('but not with a cycle of parameter entities', () => {
    expect(() => readSvg('<!DOCTYPE svg [<!ENTITY % p "&#37;p;">%p;]><svg/>')).toThrow(
      refusal('limit-exceeded', /entities/),
    );
  });
});
