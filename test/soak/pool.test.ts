import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformWithOxc } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { runPool } from './pool.js';

const WORKER = `
import { serve } from './pool.mjs';
serve(function* (index) {
  if (index === 12) for (;;);
  if (index === 13) throw new Error('broken');
  if (index === 14) {
    yield { fault: 'large' };
    yield { fault: 'small' };
    for (;;);
  }
  if (index < 11 || index > 18) yield { fault: 'wrong' };
});`;

test('the pool reports each case that fails, hangs or stops its thread once, and runs the rest', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pool-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { code } = await transformWithOxc(readFileSync(new URL('pool.ts', import.meta.url), 'utf8'), 'pool.ts');
  const script = join(folder, 'worker.mjs');
  writeFileSync(join(folder, 'pool.mjs'), code);
  writeFileSync(script, WORKER);
  const heard = [];
  const onFailure = ({ index, fault }) => heard.push(`${index} ${fault}`);
  await runPool({ script, from: 10, cases: 10, jobs: 2, patience: 1, onFailure });
  expect(heard.sort()).toEqual([
    '10 wrong',
    '12 hung: no answer in 1 s',
    '13 stopped its thread: Error: broken',
    '14 small',
    '19 wrong',
  ]);
});
