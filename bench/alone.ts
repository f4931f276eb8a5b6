// Large cases, each run in a process of its own so that the peak memory is that case's.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Entrant, figure, race, report, type Timing } from './harness.js';

interface Scaling {
  /** What is done, up to the count: "One union of". */
  readonly work: string;
  /** What is counted: "icons". */
  readonly items: string;
  readonly entrant: (count: number) => Entrant;
  /** The size that warms the process up, and whose time for each item is the yardstick. */
  readonly base: number;
  readonly counts: readonly number[];
  readonly gigabytes: number;
}

interface Outcome {
  readonly base: Timing;
  readonly large: Timing;
  /** The peak resident set, with Node itself, the input and the result. */
  readonly gigabytes: number;
}

/** Runs the suite `url` again for each count, which it is then given as its argument. */
export function reportScaling(url: string, { work, items, entrant, base, counts, gigabytes }: Scaling): void {
  if (process.argv[2]) {
    const timings = {
      ...race({ base: entrant(base) }, 5, 3),
      ...race({ large: entrant(Number(process.argv[2])) }, 1, 0),
    };
    const outcome: Outcome = { ...timings, gigabytes: (1024 * process.resourceUsage().maxRSS) / 1e9 };
    console.log(JSON.stringify(outcome));
    return;
  }
  for (const count of counts) {
    const args = [...process.execArgv, fileURLToPath(url), String(count)];
    const outcome: Outcome = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    const growth = outcome.large.ms / count / (outcome.base.ms / base);
    report({
      name: `${work} ${figure(count)} ${items}, as dense as ${figure(base)} are`,
      measured: `${figure(outcome.large.ms)} ms, ${figure(growth)} times the time for each; peak memory ${figure(outcome.gigabytes)} GB`,
      target: `the time for each at most doubles, within ${gigabytes} GB`,
      met: growth <= 2 && outcome.gigabytes <= gigabytes,
    });
  }
}
