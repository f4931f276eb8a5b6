import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { runCommand, userPath } from '../../corpus/tools/command.js';
import { appendCase } from '../../corpus/tools/store.js';
import { runPool } from './pool.js';
import { corpusCaseOf, GROUPS, NAMES, trialAt } from './trials.js';

const USAGE = `Usage: npm run soak -- [options]

The property checks at length. A case depends on its number and the families alone. A failure is shrunk.

  --cases N      how many; by default 200000
  --from N       the number of the first
  --family NAME  only this family, or all "booleans", or all "strokes" with the offsets; may be repeated
  --jobs N       how many threads; by default 1
  --patience N   the seconds after which a case counts as hung; by default 20
  --keep         add each failure of a boolean to the corpus
  --into FOLDER  with --keep, add to the case files there

Families: ${NAMES.join(', ')}`;

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      cases: { type: 'string', default: '200000' },
      from: { type: 'string', default: '0' },
      family: { type: 'string', multiple: true, default: NAMES },
      jobs: { type: 'string', default: '1' },
      patience: { type: 'string', default: '20' },
      keep: { type: 'boolean' },
      into: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const whole = (name, least) => {
    const value = Number(values[name]);
    if (Number.isInteger(value) && value >= least && value < 2 ** 30) return value;
    throw new Error(`--${name} must be a whole number from ${least} up, not ${values[name]}`);
  };
  const [from, cases, jobs, patience] = [whole('from', 0), whole('cases', 1), whole('jobs', 1), whole('patience', 1)];
  const families = values.family.flatMap((name) => (Object.hasOwn(GROUPS, name) ? GROUPS[name] : name));
  const unknown = families.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) throw new Error(`there is no family "${unknown}"; there are ${NAMES.join(', ')}`);

  let failed = 0;
  const onFailure = ({ index, fault, drawing, check }) => {
    const { name, checks, draw } = trialAt(index, families);
    failed++;
    console.log(`${name}: ${fault}`);
    try {
      // A thread that hung or died sent no drawing, and may have been making it.
      const shown = drawing ?? runInNewContext('draw()', { draw }, { timeout: 1000 * patience });
      const kept = corpusCaseOf(name, shown, check ?? checks[0]);
      console.log(`  ${JSON.stringify(kept ?? shown)}`);
      if (values.keep && kept) appendCase('soak', kept, values.into && userPath(values.into));
    } catch (error) {
      console.log(`  not kept: ${error.message}`);
    }
  };
  const onProgress = (done) => console.error(`${done} of ${cases}`);
  const started = performance.now();
  await withBundle((script) => runPool({ script, data: families, from, cases, jobs, patience, onFailure, onProgress }));
  console.log(`${cases - failed} passed, ${failed} failed, in ${Math.round((performance.now() - started) / 1000)} s`);
  return failed > 0 ? 1 : 0;
});

/** Workers run a bundle: tsx names every closure as it is made, which about doubles the time of a case. */
async function withBundle(use) {
  const out = fileURLToPath(new URL('../../out', import.meta.url));
  mkdirSync(out, { recursive: true });
  const outDir = mkdtempSync(join(out, 'soak-'));
  try {
    const ssr = fileURLToPath(new URL('worker.ts', import.meta.url));
    await build({ configFile: false, logLevel: 'error', publicDir: false, build: { ssr, outDir, target: 'node20' } });
    await use(join(outDir, 'worker.js'));
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
