import { formatPath, type Point } from '../../src/index.js';
import { segmentCount } from '../../src/path/contour.js';
import { FRAME } from '../camera.js';
import { Combiner } from '../combine/combiner.js';
import { download, fileOf, filePicker, frameOf, shapesOfFile } from '../combine/files.js';
import { OPERATIONS, type Task } from '../combine/messages.js';
import { Operands } from '../combine/operands.js';
import { button, chooser, copyButton, facts, figure, group, toleranceSlider } from '../controls.js';
import { derived } from '../derived.js';
import { html, svg } from '../dom.js';
import type { Page, View } from '../view.js';

const FACE_COLOURS = ['first', 'second', 'third', 'fourth'];

/** More segments than this take a browser longer than a frame to draw. */
const HEAVY = 4000;

const EXAMPLE = [
  'M100 120H300Q340 120 340 160V340H100Z',
  'evenodd M260 220A120 120 0 0 1 500 220A120 120 0 0 1 260 220ZM320 220A60 60 0 0 1 440 220A60 60 0 0 1 320 220Z',
  'M300 420C140 320 220 220 300 290C380 220 460 320 300 420Z',
].join('\n\n');

export function combineView(page: Page): View {
  const text = page.settings.text('shapes', EXAMPLE);
  const offsets = page.settings.points('moved', [], { min: 0, max: Infinity });
  const operation = page.settings.choice('operation', OPERATIONS);
  const tolerance = page.settings.tolerance();
  const combiner = new Combiner(page.redraw);
  let warnings: string[] = [];
  let pointer: Point | undefined;
  let held: number | undefined;

  const shapes = derived([text.get], () => new Operands(text.get()));
  const frame = derived([shapes], () => frameOf(shapes().unmoved, 0.12) ?? FRAME);
  const data = derived([shapes], () => shapes().unmoved.map((path) => formatPath(path)));
  const task = derived([text.get, offsets.get, operation.get, tolerance.get], (): Task => {
    return { text: text.get(), offsets: offsets.get(), operation: operation.get(), tolerance: tolerance.get() };
  });
  const backdrop = derived([shapes, offsets.get, () => combiner.result], () => () => [
    ...data().map((_, i) => elementOf('operand', i)),
    ...(combiner.result?.faces ?? []).map((d, i) => svg('path', { class: `result ${colourOf(i)}`, d })),
  ]);
  const offsetOf = (index: number) => offsets.get()[index] ?? [0, 0];

  const editor = html('textarea', { 'aria-label': 'Path data', rows: 7, spellcheck: 'false' }, text.get());
  editor.addEventListener('input', () => load(editor.value, []));

  /** Moved by a transform, so that its data is written only once. */
  function elementOf(style: string, index: number): Element {
    const { fillRule } = shapes().unmoved[index];
    return svg('path', {
      class: style,
      d: data()[index],
      'fill-rule': fillRule,
      transform: `translate(${offsetOf(index)})`,
    });
  }

  function shapesAt(at: Point, reach?: number): number[] {
    return shapes().sceneAt(offsets.get()).hitTest(at, { tolerance: reach });
  }

  function load(next: string, leftOut: string[]): void {
    warnings = leftOut;
    offsets.set([]);
    text.set(next);
  }

  async function open(file: File): Promise<void> {
    const read = await shapesOfFile(file);
    editor.value = read.text;
    load(read.text, read.warnings);
    page.camera.reset();
  }

  async function latestFaces(): Promise<readonly string[]> {
    combiner.want(task(), pointer);
    const result = await combiner.latest();
    if (result.error) throw new Error('There is no result to take.');
    return result.faces;
  }

  return {
    hint: 'Drag the shapes, and point at them to hit-test. Drop an SVG file anywhere to load it.',
    controls: [
      chooser('Operation', operation, OPERATIONS),
      toleranceSlider(tolerance),
      group('Path data; blank lines part shapes', editor, ...filePicker(page, open)),
      group(
        'Result',
        copyButton('Copy path data', page.attempt, async () => (await latestFaces()).join('\n\n')),
        button('Download SVG', () =>
          page.attempt(async () => download(`${operation.get()}.svg`, fileOf(await latestFaces()))),
        ),
      ),
    ],
    frame,
    open,
    close: () => combiner.close(),
    problems: () => [...shapes().problems, ...warnings, ...(combiner.result?.error ? [combiner.result.error] : [])],
    hover(at) {
      pointer = at;
      page.redraw();
    },
    grab(at, reach) {
      [held] = [...shapesAt(at), ...shapesAt(at, reach)];
      if (held === undefined) return undefined;
      const start = offsetOf(held);
      return (to) => {
        const { grain } = page.camera;
        const [x, y] = [0, 1].map((axis) => start[axis] + Math.round((to[axis] - at[axis]) / grain) * grain);
        offsets.set(shapes().unmoved.map((_, i) => (i === held ? [x, y] : offsetOf(i))));
      };
    },
    release() {
      held = undefined;
      page.redraw();
    },
    draw(stage) {
      combiner.want(task(), pointer);
      const { result, pointed, isOutdated } = combiner;
      const isHeavy = segmentCount(shapes().unmoved) + (result?.segments ?? 0) > HEAVY;
      stage.backdrop.show(backdrop(), isHeavy, isOutdated);
      // Moving a large shape in the scene can wait until it is let go.
      const under = held !== undefined && isHeavy ? [held] : pointer ? shapesAt(pointer) : [];
      if (result && pointed !== undefined && !isHeavy)
        stage.add(svg('path', { class: `glow ${colourOf(pointed)}`, d: result.faces[pointed] }));
      const top = held ?? under[0];
      if (top < data().length) stage.add(elementOf(isHeavy ? 'operand pointed heavy' : 'operand pointed', top));
      const known = (value: number | undefined) => (value === undefined ? '…' : String(value));
      return [
        facts([
          ['Shapes under the pointer', under.map((index) => index + 1).join(', ') || 'none'],
          ['In the result', pointed === undefined ? 'no' : 'yes'],
          ['Contours', known(result?.contours)],
          ['Segments', known(result?.segments)],
          ['Area', result ? figure(result.area) : '…'],
        ]),
      ];
    },
  };
}

function colourOf(face: number): string {
  return FACE_COLOURS[face % FACE_COLOURS.length];
}
