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

/** Collects warnings. An element that is drawn many times gives each of its warnings once. */
export class Warnings {
  readonly #causes = new Map<Source, Set<string>>();

  add(source: Source, cause: string): void {
    this.#causes.set(source, (this.#causes.get(source) ?? new Set<string>()).add(cause));
  }

  ignored(source: Source, name: string, value: string): void {
    this.add(source, `${name} is ignored: ${describe(value)} is invalid or not supported`);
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
