import { figure, report, type Timing } from './harness.js';

/** Reports a race: each side's time and count, and our lead over `goal.peer` beside the lead that is wanted. */
export function reportRace(
  name: string,
  unit: string,
  timings: Record<string, Timing> & { curveclip: Timing },
  goal?: { peer: string; times: number },
): void {
  const lead = (peer: string) => timings[peer].ms / timings.curveclip.ms;
  const lines = Object.entries(timings).map(([side, { ms, count }]) => {
    const ratio = side === 'curveclip' ? '' : ` (${figure(lead(side))} times curveclip's time)`;
    return `${side}: ${figure(ms)} ms, ${count.toLocaleString('en')} ${unit}${ratio}`;
  });
  report({
    name,
    measured: lines.join('\n    '),
    target: goal && `at least ${goal.times === 1 ? '' : `${goal.times} times `}as fast as ${goal.peer}`,
    met: goal && lead(goal.peer) >= goal.times,
  });
}

/** An entrant that makes its inputs afresh, untimed, so that no cache helps, and then adds up a count over them. */
export function over<Source, Input>(
  sources: readonly Source[],
  prepare: (source: Source) => Input,
  count: (input: Input) => number,
): () => () => number {
  return () => {
    const inputs = sources.map(prepare);
    return () => inputs.reduce((sum, input) => sum + count(input), 0);
  };
}
