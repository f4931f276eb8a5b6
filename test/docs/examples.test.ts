// Runs each ```js block of the README and the docs as a module of its own, against the source.
// A statement `expression; // => literal` is a claim that the two are deeply equal.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseAst } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { blocksIn, linesBefore, root } from './pages.js';

const folder = mkdtempSync(join(tmpdir(), 'curveclip-examples-'));
afterAll(() => rmSync(folder, { recursive: true }));

const CLAIM = /^[ \t]*\/\/ => (.+)/;
const ENTRY = /from (['"])curveclip(\/\w+)?\1/g;

/** Gives each example `$claim`, and exports the lines whose claims it reached. */
const PREAMBLE = `import { expect as $expect } from 'vitest';
export const $reached = new Set();
function $claim(line, actual, expected) {
  $expect(actual, 'line ' + line).toEqual(expected);
  $reached.add(line);
}
`;

let modules = 0;

/** Runs the code, which starts at `firstLine` of its page, and checks that every claim in it is reached and true. */
async function run(code: string, firstLine: number): Promise<void> {
  const lineAt = (offset: number) => firstLine + linesBefore(code, offset);
  let source = code;
  // From the last to the first, so that each change leaves the offsets of the rest as they are.
  for (const { start, end } of expressionStatements(parseAst(code)).sort((a, b) => b.end - a.end)) {
    const claim = CLAIM.exec(code.slice(end));
    if (!claim) continue;
    const expression = code.slice(start, end).replace(/;$/, '');
    const check = `$claim(${lineAt(end)}, (${expression}), ${claim[1]}\n);`;
    source = source.slice(0, start) + check + source.slice(end + claim[0].length);
  }
  source = source.replace(ENTRY, (_, __, entry = '') => `from ${JSON.stringify(join(root, 'src', entry, 'index.ts'))}`);
  const file = join(folder, `example-${modules++}.mjs`);
  writeFileSync(file, PREAMBLE + source);
  const { $reached }: { $reached: Set<number> } = await import(file);
  const missed = [...code.matchAll(/\/\/ =>/g)].map(({ index }) => lineAt(index)).filter((line) => !$reached.has(line));
  expect(missed, 'lines whose claim is malformed or never reached').toEqual([]);
}

function expressionStatements(node: unknown): { start: number; end: number }[] {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.values(node).flatMap(expressionStatements);
  const { type, start, end } = node as { type?: string; start: number; end: number };
  return type === 'ExpressionStatement' ? [{ start, end }, ...inner] : inner;
}

const examples = blocksIn('js', 'javascript');

test.each(examples)('%s, from line %d', (_, line, code) => run(code, line));

describe('the runner', () => {
  test('finds examples', () => expect(examples).not.toEqual([]));
  test('fails on a false claim', () => expect(run("['é',\n1 + 1]; // => ['é', 3]", 6)).rejects.toThrow('line 7'));
  test('fails on a claim it cannot read', () =>
    expect(run('const two = 1 + 1; // => 2', 1)).rejects.toThrow('malformed'));
});
