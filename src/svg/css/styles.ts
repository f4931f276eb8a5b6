import type { Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { Cascade, type Match } from './cascade.js';
import { PRESENTATION_ATTRIBUTES } from './properties.js';
import { computeStyle, INITIAL_STYLE, inheritedFrom, type Style } from './style.js';
import { type Declaration, parseDeclarations, type Warn, withoutComments } from './syntax.js';

interface Computed {
  readonly style: Style;
  readonly warnings: readonly string[];
}

/** The styles of one style's children. */
interface Family {
  readonly plain: Style;
  /** By all that was declared. */
  readonly members: Map<string, Computed>;
}

/** Gives elements their styles. A drawing has few that differ, and each is computed once. */
export class Styles {
  readonly #cascade: Cascade;
  readonly #warnings: Warnings;
  readonly #families = new Map<Style, Family>();
  readonly #standing = new Map<Element, Style>();

  constructor({ sheets }: SvgDocument, warnings: Warnings) {
    this.#cascade = new Cascade(sheets, warnings);
    this.#warnings = warnings;
  }

  /** The style of an element where it stands in the file. */
  of(element: Element | undefined): Style {
    if (!element) return INITIAL_STYLE;
    const style = this.#standing.get(element) ?? this.under(this.of(element.parent), element);
    this.#standing.set(element, style);
    return style;
  }

  /** Its style as a child of `parent`. In a copy made by `use`, `copied` is the element that is named. */
  under(parent: Style, element: Element, copied?: Element): Style {
    const { attributes } = element;
    const matches = this.#cascade.matchesOf(element, copied);
    // A null character cannot occur in a file's text.
    let key = '';
    for (const name in attributes) {
      if (name === 'style' || PRESENTATION_ATTRIBUTES.has(name)) key += `${name}=${attributes[name]}\0`;
    }
    for (const { order } of matches) key += `${order}\0`;
    const { plain, members } = this.#familyOf(parent);
    if (key === '') return plain;
    let computed = members.get(key);
    if (!computed) {
      const warnings: string[] = [];
      const warn = (cause: string) => void warnings.push(cause);
      computed = { style: computeStyle(declarationsOf(element, matches, warn), parent, plain, warn), warnings };
      members.set(key, computed);
    }
    for (const cause of computed.warnings) this.#warnings.add(element, cause);
    return computed.style;
  }

  #familyOf(parent: Style): Family {
    let family = this.#families.get(parent);
    if (!family) {
      family = { plain: inheritedFrom(parent), members: new Map() };
      this.#families.set(parent, family);
    }
    return family;
  }
}

/** From the attributes, the rules that match and the `style` attribute, the weakest first. */
function declarationsOf({ attributes }: Element, matches: readonly Match[], warn: Warn): Declaration[] {
  const all: Declaration[] = [];
  for (const name in attributes) {
    if (!PRESENTATION_ATTRIBUTES.has(name)) continue;
    all.push({ name, value: withoutComments(attributes[name] ?? '').trim(), important: false });
  }
  for (const { declarations } of matches) for (const declaration of declarations) all.push(declaration);
  if (attributes.style) for (const declaration of parseDeclarations(attributes.style, warn)) all.push(declaration);
  return all.sort((a, b) => Number(a.important) - Number(b.important));
}
