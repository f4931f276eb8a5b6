import { describe } from '../../errors.js';
import type { Warnings } from '../warnings.js';
import type { Element, SvgDocument } from '../xml/document.js';
import { type CompiledSelector, Selectors } from './selectors.js';
import { type Declaration, matchesMedia, parseDeclarations, parseSheet, type Rule, type Warn } from './syntax.js';

/** A rule that applies to an element. */
export interface Match {
  readonly declarations: readonly Declaration[];
}

interface Entry extends Match, CompiledSelector {
  /** The rule's place in the sheets. */
  readonly order: number;
  /** The characters of its declarations. */
  readonly size: number;
}

const NO_MATCHES: readonly Match[] = [];

/** Finds the rules of the style sheets that apply to an element. */
export class Cascade {
  /** By their selectors' keys, so that few are tried. */
  readonly #entries = new Map<string, Entry[]>();
  readonly #selectors = new Selectors();
  #rules = 0;

  constructor(sheets: SvgDocument['sheets'], warnings: Warnings) {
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
    for (const [rule, warn] of rules.values()) this.#add(rule, warn);
  }

  /** The weakest first. In a copy made by `use`, `copied` is the element that it names. */
  matchesOf(element: Element, copied?: Element): readonly Match[] {
    if (this.#entries.size === 0) return NO_MATCHES;
    this.#selectors.copied = copied;
    const { id, class: classes } = element.attributes;
    const matched: Entry[] = [];
    this.#match('*', element, matched);
    this.#match(element.name, element, matched);
    if (id) this.#match(`#${id}`, element, matched);
    if (classes) for (const name of classes.split(/\s+/)) this.#match(`.${name}`, element, matched);
    return matched.length > 1 ? matched.sort((a, b) => a.specificity - b.specificity || a.order - b.order) : matched;
  }

  #match(key: string, element: Element, matched: Entry[]): void {
    const entries = this.#entries.get(key);
    if (!entries) return;
    for (const entry of entries) {
      const holds = entry.matches(element);
      this.#selectors.spend(element, holds ? 1 + entry.size : 1);
      if (holds) matched.push(entry);
    }
  }

  #add({ selectors, block }: Rule, warn: Warn): void {
    const declarations = parseDeclarations(block, warn);
    const size = declarations.reduce((sum, { name, value }) => sum + name.length + value.length, 0);
    const order = this.#rules++;
    const compiled = this.#selectors.compile(selectors);
    if (!compiled) warn(`the rule for ${describe(selectors)} is ignored: the selector is invalid or not supported`);
    for (const selector of compiled ?? []) {
      const entries = this.#entries.get(selector.key) ?? [];
      entries.push({ ...selector, declarations, order, size });
      this.#entries.set(selector.key, entries);
    }
  }
}

function rulesOf({ attributes: { type, media = '' } }: Element, css: string, warn: Warn): Rule[] {
  if (!type || type.trim().toLowerCase() === 'text/css') return matchesMedia(media, warn) ? parseSheet(css, warn) : [];
  warn(`a sheet of type ${describe(type)} is ignored`);
  return [];
}
