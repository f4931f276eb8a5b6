import { readOutline } from '../geometry/outline.js';
import { frameOf, samples, traceOf } from '../geometry/trace.js';
import type { Verdict } from '../score/score.js';
import type { Case, Curve, Point } from './format.js';

const SIDE = 600;
const MARGIN = 40;
const LINE_HEIGHT = 18;
const COLOURS = ['#2563eb', '#d97706', '#7c3aed', '#0891b2'];

/** An SVG picture of a case: green rings where hits belong, and in red what the library answered. */
export function drawFailure(given: Case, { faults, hits = [], result, lines: answer = '' }: Verdict): string {
  const inputs = inputsOf(given);
  const { corner, size } = frameOf(inputs.flat());
  // Drawn in the picture's own units, since viewers work in single precision.
  const place = (point: Point) =>
    point.map((value, i) => (MARGIN + (SIDE * (value - corner[i])) / (size || 1)).toFixed(2));
  const lines = (curves: readonly Curve[], style: string) => {
    const d = curves.map((curve) => `M${samples(traceOf(curve), 64).map(place).join(' ')}`).join('');
    return `<path d="${d}" fill="none" stroke-linecap="round" ${style}/>`;
  };
  const mark = (point: Point, style: string) => `<circle transform="translate(${place(point)})" ${style}/>`;
  const caption = [given.name, ...faults.slice(0, 4)];
  const width = SIDE + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${width + LINE_HEIGHT * caption.length}">`,
    '<rect width="100%" height="100%" fill="white"/>',
    lines(
      readOutline(result?.d ?? answer, result !== undefined) ?? [],
      'stroke="#dc2626" stroke-width="7" opacity="0.4"',
    ),
    ...inputs.map((curves, i) => lines(curves, `stroke="${COLOURS[i % COLOURS.length]}" stroke-width="1.5"`)),
    ...expectedPoints(given).map((point) => mark(point, 'r="8" fill="none" stroke="#16a34a" stroke-width="2"')),
    ...hits.flatMap((hit) => [hit, hit.end ?? hit]).map(({ point }) => mark(point, 'r="3.5" fill="#dc2626"')),
    ...caption.map(
      (text, i) =>
        `<text x="8" y="${width + LINE_HEIGHT * i}" font-family="sans-serif" font-size="12">${escaped(text)}</text>`,
    ),
    '</svg>\n',
  ].join('\n');
}

function inputsOf(given: Case): Curve[][] {
  if (given.type === 'curves') return [[given.a], [given.b]];
  if (given.type === 'clip') return [readOutline(given.path) ?? [], readOutline(given.region.d, true) ?? []];
  if (given.type === 'split') return given.paths.map((d) => readOutline(d) ?? []);
  if (given.type === 'paths' || given.type === 'tolerant-paths') {
    return [given.a, given.b ?? ''].map((d) => readOutline(d) ?? []);
  }
  return given.operands.map(({ d }) => readOutline(d, true) ?? []);
}

function expectedPoints(given: Case): Point[] {
  if (given.type === 'paths' || given.type === 'tolerant-paths') {
    return given.hits.flatMap(({ point, end }) => (end ? [point, end.point] : [point]));
  }
  if (given.type !== 'curves') return [];
  return [...given.contacts.map(({ t1 }) => t1), ...(given.shared ?? []).flat()].map((t) => traceOf(given.a).at(t));
}

/** XML has no way to write most control characters, so they become spaces. */
function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
