// `npm start`: lists the contacts in a built-in drawing and draws them, as `curveclip intersect` does.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../src/cli/run.js';

const drawing = fileURLToPath(new URL('demo.svg', import.meta.url));
const picture = join('out', 'demo.svg');

mkdirSync('out', { recursive: true });
process.exitCode = await run(['intersect', drawing, '--precision', '3', '--svg', picture], process);
if (process.exitCode === 0) {
  console.log(`\nThe picture is in ${picture}: a dot is a cross, a ring a touch, and a band an overlap.`);
}
