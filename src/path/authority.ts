// svg-path-parser decides what is valid path data and where an error lies. It is handed one command at a time, which
// keeps its time linear and its stack shallow, and keeps the commands before an error.
import grammar, { type Command } from 'svg-path-parser';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import { CurveClipError, describe, type ErrorCode } from '../errors.js';
import { arity, isFlag, type PathBuilder } from './builder.js';

// These only find where a command's text ends. They match anything malformed too, and leave the verdict to the grammar.
const SEPARATORS = /[ \t\n\r\f,]*/y;
const NUMBER = /[+-]?\d*\.?\d*(?:[eE][+-]?\d*)?/y;

/** The grammar's names for a command's numbers, in the order in which they are written. */
const FIELDS = ['rx', 'ry', 'xAxisRotation', 'largeArc', 'sweep', 'x1', 'y1', 'x2', 'y2', 'x', 'y'];

/** The text of one command with one set of numbers. */
interface Extent {
  readonly letter: string;
  /** Where it starts, after any separators. */
  readonly start: number;
  readonly numbers: readonly { readonly start: number; readonly end: number }[];
  readonly end: number;
}

interface GrammarError {
  readonly location: { readonly start: { readonly offset: number } };
}

/**
 * Draws the command at `from` and returns the offset after it, or returns the error in it.
 * `name` is what the error calls the data.
 */
export function readCommand(data: string, from: number, builder: PathBuilder, name: string): number | CurveClipError {
  const fault = (code: ErrorCode, offset: number, cause: string) =>
    new CurveClipError(code, `${name}: at offset ${offset} of the path data, ${cause}`, offset);
  const extent = extentAt(data, from, builder.repeated);
  // A made-up command of the kind before puts the grammar in the state that it would have reached.
  const context = builder.repeated && `M0 0${builder.repeated}${'0 '.repeat(arity(builder.repeated))}`;
  let commands: Command[];
  try {
    commands = grammar.parseSVG(context + corrected(data, from, extent, builder.endsInNumber));
  } catch (error) {
    const offset = from + (error as GrammarError).location.start.offset - context.length;
    const found = offset < data.length ? describe([...data.slice(offset, offset + 2)][0]) : 'the end';
    return fault('path-syntax', offset, `expected ${expectation(extent, offset, builder.repeated)}, found ${found}`);
  }
  if (extent.start === data.length) return data.length;

  const command: Partial<Record<string, unknown>> = { ...commands[commands.length - 1] };
  const numbers = FIELDS.filter((field) => field in command).map((field) => Number(command[field]));
  const beyond = numbers.findIndex((value) => Math.abs(value) > MAX_COORDINATE);
  if (beyond >= 0) {
    const { start, end } = extent.numbers[beyond];
    const number = describe(data.slice(start, end));
    return Number.isFinite(numbers[beyond])
      ? fault('out-of-range', start, `${number} is beyond the limit of ±${MAX_COORDINATE}`)
      : fault('non-finite', start, `${number} is too large to be a finite number`);
  }
  if (builder.draw(extent.letter, numbers)) return extent.end;
  return fault('out-of-range', extent.start, `the command reaches beyond the limit of ±${MAX_COORDINATE}`);
}

function extentAt(data: string, from: number, repeated: string): Extent {
  const after = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at;
    return pattern.test(data) ? pattern.lastIndex : at;
  };
  const start = after(SEPARATORS, from);
  const explicit = start < data.length && arity(data[start]) >= 0;
  const letter = explicit ? data[start] : repeated;
  const count = letter === '' ? 0 : arity(letter);
  const numbers = [];
  let end = explicit ? start + 1 : start;
  for (let i = 0; i < count; i++) {
    const first = after(SEPARATORS, end);
    end = isFlag(count, i) ? first + 1 : after(NUMBER, first);
    numbers.push({ start: first, end });
    // With no number here, the text must include the character that stands in its place.
    if (end === first) return { letter, start, numbers, end: end + 1 };
  }
  return { letter, start, numbers, end: Math.max(end, start + 1) };
}

/** The command's text, at the same offsets, without the three things that browsers allow and the grammar does not. */
function corrected(data: string, from: number, { letter, start, numbers, end }: Extent, afterNumber: boolean): string {
  let text = data.slice(from, end).replaceAll('\f', ' ');
  // A comma may follow any number, also where no other number follows.
  if (afterNumber && !/[-+.\d]/.test(data.charAt(start))) text = text.replace(/^(\s*),(?!\s*,)/, '$1 ');
  for (const radius of letter === 'A' || letter === 'a' ? numbers.slice(0, 2) : []) {
    const at = radius.start - from;
    // SVG ignores the sign of a radius. A space still separates the number from the one before.
    if (/^[+-]\.?\d/.test(text.slice(at, at + 3))) text = `${text.slice(0, at)} ${text.slice(at + 1)}`;
  }
  return text;
}

function expectation({ letter, start, numbers }: Extent, offset: number, repeated: string): string {
  if (repeated === '' && offset <= start) return 'a moveto (M or m)';
  if (numbers.length === 0) return 'a command';
  if (offset <= start) return numbers[0].start === start ? 'a command or a number' : 'a number';
  const index = numbers.findLastIndex((number) => number.start <= offset);
  return `${isFlag(arity(letter), index) ? 'a flag (0 or 1)' : 'a number'} for ${letter}`;
}
