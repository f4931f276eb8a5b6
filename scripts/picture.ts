// Draws the README's picture with the library: `npx tsx scripts/picture.ts`.
import { writeFileSync } from 'node:fs';
import { clip, difference, divide, formatPath, intersectPaths, type PathInput, union } from '../src/index.js';

const heart = 'M62 122C22 92 8 72 8 52A27 27 0 0 1 62 52A27 27 0 0 1 116 52C116 72 102 92 62 122Z';
const ring = 'M142 88A40 40 0 0 1 62 88A40 40 0 0 1 142 88ZM122 88A20 20 0 0 0 82 88A20 20 0 0 0 122 88Z';
const hatching = Array.from({ length: 40 }, (_, i) => `M${7 * i} 0l-140 140`).join('');
const [INK, BLUE, ORANGE, GREEN] = ['#334155', '#60a5fa', '#f97316', '#34d399'];

const draw = (path: PathInput, fill = 'none', stroke = INK) =>
  `<path d="${formatPath(path, { precision: 2 })}" fill="${fill}" stroke="${stroke}"/>`;
const dots = intersectPaths(heart, ring).map(
  ({ point: [x, y] }) => `<circle cx="${x.toFixed(2)}" cy="${y.toFixed(2)}" r="4" fill="${ORANGE}"/>`,
);
const faces = divide([heart, ring]).map(({ path, inside }) =>
  draw(path, inside.length > 1 ? ORANGE : [BLUE, GREEN][inside[0]]),
);
const both = union([heart, ring]);

const panels = Object.entries({
  intersectPaths: [draw(heart), draw(ring), ...dots],
  union: [draw(both, BLUE)],
  difference: [draw(difference([heart, ring]), BLUE)],
  divide: faces,
  clip: [draw(both, 'none', '#cbd5e1'), draw(clip(hatching, both))],
}).map(([name, parts], i) => {
  const label = `<text x="75" y="152" fill="${INK}">${name}</text>`;
  return `<g transform="translate(${10 + 160 * i})">${parts.join('')}${label}</g>`;
});

const style = 'stroke-width="1.5" stroke-linejoin="round" font-family="monospace" font-size="13" text-anchor="middle"';
const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 810 168" ${style}>`,
  '<rect width="810" height="168" rx="8" fill="#f8fafc"/>',
  ...panels,
  '</svg>\n',
];
writeFileSync(new URL('../docs/picture.svg', import.meta.url), lines.join('\n'));
