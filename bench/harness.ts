/** One line of the report: a measured figure beside its target. */
interface Row {
  readonly name: string;
  readonly measured: string;
  readonly target?: string;
  readonly met?: boolean;
}

export function report({ name, measured, target, met }: Row): void {
  console.log(`${name}\n    ${measured}${target ? `\n    target: ${target}: ${met ? 'met' : 'MISSED'}` : ''}`);
}

/** One side of a race. `prepare` is not timed, and returns the work, which returns a count to compare across sides. */
export type Entrant = () => () => number;

export interface Timing {
  readonly ms: number;
  readonly count: number;
}

/** The median time of each entrant. They take turns, so that all see the same load, after `warmUps` untimed rounds. */
export function race<Name extends string>(
  entrants: Record<Name, Entrant>,
  rounds = 7,
  warmUps = 3,
): Record<Name, Timing> {
  const runs = (Object.keys(entrants) as Name[]).map((name) => ({ name, times: [] as number[], count: 0 }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const run of runs) {
      const work = entrants[run.name]();
      const start = performance.now();
      run.count = work();
      if (round >= 0) run.times.push(performance.now() - start);
    }
  }
  const timings = runs.map(({ name, times, count }) => [name, { ms: times.sort((a, b) => a - b)[rounds >> 1], count }]);
  return Object.fromEntries(timings);
}

/** A number to three significant digits. */
export function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en');
}
