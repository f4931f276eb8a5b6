// Selectors, parsed by css-what and matched by css-select. Both take more than browsers do, so they are checked here.
import { compile, type Options } from 'css-select';
import { AttributeAction, isTraversal, type PseudoSelector, parse, type Selector, SelectorType } from 'css-what';
import nthCheck from 'nth-check';
import { CurveClipError } from '../../errors.js';
import { exceeded, MAX_SELECTOR_PARTS, MAX_SELECTOR_STEPS } from '../limits.js';
import { placeOf } from '../warnings.js';
import type { Element } from '../xml/document.js';

type Test = (element: Element) => boolean;

export interface CompiledSelector {
  /** What its subject must have: `#id`, `.class`, a name or `*`. */
  readonly key: string;
  readonly specificity: number;
  readonly matches: Test;
}

/** A selector as css-select is to have it. */
interface Checked {
  readonly tokens: Selector[];
  readonly specificity: number;
}

/** The weights of an id, a class and a name, far enough apart that no count of one reaches the next. */
const [ID, CLASS, NAME] = [2 ** 32, 2 ** 16, 1];

/** css-select has these as browsers do. */
const BUILT_IN = ['first-child', 'last-child', 'only-child', 'empty', 'lang', 'link', 'any-link'];

/** States that no element of a drawing at rest is in. */
const NEVER = `active autofill checked default disabled enabled focus focus-visible focus-within fullscreen host hover
  in-range indeterminate invalid modal open optional out-of-range placeholder-shown read-write required target valid
  visited`.split(/\s+/);

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['first-of-type', ':nth-of-type(1)'],
  ['last-of-type', ':nth-last-of-type(1)'],
  ['only-of-type', ':nth-of-type(1):nth-last-of-type(1)'],
]);

/** Compiles selectors, and counts the work of matching them. */
export class Selectors {
  /** In a copy made by `use`, the element that it names. Selectors see nothing around that. */
  copied: Element | undefined;
  /** The pseudo-classes that are matched here. css-select is given `:test(index)` for each. */
  readonly #tests: Test[] = [];
  readonly #options = this.#selectOptions();
  #steps = 0;
  #parts = 0;

  /** The selectors of a list that can match an element, or undefined if one is invalid or not supported. */
  compile(list: string): CompiledSelector[] | undefined {
    // No id or class starts with a digit, unless that is escaped.
    if (/[#.]-?\d/.test(list.replace(/\\.|"[^"]*"|'[^']*'/gs, '_'))) return undefined;
    try {
      return parse(list).flatMap((selector) => {
        if (selector.some(({ type }) => type === SelectorType.PseudoElement)) return [];
        this.#parts = 0;
        const { tokens, specificity } = this.#checked(selector, false);
        return [{ key: keyOf(selector), specificity, matches: compile([tokens], this.#options) }];
      });
    } catch {
      // The libraries throw on bad syntax, as `#checked` does.
      return undefined;
    }
  }

  spend(element: Element, steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_SELECTOR_STEPS) {
      throw exceeded(placeOf(element), MAX_SELECTOR_STEPS, 'steps of applying style sheets');
    }
  }

  /** One that is `relative` may start with a combinator. */
  #checked(selector: readonly Selector[], relative: boolean): Checked {
    this.#parts += selector.length;
    const dangles = isTraversal(selector[selector.length - 1]) || (!relative && isTraversal(selector[0]));
    if (dangles || this.#parts > MAX_SELECTOR_PARTS) throw unsupported();
    let specificity = 0;
    const tokens = selector.map((token): Selector => {
      if (token.type === SelectorType.Pseudo) {
        const pseudo = this.#pseudo(token);
        specificity += pseudo.specificity;
        return pseudo.tokens[0];
      }
      if (token.type === SelectorType.Parent) throw unsupported();
      if (token.type === SelectorType.Tag) specificity += NAME;
      if (token.type === SelectorType.Attribute) {
        if (token.action === AttributeAction.Not) throw unsupported();
        specificity += isIdSelector(token) ? ID : CLASS;
      }
      return 'namespace' in token && token.namespace === '*' ? { ...token, namespace: null } : token;
    });
    return { tokens, specificity };
  }

  #pseudo(token: PseudoSelector): Checked {
    const { name, data } = token;
    if (Array.isArray(data)) {
      if (!['is', 'where', 'not', 'has'].includes(name)) throw unsupported();
      const list =
        name === 'is' || name === 'where' ? this.#valid(data) : data.map((s) => this.#checked(s, name === 'has'));
      const specificity = name === 'where' ? 0 : strongest(list);
      if (list.length === 0) return this.#test(() => false, 0);
      return { tokens: [{ ...token, data: list.map(({ tokens }) => tokens) }], specificity };
    }
    if (BUILT_IN.includes(name) && (data !== null) === (name === 'lang'))
      return { tokens: [token], specificity: CLASS };
    if (data !== null) return this.#nth(name, data);
    if (NEVER.includes(name)) return this.#test(() => false, CLASS);
    if (name === 'root' || name === 'scope') return this.#test(({ parent }) => parent === undefined, CLASS);
    const alias = ALIASES.get(name);
    if (!alias) throw unsupported();
    return this.#test(compile([this.#checked(parse(alias)[0], false).tokens], this.#options), CLASS);
  }

  /** `:is` and `:where` pass over what is invalid in their lists. */
  #valid(list: readonly Selector[][]): Checked[] {
    const valid = list.flatMap((selector) => {
      try {
        return [this.#checked(selector, false)];
      } catch {
        return [];
      }
    });
    if (this.#parts > MAX_SELECTOR_PARTS) throw unsupported();
    return valid;
  }

  /** css-select's own forms count the siblings anew for each element. */
  #nth(name: string, argument: string): Checked {
    const [, last, kind] = /^nth-(last-)?(child|of-type)$/.exec(name) ?? [];
    const of = /\sof(?![\w-])/i.exec(argument);
    const formula = argument.slice(0, of?.index).trim();
    if (!kind || formula === '' || (of && kind !== 'child')) throw unsupported();
    const holds = nthCheck(formula);
    const list = of ? parse(argument.slice(of.index + of[0].length)).map((s) => this.#checked(s, false)) : undefined;
    if (list?.length === 0) throw unsupported();
    const counts =
      list &&
      compile(
        list.map(({ tokens }) => tokens),
        this.#options,
      );
    const kindOf = (element: Element) =>
      kind === 'of-type' ? element.name : counts?.(element) === false ? undefined : '';
    // What counts may differ from one copy to the next.
    const known = new Map<Element | undefined, Map<Element, number[]>>();
    const rankOf = (element: Element): number => {
      const parent = this.#parentOf(element);
      if (!parent) return kindOf(element) === undefined ? -1 : 0;
      if (kind === 'child' && !counts) return last ? parent.children.length - 1 - element.index : element.index;
      const inCopy = known.get(this.copied) ?? new Map<Element, number[]>();
      known.set(this.copied, inCopy);
      if (!inCopy.has(parent)) {
        this.spend(element, parent.children.length);
        inCopy.set(parent, ranksOf(parent.children.map(kindOf), Boolean(last)));
      }
      return inCopy.get(parent)?.[element.index] ?? -1;
    };
    const test = (element: Element) => {
      const rank = rankOf(element);
      return rank >= 0 && holds(rank);
    };
    return this.#test(test, CLASS + strongest(list ?? []));
  }

  #test(test: Test, specificity: number): Checked {
    return {
      tokens: [{ type: SelectorType.Pseudo, name: 'test', data: String(this.#tests.push(test) - 1) }],
      specificity,
    };
  }

  #parentOf(element: Element): Element | undefined {
    return element === this.copied ? undefined : element.parent;
  }

  /** Lets css-select walk our elements. It asks `isTag` at every move through the tree. */
  #selectOptions(): Options<Element, Element> {
    return {
      xmlMode: true,
      relativeSelector: false,
      // An element may match in one copy and not in another.
      cacheResults: false,
      adapter: {
        isTag: (element): element is Element => {
          this.spend(element, 1);
          return true;
        },
        getAttributeValue: (element, name) => element.attributes[name],
        hasAttrib: (element, name) => name in element.attributes,
        getName: (element) => element.name,
        getParent: (element) => this.#parentOf(element) ?? null,
        getChildren: (element) => element.children,
        getSiblings: (element) => this.#parentOf(element)?.children ?? [element],
        prevElementSibling: (element) => this.#parentOf(element)?.children[element.index - 1] ?? null,
        getText: () => '',
        removeSubsets: (elements) => elements,
      },
      pseudos: { test: (element, index) => this.#tests[Number(index)](element) },
    };
  }
}

function unsupported(): CurveClipError {
  return new CurveClipError('invalid-svg', 'the selector is invalid or not supported');
}

function strongest(list: readonly Checked[]): number {
  return Math.max(0, ...list.map(({ specificity }) => specificity));
}

/** For each item, how many of its kind come before it, or after it. It is -1 for an item of no kind. */
function ranksOf(kinds: (string | undefined)[], fromEnd: boolean): number[] {
  const seen = new Map<string, number>();
  const ranks = (fromEnd ? kinds.reverse() : kinds).map((kind) => {
    if (kind === undefined) return -1;
    const rank = seen.get(kind) ?? 0;
    seen.set(kind, rank + 1);
    return rank;
  });
  return fromEnd ? ranks.reverse() : ranks;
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

/** css-what gives `#a` as `[id=a]`, and tells them apart only by how case is treated. */
function isIdSelector(token: Selector): boolean {
  return token.type === SelectorType.Attribute && token.name === 'id' && token.ignoreCase === 'quirks';
}
