import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

/** Each layer may import from itself and from those before it. */
const LAYERS = [
  'errors',
  'bernstein',
  'curve',
  'path',
  'finish',
  'intersect',
  'pen',
  'hit',
  'weld',
  'graph',
  'boolean',
  'round',
  'offset',
  'scene',
  'visible',
  'index',
  'svg',
  'cli',
];

/** The toolbox branches off after `path`, and nothing stands on it. */
const SUBDIVISION = [...LAYERS.slice(0, LAYERS.indexOf('path') + 1), 'subdivision'];

const SPECIFIER = /(?:\bfrom |^import |\bimport\()'([^']+)'/gm;

const source = new URL('../src/', import.meta.url);
const files = readdirSync(source, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(sep, '/'));
const imports = files.flatMap((file) =>
  [...readFileSync(new URL(file, source), 'utf8').matchAll(SPECIFIER)].map(([, specifier]) => ({ file, specifier })),
);

/** The folder under src, or the name of a file that lies directly in it. */
function layerOf(file: string): string {
  return file.split(/[/.]/)[0];
}

function allowedFor(layer: string): string[] {
  return layer === 'subdivision' ? SUBDIVISION : LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
}

test('every file is in a known layer', () => {
  expect(files.filter((file) => allowedFor(layerOf(file)).length === 0)).toEqual([]);
});

test('imports run one way', () => {
  const local = imports.filter(({ specifier }) => specifier.startsWith('.'));
  const backwards = local.filter(({ file, specifier }) => {
    return !allowedFor(layerOf(file)).includes(layerOf(posix.join(posix.dirname(file), specifier)));
  });
  expect(local).not.toEqual([]);
  expect(backwards).toEqual([]);
});

test('only the command imports from Node', () => {
  expect(imports.filter(({ file, specifier }) => isBuiltin(specifier) && layerOf(file) !== 'cli')).toEqual([]);
});
