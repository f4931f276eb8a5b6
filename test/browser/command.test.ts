// What the command writes must look like what it read.
import { readdirSync, readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { curveclip } from '../cli/support.js';
import { launchChromium } from './launch.js';
import { differing, type Pair } from './sheets.js';

/** Every so many Twemoji are taken, and all that have more than plain fills. */
const STEP = Number(process.env.STEP ?? 10);
const IS_FANCY = /opacity|stroke|clip/;

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

function filesOf(name: string) {
  const folder = new URL(`../../node_modules/${name}/`, import.meta.url);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.svg'))
    .map((file) => ({ name: file, before: readFileSync(new URL(file, folder), 'utf8') }));
}

const LUCIDE = filesOf('lucide-static/icons');
const TWEMOJI = filesOf('@twemoji/svg').filter(({ before }, i) => i % STEP === 0 || IS_FANCY.test(before));

async function through(files: readonly Omit<Pair, 'after'>[], ...args: string[]): Promise<Pair[]> {
  const pairs: Pair[] = [];
  for (const { name, before } of files) {
    const { code, stdout, stderr } = await curveclip([...args, '-', '-q', '-o', '-'], before);
    expect({ name, code, stderr }).toEqual({ name, code: 0, stderr: '' });
    pairs.push({ name, before, after: stdout });
  }
  return pairs;
}

/** Layers that do not overlap look the same in any order. */
function upsideDown(pair: Pair): Pair {
  if (/opacity|stroke/.test(pair.after)) return pair;
  const paths = pair.after.match(/<path .*/g) ?? [];
  return { ...pair, after: pair.after.replace(/<path .*/g, () => paths.pop()) };
}

test('visible: Twemoji look the same, with their layers in any order', async () => {
  expect(TWEMOJI.length).toBeGreaterThan(300);
  const pairs = await through(TWEMOJI, 'visible');
  expect(await differing(page, [...pairs, ...pairs.map(upsideDown)], 36)).toEqual([]);
});

test('visible: so they do when merged and rounded', async () => {
  const pairs = await through(TWEMOJI, 'visible', '--merge', '--strokes=paint', '--precision=2');
  expect(await differing(page, pairs.map(upsideDown), 36)).toEqual([]);
});

test("outline: every Lucide icon, filled, is Chromium's stroke", async () => {
  const pairs = await through(LUCIDE, 'outline');
  expect(pairs.length).toBeGreaterThan(1000);
  expect(pairs.filter(({ after }) => / stroke=/.test(after))).toEqual([]);
  expect(await differing(page, pairs, 24)).toEqual([]);
});

test('wrong drawings are caught', async () => {
  const arrow = LUCIDE.filter(({ name }) => name === 'arrow-right.svg');
  for (const flag of ['--cap=butt', '--join=miter', '--width=2.5', '--dashes=5,2.5']) {
    expect(await differing(page, await through(arrow, 'outline', flag), 24), flag).toEqual(['arrow-right.svg']);
  }
  const [face] = await through(
    filesOf('@twemoji/svg').filter(({ name }) => name === '1f600.svg'),
    'visible',
  );
  const wrong = [
    { ...face, name: 'a lost layer', after: face.after.replace(/<path .*\n<\/svg>/, '</svg>') },
    { ...face, name: 'another shade', after: face.after.replace(/#ffcc4d/i, '#ffc44d') },
    upsideDown({ ...face, name: 'not cut down', after: (await through([face], 'simplify'))[0].after }),
  ];
  expect(await differing(page, [face, ...wrong], 36)).toEqual(wrong.map(({ name }) => name));
});
