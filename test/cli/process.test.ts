// What only a real process shows: pipes, the exit code, and which modules load.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readSvg } from '../../src/svg/index.js';
import { SQUARE, useScratchFolder } from './support.js';

useScratchFolder();

const TSX = ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href];
const script = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const MAIN = script('src/cli/main.ts');

const ZIGZAG = `M0 -1${'l1 2 1-2'.repeat(5000)}`;
const AXIS = 'M-1 0H10001';

function node(args: string[], input = '') {
  return spawnSync(process.execPath, [...TSX, ...args], { input, encoding: 'utf8', maxBuffer: Infinity });
}

test('a large answer arrives whole through a pipe', () => {
  const { status, stdout } = node([MAIN, 'intersect', '-', AXIS, '--json'], ZIGZAG);
  expect([status, JSON.parse(stdout).length]).toEqual([0, 10_000]);
});

test('a reader that stops early is not an error', async () => {
  const child = spawn(process.execPath, [...TSX, MAIN, 'intersect', '-', AXIS, '--json']);
  child.stdin.end(ZIGZAG);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('the SVG libraries load only for an SVG', () => {
  const asModule = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;
  const hook = `export function resolve(name, context, next) {
    if (/css-|parse-xml/.test(name)) throw new Error('loaded ' + name);
    return next(name, context);
  }`;
  const guard = ['--import', asModule(`(await import('node:module')).register(${JSON.stringify(asModule(hook))})`)];
  expect(node([...guard, MAIN, 'union', SQUARE, '-o', 'out.svg'])).toMatchObject({ status: 0, stderr: '' });
  expect(node([...guard, MAIN, 'union', 'drawing.svg'])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('loaded'),
  });
});

test('the demo prints every kind of hit and writes its picture', () => {
  const { status, stdout, stderr } = node([script('scripts/demo.ts')]);
  expect([status, stderr]).toEqual([0, '']);
  expect(new Set(stdout.match(/^(?:cross|touch|overlap)/gm)).size).toBe(3);
  expect(readSvg(readFileSync('out/demo.svg')).shapes.length).toBeGreaterThan(10);
});
