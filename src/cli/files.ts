import { randomUUID } from 'node:crypto';
import { chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { exceeded, MAX_SIZE } from '../svg/limits.js';
import { isGzip } from '../svg/xml/decode.js';
import { EXIT, Failure, failureAt, isSystemError } from './failure.js';

/** About what a pipe holds. Writing line by line would cost a system call each. */
const CHUNK = 2 ** 16;

/** All of a stream, unzipped if it is zipped. */
export async function readAll(stream: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const bytes = await gather(stream, 'bytes');
  if (!isGzip(bytes)) return bytes;
  try {
    return await gather(createGunzip({ chunkSize: CHUNK }).end(bytes), 'bytes once unzipped');
  } catch (error) {
    if (!isSystemError(error) || !error.code?.startsWith('Z_')) throw error;
    throw new Failure(EXIT.input, `${name}: the zipped data is damaged: ${error.message}`);
  }
}

/** Writes to a stream, and stops without complaint if its reader does, as `head` will. */
export async function print(stream: Writable, parts: Iterable<string>): Promise<void> {
  try {
    await pipeline(Readable.from(chunks(parts)), stream, { end: false });
  } catch (error) {
    if (!isSystemError(error) || error.code !== 'EPIPE') throw failureAt('standard output', error);
  }
}

/** Replaces a file in one step, so that a failure leaves what was there. A link is followed, and permissions are kept. */
export async function writeAtomically(file: string, parts: Iterable<string>): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  try {
    // A pipe or a device cannot be replaced, only written to.
    if (existing && !existing.isFile()) await writeFile(file, chunks(parts));
    else await replace(existing ? await realpath(file) : file, parts, existing?.mode);
  } catch (error) {
    throw failureAt(`cannot write ${file}`, error);
  }
}

async function replace(file: string, parts: Iterable<string>, mode: number | undefined): Promise<void> {
  const temporary = join(dirname(file), `.curveclip-${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, chunks(parts), { flag: 'wx', mode });
    if (mode !== undefined) await chmod(temporary, mode);
    await rename(temporary, file);
  } finally {
    await rm(temporary, { force: true });
  }
}

async function gather(stream: AsyncIterable<Uint8Array>, unit: string): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of stream) {
    size += part.length;
    if (size > MAX_SIZE) throw exceeded('source', MAX_SIZE, unit);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

function* chunks(parts: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const part of parts) {
    chunk += part;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
