// Runs each ```js block of the README and the docs as a module of its own, against the source.
// A line `expression; // => literal` asserts that the two are deeply equal.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'curveclip-examples-'));
afterAll(() => rmSync(folder, { recursive: true }));

const BLOCK = /^```js\r?\n(.*?)^```/gms;
const CLAIM = /^(.+);\s*\/\/ => (.+)$/;
const ENTRY = /from (['"])curveclip(\/\w+)?\1/g;

let modules = 0;

/** Runs the code, which starts at `firstLine` of its page, and checks that every claim in it is reached and true. */
async function run(code: string, firstLine: number): Promise<void> {
  const unchecked = new Set<number>();
  const lines = code.split(/\r?\n/).map((text, i) => {
    if (text.includes('// =>')) unchecked.add(firstLine + i);
    return text
      .replace(ENTRY, (_, __, entry = '') => `from ${JSON.stringify(join(root, 'src', entry, 'index.ts'))}`)
      .replace(CLAIM, `claims.push([${firstLine + i}, snapshot(($1)), $2\n]);`);
  });
  // Arrays are copied as they are claimed, since later lines may change them.
  const preamble = 'export const claims = []; const snapshot = (value) => Array.isArray(value) ? [...value] : value;';
  const file = join(folder, `example-${modules++}.mjs`);
  writeFileSync(file, preamble + lines.join('\n'));
  const { claims }: { claims: [line: number, actual: unknown, expected: unknown][] } = await import(file);
  for (const [line, actual, expected] of claims) {
    expect(actual, `line ${line}`).toEqual(expected);
    unchecked.delete(line);
  }
  expect([...unchecked], 'lines whose claim is malformed or never reached').toEqual([]);
}

const pages = [
  ...readdirSync(root).filter((name) => name === 'README.md'),
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const examples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const lineAfter = (index: number) => text.slice(0, index).split('\n').length + 1;
  return [...text.matchAll(BLOCK)].map((match) => [page, lineAfter(match.index), match[1]] as const);
});

test.each(examples)('%s, from line %d', (_, line, code) => run(code, line));

describe('the runner', () => {
  test('finds examples', () => expect(examples).not.toEqual([]));
  test('fails on a false claim', () => expect(run('[1 + 1]; // => [3]', 7)).rejects.toThrow('line 7'));
  test('fails on a claim it cannot read', () => expect(run('1 + 1 // => 2', 1)).rejects.toThrow('malformed'));
});
