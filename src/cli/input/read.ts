import { createReadStream, existsSync } from 'node:fs';
import { describe } from '../../errors.js';
import { parsePath } from '../../path/parse.js';
import type { FillRule } from '../../path/types.js';
import { largestScaleOf } from '../../svg/matrix.js';
import { decodeText } from '../../svg/xml/decode.js';
import { EXIT, Failure, failureAt } from '../failure.js';
import { readAll } from '../files.js';
import type { Log } from '../log.js';
import { pageBox } from '../output/page.js';
import { withFades } from './opacity.js';
import type { Input, InputShape } from './types.js';

const BLACK = { fill: { color: '#000000', opacity: 1, opaque: true }, opacity: 1, strokeFirst: false };

interface Context {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly fillRule: FillRule | undefined;
  readonly log: Log;
}

/** Reads `-`, a file, `file#id` or the argument's own text, trying them in that order. `position` counts from 1. */
export async function readInput(argument: string, position: number, context: Context): Promise<Input> {
  const { file, id } = locate(argument);
  const isText = file === undefined && argument !== '-';
  if (isText && !looksLikeData(argument)) {
    const message = `${describeName(argument)}: there is no such file, and it is not path data such as "M0 0L10 5"`;
    throw new Failure(EXIT.input, message);
  }
  const name = file ?? (isText ? `input ${position}` : 'standard input');
  try {
    const text = isText ? argument : decodeText(await readAll(file ? createReadStream(file) : context.stdin, name));
    if (id !== undefined || /^\s*</.test(text) || /\.svgz?$/i.test(name))
      return await svgInput(name, text, id, context);
    if (!isText && text.trim() === '') context.log.warn(`${name}: it is empty, and counts as an empty path`);
    return context.log.progress(name, text.length, 'bytes', () => pathInput(name, text, context.fillRule));
  } catch (error) {
    throw failureAt(name, error);
  }
}

/** Both a file's name and an id may hold a `#`, so the longest name that exists is taken. */
function locate(argument: string): { file?: string; id?: string } {
  if (argument === '-') return {};
  for (let end = argument.length; end > 0; end = argument.lastIndexOf('#', end - 1)) {
    const file = argument.slice(0, end);
    if (existsSync(file)) return { file, id: end < argument.length ? argument.slice(end + 1) : undefined };
  }
  return {};
}

/** Whether a mistake in the argument is better reported as one in path data or markup than as a missing file. */
function looksLikeData(argument: string): boolean {
  if (/^\s*(?:<|$|m\s*[-+.\d]+[\s,]+[-+.\d])/i.test(argument)) return true;
  if (/[/\\#]|\.[a-z]{3,}$/i.test(argument)) return false;
  return /^\s*(?:m[\s,]*[-+.\d]|m\s|[zlhvcsqta\d]\s*[-+.\d]*[\s,]+[-+.\d])/i.test(argument);
}

/** A file's name is given whole, since the mistake may be at its end. */
function describeName(argument: string): string {
  return argument.length > 500 ? describe(argument) : argument;
}

function pathInput(name: string, data: string, fillRule: FillRule | undefined): Input {
  const path = parsePath(data, { fillRule });
  const shape: InputShape = {
    path,
    fill: true,
    groups: [],
    element: 'path',
    line: 1,
    paint: { fill: 'black', stroke: 'none' },
    appearance: BLACK,
    index: 0,
    name: 'path[0]',
    written: { contours: path.contours, scale: 1 },
    isPathData: true,
  };
  return { name, shapes: [shape] };
}

async function svgInput(name: string, text: string, id: string | undefined, context: Context): Promise<Input> {
  const { log, fillRule } = context;
  // The XML and CSS libraries take longer to load than most work on path data takes to do.
  const { readWritten } = await import('../../svg/read.js');
  const { drawing, written } = log.progress(name, text.length, 'bytes', () => readWritten(text, { id }));
  for (const { message } of drawing.warnings) log.warn(`${name}: ${message}`);
  if (fillRule) log.warn(`${name}: --fill-rule is for path data; the shapes of an SVG keep their own rules`);
  const whole = id === undefined ? name : `${name}#${id}`;
  if (drawing.shapes.length === 0) log.warn(`${whole}: it draws no shapes`);
  const shapes = withFades(drawing.shapes, written).map((shape, index) => ({
    ...shape,
    appearance: shape.appearance ?? BLACK,
    index,
    name: shape.id ?? `${shape.element}[${index}]`,
    written: { contours: written.shapes[index].contours, scale: largestScaleOf(written.shapes[index].matrix) },
  }));
  return { name: whole, shapes, drawing, page: pageBox(drawing), origin: written.origin };
}
