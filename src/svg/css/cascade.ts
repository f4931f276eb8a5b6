import { compile, type Options } from 'css-select';
import { AttributeAction, isTraversal, parse, type Selector, SelectorType } from 'css-what';
import nthCheck from 'nth-check';
import { describe } from '../../errors.js';
import { exceeded, MAX_SELECTOR_STEPS } from '../limits.js';
import { placeOf, type Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { type Declaration, matchesMedia, parseDeclarations, parseSheet, type Rule, type Warn } from './syntax.js';

/** A rule that applies to an element. */
export interface Match {
  readonly declarations: readonly Declaration[];
  /** Its place in the sheets, which no other rule has. */
  readonly order: number;
}

interface Entry extends Match {
  readonly matches: (element: Element) => boolean;
  readonly specificity: number;
}

const NO_MATCHES: readonly Match[] = [];

/** The weights of an id, a class and a name, far enough apart that no count of one reaches the next. */
const [ID, CLASS, NAME] = [2 ** 32, 2 ** 16, 1];

/** Finds the rules of the style sheets that apply to an element. */
export class Cascade {
  /** Filed by what the selector's subject must have (`#id`, `.class`, a name or `*`), so that few are tried. */
  readonly #entries = new Map<string, Entry[]>();
  #rules = 0;
  #steps = 0;
  #copied: Element | undefined;

  constructor(sheets: SvgDocument['sheets'], warnings: Warnings) {
    const options = selectOptions(
      (element) => this.#step(element),
      (element) => (element === this.#copied ? undefined : element.parent),
    );
    // Drawings pasted together repeat their sheets. Only the last of equal rules can have any effect.
    const rules = new Map<string, [Rule, Warn]>();
    for (const { element, css } of sheets) {
      const warn = (cause: string) => warnings.add(element, cause);
      for (const rule of rulesOf(element, css, warn)) {
        const text = `${rule.selectors}{${rule.block}`;
        rules.delete(text);
        rules.set(text, [rule, warn]);
      }
    }
    for (const [rule, warn] of rules.values()) this.#add(rule, options, warn);
  }

  /** The weakest first. In a copy made by `use`, `copied` is the element that it names: selectors see nothing around that. */
  matchesOf(element: Element, copied?: Element): readonly Match[] {
    if (this.#entries.size === 0) return NO_MATCHES;
    this.#copied = copied;
    const { id, class: classes } = element.attributes;
    const keys = ['*', element.name, `#${id}`, ...(classes?.split(/\s+/).map((name) => `.${name}`) ?? [])];
    const matched: Entry[] = [];
    for (const key of keys) {
      for (const entry of this.#entries.get(key) ?? []) {
        if (!entry.matches(this.#step(element))) continue;
        for (const { name, value } of entry.declarations) this.#steps += name.length + value.length;
        matched.push(entry);
      }
    }
    return matched.sort((a, b) => a.specificity - b.specificity || a.order - b.order);
  }

  #add({ selectors, block }: Rule, options: Options<Element, Element>, warn: Warn): void {
    const declarations = parseDeclarations(block, warn);
    const order = this.#rules++;
    let keyed: [string, Entry][];
    try {
      keyed = parse(selectors)
        .filter((selector) => selector.every((token) => token.type !== SelectorType.PseudoElement))
        .map((selector) => [
          keyOf(selector),
          { specificity: specificityOf(selector), matches: compile([selector], options), declarations, order },
        ]);
    } catch {
      warn(`the rule for ${describe(selectors)} is ignored: the selector is invalid or not supported`);
      return;
    }
    for (const [key, entry] of keyed) {
      const entries = this.#entries.get(key);
      if (entries) entries.push(entry);
      else this.#entries.set(key, [entry]);
    }
  }

  #step(element: Element): Element {
    if (++this.#steps > MAX_SELECTOR_STEPS) {
      throw exceeded(placeOf(element), MAX_SELECTOR_STEPS, 'steps of applying style sheets');
    }
    return element;
  }
}

function rulesOf({ attributes: { type, media = '' } }: Element, css: string, warn: Warn): Rule[] {
  if (!type || type.trim().toLowerCase() === 'text/css') return matchesMedia(media, warn) ? parseSheet(css, warn) : [];
  warn(`a sheet of type ${describe(type)} is ignored`);
  return [];
}

/** Lets css-select walk our elements. Every move through the tree passes through `step`. */
function selectOptions(
  step: (element: Element) => Element,
  parentOf: (element: Element) => Element | undefined,
): Options<Element, Element> {
  const siblingsOf = (element: Element) => parentOf(element)?.children ?? [element];
  const indexOf = (element: Element) => (parentOf(element) ? element.index : 0);
  const never = () => false;
  return {
    xmlMode: true,
    relativeSelector: false,
    // An element may match in one copy and not in another.
    cacheResults: false,
    adapter: {
      isTag: (element): element is Element => step(element) === element,
      getAttributeValue: (element, name) => element.attributes[name],
      hasAttrib: (element, name) => name in element.attributes,
      getName: (element) => element.name,
      getParent: (element) => parentOf(element) ?? null,
      getChildren: (element) => element.children,
      getSiblings: siblingsOf,
      prevElementSibling: (element) => siblingsOf(element)[indexOf(element) - 1] ?? null,
      getText: () => '',
      removeSubsets: (elements) => elements,
    },
    pseudos: {
      // The built-in forms count the siblings anew for each element.
      'nth-child': (element, formula) => nthCheck(formula ?? '')(indexOf(element)),
      'nth-last-child': (element, formula) =>
        nthCheck(formula ?? '')(siblingsOf(element).length - 1 - indexOf(element)),
      root: (element) => element.parent === undefined,
      focus: never,
      'focus-visible': never,
      'focus-within': never,
      target: never,
    },
  };
}

function keyOf(selector: readonly Selector[]): string {
  let key = '*';
  for (const token of selector.slice(selector.findLastIndex(isTraversal) + 1)) {
    if (token.type === SelectorType.Tag) key = token.name;
    if (token.type !== SelectorType.Attribute) continue;
    if (isIdSelector(token)) return `#${token.value}`;
    if (token.name === 'class' && token.action === AttributeAction.Element && token.ignoreCase !== true) {
      key = `.${token.value}`;
    }
  }
  return key;
}

function specificityOf(selector: readonly Selector[]): number {
  let sum = 0;
  for (const token of selector) {
    if (token.type === SelectorType.Tag) sum += NAME;
    else if (token.type === SelectorType.Attribute) sum += isIdSelector(token) ? ID : CLASS;
    else if (token.type === SelectorType.Pseudo && token.name !== 'where') {
      sum += Array.isArray(token.data) ? Math.max(0, ...token.data.map(specificityOf)) : CLASS;
    }
  }
  return sum;
}

/** css-what gives `#a` as `[id=a]`, and tells them apart only by how case is treated. */
function isIdSelector(token: Selector): boolean {
  return token.type === SelectorType.Attribute && token.name === 'id' && token.ignoreCase === 'quirks';
}
