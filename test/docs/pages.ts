import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Every block of code in the README and the docs whose language is one of these, with the line at which it starts. */
export function blocksIn(...languages: string[]): [page: string, line: number, code: string][] {
  const block = new RegExp(`^ *\`\`\`(?:${languages.join('|')})\\r?\\n(.*?)^ *\`\`\``, 'gms');
  return pages.flatMap((page) => {
    const text = readFileSync(join(root, page), 'utf8');
    return [...text.matchAll(block)].map((match) => [page, linesBefore(text, match.index) + 2, match[1]]);
  });
}

export function linesBefore(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length - 1;
}
