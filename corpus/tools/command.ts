import { resolve } from 'node:path';

/** Runs a tool. Its result is the exit code, and anything that it throws is a message with exit code 2. */
export async function runCommand(main: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await main();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}

/** A path as the user means it: `npm run` changes to the package's folder, and notes where it was called. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}
