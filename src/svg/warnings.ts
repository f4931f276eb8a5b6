import { describe } from '../errors.js';
import type { SvgWarning } from './types.js';

/** What a message needs to know of an element. */
export interface Source {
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
  /** How often something was left out that a browser draws. */
  omissions = 0;
  readonly #causes = new Map<Source, Set<string>>();
  #muted = false;

  add(source: Source, cause: string): void {
    if (!this.#muted) this.#causes.set(source, (this.#causes.get(source) ?? new Set<string>()).add(cause));
  }

  /** Warns of an omission. */
  omit(source: Source, cause: string): void {
    this.omissions++;
    this.add(source, cause);
  }

  /** Does the work as if it had given no warning. */
  muted<T>(work: () => T): T {
    const [muted, omissions] = [this.#muted, this.omissions];
    this.#muted = true;
    try {
      return work();
    } finally {
      [this.#muted, this.omissions] = [muted, omissions];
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
