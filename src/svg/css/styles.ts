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

/** A tree of what elements declare, a name, a value or a rule at each step. */
interface Branch {
  next: Map<string | Match, Branch> | undefined;
  /** For the elements that declare just what leads here. */
  computed: Computed | undefined;
}

/** The styles of one style's children. */
interface Family {
  readonly plain: Style;
  readonly root: Branch;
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
    const { plain, root } = this.#familyOf(parent);
    let branch = root;
    for (const name in attributes) {
      if (name === 'style' || PRESENTATION_ATTRIBUTES.has(name))
        branch = step(step(branch, name), attributes[name] ?? '');
    }
    for (let i = 0; i < matches.length; i++) branch = step(branch, matches[i]);
    if (branch === root) return plain;
    let { computed } = branch;
    if (!computed) {
      const warnings: string[] = [];
      const warn = (cause: string) => void warnings.push(cause);
      computed = { style: computeStyle(declarationsOf(element, matches, warn), parent, plain, warn), warnings };
      branch.computed = computed;
    }
    if (computed.warnings.length > 0) for (const cause of computed.warnings) this.#warnings.add(element, cause);
    return computed.style;
  }

  #familyOf(parent: Style): Family {
    let family = this.#families.get(parent);
    if (!family) {
      family = { plain: inheritedFrom(parent), root: { next: undefined, computed: undefined } };
      this.#families.set(parent, family);
    }
    return family;
  }
}

function step(branch: Branch, key: string | Match): Branch {
  branch.next ??= new Map();
  let next = branch.next.get(key);
  if (!next) {
    next = { next: undefined, computed: undefined };
    branch.next.set(key, next);
  }
  return next;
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
