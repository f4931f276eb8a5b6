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
const count = (selector: string) => soon(() => page.locator(`#picture ${selector}`).count());
const fact = (name: string) => soon(() => page.locator(`dt:text-is("${name}") + dd`).textContent());
const problems = () => soon(() => page.getByRole('alert', { includeHidden: true }).textContent());
const linked = (name: string) => soon(() => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(name));
const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
const choose = (name: string) => page.getByRole('radio', { name, exact: true }).check();
const slide = (name: string, value: number) => page.getByRole('slider', { name, exact: true }).fill(String(value));

/** Steps through the slider by keyboard, until it shows the value. */
async function slideTolerance(value: string): Promise<void> {
  const slider = page.getByRole('slider', { name: 'Tolerance' });
  await slider.press('Home');
  for (let step = 0; step < 20 && (await slider.getAttribute('aria-valuetext')) !== value; step++) {
    await slider.press('ArrowRight');
  }
  expect(await slider.getAttribute('aria-valuetext')).toBe(value);
}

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

  test('a tolerance makes a touch of a near miss', async () => {
    await open({ view: 'intersect', a: '100,400 300,0 500,400', b: '60,199 580,199' });
    await fact('Hits').toBe('0');
    await slideTolerance('2');
    await count('.hit.touch').toBe(1);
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
  test('a tolerance closes a gap, and is kept in the link', async () => {
    await open({ view: 'combine', shapes: 'M0 0H100V100H0Z\n\nM100.3 0H200V100H100.3Z' });
    await fact('Contours').toBe('2');
    await slideTolerance('0.5');
    await fact('Contours').toBe('1');
    await linked('tolerance').toBe('0.5');
    await page.reload();
    await fact('Contours').toBe('1');
    await slideTolerance('default');
    await fact('Contours').toBe('2');
  });

  test('the world map is not drawn again while a country is dragged, and then catches up', async () => {
    await open({ view: 'combine' });
    const map = fileURLToPath(new URL('../../node_modules/@svg-maps/world/world.svg', import.meta.url));
    await page.locator('input[type=file]').setInputFiles(map);
    await count('#backdrop.heavy:not(.outdated) .result').toBe(1);
    await count('#backdrop .operand').toBe(256);
    const resultData = () => page.locator('.result').evaluate((path) => path.getAttribute('d')?.length);
    await soon(resultData).toBeGreaterThan(1e6);
    const before = await resultData();
    await pointTo([760, 200]);
    await page.mouse.down();
    // The page's timers stand still, so that a slow machine cannot make a pause of the drag.
    await page.evaluate(() => {
      Object.assign(window, { realTimeout: window.setTimeout, setTimeout: () => 0 });
    });
    await pointTo([700, 300]);
    await soon(() => page.locator('.pointed').getAttribute('transform')).toMatch(
      /^translate\(-(59|60|61),(99|100|101)\)/,
    );
    expect(await page.locator('#backdrop .operand:not([transform="translate(0,0)"])').count()).toBe(0);
    await page.evaluate(() => {
      window.setTimeout = window.realTimeout;
    });
    await pointTo([700, 320]);
    await page.mouse.up();
    await count('#backdrop .operand:not([transform="translate(0,0)"])').toBe(1);
    await soon(resultData).not.toBe(before);
    await problems().toContain('too large to be kept in a link');
  });

  test('the faces of divide are pointed at one by one', async () => {
    await open({ view: 'combine', shapes: SQUARES, operation: 'divide' });
    await count('.result').toBe(3);
    await pointTo([150, 150]);
    await soon(async () => area(await page.locator('.glow').getAttribute('d'))).toBe(10_000);
  });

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

describe('Stroke', () => {
  /** Two lines of length 200 at a right angle. */
  const state = { view: 'stroke', points: '200,100 400,100 400,300', segments: 'lines', width: '20', offset: '0' };
  const areaOf = (name: string) =>
    soon(async () => Number(await page.locator(`dt:text-is("${name}’s area") + dd`).textContent()));

  test('the width, join, cap and dashes each change the outline', async () => {
    await open(state);
    await areaOf('Stroke').toBe(8000);
    await slide('Width', 40);
    await areaOf('Stroke').toBe(16_000);
    await choose('bevel');
    await areaOf('Stroke').toBe(16_000 - 200);
    await page.getByRole('group', { name: 'Cap' }).getByRole('radio', { name: 'round' }).check();
    await areaOf('Stroke').toBeCloseTo(15_800 + 400 * Math.PI, 0);
    await choose('butt');
    await slide('Dash', 50);
    await slide('Gap', 30);
    await fact('Stroke’s contours').toBe('5');
  });

  test('the offset follows a drag, grows the stroke or shrinks the fill, and is copied', async () => {
    await open({ ...state, offset: '10' });
    await areaOf('Offset').toBe(420 * 40);
    await drag([400, 300], [400, 400]);
    await areaOf('Offset').toBe(520 * 40);
    await drag([300, 105], [250, 105]);
    await linked('points').toBe('150,100 350,100 350,400');
    await choose('the fill');
    await slide('Offset', -20);
    // A triangle shrinks about the centre of its incircle.
    const inradius = (200 + 300 - Math.hypot(200, 300)) / 2;
    const expected = 30_000 * (1 - 20 / inradius) ** 2;
    await areaOf('Offset').toBeCloseTo(expected, 0);
    await press('Copy offset');
    await soon(async () => area(await page.evaluate(() => navigator.clipboard.readText()))).toBeCloseTo(expected, 6);
  });

  test('a coarser tolerance takes fewer curves', async () => {
    await open({ view: 'stroke', tolerance: '0.0001' });
    const segments = async () => Number(await page.locator('dt:text-is("Stroke’s segments") + dd').textContent());
    const fine = await segments();
    await slideTolerance('0.5');
    await soon(segments).toBeLessThan(fine / 2);
    await problems().toBe('');
  });
});

describe('the camera', () => {
  const state = { view: 'split', points: '100,400 300,100 500,400' };
  const distanceOnScreen = async (a: Point, b: Point) => (await onScreen(b)).x - (await onScreen(a)).x;

  test('the wheel zooms about the pointer, the link restores that, and points then move finely', async () => {
    await open(state);
    const before = await onScreen([300, 100]);
    const length = await distanceOnScreen([0, 0], [10, 0]);
    await page.mouse.move(Math.round(before.x), Math.round(before.y));
    await page.mouse.wheel(0, -600);
    await linked('zoom').toBe('4');
    await page.reload();
    await soon(() => distanceOnScreen([0, 0], [10, 0])).toBeCloseTo(4 * length, 2);
    const after = await onScreen([300, 100]);
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(3);
    await drag([300, 100], [310.5, 100]);
    await linked('points').toContain('310.5,100');
  });

  test('dragging the background pans, and the buttons zoom and reset', async () => {
    await open(state);
    const [from, to] = [await onScreen([50, 50]), await onScreen([90, 80])];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
    await soon(async () => (await onScreen([50, 50])).x).toBeCloseTo(to.x, 0);
    await linked('points').toBe(state.points);
    await press('Zoom out');
    await linked('zoom').toBe('0.5');
    await press('Reset the zoom');
    await linked('pan').toBe('0,0');
    await linked('zoom').toBe('1');
  });

  test('two fingers pinch, also if one is on a shape', async () => {
    await open({ view: 'combine', shapes: SQUARES }, PHONE);
    const touch = await page.context().newCDPSession(page);
    const { x, y } = await onScreen([150, 150]);
    const fingers = (gap: number) => [-1, 1].map((side, id) => ({ x: x + side * gap, y, id }));
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(90) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await soon(() => page.locator('#zoom-reset').textContent()).toBe('300%');
    await linked('moved').toBe('');
    expect((await onScreen([150, 150])).x).toBeCloseTo(x, 0);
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
    ['stroke', 'points', [220, 70]],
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
