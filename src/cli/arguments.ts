import { parseArgs } from 'node:util';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import { describe } from '../errors.js';
import type { CrossingOptions } from '../intersect/limit.js';
import type { FillRule } from '../path/types.js';
import { usage } from './failure.js';

export interface Settings {
  readonly json: boolean;
  readonly quiet: boolean;
  readonly help: boolean;
  readonly version: boolean;
  /** Where to write an SVG. */
  readonly output?: string;
  readonly tolerance?: number;
  readonly maxCrossings?: number;
  readonly precision?: number;
  /** For inputs that are path data. */
  readonly fillRule?: FillRule;
  readonly keep?: 'inside' | 'outside';
  readonly arcs: boolean;
}

const FLAGS = {
  json: { type: 'boolean' },
  output: { type: 'string', short: 'o' },
  svg: { type: 'string' },
  tolerance: { type: 'string' },
  'max-crossings': { type: 'string' },
  precision: { type: 'string' },
  'fill-rule': { type: 'string' },
  keep: { type: 'string' },
  'no-arcs': { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Hides the minus of a negative number from the flag parser. No real argument can hold this character. */
const SHIELD = '\0';

/** The most decimals that `formatPath` and `toFixed` write. */
const MAX_PRECISION = 100;

export function readArguments(args: readonly string[]): { words: string[]; settings: Settings } {
  const { values, positionals } = parseFlags(args.map((arg) => (/^-\.?\d/.test(arg) ? SHIELD + arg : arg)));
  const bare = (text: string) => text.replace(SHIELD, '');
  const given = <T>(
    name: 'output' | 'svg' | 'tolerance' | 'max-crossings' | 'precision' | 'fill-rule' | 'keep',
    read: Reader<T>,
  ) => {
    const text = values[name];
    return text === undefined ? undefined : read(bare(text), `--${name}`);
  };
  if (values.svg !== undefined && values.output !== undefined) throw usage('--svg and -o are the same flag; give one');
  const settings: Settings = {
    json: values.json ?? false,
    quiet: values.quiet ?? false,
    help: values.help ?? false,
    version: values.version ?? false,
    output: given('output', readFileName) ?? given('svg', readFileName),
    tolerance: given('tolerance', (text, name) => readNumber(text, name, 0)),
    maxCrossings: given('max-crossings', readLimit),
    precision: given('precision', readPrecision),
    fillRule: given('fill-rule', choice('nonzero', 'evenodd')),
    keep: given('keep', choice('inside', 'outside')),
    arcs: !values['no-arcs'],
  };
  if (settings.json && settings.output === '-') throw usage('--json and "-o -" cannot both have standard output');
  return { words: positionals.map(bare), settings };
}

/** What every operation of the library is given. */
export function optionsOf({ tolerance, maxCrossings }: Settings): CrossingOptions {
  return { tolerance, maxCrossings };
}

export function readNumber(text: string, name: string, min = -MAX_COORDINATE): number {
  if (!/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text.trim())) {
    throw usage(`${name}: expected a number such as 12.5, got ${describe(text)}`);
  }
  const value = Number(text);
  if (value < min || value > MAX_COORDINATE) throw usage(`${name}: ${text} is not from ${min} to ${MAX_COORDINATE}`);
  return value;
}

type Reader<T> = (text: string, name: string) => T;

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    // The first sentence names the flag and the fault; the rest is advice for programmers.
    throw usage((error as Error).message.split(/\.\s/)[0]);
  }
}

function readFileName(text: string, name: string): string {
  if (text === '') throw usage(`${name}: expected a file name`);
  return text;
}

function readLimit(text: string, name: string): number {
  if (/^(?:\d+(?:e\d+)?|Infinity)$/.test(text)) return Number(text);
  throw usage(`${name}: expected a whole number or Infinity, got ${describe(text)}`);
}

function readPrecision(text: string, name: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PRECISION) return Number(text);
  throw usage(`${name}: expected a whole number from 0 to ${MAX_PRECISION}, got ${describe(text)}`);
}

function choice<const T extends string>(...words: T[]): Reader<T> {
  return (text, name) => {
    const word = words.find((candidate) => candidate === text);
    if (word === undefined) throw usage(`${name}: expected ${words.join(' or ')}, got ${describe(text)}`);
    return word;
  };
}
