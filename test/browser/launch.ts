import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The pages under test are all local, so the browser has no use for the network or a GPU. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts, headless, the browser that CHROMIUM names, or else the first Chromium on PATH. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM || candidates.find((file) => existsSync(file));
  if (!executablePath) throw new Error('There is no chromium on PATH. Install it, or set CHROMIUM to its executable.');
  return chromium.launch({ executablePath, args: FLAGS });
}
