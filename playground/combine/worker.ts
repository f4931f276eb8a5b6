// The booleans run here, off the page's thread, so that a large drawing can be dragged while they do.
import { area, difference, divide, formatPath, intersection, type Path, Scene, union, xor } from '../../src/index.js';
import { segmentCount } from '../../src/path/contour.js';
import type { Answer, Question, Result } from './messages.js';
import { Operands } from './operands.js';

const BOOLEANS = { union, intersection, difference, xor };

let operands = new Operands('');
let faces = new Scene();

addEventListener('message', ({ data: { task, pointer } }: MessageEvent<Question>) => {
  const result = task && resultOf(task);
  const answer: Answer = { result, pointed: pointer && faces.hitTest(pointer)[0] };
  postMessage(answer);
});

function resultOf({ text, offsets, operation, tolerance }: NonNullable<Question['task']>): Result {
  let paths: Path[] = [];
  let error: string | undefined;
  try {
    if (text !== undefined) operands = new Operands(text);
    const shapes = operands.pathsAt(offsets);
    if (operation === 'divide') paths = divide(shapes, { tolerance }).map(({ path }) => path);
    else if (shapes.length > 0) paths = [BOOLEANS[operation](shapes, { tolerance })];
  } catch (thrown) {
    error = thrown instanceof Error ? thrown.message : String(thrown);
  }
  faces = new Scene(paths);
  const contours = paths.flatMap((path) => path.contours);
  return {
    faces: paths.map((path) => formatPath(path)),
    contours: contours.length,
    segments: segmentCount(paths),
    area: area({ contours, fillRule: 'nonzero' }),
    error,
  };
}
