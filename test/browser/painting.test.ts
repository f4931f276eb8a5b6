// What the reader says is painted, against Chromium's pixels.
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { contains, type Point, parsePath, pathLength, union } from '../../src/index.js';
import { paintedArea, readSvg } from '../../src/svg/index.js';
import { seeded } from '../support/random.js';
import { COLORS, MASKS, PAGE, PAGES, STYLES, TRANSPARENCY } from '../svg/cases.js';
import { svg } from '../svg/support.js';
import { launchChromium } from './launch.js';

const SIDE = 50;

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

/** Red, green, blue and alpha of each pixel. */
function pixelsOf(body: string): Promise<number[]> {
  return page.evaluate(
    async ({ source, side }) => {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
      await image.decode();
      const context = new OffscreenCanvas(side, side).getContext('2d');
      context?.drawImage(image, 0, 0);
      return [...(context?.getImageData(0, 0, side, side).data ?? [])];
    },
    { source: svg(body, PAGE), side: SIDE },
  );
}

/** The pixels that are all in or all out of what we say is painted, and otherwise in the browser, where an alpha of `least` is in. */
async function mismatches(body: string, least: number): Promise<Point[]> {
  const painted = union(readSvg(svg(body, PAGE)).shapes.map((shape) => paintedArea(shape)));
  const pixels = await pixelsOf(body);
  const steps = [0.01, 0.25, 0.5, 0.75, 0.99];
  const points = Array.from({ length: SIDE * SIDE }, (_, i): Point => [i % SIDE, Math.floor(i / SIDE)]);
  return points.filter(([x, y], i) => {
    const shows = pixels[4 * i + 3] >= least;
    return steps.every((dx) => steps.every((dy) => contains(painted, [x + dx, y + dy]) !== shows));
  });
}

test.each([...TRANSPARENCY, ...MASKS, ...STYLES])('%s', async (_, body) => {
  expect(await mismatches(body, 1)).toEqual([]);
});

test('random masks of curves and strokes', async () => {
  const random = seeded(11);
  const pick = (...options: string[]) => options[Math.floor(random() * options.length)];
  const n = (scale: number) => (random() * scale).toFixed(2);
  // Chromium leaves a hole in a circle whose stroke is wider than it is, so these are not that small.
  const figure = () =>
    `<${pick(`circle cx="${n(50)}" cy="${n(50)}" r="${4 + Number(n(20))}"`, `path d="M${n(50)} ${n(50)}Q${n(50)} ${n(50)} ${n(50)} ${n(50)}L${n(50)} ${n(50)}Z"`)}
    fill="${pick('#fff', '#fff', '#000', 'none')}" stroke="${pick('#fff', '#000', 'none')}" stroke-width="${1 + Number(n(6))}"
    stroke-linejoin="round" paint-order="${pick('fill', 'stroke')}" transform="skewX(${n(20)})"/>`;
  for (let i = 0; i < 40; i++) {
    const mask = `<mask id="m" x="${n(0.2)}" mask-type="${pick('alpha', 'luminance', 'luminance')}">${Array.from({ length: 7 }, figure).join('')}</mask>`;
    const body = `${mask}<g mask="url(#m)" transform="rotate(${n(90)} 25 25)"><rect x="5" y="5" width="40" height="40"/></g>`;
    // Where black covers white along one edge, smoothing leaves a faint line.
    expect(await mismatches(body, 128), body).toEqual([]);
  }
});

test.each(COLORS)('the colour %s', async (text, hex, opacity) => {
  const [red, green, blue, alpha] = await pixelsOf(`<rect width="9" height="9" fill="${text}"/>`);
  const expected = Buffer.from(hex.slice(1), 'hex');
  // The canvas keeps colours multiplied by their alpha, which costs digits.
  for (const [i, value] of [red, green, blue].entries())
    expect(Math.abs(value - expected[i])).toBeLessThan(1 / opacity);
  expect(alpha).toBe(Math.round(255 * opacity));
});

test.each(PAGES)('the page of %s', async (attributes, matrix) => {
  const view = await browser.newPage();
  await view.goto(`data:image/svg+xml,${encodeURIComponent(svg('<g/>', attributes))}`);
  const theirs = await view.evaluate(() => {
    const { a, b, c, d, e, f } = document.querySelector('g')?.getScreenCTM() ?? new DOMMatrix();
    return [a, b, c, d, e, f];
  });
  await view.close();
  expect(theirs).toEqual(matrix.map((value) => expect.closeTo(value, 4)));
});

test('commas anywhere in path data', async () => {
  const random = seeded(3);
  const tokens = 'M 1 2 L 3 9 8 5 h 7 A 9 9 0 0 1 4 4 z m 1 1 v 6'.split(' ');
  const gap = () => (random() < 0.85 ? ' ' : [',', ' , ', ', ', ',,'][Math.floor(4 * random())]);
  const samples = Array.from({ length: 1000 }, () => gap() + tokens.map((token) => token + gap()).join(''));
  const lengths = await page.evaluate((all) => {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    return all.map((d) => {
      path.setAttribute('d', d);
      return path.getTotalLength();
    });
  }, samples);
  expect(samples.filter((d, i) => Math.abs(pathLength(parsePath(d, { onError() {} })) - lengths[i]) > 0.05)).toEqual(
    [],
  );
});
