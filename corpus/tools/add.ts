import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { solvePair } from '../oracle/solve.js';
import { runCommand, userPath } from './command.js';
import type { Bezier, Case, CurveCase } from './format.js';
import { appendCase } from './store.js';
import { checkCase, isControlPoints } from './validate.js';

const USAGE = `Usage: npm run corpus:add -- PAIR|CASE [options]

Solves a pair of Béziers exactly and adds it to the corpus. PAIR is JSON, [a, b] or {"a": a, "b": b}, with each
curve a list of [x, y]; or a file of that; or - for standard input. CASE is a whole case, with a "type", given
in the same ways; it is checked against the format and added as it is.

  --name NAME     by default, the case's own, or one made from the coordinates
  --family NAME   by default, regressions
  --cases FOLDER  add to the case files there
  --dry-run       only print the case

Example: npm run corpus:add -- '[[[0,0],[1,2],[2,0]], [[0,1],[2,1]]]' --name apex-tangent`;

await runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      name: { type: 'string' },
      family: { type: 'string' },
      cases: { type: 'string' },
      'dry-run': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (positionals.length !== 1) throw new Error(USAGE);
  const value = readJson(positionals[0]);
  const isCase = typeof value === 'object' && value !== null && 'type' in value;
  const added = isCase ? namedCase(value, values.name) : solvedPair(value, values.name);
  if (!values['dry-run']) {
    console.error(
      `Added to ${appendCase(values.family ?? 'regressions', added, values.cases && userPath(values.cases))}`,
    );
  }
  console.log(JSON.stringify(added));
  return 0;
});

function readJson(argument: string): unknown {
  const text = /^\s*[[{]/.test(argument) ? argument : readFileSync(argument === '-' ? 0 : userPath(argument), 'utf8');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`the pair or case is not JSON: ${(error as Error).message}`);
  }
}

/** A `curves` case of Béziers is solved afresh, as a pair. */
function namedCase(value: { type: unknown; name?: unknown; a?: unknown; b?: unknown }, name?: string): Case {
  if (value.type === 'curves' && isControlPoints(value.a) && isControlPoints(value.b)) return solvedPair(value, name);
  const named = { ...value, name: name ?? value.name ?? `${value.type}-${digestOf(value)}` };
  checkCase(named, 'the new case');
  return named;
}

function solvedPair(value: unknown, name?: string): CurveCase {
  const [a, b] = pairIn(value);
  return { type: 'curves', name: name ?? `pair-${digestOf([a, b])}`, a, b, ...solvePair(a, b) };
}

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 8);
}

function pairIn(given: unknown): [Bezier, Bezier] {
  // fast-check prints a counterexample as the list of the property's arguments, which may be just one.
  const value = Array.isArray(given) && given.length === 1 ? given[0] : given;
  const { a, b }: { a?: unknown; b?: unknown } =
    Array.isArray(value) && value.length === 2 ? { a: value[0], b: value[1] } : (value ?? {});
  if (isControlPoints(a) && isControlPoints(b)) return [a, b];
  throw new Error(
    `curve ${isControlPoints(a) ? 'b' : 'a'} must be a list of one or more points [x, y] of finite numbers`,
  );
}
