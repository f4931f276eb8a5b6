// Numbers, tables and JSON as the command prints them.

/** Enough to tell apart what the default tolerance does, and too few to show rounding error. */
const SIGNIFICANT_DIGITS = 12;

/** The number with at most `precision` decimals, or as it is. */
export function rounded(value: number, precision: number | undefined): number {
  return precision === undefined ? value : Number(value.toFixed(precision));
}

/** A number for people to read. */
export function readable(value: number, precision?: number): string {
  return String(precision === undefined ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : rounded(value, precision));
}

/** Rows of cells as lines with aligned columns. */
export function* table(rows: readonly (readonly string[])[]): Generator<string> {
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  for (const row of rows) yield row.map((cell, i) => (i < row.length - 1 ? cell.padEnd(widths[i]) : cell)).join('  ');
}

/** JSON with one item of an array a line, so that no string need hold all of a large answer. */
export function* jsonLines(value: object): Generator<string> {
  if (!Array.isArray(value) || value.length === 0) {
    yield JSON.stringify(value);
    return;
  }
  yield '[';
  for (const [i, item] of value.entries()) yield `  ${JSON.stringify(item)}${i < value.length - 1 ? ',' : ''}`;
  yield ']';
}
