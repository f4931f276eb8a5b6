import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { solvePair } from '../oracle/solve.js';
import { runCommand, userPath } from './command.js';
import type { Bezier, CurveCase } from './format.js';
import { appendCase } from './store.js';
import { isControlPoints } from './validate.js';

const USAGE = `Usage: npm run corpus:add -- PAIR [options]

Solves a pair of Béziers exactly and adds it to the corpus. PAIR is JSON, [a, b] or {"a": a, "b": b}, with each
curve a list of [x, y]; or a file of that; or - for standard input.

  --name NAME     by default, one made from the coordinates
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
  const [a, b] = readPair(positionals[0]);
  const digest = createHash('sha256')
    .update(JSON.stringify([a, b]))
    .digest('hex');
  const added: CurveCase = {
    type: 'curves',
    name: values.name ?? `pair-${digest.slice(0, 8)}`,
    a,
    b,
    ...solvePair(a, b),
  };
  if (!values['dry-run']) {
    console.error(
      `Added to ${appendCase(values.family ?? 'regressions', added, values.cases && userPath(values.cases))}`,
    );
  }
  console.log(JSON.stringify(added));
  return 0;
});

function readPair(argument: string): [Bezier, Bezier] {
  const text = /^\s*[[{]/.test(argument) ? argument : readFileSync(argument === '-' ? 0 : userPath(argument), 'utf8');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(`the pair is not JSON: ${(error as Error).message}`);
  }
  // fast-check prints a counterexample as the list of the property's arguments, which may be just one.
  if (Array.isArray(value) && value.length === 1) value = value[0];
  const { a, b }: { a?: unknown; b?: unknown } =
    Array.isArray(value) && value.length === 2 ? { a: value[0], b: value[1] } : (value ?? {});
  if (isControlPoints(a) && isControlPoints(b)) return [a, b];
  throw new Error(
    `curve ${isControlPoints(a) ? 'b' : 'a'} must be a list of one or more points [x, y] of finite numbers`,
  );
}
