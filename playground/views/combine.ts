import {
  area,
  contains,
  difference,
  divide,
  formatPath,
  intersection,
  type Path,
  type Point,
  Scene,
  transformPath,
  union,
  xor,
} from '../../src/index.js';
import { button, chooser, copyButton, facts, figure, group } from '../controls.js';
import { type Child, html } from '../dom.js';
import { fileOf, frameOf, readShapes, shapesOfFile } from '../shapes.js';
import { FRAME } from '../stage.js';
import type { Page, View } from '../view.js';

const OPERATIONS = ['union', 'intersection', 'difference', 'xor', 'divide'] as const;
const BOOLEANS = { union, intersection, difference, xor };
const FACE_COLOURS = ['first', 'second', 'third', 'fourth'];

const EXAMPLE = [
  'M100 120H300Q340 120 340 160V340H100Z',
  'evenodd M260 220A120 120 0 0 1 500 220A120 120 0 0 1 260 220ZM320 220A60 60 0 0 1 440 220A60 60 0 0 1 320 220Z',
  'M300 420C140 320 220 220 300 290C380 220 460 320 300 420Z',
].join('\n\n');

export function combineView(page: Page): View {
  const text = page.settings.text('shapes', EXAMPLE);
  const offsets = page.settings.points('moved', [], { min: 0, max: Infinity });
  const operation = page.settings.choice('operation', OPERATIONS);
  let warnings: string[] = [];
  let pointer: Point | undefined;

  const offsetOf = (index: number) => offsets.get()[index] ?? [0, 0];
  const shapes = derived([text.get], () => readShapes(text.get()));
  const frame = derived([shapes], () => frameOf(shapes().paths, 0.12) ?? FRAME);
  const operands = derived([shapes, offsets.get], () =>
    shapes().paths.map((path, i) => transformPath(path, [1, 0, 0, 1, ...offsetOf(i)])),
  );
  const scene = derived([operands], () => new Scene(operands()));
  const results = derived([operands, operation.get], () => combine(operation.get(), operands()));

  const editor = html('textarea', { 'aria-label': 'Path data', rows: 7, spellcheck: 'false' }, text.get());
  editor.addEventListener('input', () => load(editor.value, []));

  function load(next: string, leftOut: string[]): void {
    warnings = leftOut;
    offsets.set([]);
    text.set(next);
  }

  async function open(file: File): Promise<void> {
    const read = await shapesOfFile(file);
    editor.value = read.text;
    load(read.text, read.warnings);
  }

  return {
    hint: 'Drag the shapes, and point at them to hit-test. Drop an SVG file anywhere to load it.',
    controls: [
      chooser('Operation', operation, OPERATIONS),
      group('Path data; blank lines part shapes', editor, ...filePicker(page, open)),
      group(
        'Result',
        copyButton('Copy path data', page.attempt, () =>
          results()
            .map((path) => formatPath(path))
            .join('\n\n'),
        ),
        button('Download SVG', () => page.attempt(() => download(`${operation.get()}.svg`, fileOf(results())))),
      ),
    ],
    frame,
    open,
    problems: () => [...shapes().problems, ...warnings],
    hover(at) {
      pointer = at;
      page.redraw();
    },
    grab(at, reach) {
      const [index] = [...scene().hitTest(at), ...scene().hitTest(at, { tolerance: reach })];
      if (index === undefined) return undefined;
      const start = offsetOf(index);
      // Moves are rounded to a power of two near a pixel, so that edges can be made to coincide exactly.
      const grain = 2 ** Math.floor(Math.log2((frame().maxX - frame().minX) / FRAME.maxX));
      return (to) => {
        const [x, y] = [0, 1].map((axis) => start[axis] + Math.round((to[axis] - at[axis]) / grain) * grain);
        offsets.set(operands().map((_, i) => (i === index ? [x, y] : offsetOf(i))));
      };
    },
    draw(stage) {
      const at = pointer;
      const under = at ? scene().hitTest(at) : [];
      for (const [i, path] of operands().entries()) stage.path(i === under[0] ? 'operand pointed' : 'operand', path);
      const hit = results().map((path) => at !== undefined && contains(path, at));
      for (const [i, path] of results().entries()) {
        stage.path(`result ${FACE_COLOURS[i % FACE_COLOURS.length]}${hit[i] ? ' pointed' : ''}`, path);
      }
      const contours = results().flatMap((path) => path.contours);
      return [
        facts([
          ['Shapes under the pointer', under.map((index) => index + 1).join(', ') || 'none'],
          ['In the result', hit.includes(true) ? 'yes' : 'no'],
          ['Contours', String(contours.length)],
          ['Segments', String(contours.reduce((sum, { segments }) => sum + segments.length, 0))],
          ['Area', figure(area({ contours, fillRule: 'nonzero' }))],
        ]),
      ];
    },
  };
}

function combine(name: (typeof OPERATIONS)[number], paths: Path[]): Path[] {
  if (paths.length === 0) return [];
  return name === 'divide' ? divide(paths).map(({ path }) => path) : [BOOLEANS[name](paths)];
}

/** A value that is computed again only when a source has changed, so that pointing costs no boolean operation. */
function derived<Value>(sources: readonly (() => unknown)[], compute: () => Value): () => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return () => {
    const inputs = sources.map((source) => source());
    if (!last || last.inputs.some((input, i) => input !== inputs[i])) last = { inputs, value: compute() };
    return last.value;
  };
}

function filePicker(page: Page, open: (file: File) => Promise<void>): Child[] {
  const input = html('input', { type: 'file', accept: '.svg,image/svg+xml', hidden: '' });
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    if (file) page.attempt(() => open(file));
    input.value = '';
  });
  return [input, button('Open an SVG file', () => input.click())];
}

function download(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'image/svg+xml' }));
  html('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
