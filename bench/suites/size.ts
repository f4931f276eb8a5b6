// What an import adds to a page: the built package and its dependencies, bundled by Vite, minified and gzipped.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { figure, report } from '../harness.js';

const IMPORTS = [
  { name: 'intersectCurves alone', exports: '{ intersectCurves }', entry: 'index.js', aim: 13.5 },
  { name: 'union and formatPath alone', exports: '{ formatPath, union }', entry: 'index.js' },
  { name: 'all of curveclip', exports: '*', entry: 'index.js' },
  { name: 'all of curveclip/svg', exports: '*', entry: 'svg/index.js' },
  { name: 'all of curveclip/subdivision', exports: '*', entry: 'subdivision/index.js' },
];

const root = mkdtempSync(join(tmpdir(), 'curveclip-size-'));
try {
  for (const { name, exports, entry, aim } of IMPORTS) {
    const built = fileURLToPath(new URL(`../../dist/${entry}`, import.meta.url));
    const code = await bundle(`export ${exports} from ${JSON.stringify(built)};`);
    // To a tenth of a kilobyte, as the aim is.
    const gzipped = Math.round(gzipSync(code, { level: 9 }).length / 100) / 10;
    report({
      name,
      measured: `${figure(gzipped)} kB gzipped, ${figure(code.length / 1000)} kB minified`,
      ...(aim && { target: `at most ${aim} kB gzipped`, met: gzipped <= aim }),
    });
  }
} finally {
  rmSync(root, { recursive: true });
}

/** Built as an application, since Vite leaves the white space in a library. */
async function bundle(source: string): Promise<Buffer> {
  const input = join(root, 'entry.js');
  writeFileSync(input, source);
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { rolldownOptions: { input, preserveEntrySignatures: 'strict', output: { entryFileNames: 'bundle.js' } } },
  });
  return readFileSync(join(root, 'dist/bundle.js'));
}
