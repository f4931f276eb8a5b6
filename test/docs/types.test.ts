// Compiles every example in the README and the docs, and the programs in test/types, as a user's strict TypeScript.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { blocksIn, root } from './pages.js';

const folder = mkdtempSync(join(tmpdir(), 'curveclip-types-'));
afterAll(() => rmSync(folder, { recursive: true }));

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2023',
  module: 'nodenext',
  moduleDetection: 'force',
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  paths: { curveclip: [join(root, 'src/index.ts')], 'curveclip/*': [join(root, 'src/*/index.ts')] },
};

test('the examples and the typed programs compile, and a wrong one does not', { timeout: 120_000 }, () => {
  const examples = blocksIn('js', 'javascript', 'ts', 'typescript');
  expect(examples).not.toEqual([]);
  for (const [page, line, code] of examples) {
    // Each keeps its place in its page, so that an error names the page's line.
    writeFileSync(join(folder, `${page.replace(/\W/g, '-')}-${line}.mts`), '\n'.repeat(line - 1) + code);
  }
  writeFileSync(join(folder, 'wrong.mts'), "import { area } from 'curveclip';\narea(1);");
  const include = ['*.mts', join(root, 'test/types'), join(root, 'src/**/*.d.ts')];
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));

  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [compiler, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
  const errors = stdout.split('\n').filter((line) => /^\S/.test(line));
  expect(errors).toEqual([expect.stringMatching(/^wrong\.mts\(2,6\): error TS2345/)]);
});
