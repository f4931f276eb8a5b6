// Reading time against file size, on files made as editors save them: layers, classes, styles, transforms and clips.
import { readSvg } from 'curveclip/svg';
import { figure, race, report } from '../harness.js';
import { materialIcons } from '../inputs/icons.js';

const MEGABYTES = [5, 50];
/** Time per megabyte may grow this much, since a larger heap is slower to collect, and still count as linear. */
const ALLOWED_GROWTH = 1.5;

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

function reading(file: Uint8Array) {
  return () => {
    globalThis.gc?.();
    return () => readSvg(file).shapes.length;
  };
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
