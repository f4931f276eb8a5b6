import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, root } from './pages.js';

function proseOf(file: string): string {
  return readFileSync(file, 'utf8').replace(/^ *```.*?^ *```/gms, '');
}

/** The anchors that GitHub gives the headings. */
function anchorsOf(file: string): string[] {
  return Array.from(proseOf(file).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string): string[] {
  const targets = Array.from(proseOf(join(root, page)).matchAll(/\]\(([^)\s]+)\)/g), ([, target]) => target);
  return targets.filter((target) => !/^https?:/.test(target));
}

function isLive(page: string, link: string): boolean {
  const [path, anchor] = link.split('#');
  const file = path ? join(root, dirname(page), path) : join(root, page);
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test.each(pages)('the links of %s lead somewhere', (page) => {
  expect(linksOf(page).filter((link) => !isLive(page, link))).toEqual([]);
});

test('the README links to every page', () => {
  expect(['README.md', ...linksOf('README.md')]).toEqual(expect.arrayContaining(pages));
});

test('a missing page or heading is found out', () => {
  const links = ['docs/api.md#errors', 'docs/api.md#mistakes', 'docs/none.md'];
  expect(links.map((link) => isLive('README.md', link))).toEqual([true, false, false]);
});
