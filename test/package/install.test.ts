// Installs the package as a user would, in a folder outside the checkout, and uses it from there.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'curveclip-package-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const ANSWERS = {
  hits: [{ kind: 'cross', point: [50, 50] }],
  area: 7,
  picked: [0],
  halves: [
    [1, 2, 2.25],
    [2.25, 2.5, 2],
  ],
  error: 'path-syntax',
};

/** Resolves to the standard output, or rejects with all that the command printed. */
function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

async function answersOf(module: string): Promise<unknown> {
  const script = 'console.log(JSON.stringify((await import(process.argv[1])).answers))';
  return JSON.parse(
    await run(scratch, process.execPath, '--input-type=module', '-e', script, `${pathToFileURL(module)}`),
  );
}

const SOURCES = {
  async tarball() {
    await run(root, 'npm', 'pack', '--pack-destination', scratch);
    return join(scratch, readdirSync(scratch).filter((name) => name.endsWith('.tgz'))[0]);
  },
  async git() {
    await run(scratch, 'git', 'clone', '--quiet', root, 'clone');
    return `git+${pathToFileURL(join(scratch, 'clone'))}`;
  },
};

describe.each(Object.entries(SOURCES))('installed from %s', (name, source) => {
  const project = join(scratch, name);
  const installed = join(project, 'node_modules/curveclip');

  /** Without the types of Node or the DOM, which the package must not need. */
  function compile(module: string, moduleResolution: string): Promise<string> {
    const compilerOptions = { module, moduleResolution, strict: true, target: 'es2022', lib: ['es2022'], types: [] };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['consumer.ts'] }));
    return run(project, join(root, 'node_modules/.bin/tsc'), '--outDir', moduleResolution);
  }

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    copyFileSync(new URL('consumer.ts', import.meta.url), join(project, 'consumer.ts'));
    await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await source());
  });

  test('it holds the build and nothing else', () => {
    const entries = readdirSync(installed).filter((entry) => entry !== 'node_modules');
    expect(entries.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  });

  test('publint has no remarks', async () => {
    expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  });

  test('the three entries compile and run under Node', async () => {
    await compile('nodenext', 'nodenext');
    expect(await answersOf(join(project, 'nodenext/consumer.js'))).toEqual(ANSWERS);
  });

  test('the three entries compile for a bundler, and run from a bundle for browsers', async () => {
    await compile('esnext', 'bundler');
    // No node_modules is in reach of this folder, so the bundle must be complete.
    const outDir = join(scratch, `${name}-bundle`);
    const lib = { entry: 'bundler/consumer.js', formats: ['es' as const], fileName: () => 'bundle.mjs' };
    await build({ root: project, configFile: false, logLevel: 'error', build: { lib, outDir, minify: false } });
    expect(readFileSync(join(outDir, 'bundle.mjs'), 'utf8')).not.toMatch(/browser-external|from ["']node:/);
    expect(await answersOf(join(outDir, 'bundle.mjs'))).toEqual(ANSWERS);
  });

  test('the command reads path data and SVG files', async () => {
    const command = join(project, 'node_modules/.bin/curveclip');
    expect(await run(project, command, 'intersect', 'M0 0L50 50L0 100Z', 'M25 50L75 50')).toMatch(/cross\s+50\s+50/);
    writeFileSync(join(project, 'two.svg'), '<svg><rect width="1" height="1"/><rect width="3" height="2"/></svg>');
    expect((await run(project, command, 'union', 'two.svg')).match(/[\d.]+ [\d.]+/g)?.sort()).toEqual([
      '0 0',
      '0 2',
      '3 0',
      '3 2',
    ]);
  });
});
