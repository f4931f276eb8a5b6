// Draws the README's picture with the library: `npx tsx scripts/picture.ts`.
import { writeFileSync } from 'node:fs';
import {
  circle,
  clip,
  difference,
  divide,
  formatPath,
  intersectPaths,
  offset,
  outlineStroke,
  type Path,
  type PathInput,
  rect,
  union,
  visibleParts,
} from '../src/index.js';

const heart = 'M62 122C22 92 8 72 8 52A27 27 0 0 1 62 52A27 27 0 0 1 116 52C116 72 102 92 62 122Z';
const ring = 'M142 88A40 40 0 0 1 62 88A40 40 0 0 1 142 88ZM122 88A20 20 0 0 0 82 88A20 20 0 0 0 122 88Z';
const loop = 'M20 112C150 70 100 0 64 34C30 68 80 116 132 112';
const [INK, PALE, BLUE, ORANGE, GREEN] = ['#334155', '#cbd5e1', '#60a5fa', '#f97316', '#34d399'];

const draw = (path: PathInput, fill = 'none', stroke = INK) =>
  `<path d="${formatPath(path, { precision: 2 })}" fill="${fill}" stroke="${stroke}"/>`;
const dot = ([x, y]: readonly number[], r: number, fill: string) =>
  `<circle cx="${x.toFixed(2)}" cy="${y.toFixed(2)}" r="${r}" fill="${fill}"/>`;
const nodesOf = ({ contours }: Path) =>
  contours.flatMap(({ segments }) => segments.map((curve) => dot('from' in curve ? curve.from : curve[0], 2, INK)));
/** Lines `gap` apart, leaning by `lean` over the panel's height. */
const hatching = (gap: number, lean: number) =>
  Array.from({ length: 450 / gap }, (_, i) => `M${gap * i - 150} 0l${lean} 140`).join('');

const both = union([heart, ring]);
const stroke = outlineStroke(loop, { width: 20, cap: 'round' });
const parts = visibleParts([rect(14, 16, 76, 66, { rx: 10 }), circle(100, 62, 36), 'M20 126L68 52L116 126Z']);

const panels = Object.entries({
  intersectPaths: [draw(heart), draw(ring), ...intersectPaths(heart, ring).map(({ point }) => dot(point, 4, ORANGE))],
  difference: [draw(difference([heart, ring]), BLUE)],
  divide: divide([heart, ring]).map(({ path, inside }) =>
    draw(path, inside.length > 1 ? ORANGE : [BLUE, GREEN][inside[0]]),
  ),
  outlineStroke: [draw(stroke, GREEN), draw(loop, 'none', '#fff'), ...nodesOf(stroke)],
  offset: [
    draw(offset(both, 6), 'none', ORANGE),
    draw(both, PALE),
    ...[-6, -12, -18, -24].map((distance) => draw(offset(both, distance), 'none', '#2563eb')),
  ],
  visibleParts: parts.flatMap(({ fill, outline }, i) => [
    draw(clip(hatching(6, [-140, 0, 140][i]), fill), 'none', [BLUE, ORANGE, GREEN][i]),
    draw(outline),
  ]),
}).map(([name, drawn], i) => {
  const label = `<text x="75" y="154" fill="${INK}">${name}</text>`;
  return `<g transform="translate(${10 + 160 * i})">${drawn.join('')}${label}</g>`;
});

const size = `${10 + 160 * panels.length} 168`;
const style = 'stroke-width="1.5" stroke-linejoin="round" font-family="monospace" font-size="14" text-anchor="middle"';
const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}" ${style}>`,
  '<rect width="100%" height="100%" rx="8" fill="#f8fafc"/>',
  ...panels,
  '</svg>\n',
];
writeFileSync(new URL('../docs/picture.svg', import.meta.url), lines.join('\n'));
