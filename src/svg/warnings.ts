import { describe } from '../errors.js';
import type { SvgWarning } from './types.js';

/** What a message needs to know of an element. */
interface Source {
  readonly name: string;
  readonly line: number;
  readonly attributes?: { readonly id?: string };
}

/** The start of every message about an element. */
export function placeOf({ name, line, attributes }: Source): string {
  return `line ${line}: <${name}${attributes?.id ? ` id=${describe(attributes.id)}` : ''}>`;
}

/** The cause for a value that is passed over. */
export function ignored(name: string, value: string): string {
  return `${name} is ignored: ${describe(value)} is invalid or not supported`;
}

/** Collects warnings. An element that is drawn many times gives each of its warnings once. */
export class Warnings {
  readonly #causes = new Map<Source, Set<string>>();
  #muted = false;
  /** Inside `isComplete`, whether there has been no omission. */
  #complete: boolean | undefined;

  add(source: Source, cause: string): void {
    if (!this.#muted) this.#causes.set(source, (this.#causes.get(source) ?? new Set<string>()).add(cause));
  }

  /** Warns that something is left out which a browser draws. */
  omit(source: Source, cause: string): void {
    if (this.#complete === undefined) this.add(source, cause);
    else this.#complete = false;
  }

  /** Does the work, and tells whether it omitted nothing, instead of warning of each omission. */
  isComplete(work: () => void): boolean {
    const outer = this.#complete;
    this.#complete = true;
    try {
      work();
      return this.#complete;
    } finally {
      this.#complete = outer;
    }
  }

  /** Does the work, and drops its warnings. */
  muted<T>(work: () => T): T {
    const outer = this.#muted;
    this.#muted = true;
    try {
      return work();
    } finally {
      this.#muted = outer;
    }
  }

  list(): SvgWarning[] {
    const warnings = [...this.#causes].flatMap(([source, causes]) =>
      [...causes].map((cause) => ({
        element: source.name,
        line: source.line,
        message: `${placeOf(source)}: ${cause}`,
      })),
    );
    return warnings.sort((a, b) => a.line - b.line);
  }
}
