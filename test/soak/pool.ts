// Shares numbered cases among threads, and replaces a thread that hangs or dies.
import { parentPort, Worker, workerData } from 'node:worker_threads';

const PROGRESS_EVERY = 10_000;
const WATCH_MILLISECONDS = 250;
/** So that a case that allocates without end stops its thread and not the machine. */
const HEAP_MEGABYTES = 1024;
const IDLE = -1;

/** Runs `script`, which calls `serve`, on each case. `onFailure` hears once of each that fails, hangs or kills it. */
export async function runPool({ script, data, from, cases, jobs, patience, onFailure, onProgress }) {
  const next = sharedNumber(from);
  const end = from + cases;
  let told = 0;
  const progress = setInterval(() => {
    const done = Math.min(next[0], end) - from;
    for (; told + PROGRESS_EVERY <= done; told += PROGRESS_EVERY) onProgress(told + PROGRESS_EVERY);
  }, WATCH_MILLISECONDS);
  const job = async () => {
    while (next[0] < end) await runThread(script, { data, next, end }, patience, onFailure);
  };
  await Promise.all(Array.from({ length: jobs }, job)).finally(() => clearInterval(progress));
}

/** In a thread of the pool: `failures(index, data)` yields nothing for a good case, or ever better reports on a bad one. */
export function serve(failures) {
  const { data, next, end, current } = workerData;
  for (let index = Atomics.add(next, 0, 1); index < end; index = Atomics.add(next, 0, 1)) {
    Atomics.store(current, 0, index);
    for (const failure of failures(index, data)) parentPort.postMessage({ ...failure, index });
  }
  Atomics.store(current, 0, IDLE);
}

function runThread(script, shared, patience, onFailure) {
  const current = sharedNumber(IDLE);
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: 192 };
  const worker = new Worker(script, { workerData: { ...shared, current }, execArgv: [], resourceLimits });
  let [watched, since] = [IDLE, 0];
  let latest: { index: number } | undefined;
  let death: { index: number; fault: string } | undefined;
  const flush = () => {
    if (latest) onFailure(latest);
    latest = undefined;
  };
  const watch = setInterval(() => {
    const index = Atomics.load(current, 0);
    if (index !== watched) [watched, since] = [index, performance.now()];
    else if (index !== IDLE && performance.now() - since > 1000 * patience) {
      death = { index, fault: `hung: no answer in ${patience} s` };
      worker.terminate();
    }
  }, WATCH_MILLISECONDS);
  worker.on('message', (failure) => {
    if (failure.index !== latest?.index) flush();
    latest = failure;
    since = performance.now();
    if (failure.isLast) flush();
  });
  worker.on('error', (error) => {
    death = { index: current[0], fault: `stopped its thread: ${error}` };
  });
  return new Promise((resolve, reject) => {
    worker.on('exit', () => {
      clearInterval(watch);
      if (death?.index === IDLE) return reject(new Error(`the worker ${death.fault}`));
      // A case that hung while it was being shrunk has a better report already.
      const isReported = death?.index === latest?.index;
      flush();
      if (death && !isReported) onFailure(death);
      // The hung case ended just as its thread was stopped, and the one after it was cut off.
      if (death && current[0] !== IDLE && current[0] !== death.index)
        onFailure({ index: current[0], fault: 'not finished' });
      resolve(undefined);
    });
  });
}

function sharedNumber(value) {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}
