import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import type { BooleanCase } from '../../corpus/tools/format.js';
import { appendCase, loadCorpus } from '../../corpus/tools/store.js';

const TANGENT = '[[[0,0],[1,2],[2,0]], [[0,1],[2,1]]]';
const HEADER = '{"format":"curveclip-corpus","version":1}\n';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'corpus-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function tool(name: string, args: string[], input = '') {
  const call = ['--import', 'tsx', `corpus/tools/${name}.ts`, '--cases', folder, ...args];
  return spawnSync(process.execPath, call, { encoding: 'utf8', input });
}

describe('the corpus commands', () => {
  it('add a solved pair, score an adapter on it, and draw its failure', () => {
    expect(tool('add', ['-', '--name', '<apex>'], TANGENT).status).toBe(0);
    expect(loadCorpus(folder)).toMatchObject([
      { name: 'regressions', cases: [{ name: '<apex>', contacts: [{ t1: 0.5, t2: 0.5, kind: 'touch' }] }] },
    ]);
    expect(tool('run', [])).toMatchObject({ status: 0, stdout: expect.stringMatching(/total +1 +0 +0/) });

    const [adapter, pictures] = [join(folder, 'blind.mjs'), join(folder, 'pictures')];
    writeFileSync(adapter, 'export const intersectCurves = () => [];');
    const failed = tool('run', [adapter, '--draw', pictures]);
    expect(failed).toMatchObject({ status: 1, stdout: expect.stringContaining('missed the contact at t1 = 0.5') });
    const picture = readFileSync(join(pictures, readdirSync(pictures)[0]), 'utf8');
    expect(picture).toContain('&#60;apex&#62;');
  });

  it('add a whole case, and count it unsupported for an adapter of version 1', () => {
    const given = { type: 'clip', path: 'M-1 1H3', region: { d: 'M0 0H2V2H0Z', fillRule: 'nonzero' }, tolerance: 0.1 };
    expect(tool('add', [JSON.stringify(given), '--name', 'through']).status).toBe(0);
    expect(loadCorpus(folder)[0].cases).toEqual([{ ...given, name: 'through' }]);
    const adapter = join(folder, 'old.mjs');
    writeFileSync(adapter, 'export const combine = (operation, operands) => operands[0];');
    expect(tool('run', [adapter])).toMatchObject({ status: 0, stdout: expect.stringMatching(/total +0 +0 +1/) });
  });

  it('explain a wrong call', () => {
    expect(tool('add', ['[[[0,0]],[]]'])).toMatchObject({ status: 2, stderr: expect.stringContaining('curve b') });
    writeFileSync(join(folder, 'one.jsonl'), HEADER);
    expect(tool('run', ['--family', 'two'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('there are one'),
    });
  });
});

describe('the case files', () => {
  const added: BooleanCase = { type: 'boolean', name: 'square', operands: [{ d: 'M0 0H1V1H0Z', fillRule: 'nonzero' }] };

  it('take new cases once, under safe family names', () => {
    writeFileSync(join(folder, 'soak.jsonl'), HEADER.trim());
    appendCase('soak', added, folder);
    expect(loadCorpus(folder)[0].cases).toEqual([added]);
    expect(() => appendCase('soak', added, folder)).toThrow('already has');
    expect(() => appendCase('../soak', added, folder)).toThrow('must be named');
  });

  it.each([
    ['{}', 'bad.jsonl:1: expected a header'],
    [HEADER.replace('1', '3'), 'not 3'],
    [`${HEADER}{"type":"split","name":"x","paths":[""]}`, 'bad.jsonl:2: a "split" case needs version 2'],
    [`${HEADER}{"type":"split","name":"x","paths":[""],"tolerance":-1}`, 'bad.jsonl:2: "tolerance"'],
    [`${HEADER}\n{`, 'bad.jsonl:3'],
    [`${HEADER}{"type":"paths","name":"x","a":"M0","hits":[]}`, 'bad.jsonl:2: "a"'],
  ])('are refused with the line of fault %#', (text, message) => {
    writeFileSync(join(folder, 'bad.jsonl'), text);
    expect(() => loadCorpus(folder)).toThrow(message);
  });
});
