import { readFile } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import type { Point } from '../curve/types.js';
import { CurveClipError, describe } from '../errors.js';
import { readArguments, readNumber, type Settings } from './arguments.js';
import type { Command, Job, Result } from './command.js';
import { COMMANDS } from './commands.js';
import { EXIT, Failure, usage } from './failure.js';
import { print, writeAtomically } from './files.js';
import { jsonLines } from './format.js';
import { helpText } from './help.js';
import { type Input, readInput } from './input.js';
import { Log, printable } from './log.js';
import { svgLines } from './picture.js';

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

/** Runs the command on its arguments, and gives the exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    const { words, settings } = readArguments(args);
    const [name, ...rest] = words;
    if (settings.help || name === 'help') await print(streams.stdout, ended([helpText()]));
    else if (settings.version) await print(streams.stdout, ended([await version()]));
    else await execute(name, rest, settings, streams);
    return EXIT.done;
  } catch (error) {
    const { message, exitCode } = asFailure(error);
    streams.stderr.write(`curveclip: ${message.split('\n').map(printable).join('\n')}\n`);
    return exitCode;
  }
}

async function execute(name: string | undefined, words: string[], settings: Settings, streams: Streams): Promise<void> {
  const command = COMMANDS.get(name ?? '');
  if (name === undefined || !command) {
    const fault = name === undefined ? 'no command was given' : `there is no command ${describe(name)}`;
    throw usage(`${fault}; the commands are ${[...COMMANDS.keys()].join(', ')}`);
  }
  if (settings.keep && name !== 'clip') throw usage(`--keep is for clip, not ${name}`);
  if (settings.maxCrossings !== undefined && name === 'hit') throw usage('--max-crossings is not for hit');
  const { sources, point } = readParameters(name, command, words);
  const log = new Log(settings.quiet ? undefined : streams.stderr);
  const inputs: Input[] = [];
  for (const [i, source] of sources.entries()) {
    inputs.push(await readInput(source, i + 1, { stdin: streams.stdin, fillRule: settings.fillRule, log }));
  }
  const job = { inputs, point, settings, log };
  const result = log.progress(name, segmentCount(inputs), 'segments', () => command.run(job));
  await deliver(result, job, streams.stdout);
}

function readParameters(name: string, command: Command, words: string[]): { sources: string[]; point?: Point } {
  const [min, max] = command.inputs;
  const count = words.length - (command.takesPoint ? 2 : 0);
  if (count < min || count > max) {
    const hint = count > max ? '; path data needs quotes around it' : '';
    const given = `${words.length} argument${words.length === 1 ? '' : 's'}`;
    throw usage(`${name} takes ${command.parameters}, but was given ${given}${hint}`);
  }
  const sources = words.slice(0, count);
  if (sources.indexOf('-') !== sources.lastIndexOf('-')) throw usage('standard input (-) can be read only once');
  if (!command.takesPoint) return { sources };
  return { sources, point: [readNumber(words[count], 'X'), readNumber(words[count + 1], 'Y')] };
}

function segmentCount(inputs: readonly Input[]): number {
  let count = 0;
  for (const { shapes } of inputs) {
    for (const { path } of shapes) for (const { segments } of path.contours) count += segments.length;
  }
  return count;
}

async function deliver(result: Result, { inputs, settings }: Job, stdout: Writable): Promise<void> {
  const { output, json, precision, arcs } = settings;
  if (output !== undefined) {
    const source = inputs.find((input) => input.drawing)?.drawing;
    const svg = ended(svgLines(result.picture(), source, { precision, arcs }));
    if (output === '-') return print(stdout, svg);
    await writeAtomically(output, svg);
  }
  if (json) await print(stdout, ended(jsonLines(result.json())));
  else if (output === undefined || !result.isGeometry) await print(stdout, ended(result.lines()));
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
    return new Failure(EXIT.input, error.message.replace('options.maxCrossings', '--max-crossings'));
  }
  return new Failure(EXIT.fault, `internal error: ${error instanceof Error ? error.stack : error}`);
}
