import { readdirSync, readFileSync } from 'node:fs';
import * as mdi from '@mdi/js';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Point, Stroke } from '../../src/index.js';
import { seeded } from '../support/random.js';
import { documentOf, fillOf, SIDE, type Subject, strokeOf, Tally } from './comparison.js';
import { launchChromium } from './launch.js';

/** How many icons are taken from each package, evenly spread over its list. */
const ICONS = Number(process.env.ICONS ?? 100);
const POINTS_PER_ICON = 300;

/** Each is drawn in a square of side 400. */
const STROKED: Record<string, string> = {
  'sharp and blunt corners': 'M40 330L90 60L140 330L250 290L350 340L300 180L370 70',
  'a closed polygon': 'M70 70H330V250L200 340L70 250Z',
  'curves that meet at corners': 'M50 200Q60 40 200 80C300 -10 420 150 320 200A90 60 30 0 1 150 320Z',
  'a loop': 'M50 330C560 0 -160 0 350 330',
  'handles on their anchors': 'M60 60C60 60 300 40 330 180C180 200 90 330 90 330',
  'a line that turns right back': 'M50 120H333H170M50 280H200h0V350',
};
const UNDASHED: Record<string, string> = {
  'a cusp': 'M50 60C350 360 50 360 350 60',
  'subpaths of no length': 'M100 100ZM300 100h0M100 300c0 0 0 0 0 0M300 300',
};
const DASHES: Stroke[] = [{ dashes: [70, 45] }, { dashes: [90, 50, 15], dashOffset: -37 }];
const DOTS: Stroke = { dashes: [0, 61] };

let browser: Browser;
let page: Page;
let agreedInAll = 0;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: SIDE, height: SIDE } });
});
afterAll(() => browser?.close());

/** Compares each subject at random pixels, while the page shows it. */
async function expectAgreement(subjects: (() => Promise<Subject>)[], pointsEach: number): Promise<void> {
  const random = seeded(pointsEach);
  const pixel = () => 1 + random() * (SIDE - 2);
  const tally = new Tally();
  for (const subject of subjects) {
    await tally.compare(
      await subject(),
      Array.from({ length: pointsEach }, (): Point => [pixel(), pixel()]),
    );
  }
  const { agreed, hits, excused, disagreements } = tally;
  console.log(`${agreed} points agree, ${hits} of them hits; ${excused} are on an edge`);
  expect(disagreements).toEqual([]);
  expect(excused).toBeLessThan(agreed / 500);
  expect(hits).toBeGreaterThan(agreed / 50);
  agreedInAll += agreed;
}

function spread<T>(items: readonly T[]): T[] {
  return Array.from({ length: ICONS }, (_, i) => items[Math.floor((i * items.length) / ICONS)]);
}

function svgFiles(folder: string, choose = (names: string[]) => names): [name: string, source: string][] {
  const url = new URL(`../../${folder}/`, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith('.svg'));
  return choose(names.sort()).map((name) => [name, readFileSync(new URL(name, url), 'utf8')]);
}

/** The data of all the icon's paths, as one. Each starts from the origin, as it does in its own element. */
function dataOf(source: string): string {
  return Array.from(source.matchAll(/\sd="([^"]*)"/g), ([, d]) => `M0 0${d}`).join('');
}

/** The icon at the size of the page, with an id on each shape. */
function labelled(source: string): string {
  let count = 0;
  return source
    .replace(/<svg\b[^>]*>/, (tag) => tag.replace(/\s(width|height)="[^"]*"/g, ''))
    .replace('<svg', `<svg width="${SIDE}" height="${SIDE}"`)
    .replace(
      /<(path|rect|circle|ellipse|line|polyline|polygon)\b(?![^>]*\sid=)/g,
      (tag) => `${tag} id="shape${count++}"`,
    );
}

const material = spread(Object.entries(mdi).filter(([name]) => name.startsWith('mdi')));
const lucide = svgFiles('node_modules/lucide-static/icons', spread);
const twemoji = svgFiles('node_modules/@twemoji/svg', spread);

test('isPointInFill on Material Design icons', () =>
  expectAgreement(
    material.map(
      ([name, d]) =>
        () =>
          fillOf(page, name, d, 24, 'nonzero'),
    ),
    POINTS_PER_ICON,
  ));

test.each(['nonzero', 'evenodd'] as const)('isPointInFill on the overlaid paths of Twemoji, under %s', (fillRule) =>
  expectAgreement(
    twemoji.map(
      ([name, source]) =>
        () =>
          fillOf(page, name, dataOf(source), 36, fillRule),
    ),
    POINTS_PER_ICON / 2,
  ),
);

test('isPointInStroke on Lucide icons', () => {
  const stroke: Stroke = { width: 2, cap: 'round', join: 'round' };
  return expectAgreement(
    lucide.map(
      ([name, source]) =>
        () =>
          strokeOf(page, name, dataOf(source), 24, stroke),
    ),
    POINTS_PER_ICON,
  );
});

test('isPointInStroke on Material Design icons, with miters', () =>
  expectAgreement(
    material.map(
      ([name, d]) =>
        () =>
          strokeOf(page, name, d, 24, { width: 0.6 }),
    ),
    POINTS_PER_ICON,
  ));

test.each(['butt', 'round', 'square'] as const)(
  'isPointInStroke with %s caps, and every join and dash pattern',
  (cap) => {
    const joins: Stroke[] = [
      { join: 'miter' },
      { join: 'miter', miterLimit: 10 },
      { join: 'round' },
      { join: 'bevel' },
    ];
    // Chromium sets square dots upright, where SVG turns them along the path.
    const dashes = cap === 'square' ? DASHES : [...DASHES, DOTS];
    const cases = (paths: Record<string, string>, styles: Stroke[]) =>
      Object.entries(paths).flatMap(([name, d]) =>
        styles.map((style) => () => strokeOf(page, name, d, SIDE, { width: 36, cap, ...style })),
      );
    return expectAgreement([...cases({ ...STROKED, ...UNDASHED }, joins), ...cases(STROKED, dashes)], 1000);
  },
);

test.each([
  ['Lucide', lucide],
  ['Twemoji', twemoji],
])('elementsFromPoint on %s files', (_, files) =>
  expectAgreement(
    files.map(
      ([name, source]) =>
        () =>
          documentOf(page, name, labelled(source)),
    ),
    POINTS_PER_ICON,
  ),
);

test.each(['test/svg/fixtures', 'test/browser/fixtures'].flatMap((folder) => svgFiles(folder)))(
  'elementsFromPoint on %s',
  (name, source) => expectAgreement([() => documentOf(page, name, source)], 4000),
);

test('at least 100,000 points agreed in all', () => expect(agreedInAll).toBeGreaterThanOrEqual(100_000));
