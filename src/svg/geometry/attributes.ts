import { type Font, type Length, parseLength, parseNonNegativeLength, resolve } from '../css/lengths.js';
import type { Style } from '../css/style.js';
import type { Warnings } from '../warnings.js';
import type { Element } from '../xml/document.js';

/** Reads the geometry attributes of one drawn element. An invalid one gives a warning and counts as absent. */
export class Attributes {
  readonly #element: Element;
  readonly #style: Style;
  readonly #warnings: Warnings;

  constructor(element: Element, style: Style, warnings: Warnings) {
    this.#element = element;
    this.#style = style;
    this.#warnings = warnings;
  }

  read<T>(name: string, parse: (text: string, font: Font) => T | undefined): T | undefined {
    const text = this.#style.geometry?.[name] ?? this.#element.attributes[name];
    if (text === undefined || text === 'auto') return undefined;
    const value = parse(text, this.#style.font);
    if (value === undefined) this.#warnings.ignored(this.#element, name, text);
    return value;
  }

  /** A position, in user units, where 100% is `whole`. It is 0 by default. */
  coordinate(name: string, whole: number): number {
    return measured(this.read(name, parseLength), whole) ?? 0;
  }

  /** A length that may not be negative. */
  extent(name: string, whole: number): number | undefined {
    return measured(this.read(name, parseNonNegativeLength), whole);
  }

  warn(cause: string): void {
    this.#warnings.add(this.#element, cause);
  }
}

function measured(length: Length | undefined, whole: number): number | undefined {
  return length && resolve(length, whole);
}
