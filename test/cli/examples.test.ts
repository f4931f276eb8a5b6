import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { helpText } from '../../src/cli/help.js';
import { linesOf, MANUAL, useScratchFolder } from './support.js';

useScratchFolder();

/** Runs a line as a shell would, and checks that the file it names was written. */
async function runLine(line: string): Promise<string[]> {
  const [, ...args] = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const lines = await linesOf(...args);
  const file = / (?:-o|--svg) (\S+)/.exec(line)?.[1];
  expect(file ? existsSync(file) : lines.length > 0).toBe(true);
  return lines;
}

const sessions = [...MANUAL.matchAll(/^```console\n(.*?)^```/gms)]
  .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
  .map((session) => session.trimEnd().split('\n'))
  .map(([command, ...output]) => [command, output] as const);
const helpExamples = helpText().match(/(?<=^ {2})curveclip .*/gm) ?? [];

test('there are examples', () => expect(Math.min(sessions.length, helpExamples.length)).toBeGreaterThan(3));

test.each(sessions)('the manual: %s', async (command, output) => expect(await runLine(command)).toEqual(output));

test.each(helpExamples)('the help: %s', async (command) => void (await runLine(command)));

test('the help and the manual name the same flags', async () => {
  const flagsIn = (text: string) => new Set(text.match(/--[a-z-]*[a-z]/g));
  expect(flagsIn((await linesOf('--help')).join('\n'))).toEqual(flagsIn(MANUAL));
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await linesOf('--version')).toEqual([version]);
});
