#!/usr/bin/env node
import { run } from './run.js';

// A reader that has gone away takes its warnings with it; the result may still be wanted.
process.stderr.on('error', () => {});
process.exitCode = await run(process.argv.slice(2), process);
