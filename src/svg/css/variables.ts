import { MAX_CHAIN, MAX_VALUE_LENGTH } from '../limits.js';
import type { Declaration } from './syntax.js';

/** Stands in for a variable that has no value. It cannot occur in XML. */
const MISSING = '\0';

/** The CSS custom properties of an element, in front of those that it inherits. */
export class Variables {
  readonly #declared: ReadonlyMap<string, string>;
  readonly #resolved = new Map<string, string | undefined>();
  readonly #inherited: Variables | undefined;

  constructor(declarations: readonly Declaration[], inherited?: Variables) {
    this.#declared = new Map(declarations.map(({ name, value }) => [name, value]));
    this.#inherited = inherited;
  }

  /** The value with every `var()` written out, or undefined if one has neither a value nor a fallback. */
  substitute(value: string, depth = 0): string | undefined {
    let text = value;
    // The last `var(` has no other inside it, so its fallback is ready to use.
    for (let start = text.lastIndexOf('var('); start >= 0; start = text.lastIndexOf('var(', start)) {
      // This stops variables that double each other.
      if (text.length > MAX_VALUE_LENGTH) return undefined;
      const end = closingParenthesis(text, start);
      const [name, ...fallback] = text.slice(start + 'var('.length, end).split(',');
      const found = this.#valueOf(name.trim(), depth) ?? (fallback.length > 0 ? fallback.join(',') : MISSING);
      // A value does not run together with what stands beside it.
      text = `${text.slice(0, start)} ${found} ${text.slice(end + 1)}`;
    }
    return text.includes(MISSING) ? undefined : text.trim();
  }

  #valueOf(name: string, depth: number): string | undefined {
    let owner: Variables | undefined = this;
    while (owner && !owner.#declared.has(name)) owner = owner.#inherited;
    if (!owner || depth >= MAX_CHAIN) return undefined;
    if (!owner.#resolved.has(name)) {
      // While it is being resolved it has no value, which is what CSS gives a cycle.
      owner.#resolved.set(name, undefined);
      owner.#resolved.set(name, owner.substitute(owner.#declared.get(name) ?? '', depth + 1));
    }
    return owner.#resolved.get(name);
  }
}

function closingParenthesis(text: string, from: number): number {
  let depth = 0;
  for (let i = from; i < text.length; i++) {
    if (text[i] === '(') depth++;
    else if (text[i] === ')' && --depth === 0) return i;
  }
  return text.length;
}
