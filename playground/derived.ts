/** A value that is computed again only when a source has changed. */
export function derived<Value>(sources: readonly (() => unknown)[], compute: () => Value): () => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return () => {
    const inputs = sources.map((source) => source());
    if (!last || last.inputs.some((input, i) => input !== inputs[i])) last = { inputs, value: compute() };
    return last.value;
  };
}
