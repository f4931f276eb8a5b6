import type { Writable } from 'node:stream';

/** Work on less than this is over in about a second, and needs no announcing. */
const LONG = { bytes: 5_000_000, segments: 50_000 };

/** Text from a file, made safe for a terminal and kept on one line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** A count with the words that follow it. */
export function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** Warnings and progress, for standard error. */
export class Log {
  readonly #stream: Writable | undefined;
  readonly #warned = new Set<string>();

  /** Without a stream it says nothing. */
  constructor(stream: Writable | undefined) {
    this.#stream = stream;
  }

  get isQuiet(): boolean {
    return !this.#stream;
  }

  /** Gives each warning once, although a file may be read for several arguments. */
  warn(message: string): void {
    if (!this.#warned.has(message)) this.#write(`warning: ${message}`);
    this.#warned.add(message);
  }

  /** Does `work`, and tells when it starts and ends if there is much of it. */
  progress<T>(task: string, amount: number, unit: keyof typeof LONG, work: () => T): T {
    if (amount < LONG[unit]) return work();
    this.#write(`${task}: working on ${amount.toLocaleString('en')} ${unit}`);
    const start = performance.now();
    const result = work();
    this.#write(`${task}: done in ${((performance.now() - start) / 1000).toFixed(1)} s`);
    return result;
  }

  #write(message: string): void {
    this.#stream?.write(`curveclip: ${printable(message)}\n`);
  }
}
