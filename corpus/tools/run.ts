import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { score } from '../score/score.js';
import { LENIENT, STRICT } from '../score/standard.js';
import { runCommand, userPath } from './command.js';
import { drawFailure } from './draw.js';
import { type Adapter, type Family, QUESTIONS } from './format.js';
import { loadCorpus } from './store.js';

const USAGE = `Usage: npm run corpus -- [ADAPTER] [options]

Scores curveclip, or the library behind an adapter module, on the corpus.

  --family NAME   only this family; may be repeated
  --lenient       ask only for what an eye would see
  --draw FOLDER   write an SVG picture of each failure
  --cases FOLDER  read the case files from there

Exit code: 0 if no case fails, 1 if one does, 2 for a wrong call.`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      family: { type: 'string', multiple: true },
      lenient: { type: 'boolean' },
      draw: { type: 'string' },
      cases: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (positionals.length > 1) throw new Error(USAGE);
  const families = chosen(loadCorpus(values.cases && userPath(values.cases)), values.family);
  const adapter = await loadAdapter(positionals[0]);
  const pictures = values.draw && userPath(values.draw);
  if (pictures) mkdirSync(pictures, { recursive: true });

  const tallies = families.map((family) => {
    const counts = [0, 0, 0];
    for (const [index, given] of family.cases.entries()) {
      const verdict = score(given, adapter, values.lenient ? LENIENT : STRICT);
      counts[verdict ? Math.min(verdict.faults.length, 1) : 2]++;
      if (!verdict || verdict.faults.length === 0) continue;
      console.log(`${family.name}/${given.name}: ${verdict.faults[0]}`);
      const file = `${family.name}-${index}-${given.name.replace(/[^\w-]+/g, '_').slice(0, 80)}.svg`;
      if (pictures) writeFileSync(join(pictures, file), drawFailure(given, verdict));
    }
    return { name: family.name, counts };
  });
  const total = [0, 1, 2].map((column) => tallies.reduce((sum, { counts }) => sum + counts[column], 0));
  const heading = { name: 'family', counts: ['passed', 'failed', 'unsupported'] };
  for (const { name, counts } of [heading, ...tallies, { name: 'total', counts: total }]) {
    console.log(name.padEnd(24) + counts.map((count) => String(count).padStart(13)).join(''));
  }
  return total[1] > 0 ? 1 : 0;
});

function chosen(families: Family[], names: string[] | undefined): Family[] {
  if (families.length === 0) throw new Error('there are no .jsonl files in the folder of cases');
  const known = families.map(({ name }) => name);
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`there is no family "${unknown}"; there are ${known.join(', ')}`);
  return families.filter(({ name }) => !names || names.includes(name));
}

async function loadAdapter(path: string | undefined): Promise<Adapter> {
  if (path === undefined) return import('../adapters/curveclip.js');
  const adapter: Adapter = await import(pathToFileURL(userPath(path)).href);
  if (QUESTIONS.some((name) => adapter[name])) return adapter;
  throw new Error(`${path} exports none of ${QUESTIONS.join(', ')}`);
}
