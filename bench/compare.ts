import { type Entrant, figure, report, type Timing } from './harness.js';

/** Reports a race: each side's time and count, and our lead over `goal.peer` beside the lead that is wanted. */
export function reportRace(
  name: string,
  unit: string,
  timings: Record<string, Timing> & { curveclip: Timing },
  goal?: { peer: string; times: number },
): void {
  const lead = (peer: string) => timings[peer].ms / timings.curveclip.ms;
  const lines = Object.entries(timings).map(([side, timing]) => {
    const ratio = side === 'curveclip' ? '' : ` (${figure(lead(side))} times curveclip's time)`;
    return `${side}: ${summary(timing, unit)}${ratio}`;
  });
  report({
    name,
    measured: lines.join('\n    '),
    target: goal && `at least ${goal.times === 1 ? '' : `${goal.times} times `}as fast as ${goal.peer}`,
    met: goal && lead(goal.peer) >= goal.times,
  });
}

/** Reports how many times the first case's time each other case takes, beside the most that it may. */
export function reportCost(name: string, unit: string, timings: Record<string, Timing>, atMost?: number): void {
  const [base, ...others] = Object.values(timings);
  const lines = Object.entries(timings).map(([side, timing]) => {
    const ratio = timing === base ? '' : ` (${figure(timing.ms / base.ms)} times the first)`;
    return `${side}: ${summary(timing, unit)}${ratio}`;
  });
  report({
    name,
    measured: lines.join('\n    '),
    ...(atMost && { target: `at most ${atMost} times`, met: others.every(({ ms }) => ms <= atMost * base.ms) }),
  });
}

function summary({ ms, count }: Timing, unit: string): string {
  return `${figure(ms)} ms, ${count.toLocaleString('en')} ${unit}`;
}

/** An entrant that makes its inputs afresh, untimed, so that no cache helps, and then adds up a count over them. */
export function over<Source, Input>(
  sources: readonly Source[],
  prepare: (source: Source) => Input,
  count: (input: Input) => number,
): Entrant {
  return () => {
    const inputs = sources.map((source) => prepare(source));
    return () => inputs.reduce((sum, input) => sum + count(input), 0);
  };
}

/** An entrant that is given all of its inputs at once, made afresh and untimed in the same way. */
export function overAll<Source, Input>(
  sources: readonly Source[],
  prepare: (source: Source) => Input,
  count: (inputs: Input[]) => number,
): Entrant {
  return over([sources], (all) => all.map((source) => prepare(source)), count);
}
