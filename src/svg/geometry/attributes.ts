import { type Font, type Length, parseLength, parseNonNegativeLength, resolve } from '../css/lengths.js';
import type { Style } from '../css/style.js';
import { ignored, type Warnings } from '../warnings.js';
import type { Element } from '../xml/document.js';

/** The attributes that CSS overrides in a browser. The root's size is a matter of the page. */
const STYLED: ReadonlyMap<string, readonly string[]> = new Map([
  ['rect', ['x', 'y', 'width', 'height', 'rx', 'ry']],
  ['circle', ['cx', 'cy', 'r']],
  ['ellipse', ['cx', 'cy', 'rx', 'ry']],
  ['path', ['d']],
  ['use', ['x', 'y']],
]);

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
    const text = this.#fromCss(name) ?? this.#element.attributes[name];
    if (text === undefined || text === 'auto') return undefined;
    const value = parse(text, this.#style.font);
    if (value === undefined) this.warn(ignored(name, text));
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

  #fromCss(name: string): string | undefined {
    const text = this.#style.geometry?.[name];
    return text !== undefined && STYLED.get(this.#element.name)?.includes(name) ? text : undefined;
  }
}

function measured(length: Length | undefined, whole: number): number | undefined {
  return length && resolve(length, whole);
}
