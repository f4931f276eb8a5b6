import { readFile } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import type { Point } from '../curve/types.js';
import { CurveClipError, describe } from '../errors.js';
import { segmentCount } from '../path/contour.js';
import { type Arguments, isLength, type Length, measured, readArguments, readLength, readNumber } from './arguments.js';
import type { Command, Job, Result } from './command.js';
import { COMMANDS } from './commands/index.js';
import { EXIT, Failure, usage } from './failure.js';
import { print, writeAtomically } from './files.js';
import { helpText } from './help.js';
import { excluding } from './input/exclude.js';
import { readInput } from './input/read.js';
import type { Input } from './input/types.js';
import { inUserUnits, linedUp } from './input/units.js';
import { counted, Log, printable } from './log.js';
import { jsonLines } from './output/format.js';
import { svgLines } from './output/picture.js';

interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

/** Runs the command on its arguments, and gives the exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    const read = readArguments(args);
    const { words, settings } = read;
    if (settings.help || words[0] === 'help') await print(streams.stdout, ended([helpText()]));
    else if (settings.version) await print(streams.stdout, ended([await version()]));
    else await execute(read, streams);
    return EXIT.done;
  } catch (error) {
    const { message, exitCode } = asFailure(error);
    streams.stderr.write(`curveclip: ${message.split('\n').map(printable).join('\n')}\n`);
    return exitCode;
  }
}

async function execute({ words: [name, ...words], settings: given, own }: Arguments, streams: Streams): Promise<void> {
  const command = COMMANDS.get(name ?? '');
  if (!command) {
    const fault = name === undefined ? 'no command was given' : `there is no command ${describe(name)}`;
    throw usage(`${fault}; the commands are ${[...COMMANDS.keys()].join(', ')}`);
  }
  const stray = own.find((flag) => !command.flags?.includes(flag));
  if (stray) {
    const takers = [...COMMANDS].filter(([, { flags }]) => flags?.includes(stray)).map(([taker]) => taker);
    throw usage(`--${stray} is for ${takers.join(', ')}, not ${name}`);
  }
  if (given.maxCrossings !== undefined && name === 'hit') throw usage('--max-crossings is not for hit');
  const { sources, point, distance } = readParameters(name, command, words);
  const log = new Log(given.quiet ? undefined : streams.stderr);
  const read: Input[] = [];
  for (const [i, source] of sources.entries()) {
    read.push(await readInput(source, i + 1, { stdin: streams.stdin, fillRule: given.fillRule, log }));
  }
  const inputs = linedUp(await excluding(read, given.exclude, log), log);
  const measure = (length: Length) => inUserUnits(length, inputs);
  const job = { inputs, point, distance: distance && measure(distance), settings: measured(given, measure), log };
  const size = segmentCount(inputs.flatMap(({ shapes }) => shapes.map(({ path }) => path)));
  const { svg, text } = log.progress(name, size, 'segments', () => outputsOf(command.run(job), job));
  if (svg && given.output === '-') await print(streams.stdout, ended(svg));
  else if (svg && given.output) await writeAtomically(given.output, ended(svg));
  if (text) await print(streams.stdout, ended(text));
}

function readParameters(
  name: string,
  { inputs: [min, max], takes, parameters }: Command,
  words: string[],
): { sources: string[]; point?: Point; distance?: Length } {
  const count = words.length - (takes ? { point: 2, distance: 1 }[takes] : 0);
  if (count < min || count > max) {
    const hint = count > max ? '; path data needs quotes around it' : '';
    throw usage(`${name} takes ${parameters}, but was given ${counted(words.length, 'argument', 'arguments')}${hint}`);
  }
  // Inputs do not look like lengths, so the distance may as well come last.
  const startsWithDistance = takes === 'distance' && (isLength(words[0]) || !isLength(words[count]));
  const sources = startsWithDistance ? words.slice(1) : words.slice(0, count);
  if (sources.indexOf('-') !== sources.lastIndexOf('-')) throw usage('standard input (-) can be read only once');
  if (takes === 'distance') return { sources, distance: readLength(words[startsWithDistance ? 0 : count], 'DISTANCE') };
  return { sources, point: takes && [readNumber(words[count], 'X'), readNumber(words[count + 1], 'Y')] };
}

/** The lines of the SVG file and those for standard output, where they are wanted. */
function outputsOf(
  result: Result,
  { inputs, settings, log }: Job,
): { svg?: Iterable<string>; text?: Iterable<string> } {
  const { output, json, precision, arcs } = settings;
  const source = inputs.find((input) => input.drawing);
  const svg = output === undefined ? undefined : svgLines(result.picture(), source, { precision, arcs }, log);
  if (json) return { svg, text: jsonLines(result.json()) };
  return svg && (result.isGeometry || output === '-') ? { svg } : { svg, text: result.lines() };
}

function* ended(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}

async function version(): Promise<string> {
  return JSON.parse(await readFile(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof CurveClipError) {
    const message = error.message
      .replace('options.maxCrossings', '--max-crossings')
      .replace(/^stroke\.dashes/, 'the dashes');
    return new Failure(EXIT.input, message);
  }
  return new Failure(EXIT.fault, `internal error: ${error instanceof Error ? error.stack : error}`);
}
