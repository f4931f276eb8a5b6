// Reads and extends the case files: one JSON value a line, a header and then the cases.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Case, type Family, FORMAT, SINCE, VERSION } from './format.js';
import { checkCase } from './validate.js';

const CASES = fileURLToPath(new URL('../cases', import.meta.url));
const EXTENSION = '.jsonl';

/** Every family in the folder, in order of name. */
export function loadCorpus(folder = CASES): Family[] {
  const files = readdirSync(folder).filter((file) => file.endsWith(EXTENSION));
  return files.sort().map((file) => loadFamily(join(folder, file)));
}

/**
 * Adds a case to a family, which is started if it is new, and returns the file's path. The file's version rises only
 * if the case needs it.
 */
export function appendCase(family: string, added: Case, folder = CASES): string {
  if (!/^[a-z0-9][a-z0-9-]*$/.test(family)) {
    throw new Error(`the family ${JSON.stringify(family)} must be named with a-z, 0-9 and hyphens`);
  }
  checkCase(added, 'the new case');
  const file = join(folder, family + EXTENSION);
  const version = SINCE[added.type];
  let before = JSON.stringify({ format: FORMAT, version, description: 'Failures, shrunk and kept.' });
  if (existsSync(file)) {
    if (loadFamily(file).cases.some(({ name }) => name === added.name)) {
      throw new Error(`${file} already has a case named ${JSON.stringify(added.name)}`);
    }
    before = readFileSync(file, 'utf8').replace(/^[^\n]*/, (line) => {
      const header: { version: number } = JSON.parse(line.trim());
      return header.version < version ? JSON.stringify({ ...header, version }) : line;
    });
  }
  // Written beside the file and then moved over it, so that an interrupted write loses no case.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${before}${before.endsWith('\n') ? '' : '\n'}${JSON.stringify(added)}\n`);
  renameSync(draft, file);
  return file;
}

function loadFamily(file: string): Family {
  const lines = readFileSync(file, 'utf8').split('\n');
  const header: { format?: unknown; version?: unknown; description?: unknown } = parseLine(lines[0], `${file}:1`) ?? {};
  if (header.format !== FORMAT) throw new Error(`${file}:1: expected a header with "format": "${FORMAT}"`);
  const { version } = header;
  if (typeof version !== 'number' || !Object.values(SINCE).includes(version)) {
    throw new Error(`${file}:1: these tools read versions 1 to ${VERSION} of the format, not ${version}`);
  }
  const cases = lines.flatMap((line, i) => {
    if (i === 0 || line.trim() === '') return [];
    const value = parseLine(line, `${file}:${i + 1}`);
    checkCase(value, `${file}:${i + 1}`);
    if (SINCE[value.type] > version) {
      throw new Error(`${file}:${i + 1}: a "${value.type}" case needs version ${SINCE[value.type]} in the header`);
    }
    return [value];
  });
  return { name: basename(file, EXTENSION), description: String(header.description ?? ''), cases };
}

function parseLine(line: string, where: string): unknown {
  try {
    return JSON.parse(line.trim());
  } catch (error) {
    throw new Error(`${where}: ${(error as Error).message}`);
  }
}
