import { parseArgs } from 'node:util';
import { MAX_COORDINATE } from '../curve/tolerance.js';
import { describe } from '../errors.js';
import type { CrossingOptions } from '../intersect/limit.js';
import type { FillRule } from '../path/types.js';
import type { Stroke } from '../pen/types.js';
import { usage } from './failure.js';

/** A length as it was typed. Without a unit it is in user units. */
export interface Length {
  readonly value: number;
  readonly unit?: (typeof UNITS)[number];
  /** What messages call it. */
  readonly name: string;
}

/** `L` is `Length` until the inputs have been read, which say how long a unit is. */
export interface Settings<L = number> {
  readonly json: boolean;
  readonly quiet: boolean;
  readonly help: boolean;
  readonly version: boolean;
  /** Where to write an SVG. */
  readonly output?: string;
  readonly tolerance?: L;
  readonly maxCrossings?: number;
  readonly precision?: number;
  /** For inputs that are path data. */
  readonly fillRule?: FillRule;
  readonly keep?: 'inside' | 'outside';
  readonly arcs: boolean;
  readonly strokes?: 'paint' | 'enclose';
  readonly exclude: readonly string[];
  readonly merge: boolean;
  readonly width?: L;
  readonly cap?: Stroke['cap'];
  readonly join?: Stroke['join'];
  readonly miterLimit?: number;
  readonly dashes?: readonly L[];
  readonly dashOffset?: L;
}

export interface Arguments {
  readonly words: readonly string[];
  readonly settings: Settings<Length>;
  readonly own: readonly OwnFlag[];
}

/** A flag that only some commands take. */
export type OwnFlag = keyof typeof OWN_FLAGS;

const OWN_FLAGS = {
  keep: { type: 'string' },
  strokes: { type: 'string' },
  merge: { type: 'boolean' },
  width: { type: 'string' },
  cap: { type: 'string' },
  join: { type: 'string' },
  'miter-limit': { type: 'string' },
  dashes: { type: 'string' },
  'dash-offset': { type: 'string' },
} as const;

const FLAGS = {
  ...OWN_FLAGS,
  json: { type: 'boolean' },
  output: { type: 'string', short: 'o' },
  svg: { type: 'string' },
  tolerance: { type: 'string' },
  'max-crossings': { type: 'string' },
  precision: { type: 'string' },
  'fill-rule': { type: 'string' },
  exclude: { type: 'string', multiple: true },
  'no-arcs': { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const UNITS = ['mm', 'cm', 'in', 'pt', 'pc', 'px'] as const;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** Hides the minus of a negative number from the flag parser. No real argument can hold this character. */
const SHIELD = '\0';

/** The most decimals that `formatPath` and `toFixed` write. */
const MAX_PRECISION = 100;

export function readArguments(args: readonly string[]): Arguments {
  const { values, positionals } = parseFlags(args.map((arg) => (/^-\.?\d/.test(arg) ? SHIELD + arg : arg)));
  const bare = (text: string) => text.replace(SHIELD, '');
  const given = <T>(name: keyof typeof FLAGS, read: Reader<T>) => {
    const text = values[name];
    return typeof text === 'string' ? read(bare(text), `--${name}`) : undefined;
  };
  if (values.svg !== undefined && values.output !== undefined) throw usage('--svg and -o are the same flag; give one');
  const settings: Settings<Length> = {
    json: values.json ?? false,
    quiet: values.quiet ?? false,
    help: values.help ?? false,
    version: values.version ?? false,
    output: given('output', readFileName) ?? given('svg', readFileName),
    tolerance: given('tolerance', (text, name) => readLength(text, name, 0)),
    maxCrossings: given('max-crossings', readLimit),
    precision: given('precision', readPrecision),
    fillRule: given('fill-rule', choice('nonzero', 'evenodd')),
    keep: given('keep', choice('inside', 'outside')),
    arcs: !values['no-arcs'],
    strokes: given('strokes', choice('paint', 'enclose')),
    exclude: values.exclude?.map(bare) ?? [],
    merge: values.merge ?? false,
    width: given('width', (text, name) => readLength(text, name, 0)),
    cap: given('cap', choice('butt', 'round', 'square')),
    join: given('join', choice('miter', 'round', 'bevel')),
    miterLimit: given('miter-limit', (text, name) => readNumber(text, name, 1)),
    dashes: given('dashes', (text, name) =>
      text
        .trim()
        .split(/[\s,]+/)
        .map((part) => readLength(part, name, 0)),
    ),
    dashOffset: given('dash-offset', readLength),
  };
  if (settings.json && settings.output === '-') throw usage('--json and "-o -" cannot both have standard output');
  const own = Object.keys(values).filter((flag): flag is OwnFlag => flag in OWN_FLAGS);
  return { words: positionals.map(bare), settings, own };
}

export function measured(settings: Settings<Length>, measure: (length: Length) => number): Settings {
  const { tolerance, width, dashes, dashOffset } = settings;
  return {
    ...settings,
    tolerance: tolerance && measure(tolerance),
    width: width && measure(width),
    dashes: dashes?.map(measure),
    dashOffset: dashOffset && measure(dashOffset),
  };
}

/** What every operation of the library is given. */
export function optionsOf({ tolerance, maxCrossings }: Settings): CrossingOptions {
  return { tolerance, maxCrossings };
}

export function readNumber(text: string, name: string, min = -MAX_COORDINATE): number {
  if (!NUMBER.test(text.trim())) throw usage(`${name}: expected a number such as 12.5, got ${describe(text)}`);
  const value = Number(text);
  if (value < min || value > MAX_COORDINATE) throw usage(`${name}: ${text} is not from ${min} to ${MAX_COORDINATE}`);
  return value;
}

export function readLength(text: string, name: string, min?: number): Length {
  if (!isLength(text)) {
    throw usage(`${name}: expected a number such as 12.5, which may end in ${UNITS.join(', ')}, got ${describe(text)}`);
  }
  const [digits, unit] = splitUnit(text);
  return { value: readNumber(digits, name, min), unit, name };
}

export function isLength(text: string): boolean {
  return NUMBER.test(splitUnit(text)[0].trim());
}

function splitUnit(text: string): [digits: string, unit: Length['unit']] {
  const unit = UNITS.find((candidate) => text.toLowerCase().endsWith(candidate));
  return [unit ? text.slice(0, -unit.length) : text, unit];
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
