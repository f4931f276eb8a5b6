// How long the playground takes to show a step of a drag, in headless Chromium without a GPU.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { build, preview } from 'vite';
import { launchChromium } from '../../test/browser/launch.js';
import { figure, report } from '../harness.js';
import { MAPS } from '../inputs/maps.js';

const STEPS = 41;

const browser = await launchChromium().catch((error: Error) => console.log(`Left out: ${error.message}`));
if (browser) {
  const outDir = mkdtempSync(join(tmpdir(), 'curveclip-playground-'));
  const root = fileURLToPath(new URL('../../playground', import.meta.url));
  const config = { root, logLevel: 'error' as const, build: { outDir } };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${server.resolvedUrls?.local[0]}#view=combine`);
    await page.waitForSelector('.result');
    const example = await timeDrag(page, 150, 170);
    await page.locator('input[type=file]').setInputFiles(fileURLToPath(import.meta.resolve(MAPS['the world'])));
    await page.waitForFunction(() => (document.querySelector('.result')?.getAttribute('d')?.length ?? 0) > 1e6);
    const world = await timeDrag(page, 760, 200);
    report({
      name: 'From a move of the mouse to the next frame, while a shape is dragged',
      measured: `one of three shapes: ${figure(example)} ms\n    Russia on the world map: ${figure(world)} ms`,
    });
  } finally {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}

/** The median time of a step, dragging from a place in the picture. */
async function timeDrag(page: Page, x: number, y: number): Promise<number> {
  const [left, top] = await page.locator('#stage').evaluate(
    (stage: SVGSVGElement, place) => {
      const onScreen = DOMPoint.fromPoint(place).matrixTransform(stage.getScreenCTM() ?? undefined);
      return [onScreen.x, onScreen.y];
    },
    { x, y },
  );
  await page.mouse.move(left, top);
  await page.mouse.down();
  const times: number[] = [];
  for (let step = 1; step <= STEPS; step++) {
    const start = performance.now();
    await page.mouse.move(left - 2 * step, top + 3 * step);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    times.push(performance.now() - start);
  }
  await page.mouse.up();
  return times.sort((a, b) => a - b)[STEPS >> 1];
}
