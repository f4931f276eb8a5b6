// The syntax of path data. It is read by svgpath, which the library does not use.
import svgpath from 'svgpath';

interface Command {
  /** A capital, and neither S nor T. */
  readonly letter: string;
  readonly numbers: readonly number[];
}

const ARITY: Record<string, number | undefined> = { M: 2, L: 2, Q: 4, C: 6, A: 7 };

/** The commands in absolute coordinates, or undefined if the data is malformed. */
export function readCommands(d: string): Command[] | undefined {
  return readPlain(d) ?? readAny(d);
}

function readAny(d: string): Command[] | undefined {
  const data = svgpath(d);
  if (Reflect.get(data, 'err')) return undefined;
  const segments: [string, ...number[]][] = Reflect.get(data.abs().unshort(), 'segments');
  return segments.map(([letter, ...numbers]) => ({ letter, numbers }));
}

/** Only capitals, each followed by its own numbers with single spaces. Through svgpath, results took a third of the checks' time. */
function readPlain(d: string): Command[] | undefined {
  if (d[0] !== 'M' || /[^MLQCAZ\d.e+ -]|[ A-Z] |[ MLQCA](?:[A-Z]|$)/.test(d)) return undefined;
  const commands: Command[] = [];
  for (const text of d.match(/[A-Z][^A-Z]*/g) ?? []) {
    const letter = text[0];
    const numbers: number[] = [];
    for (let from = 1, to = 0; from < text.length; from = to + 1) {
      to = text.indexOf(' ', from);
      if (to < 0) to = text.length;
      const value = Number(text.slice(from, to));
      const isFlag = letter === 'A' && (numbers.length === 3 || numbers.length === 4);
      if (!Number.isFinite(value) || (isFlag && (value > 1 || to > from + 1))) return undefined;
      numbers.push(value);
    }
    if (numbers.length !== (ARITY[letter] ?? 0)) return undefined;
    commands.push({ letter, numbers });
  }
  return commands;
}
