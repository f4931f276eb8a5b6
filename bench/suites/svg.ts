// Reading time against that of the XML and path data alone, on artwork; and against file size, on files made as editors
// save them: layers, classes, styles, transforms and clips.
import { readdirSync, readFileSync } from 'node:fs';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { type Path, parsePath } from 'curveclip';
import { readSvg } from 'curveclip/svg';
import { figure, race, report } from '../harness.js';
import { materialIcons } from '../inputs/icons.js';

const MEGABYTES = [5, 50];
/** Time per megabyte may grow this much, since a larger heap is slower to collect, and still count as linear. */
const ALLOWED_GROWTH = 1.5;
/** How many times as long as parsing its XML and path data a file of artwork may take. */
const ALLOWED_OVERHEAD = 1.5;

const outlines = materialIcons();

function layer(i: number): string {
  return `<g id="layer${i}" transform="translate(${i % 500} ${(i * 7) % 500}) rotate(${i % 360})" clip-path="url(#frame)">
  <path id="icon${i}" class="c${i % 200}" d="${outlines[i % outlines.length]}"/>
  <rect x="1" y="2" width="20" height="${1 + (i % 20)}" rx="2" style="fill:none;stroke:#123456;stroke-width:0.5"/>
  <use href="#dot" x="${i % 24}"/>
</g>\n`;
}

function fileOf(megabytes: number): Uint8Array {
  const rules = Array.from({ length: 200 }, (_, i) => `.c${i}{fill:rgb(${i},0,0);fill-rule:evenodd}`).join('\n');
  let text = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 500 500"><style>${rules}</style>
<defs><circle id="dot" r="1"/><clipPath id="frame"><rect width="24" height="24"/></clipPath></defs>\n`;
  for (let i = 0; text.length < megabytes * 1e6; i++) text += layer(i);
  return new TextEncoder().encode(`${text}</svg>`);
}

/** 5 MB of Twemoji, each in a group with these attributes. */
function artwork(attributesOf: (i: number) => string): string {
  const folder = new URL('../../node_modules/@twemoji/svg/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.svg'));
  const parts = ['<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2000 2000">'];
  for (let i = 0, size = 0; size < 5e6; i++) {
    const body = readFileSync(new URL(names[i % names.length], folder), 'utf8').replace(/^<svg[^>]*>|<\/svg>\s*$/g, '');
    parts.push(`<g ${attributesOf(i)}>${body}</g>`);
    size += parts[i + 1].length;
  }
  return [...parts, '</svg>'].join('\n');
}

function reading(file: string | Uint8Array) {
  return () => {
    globalThis.gc?.();
    return () => readSvg(file).shapes.length;
  };
}

function parsing(text: string) {
  const addPaths = ({ attributes, children }: XmlElement, paths: Path[]): Path[] => {
    if (attributes.d) paths.push(parsePath(attributes.d));
    for (const child of children) if (child instanceof XmlElement) addPaths(child, paths);
    return paths;
  };
  return () => {
    globalThis.gc?.();
    return () => addPaths(parseXml(text).root as XmlElement, []).length;
  };
}

for (const [name, text] of [
  ['5 MB of artwork', artwork((i) => `id="emoji${i}"`)],
  ['the same, every piece moved', artwork((i) => `transform="translate(${40 * (i % 50)} ${40 * Math.floor(i / 50)})"`)],
]) {
  const { read, parse } = race({ read: reading(text), parse: parsing(text) }, 9, 2);
  report({
    name: `readSvg, ${name}`,
    measured: `${figure(read.ms)} ms, ${figure(read.ms / parse.ms)} times its XML and path data alone`,
    target: `at most ${ALLOWED_OVERHEAD} times`,
    met: read.ms <= ALLOWED_OVERHEAD * parse.ms,
  });
}

const timings = race(Object.fromEntries(MEGABYTES.map((size) => [size, reading(fileOf(size))])), 3, 1);
const perMegabyte = MEGABYTES.map((size) => timings[size].ms / size);
for (const [i, size] of MEGABYTES.entries()) {
  const { ms, count } = timings[size];
  report({
    name: `readSvg, ${size} MB`,
    measured: `${figure(ms)} ms for ${figure(count)} shapes, ${figure(perMegabyte[i])} ms a megabyte`,
  });
}
const growth = perMegabyte[perMegabyte.length - 1] / perMegabyte[0];
report({
  name: 'time per megabyte, the largest file over the smallest',
  measured: `${figure(growth)} times`,
  target: `linear (at most ${ALLOWED_GROWTH})`,
  met: growth <= ALLOWED_GROWTH,
});
