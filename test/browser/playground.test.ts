// Drives the static build of the playground. With SCREENSHOTS set to a folder, each test leaves a picture there.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { area, type Point } from '../../src/index.js';
import { readSvg } from '../../src/svg/index.js';
import { launchChromium } from './launch.js';

const DESKTOP = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };
const SQUARES = 'M0 0H200V200H0Z\n\nM100 100H300V300H100Z';

const outDir = mkdtempSync(join(tmpdir(), 'curveclip-playground-'));
let server: PreviewServer;
let browser: Browser;
let page: Page;
let uncaught: Error[];

beforeAll(async () => {
  const root = fileURLToPath(new URL('../../playground', import.meta.url));
  const config = { root, logLevel: 'error' as const, build: { outDir } };
  await build(config);
  server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  browser = await launchChromium();
});

afterEach(async ({ task }) => {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${task.name.replace(/\W+/g, '-')}.png`), fullPage: true });
  await page.context().close();
  expect(uncaught).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(outDir, { recursive: true });
});

async function open(state: Record<string, string>, device: BrowserContextOptions = DESKTOP): Promise<void> {
  const context = await browser.newContext({ ...device, permissions: ['clipboard-read', 'clipboard-write'] });
  page = await context.newPage();
  uncaught = [];
  page.on('pageerror', (error) => uncaught.push(error));
  await page.goto(`${server.resolvedUrls?.local[0]}#${new URLSearchParams(state)}`);
  await page.waitForSelector('#stage[viewBox]');
}

function onScreen(point: Point): Promise<{ x: number; y: number }> {
  return page.locator('#stage').evaluate((stage: SVGSVGElement, place) => {
    const { x, y } = new DOMPoint(...place).matrixTransform(stage.getScreenCTM() ?? undefined);
    return { x, y };
  }, point);
}

async function pointTo(point: Point): Promise<void> {
  const { x, y } = await onScreen(point);
  await page.mouse.move(x, y, { steps: 4 });
}

async function drag(from: Point, to: Point): Promise<void> {
  await pointTo(from);
  await page.mouse.down();
  await pointTo(to);
  await page.mouse.up();
}

async function dropFile(content: string): Promise<void> {
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'drawing.svg'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, content);
}

// The page draws on the next frame, so what it shows is polled.
const soon = <T>(read: () => T) => expect.poll(read, { timeout: 20_000 });
const count = (selector: string) => soon(() => page.locator(`#stage ${selector}`).count());
const fact = (name: string) => soon(() => page.locator(`dt:text-is("${name}") + dd`).textContent());
const problems = () => soon(() => page.getByRole('alert', { includeHidden: true }).textContent());
const linked = (name: string) => soon(() => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name));
const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
const choose = (name: string) => page.getByRole('radio', { name, exact: true }).check();
const slide = (name: string, value: number) => page.getByRole('slider', { name }).fill(String(value));

describe('Split', () => {
  const state = { view: 'split', points: '100,400 300,100 500,400', t: '0.5' };

  test('dragging and sliding move the split, and the link restores it', async () => {
    await open(state);
    await fact('Point at t').toBe('300, 250');
    await drag([300, 100], [340, 80]);
    await fact('Point at t').toBe('320, 240');
    await slide('Split at t', 0.25);
    await linked('t').toBe('0.25');
    await page.reload();
    await fact('Point at t').toBe('215, 280');
    await count('.curve').toBe(2);
    await count('.construction').toBe(1);
  });

  test('the bounding box is absent, upright or along the chord', async () => {
    await open({ ...state, points: '100,100 100,300 300,300' });
    const size = () => page.locator('.bounds').evaluate((box: SVGGeometryElement) => box.getTotalLength());
    await count('.bounds').toBe(0);
    await choose('normal');
    await soon(size).toBeCloseTo(800, 1);
    await choose('along the chord');
    await soon(size).toBeCloseTo(2 * (200 + 50) * Math.SQRT2, 1);
  });

  test('points are added and removed, down to two', async () => {
    await open(state);
    await press('Add point');
    await fact('Degree').toBe('3');
    const { x, y } = await onScreen([300, 100]);
    await page.mouse.dblclick(x, y);
    await linked('points').toBe('100,400 200,250 500,400');
    await press('Remove point');
    await press('Remove point');
    await problems().toContain('from 2 to 65 points');
    await fact('Degree').toBe('1');
  });
});

describe('Intersect', () => {
  test('hits change kind as a line is dragged off a parabola', async () => {
    await open({ view: 'intersect', a: '100,400 300,0 500,400', b: '60,300 580,300' });
    await count('.hit.cross').toBe(2);
    await drag([300, 300], [300, 200]);
    await count('.hit.touch').toBe(1);
    await soon(() => page.locator('dt:has(.touch) + dd').textContent()).toContain('300, 200');
    await drag([450, 200], [450, 150]);
    await fact('Hits').toBe('0');
  });

  test.each(['Touch', 'Overlap'])('the example %s is one', async (name) => {
    await open({ view: 'intersect' });
    await press(name);
    await count(`.hit.${name.toLowerCase()}`).toBe(1);
    await fact('Hits').toBe('1');
  });

  test('the boxes multiply with the depth', async () => {
    await open({ view: 'intersect', depth: '0' });
    await fact('Box pairs').toBe('1');
    await count('.piece').toBe(2);
    await slide('Depth', 5);
    await count('.piece').toBeGreaterThan(2);
  });
});

describe('Combine', () => {
  test('pasted shapes are combined, dragged and hit-tested', async () => {
    await open({ view: 'combine' });
    await page.getByRole('textbox').fill(SQUARES);
    await fact('Area').toBe('70000');
    await choose('intersection');
    await fact('Area').toBe('10000');
    await drag([250, 250], [200, 200]);
    await fact('Area').toBe('22500');
    await pointTo([100, 100]);
    await fact('Shapes under the pointer').toBe('2, 1');
    await fact('In the result').toBe('yes');
    await pointTo([20, 20]);
    await fact('Shapes under the pointer').toBe('1');
    await fact('In the result').toBe('no');
    await linked('moved').toBe('0,0 -50,-50');
  });

  test('the result is copied and downloaded', async () => {
    await open({ view: 'combine', shapes: SQUARES, operation: 'difference' });
    await press('Copy path data');
    await soon(async () => area(await page.evaluate(() => navigator.clipboard.readText()))).toBe(30_000);
    const [download] = await Promise.all([page.waitForEvent('download'), press('Download SVG')]);
    expect(readSvg(readFileSync(await download.path())).shapes.map(({ path }) => area(path))).toEqual([30_000]);
  });

  test('a file dropped on any view is loaded, with its warnings', async () => {
    await open({ view: 'split' });
    await dropFile('<svg><circle r="10"/><rect width="10" height="10"/><text>label</text></svg>');
    await fact('Area').toBe((75 * Math.PI + 100).toFixed(2));
    await problems().toContain('text');
  });

  test('bad data and bad files are reported in place, and the picture stays', async () => {
    await open({ view: 'combine', shapes: `${SQUARES}L1 oops` });
    await problems().toContain('Shape 2');
    await fact('Area').toBe('70000');
    await page.getByRole('textbox').fill(SQUARES);
    await problems().toBe('');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'x.svg', mimeType: '', buffer: Buffer.from('<svg><g') });
    await problems().not.toBe('');
    await fact('Area').toBe('70000');
  });
});

test('Chaikin: steps double the corners, and the limit follows a drag', async () => {
  await open({ view: 'chaikin', points: '100,100 300,100 300,300 100,300', steps: '0' });
  await fact('Polygon’s length').toBe('800');
  await slide('Steps', 3);
  await fact('Corners').toBe('32');
  await choose('open');
  await fact('Corners').toBe('18');
  await drag([100, 100], [200, 100]);
  await soon(() => page.locator('.limit').getAttribute('d')).toMatch(/^M250 100Q300 100 300 200/);
});

describe('the page', () => {
  test('markup in a link stays text, and a bad value gives way to the default', async () => {
    await open({ view: 'split', points: '<b id="injected">', t: '7' });
    await problems().toMatch(/<b id=.*from 0 to 1/);
    expect(await page.locator('#injected').count()).toBe(0);
    await fact('Degree').toBe('3');
  });

  test('each view keeps its state, and the copied link is up to date', async () => {
    await open({ view: 'chaikin', steps: '5' });
    await press('split');
    await press('chaikin');
    await press('Copy link');
    await soon(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/#view=chaikin&steps=5/);
  });

  test.each([
    ['split', 'points', [150, 60]],
    ['intersect', 'b', [250, 20]],
    ['combine', 'moved', [150, 170]],
    ['chaikin', 'points', [110, 60]],
  ] as const)('a finger drags in %s on a phone', async (view, field, [x, y]) => {
    await open({ view }, PHONE);
    const touch = await page.context().newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [await onScreen([x, y])] });
    await touch.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [await onScreen([x + 40, y + 60])],
    });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await linked(field).toContain(view === 'combine' ? '40,60' : `${x + 40},${y + 60}`);
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, scrollY])).toEqual([390, 0]);
  });
});
