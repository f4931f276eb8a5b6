import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterEach, beforeEach, expect } from 'vitest';
import { run } from '../../src/cli/run.js';
import { area } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';

export const SQUARE = 'M0 0H10V10H0Z';
export const SHIFTED = 'M5 5H15V15H5Z';

export const MANUAL = readFileSync(new URL('../../docs/command.md', import.meta.url), 'utf8').replaceAll('\r', '');

/** The manual's drawing: a plate of 40 by 20, a hole of radius 6 in it, and a tab of 10 by 10 along its side. */
export const DRAWING = /^```svg\n(.*?)^```/ms.exec(MANUAL)?.[1] ?? '';

/** Runs each test of the file in a new folder that holds only drawing.svg. */
export function useScratchFolder(): void {
  const home = process.cwd();
  let folder = '';
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'curveclip-cli-'));
    process.chdir(folder);
    writeFileSync('drawing.svg', DRAWING);
  });
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

export async function curveclip(args: readonly string[], stdin: string | Uint8Array = '') {
  const printed = { stdout: '', stderr: '' };
  const sink = (name: keyof typeof printed) =>
    new Writable({
      write(chunk, _, done) {
        printed[name] += chunk;
        done();
      },
    });
  const streams = { stdin: Readable.from([Buffer.from(stdin)]), stdout: sink('stdout'), stderr: sink('stderr') };
  const code = await run(args, streams);
  return { code, ...printed };
}

/** The lines printed by a run that must succeed without a warning. */
export async function linesOf(...args: string[]): Promise<string[]> {
  const { code, stdout, stderr } = await curveclip(args);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout.split('\n').slice(0, -1);
}

export async function jsonOf(...args: string[]) {
  return JSON.parse((await linesOf(...args, '--json')).join('\n'));
}

export const svg = (body: string, root = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" ${root}>${body}</svg>`;

export const near = (values: number[], digits = 8) => values.map((value) => expect.closeTo(value, digits));

export async function areasOf(...args: string[]): Promise<number[]> {
  return (await linesOf(...args)).map((d) => area(d));
}

/** The file that a run writes, read as strict XML, and what the run warned of. */
export async function drawingOf(...args: string[]) {
  const { code, stdout, stderr } = await curveclip([...args, '-o', '-']);
  const drawing = readSvg(stdout);
  expect({ code, warnings: drawing.warnings }).toEqual({ code: 0, warnings: [] });
  return { ...drawing, text: stdout, stderr };
}
